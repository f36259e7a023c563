//! The questions that a pasted list raises. Their answers are remembered for its layout, and can be changed.

use crate::basics::{Answer, Answers, CalcError, Choice, Question, QuestionKind, Result};
use crate::import::{Reading, UnusedReason, layout_of};
use crate::store::{Inputs, fingerprint};
use crate::ui::form::{Control, Field, Form, Spec};
use crate::ui::i18n::phrases::{lists as words, tables};
use crate::ui::i18n::{Phrase, Text, ToText, text};

/// An answer is kept under this by its layout and column, and then by its cell.
const REMEMBERED: &str = "broker.answers";
/// More choices than this are a list, and fewer are buttons.
const MOST_BUTTONS: usize = 4;

pub fn remembered(inputs: &Inputs) -> Inputs {
    inputs.filtered(|path| Inputs::is_under(path, REMEMBERED))
}

/// A question, and where its answer is kept.
#[derive(Clone)]
pub struct Asked {
    question: Question,
    path: String,
}

impl Asked {
    fn new(question: Question, layout: &str, remembered: &Inputs) -> Self {
        let column = format!(
            "{REMEMBERED}.k{}",
            fingerprint([layout, "\n", &question.column])
        );
        let own = format!(
            "{column}.k{}",
            fingerprint([
                question.kind.code(),
                question.cell.as_deref().unwrap_or_default()
            ])
        );
        // That a column is unused holds for whatever words it has next time.
        let unused = remembered.iter().find(|&(path, choice)| {
            Inputs::is_under(path, &column) && choice == Choice::Unused.code()
        });
        let path = unused
            .filter(|_| question.choices.contains(&Choice::Unused))
            .map_or(own, |(path, _)| path.to_owned());
        Self { question, path }
    }

    fn answer(&self, remembered: &Inputs) -> Option<Answer> {
        let choice = self
            .question
            .choices
            .iter()
            .find(|choice| choice.code() == remembered.get(&self.path))?;
        let answer = Answer::builder()
            .column(&self.question.column)
            .maybe_cell(self.question.cell.as_ref());
        Some(answer.choice(*choice).build())
    }
}

/// A list, read with the answers that are remembered for its layout.
pub struct Inquiry<T> {
    /// In the order that they came. If the list is not read, the last may have no answer.
    pub asked: Vec<Asked>,
    pub answers: Answers,
    pub read: Result<T>,
}

impl<T> Inquiry<T> {
    /// `given` are answers that came with a link.
    pub fn of(
        text: &str,
        remembered: &Inputs,
        given: Answers,
        read: impl Fn(&Answers) -> Result<T>,
    ) -> Self {
        let mut inquiry = Self {
            asked: Vec::new(),
            read: read(&given),
            answers: given,
        };
        let mut layout = None;
        while let Some(question) = inquiry.read.as_ref().err().and_then(CalcError::question) {
            let asked = Asked::new(
                question.clone(),
                layout.get_or_insert_with(|| layout_of(text)),
                remembered,
            );
            let answer = asked.answer(remembered);
            inquiry.asked.push(asked);
            let Some(Ok(answers)) =
                answer.map(|answer| [&inquiry.answers[..], &[answer]].concat().try_into())
            else {
                break;
            };
            inquiry.answers = answers;
            inquiry.read = read(&inquiry.answers);
        }
        inquiry
    }
}

fn in_words(question: &Question) -> Text {
    let column = match question
        .column
        .strip_prefix('#')
        .and_then(|number| number.parse::<usize>().ok())
    {
        Some(number) => text!(words::COLUMN_NUMBER, number),
        None => text!(words::COLUMN_NAMED, question.column),
    };
    let (cell, examples) = (
        question.cell.as_deref().unwrap_or_default(),
        question.examples.join(", "),
    );
    match question.kind {
        QuestionKind::Column => text!(words::ASK_COLUMN, column, examples),
        QuestionKind::Side => text!(words::ASK_SIDE, column, cell),
        QuestionKind::Status => text!(words::ASK_STATUS, column, cell),
        QuestionKind::Closing => text!(words::ASK_CLOSING, cell),
        QuestionKind::Conflict => text!(words::ASK_CONFLICT, column, examples),
        QuestionKind::DateOrder => text!(words::ASK_DATE_ORDER, examples),
        QuestionKind::Section => text!(
            words::ASK_SECTION,
            question.examples.first().map_or("", String::as_str)
        ),
    }
}

