//! What an account holds about its owner, and how a site keeps it: sealed, and found by a keyed hash.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use zeroize::Zeroizing;

use super::{LiveSite, Result};
use crate::mail::Language;
use crate::protocol::data_keys::DataKey;
use crate::protocol::email::EmailAddress;
use crate::protocol::hash_frame;
use crate::protocol::time::Timestamp;
use crate::store::{Account, Json, Person, Tx};

/// Somebody to write to.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Addressee {
    pub(crate) email: EmailAddress,
    pub(crate) language: Option<Language>,
}

/// An address that has been sent a code. The account's own stays as it is until the code comes back.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(in crate::broker) struct PendingAddress {
    pub(in crate::broker) to: Addressee,
    pub(in crate::broker) code: String,
    pub(in crate::broker) tries_left: u8,
    pub(in crate::broker) expires_at: Timestamp,
    /// The account's count of credentials, so that a new key or password ends the code.
    pub(in crate::broker) credential: i64,
}

impl PendingAddress {
    pub(in crate::broker) const LIFETIME: Duration = Duration::from_mins(15);

    pub(in crate::broker) fn is_open(&self, account: &Account, now: Timestamp) -> bool {
        self.credential == account.credential && now < self.expires_at && self.expires_at <= now + Self::LIFETIME * 2
    }
}

/// The fields that are not skipped are sealed, as JSON.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Profile {
    pub(crate) name: Option<String>,
    pub(crate) email: Option<EmailAddress>,
    /// It has a column too, for the indexes. This one decides, since nobody can set it in the database alone.
    pub(crate) email_verified: bool,
    pub(crate) language: Option<Language>,
    pub(in crate::broker) pending: Option<PendingAddress>,
    #[serde(skip)]
    pub(crate) external_id: Option<String>,
    #[serde(skip)]
    pub(crate) groups: Vec<String>,
    /// When the owner was last warned of their key's end, and of how many days at most.
    #[serde(skip)]
    pub(in crate::broker) warned: Option<(Timestamp, i64)>,
}

impl Profile {
    pub(in crate::broker) const MAX_GROUPS: usize = 100;
    pub(in crate::broker) const MAX_EXTERNAL_ID_CHARACTERS: usize = 255;

    pub(in crate::broker) fn is_external_id(id: &str) -> bool {
        (1..=Self::MAX_EXTERNAL_ID_CHARACTERS).contains(&id.chars().count()) && !id.contains(char::is_control)
    }

    /// The names of the fields that differ, for the audit log and webhooks, which never hold their values.
    pub(in crate::broker) fn changes_since(&self, before: &Self) -> Vec<&'static str> {
        let fields = [
            ("name", before.name != self.name),
            ("email", before.email != self.email),
            ("email_verified", before.email_verified != self.email_verified),
            ("language", before.language != self.language),
            ("external_id", before.external_id != self.external_id),
            ("groups", before.groups != self.groups),
        ];
        fields.into_iter().filter_map(|(field, differs)| differs.then_some(field)).collect()
    }

    /// Where mail about the account goes. An unverified address gets none.
    pub(crate) fn addressee(&self) -> Option<Addressee> {
        self.email.clone().filter(|_| self.email_verified).map(|email| Addressee { email, language: self.language })
    }
}

const SEAL_LABEL: &[u8] = b"halfkey/1 person";

impl LiveSite {
    fn address_hash(&self, key: &DataKey, email: &EmailAddress) -> Vec<u8> {
        key.mac(&[b"halfkey/1 address", self.id.as_bytes(), email.as_str().as_bytes()]).to_vec()
    }

    /// One for each sealing key, since a replaced key's rows are moved over a while.
    pub(in crate::broker) fn address_hashes(&self, email: &EmailAddress) -> Vec<Vec<u8>> {
        self.keys.sealing.all().map(|key| self.address_hash(key, email)).collect()
    }

    pub(in crate::broker) fn open_profile(&self, row: &Person, now: Timestamp) -> Option<Profile> {
        let plain =
            self.keys.sealing.open(&[SEAL_LABEL, self.id.as_bytes(), row.account_id.as_bytes()], &row.sealed, now)?;
        Some(with_columns(serde_json::from_slice(&plain).ok()?, row))
    }

    /// A row that does not open leaves its account nameless, and stops neither a list nor a new key.
    pub(in crate::broker) fn profile(&self, row: Option<&Person>, now: Timestamp) -> Profile {
        let Some(row) = row else { return Profile::default() };
        self.open_profile(row, now).unwrap_or_else(|| {
            tracing::error!(account = %row.account_id, "a name and address do not open; run `halfkey doctor`");
            with_columns(Profile::default(), row)
        })
    }

    /// The profile of an account that `tx` has locked.
    pub(in crate::broker) async fn read_profile(&self, tx: &Tx, account: Uuid, now: Timestamp) -> Result<Profile> {
        Ok(self.profile(tx.people(self.id).of([account]).await?.first(), now))
    }

    pub(in crate::broker) async fn save_profile(&self, tx: &Tx, account_id: Uuid, profile: &Profile) -> Result<()> {
        if *profile == Profile::default() {
            return Ok(tx.people(self.id).remove(account_id).await?);
        }
        Ok(tx.people(self.id).put(self.seal_profile(account_id, profile)).await?)
    }

    pub(in crate::broker) fn seal_profile(&self, account_id: Uuid, profile: &Profile) -> Person {
        let plain = Zeroizing::new(serde_json::to_vec(profile).unwrap_or_default());
        Person {
            account_id,
            site_id: self.id,
            sealed: self.keys.sealing.seal(&[SEAL_LABEL, self.id.as_bytes(), account_id.as_bytes()], &plain),
            email_hash: profile.email.as_ref().map(|email| self.address_hash(&self.keys.sealing.newest, email)),
            email_verified: profile.email_verified,
            external_id: profile.external_id.clone(),
            groups: Json(profile.groups.clone()),
            warned_at: profile.warned.map(|(at, _)| at),
            warned_days: profile.warned.map(|(_, days)| days),
        }
    }

    /// An account that has verified one of these addresses. No other can until the transaction ends.
    pub(in crate::broker) async fn reserve_addresses(&self, tx: &Tx, emails: &[&EmailAddress]) -> Result<Option<Uuid>> {
        let digests = emails.iter().map(|email| hash_frame(&[self.id.as_bytes(), email.as_str().as_bytes()]));
        tx.people(self.id).reserve(digests.map(|digest| digest.first_chunk().copied().unwrap_or_default())).await?;
        Ok(tx.people(self.id).verified_by(emails.iter().flat_map(|email| self.address_hashes(email)).collect()).await?)
    }
}

fn with_columns(sealed: Profile, row: &Person) -> Profile {
    let warned = row.warned_at.zip(row.warned_days);
    Profile { external_id: row.external_id.clone(), groups: row.groups.0.clone(), warned, ..sealed }
}
