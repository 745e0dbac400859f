//! Choosing among a file's columns those with the user name, the hash and the status.

use anyhow::{Context, bail, ensure};

use super::cell::plain;
use super::columns::{Column, Survey};
use super::fields::{Field, usual};
use super::options::{Options, keys};
use super::status::Status;
use super::status_names::{Meaning, Rule, meaning};
use super::systems::{FIREBASE, System};

/// If one user in this many has no user name but a UUID, the old system must have let them log in by address.
const SPARSE: u64 = 10;
const MAX_STATUSES: usize = 100;

pub(super) struct Choice<'a> {
    pub(super) survey: &'a Survey,
    pub(super) options: &'a Options,
    pub(super) system: Option<&'static System>,
}

/// A column with its index.
type Found<'a> = (usize, &'a Column);

impl<'a> Choice<'a> {
    /// Those that are not left out.
    fn columns(&self) -> impl Iterator<Item = Found<'a>> {
        self.survey.columns.iter().enumerate().filter(|(_, column)| !self.options.ignores(&column.name))
    }

    /// A slip in an option must not pass for a choice.
    pub(super) fn require_named_columns(&self) -> anyhow::Result<()> {
        let Options { username_column, hash_column, ignored_columns, active, .. } = self.options;
        let has = |key: &str| self.survey.columns.iter().flat_map(|column| keys(&column.name)).any(|own| own == key);
        let named = [
            ("--username-column", username_column.iter().collect::<Vec<_>>()),
            ("--hash-column", hash_column.iter().collect()),
            ("--ignore-column", ignored_columns.iter().filter(|name| plain(name) != "member").collect()),
            ("--active", active.iter().map(|(name, _)| name).collect()),
        ];
        for (flag, names) in named {
            if let Some(name) = names.into_iter().find(|name| !has(&plain(name))) {
                bail!("{flag} names {name:?}, which is no column of the file");
            }
        }
        for (_, column) in self.columns().filter(|(_, column)| !column.listed.is_empty()) {
            let is_empty_listed = column.filled < self.survey.readable && column.listed.iter().any(String::is_empty);
            let (name, values) = (&column.name, &column.listed);
            ensure!(
                column.has_listed || is_empty_listed,
                "no user has {values:?} in {name:?}, so everybody would be disabled; copy a value from the file to --active"
            );
        }
        Ok(())
    }

    fn rank(&self, column: &Column, wanted: Field) -> Option<usize> {
        let own_login = self.system.and_then(|system| system.login);
        let field = match column.field {
            Some((field, 0)) if field == wanted => column.field,
            _ if own_login == Some(&column.key) => Some((Field::Login, 1)),
            // A column that was chosen for the user name still holds what it usually does.
            Some((Field::Login, 0)) => usual(&column.key),
            Some((Field::Login, _)) if own_login.is_some() => None,
            field => field,
        };
        field.filter(|(field, _)| *field == wanted).map(|(_, rank)| rank)
    }

    /// The best first.
    pub(super) fn holding(&self, field: Field) -> Vec<Found<'a>> {
        let mut found: Vec<_> = self.columns().filter(|(_, column)| self.rank(column, field).is_some()).collect();
        found.sort_by_key(|(_, column)| self.rank(column, field));
        found
    }

    fn require_one_best(&self, found: &[Found], field: Field, flag: &str) -> anyhow::Result<()> {
        if let [(_, a), (_, b), ..] = found {
            let is_tie = self.rank(a, field) == self.rank(b, field);
            ensure!(!is_tie, "{:?} and {:?} both fit; remove one, or choose with {flag}", a.name, b.name);
        }
        Ok(())
    }

    /// The column with the user names, and the others that could have been.
    pub(super) fn logins(&self) -> anyhow::Result<(usize, Vec<usize>)> {
        let (mut names, address) = (self.holding(Field::Login), self.holding(Field::Email).first().copied());
        let is_chosen = self.options.username_column.is_some();
        if !is_chosen && (address.is_some() || names.iter().any(|(_, column)| column.filled > 0)) {
            names.retain(|(_, column)| column.filled > 0);
        }
        self.require_one_best(&names, Field::Login, "--username-column")?;
        let everybody = self.survey.readable;
        let is_sparse = |(_, column): &Found| (everybody - column.filled + column.uuids) * SPARSE >= everybody;
        let login = match (names.first(), address) {
            (Some(name), Some(address)) if !is_chosen && is_sparse(name) && address.1.filled == everybody => {
                Some(address)
            }
            (name, address) => name.copied().or(address),
        };
        let (login, _) = login.context(
            "no column holds user names or addresses; make the file a plain list of users, \
             or name the column with --username-column",
        )?;
        let others = names.into_iter().take(2).chain(address).map(|(index, _)| index);
        Ok((login, others.filter(|index| *index != login).collect()))
    }

    pub(super) fn hashes(&self, login: usize, system: &str) -> anyhow::Result<Vec<usize>> {
        let mut found = self.holding(Field::Hash);
        if found.iter().any(|(_, column)| column.has_hash) {
            found.retain(|(_, column)| column.has_hash);
        } else if found.iter().any(|(_, column)| column.filled > 0) {
            found.retain(|(_, column)| column.filled > 0);
            found.truncate(1);
        }
        self.require_one_best(&found, Field::Hash, "--hash-column")?;
        ensure!(found.iter().all(|(index, _)| *index != login), "the user name and the hash need two columns");
        // A second run would not give these accounts their passwords.
        if let Some((name, line)) = &self.survey.stray_hash {
            bail!(
                "{name:?} has a hash for the user in line {line}, who has no other; if it is their password's, move \
                 all hashes there and give --hash-column {name:?}, or else --ignore-column {name:?}"
            );
        }
        ensure!(
            !found.is_empty() || self.options.without_passwords,
            "no column holds password hashes; export them too, name their column with --hash-column, \
             or import the users without them with --without-passwords"
        );
        ensure!(
            system != FIREBASE || self.options.firebase.is_some() || found.iter().all(|(_, column)| column.filled == 0),
            "it is Firebase's export, whose hashes need the project's \"Password hash parameters\"; \
             copy them from the Users page of Firebase's console, and give them with --firebase-parameters"
        );
        Ok(found.into_iter().map(|(index, _)| index).collect())
    }

    /// Each with the index of its column.
    pub(super) fn statuses(&self) -> anyhow::Result<Vec<(usize, Status)>> {
        let found: Vec<_> = self.columns().filter_map(|(index, column)| Some((index, self.status(column)?))).collect();
        ensure!(found.len() <= MAX_STATUSES, "more than {MAX_STATUSES} of its columns look like a status");
        Ok(found)
    }

    fn status(&self, column: &Column) -> Option<Status> {
        let Column { name, listed, is_ever_true, is_ever_false, .. } = column;
        let own =
            self.system.and_then(|system| system.rule(&column.key)).or((!listed.is_empty()).then_some(Rule::Word));
        let own = own.map(|rule| Meaning { rule, stem: "", is_guess: false });
        let is_login = self.rank(column, Field::Login).is_some();
        let mentioned = || Meaning::of_mentions(name).filter(|_| column.mentions_ban && !is_login);
        let mut meaning = own.or_else(|| meaning(name).filter(|_| column.field.is_none())).or_else(mentioned)?;
        let may_omit_false = !is_ever_false && !meaning.is_guess && !name.contains('.');
        if column.key == "state" && ["city", "zip", "zipcode"].iter().any(|it| self.survey.find(it).is_some()) {
            meaning.rule = Rule::AnyWord;
        }
        Some(Status { meaning, listed: listed.clone(), is_ever_true: *is_ever_true, may_omit_false })
    }
}
