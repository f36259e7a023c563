//! What the page or element round the calculator says about it.

use serde::{Deserialize, Deserializer};

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Place {
    Site,
    File,
    /// Has no address or storage of its own.
    Element,
}

/// Described in `www/tfex-calc.d.ts`. What is not given is empty.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub place: Place,
    pub width: u32,
    pub browser_lang: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub address: String,
    #[serde(default)]
    pub kept: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub calculator: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub lang: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub theme: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub inputs: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub config: String,
}

/// An attribute that is not set is null.
fn trimmed<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let text = Option::<String>::deserialize(deserializer)?;
    Ok(text.unwrap_or_default().trim().to_owned())
}
