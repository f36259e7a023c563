//! Numbers that cannot hold a wrong value. The bounds also keep every product inside `Decimal`'s 28 digits.

use std::cmp::Ordering;
use std::fmt::{self, Display};
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize};

use super::number::Number;
use super::refusal::refusal;
use super::rounding::MAX_DECIMALS;
use super::{CalcError, Cause, Decimal, Result, dec, to_float, to_whole};

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    Any,
    NotZero,
    /// May be written with a percent sign.
    Fraction,
}

struct Bounds {
    min: Decimal,
    max: Decimal,
    rule: Rule,
}

impl Bounds {
    fn shown(&self, bound: Decimal) -> String {
        match self.rule {
            Rule::Fraction => super::as_percent(bound),
            _ => bound.to_string(),
        }
    }

    fn check<T: PartialOrd + Default>(&self, value: T, convert: fn(Decimal) -> T) -> Result<T> {
        let zero = T::default();
        let must_be_positive =
            self.min > Decimal::ZERO || (self.min.is_zero() && self.rule == Rule::NotZero);
        if must_be_positive && value <= zero {
            Err(Cause::NotPositive.into())
        } else if self.rule == Rule::NotZero && value == zero {
            Err(Cause::Zero.into())
        } else if self.min.is_zero() && value < zero {
            Err(Cause::Negative.into())
        } else if value < convert(self.min) {
            Err(Cause::TooSmall.with(self.shown(self.min)))
        } else if value > convert(self.max) {
            Err(Cause::TooLarge.with(self.shown(self.max)))
        } else {
            Ok(value)
        }
    }
}

/// What a bounded number is held as.
trait Held: Sized {
    fn from_number(number: &Number, bounds: &Bounds) -> Result<Self>;
    fn checked(self, bounds: &Bounds) -> Result<Self>;
    /// The same for equal numbers.
    fn hash_key(self) -> impl Hash;
}

impl Held for Decimal {
    fn from_number(number: &Number, bounds: &Bounds) -> Result<Self> {
        number
            .to_decimal(bounds.rule == Rule::Fraction)?
            .checked(bounds)
    }

    fn checked(self, bounds: &Bounds) -> Result<Self> {
        let value = bounds.check(self.normalize(), |bound| bound)?;
        if value.scale() > MAX_DECIMALS {
            Err(Cause::TooManyDecimals.with(MAX_DECIMALS))
        } else {
            Ok(value)
        }
    }

    fn hash_key(self) -> impl Hash {
        self
    }
}

impl Held for i64 {
    fn from_number(number: &Number, bounds: &Bounds) -> Result<Self> {
        let value = number.to_decimal(false)?;
        if value.fract().is_zero() {
            to_whole(value).checked(bounds)
        } else {
            Err(Cause::NotWhole.into())
        }
    }

    fn checked(self, bounds: &Bounds) -> Result<Self> {
        bounds.check(self, to_whole)
    }

    fn hash_key(self) -> impl Hash {
        self
    }
}

impl Held for f64 {
    fn from_number(number: &Number, bounds: &Bounds) -> Result<Self> {
        number
            .to_float(bounds.rule == Rule::Fraction)?
            .checked(bounds)
    }

    fn checked(self, bounds: &Bounds) -> Result<Self> {
        if self.is_nan() {
            Err(Cause::NotANumber.into())
        } else {
            bounds.check(self, to_float)
        }
    }

    fn hash_key(self) -> impl Hash {
        // Adding zero turns −0 into 0, which it equals.
        (self + 0.0).to_bits()
    }
}

