//! The list of calculators, and the groups in which the site fetches their code.
//!
//! The splitter moves out of the first module whatever can be reached only through a `#[wasm_split]` function. A page's
//! code is reached only through its modes, so on the site a calculator has none until its group has arrived.

use std::cell::RefCell;

use super::{
    adjustment, arbitrage, block_trade, broker, coin_exercise, commission, contract, expiry,
    fair_price, finder, home, learn, margin, moneyness, option_value, payoff, plan, portfolio,
    spread, trade,
};
use crate::ui::form::Calculator;

/// The site has a file for each set of groups that share code, so keep them few.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum CodeGroup {
    /// In the first module, with the shell.
    First,
    /// Pages with little code, and no reader of lists.
    Small,
    Options,
    Margin,
    Portfolio,
}

/// The three pages that are no calculators, and then the calculators in the order of the menus.
const PAGES: &[(&Calculator, CodeGroup)] = &[
    (&broker::BROKER, CodeGroup::Margin),
    (&home::HOME, CodeGroup::First),
    (&portfolio::GLANCE, CodeGroup::Portfolio),
    (&payoff::CALCULATOR, CodeGroup::First),
    (&finder::CALCULATOR, CodeGroup::Options),
    (&moneyness::CALCULATOR, CodeGroup::Small),
    (&option_value::CALCULATOR, CodeGroup::Options),
    (&expiry::CALCULATOR, CodeGroup::Options),
    (&learn::CALCULATOR, CodeGroup::Small),
    (&plan::CALCULATOR, CodeGroup::Margin),
    (&fair_price::CALCULATOR, CodeGroup::Small),
    (&arbitrage::CALCULATOR, CodeGroup::Small),
    (&spread::CALCULATOR, CodeGroup::Small),
    (&adjustment::CALCULATOR, CodeGroup::Small),
    (&block_trade::CALCULATOR, CodeGroup::Small),
    (&portfolio::CALCULATOR, CodeGroup::Portfolio),
    (&commission::CALCULATOR, CodeGroup::Small),
    (&trade::CALCULATOR, CodeGroup::Small),
    (&margin::CALCULATOR, CodeGroup::Margin),
    (&contract::CALCULATOR, CodeGroup::Small),
    (&coin_exercise::CALCULATOR, CodeGroup::Small),
];

type Pages = [Calculator; PAGES.len()];

static AT_START: Pages = with_modes_of(CodeGroup::First);

/// The first takes the legs that other pages send, and the inputs of a link that names no page.
///
/// On the site the others have no modes, so open only what [`calculator_named`] or [`with_code`] gives.
pub static CALCULATORS: &[Calculator] = AT_START.split_at(3).1;

/// Like the calculators, it has no modes on the site.
pub static BROKER: Calculator = Calculator { ..AT_START[0] };
pub static HOME: Calculator = Calculator { ..AT_START[1] };
/// What the home page shows of an account. On the site it has no modes either.
pub static GLANCE: Calculator = Calculator { ..AT_START[2] };

thread_local! {
    /// The pages whose code has been fetched.
    static FETCHED: RefCell<Vec<&'static Calculator>> = const { RefCell::new(Vec::new()) };
}

/// Every page. On the site, those outside `group` have no modes.
const fn with_modes_of(group: CodeGroup) -> Pages {
    let is_split = cfg!(all(feature = "split", target_family = "wasm"));
    let mut pages = [payoff::CALCULATOR; PAGES.len()];
    let mut index = 0;
    while index < PAGES.len() {
        let (page, its_group) = PAGES[index];
        pages[index] = Calculator { ..*page };
        if is_split && its_group as u8 != group as u8 {
            pages[index].modes = &[];
        }
        index += 1;
    }
    pages
}

/// The same page with its modes, once it [`is_loaded`].
pub fn with_code(page: &'static Calculator) -> &'static Calculator {
    let fetched = FETCHED.with_borrow(|all| all.iter().copied().find(|one| *one == page));
    fetched.unwrap_or(page)
}

pub fn calculator_named(name: &str) -> Option<&'static Calculator> {
    let named = CALCULATORS.iter().find(|page| page.name == name);
    named.map(with_code)
}

/// A calculator, or by an empty name the home page.
pub fn page_named(name: &str) -> Option<&'static Calculator> {
    calculator_named(name).or((name == HOME.name).then_some(&HOME))
}

pub fn is_loaded(page: &'static Calculator) -> bool {
    !with_code(page).modes.is_empty()
}

pub fn code_group_of(page: &Calculator) -> CodeGroup {
    // Reading `PAGES` as the program runs would keep every page in the first module.
    const GROUPS: [CodeGroup; PAGES.len()] = {
        let mut groups = [CodeGroup::First; PAGES.len()];
        let mut index = 0;
        while index < PAGES.len() {
            groups[index] = PAGES[index].1;
            index += 1;
        }
        groups
    };
    let index = AT_START.iter().position(|listed| listed == page);
    index.map_or(CodeGroup::First, |index| GROUPS[index])
}

/// Fetches the code of a page's group, and returns whether it is loaded. After a failure, another call tries again.
pub async fn load(page: &'static Calculator) -> bool {
    #[cfg(feature = "split")]
    if !is_loaded(page)
        && let Ok(pages) = split::fetch(code_group_of(page)).await
    {
        let with_modes = pages.iter().filter(|page| !page.modes.is_empty());
        FETCHED.with_borrow_mut(|fetched| fetched.extend(with_modes));
    }
    is_loaded(page)
}

/// Fetches a group at a time, so that one which the reader asks for meanwhile does not wait behind them all.
/// Returns whether they all came.
pub async fn load_all() -> bool {
    for page in &AT_START {
        if !load(page).await {
            return false;
        }
    }
    true
}

#[cfg(feature = "split")]
mod split {
    use wasm_split_helpers::{SplitLoaderError, wasm_split};

    use super::{AT_START, CodeGroup, Pages, with_modes_of};

    type Fetched = Result<&'static Pages, SplitLoaderError>;

    pub async fn fetch(group: CodeGroup) -> Fetched {
        match group {
            CodeGroup::First => Ok(&AT_START),
            CodeGroup::Options => options().await,
            CodeGroup::Small => small().await,
            CodeGroup::Margin => margin().await,
            CodeGroup::Portfolio => portfolio().await,
        }
    }

    // The build finds a group's files by its name, so each of these has its variant's.

    #[wasm_split(options, fallible)]
    fn options() -> Fetched {
        Ok(&const { with_modes_of(CodeGroup::Options) })
    }

    #[wasm_split(small, fallible)]
    fn small() -> Fetched {
        Ok(&const { with_modes_of(CodeGroup::Small) })
    }

    #[wasm_split(margin, fallible)]
    fn margin() -> Fetched {
        Ok(&const { with_modes_of(CodeGroup::Margin) })
    }

    #[wasm_split(portfolio, fallible)]
    fn portfolio() -> Fetched {
        Ok(&const { with_modes_of(CodeGroup::Portfolio) })
    }
}
