//! The payoff page's main answer, whether it is exact or, for legs that expire apart, a model's.

use crate::basics::{Date, Decimal, Note, ascending, round, to_float, value_of};
use crate::market::{Fee, SET50, Series, Underlying};
use crate::options::{
    Extent, HeldLeg, LegKind, Outlook, OutlookPoint, OutlookRequest, Payoff, PayoffPoint,
    PayoffRequest,
};
use crate::ui::i18n::phrases::{builder, common, payoff as words};
use crate::ui::i18n::{Figure, Phrase, Style, Text, ToText, baht, fixed, gain, price, text};
use crate::ui::pages::parts::fees::fee_step;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{leg_name, show_leg_terms};
use crate::ui::report::{Band, Chart, Headline, Mark, Report, Stroke, Tone};

/// From a price to another, or with no end.
type Range = (Decimal, Option<Decimal>);

pub struct Summary {
    is_model: bool,
    pub legs: Vec<HeldLeg>,
    expiry: Option<Date>,
    max_profit: Option<Decimal>,
    max_loss: Option<Decimal>,
    break_evens: Vec<Decimal>,
    profit_ranges: Vec<Range>,
    zero_ranges: Vec<Range>,
    net_premium: Decimal,
    opening_fee: Fee,
    spot: Option<Decimal>,
    /// The profit if the price ends there.
    at_spot: Option<Decimal>,
    /// At expiry, with a point at each price of the request's `at`.
    pub curve: Vec<(f64, f64)>,
    notes: Vec<Note>,
}

impl Summary {
    pub fn exact(request: &PayoffRequest, exact: &Payoff) -> Self {
        let exact_point = |point: &PayoffPoint| (to_float(point.price), to_float(point.profit));
        let ranges = |ranges: &[(Decimal, Extent)]| {
            ranges
                .iter()
                .map(|(from, to)| (*from, to.limit()))
                .collect()
        };
        Self {
            is_model: false,
            legs: exact.legs.clone(),
            expiry: exact.expiry,
            max_profit: exact.max_profit.limit(),
            max_loss: exact.max_loss.limit(),
            break_evens: exact.break_evens.clone(),
            profit_ranges: ranges(&exact.profit_ranges),
            zero_ranges: ranges(&exact.zero_ranges),
            net_premium: exact.net_premium,
            opening_fee: exact.opening_fee.clone(),
            spot: value_of(request.spot),
            at_spot: exact.at_spot.as_ref().map(|point| point.profit),
            curve: ascending(
                &exact
                    .curve
                    .iter()
                    .chain(&exact.points)
                    .map(exact_point)
                    .collect::<Vec<_>>(),
            ),
            notes: exact.notes.clone(),
        }
    }

    pub fn modelled(request: &OutlookRequest, model: &Outlook) -> Self {
        let level = |price: f64| round(price.decimal(), 2);
        let at_expiry = |point: &OutlookPoint| (point.price, point.profit_at_expiry);
        Self {
            is_model: true,
            legs: model.legs.iter().map(|leg| leg.leg.clone()).collect(),
            expiry: Some(model.first_expiry),
            max_profit: model.max_profit.map(f64::decimal),
            max_loss: model.max_loss.map(f64::decimal),
            break_evens: model.break_evens.iter().copied().map(level).collect(),
            profit_ranges: model
                .profit_ranges
                .iter()
                .map(|&(from, to)| (level(from), to.map(level)))
                .collect(),
            zero_ranges: Vec::new(),
            net_premium: model.net_premium,
            opening_fee: model.opening_fee.clone(),
            spot: Some(*request.spot),
            at_spot: Some(model.at_spot.profit_at_expiry.decimal()),
            curve: ascending(
                &model
                    .curve
                    .iter()
                    .chain(&model.points)
                    .map(at_expiry)
                    .collect::<Vec<_>>(),
            ),
            notes: model.notes.clone(),
        }
    }
}

/// "below 960, or above 1,000". Nothing for no range, or for the one that holds every price.
fn in_words(ranges: &[Range]) -> Option<Text> {
    let phrase = |&(from, to): &Range| match to {
        Some(to) if from.is_zero() => Some(text!(words::BELOW, price(to))),
        Some(to) => Some(text!(words::BETWEEN, price(from), price(to))),
        None => (!from.is_zero()).then(|| text!(words::ABOVE, price(from))),
    };
    ranges
        .iter()
        .filter_map(phrase)
        .reduce(|first, second| text!(words::OR, first, second))
}

impl Summary {
    pub fn underlying(&self) -> Option<&Underlying> {
        let series = self.legs.iter().find_map(|leg| leg.symbol.as_ref());
        series.map(Series::underlying)
    }

    /// The most to make, the most to lose, and the break-evens.
    pub fn figures(&self) -> [Headline; 3] {
        let figure = |name: Phrase, value: Text, tone| Headline {
            label: if self.is_model {
                text!(words::BY_MODEL, name)
            } else {
                name.to_text()
            },
            value,
            tone,
        };
        let extreme = |name, amount: Option<Decimal>, tone| match amount {
            Some(amount) if amount < Decimal::ZERO => {
                figure(name, common::NONE.to_text(), Tone::Plain)
            }
            _ => figure(name, amount.map_or(words::UNLIMITED.to_text(), baht), tone),
        };
        let break_evens = match self.break_evens.as_slice() {
            [] => common::NONE.to_text(),
            levels => Text::join(levels.iter().copied().map(price), " · "),
        };
        [
            extreme(words::MAX_PROFIT, self.max_profit, Tone::Gain),
            extreme(words::MAX_LOSS, self.max_loss, Tone::Loss),
            figure(common::BREAK_EVEN, break_evens, Tone::Plain),
        ]
    }