macro_rules! bounded {
    ($($(#[doc = $doc:literal])* $name:ident($held:ty): $min:expr, $max:expr, $rule:ident, like $example:literal;)*) => {$(
        $(#[doc = $doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Serialize)]
        #[serde(transparent)]
        pub struct $name($held);

        impl $name {
            const BOUNDS: Bounds = Bounds { min: $min, max: $max, rule: Rule::$rule };

            /// Fails when the value is outside the type's bounds.
            ///
            /// ```
            #[doc = concat!("let number = tfex_calc::", stringify!($name), "::new(\"", $example, "\".parse()?)?;")]
            #[doc = concat!("assert_eq!(number.to_string(), \"", $example, "\");")]
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            pub fn new(value: $held) -> Result<Self> {
                value.checked(&Self::BOUNDS).map(Self)
            }

            /// The plain number, which `*` gives too.
            ///
            /// ```
            #[doc = concat!("let number: tfex_calc::", stringify!($name), " = \"", $example, "\".parse()?;")]
            /// assert_eq!(number.get(), *number);
            /// # Ok::<(), tfex_calc::CalcError>(())
            /// ```
            pub fn get(self) -> $held {
                self.0
            }

            // `Ord`'s next three methods would hide the plain number's, which `Deref` gives. These serve for both.

            /// The greater of the two. `other` is of this type or a plain number, and so is the result.
            ///
            /// ```
            #[doc = concat!("let number: tfex_calc::", stringify!($name), " = \"", $example, "\".parse()?;")]
            /// assert_eq!(number.max(number), number);
            /// assert_eq!(number.max(-*number), *number);
            /// # Ok::<(), tfex_calc::CalcError>(())
            /// ```
            pub fn max<T: From<Self> + PartialOrd>(self, other: T) -> T {
                let own = T::from(self);
                if other > own { other } else { own }
            }

            /// The lesser of the two. `other` is of this type or a plain number, and so is the result.
            ///
            /// ```
            #[doc = concat!("let number: tfex_calc::", stringify!($name), " = \"", $example, "\".parse()?;")]
            /// assert_eq!(number.min(-*number), -*number);
            /// # Ok::<(), tfex_calc::CalcError>(())
            /// ```
            pub fn min<T: From<Self> + PartialOrd>(self, other: T) -> T {
                let own = T::from(self);
                if other < own { other } else { own }
            }

            /// The nearest value from `least` to `most`, in their type. Panics when `least` is the greater.
            ///
            /// ```
            #[doc = concat!("let number: tfex_calc::", stringify!($name), " = \"", $example, "\".parse()?;")]
            /// assert_eq!(number.clamp(-*number, *number), *number);
            /// # Ok::<(), tfex_calc::CalcError>(())
            /// ```
            pub fn clamp<T: From<Self> + PartialOrd>(self, least: T, most: T) -> T {
                assert!(least <= most, "the range is reversed");
                let raised = self.max(least);
                if most < raised { most } else { raised }
            }
        }

        impl Eq for $name {}

        impl Ord for $name {
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.partial_cmp(&other.0).expect("a checked number is never NaN")
            }
        }

        impl PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl Hash for $name {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.0.hash_key().hash(state);
            }
        }

        impl Deref for $name {
            type Target = $held;

            fn deref(&self) -> &$held {
                &self.0
            }
        }

        impl TryFrom<$held> for $name {
            type Error = CalcError;

            fn try_from(value: $held) -> Result<Self> {
                Self::new(value)
            }
        }

        impl From<$name> for $held {
            fn from(number: $name) -> Self {
                number.0
            }
        }

        impl Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(out)
            }
        }

        impl FromStr for $name {
            type Err = CalcError;

            /// Reads the number as the forms do.
            fn from_str(typed: &str) -> Result<Self> {
                Held::from_number(&Number::Text(typed.to_owned()), &Self::BOUNDS).map(Self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                Held::from_number(&Number::deserialize(deserializer)?, &Self::BOUNDS).map(Self).map_err(refusal)
            }
        }
    )*};
}

const BILLION: Decimal = dec!(1_000_000_000);
const QUADRILLION: Decimal = dec!(1_000_000_000_000_000);
const TEN_MILLION: Decimal = dec!(10_000_000);

