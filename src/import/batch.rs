//! Users in portions that the API takes, and the count of what became of them.

use anyhow::ensure;
use serde::{Deserialize, Serialize};

use super::users::{Entry, User};
use crate::protocol::email::EmailAddress;

pub(crate) const MAX_BATCH_USERS: usize = 200;
/// The API's 64 KiB, less room for what surrounds the users.
const MAX_BATCH_BYTES: usize = 63 * 1024;

/// Bad rows wait in a batch too, so that the report is in the file's order.
#[derive(Default)]
pub(crate) struct Batch {
    entries: Vec<Entry>,
    bytes: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Outcome {
    Created,
    Exists,
    Invalid,
}

/// Why a row is bad, or a remark on one that is not.
pub(crate) struct Finding {
    pub(crate) line: u64,
    pub(crate) cause: String,
    pub(crate) is_bad: bool,
}

/// The last four say what the file has for the users who were created or were already there.
#[derive(Clone, Copy, Default, Serialize)]
pub(crate) struct Counts {
    pub(crate) created: u64,
    pub(crate) exists: u64,
    pub(crate) invalid: u64,
    pub(crate) without_password: u64,
    /// Not disabled, and with neither a password nor a verified address.
    pub(crate) without_way_in: u64,
    pub(crate) disabled: u64,
    pub(crate) weak: u64,
}

impl Batch {
    /// If the entry does not fit, it starts the next batch, and the full one is returned.
    pub(super) fn push(&mut self, mut entry: Entry) -> Option<Self> {
        let mut size = entry.user.as_ref().map_or(0, |(user, _)| serde_json::to_vec(user).map_or(0, |it| it.len() + 1));
        if size > MAX_BATCH_BYTES {
            let cause = format!("the user's names and groups take more than {} KiB", MAX_BATCH_BYTES >> 10);
            (entry.user, size) = (Err(cause), 0);
        }
        let is_full = self.entries.len() == MAX_BATCH_USERS || self.bytes + size > MAX_BATCH_BYTES;
        let full = is_full.then(|| std::mem::take(self));
        self.entries.push(entry);
        self.bytes += size;
        full
    }

    pub(crate) fn users(&self) -> Vec<&User> {
        self.entries.iter().filter_map(|entry| Some(&entry.user.as_ref().ok()?.0)).collect()
    }

    pub(crate) fn first_line(&self) -> u64 {
        self.entries.first().map_or(1, |entry| entry.line)
    }
}

impl Counts {
    pub(crate) fn rows(&self) -> u64 {
        self.created + self.exists + self.invalid
    }

    /// `results` has an outcome, and perhaps a detail, for each of the batch's users.
    pub(crate) fn add(
        &mut self,
        batch: Batch,
        results: Vec<(Outcome, Option<String>)>,
    ) -> anyhow::Result<Vec<Finding>> {
        let (answered, sent) = (results.len(), batch.users().len());
        ensure!(answered == sent, "the broker answered for {answered} of {sent} rows");
        let (mut results, mut findings) = (results.into_iter(), Vec::new());
        for Entry { line, number, user } in batch.entries {
            let (outcome, detail) = match &user {
                Ok(_) => results.next().unwrap_or((Outcome::Invalid, None)),
                Err(cause) => (Outcome::Invalid, Some(cause.clone())),
            };
            let is_bad = outcome == Outcome::Invalid;
            *match outcome {
                Outcome::Created => &mut self.created,
                Outcome::Exists => &mut self.exists,
                Outcome::Invalid => &mut self.invalid,
            } += 1;
            if let (Ok((user, is_weak)), false) = (user, is_bad) {
                self.add_traits(&user, is_weak);
            }
            let whose = number.map(|number| format!("user {number}: ")).unwrap_or_default();
            findings.extend(detail.map(|detail| Finding { line, cause: whose + &detail, is_bad }));
        }
        Ok(findings)
    }

    fn add_traits(&mut self, user: &User, is_weak: bool) {
        let has_password = user.password_hash.is_some();
        let can_recover = || user.email_verified && user.email.iter().any(|it| it.parse::<EmailAddress>().is_ok());
        self.without_password += u64::from(!has_password);
        self.without_way_in += u64::from(!has_password && !user.disabled && !can_recover());
        self.disabled += u64::from(user.disabled);
        self.weak += u64::from(is_weak);
    }
}
