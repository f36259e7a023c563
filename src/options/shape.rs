//! The exact shape of a piecewise linear profit, read from its kinks and its last slope.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::Position;
use crate::basics::{
    CalcError, Cause, Decimal, Result, Within, ascending, divide, limit_decimals, satang,
    serde_as_text,
};

/// An amount or price that may have no limit. As text, a decimal or `unlimited`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// It goes this far.
    Limited(Decimal),
    /// It has no end.
    Unlimited,
}

const UNLIMITED: &str = "unlimited";

impl Display for Extent {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Limited(limit) => limit.normalize().fmt(out),
            Self::Unlimited => out.pad(UNLIMITED),
        }
    }
}

impl FromStr for Extent {
    type Err = CalcError;

    fn from_str(text: &str) -> Result<Self> {
        if text == UNLIMITED {
            return Ok(Self::Unlimited);
        }
        text.parse()
            .map(Self::Limited)
            .map_err(|_| Cause::NotANumber.into())
    }
}

serde_as_text!(Extent);

impl Extent {
    /// The limit, if there is one.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Extent::Unlimited.limit(), None);
    /// ```
    pub fn limit(self) -> Option<Decimal> {
        match self {
            Self::Limited(limit) => Some(limit),
            Self::Unlimited => None,
        }
    }
}

pub(crate) struct Shape {
    pub(crate) break_evens: Vec<Decimal>,
    pub(crate) zero_ranges: Vec<(Decimal, Extent)>,
    pub(crate) profit_ranges: Vec<(Decimal, Extent)>,
    pub(crate) max_profit: Extent,
    pub(crate) max_loss: Extent,
    pub(crate) last_slope: Decimal,
}

/// A straight stretch. The last one has no end, and is measured over one point.
struct Stretch {
    from: Decimal,
    to: Option<Decimal>,
    start: Decimal,
    end: Decimal,
}

fn are_opposite(one: Decimal, other: Decimal) -> bool {
    !one.is_zero() && !other.is_zero() && one.is_sign_negative() != other.is_sign_negative()
}

impl Stretch {
    fn new(position: &Position, from: Decimal, to: Option<Decimal>) -> Self {
        let far = to.unwrap_or(from + Decimal::ONE);
        // A kink such as 300 + 10.7/600 has no exact decimal, and its error must not hide a zero.
        Self {
            from,
            to,
            start: limit_decimals(position.on_line(from, far)),
            end: limit_decimals(position.on_line(far, far)),
        }
    }

    fn is_zero(&self) -> bool {
        self.start.is_zero() && self.end.is_zero()
    }

    fn zero(&self) -> Result<Option<Decimal>> {
        let width = self.to.map_or(Decimal::ONE, |to| to - self.from);
        let rise = self.end - self.start;
        let crosses = match self.to {
            Some(_) => self.end.is_zero() || are_opposite(self.start, self.end),
            None => are_opposite(self.start, rise),
        };
        Ok(match (self.start.is_zero(), crosses) {
            (true, _) => Some(self.from),
            (false, true) => Some(self.from + width * divide(-self.start, rise)?),
            (false, false) => None,
        })
    }
}

type PriceRange = (Decimal, Extent);

fn zeros(stretches: &[Stretch]) -> Result<(Vec<Decimal>, Vec<PriceRange>)> {
    let mut points = Vec::new();
    let mut ranges = Vec::<PriceRange>::new();
    let mut previous: Option<&Stretch> = None;
    for stretch in stretches {
        let end = stretch
            .to
            .map_or(Extent::Unlimited, |to| Extent::Limited(limit_decimals(to)));
        match ranges
            .last_mut()
            .filter(|_| previous.is_some_and(Stretch::is_zero))
        {
            Some(range) if stretch.is_zero() => range.1 = end,
            _ if stretch.is_zero() => ranges.push((limit_decimals(stretch.from), end)),
            _ => points.extend(stretch.zero()?.map(limit_decimals)),
        }
        // A step in the fee can jump across zero.
        if previous.is_some_and(|previous| are_opposite(previous.end, stretch.start)) {
            points.push(limit_decimals(stretch.from));
        }
        previous = Some(stretch);
    }
    for &(from, to) in &ranges {
        points.extend(
            [from]
                .into_iter()
                .filter(|from| !from.is_zero())
                .chain(to.limit()),
        );
    }
    Ok((ascending(&points), ranges))
}

impl Shape {
    pub(crate) fn of(position: &Position) -> Result<Self> {
        let kinks = position.kinks();
        let stretch =
            |(index, &from)| Stretch::new(position, from, kinks.get(index + 1_usize).copied());
        let stretches: Vec<Stretch> = kinks.iter().enumerate().map(stretch).collect();
        let last = &stretches[stretches.len() - 1];
        let last_slope = last.end - last.start;
        let (break_evens, zero_ranges) = zeros(&stretches).within("legs")?;

        let mut profit_ranges = Vec::new();
        let edges = ascending(&[&[Decimal::ZERO], break_evens.as_slice()].concat());
        for (index, &from) in edges.iter().enumerate() {
            let to = edges.get(index + 1).copied();
            let inside = to.map(|to| from + ((to - from) / Decimal::TWO).min(Decimal::ONE));
            let at_infinity = if last_slope.is_zero() {
                last.start
            } else {
                last_slope
            };
            if inside.map_or(at_infinity, |inside| {
                limit_decimals(position.on_line(inside, inside))
            }) > Decimal::ZERO
            {
                profit_ranges.push((from, to.map_or(Extent::Unlimited, Extent::Limited)));
            }
        }

        let corners = || {
            stretches
                .iter()
                .flat_map(|one| [Some(one.start), one.to.map(|_| one.end)])
                .flatten()
        };
        let extreme = |sign: Decimal| match corners().map(|profit| profit * sign).max() {
            Some(most) if last_slope * sign <= Decimal::ZERO => Extent::Limited(satang(most)),
            _ => Extent::Unlimited,
        };
        let max_profit = extreme(Decimal::ONE);
        let max_loss = extreme(Decimal::NEGATIVE_ONE);
        Ok(Self {
            break_evens,
            zero_ranges,
            profit_ranges,
            max_profit,
            max_loss,
            last_slope,
        })
    }
}
