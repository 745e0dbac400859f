//! The first reading of a file: which columns it has, and how full they are.

use std::collections::HashMap;

use anyhow::{bail, ensure};
use serde_json::Value;

use super::cell::{filled, flag, plain};
use super::fields::{Field, field};
use super::groups::Groups;
use super::hashes::holds_hash;
use super::moment::Moment;
use super::options::Options;
use super::record::{Record, shortened};
use super::status_names::meaning;
use super::table::MAX_COLUMNS;

/// Nested keys may be without number, so only this many names are remembered.
const REMEMBERED_NAMES: usize = 10_000;
/// In one user, nested ones included.
const MAX_FIELDS: usize = 5000;

pub(super) struct Column {
    /// As the file first spells it.
    pub(super) name: String,
    pub(super) key: String,
    /// How many users have a value in it.
    pub(super) filled: u64,
    pub(super) is_ever_true: bool,
    pub(super) has_hash: bool,
    pub(super) field: Option<(Field, usize)>,
    /// The user that last had it, counted from 1.
    seen_in: u64,
}

#[derive(Default)]
pub(super) struct Survey {
    pub(super) columns: Vec<Column>,
    pub(super) users: u64,
    /// The users that could be read at all.
    pub(super) readable: u64,
    pub(super) first_fault: Option<String>,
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
        for (name, value) in &record.fields {
            let index = self.learn(shortened(name), options)?;
            let Some(column) = index.and_then(|index| self.columns.get_mut(index)) else { continue };
            if std::mem::replace(&mut column.seen_in, self.users) == self.users {
                // A directory's attribute may have several values, of which the first counts.
                let is_list = || record.fields.iter().any(|(own, value)| own == name && value.is_array());
                if matches!(column.field, Some((Field::Login | Field::Hash, _))) && !is_list() {
                    bail!("line {}: {:?} and {:?} both fit; remove one", record.line, column.name, shortened(name));
                }
            } else if let Some(text) = filled(value) {
                column.filled += u64::from(record.fault.is_none());
                column.is_ever_true = column.is_ever_true
                    || flag(&text).unwrap_or_else(|| matches!(Moment::read(&text), Some(Moment::At { .. })));
                let may_have_hash = !column.has_hash && matches!(column.field, Some((Field::Hash, _)));
                column.has_hash |= may_have_hash && (text.starts_with("{\"") || holds_hash(&text));
            }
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
        let is_named = || options.active.iter().any(|(column, _)| plain(column) == key);
        let shown = match name.split_once('.') {
            Some((outer, _)) if field.is_none() && !is_named() && meaning(name).is_none() => outer,
            _ => name,
        };
        let index = *self.by_key.entry(plain(shown)).or_insert_with_key(|key| {
            let (name, key) = (shown.to_owned(), key.clone());
            self.columns.push(Column { name, key, filled: 0, is_ever_true: false, has_hash: false, field, seen_in: 0 });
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
