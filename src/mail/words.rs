//! The languages of mail, each with its catalogue in `words/`.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Language {
    #[default]
    En,
    De,
    Fr,
    Es,
    Ja,
}

type Catalogue = HashMap<String, String>;

impl Language {
    /// The language of a tag such as `de-AT`, or English if mail has none like it.
    pub(crate) fn nearest(tag: &str) -> Self {
        tag.trim().split(['-', '_']).next().and_then(|name| name.parse().ok()).unwrap_or_default()
    }

    pub(crate) fn as_str(self) -> &'static str {
        self.into()
    }

    pub(super) fn catalogue(self) -> &'static Catalogue {
        macro_rules! read {
            ($file:literal) => {{
                static WORDS: LazyLock<Catalogue> =
                    LazyLock::new(|| serde_json::from_str(include_str!($file)).unwrap_or_default());
                &WORDS
            }};
        }
        match self {
            Self::En => read!("words/en.json"),
            Self::De => read!("words/de.json"),
            Self::Fr => read!("words/fr.json"),
            Self::Es => read!("words/es.json"),
            Self::Ja => read!("words/ja.json"),
        }
    }
}

/// The text with each `{name}` replaced by its value. A value is never searched for further names.
pub(super) fn fill(text: &str, values: &[(&str, &str)]) -> String {
    let mut parts = text.split('{');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |filled, part| {
        let (name, rest) = part.split_once('}').unwrap_or(("", part));
        let value = values.iter().find(|(known, _)| *known == name).map_or("", |(_, value)| value);
        filled + value + rest
    })
}
