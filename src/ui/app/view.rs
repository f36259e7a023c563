//! Hands the state to the components.

use yew::prelude::*;

use super::session::Session;
use super::settings::Place;
use super::state::{Addressed, State};
use crate::basics::PositivePrice;
use crate::store::SavedCalculation;
use crate::ui::components::{
    Answer, AwaitedAccount, BackupReminder, Button, Cautions, Details, Dialog, Directory, Dock,
    FileDialog, Footer, FormView, Header, Heading, HomeQuestions, ImportDialog, Input,
    LeadingPicture, LinkDialog, MenuProps, Notices, SavedCalculations, SavedEntry, Sharing, Shell,
    Start, StartCard, TWO_COLUMNS, TermDialog, TooLarge, Ui, UnwrittenAlert,
};
use crate::ui::form::{Field, Market, PORTFOLIO};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::{broker, handover};
use crate::ui::pages::{EXAMPLE_SPOT, calculator_named};

impl State {
    /// For the suggestions under symbol fields.
    fn market(&self) -> Market {
        let env = &self.session.env;
        let value = |key: &str| {
            self.layout
                .fields
                .iter()
                .find(|field| field.key == key)
                .map_or("", Field::value)
        };
        let spot = value("spot").parse::<PositivePrice>();
        Market {
            date: value("date").parse().unwrap_or(env.today),
            spot: spot.map_or(EXAMPLE_SPOT, |spot| *spot),
            holidays: env.config.holidays.clone(),
        }
    }

    fn is_narrow(&self) -> bool {
        self.settings.width < TWO_COLUMNS
    }

    fn is_single_file(&self) -> bool {
        self.settings.place == Place::File
    }

    fn dialog(&self, menu: &MenuProps) -> Html {
        match &self.dialog {
            None => Html::default(),
            Some(Dialog::Pages(group)) => {
                html! { <Directory menu={menu.clone()} group={*group} /> }
            }
            Some(Dialog::Link(url)) => html! { <LinkDialog {url} /> },
            Some(Dialog::File(file)) => {
                html! { <FileDialog file={file.clone()} can_share={self.host.can_share_file()} /> }
            }
            Some(Dialog::Term(term, figure)) => {
                html! { <TermDialog term={*term} figure={figure.clone()} /> }
            }
            Some(Dialog::Import) => html! { <ImportDialog /> },
        }
    }

    fn saved_calculations(&self) -> Html {
        let has_anything = !(self.storage.saved.own.0.is_empty()
            && self.session.shared.is_empty()
            && self.session.own_portfolio.is_empty());
        let entry = |saved: &SavedCalculation| SavedEntry {
            name: saved.name.to_text(),
            calculator: calculator_named(&saved.calculator)
                .map_or(saved.calculator.to_text(), |known| known.title.to_text()),
        };
        html! {
            <SavedCalculations
                entries={self.storage.saved.own.0.iter().map(entry).collect::<Vec<_>>()}
                name={self.storage.name.clone()}
                message={self.storage.message.clone()}
                can_save={!self.session.is_on_home()}
                can_restore={self.storage.last_deleted.is_some()}
                can_export={has_anything}
                needs_backup={has_anything && self.storage.export_due().is_some()}
                is_single_file={self.is_single_file()}
            />
        }
    }

    fn broker(&self) -> Html {
        html! {
            <div class="broker">
                <Cautions cautions={self.layout.cautions.clone()} />
                <FormView layout={&self.layout} is_first_frame=false />
                <div class="done">
                    <Button label={broker::DONE} class="button primary" input={Input::CloseBroker} />
                </div>
            </div>
        }
    }

    fn home(&self, menu: &MenuProps) -> Html {
        let layout = &self.layout;
        html! {
            <div class="home">
                if self.session.glance().is_some() {
                    <div class="glance">
                        <Answer {layout} />
                        <Cautions cautions={layout.cautions.clone()} />
                        <div class="details"><Details {layout} width={self.settings.width} is_typing=false /></div>
                    </div>
                } else if self.session.has_account() {
                    <AwaitedAccount />
                } else {
                    <StartCard />
                }
                <HomeQuestions ..menu.clone() />
                <div class="kept">{ self.saved_calculations() }</div>
            </div>
        }
    }

