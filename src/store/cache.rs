//! Bounded caches that are never more than a second behind the database.

use std::hash::Hash;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, RwLock};
use std::time::{Duration, Instant};

use moka::sync::Cache;
use uuid::Uuid;

use super::records::installation::Change;
use super::{Account, Certificate, SiteRecords};

/// A node that has not heard from the change feed for this long reads the database instead.
const TRUSTED_FOR: Duration = Duration::from_millis(900);

pub(super) struct Caches {
    pub(super) sites: Cache<Uuid, Arc<SiteRecords>>,
    pub(super) certificates: Cache<[u8; 32], Arc<Certificate>>,
    pub(super) accounts: Cache<Uuid, Arc<Account>>,
    /// Only a hint: the account that it leads to is checked for the handle.
    pub(super) handles: Cache<(Uuid, [u8; 32]), Uuid>,
    /// The account's `revision` when each session was last seen to exist. Ending an account's
    /// sessions raises the revision, so they need not be forgotten one by one.
    pub(super) sessions: Cache<Uuid, i64>,
    forgettings: AtomicU64,
    current_at: RwLock<Option<Instant>>,
}

/// Taken before a read of the database, and handed in with what it returned.
#[derive(Clone, Copy)]
pub(super) struct ReadMark(u64);

impl Caches {
    pub(super) fn new(accounts: u64, sites: u64) -> Self {
        Self {
            sites: Cache::new(sites),
            certificates: Cache::new(sites.saturating_mul(2)),
            accounts: Cache::new(accounts),
            handles: Cache::new(accounts),
            sessions: Cache::new(accounts),
            forgettings: AtomicU64::new(0),
            current_at: RwLock::new(None),
        }
    }

    pub(super) fn get<K, V>(&self, cache: &Cache<K, V>, key: &K) -> Option<V>
    where
        K: Hash + Eq + Send + Sync + 'static,
        V: Clone + Send + Sync + 'static,
    {
        self.is_current().then(|| cache.get(key))?
    }

    pub(super) fn is_current(&self) -> bool {
        self.current_at.read().is_ok_and(|at| at.is_some_and(|at| at.elapsed() < TRUSTED_FOR))
    }

    pub(super) fn mark(&self) -> ReadMark {
        ReadMark(self.forgettings.load(Ordering::SeqCst))
    }

    /// Keeps `value` unless something was forgotten since `mark`: the read may predate that change.
    pub(super) fn put<K, V>(&self, cache: &Cache<K, V>, key: K, value: V, mark: ReadMark)
    where
        K: Hash + Eq + Clone + Send + Sync + 'static,
        V: Clone + Send + Sync + 'static,
    {
        if self.mark().0 == mark.0 {
            cache.insert(key.clone(), value);
            if self.mark().0 != mark.0 {
                cache.invalidate(&key);
            }
        }
    }

    pub(super) fn put_account(&self, account: Account, mark: ReadMark) -> Arc<Account> {
        let account = Arc::new(account);
        if let Some(handle) = account.handle.as_deref().and_then(|handle| handle.try_into().ok()) {
            self.handles.insert((account.site_id, handle), account.id);
        }
        self.put(&self.accounts, account.id, Arc::clone(&account), mark);
        account
    }

    pub(super) fn forget(&self, changes: &[Change]) {
        for change in changes {
            self.forgettings.fetch_add(1, Ordering::SeqCst);
            match change {
                Change::Site(id) => self.sites.invalidate(id),
                Change::Account(id) => self.accounts.invalidate(id),
                Change::Session(id) => self.sessions.invalidate(id),
                Change::SessionsOf { .. } => {}
                Change::Certificates => self.certificates.invalidate_all(),
                Change::Everything => {
                    self.sites.invalidate_all();
                    self.certificates.invalidate_all();
                    self.accounts.invalidate_all();
                    self.sessions.invalidate_all();
                }
            }
        }
    }

    /// Every change committed before `at` has been forgotten.
    pub(super) fn mark_current(&self, at: Instant) {
        if let Ok(mut current_at) = self.current_at.write() {
            *current_at = Some(at);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_read_that_raced_with_a_change_is_not_kept() {
        let (caches, session) = (Caches::new(10, 10), Uuid::new_v4());
        let mark = caches.mark();
        caches.forget(&[Change::Session(session)]);
        caches.put(&caches.sessions, session, 1, mark);
        assert_eq!(caches.sessions.get(&session), None);
        caches.put(&caches.sessions, session, 1, caches.mark());
        assert_eq!(caches.sessions.get(&session), Some(1));
    }

    #[test]
    fn a_node_cut_off_from_the_feed_trusts_nothing() {
        let (caches, session) = (Caches::new(10, 10), Uuid::new_v4());
        caches.put(&caches.sessions, session, 1, caches.mark());
        caches.mark_current(Instant::now() + Duration::from_secs(3600));
        assert_eq!(caches.get(&caches.sessions, &session), Some(1));
        caches.mark_current(Instant::now() - Duration::from_secs(1));
        assert_eq!(caches.get(&caches.sessions, &session), None);
    }
}
