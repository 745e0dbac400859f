//! Codes that people read off a screen or a sheet, and type or paste.

use unicode_normalization::UnicodeNormalization;

/// A code's letters and digits, in whatever width they were typed. Spaces, dashes and invisible characters go.
pub(crate) fn symbols(typed: &str) -> impl Iterator<Item = char> {
    typed.nfkc().filter(char::is_ascii_alphanumeric)
}
