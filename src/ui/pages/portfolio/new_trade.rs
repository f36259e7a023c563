//! The form for one more trade, and what that trade would change.

use serde_json::Map;

use crate::account::{AccountSummary, AccountSummaryRequest, Fill, OpenPosition, account_summary};
use crate::basics::text::member_path;
use crate::basics::{Cause, Decimal, Result, dec};
use crate::store::{Inputs, TradeChange, fill_of, trade_text};
use crate::ui::form::{Control, Key, Page, Part, Spec, Wanted};
use crate::ui::i18n::phrases::{cautions, common, margin, portfolio as words, tables};
use crate::ui::i18n::{Style, ToText, fixed, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer, Table};
use crate::wire::{from_value, to_value};

pub const FILLS: Key = Key::new("fills");
pub const PREFIX: &str = "trade.";

/// The widest daily limit, as a share of the price.
const FAR: Decimal = dec!(0.3);

const QUANTITY: Spec = field::ORDER_QUANTITY.with_default("1");
const SYMBOL: Spec = Spec::new("symbol", common::SYMBOL, Control::Symbol(Wanted::Series));
const DATE: Spec = Spec::date("date", words::TRADE_DATE);
const FEE: Spec = Spec::number("fee", tables::FEE_WITH_VAT, common::BAHT);
const FIELDS: [Spec; 6] = [
    QUANTITY,
    SYMBOL,
    field::ROW_PRICE,
    DATE,
    FEE,
    field::MULTIPLIER,
];

/// The path of the trade that the form would replace, and its text when the form was filled.
const CORRECTED: Key = Key::new("trade.corrects");
const CORRECTED_TEXT: Key = Key::new("trade.was");

/// The inputs that put a trade into the form, to be corrected. With an empty path and text they empty the form.
pub fn correcting(path: &str, text: &str) -> Inputs {
    let fill = fill_of(text);
    let mut inputs = Inputs::of(&[
        (CORRECTED.as_str(), &path),
        (CORRECTED_TEXT.as_str(), &text),
    ]);
    for spec in FIELDS {
        inputs.set(
            spec.under(PREFIX).as_str(),
            fill[spec.key].as_str().unwrap_or_default(),
        );
    }
    inputs
}

/// The index of the trade that is being corrected.
fn corrected(page: &Page) -> Option<usize> {
    page.inputs
        .trades()
        .iter()
        .position(|trade| *trade == (page.typed(CORRECTED), page.typed(CORRECTED_TEXT)))
}

/// Returns the trade once it is whole. Until then the account's answer stands.
pub fn add_form(page: &mut Page) -> Option<Fill> {
    let is_correction = corrected(page).is_some();
    page.section(
        if is_correction {
            words::CORRECT_TRADE
        } else {
            words::NEW_TRADE
        },
        &[],
    );
    let series = page.series(SYMBOL.under(PREFIX));
    let needs_size = series
        .as_ref()
        .is_some_and(|series| series.multiplier(None).is_none());
    let mut fill = Map::new();
    for spec in FIELDS {
        let mut field = page.prepare(spec, PREFIX);
        field.is_aside = true;
        field.hint = field.hint.filter(|_| spec.key != DATE.key);
        let is_rare =
            [FEE.key, field::MULTIPLIER.key].contains(&spec.key) && field.typed.is_empty();
        if is_rare && (series.is_none() || (spec.key != FEE.key && !needs_size)) {
            continue;
        }
        if spec.key == DATE.key && !is_correction {
            field.default = page.env.day(0);
        }
        let side = if field.typed.as_ref() == "-" {
            "-1"
        } else {
            field.value()
        };
        fill.insert(
            spec.key.into(),
            field.converted.as_deref().unwrap_or(side).into(),
        );
        page.put(field);
    }
    if is_correction {
        let cancel = TradeChange {
            set: correcting("", ""),
            ..TradeChange::default()
        };
        page.form_buttons(vec![Offer::new(words::CANCEL, Action::Record(cancel))]);
    }
    let was = from_value::<Fill>(&fill_of(page.typed(CORRECTED_TEXT)))
        .ok()
        .filter(|_| is_correction);
    match from_value::<Fill>(&fill.into()) {
        Ok(fill) => {
            // The form has no time, so a corrected trade keeps its own while it stays on its day.
            let time = was
                .filter(|was| was.date == fill.date)
                .and_then(|was| was.time);
            return Some(Fill { time, ..fill });
        }
        Err(error) if error.cause() == Cause::Required => page.form_hint(words::NEW_TRADE_HINT),
        Err(error) => page.mark(&error.within(PREFIX.trim_end_matches('.'))),
    }
    None
}

