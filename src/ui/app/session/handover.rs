//! Takes what one page hands to another.

use super::{MODE, Session, is_in_scope};
use crate::store::Inputs;
use crate::ui::form::{Calculator, PORTFOLIO, is_shared};
use crate::ui::pages::{Arrival, Joining, calculator_named, next_row};
use crate::ui::report::Handover;

impl Session {
    /// Goes to the page that takes `handover`.
    pub fn hand_over(&mut self, handover: &Handover) {
        let Some(calculator) = calculator_named(handover.calculator()) else {
            return;
        };
        let Arrival {
            mode,
            inputs,
            joining,
        } = Arrival::of(handover, self.env.lang);
        // A sheet or holidays that came with a link are not the reader's, and are on no other page yet.
        let shared = self.inputs().filtered(is_shared);
        match joining {
            Joining::Replace => self.replace_mode(calculator, mode, &inputs, shared),
            Joining::Fill => {
                self.go_to_own(calculator);
                if !mode.is_empty() {
                    self.choose_mode(mode);
                }
                let mut scoped = Inputs::default();
                scoped.merge(&self.scope(), &inputs);
                self.set(&scoped);
            }
            Joining::AddLeg(leg) => {
                self.go(calculator);
                self.change(|own, env| {
                    let row = next_row(own, env);
                    own.set_row("legs", row, &leg);
                    own.merge("", &inputs);
                });
            }
        }
    }

    /// The calculator's other modes stay as they were left.
    fn replace_mode(
        &mut self,
        calculator: &'static Calculator,
        mode: &str,
        inputs: &Inputs,
        mut given: Inputs,
    ) {
        let scope = calculator.scope(mode);
        if calculator.name == PORTFOLIO {
            given = Inputs::default();
        } else if let Some(left) = self
            .pages
            .iter()
            .find(|page| page.calculator == calculator.name)
        {
            let is_of_other_mode = |path: &str| {
                path != MODE && !is_shared(path) && !is_in_scope(calculator, path, &scope)
            };
            given.merge("", &left.inputs.filtered(is_of_other_mode));
        }
        if !scope.is_empty() {
            given.set(MODE, mode);
        }
        given.merge(&scope, inputs);
        self.open(calculator, given);
    }

    /// [`go`](Self::go), but figures that an earlier page handed on take the place of an example.
    pub fn navigate(&mut self, calculator: &'static Calculator) {
        self.go(calculator);
        let is_untouched = self.page().is_example || self.page().is_handed;
        if let Some(handover) = self.handed_on.clone()
            && handover.calculator() == calculator.name
            && is_untouched
        {
            self.hand_over(&handover);
            self.page().is_handed = true;
        }
    }
}