    fn work(&self, is_page: bool) -> Html {
        let layout = &self.layout;
        // The key gives each page and mode fresh folds and charts.
        let key = [self.session.calculator.name, self.session.mode().name].concat();
        html! {
            <>
                <div class="work" {key}>
                    <Answer {layout} />
                    <Cautions cautions={layout.cautions.clone()} />
                    if self.is_narrow() {
                        <LeadingPicture {layout} width={self.settings.width} is_typing={self.session.env.is_typing} />
                    }
                    <FormView {layout} is_first_frame={self.is_first_frame} />
                    if !self.is_first_frame {
                        <div class="details" aria-busy={(layout.is_waiting && layout.problems.is_empty()).to_string()}>
                            <Details
                                {layout}
                                width={self.settings.width}
                                is_typing={self.session.env.is_typing}
                                about={self.session.calculator.lead}
                            />
                            if self.session.is_private() && self.storage.export_due().is_some() && !self.is_single_file() {
                                <BackupReminder reason={handover::KEPT_HERE_ONLY} />
                            }
                            if is_page {
                                <Sharing />
                            }
                            if is_page && !self.is_embedded {
                                { self.saved_calculations() }
                            }
                        </div>
                    }
                </div>
            </>
        }
    }

    pub fn view(&self, send: Callback<Input>) -> Html {
        let Session {
            env, calculator, ..
        } = &self.session;
        let is_page = self.settings.place != Place::Element;
        let is_on_broker = self.session.is_on_broker();
        let is_on_home = self.session.is_on_home();
        let is_own = calculator.name == PORTFOLIO && !self.session.inputs().has_made_up_trades();
        let start = match self.session.starting_inputs(calculator) {
            Some(_) => Start::HostsInputs,
            None if is_on_broker || is_on_home || is_own => Start::Own,
            None => Start::Example,
        };
        let current = if is_on_broker {
            self.session.under_broker
        } else {
            calculator
        };
        let disclaimer = env
            .config
            .disclaimer
            .as_ref()
            .map(|own| own.get(env.lang).to_owned());
        let has_shortcuts = is_page && !self.is_embedded;
        let menu = MenuProps {
            offered: self.offered.clone(),
            current,
            is_page,
            saved: (has_shortcuts && !is_on_broker).then_some(self.storage.saved.own.0.len()),
        };
        html! {
            <Shell ui={Ui { lang: env.lang, is_narrow: self.is_narrow(), send }} market={self.market()} theme={self.shown_theme()}>
                if self.offered.len() > 1 {
                    <Header ..menu.clone() />
                }
                <@{if is_page { "main" } else { "div" }} class="main">
                    <Notices
                        fault={self.notice.clone().filter(|notice| notice.is_fault)}
                        setup_faults={self.setup_faults.clone()}
                    />
                    if !self.unwritten.is_empty() {
                        <UnwrittenAlert names={self.unwritten.clone()} />
                    }
                    <Heading
                        calculator={*calculator}
                        mode={self.session.mode().name}
                        {start}
                        is_edited={!self.session.is_example()}
                        {is_page}
                        has_answer={!is_on_broker && !is_on_home}
                    />
                    if is_page && !is_on_broker && self.addressed != Addressed::InFull {
                        <TooLarge
                            is_lost_on_reload={self.addressed == Addressed::Incompletely}
                            can_save={has_shortcuts}
                        />
                    }
                    if self.is_single_file() && (is_on_broker || self.session.is_private()) {
                        <BackupReminder reason={handover::KEPT_OUTSIDE_FILE} />
                    }
                    if is_on_broker {
                        { self.broker() }
                    } else if is_on_home {
                        { self.home(&menu) }
                    } else {
                        { self.work(is_page) }
                    }
                </@>
                if !self.is_first_frame {
                    <Footer
                        {disclaimer}
                        has_links={self.settings.place == Place::Site && !self.is_embedded}
                        {is_page}
                    />
                }
                <Dock
                    notice={self.notice.clone().filter(|notice| !notice.is_fault)}
                    has_unwritten={!self.unwritten.is_empty()}
                    has_tabs={has_shortcuts}
                    {current}
                />
                { self.dialog(&menu) }
            </Shell>
        }
    }
}
