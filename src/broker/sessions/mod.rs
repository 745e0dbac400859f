//! Checking, listing and ending sessions. Checking one needs no HSM.

mod revocations;

#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::net::IpAddr;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Base, Clock, Code, Error, LiveSite, LiveSites, Read, Result, SiteCaller, Write, existing, lock_account,
};
use crate::protocol::data_keys::Purpose;
use crate::protocol::token::SessionToken;
use crate::store::{Page, Paging, SealedKey, Session, Store};

/// Each token in a stranger's request may cost a read.
const MAX_OFFERED: usize = 8;

fn invalid() -> Error {
    Code::SessionInvalid.because("The session has ended, or the token is not this site's. Log in again.")
}

pub(crate) struct Sessions {
    store: Store,
    clock: Clock,
    sites: LiveSites,
}

impl Sessions {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone(), sites: base.sites.clone() }
    }

    /// The expiry that it gives is the earliest at which the session ends with nobody's doing.
    pub(crate) async fn verify(&self, site: &LiveSite, token: &str, address: Option<IpAddr>) -> Result<SessionToken> {
        let token = self.genuine(site, token).await?.ok_or_else(invalid)?;
        if site.policy.bind_sessions
            && token.address.is_some_and(|bound| Some(bound) != address.map(|a| a.to_canonical()))
        {
            let detail = "The session is bound to a client address, and none or another was given. Log in again.";
            return Err(Code::SessionInvalid.because(detail));
        }
        let account = self.store.sessions(site.id).holder(token.session, token.account).await?.ok_or_else(invalid)?;
        account.standing().allows(self.clock.now()).map_err(|_| invalid())?;
        let expires_at = account.expires_at.map_or(token.expires_at, |at| at.min(token.expires_at));
        Ok(SessionToken { expires_at, ..token })
    }

    /// The account of the live sessions among a browser's cookies. If they are of two accounts, nothing tells which is
    /// meant, and a sibling host may have planted one. Too many are refused whole, or padding could hide the second.
    pub(crate) async fn holder_of(
        &self,
        site: &LiveSite,
        offered: &[impl AsRef<str>],
        address: Option<IpAddr>,
    ) -> Result<Uuid> {
        let is_token = |text: &&str| SessionToken::key_id(text).is_some();
        let tokens: BTreeSet<&str> = offered.iter().map(AsRef::as_ref).filter(is_token).collect();
        let unclear = |fault| Code::SessionInvalid.because(format!("{fault}. Clear this site's cookies, and log in."));
        if tokens.len() > MAX_OFFERED {
            return Err(unclear(format!("The request has more than {MAX_OFFERED} session cookies")));
        }
        let (mut holder, mut refusal) = (None, None);
        for token in tokens {
            match self.verify(site, token, address).await {
                Ok(session) if holder.is_some_and(|account| account != session.account) => {
                    return Err(unclear("The request has live session cookies of two accounts".to_owned()));
                }
                Ok(session) => holder = Some(session.account),
                Err(error) if error.code == Code::SessionInvalid => refusal = Some(error),
                Err(error) => return Err(error),
            }
        }
        holder.ok_or_else(|| refusal.unwrap_or_else(invalid))
    }

    async fn genuine(&self, site: &LiveSite, token: &str) -> Result<Option<SessionToken>> {
        let verify = |site: &LiveSite| SessionToken::verify(token, &site.keys.session, site.id, self.clock.now());
        // Another node may just have replaced the session key. Anybody can claim so in a cookie,
        // and a reload takes HSM calls, so the claim is first checked with one read.
        if let Some(id) = SessionToken::key_id(token).filter(|id| *id > site.keys.session.newest.id) {
            let is_claimed = |key: &SealedKey| key.purpose == Purpose::Session.as_str() && key.key_id == i64::from(id);
            if self.store.data_keys(site.id).all().await?.iter().any(is_claimed) {
                return Ok(verify(&self.sites.reload(site).await?));
            }
        }
        Ok(verify(site))
    }

    /// Logging out twice, or with a token that was never good, is no error.
    pub(crate) async fn revoke(&self, site: &LiveSite, token: &str) -> Result<()> {
        let Some(token) = self.genuine(site, token).await? else { return Ok(()) };
        // Anybody can send an ended token again and again, so that must cause no write.
        if self.store.sessions(site.id).holder(token.session, token.account).await?.is_none() {
            return Ok(());
        }
        let tx = self.store.begin().await?;
        tx.sessions(site.id).end(token.session).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn list(
        &self,
        caller: SiteCaller<'_, Read>,
        account: Uuid,
        paging: Paging,
    ) -> Result<Page<Session>> {
        let site = caller.site();
        existing(self.store.accounts(site.id).get(account).await?, self.clock.now())?;
        Ok(self.store.sessions(site.id).live(account, &site.keys.session, paging, self.clock.now()).await?)
    }

    pub(crate) async fn end(&self, caller: SiteCaller<'_, Write>, account: Uuid, session: Uuid) -> Result<()> {
        let (site, tx) = (caller.site(), self.store.begin().await?);
        lock_account(&tx, site, account, &self.clock).await?;
        tx.sessions(site.id)
            .lock(session)
            .await?
            .filter(|row| row.account_id == account)
            .ok_or_else(|| Error::not_found("session"))?;
        tx.sessions(site.id).end(session).await?;
        caller.by().did("account.end_session").to(account).with(json!({ "session": session })).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn end_all(&self, caller: SiteCaller<'_, Write>, account: Uuid) -> Result<()> {
        let (site, tx) = (caller.site(), self.store.begin().await?);
        tx.sessions(site.id).end_all(&mut lock_account(&tx, site, account, &self.clock).await?).await?;
        caller.by().did("account.end_sessions").to(account).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}
