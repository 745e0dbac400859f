//! Checking, listing and ending sessions. Checking one needs no HSM.

use std::net::IpAddr;
use std::time::Duration;

use serde_json::json;
use uuid::Uuid;

use super::accounts::lock_account;
use super::admin::lock_site;
use super::data_keys::{end_data_keys, require_few};
use super::{Access, Broker, Code, Error, LiveSite, Result};
use crate::clock;
use crate::protocol::data_keys::Purpose;
use crate::protocol::policy::{Policy, within};
use crate::protocol::token::SessionToken;
use crate::store::{Change, Page, Paging, SealedKey, Session};

fn invalid() -> Error {
    Code::SessionInvalid.because("The session has ended, or the token is not this site's. Log in again.")
}

impl Broker {
    pub(crate) async fn verify_session(
        &self,
        site: &LiveSite,
        token: &str,
        address: Option<IpAddr>,
    ) -> Result<SessionToken> {
        let token = self.genuine(site, token).await?.ok_or_else(invalid)?;
        if site.policy.bind_sessions
            && token.address.is_some_and(|bound| Some(bound) != address.map(|a| a.to_canonical()))
        {
            let detail = "The session is bound to a client address, and none or another was given. Log in again.";
            return Err(Code::SessionInvalid.because(detail));
        }
        let account = self.store.session_account(token.session, token.account).await?.ok_or_else(invalid)?;
        account.standing().allows(clock::now()).map(|()| token).map_err(|_| invalid())
    }

    async fn genuine(&self, site: &LiveSite, token: &str) -> Result<Option<SessionToken>> {
        let verify = |site: &LiveSite| SessionToken::verify(token, &site.keys.session, site.id, clock::now());
        // Another node may just have replaced the session key. Anybody can claim so in a cookie,
        // and a reload takes HSM calls, so the claim is first checked with one read.
        if let Some(id) = SessionToken::key_id(token).filter(|id| *id > site.keys.session.newest.id) {
            let is_claimed = |key: &SealedKey| key.purpose == Purpose::Session.as_str() && key.key_id == i64::from(id);
            if self.store.sealed_keys(site.id).await?.iter().any(is_claimed) {
                return Ok(verify(&self.reload(site).await?));
            }
        }
        Ok(verify(site))
    }

    /// Logging out twice, or with a token that was never good, is no error.
    pub(crate) async fn revoke_session(&self, site: &LiveSite, token: &str) -> Result<()> {
        let Some(token) = self.genuine(site, token).await? else { return Ok(()) };
        let tx = self.store.begin().await?;
        tx.delete::<Session>(token.session).await?;
        tx.publish(Change::Session(token.session));
        Ok(tx.commit().await?)
    }

    pub(crate) async fn sessions(&self, access: &Access, account: Uuid, paging: Paging) -> Result<Page<Session>> {
        self.account(access, account).await?;
        Ok(self.store.sessions(account, &access.site().keys.session, paging, clock::now()).await?)
    }

    pub(crate) async fn end_session(&self, access: &Access, account: Uuid, session: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        lock_account(&tx, access.site(), account).await?;
        tx.lock::<Session>(session)
            .await?
            .filter(|row| row.account_id == account)
            .ok_or_else(|| Error::not_found("session"))?;
        tx.delete::<Session>(session).await?;
        tx.publish(Change::Session(session));
        tx.record(access.by().did("account.end_session").to(account).with(json!({ "session": session }))).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn end_sessions(&self, access: &Access, account: Uuid) -> Result<()> {
        let tx = self.store.begin().await?;
        tx.end_sessions(&mut lock_account(&tx, access.site(), account).await?).await?;
        tx.record(access.by().did("account.end_sessions").to(account)).await?;
        Ok(tx.commit().await?)
    }

    /// Every session of the site ends once the grace period is over. Returns the new key's id.
    ///
    /// The new key is used at once, for a node looks up a session key that it does not know.
    pub(crate) async fn replace_session_key(&self, access: &Access, grace_seconds: u32) -> Result<i64> {
        within("grace_seconds", grace_seconds, 0..=Policy::LONGEST_SESSION_SECONDS)?;
        let (site, now) = (access.site(), clock::now());
        let deadline = now + Duration::from_secs(grace_seconds.into());
        let tx = self.store.begin().await?;
        lock_site(&tx, site.id).await?;
        let older = tx.sealed_keys(site.id, Purpose::Session.as_str()).await?;
        let key_id = older.first().map_or(0, |key| key.key_id) + 1;
        require_few(&older, deadline.since(now))?;
        end_data_keys(&tx, older, (grace_seconds > 0).then_some(deadline)).await?;
        tx.insert_all(&self.keys.new_data_keys(site.hsm_keys(), site.id, &[Purpose::Session], key_id, now).await?)
            .await?;
        tx.record(access.by().did("site.replace_session_key").with(json!({ "grace_seconds": grace_seconds }))).await?;
        tx.commit().await?;
        Ok(key_id)
    }
}
