//! What a link or a saved calculation carries, and how it is opened again.

use super::session::{MODE, Session, is_in_scope};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Layout, MY_RATES_KEY, PORTFOLIO, is_shared};
use crate::ui::pages::PORTFOLIO_DRAFTS;

/// Names the inputs that a link filled in from the reader's defaults.
const PINNED: &str = "pinned";

impl Session {
    /// The inputs that a saved calculation keeps: those of every tab, with the defaults that they rest on.
    pub fn portable_inputs(&self, layout: &Layout) -> Inputs {
        let is_needed = |path: &str| match path {
            _ if Inputs::is_under(path, "sheetDraft") || Inputs::is_under(path, "broker") => false,
            "sheet" => layout.field(path).is_some(),
            _ if Inputs::is_under(path, "sheet") => layout.uses_own_sheet,
            _ if self.calculator.name == PORTFOLIO => !PORTFOLIO_DRAFTS
                .iter()
                .any(|draft| Inputs::is_under(path, draft)),
            _ => true,
        };
        let mut inputs = self.inputs().filtered(is_needed);
        // Left to their defaults, these would follow the next reader's own sheet, day and release.
        for field in &layout.fields {
            if let Some(pinned) = &field.pinned {
                inputs.set(&field.path, pinned);
            }
        }
        for (path, pins) in &layout.pins {
            inputs.remove(path);
            inputs.merge("", pins);
        }
        let paths: Vec<&str> = layout.pins.iter().map(|(path, _)| path.as_str()).collect();
        if !paths.is_empty() {
            inputs.set(PINNED, &paths.join(" "));
        }
        inputs
    }

    /// The portable inputs in two parts: those that the answer needs, for a link, and the rest, which stay with the reader.
    pub fn linked_and_kept(&self, layout: &Layout) -> (Inputs, Inputs) {
        let scope = self.scope();
        let is_linked = |path: &str| {
            let is_under = |parent: &String| Inputs::is_under(path, parent);
            let is_shown = || layout.field(path).is_some();

            match path {
                MODE | PINNED => true,
                _ if layout.unlinked.iter().any(is_under) => false,
                _ if layout.pins.iter().any(|(pinned, _)| is_under(pinned)) => true,
                "holidays" => is_shown(),
                _ if layout.alternatives.iter().any(is_under) => is_shown(),
                _ => is_shared(path) || is_in_scope(self.calculator, path, &scope),
            }
        };
        self.portable_inputs(layout).partition(is_linked)
    }

    /// Where the reader's own fees and rates are those that were pinned, the page goes on following them.
    pub fn open_portable(&mut self, calculator: &'static Calculator, given: &Inputs) {
        let paths: Vec<&str> = given.get(PINNED).split_whitespace().collect();
        let is_pinned = |path: &str| paths.iter().any(|pinned| Inputs::is_under(path, pinned));
        let given = given.filtered(|path| path != PINNED && !Inputs::is_under(path, "broker"));
        let pinned = given.filtered(is_pinned);
        let mut follows_own = false;
        if !pinned.is_empty() && pinned != given {
            self.open(calculator, given.filtered(|path| !is_pinned(path)));
            let layout = self.layout();
            follows_own = self.portable_inputs(&layout).filtered(is_pinned) == pinned;
        }
        if !follows_own {
            self.open(calculator, given.clone());
        }
        // The link was worked out without this reader's margin rates.
        let switch = self.scope() + MY_RATES_KEY;
        let has_rates = self.shared.rows("broker.rates") > 0;
        if has_rates
            && !self.is_example()
            && !(follows_own && is_pinned(&switch))
            && self.layout().field(&switch).is_some()
        {
            self.set(&Inputs::of(&[(&switch, &"no")]));
        }
    }
}
