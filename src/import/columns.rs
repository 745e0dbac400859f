//! The first reading of a file: which columns it has, and how full they are.

use std::collections::HashMap;

use anyhow::{bail, ensure};
use serde_json::Value;
use uuid::Uuid;

use super::cell::{filled, flag, is_same, items, plain};
use super::fields::{Field, field};
use super::groups::Groups;
use super::hashes::{SHORTEST_HASH, holds_hash};
use super::moment::Moment;
use super::options::Options;
use super::record::{MAX_FIELDS, Record, shortened};
use super::status_names::{is_of_roles, meaning, mentions_ban};
use super::table::MAX_COLUMNS;
use crate::protocol::password::parse_imported;

/// Nested keys may be without number, so only this many names are remembered.
const REMEMBERED_NAMES: usize = 10_000;

#[derive(Default)]
pub(super) struct Column {
    /// As the file first spells it.
    pub(super) name: String,
    pub(super) key: String,
    /// How many users have a value in it.
    pub(super) filled: u64,
    /// How many of those values are UUIDs, which nobody types.
    pub(super) uuids: u64,
    pub(super) is_ever_true: bool,
    pub(super) is_ever_false: bool,
    pub(super) mentions_ban: bool,
    /// The values that the options call active, and whether any user has one.
    pub(super) listed: Vec<String>,
    pub(super) has_listed: bool,
    pub(super) has_hash: bool,
    pub(super) field: Option<(Field, usize)>,
    /// The user that last had it, counted from 1.
    seen_in: u64,
}

impl Column {
    fn count(&mut self, text: &str, is_readable: bool) {
        self.filled += u64::from(is_readable);
        self.uuids += u64::from(is_readable && text.len() == 36 && Uuid::try_parse(text).is_ok());
        let flag = flag(text);
        self.is_ever_false |= flag == Some(false);
        self.is_ever_true =
            self.is_ever_true || flag.unwrap_or_else(|| matches!(Moment::read(text), Some(Moment::At { .. })));
        self.has_listed = self.has_listed || self.listed.iter().any(|value| is_same(value, text));
        let may_have_hash = !self.has_hash && matches!(self.field, Some((Field::Hash, _)));
        self.has_hash |= may_have_hash && (text.starts_with("{\"") || holds_hash(text));
    }
}

#[derive(Default)]
pub(super) struct Survey {
    pub(super) columns: Vec<Column>,
    pub(super) users: u64,
    /// The users that could be read at all.
    pub(super) readable: u64,
    pub(super) first_fault: Option<String>,
    /// The first column with a hash that is not read, for a user who has no other, and that user's line.
    pub(super) stray_hash: Option<(String, u64)>,
    pub(super) groups: Groups,
    pub(super) locks_last: bool,
    by_name: HashMap<String, Option<usize>>,
    by_key: HashMap<String, usize>,
}

