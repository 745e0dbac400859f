//! What the change feed has lately said of sessions, kept in memory for the sites that ask.

use std::collections::VecDeque;
use std::sync::{PoisonError, RwLock};

use uuid::Uuid;

use super::records::installation::Change;

/// Sites ask several times a second. One that has missed more than this is told to forget everything.
const KEPT: usize = 10_000;

/// What a site must check again.
#[derive(Debug, PartialEq)]
pub(crate) struct Revoked {
    /// `None` stands for all of them.
    pub(crate) accounts: Option<Vec<Uuid>>,
    /// The revision up to which this is complete.
    pub(crate) revision: i64,
}

struct Entry {
    revision: i64,
    site: Uuid,
    account: Option<Uuid>,
}

/// The entries are complete for the revisions above `floor`, up to `newest`.
#[derive(Default)]
struct Log {
    entries: VecDeque<Entry>,
    floor: i64,
    newest: i64,
}

#[derive(Default)]
pub(super) struct Revocations(RwLock<Log>);

impl Revocations {
    /// Revisions must come in order, unless `changes` has [`Change::Everything`].
    pub(super) fn note(&self, revision: i64, changes: &[Change]) {
        let mut log = self.0.write().unwrap_or_else(PoisonError::into_inner);
        for change in changes {
            match *change {
                Change::SessionsOf { site, account } => {
                    log.entries.push_back(Entry { revision, site, account: Some(account) });
                }
                Change::Site(site) => log.entries.push_back(Entry { revision, site, account: None }),
                Change::Everything => (log.entries, log.floor) = (VecDeque::new(), revision),
                Change::Account(_) | Change::Session(_) | Change::Certificates => {}
            }
        }
        while log.entries.len() > KEPT {
            log.floor = log.entries.pop_front().map_or(log.floor, |dropped| dropped.revision);
        }
        log.newest = revision;
    }

    pub(super) fn since(&self, site: Uuid, seen: Option<i64>) -> Revoked {
        let log = self.0.read().unwrap_or_else(PoisonError::into_inner);
        let accounts = seen.filter(|seen| *seen >= log.floor).and_then(|seen| {
            let later = log.entries.iter().rev().take_while(|entry| entry.revision > seen);
            let mut accounts: Vec<_> =
                later.filter(|it| it.site == site).map(|it| it.account).collect::<Option<_>>()?;
            accounts.sort_unstable();
            accounts.dedup();
            Some(accounts)
        });
        Revoked { accounts, revision: log.newest }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_site_hears_of_its_own_accounts_once_and_of_everything_when_it_may_have_missed_some() {
        let (log, [site, other, account]) = (Revocations::default(), [1, 2, 3].map(Uuid::from_u128));
        let since = |site, seen| log.since(site, seen).accounts;
        log.note(5, &[Change::Everything]);
        log.note(6, &[Change::SessionsOf { site, account }, Change::Account(Uuid::max())]);
        log.note(7, &[Change::SessionsOf { site, account }]);
        assert_eq!(log.since(site, Some(5)), Revoked { accounts: Some(vec![account]), revision: 7 });
        assert_eq!([since(site, Some(7)), since(other, Some(5))], [Some(vec![]), Some(vec![])]);
        assert_eq!([since(site, None), since(site, Some(4))], [None, None]);
        log.note(8, &[Change::Site(other)]);
        assert_eq!([since(site, Some(7)), since(other, Some(7))], [Some(vec![]), None]);
        log.note(9, &vec![Change::SessionsOf { site: other, account }; KEPT - 1]);
        assert_eq!([since(site, Some(6)), since(site, Some(7))], [None, Some(vec![])]);
    }
}
