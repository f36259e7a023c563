//! What the buttons of an answer do.

use super::state::{CAUTIONS, State, TITLE, Then};
use crate::store::{Inputs, TradeChange};
use crate::ui::components::{Input, Notice};
use crate::ui::form::PORTFOLIO;
use crate::ui::i18n::phrases::portfolio;
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::{BROKER, calculator_named, edit_legs, trade_in_words};
use crate::ui::report::Action;

const MOST_TRADES_NAMED: usize = 2;

impl State {
    pub fn act(&mut self, action: Action) -> Then {
        self.focus = Some(TITLE.into());
        match action {
            Action::Set(changes) => {
                self.session.set(&changes);
                self.focus = Some(CAUTIONS.into());
                Then::Recalculate
            }
            Action::Switch(mode, carried) => {
                self.session.switch(mode, &carried);
                Then::NewPage
            }
            Action::Carry(name, inputs) => {
                let Some(calculator) = calculator_named(name) else {
                    return Then::Nothing;
                };
                self.session.open(calculator, inputs);
                Then::NewPage
            }
            Action::Fill(name, inputs) => {
                let Some(calculator) = calculator_named(name) else {
                    return Then::Nothing;
                };
                self.session.go_to_own(calculator);
                self.session.set(&inputs);
                Then::NewPage
            }
            Action::Record(change) => self.record(&change),
            Action::OpenBroker(inputs, focus) => self.open_broker(&inputs, focus),
            Action::SendLeg { leg, market } => {
                self.session.send_leg(&leg, &market);
                Then::NewPage
            }
            Action::EditLegs(edit) => {
                self.session
                    .change(|inputs, env| edit_legs(inputs, env, &edit));
                self.focus = None;
                Then::Recalculate
            }
            Action::ShowChart => {
                self.focus = Some(".handle".into());
                Then::Redraw
            }
            Action::Focus(name) => {
                self.focus = Some(format!("[name=\"{name}\"]"));
                Then::Redraw
            }
        }
    }

    fn open_broker(&mut self, inputs: &Inputs, focus: Option<String>) -> Then {
        if !self.session.is_on_broker() {
            // An entry of its own, so that Back closes it.
            self.write_address(true);
            self.session.under_broker = self.session.calculator;
        }
        self.session.go(&BROKER);
        self.session.set(inputs);
        if let Some(path) = focus {
            self.focus = Some(format!("[name=\"{path}\"]"));
        }
        Then::NewForm
    }

    fn record(&mut self, change: &TradeChange) -> Then {
        let Some(portfolio) = calculator_named(PORTFOLIO) else {
            return Then::Nothing;
        };
        let is_here = self.session.calculator == portfolio;
        self.session.go_to_own(portfolio);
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
                let text = match (undo.remove.trades().len(), undo.restore.trades().len()) {
                    (0, 0) => None,
                    (1, 1) => Some(portfolio::CORRECTED.to_text()),
                    (entered @ 1.., updated @ 1..) => Some(text!(
                        portfolio::ADDED_AND_UPDATED,
                        entered.saturating_sub(updated),
                        updated
                    )),
                    (0, removed) => Some(text!(portfolio::REMOVED, removed)),
                    (1..=MOST_TRADES_NAMED, _) => {
                        let trades = undo
                            .remove
                            .trades()
                            .into_iter()
                            .map(|(_, trade)| trade_in_words(trade));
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
            return Then::NewPage;
        }
        let fills_form = !change.set.get("trade.corrects").is_empty();
        self.focus = fills_form.then(|| "[name=\"trade.price\"]".into());
        Then::Recalculate
    }
}
