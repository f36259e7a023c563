//! Every page, by the question that it answers.

use yew::prelude::*;

use super::context::{Ui, use_ui};
use super::header::MenuProps;
use super::input::Input;
use super::modal::Modal;
use super::page_link::PageLink;
use crate::ui::form::GROUPS;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::navigation::WHAT_TO_KNOW;
use crate::ui::i18n::phrases::shell::ACCOUNT_GROUP;
use crate::ui::i18n::phrases::{broker, questions};
use crate::ui::report::{Action, BrokerSetting};

fn entry(ui: &Ui, question: Phrase, title: Phrase) -> Html {
    html! {
        <>
            <span>{ ui.phrase(question) }</span>
            <small>{ ui.phrase(title) }</small>
        </>
    }
}

fn group(ui: &Ui, name: Phrase, menu: &MenuProps) -> Html {
    let pages = || menu.offered.iter().filter(|page| page.group == name);
    let open_broker = Input::Act(Action::OpenBroker(BrokerSetting::Fees));
    html! {
        if pages().next().is_some() {
            <div>
                <h3>{ ui.phrase(name) }</h3>
                <ul>
                    for &page in pages() {
                        <li>
                            <PageLink
                                to={page.name}
                                current={(page == menu.current).then_some("page")}
                                is_page={menu.is_page}
                            >
                                { entry(ui, page.question, page.title) }
                            </PageLink>
                        </li>
                    }
                    if name == ACCOUNT_GROUP {
                        <li>
                            <button type="button" onclick={ui.on_click(open_broker)}>
                                { entry(ui, questions::BROKER, broker::TITLE) }
                            </button>
                        </li>
                    }
                </ul>
            </div>
        }
    }
}

#[component]
pub fn Directory(menu: &MenuProps) -> Html {
    let ui = use_ui();
    html! {
        <Modal title={WHAT_TO_KNOW} class="directory">
            { for GROUPS.map(|name| group(&ui, name, menu)) }
        </Modal>
    }
}
