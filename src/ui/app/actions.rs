//! What the buttons of an answer do.

use super::state::{CAUTIONS, Needed, State, TITLE};
use crate::store::{Inputs, Journal, TradeChange};
use crate::ui::components::{Dialog, Input, Notice};
use crate::ui::form::PORTFOLIO;
use crate::ui::i18n::phrases::portfolio;
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::{
    ACCOUNT_TAB, BROKER, broker_at, calculator_named, correcting, edit_legs, trade_in_words,
    with_code,
};
use crate::ui::report::{Action, BrokerSetting};

const MOST_TRADES_NAMED: usize = 2;

impl State {
    pub fn act(&mut self, action: Action) -> Needed {
        self.focus = Some(TITLE.into());
        // The home page has no form. Its buttons are for the portfolio's.
        if self.session.is_on_home() && action.is_for_form() {
            self.show_own_account();
            self.act(action);
            return Needed::NewPage;
        }
        match action {
            Action::StartAccount => {
                self.show_own_account();
                let journal = Journal::read(&self.session.inputs());
                if journal.is_example() {
                    self.record(&TradeChange::removing(journal.trades().to_vec()));
                }
                self.focus = Some(TITLE.into());
                Needed::NewPage
            }
            Action::Set(changes) => {
                self.session.set(&changes);
                self.focus = Some(CAUTIONS.into());
                Needed::Recalculate
            }
            Action::Adjust(changes) => {
                self.session.set(&changes);
                self.focus = None;
                Needed::Recalculate
            }
            Action::OpenTab(mode, changes) => {
                self.session.choose_mode(mode);
                self.session.set(&changes);
                Needed::NewForm
            }
            Action::HandOver(handover) => {
                self.session.hand_over(&handover);
                Needed::NewPage
            }
            Action::Record(change) => self.record(&change),
            Action::Correct(trade) => {
                self.session.choose_mode(ACCOUNT_TAB);
                self.session.set(&correcting(Some(&trade)));
                self.focus = Some("[name=\"trade.price\"]".into());
                Needed::Recalculate
            }
            Action::OpenBroker(setting) => self.open_broker(&setting),
            Action::Explain(term, figure) => {
                self.dialog = Some(Dialog::Term(term, figure));
                self.focus = None;
                Needed::Redraw
            }
            Action::EditLegs(edit) => {
                self.session
                    .change(|inputs, env| edit_legs(inputs, env, &edit));
                self.focus = None;
                Needed::Recalculate
            }
            Action::FocusField(key) => self.act(Action::Focus(self.session.scope() + key.as_str())),
            Action::Focus(name) => {
                self.focus = Some(format!("[name=\"{name}\"]"));
                Needed::Redraw
            }
        }
    }

    fn show_own_account(&mut self) {
        if let Some(portfolio) = calculator_named(PORTFOLIO) {
            self.session.go_to_own(portfolio);
            if self.session.mode().name != ACCOUNT_TAB {
                self.session.choose_mode(ACCOUNT_TAB);
            }
        }
    }

    fn open_broker(&mut self, setting: &BrokerSetting) -> Needed {
        if !self.session.is_on_broker() {
            // An entry of its own, so that Back closes it.
            self.write_address(true);
            self.session.under_broker = self.session.calculator;
        }
        self.session.go(with_code(&BROKER));
        let (inputs, focus) = broker_at(setting, &self.session.shared);
        self.session.set(&inputs);
        if let Some(path) = focus {
            self.focus = Some(format!("[name=\"{path}\"]"));
        }
        Needed::NewForm
    }

    fn record(&mut self, change: &TradeChange) -> Needed {
        let is_here = self.session.calculator.name == PORTFOLIO;
        if !is_here {
            self.show_own_account();
        }
        let mut undo = Ok(TradeChange::default());
        self.session
            .change(|inputs, env| undo = change.apply(inputs, env.today));
        self.notice = match undo {
            Err(error) => Some(Notice {
                text: text!(portfolio::NOT_ADDED, error),
                is_fault: true,
                reply: None,
            }),
            Ok(undo) => {
                let text = match (undo.remove.len(), undo.restore.len()) {
                    (0, 0) => change
                        .moves_money()
                        .then(|| portfolio::MONEY_RECORDED.to_text()),
                    (1, 1) => Some(portfolio::CORRECTED.to_text()),
                    (entered @ 1.., updated @ 1..) => Some(text!(
                        portfolio::ADDED_AND_UPDATED,
                        entered.saturating_sub(updated),
                        updated
                    )),
                    (0, removed) => Some(text!(portfolio::REMOVED, removed)),
                    (1..=MOST_TRADES_NAMED, _) => {
                        let trades = undo.remove.iter().map(|trade| trade_in_words(trade));
                        Some(text!(portfolio::ADDED_THESE, Text::join(trades, " · ")))
                    }
                    (added, _) => Some(text!(portfolio::ADDED, added)),
                };
                let prices = change
                    .set
                    .iter()
                    .filter(|(path, price)| Inputs::is_under(path, "now") && !price.is_empty())
                    .count();
                let text = text.map(|text| {
                    if prices > 0 {
                        text!(portfolio::AND_PRICES, text, prices)
                    } else {
                        text
                    }
                });
                let reply = Some((portfolio::UNDO, Input::Act(Action::Record(undo))));
                text.map(|text| Notice {
                    text,
                    is_fault: false,
                    reply,
                })
            }
        };
        if !is_here {
            return Needed::NewPage;
        }
        self.focus = None;
        Needed::Recalculate
    }
}
