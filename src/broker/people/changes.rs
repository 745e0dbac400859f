//! Changing what an account holds about its owner.

use std::collections::BTreeSet;

use uuid::Uuid;

use super::{People, Undo};
use crate::broker::base::{Code, Error, LiveSite, Profile, Result, lock_account};
use crate::mail::Language;
use crate::protocol::email::EmailAddress;
use crate::protocol::name::Name;
use crate::store::{Account, Tx, Withdrawal};

/// `None` leaves a field as it is, and `Some(None)` clears it.
#[derive(Default)]
pub(crate) struct ProfileChange {
    pub(crate) name: Option<Option<Name>>,
    pub(crate) email: Option<Option<EmailAddress>>,
    pub(crate) email_verified: Option<bool>,
    pub(crate) language: Option<Option<Language>>,
    pub(crate) external_id: Option<Option<String>>,
    pub(crate) groups: Option<Vec<Name>>,
}

impl ProfileChange {
    /// Whoever chooses an account's address can take the account, and groups grant rights in applications.
    pub(in crate::broker) fn needs_trust(&self) -> bool {
        self.email.is_some() || self.email_verified.is_some() || self.groups.is_some()
    }

    fn applied_to(self, before: &Profile) -> Result<Profile> {
        let email = self.email.unwrap_or_else(|| before.email.clone());
        let email_verified = self.email_verified.unwrap_or(before.email_verified && email == before.email);
        if email_verified && email.is_none() {
            return Err(Error::invalid("email_verified", "must be false while the account has no email"));
        }
        let external_id = self.external_id.unwrap_or_else(|| before.external_id.clone());
        if !external_id.as_deref().is_none_or(Profile::is_external_id) {
            let rule =
                format!("must be 1 to {} characters, without control characters", Profile::MAX_EXTERNAL_ID_CHARACTERS);
            return Err(Error::invalid("external_id", rule));
        }
        let mut seen = BTreeSet::new();
        let groups = self.groups.map(|names| names.into_iter().map(String::from).filter(|it| seen.insert(it.clone())));
        let groups: Vec<_> = groups.map_or_else(|| before.groups.clone(), Iterator::collect);
        if groups.len() > Profile::MAX_GROUPS {
            return Err(Error::invalid("groups", format!("must be at most {}", Profile::MAX_GROUPS)));
        }
        let name = self.name.map_or_else(|| before.name.clone(), |name| name.map(String::from));
        let language = self.language.unwrap_or(before.language);
        Ok(Profile { name, email, email_verified, language, external_id, groups, ..before.clone() })
    }
}

fn address_taken() -> Error {
    Code::Conflict.because("email: another account of this site has verified this address")
}

impl People {
    /// Changes the profile of a locked account, which it also brings up to date. The caller has checked its rights.
    /// Returns the new profile, and the names of the fields that changed.
    pub(in crate::broker) async fn change(
        &self,
        tx: &Tx,
        site: &LiveSite,
        account: &mut Account,
        change: ProfileChange,
        undo: Undo,
    ) -> Result<(Profile, Vec<&'static str>)> {
        let before = site.read_profile(tx, account.id, self.clock.now()).await?;
        let mut after = change.applied_to(&before)?;
        let fields = after.changes_since(&before);
        if let Some(id) = after.external_id.as_deref().filter(|_| fields.contains(&"external_id"))
            && tx.people(site.id).by_external_id(id).await?.is_some()
        {
            return Err(Code::Conflict.because("external_id: another account of this site has it"));
        }
        if fields.contains(&"email") || fields.contains(&"email_verified") {
            if let Some(to) = after.addressee() {
                self.require_free(tx, site, &to.email, Some(account.id)).await?;
            }
            tx.invitations(site.id).withdraw(Withdrawal::RecoveriesOf(account.id)).await?;
            *account = lock_account(tx, site, account.id, &self.clock).await?;
            tx.accounts(site.id).revise(account).await?;
            self.leave_address(tx, site, account, (&before, &mut after), undo).await?;
        }
        if after != before {
            site.save_profile(tx, account.id, &after).await?;
        }
        Ok((after, fields))
    }

    /// Whether no account other than `own` has verified the address. It stays so until the transaction ends.
    pub(super) async fn is_free(
        &self,
        tx: &Tx,
        site: &LiveSite,
        email: &EmailAddress,
        own: Option<Uuid>,
    ) -> Result<bool> {
        Ok(site.reserve_addresses(tx, &[email]).await?.is_none_or(|holder| Some(holder) == own))
    }

    pub(in crate::broker) async fn require_free(
        &self,
        tx: &Tx,
        site: &LiveSite,
        email: &EmailAddress,
        own: Option<Uuid>,
    ) -> Result<()> {
        if self.is_free(tx, site, email, own).await? { Ok(()) } else { Err(address_taken()) }
    }
}
