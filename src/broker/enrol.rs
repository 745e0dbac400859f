//! Enrolment: of a new account, or of an existing one again.

use std::net::IpAddr;

use serde_json::json;
use uuid::Uuid;

use super::accounts::{forget_failures, lock_account};
use super::audit::Author;
use super::live_site::address_counter;
use super::rates::{TEN_MINUTES, Visit};
use super::{Access, Broker, Code, Error, LiveSite, Result, invitations, keys};
use crate::clock;
use crate::fair::Rate;
use crate::protocol::time::days;
use crate::protocol::verdict::Status;
use crate::protocol::{Delivery, Handle, SiteKey, WrappedKey};
use crate::store::{Account, Change, Invitation, KeyKind, StoreError, Tx};

pub(crate) struct Enrolled {
    pub(crate) account_id: Uuid,
    pub(crate) wrapped_key: WrappedKey,
}

/// On whose word the enrolment is made.
#[derive(Clone, Copy)]
enum Warrant {
    SignUp,
    Account(Uuid),
    Invitation(Uuid),
}

struct NewKey<'a> {
    handle: &'a Handle,
    site_key: SiteKey,
    generation: i64,
}

impl Broker {
    /// An enrolment that the site relays. With `account` it enrols that account again.
    pub(crate) async fn enrol(
        &self,
        access: &Access,
        handle: &Handle,
        delivery: &Delivery,
        account: Option<Uuid>,
    ) -> Result<Enrolled> {
        if account.is_some() {
            access.require_reenrol()?;
        }
        let warrant = account.map_or(Warrant::SignUp, Warrant::Account);
        self.enrol_by(access.site(), access.by(), warrant, handle, delivery).await
    }

    /// An enrolment by anybody. A refusal that tells them something, or that cost the HSM a decryption, counts against
    /// their address. An address may also sign up only as often as it may fail.
    pub(crate) async fn enrol_publicly(
        &self,
        site: &LiveSite,
        handle: &Handle,
        delivery: &Delivery,
        invitation: Option<&str>,
        address: IpAddr,
    ) -> Result<Enrolled> {
        if invitation.is_none() && !site.policy.open_signup {
            return Err(Code::Forbidden.because("This site takes new users by invitation only. Ask it for one."));
        }
        self.rates.admit_stranger(site.host(), address)?;
        let settings = site.policy.guard;
        let sign_ups = settings.address_failure_limit.filter(|_| invitation.is_none());
        let sign_ups = sign_ups.map(|most| Rate { most, within: TEN_MINUTES });
        let key = site.keys.counter_key("enrolment", handle.as_bytes());
        let turn =
            self.admit_uncounted(key, address_counter(&site.keys, &settings, Some(address)), None, settings).await?;
        let outcome = async {
            let (warrant, by) = match invitation {
                Some(secret) => {
                    let id = self.valid_invitation(site, secret).await?.id;
                    (Warrant::Invitation(id), Author::new(format!("invitation {id}")))
                }
                None => (Warrant::SignUp, Author::system("sign-up")),
            };
            if let Some(rate) = sign_ups {
                self.rates.count_visit(Visit::SignUp(site.id), address, rate, "sign-ups")?;
            }
            self.enrol_by(site, &by.in_site(site), warrant, handle, delivery).await
        };
        let outcome = outcome.await;
        let counts = |code| matches!(code, Code::AlreadyEnrolled | Code::Forbidden | Code::InvalidRequest);
        if outcome.as_ref().is_err_and(|error| counts(error.code)) {
            self.count_failure(site, turn, None).await?;
        }
        outcome
    }

    async fn enrol_by(
        &self,
        site: &LiveSite,
        by: &Author,
        warrant: Warrant,
        handle: &Handle,
        delivery: &Delivery,
    ) -> Result<Enrolled> {
        let current = keys::newest_row(site.hsm_keys(), KeyKind::Secret)?;
        let site_key = self.hsm.new_site_key().await?;
        let wrapped_key =
            self.hsm.deliver(keys::aes_key(current)?, &site_key, &site.newest(KeyKind::Delivery)?, delivery).await?;
        let key = NewKey { handle, site_key, generation: current.generation };
        let mut tries = 0;
        loop {
            tries += 1;
            match self.record_enrolment(site, by, warrant, &key).await {
                // Another enrolment took the handle or the invitation first. Now its row can be seen.
                Err(error) if error.code == Code::Conflict && tries < 8 => {}
                outcome => return Ok(Enrolled { account_id: outcome?, wrapped_key }),
            }
        }
    }

