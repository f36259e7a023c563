//! Every page and job, by the question that it answers.

use yew::prelude::*;

use super::context::{Ui, use_ui};
use super::header::MenuProps;
use super::input::Input;
use super::page_link::PageLink;
use crate::ui::form::{Calculator, JOBS, Job};
use crate::ui::i18n::phrases::home::NOTHING_FOUND;
use crate::ui::i18n::phrases::shell::ACCOUNT_GROUP;
use crate::ui::i18n::phrases::{broker, questions};
use crate::ui::i18n::{Lang, Phrase};
use crate::ui::report::{Action, BrokerSetting};

#[derive(Properties, PartialEq)]
pub struct QuestionsProps {
    pub menu: MenuProps,
    pub groups: Vec<Phrase>,
    /// Only those that have this word are listed.
    #[prop_or_default]
    pub word: AttrValue,
}

/// A page's own question, and then those of its tabs.
fn jobs_of(page: &Calculator) -> impl Iterator<Item = Job> {
    let own = Job {
        page: page.name,
        mode: None,
        title: page.title,
        question: page.question,
    };
    [own]
        .into_iter()
        .chain(JOBS.into_iter().filter(move |job| job.page == own.page))
}

fn entry(ui: &Ui, title: Phrase, question: Phrase) -> Html {
    html! {
        <>
            <b>{ ui.phrase(title) }</b>
            <span>{ ui.phrase(question) }</span>
        </>
    }
}

impl QuestionsProps {
    /// In either language, since traders mix them.
    fn has_word(&self, phrases: [Phrase; 2]) -> bool {
        let word = self.word.trim().to_lowercase();
        let mut texts = phrases
            .iter()
            .flat_map(|phrase| Lang::ALL.map(|lang| phrase.get(lang)));
        texts.any(|text| text.to_lowercase().contains(&word))
    }

    fn group(&self, ui: &Ui, name: Phrase) -> Option<Html> {
        let MenuProps {
            offered,
            current,
            is_page,
            ..
        } = &self.menu;
        let pages = offered.iter().filter(|page| page.group == name);
        let jobs = pages.clone().flat_map(|page| jobs_of(page));
        let jobs: Vec<Job> = jobs
            .filter(|job| self.has_word([job.title, job.question]))
            .collect();
        let has_broker = name == ACCOUNT_GROUP
            && pages.count() > 0
            && self.has_word([broker::TITLE, questions::BROKER]);
        let open_broker = Input::Act(Action::OpenBroker(BrokerSetting::Fees));
        (has_broker || !jobs.is_empty()).then(|| {
            html! {
                <div>
                    if self.groups.len() > 1 {
                        <h3>{ ui.phrase(name) }</h3>
                    }
                    <ul>
                        for Job { page, mode, title, question } in jobs {
                            <li>
                                <PageLink
                                    to={page}
                                    {mode}
                                    current={(page == current.name && mode.is_none()).then_some("page")}
                                    is_page={*is_page}
                                >
                                    { entry(ui, title, question) }
                                </PageLink>
                            </li>
                        }
                        if has_broker {
                            <li>
                                <button type="button" onclick={ui.on_click(open_broker)}>
                                    { entry(ui, broker::TITLE, questions::BROKER) }
                                </button>
                            </li>
                        }
                    </ul>
                </div>
            }
        })
    }
}

#[component]
pub fn Questions(props: &QuestionsProps) -> Html {
    let ui = use_ui();
    let groups: Vec<Html> = props
        .groups
        .iter()
        .filter_map(|&name| props.group(&ui, name))
        .collect();
    html! {
        <div class="questions">
            if groups.is_empty() {
                <p class="hint">{ ui.phrase(NOTHING_FOUND) }</p>
            }
            { for groups }
        </div>
    }
}
