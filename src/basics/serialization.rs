//! What the core's types need of serde, whatever the format.

use rust_decimal::Decimal;
use serde::{Serialize, Serializer};

/// Gives an enum its serde name as `code()` and as `Display`. The arguments are the example in its documentation.
macro_rules! with_code {
    ($type:ident::$variant:ident, $code:literal) => {
        impl $type {
            /// Its stable name, as in JSON.
            ///
            /// ```
            #[doc = concat!("assert_eq!(tfex_calc::", stringify!($type), "::", stringify!($variant), ".code(), \"", $code, "\");")]
            /// ```
            pub fn code(self) -> &'static str {
                serde_variant::to_variant_name(&self).expect("the enum has only unit variants")
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                out.pad(self.code())
            }
        }
    };
}
pub(crate) use with_code;

/// Decimals, alone or in a container.
pub(crate) trait Decimals: Serialize {
    fn without_trailing_zeros(&self) -> Self;
}

impl Decimals for Decimal {
    fn without_trailing_zeros(&self) -> Self {
        self.normalize()
    }
}

impl<T: Decimals> Decimals for Option<T> {
    fn without_trailing_zeros(&self) -> Self {
        self.as_ref().map(T::without_trailing_zeros)
    }
}

impl<T: Decimals> Decimals for Vec<T> {
    fn without_trailing_zeros(&self) -> Self {
        self.iter().map(T::without_trailing_zeros).collect()
    }
}

/// A range, whose end writes itself without them.
impl<T: Serialize + Clone> Decimals for (Decimal, T) {
    fn without_trailing_zeros(&self) -> Self {
        (self.0.normalize(), self.1.clone())
    }
}

/// Writes 7598.00 as "7598", so that equal amounts are equal text however they were reached.
pub(crate) fn normalized<S: Serializer>(
    decimals: &impl Decimals,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    decimals.without_trailing_zeros().serialize(serializer)
}

/// A template with its details in place of `{0}`, `{1}` and so on, which it has in that order.
pub(super) fn filled(template: &str, details: &[String]) -> String {
    let mut texts = around_details(template);
    let first = texts.next().unwrap_or_default().to_owned();
    let details = details
        .iter()
        .map(String::as_str)
        .chain(std::iter::repeat(""));
    texts
        .zip(details)
        .fold(first, |message, (text, detail)| message + detail + text)
}

fn around_details(template: &str) -> impl Iterator<Item = &str> {
    let mut texts = template.split('{');
    texts
        .next()
        .into_iter()
        .chain(texts.map(|text| text.split_once('}').map_or(text, |(_, after)| after)))
}

/// The details that [`filled`] made `message` from.
pub(super) fn details_in(message: &str, template: &str) -> Vec<String> {
    let texts: Vec<&str> = around_details(template).collect();
    let [first, between @ .., last] = &texts[..] else {
        return Vec::new();
    };
    let mut rest = message
        .strip_prefix(first)
        .and_then(|rest| rest.strip_suffix(last))
        .unwrap_or_default();
    let mut details = Vec::new();
    for text in between {
        let (detail, after) = rest.split_once(text).unwrap_or((rest, ""));
        details.push(detail.to_owned());
        rest = after;
    }
    details.push(rest.to_owned());
    details
}
