//! A file's records as users, each checked.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};

use anyhow::{anyhow, bail, ensure};
use encoding_rs::Encoding;
use serde::Serialize;

use super::cell::{flag, is_null, text};
use super::columns::Cells;
use super::fields::Field;
use super::hashes::{Password, Scheme, holds_hash, password};
use super::moment::Moment;
use super::plan::Plan;
use super::record::Record;
use super::status::Standing;
use super::status_names::mentions_ban;
use super::systems::{FIREBASE, METEOR, WORDPRESS};
use crate::protocol::UserName;
use crate::protocol::password::parse_imported;
use crate::protocol::time::Timestamp;

/// Repeats are found among this many names, which take 27 MB.
const REMEMBERED_NAMES: usize = 1_800_000;

/// A row of the API's `password-imports`.
#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct User {
    pub(crate) username: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) password_hash: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) disabled: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) expires_at: Option<Timestamp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) email: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) email_verified: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) external_id: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) groups: Vec<String>,
    /// The names that an import by another column would have given the same person.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) other_names: Vec<String>,
}

pub(super) struct Entry {
    pub(super) line: u64,
    /// Its number among the file's users, where the line has several.
    pub(super) number: Option<u64>,
    /// With whether the hash is a weak one.
    pub(super) user: Result<(User, bool), String>,
}

pub(super) struct Users {
    /// The first line of each name, by a 64-bit hash. Its key is new in each run, so a collision does not recur.
    seen: HashMap<[u8; 8], u32>,
    /// A table that was joined with its bans has a user in several rows, of which any may shut them out.
    shut_out: HashSet<u64>,
    hasher: RandomState,
    count: u64,
    last_line: u64,
}

impl Users {
    pub(super) fn new(expected: u64) -> Self {
        let room = usize::try_from(expected).map_or(REMEMBERED_NAMES, |count| count.min(REMEMBERED_NAMES));
        Self {
            seen: HashMap::with_capacity(room),
            shut_out: HashSet::new(),
            hasher: RandomState::new(),
            count: 0,
            last_line: 0,
        }
    }

    /// Two rows of one name may be two people, of whom one was deleted.
    fn person(&self, plan: &Plan, cells: &Cells) -> u64 {
        let columns = [&[plan.login], plan.columns(Field::Id), plan.columns(Field::Hash)];
        self.hasher.hash_one(columns.map(|columns| cells.first(columns)))
    }

    /// Fails on what must stop the whole import. Every record is checked before any is read.
    pub(super) fn check(&mut self, plan: &Plan, record: &Record) -> anyhow::Result<()> {
        let cells = plan.survey.cells(record);
        if plan.fault(record, &cells).is_none() {
            plan.require_name(record, &cells)?;
            if standing(plan, record, &cells)?.is_shut_out && self.shut_out.len() < REMEMBERED_NAMES {
                self.shut_out.insert(self.person(plan, &cells));
            }
        }
        Ok(())
    }

    pub(super) fn read(&mut self, plan: &Plan, record: &Record) -> anyhow::Result<Entry> {
        let (line, cells) = (record.line, plan.survey.cells(record));
        self.count += 1;
        let number = (std::mem::replace(&mut self.last_line, line) == line).then_some(self.count);
        if let Some(cause) = plan.fault(record, &cells) {
            return Ok(Entry { line, number, user: Err(cause.to_owned()) });
        }
        let Standing { is_shut_out, expires_at } = standing(plan, record, &cells)?;
        let user = self.username(plan, line, &cells).and_then(|username| {
            let (Password { hash, is_locked }, is_weak) = checked_password(plan, &cells)?;
            let disabled = is_shut_out || is_locked || self.shut_out.contains(&self.person(plan, &cells));
            Ok((User { username, password_hash: hash, disabled, expires_at, ..profile(plan, record, &cells) }, is_weak))
        });
        Ok(Entry { line, number, user: user.map_err(|cause| cause.to_string()) })
    }