impl Survey {
    pub(super) fn add(&mut self, record: &Record, options: &Options) -> anyhow::Result<()> {
        if !record.is_user {
            let is_timed = record.text("pwdLockoutDuration").is_some_and(|seconds| seconds != "0");
            self.locks_last |= record.text("pwdLockout").and_then(flag) == Some(true) && !is_timed;
            return self.groups.learn(record);
        }
        ensure!(record.fields.len() <= MAX_FIELDS, "line {}: the user has more than {MAX_FIELDS} fields", record.line);
        self.users += 1;
        self.readable += u64::from(record.fault.is_none());
        if let Some(cause) = &record.fault {
            self.first_fault.get_or_insert_with(|| format!("line {}: {cause}", record.line));
        }
        let mut has_password = false;
        for (name, value) in &record.fields {
            let index = self.learn(shortened(name), options)?;
            let Some(column) = index.and_then(|index| self.columns.get_mut(index)) else { continue };
            if std::mem::replace(&mut column.seen_in, self.users) == self.users {
                // A directory's attribute may have several values, of which the first counts.
                let is_list =
                    || value.is_array() || record.fields.iter().any(|(own, value)| own == name && value.is_array());
                if matches!(column.field, Some((Field::Login | Field::Hash, _))) && !is_list() {
                    bail!("line {}: {:?} and {:?} both fit; remove one", record.line, column.name, shortened(name));
                }
            } else if let Some(text) = filled(value) {
                column.count(&text, record.fault.is_none());
                has_password |= text.len() >= SHORTEST_HASH && matches!(column.field, Some((Field::Hash, _)));
            }
            let mut texts = items(value).iter().filter_map(Value::as_str);
            column.mentions_ban = column.mentions_ban || (column.field.is_none() && texts.any(mentions_ban));
        }
        if !has_password && record.fault.is_none() && self.stray_hash.is_none() {
            let is_hash = |text: &str| text.len() >= SHORTEST_HASH && parse_imported(text).is_ok();
            let mut hashes = record.fields.iter().filter(|(_, value)| value.as_str().is_some_and(is_hash));
            let is_unread = |key: &str| field(key, options).is_none() && !key.contains("token");
            let stray = hashes.find(|(name, _)| is_unread(&plain(name)) && !options.ignores(name));
            self.stray_hash = stray.map(|(name, _)| (shortened(name).to_owned(), record.line));
        }
        Ok(())
    }

    /// The index of a column. What is nested is a column only if it may mean something.
    fn learn(&mut self, name: &str, options: &Options) -> anyhow::Result<Option<usize>> {
        if let Some(known) = self.by_name.get(name) {
            return Ok(*known);
        }
        let key = plain(name);
        let field = field(&key, options);
        let listed = options.active.iter().filter(|(column, _)| plain(column) == key);
        let listed: Vec<_> = listed.map(|(_, value)| value.clone()).collect();
        let is_named = || !listed.is_empty() || options.ignored_columns.iter().any(|column| plain(column) == key);
        let shown = match name.split_once('.') {
            Some((outer, _)) if field.is_none() && !is_named() && !is_of_roles(&key) && meaning(name).is_none() => {
                outer
            }
            _ => name,
        };
        let index = *self.by_key.entry(plain(shown)).or_insert_with_key(|key| {
            self.columns.push(Column { name: shown.to_owned(), key: key.clone(), field, listed, ..Column::default() });
            self.columns.len() - 1
        });
        ensure!(self.columns.len() <= MAX_COLUMNS, "it has more than {MAX_COLUMNS} columns");
        let index = (shown == name).then_some(index);
        if self.by_name.len() < REMEMBERED_NAMES {
            self.by_name.insert(name.to_owned(), index);
        }
        Ok(index)
    }

    pub(super) fn find(&self, key: &str) -> Option<usize> {
        self.by_key.get(key).copied()
    }

    pub(super) fn cells<'a>(&self, record: &'a Record) -> Cells<'a> {
        let index = |name| self.by_name.get(name).copied().unwrap_or_else(|| self.find(&plain(name)));
        Cells(record.fields.iter().filter_map(|(name, value)| Some((index(shortened(name))?, value))).collect())
    }
}

/// One user's values, each with the index of its column.
pub(super) struct Cells<'a>(Vec<(usize, &'a Value)>);

impl<'a> Cells<'a> {
    pub(super) fn all(&self, column: usize) -> impl Iterator<Item = &'a Value> {
        self.0.iter().filter(move |(own, _)| *own == column).map(|(_, value)| *value)
    }

    /// The first value that any of these columns has.
    pub(super) fn first(&self, columns: &[usize]) -> Option<&'a Value> {
        columns.iter().flat_map(|column| self.all(*column)).find(|value| filled(value).is_some())
    }

    pub(super) fn text(&self, columns: &[usize]) -> Option<String> {
        self.first(columns).and_then(filled).map(String::from)
    }
}
