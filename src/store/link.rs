//! The address of a calculation: `#/payoff?lang=th&v=3&legs.0.price=28&check=…`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::inputs::{Inputs, MOST_INPUTS};
use super::origin_lists::write_origins;
use super::version::{VERSION, check_version, migrate};
use crate::basics::text::is_digits;
use crate::basics::{CalcError, Cause, Result};

/// Browsers take at least twice this.
pub(crate) const LONGEST_LINK: usize = 500_000;
/// In bytes. It holds the largest table, and Firefox takes a history entry of 8 million characters.
const LONGEST_KEPT: usize = 7_000_000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Link {
    pub(crate) calculator: String,
    pub(crate) lang: String,
    pub(crate) theme: String,
    /// One calculator without the navigation, for an iframe.
    pub(crate) is_embedded: bool,
    pub(crate) inputs: Inputs,
}

/// Chat apps end a link at a bracket, so a row's index is written between dots.
fn path_from_key(key: &str) -> String {
    let mut path = String::new();
    for step in key.split('.') {
        path.extend(if is_digits(step) {
            ["[", step, "]"]
        } else {
            [if path.is_empty() { "" } else { "." }, step, ""]
        });
    }
    path
}

/// It shows a link that was cut short or altered on its way.
fn checksum(inputs: &Inputs) -> String {
    fingerprint(
        inputs
            .iter()
            .flat_map(|(path, text)| [path, "=", text, "&"]),
    )
}

/// FNV-1a over some texts. Links and settings hold it, so it can never change.
pub(crate) fn fingerprint<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hash: u32 = 0x811C_9DC5;
    for byte in texts.into_iter().flat_map(str::bytes) {
        hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    }
    format!("{hash:08x}")
}

impl Link {
    /// Reads all that it can, and says what was wrong. A link written by hand has neither `v` nor `check`.
    pub(crate) fn read(hash: &str) -> (Self, Option<CalcError>) {
        Self::read_within(hash, LONGEST_LINK)
    }

    /// The inputs that [`write_kept`](Self::write_kept) wrote.
    pub(crate) fn read_kept(text: &str) -> Inputs {
        Self::read_within(text, LONGEST_KEPT).0.inputs
    }

