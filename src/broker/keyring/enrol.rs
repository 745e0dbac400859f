//! Enrolment: of a new account, or of an existing one again.

use std::net::IpAddr;

use serde_json::json;
use uuid::Uuid;

use super::Keyring;
use crate::broker::accounts::{no_invitation, open_link};
use crate::broker::admission::address_counter;
use crate::broker::base::{
    AddressEvent, Author, Calls, Code, Error, Event, LiveSite, OlderAccounts, Result, SiteServer, forget_failures,
    keys, lock_account,
};
use crate::protocol::time::days;
use crate::protocol::verdict::{Refusal, Status};
use crate::protocol::{Delivery, Handle, SiteKey, WrappedKey};
use crate::store::{Account, Invitation, KeyKind, LinkKind, StoreError, Tx};

pub(crate) struct Enrolled {
    pub(crate) account_id: Uuid,
    pub(crate) wrapped_key: WrappedKey,
}

/// On whose word the enrolment is made.
#[derive(Clone, Copy)]
enum Grounds {
    SignUp,
    Account(Uuid),
    Invitation(Uuid),
}

pub(super) struct IssuedKey<'a> {
    pub(super) handle: &'a Handle,
    pub(super) site_key: SiteKey,
    pub(super) generation: i64,
}

impl Keyring {
    /// An enrolment that the site relays. With `account` it enrols that account again.
    pub(crate) async fn enrol(
        &self,
        server: &SiteServer,
        handle: &Handle,
        delivery: &Delivery,
        account: Option<Uuid>,
    ) -> Result<Enrolled> {
        if account.is_some() {
            server.require_reenrol()?;
        }
        let grounds = account.map_or(Grounds::SignUp, Grounds::Account);
        self.enrol_by(server.site(), server.by(), grounds, None, handle, delivery).await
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
        self.rates.admit_stranger(site.quota(), address)?;
        let settings = site.policy.guard;
        let key = site.keys.counter_key("enrolment", handle.as_bytes());
        let turn = self
            .admission
            .claim_uncounted(key, address_counter(&site.keys, &settings, Some(address)), None, settings)
            .await?;
        let outcome = async {
            let (grounds, by, own_doing) = match invitation {
                Some(secret) => {
                    let (Invitation { id, kind, .. }, account) =
                        open_link(&self.store, site, secret, self.clock.now()).await?;
                    (
                        Grounds::Invitation(id),
                        format!("invitation {id}"),
                        account.filter(|_| kind != LinkKind::Invitation),
                    )
                }
                None => {
                    self.rates.count_as_failures_are(site, AddressEvent::SignUp(site.id), address, "sign-ups")?;
                    (Grounds::SignUp, "sign-up".to_owned(), None)
                }
            };
            let by = Author::new(by, &self.clock).in_site(site);
            self.enrol_by(site, &by, grounds, own_doing.as_ref(), handle, delivery).await
        };
        let outcome = outcome.await;
        let counts = |code| matches!(code, Code::AlreadyEnrolled | Code::Forbidden | Code::InvalidRequest);
        if outcome.as_ref().is_err_and(|error| counts(error.code)) {
            turn.fail_at(site, None).await?;
        }
        outcome
    }