bounded! {
    /// A premium, fee or other price, from 0 to a billion.
    ///
    /// ```
    /// let price: tfex_calc::Price = "฿๑,๒๕๐.๕๐".parse()?;
    /// assert_eq!(price.to_string(), "1250.5");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    Price(Decimal): Decimal::ZERO, BILLION, Any, like "0.5";
    /// A strike, spot or tick: more than 0, up to a billion.
    PositivePrice(Decimal): Decimal::ZERO, BILLION, NotZero, like "0.5";
    /// A difference of prices, within a billion either way.
    SignedPrice(Decimal): dec!(-1_000_000_000), BILLION, Any, like "0.5";
    /// A balance, within 10¹⁵ either way.
    Money(Decimal): dec!(-1_000_000_000_000_000), QUADRILLION, Any, like "0.5";
    /// A sum of money or a volume, from 0 to 10¹⁵.
    Amount(Decimal): Decimal::ZERO, QUADRILLION, Any, like "0.5";
    /// A price in rials: more than 0, up to 10¹⁵.
    Rials(Decimal): Decimal::ZERO, QUADRILLION, NotZero, like "0.5";
    /// Baht per 1.00 of price, from 1 to ten million.
    Multiplier(Decimal): Decimal::ONE, TEN_MILLION, Any, like "200";
    /// A yearly rate, from -50% to 100%.
    Rate(Decimal): dec!(-0.5), Decimal::ONE, Fraction, like "0.01";
    /// A part of a whole, from 0 to 100%.
    Share(Decimal): Decimal::ZERO, Decimal::ONE, Fraction, like "0.01";
    /// Commission as a part of the value traded, from 0 to 10%.
    FeeRate(Decimal): Decimal::ZERO, dec!(0.1), Fraction, like "0.01";
    /// An option's delta, from -1 to 1.
    Delta(Decimal): Decimal::NEGATIVE_ONE, Decimal::ONE, Any, like "0.5";
    /// How many times as far as the index a portfolio moves: more than 0, up to 10.
    Beta(Decimal): Decimal::ZERO, Decimal::TEN, NotZero, like "0.5";
    /// A profit as a share of what is at risk, from 0 to 10,000%.
    ReturnRate(Decimal): Decimal::ZERO, Decimal::ONE_HUNDRED, Fraction, like "0.25";
    /// A change of price as a part of it, from -100% to 1,000%.
    PriceChange(Decimal): Decimal::NEGATIVE_ONE, Decimal::TEN, Fraction, like "0.01";
    /// How many times today's margin: more than 0, up to 100.
    MarginFactor(Decimal): Decimal::ZERO, Decimal::ONE_HUNDRED, NotZero, like "1.5";
    /// From 1 to ten million.
    Count(i64): Decimal::ONE, TEN_MILLION, Any, like "5";
    /// From 0 to ten million.
    Tally(i64): Decimal::ZERO, TEN_MILLION, Any, like "5";
    /// Contracts held, negative when short: not 0, and within ten million.
    Quantity(i64): dec!(-10_000_000), TEN_MILLION, NotZero, like "5";
    /// Calendar days, from 0 to ten years.
    Days(i64): Decimal::ZERO, dec!(3660), Any, like "5";
    /// A model's spot or strike, from a millionth to a billion.
    ModelLevel(f64): dec!(0.000001), BILLION, Any, like "0.5";
    /// A model's option price, from 0 to a billion.
    ModelPrice(f64): Decimal::ZERO, BILLION, Any, like "0.5";
    /// A model's continuous yearly rate, from -50% to 100%.
    ModelRate(f64): dec!(-0.5), Decimal::ONE, Fraction, like "0.01";
    /// Yearly volatility, from 0 to 1,000%.
    Volatility(f64): Decimal::ZERO, Decimal::TEN, Fraction, like "0.01";
    /// A change in volatility, within 100 points either way.
    VolatilityShift(f64): Decimal::NEGATIVE_ONE, Decimal::ONE, Fraction, like "0.01";
    /// A model's time in years, from 0 to 100.
    Years(f64): Decimal::ZERO, Decimal::ONE_HUNDRED, Any, like "0.5";
    /// A model's time in days, which need not be whole, from 0 to 36,500.
    ModelDays(f64): Decimal::ZERO, dec!(36500), Any, like "0.5";
}

impl Count {
    pub(crate) fn most() -> i64 {
        to_whole(Self::BOUNDS.max)
    }
}

impl ModelLevel {
    pub(crate) fn range() -> (f64, f64) {
        (to_float(Self::BOUNDS.min), to_float(Self::BOUNDS.max))
    }
}

impl Volatility {
    pub(crate) fn range() -> (f64, f64) {
        (to_float(Self::BOUNDS.min), to_float(Self::BOUNDS.max))
    }
}

/// The value of an optional number, or zero.
pub(crate) fn or_zero<T: Deref<Target: Copy + Default>>(number: Option<T>) -> T::Target {
    number.as_deref().copied().unwrap_or_default()
}

/// The value of an optional number.
pub(crate) fn value_of<T: Deref<Target: Copy>>(number: Option<T>) -> Option<T::Target> {
    number.as_deref().copied()
}

/// The value of a field that this request cannot do without.
pub(crate) fn required<T>(value: Option<T>, field: &str) -> Result<T> {
    value.ok_or_else(|| Cause::Required.at(field))
}
