//! The payoff page's main answer, whether it is exact or, for legs that expire apart, a model's.

use crate::ui::pages::prelude::*;
use crate::ui::text::words::payoff::*;

/// From a price to another, or with no end.
type Range = (Decimal, Option<Decimal>);

pub(super) struct Summary {
    is_model: bool,
    pub(super) legs: Vec<HeldLeg>,
    expiry: Option<Date>,
    max_profit: Option<Decimal>,
    max_loss: Option<Decimal>,
    break_evens: Vec<Decimal>,
    profit_ranges: Vec<Range>,
    zero_ranges: Vec<Range>,
    net_premium: Decimal,
    opening_fee: Fee,
    at_spot: Option<Decimal>,
    curve: Vec<(f64, f64)>,
    notes: Vec<Note>,
}

impl From<&Payoff> for Summary {
    fn from(exact: &Payoff) -> Self {
        let ranges = |ranges: &[(Decimal, Extent)]| ranges.iter().map(|(from, to)| (*from, to.limit())).collect();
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
            at_spot: exact.at_spot.as_ref().map(|point| point.profit),
            curve: exact.curve.iter().map(|point| (to_float(point.price), to_float(point.profit))).collect(),
            notes: exact.notes.clone(),
        }
    }
}

impl From<&Outlook> for Summary {
    fn from(model: &Outlook) -> Self {
        let level = |price: f64| round(price.decimal(), 2);
        Self {
            is_model: true,
            legs: model.legs.iter().map(|leg| leg.leg.clone()).collect(),
            expiry: Some(model.first_expiry),
            max_profit: model.max_profit.map(f64::decimal),
            max_loss: model.max_loss.map(f64::decimal),
            break_evens: model.break_evens.iter().copied().map(level).collect(),
            profit_ranges: model.profit_ranges.iter().map(|&(from, to)| (level(from), to.map(level))).collect(),
            zero_ranges: Vec::new(),
            net_premium: model.net_premium,
            opening_fee: model.opening_fee.clone(),
            at_spot: Some(model.at_spot.profit_at_expiry.decimal()),
            curve: Vec::new(),
            notes: model.notes.clone(),
        }
    }
}

/// "below 960, or above 1,000". Nothing for no range, or for the one that holds every price.
fn in_words(ranges: &[Range]) -> Option<Text> {
    let phrase = |&(from, to): &Range| match to {
        Some(to) if from.is_zero() => Some(say!(BELOW, price(to))),
        Some(to) => Some(say!(BETWEEN, price(from), price(to))),
        None => (!from.is_zero()).then(|| say!(ABOVE, price(from))),
    };
    ranges.iter().filter_map(phrase).reduce(|first, second| say!(OR, &first, &second))
}

impl Summary {
    pub(super) fn headlines(&self, page: &mut Page, is_charged: bool) {
        let label = |name: Word| if self.is_model { say!(BY_MODEL, &name) } else { name.text() };
        for (name, extreme, tone) in [(MAX_PROFIT, self.max_profit, Tone::Gain), (MAX_LOSS, self.max_loss, Tone::Loss)]
        {
            match extreme {
                Some(amount) if amount < Decimal::ZERO => page.headline(label(name), NONE, Tone::Plain),
                _ => page.headline(label(name), extreme.map_or(UNLIMITED.into_text(), baht), tone),
            }
        }
        let break_evens = joined(self.break_evens.iter().copied().map(price), " · ");
        page.headline(
            label(BREAK_EVEN),
            if self.break_evens.is_empty() { NONE.into_text() } else { break_evens },
            Tone::Plain,
        );

        let underlying = match self.legs.iter().find_map(|leg| leg.symbol.as_ref()) {
            Some(series) if series.underlying.code() == SET50 => "SET50".text(),
            series => series.map_or(THE_UNDERLYING.into_text(), |series| series.underlying.text()),
        };
        match in_words(&self.profit_ranges) {
            Some(ranges) => page.sentence(say!(PROFIT_IF, &underlying, &ranges)),
            None => page.sentence(if self.profit_ranges.is_empty() { NEVER_PROFIT } else { ALWAYS_PROFIT }),
        }
        in_words(&self.zero_ranges).iter().for_each(|ranges| page.sentence(say!(FLAT_IF, ranges)));
        for (sentence, extreme) in [(LEAST_PROFIT, self.max_loss), (LEAST_LOSS, self.max_profit)] {
            extreme
                .filter(|&amount| amount < Decimal::ZERO)
                .iter()
                .for_each(|amount| page.sentence(say!(sentence, baht(amount.abs()))));
        }
        page.sentence(if is_charged { AFTER_FEES } else { BEFORE_FEES });
        page.notes(&self.notes);
    }

