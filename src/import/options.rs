//! What the person who imports a file may say about it.

use anyhow::Context;
use encoding_rs::Encoding;

use super::cell::plain;
use super::hashes::FirebaseParameters;

/// Messages name these by the command's flags.
#[derive(Default)]
pub(crate) struct Options {
    pub(crate) encoding: Option<&'static Encoding>,
    pub(crate) username_column: Option<String>,
    pub(crate) hash_column: Option<String>,
    pub(crate) ignored_columns: Vec<String>,
    /// Columns, each with a value that lets a user in.
    pub(crate) active: Vec<(String, String)>,
    pub(crate) firebase: Option<FirebaseParameters>,
    pub(crate) addresses_verified: bool,
    pub(crate) without_passwords: bool,
}

impl Options {
    /// Leaving out an object leaves out all that is in it.
    pub(super) fn ignores(&self, name: &str) -> bool {
        self.ignored_columns.iter().any(|ignored| keys(name).any(|key| key == plain(ignored)))
    }
}

/// The plain names of a column and of the objects around it.
pub(super) fn keys(name: &str) -> impl Iterator<Item = String> {
    name.match_indices('.').filter_map(|(at, _)| name.get(..at)).chain([name]).map(plain)
}

pub(crate) fn encoding(label: &str) -> anyhow::Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes()).context("use a name such as windows-1252 or shift_jis")
}

pub(crate) fn active_value(pair: &str) -> anyhow::Result<(String, String)> {
    let (column, value) = pair.split_once('=').context("write a column and a value, as in status=ok")?;
    Ok((column.to_owned(), value.trim().to_owned()))
}
