//! What a cell says, however its system spells it.

use std::borrow::Cow;

use serde_json::Value;

/// Trimmed. A list gives its first item, as directories and Keycloak wrap every value in one.
pub(super) fn text(value: &Value) -> Cow<'_, str> {
    match value {
        Value::Null => "".into(),
        Value::String(text) => text.trim().into(),
        Value::Array(items) => items.first().map(text).unwrap_or_default(),
        other => other.to_string().into(),
    }
}

/// A database's mark for no value.
pub(super) fn is_null(text: &str) -> bool {
    matches!(text, "NULL" | "\\N")
}

/// The text, unless there is none.
pub(super) fn filled(value: &Value) -> Option<Cow<'_, str>> {
    Some(text(value)).filter(|text| !text.is_empty() && !is_null(text))
}

pub(super) fn flag(text: &str) -> Option<bool> {
    let among = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(text));
    match (among("true t yes y on 1 1.0 0x01"), among("false f no n off 0 0.0 0x00")) {
        (false, false) => None,
        (is_true, _) => Some(is_true),
    }
}

/// Whatever the case, and however a flag is spelt.
pub(super) fn is_same(a: &str, b: &str) -> bool {
    a.to_lowercase() == b.to_lowercase() || flag(a).is_some_and(|a| flag(b) == Some(a))
}

/// A list's items, or else the value itself.
pub(super) fn items(value: &Value) -> &[Value] {
    value.as_array().filter(|items| !items.is_empty()).map_or(std::slice::from_ref(value), Vec::as_slice)
}

/// A name or a word without its case, spaces and punctuation.
pub(super) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