    pub(super) fn chart(&self, page: &Page, outlook: Option<&Outlook>) -> Chart {
        let mut chart = Chart::new(CHART, (PRICE, Style::PRICE), Style::GAIN);
        chart.is_shaded = true;
        let line = |pick: fn(&OutlookPoint) -> f64| {
            outlook.map(|outlook| outlook.curve.iter().map(|point| (point.price, pick(point))).collect())
        };
        let at_expiry = line(|point| point.profit_at_expiry).unwrap_or_else(|| self.curve.clone());
        chart.line(if self.is_model { AT_FIRST_EXPIRY } else { AT_EXPIRY }, Stroke::Main, at_expiry);
        if let Some(outlook) = outlook.filter(|outlook| outlook.valuation_date < outlook.first_expiry) {
            chart.line(
                say!(ON_DATE, &outlook.valuation_date),
                Stroke::Second,
                line(|point| point.profit).unwrap_or_default(),
            );
        }
        if self.at_spot.is_some() {
            chart.mark(Mark::Spot, to_float(page.number("spot")), say!(SPOT_MARK, page.number("spot")));
        }
        if let Some(outlook) = outlook.filter(|outlook| outlook.what_if.price != outlook.at_spot.price) {
            chart.mark(Mark::Spot, outlook.what_if.price, say!(WHAT_IF_MARK, outlook.what_if.price.decimal()));
        }
        self.legs
            .iter()
            .filter_map(|leg| leg.strike)
            .for_each(|strike| chart.mark(Mark::Strike, to_float(strike), strike));
        self.break_evens.iter().for_each(|&level| chart.mark(Mark::BreakEven, to_float(level), price(level)));
        chart
    }

    pub(super) fn facts(&self, page: &mut Page, is_charged: bool) {
        page.facts(SUMMARY);
        page.fact(
            if self.net_premium > Decimal::ZERO { PREMIUM_RECEIVED } else { PREMIUM_PAID },
            baht(self.net_premium.abs()),
        );
        if is_charged {
            page.fact(OPENING_FEE, baht(self.opening_fee.total));
        }
        self.expiry.iter().for_each(|expiry| page.fact(EXPIRY_DATE, expiry));
        self.at_spot.iter().for_each(|&profit| page.fact(IF_SPOT_HOLDS, gain(profit)));
    }

    pub(super) fn leg_steps(&self, page: &mut Page, is_charged: bool) {
        page.imply("multiplier", self.legs[0].multiplier);
        for (index, leg) in self.legs.iter().enumerate() {
            page.imply_leg(index, leg);
            let formula = match leg.kind {
                _ if leg.expiry != self.expiry => "{0} × {1} × (Black-Scholes(S) − {3})",
                LegKind::Call => "{0} × {1} × (max(S − {2}, 0) − {3})",
                LegKind::Put => "{0} × {1} × (max({2} − S, 0) − {3})",
                LegKind::Future => "{0} × {1} × (S − {3})",
            };
            let name = if index == 0 { say!("{0} ({1})", leg_name(leg), SPOT_LETTER) } else { leg_name(leg) };
            page.step(&name, say!(formula, &leg.quantity, &leg.multiplier, &leg.strike, price(leg.price)));
        }
        if is_charged {
            page.fee_step(OPENING_FEE, &self.opening_fee);
        }
    }
}
