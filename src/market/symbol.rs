//! Symbols: `S50H27`, `S50H27C980`, `PTTH27X` and `PTTH27M27`.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::contract_table::{has_options, is_in_contract_table};
use crate::basics::text::plain_value;
use crate::basics::{
    CalcError, Cause, Decimal, Month, OptionKind, PositivePrice, Result, serde_as_text,
};

pub(crate) const SET50: &str = "S50";
const MONTH_LETTERS: &str = "FGHJKMNQUVXZ";
const ADJUSTMENT_LETTERS: [&str; 4] = ["", "X", "Y", "Z"];

/// Charting sites put the exchange before a symbol.
fn plain_code(typed: &str) -> Result<String> {
    let text = plain_value(typed)?;
    Ok(text
        .strip_prefix("TFEX:")
        .unwrap_or(&text)
        .trim_start()
        .to_owned())
}

/// The code of an index, commodity or stock: 1 to 6 letters or digits.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Underlying(String);

impl Underlying {
    pub(crate) fn set50() -> Self {
        Self(SET50.into())
    }

    /// Its code, in capitals.
    ///
    /// ```
    /// assert_eq!("set50".parse::<tfex_calc::Underlying>()?.code(), "S50");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn code(&self) -> &str {
        &self.0
    }

    pub(crate) fn is_gold(&self) -> bool {
        ["GF", "GF10", "GO", "MGO", "GD"].contains(&self.code())
    }

    pub(crate) fn is_stock(&self) -> bool {
        !is_in_contract_table(&self.0)
    }
}

impl FromStr for Underlying {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        let code = plain_code(typed)?;
        if !(1..=6).contains(&code.len()) || !code.bytes().all(|byte| byte.is_ascii_alphanumeric())
        {
            return Err(Cause::NotAnUnderlying.into());
        }
        // Read as a stock, the index's own name would silently get a stock's size.
        Ok(if code == "SET50" {
            Self::set50()
        } else {
            Self(code)
        })
    }
}

impl Display for Underlying {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

serde_as_text!(Underlying);

/// The end of a future's symbol, such as `H27` or `H27X`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Maturity {
    pub(crate) month: Month,
    pub(crate) adjustments: u8,
}

impl Maturity {
    /// Takes a maturity off the end of `text`. Charting sites write the year in full.
    fn split_off(text: &str) -> Option<(&str, Self)> {
        let adjustments = ADJUSTMENT_LETTERS
            .iter()
            .rposition(|letter| text.ends_with(letter))?;
        let text = text.strip_suffix(ADJUSTMENT_LETTERS[adjustments])?;
        let head = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let year = match &text[head.len()..] {
            year if year.len() == 2 => year,
            year if year.len() == 4 => year.strip_prefix("20")?,
            _ => return None,
        };
        let (rest, letter) = head.split_at_checked(head.len().checked_sub(1)?)?;
        let month = Month::new(
            2000 + year.parse::<i32>().ok()?,
            MONTH_LETTERS.find(letter)? as u8 + 1,
        );
        Some((
            rest,
            Self {
                month,
                adjustments: adjustments as u8,
            },
        ))
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        Self::split_off(text).and_then(|(rest, maturity)| rest.is_empty().then_some(maturity))
    }
}

impl Display for Maturity {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let number = usize::from(self.month.number());
        let suffix = ADJUSTMENT_LETTERS[usize::from(self.adjustments)];
        write!(
            out,
            "{}{:02}{suffix}",
            &MONTH_LETTERS[number - 1..number],
            self.month.year() % 100
        )
    }
}

/// One future or option.
///
/// ```
/// let series: tfex_calc::Series = " s50h27c980".parse()?;
/// assert_eq!(series.to_string(), "S50H27C980");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Series {
    pub(crate) underlying: Underlying,
    pub(crate) maturity: Maturity,
    pub(crate) option: Option<(OptionKind, Decimal)>,
}

impl Series {
    pub(crate) fn future(underlying: &Underlying, month: Month) -> Self {
        Self {
            underlying: underlying.clone(),
            maturity: Maturity {
                month,
                adjustments: 0,
            },
            option: None,
        }
    }

    pub(crate) fn set50_option(month: Month, kind: OptionKind, strike: Decimal) -> Self {
        Self {
            option: Some((kind, strike)),
            ..Self::future(&Underlying::set50(), month)
        }
    }

    fn checked(
        underlying: &str,
        maturity: Maturity,
        option: Option<(OptionKind, Decimal)>,
    ) -> Result<Self> {
        let underlying: Underlying = underlying.parse().map_err(|_| Cause::NotASymbol)?;
        if option.is_some() && !has_options(underlying.code()) {
            return Err(Cause::NoOptions.with(underlying));
        }
        if maturity.adjustments > 0 && !underlying.is_stock() {
            return Err(Cause::NotAStockFuture.into());
        }
        Ok(Self {
            underlying,
            maturity,
            option,
        })
    }

