//! Reading another system's export of its users, for `halfkey import` and for the console alike.
//!
//! A file is read three times, in bounded memory: to learn its columns, to check that every status is understood, and
//! to hand out its users. So what stops an import stops it before anybody is created. No message repeats a cell, which
//! could be a password.

mod batch;
mod cell;
mod choice;
mod columns;
mod fields;
mod format;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) mod fuzz;
mod groups;
mod hashes;
mod json;
mod ldif;
mod lines;
mod moment;
mod options;
mod plan;
mod record;
mod scanner;
mod status;
mod status_names;
mod systems;
mod table;
mod users;

#[cfg(test)]
pub(crate) mod tests;

use std::io::{Read, Seek};

use anyhow::ensure;
use tokio::sync::mpsc;

pub(crate) use self::batch::{Batch, Counts, Finding, MAX_BATCH_USERS, Outcome};
pub(crate) use self::options::{Options, active_value, encoding};
pub(crate) use self::plan::Reading;
pub(crate) use self::users::User;

use self::columns::Survey;
use self::format::Format;
use self::plan::Plan;
use self::record::Record;
use self::users::{Entry, Users};
use crate::protocol::time::Timestamp;

pub(crate) trait Source: Read + Seek + Send {}

impl<T: Read + Seek + Send> Source for T {}

/// A file that is fit to import.
pub(crate) struct Export {
    source: Box<dyn Source>,
    format: Format,
    plan: Plan,
    users: Users,
}

impl Export {
    /// Reads the whole file, and blocks meanwhile. `now` tells which bans have lapsed.
    pub(crate) fn survey(source: impl Source + 'static, options: Options, now: Timestamp) -> anyhow::Result<Self> {
        let mut source: Box<dyn Source> = Box::new(source);
        let format = Format::recognise(&mut *source, &options)?;
        let mut survey = Survey::default();
        format.read(&mut *source, &options, &mut |record| survey.add(&record, &options))?;
        ensure!(survey.users > 0, "it has no rows with users");
        let users = Users::new(survey.users);
        let mut export = Self { plan: Plan::new(survey, format.name(), options, now)?, source, format, users };
        export.each_record(Users::check)?;
        Ok(export)
    }

    pub(crate) fn reading(&self) -> Reading {
        self.plan.reading()
    }

    /// The users, read on a thread of their own for as long as somebody takes them.
    pub(crate) fn batches(mut self) -> mpsc::Receiver<anyhow::Result<Batch>> {
        let (sender, receiver) = mpsc::channel(1);
        tokio::task::spawn_blocking(move || {
            let mut batch = Batch::default();
            let ended = self.each_entry(|entry| {
                let full = batch.push(entry);
                ensure!(full.is_none_or(|full| sender.blocking_send(Ok(full)).is_ok()), "the import has stopped");
                Ok(())
            });
            drop(sender.blocking_send(ended.map(|()| batch)));
        });
        receiver
    }

    fn each_entry(&mut self, mut take: impl FnMut(Entry) -> anyhow::Result<()>) -> anyhow::Result<()> {
        self.each_record(|users, plan, record| take(users.read(plan, record)?))
    }

    fn each_record(
        &mut self,
        mut take: impl FnMut(&mut Users, &Plan, &Record) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let Self { source, format, plan, users } = self;
        let mut take = |record: Record| if record.is_user { take(users, plan, &record) } else { Ok(()) };
        format.read(&mut **source, &plan.options, &mut take)
    }
}
