//! The reader's account at a glance, for the home page. Its form is read and not drawn.

use super::account::Account;
use super::calculation::Standing;
use super::fields::{ACCOUNT_TAB, SAFETY_TAB};
use super::overview::{positions, show_standing};
use super::safety::nearest;
use super::{cautions, day_profit, expiring, form, new_trade, prices, working};
use crate::account::{AccountStress, MarginStatus, stress_account};
use crate::basics::Result;
use crate::store::{Inputs, price_path};
use crate::ui::form::{Calculator, Core, Form, Mode, Steps};
use crate::ui::i18n::phrases::{home as words, margin, portfolio};
use crate::ui::i18n::{baht, text};
use crate::ui::pages::home::HOME;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::report::{Action, Offer, Report, Tone};

/// It has no route. It is listed apart from the home page, so that its code can arrive later.
pub const GLANCE: Calculator = Calculator {
    name: "glance",
    modes: &[Mode::new(
        "glance",
        words::TITLE,
        |_| Inputs::default(),
        &Steps::new(read, calculate, report),
    )],
    ..HOME
};

fn read(form: &mut Form) -> Option<Account> {
    let entries = form::begin(form);
    form::add_prices(form, &entries);
    prices::warn_of_old_prices(form);
    form::add_settings(form, &entries);
    Some(form::finish(form, entries))
}

fn calculate(account: &Account, core: &mut Core) -> Result<(Standing, Option<AccountStress>)> {
    let standing = Standing::of(account, core);
    let stress = standing
        .judged(account)
        .map(|(request, _)| stress_account(&request.clone().into()));
    Ok((standing, stress.transpose()?))
}

fn buttons(account: &Account) -> Vec<Offer> {
    let symbol = field::SYMBOL.under(new_trade::PREFIX);
    let mut offers = vec![Offer::new(words::ADD_TRADE, Action::FocusField(symbol))];
    let open_tab = |label, tab| Offer::new(label, Action::OpenTab(tab, Inputs::default()));
    match account.entries.holdings.open.first() {
        Some((first, _)) => offers.extend([
            Offer::new(words::PRICES, Action::Focus(price_path(first))),
            open_tab(portfolio::HOW_SAFE, SAFETY_TAB),
        ]),
        None => offers.push(open_tab(words::OPEN_ACCOUNT, ACCOUNT_TAB)),
    }
    offers
}

fn report(
    report: &mut Report,
    account: &Account,
    (standing, stress): &(Standing, Option<AccountStress>),
) {
    if let Some(((request, summary), stress)) =
        standing.show_judged(report, account).zip(stress.as_ref())
    {
        report.figure(margin::EQUITY_MARK, baht(summary.equity));
        if let Some((_, way)) = nearest(stress).filter(|_| stress.status == MarginStatus::Ok) {
            let label = text!(words::NO_CALL_UNTIL, way.name);
            report.headline(label, with_distance(way.level), Tone::Plain);
        }
        show_standing(report, request, summary);
        cautions::show_notes(report, &account.entries.journal, &stress.notes);
        working::show(report, request, summary);
    }
    if let Some((request, summary)) = standing.answered(account) {
        report.table(
            positions(summary, day_profit::name(request, summary).as_ref()).without_download(),
        );
        for (said, roll) in expiring::positions(request, summary) {
            report.paragraph(said);
            report.buttons(roll.into_iter().collect());
        }
    }
    report.buttons(buttons(account));
}
