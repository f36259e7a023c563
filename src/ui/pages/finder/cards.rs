//! A card for each strategy that was found.

use super::form::RANKING;
use super::search::Search;
use crate::basics::{Decimal, to_float};
use crate::planning::{FoundLeg, FoundStrategies, FoundStrategy};
use crate::ui::i18n::phrases::{common, finder as words, payoff, plan};
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, fixed, gain, text};
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::parts::strategies::name_and_use;
use crate::ui::report::{Card, Headline, Report, Sketch, Tone};

const RETURN: Style = Style::percent_to(0);

fn leg_text(leg: &FoundLeg) -> Text {
    order_in_words(leg.quantity, &leg.symbol, leg.price)
}

fn figures(one: &FoundStrategy) -> Vec<Headline> {
    let figure = |label: Phrase, value: Text, tone| Headline {
        label: label.to_text(),
        value,
        tone,
    };
    let max_loss = one
        .max_loss
        .limit()
        .map_or(payoff::UNLIMITED.to_text(), baht);
    let chance = one
        .probability_of_profit
        .map(|chance| Style::percent_to(0).of(chance));
    let return_name = if one.uncovered {
        words::RETURN_ON_MARGIN
    } else {
        words::RETURN_ON_LOSS
    };
    let break_evens = one.break_evens.iter().map(|level| fixed(*level, 2));
    vec![
        figure(words::AT_TARGET, gain(one.profit_at_target), Tone::Gain),
        figure(payoff::MAX_LOSS, max_loss, Tone::Loss),
        figure(return_name, RETURN.of(one.return_on_risk), Tone::Plain),
        figure(words::CHANCE_AT_EXPIRY, chance.to_text(), Tone::Plain),
        figure(
            plan::MONEY_NEEDED,
            one.money_needed.map(baht).to_text(),
            Tone::Plain,
        ),
        figure(
            words::IF_FLAT,
            gain(one.profit_at_spot),
            Tone::of(one.profit_at_spot),
        ),
        figure(
            common::BREAK_EVEN,
            Text::join(break_evens, " · "),
            Tone::Plain,
        ),
        figure(words::SETS, one.sets_within_limit.to_text(), Tone::Plain),
    ]
}

fn at_risk(one: &FoundStrategy) -> Option<Decimal> {
    if one.uncovered {
        one.initial_margin
    } else {
        one.max_loss.limit()
    }
}

fn warnings(found: &FoundStrategies, one: &FoundStrategy) -> Vec<Text> {
    let loses = if found.change > Decimal::ZERO {
        words::LOSES_ABOVE
    } else {
        words::LOSES_BELOW
    };
    let too_far = one.loses_beyond.map(|level| text!(loses, fixed(level, 2)));
    too_far
        .into_iter()
        .chain(one.uncovered.then(|| words::UNCOVERED_WARNING.to_text()))
        .collect()
}

fn card(search: &Search, found: &FoundStrategies, one: &FoundStrategy) -> Card {
    Card {
        title: name_and_use(one.strategy).0,
        lines: one.legs.iter().map(leg_text).collect(),
        sketch: Some(Sketch {
            points: one
                .curve
                .iter()
                .map(|point| (to_float(point.price), to_float(point.profit)))
                .collect(),
            spot: to_float(*search.request.spot),
            target: to_float(found.target),
        }),
        figures: figures(one),
        warnings: warnings(found, one),
        offer: search.opening(found, one),
        alike: found
            .strategies
            .iter()
            .filter(|other| other.same_shape_as == Some(one.strategy))
            .map(|other| card(search, found, other))
            .collect(),
    }
}

/// Those that keep their profit when the index goes further come first, whatever their rank.
pub fn show(report: &mut Report, search: &Search, found: &FoundStrategies) {
    let (keeping, losing): (Vec<_>, Vec<_>) = found
        .strategies
        .iter()
        .filter(|one| one.same_shape_as.is_none())
        .partition(|one| one.loses_beyond.is_none());
    let is_rise = found.change > Decimal::ZERO;
    if keeping.is_empty() && !losing.is_empty() {
        report.warn(if is_rise {
            words::NONE_KEEPS_IN_RISE
        } else {
            words::NONE_KEEPS_IN_FALL
        });
    }
    let later_title = if is_rise {
        words::LOSING_IN_RISE
    } else {
        words::LOSING_IN_FALL
    };
    let cards = |strategies: Vec<&FoundStrategy>| -> Vec<Card> {
        strategies
            .into_iter()
            .map(|one| card(search, found, one))
            .collect()
    };
    let mut keeping = cards(keeping);
    let others = keeping.split_off(keeping.len().min(1));
    let has_others = !others.is_empty();
    report.cards(None, keeping);
    report.facts(words::RANKING);
    report.controls(&RANKING);
    report.cards(has_others.then_some(words::OTHERS), others);
    report.cards(Some(later_title), cards(losing));
    for one in &found.strategies {
        report.step(
            text!(words::RETURN_OF, name_and_use(one.strategy).0),
            text!(
                "{0} ÷ {1} = {2}",
                baht(one.profit_at_target),
                at_risk(one).map(baht),
                RETURN.of(one.return_on_risk)
            ),
        );
    }
}
