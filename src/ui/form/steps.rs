//! A page as three steps, which can be read and tested apart.
//!
//! ```text
//! inputs ── form ──▶ request ── calculate ──▶ answer ── report ──▶ what is drawn
//! ```

use super::calling::{Announced, Core};
use super::typed::Form;
use crate::basics::{CalcError, Result};
use crate::ui::report::Report;

/// `Request` is the core's, or a page's own type where its report needs more. The report sees nothing else of the form.
pub struct Steps<Request, Answer> {
    /// Adds the fields, and reads them. Without a request, it has said what is missing.
    form: fn(&mut Form) -> Option<Request>,
    calculate: fn(&Request, &mut Core) -> Result<Answer>,
    report: fn(&mut Report, &Request, &Answer),
    refuse: fn(&mut Report, &Request, &CalcError),
}

impl<Request, Answer> Steps<Request, Answer> {
    pub const fn new(
        form: fn(&mut Form) -> Option<Request>,
        calculate: fn(&Request, &mut Core) -> Result<Answer>,
        report: fn(&mut Report, &Request, &Answer),
    ) -> Self {
        Self {
            form,
            calculate,
            report,
            refuse: |report, _, error| report.refuse(error),
        }
    }

    /// For a page that has more to say of a failed calculation than its error.
    pub const fn refusing(self, refuse: fn(&mut Report, &Request, &CalcError)) -> Self {
        Self { refuse, ..self }
    }
}

/// [`Steps`] of any types.
pub trait Page: Sync {
    /// Fills in `form`, with its answer. While the request is the same, so is the answer, and it is not worked out again.
    fn run(&self, form: &mut Form);
}

struct Answered {
    report: Report,
    announced: Vec<Announced>,
}

impl<Request: PartialEq + 'static, Answer> Page for Steps<Request, Answer> {
    fn run(&self, form: &mut Form) {
        let Some(request) = (self.form)(form) else {
            return;
        };
        let mut core = Core {
            memo: form.memo,
            announced: form.env.reports_results.then(Vec::new),
        };
        let answered = form.memo.get(request, |request| {
            let mut report = Report::default();
            match (self.calculate)(request, &mut core) {
                Ok(answer) => (self.report)(&mut report, request, &answer),
                Err(error) => (self.refuse)(&mut report, request, &error),
            }
            Answered {
                report,
                announced: core.announced.unwrap_or_default(),
            }
        });
        form.show(&answered.report);
        form.add_outcomes(&answered.announced);
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::basics::{Cause, Price};
    use crate::store::Inputs;
    use crate::ui::form::{Env, Layout, Memo, Spec};
    use crate::ui::i18n::Phrase;

    const LABEL: Phrase = Phrase::new("Price", "ราคา");
    const PRICE: Spec = Spec::bare_number("price", LABEL);

    thread_local! {
        static CALCULATED: Cell<usize> = const { Cell::new(0) };
    }

    const STEPS: Steps<Price, String> = Steps::new(
        |form| {
            form.section(LABEL, &[PRICE]);
            form.read(PRICE)
        },
        |price, _| {
            CALCULATED.set(CALCULATED.get() + 1);
            if price.is_zero() {
                Err(Cause::NotPositive.at(PRICE.key))
            } else {
                Ok(price.to_string())
            }
        },
        |report, _, answer| report.sentence(answer),
    );

    fn shown(price: &str, memo: &Memo) -> Layout {
        let (env, inputs) = (Env::on("2026-12-21"), Inputs::of(&[(PRICE.key, &price)]));
        let mut form = Form::new(&env, &inputs, memo, String::new());
        STEPS.run(&mut form);
        form.finish(false)
    }

    #[test]
    fn another_spelling_of_the_same_request_is_not_calculated_again() {
        let memo = Memo::default();
        for (price, calculated) in [("1000", 1), ("1,000", 1), ("๑๐๐๐", 1), ("1001", 2)] {
            assert_eq!(shown(price, &memo).report.sentences.len(), 1);
            assert_eq!(CALCULATED.get(), calculated, "{price}");
        }
    }

    #[test]
    fn a_failed_calculation_blames_its_field() {
        let layout = shown("0", &Memo::default());
        assert!(layout.fields[0].error.is_some() && layout.report.sentences.is_empty());
        assert_eq!(layout.problems[0].field, Some(0));
    }
}