fn choice_name(kind: QuestionKind, choice: Choice) -> Phrase {
    match choice {
        Choice::Used if kind == QuestionKind::Section => words::MORE_TRADES,
        Choice::Unused if kind == QuestionKind::Section => words::REPEATED_TRADES,
        Choice::Used => words::GO_BY_COLUMN,
        Choice::Unused => words::IGNORE_COLUMN,
        Choice::Buy => words::PURCHASE,
        Choice::Sell => words::SALE,
        Choice::Open => words::OPENS,
        Choice::Close => words::CLOSES,
        Choice::Matched => words::WAS_MATCHED,
        Choice::NotMatched => words::LEAVE_OUT,
        Choice::Symbol => words::THE_SYMBOL,
        Choice::Quantity => words::THE_QUANTITY,
        Choice::Unmatched => tables::UNMATCHED,
        Choice::Price => words::THE_PRICE,
        Choice::ExitPrice => tables::EXIT_PRICE,
        Choice::Last => tables::LAST,
        Choice::Charge => tables::OTHER_CHARGE,
        Choice::Fee => words::THE_WHOLE_FEE,
        Choice::Date => words::THE_DATE,
        Choice::DayFirst => tables::DAY_FIRST,
        Choice::MonthFirst => tables::MONTH_FIRST,
    }
}

/// Adds a field for each question. Returns the path of one that has no answer yet.
pub fn add_questions(form: &mut Form, asked: &[Asked]) -> Option<String> {
    let mut unanswered = None;
    for (index, own) in asked.iter().enumerate() {
        let Asked { question, path } = own;
        let is_list = question.choices.len() > MOST_BUTTONS;
        let control = if is_list {
            Control::Select(&[])
        } else {
            Control::Toggle(&[])
        };
        let spec = Spec::new("", words::QUESTION, control).wide(true);
        let field = form.prepare_at(spec, &format!("asked[{index}]"), path.clone());
        let named = |&choice: &Choice| {
            (
                choice.code().to_owned(),
                choice_name(question.kind, choice).to_text(),
            )
        };
        let blank = is_list.then(|| (String::new(), tables::CHOOSE.to_text()));
        let is_answered = own.answer(form.inputs).is_some();
        if !is_answered {
            unanswered = Some(path.clone());
        }
        form.put(Field {
            label: in_words(question),
            choices: blank
                .into_iter()
                .chain(question.choices.iter().map(named))
                .collect(),
            hint: (index + 1 == asked.len()).then(|| {
                if is_answered {
                    words::REMEMBERED
                } else {
                    words::ANSWER_FIRST
                }
                .to_text()
            }),
            is_aside: true,
            ..field
        });
    }
    unanswered
}

/// "Columns not used: Account (not needed) · Total Fee (a total of charges that are counted)"
pub fn unused_columns(reading: &Reading) -> Option<Text> {
    let reason = |reason| match reason {
        UnusedReason::NotNeeded => words::NOT_NEEDED,
        UnusedReason::Unknown => words::NOT_KNOWN,
        UnusedReason::Repeats => words::REPEATS,
        UnusedReason::Rate => words::IS_RATE,
        UnusedReason::Total => words::IS_TOTAL,
        UnusedReason::InTotal => words::IS_IN_TOTAL,
        UnusedReason::Answered => words::AS_TOLD,
    };
    let each = reading
        .unused_columns
        .iter()
        .map(|unused| text!("{0} ({1})", unused.column, reason(unused.reason)));
    (!reading.unused_columns.is_empty())
        .then(|| text!(words::COLUMNS_UNUSED, Text::join(each, " · ")))
}
