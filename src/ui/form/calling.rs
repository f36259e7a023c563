//! How a page's second step calls the core.

use std::any::TypeId;

use serde::Serialize;
use serde_json::Value;

use super::memo::Memo;
use crate::basics::Result;
use crate::wire::calculations::Calculation;
use crate::wire::to_value;

/// A result, for the `tfex-result` event.
pub(super) struct Announced {
    pub function: &'static str,
    pub request_type: TypeId,
    pub result: Value,
}

pub struct Core<'a> {
    pub memo: &'a Memo,
    /// `None` where nobody listens for results.
    pub(super) announced: Option<Vec<Announced>>,
}

impl Core<'_> {
    /// Runs a calculation that is part of the answer. One that only serves a comparison is called directly.
    pub fn run<R: 'static, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
        request: &R,
    ) -> Result<T> {
        (calculation.run)(request).inspect(|result| self.announce(calculation, result))
    }

    /// [`run`](Self::run), for a request that the form may have failed to read.
    pub fn run_read<R: 'static, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
        request: &Result<R>,
    ) -> Result<T> {
        self.run(calculation, request.as_ref().map_err(Clone::clone)?)
    }

    /// Tells the host of a result that did not come from [`run`](Self::run).
    pub fn announce<R: 'static, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
        result: &T,
    ) {
        if let Some(announced) = &mut self.announced {
            announced.push(Announced {
                function: calculation.name,
                request_type: TypeId::of::<R>(),
                result: to_value(result),
            });
        }
    }
}