    async fn record_enrolment(&self, site: &LiveSite, by: &Author, warrant: Warrant, key: &NewKey<'_>) -> Result<Uuid> {
        let (expected, is_again) = match warrant {
            Warrant::SignUp => (None, false),
            Warrant::Account(id) => (Some(id), true),
            Warrant::Invitation(id) => {
                let row = self.store.get::<Invitation>(id).await?.ok_or_else(invitations::refusal)?;
                (row.account_id, row.names_account)
            }
        };
        // An owner's way back does not wait for a count.
        let older = if is_again { None } else { Some(self.older_accounts(site).await?) };
        let now = clock::now();
        let tx = self.store.begin().await?;
        // Accounts are locked before invitations, as a first login locks them, or the two could deadlock.
        tx.lock_accounts_to_enrol(site.id, key.handle, expected).await?;
        let (named, invitation) = match warrant {
            Warrant::SignUp => (None, None),
            Warrant::Account(id) => (Some(id), None),
            Warrant::Invitation(id) => {
                let invitation = tx.lock_invitation(site.id, id, now).await?.ok_or_else(invitations::refusal)?;
                if invitation.account_id != expected {
                    return Err(StoreError::Conflict.into());
                }
                (take_up(&tx, &invitation).await?, Some(invitation))
            }
        };
        let mut account = match named {
            Some(id) => lock_account(&tx, site, id).await?,
            None => Account { lapses_at: Some(now + days(1)), ..Account::new(site.id, now) },
        };
        free_handle(&tx, site, key.handle, account.id).await?;
        give_key(site, &mut account, key);

        if let Some(older) = older {
            tx.insert(&account).await?;
            older.require_quota(&tx).await?;
        } else {
            account.credential += 1;
            account.lapses_at = None;
            tx.end_sessions(&mut account).await?;
            tx.end_invitations(account.id, invitation.as_ref().map(|invitation| invitation.id)).await?;
            tx.record(by.did("account.reenrol").to(account.id).with(json!({ "generation": key.generation }))).await?;
        }
        if let Some(invitation) = invitation {
            tx.save(&Invitation { account_id: Some(account.id), is_taken_up: true, ..invitation }).await?;
        }
        // Strangers' failures were guesses at another key, and would keep this one's first login waiting.
        forget_failures(&tx, site, [&account]).await?;
        tx.commit().await?;
        Ok(account.id)
    }
}

/// The account that an invitation names. One that names none is good for one new account, so the
/// account of an earlier try, if it never logged in, makes way.
async fn take_up(tx: &Tx, invitation: &Invitation) -> Result<Option<Uuid>> {
    let Some(id) = invitation.account_id else { return Ok(None) };
    match tx.lock::<Account>(id).await? {
        Some(_) if invitation.names_account => Ok(Some(id)),
        None if !invitation.names_account => Ok(None),
        Some(earlier) if earlier.lapses_at.is_some() && earlier.status == Status::Active => {
            remove(tx, earlier.id).await.map(|()| None)
        }
        _ => Err(invitations::refusal()),
    }
}

/// Handles are not secret, so one that is taken never yields its account: an account that has never
/// logged in is replaced by another, and any other stays as it is.
async fn free_handle(tx: &Tx, site: &LiveSite, handle: &Handle, for_account: Uuid) -> Result<()> {
    match tx.lock_account_by_handle(site.id, handle).await?.filter(|holder| holder.id != for_account) {
        Some(holder) if holder.lapses_at.is_some() => remove(tx, holder.id).await,
        Some(_) => Err(already_enrolled()),
        None => Ok(()),
    }
}

fn already_enrolled() -> Error {
    Code::AlreadyEnrolled
        .because("This keyring and user name have an account here. Log in, or have the site enrol that account again.")
}

async fn remove(tx: &Tx, account: Uuid) -> Result<()> {
    tx.publish(Change::Account(account));
    Ok(tx.delete::<Account>(account).await?)
}

fn give_key(site: &LiveSite, account: &mut Account, key: &NewKey<'_>) {
    account.handle = Some(key.handle.as_bytes().to_vec());
    account.site_key = Some(site.seal_site_key(account.id, key.handle, &key.site_key));
    // A fresh enrolment counts as proved.
    account.issued_generation = Some(key.generation);
    account.proved_generation = Some(key.generation);
    account.awaits_first_login = true;
}