    pub fn headlines(&self, report: &mut Report, is_charged: bool) {
        for Headline { label, value, tone } in self.figures() {
            report.headline(label, value, tone);
        }
        let underlying = match self.underlying() {
            Some(underlying) if underlying.code() == SET50 => "SET50".to_text(),
            other => other.map_or(words::THE_UNDERLYING.to_text(), ToText::to_text),
        };
        match in_words(&self.profit_ranges) {
            Some(ranges) => report.sentence(text!(words::PROFIT_IF, underlying, ranges)),
            None => report.sentence(if self.profit_ranges.is_empty() {
                words::NEVER_PROFIT
            } else {
                words::ALWAYS_PROFIT
            }),
        }
        if let Some(ranges) = &in_words(&self.zero_ranges) {
            report.sentence(text!(words::FLAT_IF, ranges));
        }
        for (sentence, extreme) in [
            (words::LEAST_PROFIT, self.max_loss),
            (words::LEAST_LOSS, self.max_profit),
        ] {
            if let Some(amount) = &extreme.filter(|&amount| amount < Decimal::ZERO) {
                report.sentence(text!(sentence, baht(amount.abs())));
            }
        }
        report.sentence(if is_charged {
            words::AFTER_FEES
        } else {
            words::BEFORE_FEES
        });
        if self.max_loss.is_none() {
            report.alert(words::NO_LIMIT_TO_LOSS, Vec::new());
        }
        report.notes(&self.notes);
    }

    /// On the model's prices where there is one, so that the chart's lines share their points.
    pub fn line_at_expiry(&self, outlook: Option<&Outlook>) -> Vec<(f64, f64)> {
        let at_expiry = |point: &OutlookPoint| (point.price, point.profit_at_expiry);
        outlook.map_or_else(
            || self.curve.clone(),
            |outlook| outlook.curve.iter().map(at_expiry).collect(),
        )
    }

    pub fn chart(&self, outlook: Option<&Outlook>) -> Chart {
        let mut chart = Chart::new(words::CHART, (common::PRICE, Style::PRICE), Style::GAIN);
        chart.is_shaded = true;
        chart.line(
            if self.is_model {
                words::AT_FIRST_EXPIRY
            } else {
                words::AT_EXPIRY
            },
            Stroke::Main,
            self.line_at_expiry(outlook),
        );
        if let Some(outlook) =
            outlook.filter(|outlook| outlook.valuation_date < outlook.first_expiry)
        {
            chart.line(
                text!(words::ON_DATE, outlook.valuation_date),
                Stroke::Second,
                outlook
                    .curve
                    .iter()
                    .map(|point| (point.price, point.profit))
                    .collect(),
            );
        }
        chart.band = outlook
            .and_then(|outlook| outlook.expected_range)
            .map(|(from, to)| Band {
                from,
                to,
                name: text!(builder::EXPECTED_RANGE, fixed(from, 0), fixed(to, 0)),
            });
        if let Some(spot) = self.spot {
            chart.mark(Mark::Spot, to_float(spot), text!(words::SPOT_MARK, spot));
        }
        if let Some(outlook) =
            outlook.filter(|outlook| outlook.what_if.price != outlook.at_spot.price)
        {
            chart.mark(
                Mark::Spot,
                outlook.what_if.price,
                text!(words::WHAT_IF_MARK, outlook.what_if.price.decimal()),
            );
        }
        for strike in self.legs.iter().filter_map(|leg| leg.strike) {
            chart.mark(Mark::Strike, to_float(strike), strike);
        }
        for &level in &self.break_evens {
            chart.mark(Mark::BreakEven, to_float(level), price(level));
        }
        chart
    }

    pub fn facts(&self, report: &mut Report, is_charged: bool) {
        report.facts(words::SUMMARY);
        report.fact(
            if self.net_premium > Decimal::ZERO {
                words::PREMIUM_RECEIVED
            } else {
                words::PREMIUM_PAID
            },
            baht(self.net_premium.abs()),
        );
        if is_charged {
            report.fact(common::OPENING_FEE, baht(self.opening_fee.total));
        }
        if let Some(expiry) = &self.expiry {
            report.fact(common::EXPIRY_DATE, expiry);
        }
        if let Some(profit) = self.at_spot {
            report.fact(words::IF_SPOT_HOLDS, gain(profit));
        }
    }

    pub fn leg_steps(&self, report: &mut Report, is_charged: bool) {
        report.placeholder(field::MULTIPLIER, self.legs[0].multiplier);
        for (index, leg) in self.legs.iter().enumerate() {
            show_leg_terms(report, index, leg);
            let formula = match leg.kind {
                _ if leg.expiry != self.expiry => "{0} × {1} × (Black-Scholes(S) − {3})",
                LegKind::Call => "{0} × {1} × (max(S − {2}, 0) − {3})",
                LegKind::Put => "{0} × {1} × (max({2} − S, 0) − {3})",
                LegKind::Future => "{0} × {1} × (S − {3})",
            };
            let name = if index == 0 {
                text!("{0} ({1})", leg_name(leg), words::SPOT_LETTER)
            } else {
                leg_name(leg)
            };
            report.step(
                &name,
                text!(
                    formula,
                    leg.quantity,
                    leg.multiplier,
                    leg.strike,
                    price(leg.price)
                ),
            );
        }
        if is_charged {
            fee_step(report, common::OPENING_FEE, &self.opening_fee);
        }
    }
}