    /// `own_doing` is the account, if its owner asks and not the site. A held one then stays in its generation.
    pub(super) async fn issue_key<'a>(
        &self,
        site: &LiveSite,
        own_doing: Option<&Account>,
        handle: &'a Handle,
        delivery: &Delivery,
    ) -> Result<(IssuedKey<'a>, WrappedKey)> {
        let secret_key = match own_doing.filter(|account| account.status == Status::Held).and_then(Account::holding) {
            Some(held) => {
                held.column(&site.generations()).and_then(|index| site.array().nth(index)).ok_or(Refusal::KeyExpired)?
            }
            None => keys::newest_row(site.hsm_keys(), KeyKind::Secret)?,
        };
        let site_key = self.hsm.new_site_key().await?;
        let wrapped_key =
            self.hsm.deliver(keys::aes_key(secret_key)?, &site_key, &site.newest(KeyKind::Delivery)?, delivery).await?;
        Ok((IssuedKey { handle, site_key, generation: secret_key.generation }, wrapped_key))
    }

    async fn enrol_by(
        &self,
        site: &LiveSite,
        by: &Author,
        grounds: Grounds,
        own_doing: Option<&Account>,
        handle: &Handle,
        delivery: &Delivery,
    ) -> Result<Enrolled> {
        let (key, wrapped_key) = self.issue_key(site, own_doing, handle, delivery).await?;
        let mut tries = 0;
        loop {
            tries += 1;
            match self.record_enrolment(site, by, grounds, &key).await {
                // Another enrolment took the handle or the invitation first. Now its row can be seen.
                Err(error) if error.code == Code::Conflict && tries < 8 => {}
                outcome => return Ok(Enrolled { account_id: outcome?, wrapped_key }),
            }
        }
    }

    async fn record_enrolment(
        &self,
        site: &LiveSite,
        by: &Author,
        grounds: Grounds,
        key: &IssuedKey<'_>,
    ) -> Result<Uuid> {
        let (expected, is_again) = match grounds {
            Grounds::SignUp => (None, false),
            Grounds::Account(id) => (Some(id), true),
            Grounds::Invitation(id) => {
                let row = self.store.invitations(site.id).get(id).await?.ok_or_else(no_invitation)?;
                (row.account_id, row.names_account)
            }
        };
        // An owner's way back does not wait for a count.
        let older =
            if is_again { None } else { Some(OlderAccounts::count(&self.store, site, self.clock.now()).await?) };
        let now = self.clock.now();
        let tx = self.store.begin().await?;
        // Accounts are locked before invitations, as a first login locks them, or the two could deadlock.
        tx.accounts(site.id).lock_to_enrol(key.handle, expected).await?;
        let (named, invitation) = match grounds {
            Grounds::SignUp => (None, None),
            Grounds::Account(id) => (Some(id), None),
            Grounds::Invitation(id) => {
                let invitation = tx.invitations(site.id).lock_open(id, now).await?.ok_or_else(no_invitation)?;
                if invitation.account_id != expected {
                    return Err(StoreError::Conflict.into());
                }
                (take_up(&tx, &self.calls, site, &invitation).await?, Some(invitation))
            }
        };
        let mut account = match named {
            Some(id) => lock_account(&tx, site, id, &self.clock).await?,
            None => Account { lapses_at: Some(now + days(1)), ..Account::new(site.id, now) },
        };
        free_handle(&tx, &self.calls, site, key.handle, account.id).await?;
        give_key(site, &mut account, key);

        if is_again {
            end_old_credential(&tx, site, &mut account, invitation.as_ref(), by).await?;
        } else {
            tx.accounts(site.id).insert(std::slice::from_ref(&account)).await?;
            self.calls.tell_of(&tx, site, Event::Created, &[account.id]).await?;
        }
        if let Some(invitation) = invitation {
            self.people.follow_link(&tx, site, &account, &invitation, by).await?;
            tx.save(&Invitation { account_id: Some(account.id), is_taken_up: true, ..invitation }).await?;
        } else if is_again {
            self.people.tell_of_new_credential(&tx, site, &account).await?;
        }
        if let Some(older) = older {
            older.require_quota(&tx, self.clock.now()).await?;
        }
        // Strangers' failures were guesses at another key, and would keep this one's first login waiting.
        forget_failures(&tx, site, [&account]).await?;
        tx.commit().await?;
        Ok(account.id)
    }
}

/// Saves an account that has been given a new key. After a recovery its password ends at once, for it may be a thief's.
/// Otherwise the password lasts until the key has logged in.
async fn end_old_credential(
    tx: &Tx,
    site: &LiveSite,
    account: &mut Account,
    link: Option<&Invitation>,
    by: &Author,
) -> Result<()> {
    let generation = account.issued_generation;
    let event = match link.map(|link| link.kind) {
        None | Some(LinkKind::Invitation) => by.did("account.reenrol").with(json!({ "generation": generation })),
        Some(kind) => {
            account.drop_password();
            by.did("account.recover").with(json!({ "generation": generation, "link": kind.to_string() }))
        }
    };
    account.credential += 1;
    account.lapses_at = None;
    tx.sessions(site.id).end_all(account).await?;
    tx.invitations(site.id).end_for(account.id, link).await?;
    event.to(account.id).record(tx).await
}

/// The account that an invitation names. One that names none is good for one new account, so the
/// account of an earlier try, if it never logged in, makes way.
async fn take_up(tx: &Tx, calls: &Calls, site: &LiveSite, invitation: &Invitation) -> Result<Option<Uuid>> {
    let Some(id) = invitation.account_id else { return Ok(None) };
    match tx.accounts(site.id).lock(id).await? {
        Some(_) if invitation.names_account => Ok(Some(id)),
        None if !invitation.names_account => Ok(None),
        Some(earlier) if earlier.lapses_at.is_some() && earlier.status == Status::Active => {
            make_way(tx, calls, site, earlier.id).await.map(|()| None)
        }
        _ => Err(no_invitation()),
    }
}

/// Handles are not secret, so one that is taken never yields its account: an account that has never
/// logged in is replaced by another, and any other stays as it is.
pub(super) async fn free_handle(
    tx: &Tx,
    calls: &Calls,
    site: &LiveSite,
    handle: &Handle,
    for_account: Uuid,
) -> Result<()> {
    match tx.accounts(site.id).lock_by_handle(handle).await?.filter(|holder| holder.id != for_account) {
        Some(holder) if holder.lapses_at.is_some() => make_way(tx, calls, site, holder.id).await,
        Some(_) => Err(already_enrolled()),
        None => Ok(()),
    }
}

async fn make_way(tx: &Tx, calls: &Calls, site: &LiveSite, account: Uuid) -> Result<()> {
    tx.accounts(site.id).delete(account).await?;
    calls.tell_of(tx, site, Event::Deleted, &[account]).await
}

pub(super) fn already_enrolled() -> Error {
    Code::AlreadyEnrolled
        .because("This keyring and user name have an account here. Log in, or have the site enrol that account again.")
}

pub(super) fn give_key(site: &LiveSite, account: &mut Account, key: &IssuedKey<'_>) {
    account.handle = Some(key.handle.as_bytes().to_vec());
    account.site_key = Some(site.seal_site_key(account.id, key.handle, &key.site_key));
    // A fresh enrolment counts as proved.
    account.issued_generation = Some(key.generation);
    account.proved_generation = Some(key.generation);
    account.awaits_first_login = true;
}
