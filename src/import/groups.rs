//! A user's groups: from the user's own field, and from the records of groups that name their members.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use anyhow::ensure;
use serde_json::Value;

use super::cell::{filled, text};
use super::record::Record;

const MAX_GROUPS: usize = 50_000;
const MAX_MEMBERSHIPS: usize = 1_000_000;
/// More than an account takes, so that the broker remarks on it.
const MAX_OF_ONE: usize = 128;
/// Longer than any name that an account takes.
const MAX_NAME_CHARACTERS: usize = 201;

#[derive(Default)]
pub(super) struct Groups {
    names: Vec<String>,
    /// Django's users name their groups by number.
    by_number: HashMap<u64, usize>,
    /// A keyed hash of a member's DN or uid, with the index of a group's name. Sorted, once all are learnt.
    members: Vec<(u64, usize)>,
    hasher: RandomState,
}

impl Groups {
    /// Takes note of a record that is no user.
    pub(super) fn learn(&mut self, record: &Record) -> anyhow::Result<()> {
        let (index, before) = (self.names.len(), self.members.len());
        let members = ["member", "uniqueMember", "memberUid"].into_iter().flat_map(|name| record.all(name));
        let members: Vec<_> = members.map(|member| (self.key(&text(member)), index)).collect();
        self.members.extend(members);
        let number = record.all("pk").find_map(Value::as_u64).filter(|_| record.text("model") == Some("auth.group"));
        self.by_number.extend(number.map(|number| (number, index)));
        if number.is_some() || self.members.len() > before {
            let name = record.text("cn").or(record.text("name")).unwrap_or_default();
            self.names.push(name.chars().take(MAX_NAME_CHARACTERS).collect());
        }
        let is_within = self.names.len() <= MAX_GROUPS && self.members.len() <= MAX_MEMBERSHIPS;
        ensure!(is_within, "it has more than {MAX_GROUPS} groups or {MAX_MEMBERSHIPS} memberships; split it");
        Ok(())
    }

    pub(super) fn settle(&mut self) {
        self.members.sort_unstable();
        self.members.dedup();
    }

    pub(super) fn has_members(&self) -> bool {
        !self.members.is_empty()
    }

    fn key(&self, member: &str) -> u64 {
        self.hasher.hash_one(member.to_lowercase().replace(", ", ","))
    }

    pub(super) fn of<'a>(&self, member: Option<&Record>, cells: impl Iterator<Item = &'a Value>) -> Vec<String> {
        let mut names = Vec::new();
        cells.for_each(|cell| self.read(cell, true, &mut names));
        for key in ["dn", "uid"].into_iter().filter_map(|name| member?.text(name)).map(|name| self.key(name)) {
            let from = self.members.partition_point(|(member, _)| *member < key);
            let own = self.members.iter().skip(from).take_while(|(member, _)| *member == key).take(MAX_OF_ONE);
            names.extend(own.filter_map(|(_, index)| self.names.get(*index).cloned()));
        }
        names
    }

    /// A `may_list` text may have several names, as a cell of CSV does.
    fn read(&self, value: &Value, may_list: bool, names: &mut Vec<String>) {
        match value {
            Value::Array(items) => items.iter().for_each(|item| self.read(item, false, names)),
            Value::Object(group) => names.extend(group.get("name").and_then(filled).map(String::from)),
            Value::Number(number) => {
                let index = number.as_u64().and_then(|number| self.by_number.get(&number));
                names.extend(index.and_then(|index| self.names.get(*index)).cloned());
            }
            _ => match filled(value) {
                None => {}
                Some(list) if may_list && let Ok(items @ Value::Array(_)) = serde_json::from_str(&list) => {
                    self.read(&items, false, names);
                }
                Some(list) if may_list => {
                    let has_dns = list.to_lowercase().starts_with("cn=");
                    let items =
                        list.trim_matches(['{', '}']).split(|c| matches!(c, ';' | '|') || (c == ',' && !has_dns));
                    items.for_each(|item| self.read(&item.trim().trim_matches('"').into(), false, names));
                }
                Some(name) => names.push(short_name(&name)),
            },
        }
    }
}

/// The `cn` of a DN, and a path of Keycloak's without its first slash.
fn short_name(name: &str) -> String {
    match name.split_at_checked(3) {
        Some((start, rest)) if start.eq_ignore_ascii_case("cn=") => {
            rest.replace("\\,", "\0").split(',').next().unwrap_or_default().replace('\0', ",")
        }
        _ => name.strip_prefix('/').unwrap_or(name).to_owned(),
    }
}
