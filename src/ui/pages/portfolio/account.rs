//! What the portfolio's form asks for.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::fields::{TRANSFERS, transfer_in_row};
use super::holdings::Holdings;
use super::new_trade::Draft;
use super::pasted_trades::Pasted;
use super::start::Start;
use crate::account::AccountSummaryRequest;
use crate::basics::{Decimal, Result};
use crate::market::Series;
use crate::store::{Inputs, Journal};
use crate::ui::form::{FieldNames, Onward};
use crate::ui::i18n::Lang;
use crate::ui::report::{HandedMarket, HandedRates};

/// The trades that the account has, and those that are on their way into it.
#[derive(PartialEq)]
pub struct Entries {
    pub journal: Rc<Journal>,
    pub holdings: Rc<Holdings>,
    pub start: Option<Start>,
    pub draft: Option<Draft>,
    pub pasted: Option<Pasted>,
}

impl Entries {
    fn drafted(&self) -> Option<&Series> {
        self.draft.as_ref().map(|draft| &draft.fill.symbol)
    }

    pub fn traded(&self) -> BTreeSet<&Series> {
        let listed = self.pasted.iter().flat_map(|pasted| &pasted.list.fills);
        let traded = self.holdings.traded.iter().chain(self.drafted());
        traded.chain(listed.map(|trade| &trade.symbol)).collect()
    }
}

#[derive(PartialEq)]
pub struct Account {
    /// Without one the trades are still shown, since one of them may be why.
    pub request: Result<Rc<AccountSummaryRequest>>,
    pub entries: Entries,
    /// The one series whose trades are to be listed.
    pub wanted: Option<Series>,
    pub names: FieldNames,
    pub onward: Onward,
    pub market: HandedMarket,
    pub rates: HandedRates,
    pub lang: Lang,
}

impl Account {
    /// The row that one more transfer would take, and its inputs. The example takes none.
    pub fn next_transfer(&self, amount: Decimal) -> Option<(usize, Inputs)> {
        let request = self.request.as_ref().ok()?;
        let row = request.transfers.len();
        (row < TRANSFERS.most && !self.entries.journal.is_example())
            .then(|| (row, transfer_in_row(row, request.date, amount, self.lang)))
    }
}