    fn read_within(hash: &str, longest: usize) -> (Self, Option<CalcError>) {
        let (route, query) = hash.split_once('?').unwrap_or((hash, ""));
        let mut link = Self {
            calculator: route.trim_matches(['#', '/']).to_owned(),
            ..Self::default()
        };
        if hash.len() > longest {
            return (link, Some(Cause::TooLong.with(longest)));
        }
        let mut version = None;
        let mut check = None;
        let mut is_whole = true;
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let decoded = pair
                .split_once('=')
                .map(|(key, text)| [key, text].map(|part| percent_decode_str(part).decode_utf8()));
            let Some([Ok(key), Ok(text)]) = decoded else {
                is_whole = false;
                continue;
            };
            match &*key {
                "lang" => link.lang = text.into(),
                "theme" => link.theme = text.into(),
                "embed" => link.is_embedded = text == "1",
                "v" => version = Some(text.parse().ok()),
                "check" => check = Some(text.into_owned()),
                _ if key.starts_with('.') => is_whole = false,
                _ => is_whole &= link.inputs.accept(&path_from_key(&key), &text).is_ok(),
            }
        }
        let is_intact = is_whole
            && ((version.is_none() && check.is_none()) || check == Some(checksum(&link.inputs)));
        let fault = match check_version(version.unwrap_or(Some(VERSION))) {
            Ok(version) => {
                migrate(version, &link.calculator, &mut link.inputs);
                (!is_intact).then(|| Cause::Damaged.into())
            }
            Err(fault) => Some(fault),
        };
        (link, fault)
    }

    /// Fails when the inputs are too long for an address.
    pub(crate) fn write(&self) -> Result<String> {
        self.write_within(LONGEST_LINK, |text| {
            utf8_percent_encode(text, ESCAPED).to_string()
        })
    }

    /// For the history entry's state, which is no address. There a Thai letter need not become nine characters.
    pub(crate) fn write_kept(&self) -> Result<String> {
        self.write_within(LONGEST_KEPT, |text| {
            text.replace('%', "%25").replace('&', "%26")
        })
    }

    /// Fails on more than could be read back.
    fn write_within(&self, longest: usize, escape: fn(&str) -> String) -> Result<String> {
        let inputs = write_origins(&self.inputs);
        if inputs.iter().count() > MOST_INPUTS {
            return Err(Cause::TooMany.with(MOST_INPUTS));
        }
        let too_long = || Cause::TooLong.with(longest);
        let mut hash = format!("#/{}?lang={}", self.calculator, self.lang);
        if !self.theme.is_empty() {
            hash.extend(["&theme=", &self.theme]);
        }
        if self.is_embedded {
            hash.push_str("&embed=1");
        }
        if !inputs.is_empty() {
            hash += &format!("&v={VERSION}");
            for (path, text) in inputs.iter() {
                if text.len() > longest {
                    return Err(too_long());
                }
                hash.extend(["&", &path.replace('[', ".").replace(']', ""), "="]);
                hash += &escape(text);
            }
            hash.extend(["&check=", &checksum(&inputs)]);
        }
        if hash.len() > longest {
            Err(too_long())
        } else {
            Ok(hash)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Link {
        let inputs = Inputs::of(&[
            ("legs[0].price", &"๒๘.๕"),
            ("rate", &"1.25%"),
            ("text", &"a\t<b>&c=d+e\n"),
        ]);
        Link {
            calculator: "payoff".into(),
            lang: "th".into(),
            inputs,
            ..Link::default()
        }
    }

    fn cause(hash: &str) -> Option<Cause> {
        Link::read(hash).1.map(|fault| fault.cause())
    }

    #[test]
    fn a_link_survives_writing_and_reading() {
        assert_eq!(Link::read(&sample().write().unwrap()), (sample(), None));
    }

    #[test]
    fn the_largest_table_is_too_long_for_a_link_but_is_kept() {
        let mut link = sample();
        link.inputs
            .set("table", &"ก".repeat(crate::import::MAX_BYTES / 3));
        link.inputs.set("escapes", "%41 %26 &v=9 ?#");
        assert_eq!(link.write(), Err(Cause::TooLong.with(LONGEST_LINK)));
        assert!(Link::read_kept(&link.write_kept().unwrap()) == link.inputs);
    }

    #[test]
    fn what_an_earlier_release_kept_as_a_link_is_read() {
        assert_eq!(Link::read_kept(&sample().write().unwrap()), sample().inputs);
    }

    #[test]
    fn more_inputs_than_could_be_read_back_are_not_written() {
        let mut link = sample();
        for number in 0..MOST_INPUTS {
            link.inputs.set(&format!("trades.t{number:06}"), "1");
        }
        let too_many = Err(Cause::TooMany.with(MOST_INPUTS));
        assert_eq!(
            [link.write(), link.write_kept()],
            [too_many.clone(), too_many]
        );
    }

    #[test]
    fn a_link_cut_anywhere_in_its_inputs_is_damaged() {
        let hash = sample().write().unwrap();
        for end in hash.find("&v=").unwrap() + 2..hash.len() {
            assert_eq!(
                cause(&hash[..end]),
                Some(Cause::Damaged),
                "{}",
                &hash[..end]
            );
        }
    }

    #[test]
    fn faults_are_told_apart() {
        let hash = sample().write().unwrap();
        assert_eq!(cause(&hash.replace("1.25", "1.26")), Some(Cause::Damaged));
        assert_eq!(
            cause(&hash.replace("v=3", "v=4")),
            Some(Cause::NewerVersion)
        );
        assert_eq!(cause("#/payoff?.v=1"), Some(Cause::Damaged));
        assert_eq!(cause("#/moneyness?spot=900&strike=880"), None);
        assert_eq!(
            cause(&format!("#/margin?text={}", "x".repeat(LONGEST_LINK))),
            Some(Cause::TooLong)
        );
    }
}
