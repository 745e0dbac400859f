//! `ui_locales`, which the broker only hands on to its pages.

use super::Parameters;

/// The languages that the login pages speak.
pub(crate) const LANGUAGES: [&str; 5] = ["en", "de", "fr", "es", "ja"];
const MAX_TAGS: usize = 10;
const MAX_TAG_BYTES: usize = 35;

/// `&lang=…` for the fragment of a page's address, or nothing. What is not shaped like a language tag is ignored.
pub(super) fn fragment_field(given: &Parameters) -> String {
    let words = given.words("ui_locales").unwrap_or_default();
    let tags: Vec<_> = words.into_iter().filter(|word| is_tag(word)).take(MAX_TAGS).collect();
    if tags.is_empty() { String::new() } else { format!("&lang={}", tags.join("%20")) }
}

fn is_tag(word: &str) -> bool {
    let is_part = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|c| c.is_ascii_alphanumeric());
    let is_language = |part: &str| (2..=3).contains(&part.len()) && part.bytes().all(|c| c.is_ascii_alphabetic());
    let mut parts = word.split('-');
    word.len() <= MAX_TAG_BYTES && parts.next().is_some_and(is_language) && parts.all(is_part)
}