    /// What it is a contract on.
    ///
    /// ```
    /// assert_eq!("GF10G27".parse::<tfex_calc::Series>()?.underlying().code(), "GF10");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn underlying(&self) -> &Underlying {
        &self.underlying
    }

    /// The month in which it expires.
    ///
    /// ```
    /// assert_eq!("S50H27".parse::<tfex_calc::Series>()?.month().to_string(), "2027-03");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn month(&self) -> Month {
        self.maturity.month
    }

    /// Call or put, and `None` for a future.
    ///
    /// ```
    /// assert_eq!("S50H27P980".parse::<tfex_calc::Series>()?.kind(), Some(tfex_calc::OptionKind::Put));
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn kind(&self) -> Option<OptionKind> {
        self.option.map(|(kind, _)| kind)
    }

    /// An option's strike, and `None` for a future.
    ///
    /// ```
    /// assert_eq!("S50H27P980".parse::<tfex_calc::Series>()?.strike(), Some(980.into()));
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn strike(&self) -> Option<Decimal> {
        self.option.map(|(_, strike)| strike)
    }

    /// How many corporate actions it has been through.
    ///
    /// ```
    /// assert_eq!("PTTH27Y".parse::<tfex_calc::Series>()?.adjustments(), 2);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn adjustments(&self) -> u8 {
        self.maturity.adjustments
    }

    pub(crate) fn in_month(&self, month: Month) -> Self {
        Self {
            option: self.option,
            ..Self::future(&self.underlying, month)
        }
    }

    pub(crate) fn as_future(&self) -> Result<&Self> {
        if self.option.is_none() {
            Ok(self)
        } else {
            Err(Cause::NeedsFuture.at("symbol"))
        }
    }

    pub(crate) fn as_option(&self) -> Result<(OptionKind, Decimal)> {
        self.option.ok_or_else(|| Cause::NeedsOption.at("symbol"))
    }

    pub(crate) fn as_stock_future(&self) -> Result<&Self> {
        if self.underlying.is_stock() {
            Ok(self)
        } else {
            Err(Cause::NotAStockFuture.at("symbol"))
        }
    }

    pub(crate) fn of_underlying(&self, underlying: &Underlying) -> Result<&Self> {
        if self.underlying == *underlying {
            Ok(self)
        } else {
            Err(Cause::MixedUnderlyings.with(underlying).within("symbol"))
        }
    }

    /// The series that this one becomes after a corporate action.
    pub(crate) fn adjusted(&self) -> Result<Self> {
        let adjustments = self.maturity.adjustments + 1;
        if usize::from(adjustments) == ADJUSTMENT_LETTERS.len() {
            return Err(Cause::NoFourthAdjustment.at("symbol"));
        }
        Ok(Self {
            maturity: Maturity {
                adjustments,
                ..self.maturity
            },
            ..self.clone()
        })
    }
}

impl FromStr for Series {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        match typed.parse()? {
            Symbol { near, far: None } => Ok(near),
            _ => Err(Cause::NeedsSeries.into()),
        }
    }
}

impl Display for Series {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.underlying, self.maturity)?;
        match self.option {
            Some((OptionKind::Call, strike)) => write!(out, "C{strike}"),
            Some((OptionKind::Put, strike)) => write!(out, "P{strike}"),
            None => Ok(()),
        }
    }
}

serde_as_text!(Series);

/// A series, or a combination order of a near and a far future.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Symbol {
    pub(crate) near: Series,
    pub(crate) far: Option<Series>,
}

impl Symbol {
    /// The series, or the near one of a combination order.
    ///
    /// ```
    /// assert_eq!("PTTH27M27".parse::<tfex_calc::Symbol>()?.near().to_string(), "PTTH27");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn near(&self) -> &Series {
        &self.near
    }

    /// The far series of a combination order.
    ///
    /// ```
    /// assert_eq!("PTTH27".parse::<tfex_calc::Symbol>()?.far(), None);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn far(&self) -> Option<&Series> {
        self.far.as_ref()
    }

    /// The same months and strike, on another underlying.
    pub(crate) fn on(&self, underlying: &Underlying) -> Self {
        let moved = |series: &Series| Series {
            underlying: underlying.clone(),
            ..series.clone()
        };
        Self {
            near: moved(&self.near),
            far: self.far.as_ref().map(moved),
        }
    }
}

/// C and P are not month letters, so one of them before the last digits marks an option.
fn split_strike(text: &str) -> Option<(&str, OptionKind, &str)> {
    let head =
        text.trim_end_matches(|letter: char| letter.is_ascii_digit() || ".,".contains(letter));
    let strike = &text[head.len()..];
    let call = head
        .strip_suffix('C')
        .map(|future| (future, OptionKind::Call, strike));
    call.or_else(|| {
        head.strip_suffix('P')
            .map(|future| (future, OptionKind::Put, strike))
    })
}

impl From<Series> for Symbol {
    fn from(near: Series) -> Self {
        Self { near, far: None }
    }
}

impl FromStr for Symbol {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        let text = plain_code(typed)?.replace(' ', "");
        let (future, option) = match split_strike(&text) {
            Some((future, kind, strike)) => (
                future,
                Some((
                    kind,
                    *strike
                        .parse::<PositivePrice>()
                        .map_err(|_| Cause::NotASymbol)?,
                )),
            ),
            None => (text.as_str(), None),
        };
        // GF10 is an underlying, though it looks like G for January 2010.
        let split = |text| {
            Maturity::split_off(text)
                .filter(|(rest, _)| !rest.is_empty() && !is_in_contract_table(text))
        };
        let (rest, last) = split(future).ok_or(Cause::NotASymbol)?;
        match split(rest) {
            Some(_) if option.is_some() => Err(Cause::NotASymbol.into()),
            Some((_, first)) if first.month >= last.month => Err(Cause::ReversedCombination.into()),
            Some((underlying, first)) => Ok(Self {
                near: Series::checked(underlying, first, None)?,
                far: Some(Series::checked(underlying, last, None)?),
            }),
            None => Ok(Self {
                near: Series::checked(rest, last, option)?,
                far: None,
            }),
        }
    }
}

impl Display for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.near.fmt(out)?;
        self.far
            .as_ref()
            .map_or(Ok(()), |far| far.maturity.fmt(out))
    }
}

serde_as_text!(Symbol);
