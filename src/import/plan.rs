//! How each column of a file is read. It is decided once, for the whole file.

use std::borrow::Cow;

use anyhow::{anyhow, bail};
use serde::Serialize;

use super::cell::{filled, items};
use super::choice::Choice;
use super::columns::{Cells, Survey};
use super::fields::Field;
use super::options::Options;
use super::record::Record;
use super::status::{Setting, Standing, Status, judge};
use super::systems::{DJANGO, FIREBASE, System};
use crate::protocol::time::Timestamp;

const GROUPS: &str = "groups; one such as Banned disables";

/// What was recognised, for the person who imports.
#[derive(Serialize)]
pub(crate) struct Reading {
    pub(crate) format: String,
    pub(crate) users: u64,
    pub(crate) columns: Vec<ColumnReading>,
}

#[derive(Serialize)]
pub(crate) struct ColumnReading {
    pub(crate) name: String,
    /// `None` for a column that is left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) meaning: Option<String>,
}

/// Columns are given by their index in the survey. Where there are several, a user's first value counts.
pub(super) struct Plan {
    pub(super) survey: Survey,
    pub(super) options: Options,
    format: &'static str,
    pub(super) system: &'static str,
    pub(super) login: usize,
    /// The other columns that users could have logged in by.
    pub(super) other_logins: Vec<usize>,
    fields: Vec<(Field, Vec<usize>)>,
    statuses: Vec<(usize, Status)>,
    setting: Setting,
}

impl Plan {
    pub(super) fn new(
        mut survey: Survey,
        format: &'static str,
        options: Options,
        now: Timestamp,
    ) -> anyhow::Result<Self> {
        if let (true, Some(fault)) = (survey.columns.is_empty(), &survey.first_fault) {
            bail!("no user in it can be read; {fault}");
        }
        survey.groups.settle();
        let choice = Choice {
            survey: &survey,
            options: &options,
            system: System::with_columns(|key| survey.find(key).is_some()),
        };
        choice.require_named_columns()?;
        let (login, other_logins) = choice.logins()?;
        let is_firebase = options.firebase.is_some() && !choice.holding(Field::Salt).is_empty();
        let system = if is_firebase { FIREBASE } else { choice.system.map_or("", |system| system.name) };
        let hashes = choice.hashes(login, system)?;
        let only = |field| (field, choice.holding(field).into_iter().take(1).map(|(index, _)| index).collect());
        let every = |field| (field, choice.holding(field).into_iter().map(|(index, _)| index).collect());
        let mut fields = vec![(Field::Hash, hashes), every(Field::FullName), every(Field::Groups)];
        fields.extend([Field::Email, Field::Verified, Field::FirstName, Field::LastName, Field::Id].map(only));
        fields.extend((system == FIREBASE).then(|| only(Field::Salt)));
        let statuses = choice.statuses()?;
        let setting = Setting { now, locks_last: survey.locks_last };
        Ok(Self { survey, options, format, system, login, other_logins, fields, statuses, setting })
    }

    pub(super) fn columns(&self, field: Field) -> &[usize] {
        self.fields.iter().find(|(own, _)| *own == field).map_or(&[], |(_, columns)| columns)
    }

    fn name(&self, column: usize) -> &str {
        self.survey.columns.get(column).map_or("", |column| column.name.trim())
    }

    /// Why a user cannot be read. A short row can, if it lacks no cell that decides who gets in.
    pub(super) fn fault<'a>(&self, record: &'a Record, cells: &Cells) -> Option<&'a str> {
        let statuses =
            self.statuses.iter().filter(|(index, _)| !self.name(*index).contains('.')).map(|(index, _)| index);
        let mut needed = statuses.chain([&self.login]).chain(self.columns(Field::Hash));
        record.fault.as_deref().filter(|_| needed.any(|column| cells.all(*column).next().is_none()))
    }

    /// Fails on a user whom only another column names.
    pub(super) fn require_name(&self, record: &Record, cells: &Cells) -> anyhow::Result<()> {
        if self.options.username_column.is_none()
            && cells.first(&[self.login]).is_none()
            && let Some(other) = self.other_logins.iter().find(|other| cells.first(&[**other]).is_some())
        {
            let (line, own, other) = (record.line, self.name(self.login), self.name(*other));
            bail!(
                "the user in line {line} has no {own:?}, but has {other:?}; \
                 say which of the two everybody logs in by, with --username-column"
            );
        }
        Ok(())
    }

    pub(super) fn standing(&self, record: &Record, cells: &Cells) -> anyhow::Result<Standing> {
        let (mut columns, mut values) = (Vec::new(), Vec::new());
        for (index, status) in &self.statuses {
            let before = values.len();
            let each = cells.all(*index).flat_map(items);
            values.extend(each.map(|value| (status, Some(filled(value).unwrap_or(Cow::Borrowed(""))))));
            values.extend((values.len() == before).then_some((status, None)));
            columns.resize(values.len(), *index);
        }
        judge(&values, self.setting).map_err(|at| {
            let (name, line) = (columns.get(at).map_or("", |column| self.name(*column)), record.line);
            anyhow!(
                "{name:?} looks like a status, and what it has or lacks for the user in line {line} is not understood; \
                 name each value that lets a user in with --active {:?}, an empty one too if it does, \
                 or leave it out with --ignore-column {name:?}",
                format!("{name}=VALUE")
            )
        })
    }

    pub(super) fn reading(&self) -> Reading {
        let format = match self.system {
            "" => self.format.to_owned(),
            system => format!("{} from {system}", self.format),
        };
        let columns = (0..self.survey.columns.len()).map(|index| {
            let fields = self.fields.iter().filter(|(_, columns)| columns.contains(&index));
            let statuses = self.statuses.iter().filter(|(column, _)| *column == index);
            let meanings = (index == self.login).then(|| "user name".to_owned()).into_iter();
            let meanings = meanings.chain(fields.map(|(field, _)| self.describe(*field).to_owned()));
            let meanings: Vec<_> = meanings.chain(statuses.map(|(_, it)| it.describe(self.setting))).collect();
            ColumnReading {
                name: self.name(index).to_owned(),
                meaning: (!meanings.is_empty()).then(|| meanings.join(", and ")),
            }
        });
        let entries =
            ColumnReading { name: "member".to_owned(), meaning: Some(format!("in their own entries, {GROUPS}")) };
        let columns = columns.chain(self.takes_group_entries().then_some(entries)).collect();
        Reading { format, users: self.survey.users, columns }
    }

    pub(super) fn takes_group_entries(&self) -> bool {
        self.survey.groups.has_members() && !self.options.ignores("member")
    }

    fn describe(&self, field: Field) -> &'static str {
        match field {
            Field::Login => "user name",
            Field::Hash => "password hash",
            Field::Salt => "salt of the hash",
            Field::Email if !self.columns(Field::Verified).is_empty() => "e-mail address",
            Field::Email if self.options.addresses_verified => "e-mail address, taken as verified",
            Field::Email => "e-mail address, not verified",
            Field::Verified => "whether the address is verified",
            Field::FullName => "name",
            Field::FirstName => "first name",
            Field::LastName => "last name",
            Field::Id => "old id, kept as the external id",
            Field::Groups if self.system == DJANGO => {
                "groups, where the file has their names; one such as Banned disables"
            }
            Field::Groups => GROUPS,
        }
    }
}
