//! The parts of the form that every tab has, from [`begin`] to [`finish`].

use std::rc::Rc;

use super::account::{Account, Entries};
use super::fields::{DEPOSIT, FILLS, METHOD, STARTED_ON, STATED_EQUITY, TRANSFERS};
use super::holdings::Holdings;
use super::{day_profit, new_trade, prices, rates, start, trades};
use crate::account::{AccountSummaryRequest, Fill};
use crate::basics::{Result, Within};
use crate::store::{Journal, Trade, is_trade};
use crate::ui::form::{Field, Form};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::{common, margin, portfolio as words, start as start_words};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::handing::{handed_market, handed_rates};
use crate::ui::pages::parts::holidays::{add_holidays, holidays};
use crate::ui::report::{Handover, Offer};

fn say_whose_it_is(form: &mut Form, journal: &Journal) {
    let (title, said, offer) = if form.env.is_visiting {
        let back = Offer::new(words::BACK_TO_MINE, Handover::OwnPortfolio.into());
        (words::SOMEONE_ELSES, words::NOT_YOURS, back)
    } else if journal.is_example() {
        let start = trades::remove_all(journal, words::START_MINE);
        (words::AN_EXAMPLE, words::MADE_UP_TRADES, start)
    } else {
        return;
    };
    form.section(title, &[]);
    form.buttons(vec![offer]);
    form.warn_first(said, Vec::new());
}

fn read_request(form: &mut Form, journal: &Journal) -> Result<AccountSummaryRequest> {
    let request =
        form.try_request_with_sheet(|request: &mut AccountSummaryRequest| &mut request.sheet)?;
    let fill =
        |(index, trade): (usize, &Rc<Trade>)| trade.fill.clone().within_item(FILLS.as_str(), index);
    let fills: Vec<Fill> = journal
        .trades()
        .iter()
        .enumerate()
        .map(fill)
        .collect::<Result<_>>()?;
    if form.env.reports_results {
        let cells = journal.trades().iter().map(|trade| trade.cells());
        form.set(FILLS, cells.collect::<Vec<_>>());
    }
    Ok(AccountSummaryRequest {
        fills: fills.try_into().within(FILLS.as_str())?,
        ..request
    })
}

/// Reads the trades. An account without any is offered a start from the broker's screen.
pub fn begin(form: &mut Form) -> Entries {
    let journal = form.memo.get(form.inputs.filtered(is_trade), Journal::read);
    let on_day = (prices::day(form), journal.clone(), holidays(form));
    let holdings = form.memo.get(on_day, |(day, journal, holidays)| {
        Holdings::on(*day, journal, holidays)
    });
    say_whose_it_is(form, &journal);
    Entries {
        start: journal
            .trades()
            .is_empty()
            .then(|| start::add_form(form))
            .flatten(),
        journal,
        holdings,
        draft: None,
        pasted: None,
    }
}

/// Among the positions, or in the trade that is being typed.
fn has_options(form: &Form, entries: &Entries) -> bool {
    let drafted = form.series(field::SYMBOL.under(new_trade::PREFIX));
    let open = entries.holdings.open.iter().map(|(series, _)| series);
    open.chain(&drafted).any(prices::needs_index)
}

pub fn add_prices(form: &mut Form, entries: &Entries) {
    let has_options = has_options(form, entries);
    prices::add_fields(form, &entries.holdings.open, has_options);
}

/// The money, the fees, the margin rates and the rare inputs.
pub fn add_settings(form: &mut Form, entries: &Entries) {
    let traded = entries.traded();
    form.section(margin::ACCOUNT, &[]);
    if !entries.journal.trades().is_empty() {
        let field = form.prepare(STATED_EQUITY, "");
        form.put(Field {
            hint: field
                .typed
                .is_empty()
                .then(|| start_words::STATED_HINT.to_text()),
            ..field
        });
    }
    let is_started = !form.typed(STARTED_ON).is_empty();
    form.add(&[if is_started {
        DEPOSIT.hint(start_words::DEPOSIT_WORKED_BACK)
    } else {
        DEPOSIT
    }]);
    rates::add_fees(form, &traded);
    rates::add_margin(form, &traded);
    form.fold(words::TRANSFERS, &[]);
    form.list(TRANSFERS);
    form.fold(common::MORE_INPUTS, &[METHOD, field::DATE]);
    if has_options(form, entries) {
        form.add(&[
            field::VOLATILITY,
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ]);
    }
    add_holidays(form);
}

/// For the tabs on which they are seldom changed.
pub fn add_settings_folded(form: &mut Form, entries: &Entries) {
    form.fold_together(words::SETTINGS, |form| add_settings(form, entries));
}

pub fn finish(form: &mut Form, entries: Entries) -> Account {
    day_profit::add_earlier_prices(form, &entries.holdings);
    Account {
        request: read_request(form, &entries.journal).map(Rc::new),
        entries,
        wanted: None,
        names: form.names(),
        onward: form.onward(),
        market: handed_market(form),
        rates: handed_rates(form),
        lang: form.env.lang,
    }
}