fn comparison(before: &AccountSummary, after: &AccountSummary, fill: &Fill) -> Table {
    let mut table =
        Table::new(words::WHAT_IF, &[words::FIGURE, words::NOW, words::AFTER]).without_download();
    let figures = |summary: &AccountSummary| {
        let held = summary
            .positions
            .iter()
            .find(|position| position.symbol == fill.symbol);
        let risk = summary
            .risks
            .iter()
            .find(|risk| risk.underlying == fill.symbol.underlying);
        [
            (
                common::CONTRACTS,
                Some(
                    Style::NUMBER
                        .signed()
                        .of(Decimal::from(held.map_or(0, |held| held.quantity))),
                ),
            ),
            (margin::EQUITY_MARK, Some(price(summary.equity))),
            (
                margin::IM,
                summary.margin.map(|margin| price(margin.initial)),
            ),
            (words::EXCESS, summary.excess.map(price)),
            (
                words::CALL_BELOW,
                risk.and_then(|risk| risk.call_below).map(|at| fixed(at, 2)),
            ),
            (
                words::CALL_ABOVE,
                risk.and_then(|risk| risk.call_above).map(|at| fixed(at, 2)),
            ),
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

/// The account with one more trade in its place by date, or with one corrected.
fn with_trade(
    request: &AccountSummaryRequest,
    fill: &Fill,
    corrected: Option<usize>,
) -> Result<(usize, AccountSummary)> {
    let mut fills = request.fills.to_vec();
    let replaced = corrected.map(|index| fills.remove(index));
    let own_place = corrected.filter(|_| replaced.is_some_and(|old| old.date == fill.date));
    let place =
        own_place.unwrap_or_else(|| fills.partition_point(|earlier| earlier.date <= fill.date));
    fills.insert(place, fill.clone());
    let later = AccountSummaryRequest {
        fills: fills.try_into()?,
        ..request.clone()
    };
    Ok((place, account_summary(&later)?))
}

/// Adds the figures before and after, and the button that enters the trade, to the form's `section`.
pub fn show_what_if(
    page: &mut Page,
    section: usize,
    fill: Option<&Fill>,
    now: Option<&(AccountSummaryRequest, AccountSummary)>,
) {
    let Some(fill) = fill else { return };
    let mut parts = Vec::new();
    let is_first = page.inputs.has_made_up_trades();
    match now.map(|(request, before)| (before, with_trade(request, fill, corrected(page)))) {
        Some((_, Err(error))) if error.cause() != Cause::NeedsFinalPrice => {
            let name = error.field().rsplit('.').next().unwrap_or_default();
            return page.mark(&error.clone().moved_to(&[PREFIX, name].concat()));
        }
        Some(_) if is_first => parts.push(Part::Hint(words::REPLACES_EXAMPLE.to_text())),
        Some((before, Ok((place, after)))) => {
            page.imply(FEE.under(PREFIX), price(after.fill_fees[place]));
            if let Some(usual) = far_from(before, fill) {
                page.note_saying(
                    field::ROW_PRICE.under(PREFIX),
                    text!(words::PRICE_IS_FAR, usual.symbol, price(usual.price)),
                );
            }
            let own_date = member_path(FILLS.as_str(), place, DATE.key);
            if let Some(later) = after.notes.iter().find(|note| note.field() == own_date) {
                page.note_saying(DATE.under(PREFIX), later);
            }
            parts.push(Part::Table(comparison(before, &after, fill).into()));
            parts.extend(
                after
                    .margin_problem
                    .map(|problem| Part::Hint(text!(words::NO_MARGIN_YET, page.explain(&problem)))),
            );
            let is_short_of_margin = after.excess.is_some_and(|excess| excess < Decimal::ZERO);
            let adds_margin = after.margin.map(|margin| margin.initial)
                > before.margin.map(|margin| margin.initial);
            if is_short_of_margin && adds_margin {
                parts.push(Part::Hint(words::WOULD_BE_REFUSED.to_text()));
            }
        }
        Some((_, Err(expired))) => parts.push(Part::Hint(expired.to_text())),
        None => {}
    }
    if let Some(series) = Some(&fill.symbol).filter(|series| !series.underlying.is_known()) {
        let corrections = page.corrections(SYMBOL.under(PREFIX).as_str());
        page.warn_with(
            text!(cautions::UNKNOWN_SYMBOL, series.underlying),
            corrections,
        );
    }
    let text = trade_text(&to_value(fill));
    let mut change = TradeChange {
        set: correcting("", ""),
        ..TradeChange::default()
    };
    let label = if corrected(page).is_some() {
        change
            .remove
            .set(page.typed(CORRECTED), page.typed(CORRECTED_TEXT));
        change.restore.set(page.typed(CORRECTED), &text);
        words::SAVE_TRADE
    } else {
        change.add.push(text);
        words::ADD_TRADE
    };
    parts.insert(
        0,
        Part::Buttons(vec![Offer::new(label, Action::Record(change)).primary()]),
    );
    page.layout.sections[section].parts.append(&mut parts);
}
