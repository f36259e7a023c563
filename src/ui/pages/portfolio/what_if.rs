//! What the trade in the form would change, and the button that enters it.

use super::account::Account;
use super::fields::FILLS;
use super::new_trade::{DATE, Draft, FEE, PREFIX, correcting};
use super::verdict::{self, Answered};
use crate::account::{
    AccountSummary, AccountSummaryRequest, Fill, OpenPosition, UnderlyingRisk, account_summary,
};
use crate::basics::text::member_path;
use crate::basics::{Cause, Decimal, Result, dec};
use crate::store::TradeChange;
use crate::ui::form::FieldNames;
use crate::ui::i18n::phrases::{common, margin, portfolio as words};
use crate::ui::i18n::{Style, ToText, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::ticks::level_of;
use crate::ui::report::{Action, AtField, Inset, Message, Offer, Report, Table};

/// The widest daily limit, as a share of the price.
const FAR: Decimal = dec!(0.3);

/// The account with one more trade in its place by date, or with one corrected.
pub struct WithTrade {
    place: usize,
    pub summary: AccountSummary,
}

impl WithTrade {
    pub fn of(
        request: &AccountSummaryRequest,
        Draft { fill, corrects, .. }: &Draft,
    ) -> Result<Self> {
        let mut fills = request.fills.to_vec();
        let corrected = corrects.as_ref().map(|(index, _)| *index);
        let replaced = corrected.map(|index| fills.remove(index));
        let own_place = corrected.filter(|_| replaced.is_some_and(|old| old.date == fill.date));
        let place =
            own_place.unwrap_or_else(|| fills.partition_point(|earlier| earlier.date <= fill.date));
        fills.insert(place, fill.clone());
        let later = AccountSummaryRequest {
            fills: fills.try_into()?,
            ..request.clone()
        };
        Ok(Self {
            place,
            summary: account_summary(&later)?,
        })
    }
}

fn comparison(
    request: &AccountSummaryRequest,
    [before, after]: [&AccountSummary; 2],
    Draft { fill, corrects, .. }: &Draft,
) -> Table {
    let title = if corrects.is_some() {
        words::WHAT_IF_CORRECTED
    } else {
        words::WHAT_IF
    };
    let has_money = verdict::has_money(request);
    let mut table =
        Table::new(title, &[words::FIGURE, words::NOW, words::AFTER]).without_download();
    let figures = |summary: &AccountSummary| {
        let held = summary
            .positions
            .iter()
            .find(|position| position.symbol == fill.symbol);
        let risk = summary
            .risks
            .iter()
            .find(|risk| has_money && risk.underlying == fill.symbol.underlying);
        let level = |pick: fn(&UnderlyingRisk) -> Option<Decimal>| {
            let (risk, level) = risk.zip(risk.and_then(pick))?;
            Some(price(level_of(risk, level, request.date).price))
        };
        [
            (
                common::CONTRACTS,
                Some(
                    Style::NUMBER
                        .signed()
                        .of(Decimal::from(held.map_or(0, |held| held.quantity))),
                ),
            ),
            (
                margin::EQUITY_MARK,
                has_money.then(|| price(summary.equity)),
            ),
            (
                margin::IM,
                summary.margin.map(|margin| price(margin.initial)),
            ),
            (
                words::EXCESS,
                summary.excess.filter(|_| has_money).map(price),
            ),
            (words::CALL_BELOW, level(|risk| risk.call_below)),
            (words::CALL_ABOVE, level(|risk| risk.call_above)),
        ]
    };
    for ((name, before), (_, after)) in figures(before).into_iter().zip(figures(after)) {
        if before.is_some() || after.is_some() {
            table.row(texts![name, before, after]);
        }
    }
    table
}

/// A future of the same underlying whose price is more than a day's limit from this trade's.
fn far_from<'a>(account: &'a AccountSummary, fill: &Fill) -> Option<&'a OpenPosition> {
    let is_alike = |held: &&OpenPosition| {
        held.symbol.underlying == fill.symbol.underlying
            && held.symbol.option.or(fill.symbol.option).is_none()
    };
    account
        .positions
        .iter()
        .find(is_alike)
        .filter(|held| (*fill.price - held.price).abs() > held.price * FAR)
}

fn entering(Draft { fill, corrects, .. }: &Draft) -> Offer {
    let mut change = TradeChange::setting(correcting(None));
    let label = if let Some((_, trade)) = corrects {
        change.remove.push(trade.clone());
        change.restore.push(trade.corrected(fill));
        words::SAVE_TRADE
    } else {
        change.add.push(fill.clone());
        words::ADD_TRADE
    };
    Offer::new(label, Action::Record(change)).primary()
}

fn effects(
    report: &mut Report,
    names: &FieldNames,
    draft: &Draft,
    (request, before): Answered,
    with_trade: &WithTrade,
) -> Vec<Inset> {
    let WithTrade {
        place,
        summary: after,
    } = with_trade;
    let fill = &draft.fill;
    report.placeholder(FEE.under(PREFIX), price(after.fill_fees[*place]));
    if let Some(usual) = far_from(before, fill) {
        let note = text!(words::PRICE_IS_FAR, usual.symbol, price(usual.price));
        report.at_field(field::ROW_PRICE.under(PREFIX), AtField::Note(note));
    }
    let own_date = member_path(FILLS.as_str(), *place, DATE.key);
    if let Some(later) = after.notes.iter().find(|note| note.field() == own_date) {
        report.at_field(DATE.under(PREFIX), AtField::Note(later.to_text()));
    }
    let mut insets = vec![Inset::Table(
        comparison(request, [before, after], draft).into(),
    )];
    if let Some(problem) = &after.margin_problem {
        insets.push(Inset::Hint(text!(
            words::NO_MARGIN_YET,
            names.explain(problem)
        )));
    }
    let is_short_of_margin = after.excess.is_some_and(|excess| excess < Decimal::ZERO);
    let adds_margin =
        after.margin.map(|margin| margin.initial) > before.margin.map(|margin| margin.initial);
    if is_short_of_margin && adds_margin && verdict::has_money(request) {
        insets.push(Inset::Hint(words::WOULD_BE_REFUSED.to_text()));
    }
    insets
}

/// `change` is the account before and after, if it has an answer.
pub fn show(
    report: &mut Report,
    account: &Account,
    draft: &Draft,
    change: Option<(Answered, &Result<WithTrade>)>,
) {
    let mut insets = vec![Inset::Buttons(vec![entering(draft)])];
    match change {
        Some((_, Err(error))) if error.cause() != Cause::NeedsFinalPrice => {
            let name = error.field().rsplit('.').next().unwrap_or_default();
            return report.say(Message::Fault(
                error.clone().moved_to(&[PREFIX, name].concat()),
            ));
        }
        Some(_) if account.entries.journal.is_example() => {
            insets.push(Inset::Hint(words::REPLACES_EXAMPLE.to_text()))
        }
        Some((before, Ok(after))) => {
            insets.extend(effects(report, &account.names, draft, before, after))
        }
        Some((_, Err(expired))) => insets.push(Inset::Hint(expired.to_text())),
        None => {}
    }
    report.say(Message::Insets(draft.title, insets));
}