    fn username(&mut self, plan: &Plan, line: u64, cells: &Cells) -> anyhow::Result<String> {
        let value = cells.all(plan.login).next().unwrap_or_default();
        let username = text(value);
        if username.contains('\u{fffd}') {
            bail!(
                "username is not valid UTF-8; save the file as UTF-8, or name its encoding, as in --encoding windows-1252"
            );
        } else if let Some(code_page) = plan.options.encoding.filter(|code_page| is_misread_utf_8(&username, code_page))
        {
            bail!("username looks like UTF-8, not {}; leave out --encoding", code_page.name());
        }
        ensure!(
            !value.is_boolean() && !value.is_f64() && !value.get(0).is_some_and(serde_json::Value::is_object),
            "username must be text"
        );
        let rounded = "username is a number that a spreadsheet has rounded; export the column as text";
        ensure!(!is_rounded_number(&username), rounded);
        ensure!(!username.contains(char::is_control), "username has a control character, which nobody could type");
        ensure!(
            !is_null(&username),
            "username is a database's mark for no value; if it is a name, write it in lowercase"
        );
        ensure!(!holds_hash(&username), "username holds a password hash; are the columns in the header's order?");
        let name =
            username.parse::<UserName>().and_then(|name| name.visible()).map_err(|rule| anyhow!("username {rule}"))?;
        // A row claims its name even if its hash is bad, or mending it would change whose name it is.
        let key = self.hasher.hash_one(&name).to_ne_bytes();
        if let Some(first) = self.seen.get(&key) {
            bail!("username repeats that of line {first} (case does not count)");
        } else if self.seen.len() < REMEMBERED_NAMES {
            self.seen.insert(key, line.try_into().unwrap_or(u32::MAX));
        }
        Ok(username.into_owned())
    }
}

fn standing(plan: &Plan, record: &Record, cells: &Cells) -> anyhow::Result<Standing> {
    let mut standing = plan.standing(record, cells)?;
    standing.is_shut_out |= groups(plan, record, cells).iter().any(|group| mentions_ban(group));
    Ok(standing)
}

fn groups(plan: &Plan, record: &Record, cells: &Cells) -> Vec<String> {
    let own = plan.columns(Field::Groups).iter().flat_map(|column| cells.all(*column));
    plan.survey.groups.of(Some(record).filter(|_| plan.takes_group_entries()), own)
}

/// The hash is checked here as well as by the broker, so that the command sends no plain password anywhere.
fn checked_password(plan: &Plan, cells: &Cells) -> anyhow::Result<(Password, bool)> {
    let Some(value) = cells.first(plan.columns(Field::Hash)) else { return Ok(Default::default()) };
    let salt = cells.text(plan.columns(Field::Salt)).unwrap_or_default();
    let scheme = match (plan.system, &plan.options.firebase) {
        (FIREBASE, Some(parameters)) => Scheme::Firebase(parameters, &salt),
        (WORDPRESS, _) => Scheme::WordPress,
        (METEOR, _) => Scheme::Meteor,
        _ => Scheme::Whole,
    };
    let password = password(value, &scheme).map_err(|rule| anyhow!("password_hash {rule}"))?;
    let parsed =
        password.hash.as_deref().map(parse_imported).transpose().map_err(|rule| anyhow!("password_hash {rule}"))?;
    Ok((password, parsed.is_some_and(|(recipe, _)| recipe.is_weak())))
}

fn profile(plan: &Plan, record: &Record, cells: &Cells) -> User {
    let cell = |field| cells.text(plan.columns(field));
    let email = cell(Field::Email);
    let is_verified = |email: &String| match cell(Field::Verified) {
        _ if plan.columns(Field::Verified).is_empty() => plan.options.addresses_verified,
        None => false,
        // A flag, the time of the verification, or a list of the verified addresses.
        Some(mark) => flag(&mark).unwrap_or_else(|| {
            matches!(Moment::read(&mark), Some(Moment::At { .. }))
                || mark.split([',', '|', ';']).any(|listed| listed.trim().eq_ignore_ascii_case(email))
        }),
    };
    let parts: Vec<_> = [Field::FirstName, Field::LastName].into_iter().filter_map(cell).collect();
    User {
        name: cell(Field::FullName).or_else(|| (!parts.is_empty()).then(|| parts.join(" "))),
        email_verified: email.as_ref().is_some_and(is_verified),
        email,
        external_id: cell(Field::Id).filter(|id| !is_rounded_number(id)),
        groups: groups(plan, record, cells),
        other_names: plan.other_logins.iter().filter_map(|column| cells.text(&[*column])).collect(),
        ..User::default()
    }
}

/// As `zoÃ«` is of `zoë`. A code page's own text is almost never valid UTF-8.
fn is_misread_utf_8(name: &str, code_page: &'static Encoding) -> bool {
    let (bytes, _, has_unmappable) = code_page.encode(name);
    code_page.is_single_byte() && !has_unmappable && !bytes.is_ascii() && str::from_utf8(&bytes).is_ok()
}

/// As `4.47701E+11` is of a telephone number.
fn is_rounded_number(name: &str) -> bool {
    name.contains("E+") && name.replace(',', ".").parse::<f64>().is_ok()
}
