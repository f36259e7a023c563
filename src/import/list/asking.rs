//! Puts a question to the answers that the request carries, or else to the reader.

use super::grid::Column;
use crate::basics::{Answer, AnsweredQuestion, CalcError, Choice, Question, QuestionKind, Result};

const EXAMPLES: usize = 3;
const LONGEST_EXAMPLE: usize = 40;

pub(super) struct Asker<'a> {
    answers: &'a [Answer],
    pub(super) answered: Vec<AnsweredQuestion>,
}

impl Column<'_> {
    pub(super) fn question(
        &self,
        kind: QuestionKind,
        cell: Option<&str>,
        choices: &[Choice],
    ) -> Question {
        let short = |cell: &str| cell.chars().take(LONGEST_EXAMPLE).collect();
        Question {
            kind,
            column: self.name.clone(),
            cell: cell.map(str::to_owned),
            examples: self.distinct().take(EXAMPLES).map(short).collect(),
            choices: choices.to_vec(),
        }
    }
}

impl<'a> Asker<'a> {
    pub(super) fn new(answers: &'a [Answer]) -> Self {
        Self {
            answers,
            answered: Vec::new(),
        }
    }

    /// The last answer that fits.
    pub(super) fn answer_to(&self, question: &Question) -> Option<Choice> {
        let answer = self.answers.iter().rfind(|answer| answer.settles(question));
        answer.map(|answer| answer.choice)
    }

    /// Fails with the question when it has no answer.
    pub(super) fn ask(&mut self, question: Question) -> Result<Choice> {
        let Some(choice) = self.answer_to(&question) else {
            return Err(CalcError::asking(question).within("text"));
        };
        let is_same = |earlier: &AnsweredQuestion| {
            let Question {
                kind, column, cell, ..
            } = &earlier.question;
            (kind, column, cell) == (&question.kind, &question.column, &question.cell)
        };
        if !self.answered.iter().any(is_same) {
            self.answered.push(AnsweredQuestion { question, choice });
        }
        Ok(choice)
    }
}
