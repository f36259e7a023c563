//! Carries a [`CalcError`] through serde.

use std::fmt::{self, Display};
use std::str::FromStr;

use serde::{Deserialize, Deserializer, de};

use super::CalcError;

/// Serde passes a failure on only as something to display. With `{:#}` this shows the cause, the detail and the field
/// apart, for `wire` to take back. Any other deserializer gets the usual message.
struct Refusal(CalcError);

impl Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self(error) = self;
        if out.alternate() {
            write!(
                out,
                "{}\t{}\t{}",
                error.code(),
                error.detail(),
                error.field()
            )
        } else {
            error.fmt(out)
        }
    }
}

/// A refusal, as the error of any deserializer.
pub(crate) fn refusal<E: de::Error>(error: CalcError) -> E {
    E::custom(Refusal(error))
}

pub(crate) fn deserialize_text<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: FromStr<Err = CalcError>,
    D: Deserializer<'de>,
{
    String::deserialize(deserializer)?.parse().map_err(refusal)
}

/// Reads and writes a type as the text of its `FromStr` and `Display`.
macro_rules! serde_as_text {
    ($type:ty) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(
                &self,
                serializer: S,
            ) -> std::result::Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(
                deserializer: D,
            ) -> std::result::Result<Self, D::Error> {
                $crate::basics::refusal::deserialize_text(deserializer)
            }
        }
    };
}
pub(crate) use serde_as_text;
