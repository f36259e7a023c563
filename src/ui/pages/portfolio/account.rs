//! What the portfolio's form asks for.

use std::rc::Rc;

use super::holdings::Holdings;
use super::new_trade::Draft;
use super::pasted_trades::Pasted;
use crate::account::AccountSummaryRequest;
use crate::basics::Result;
use crate::market::Series;
use crate::store::Journal;
use crate::ui::form::{FieldNames, Onward};
use crate::ui::report::{HandedMarket, HandedRates};

#[derive(PartialEq)]
pub struct Account {
    /// Without one the trades are still shown, since one of them may be why.
    pub request: Result<Rc<AccountSummaryRequest>>,
    pub journal: Rc<Journal>,
    pub holdings: Rc<Holdings>,
    pub draft: Option<Draft>,
    pub pasted: Option<Pasted>,
    /// The one series whose trades are to be listed.
    pub wanted: Option<Series>,
    pub names: FieldNames,
    pub onward: Onward,
    pub market: HandedMarket,
    pub rates: HandedRates,
}
