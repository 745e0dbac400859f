//! Back-Channel Logout: telling a client that a session has ended, however it ended.
//!
//! A client that wants to know gets a watch on the session with its first code. The database marks the watch in the
//! transaction that deletes the session, so no way of ending one has to remember the clients. A session that only runs
//! out is found by the watch's time.

use std::sync::Arc;
use std::time::{Duration, Instant};

use secrecy::ExposeSecret;
use serde_json::{Value, json};
use uuid::Uuid;

use super::failures::{Cause, Failures};
use crate::broker::base::{Base, Calls, Clock, Code, LiveSite, LiveSites, Rates, Receiver, Result, Signer};
use crate::outbound::{Failure, Post};
use crate::protocol::time::Timestamp;
use crate::store::{Reach, Share, Store, Tx, Watch};

const EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";
const TOKEN_LIFETIME: Duration = Duration::from_mins(2);
/// Whatever brings a session's end forward brings its watches' time forward too. In case it has raced with a look,
/// there is another look after this.
const LONGEST_WAIT: Duration = Duration::from_hours(1);
/// The sites take turns with this many watches.
const BATCH: u64 = 50;
const ROUND: Duration = Duration::from_secs(5);

pub(crate) struct BackChannel {
    store: Store,
    clock: Clock,
    rates: Arc<Rates>,
    sites: LiveSites,
    signer: Signer,
    calls: Calls,
    failures: Failures,
}

impl BackChannel {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            rates: Arc::clone(&base.rates),
            sites: base.sites.clone(),
            signer: base.signer.clone(),
            calls: base.calls.clone(),
            failures: Failures::new(base),
        }
    }

    /// Puts a logout in the outbox for each watch whose session has ended.
    pub(in crate::broker) async fn run(&self) -> Result<()> {
        let (start, mut may_be_more) = (Instant::now(), true);
        while std::mem::take(&mut may_be_more) && start.elapsed() < ROUND {
            for site in self.store.unscoped::<Watch>().sites_with_any_due(self.clock.now()).await? {
                match self.look_at(site).await {
                    Ok(count) => may_be_more |= count == BATCH,
                    Err(cause) if cause.code != Code::NotFound && self.rates.may_warn_of(site) => {
                        tracing::warn!(%site, %cause, "cannot tell a site's clients of ended sessions; it will be tried again");
                    }
                    Err(_) => {}
                }
            }
        }
        Ok(())
    }

    /// Returns how many watches it has dealt with. A deleted site's go with its clients.
    async fn look_at(&self, site: Uuid) -> Result<u64> {
        let (site, now) = (self.sites.fresh(Reach::EveryTenant, site).await?, self.clock.now());
        let tx = self.store.begin().await?;
        let watches = tx.watches(site.id).lock_due(BATCH, now).await?;
        for watch in &watches {
            if let Some(end) = end_of(&tx, &site, watch, now).await? {
                tx.save(&Watch { check_at: end.min(now + LONGEST_WAIT), ..watch.clone() }).await?;
                continue;
            }
            let to = Receiver { site: &site, share: Share::Logout, id: watch.client_id };
            self.calls.post(&tx, to, "logout", &[json!({ "sub": watch.account_id, "sid": watch.sid })]).await?;
            tx.delete(watch).await?;
        }
        tx.commit().await?;
        Ok(watches.len() as u64)
    }

    /// One try, with a logout token for the `session`'s claims. `None` if the client no longer wants it.
    pub(in crate::broker) async fn post_for(&self, tenant: Uuid, client: Uuid, session: Value) -> Result<Option<Post>> {
        let Some(client) = self.store.issuer(tenant).client(client).await? else { return Ok(None) };
        let site = self.sites.of_tenant(tenant, client.site_id).await?;
        let (Some((site, url)), now) = (site.zip(client.backchannel_logout_uri), self.clock.now()) else {
            return Ok(None);
        };
        let claims = json!({
            "iss": self.signer.issuer(tenant),
            "aud": client.id,
            "sub": session.get("sub"),
            "sid": session.get("sid"),
            "iat": now.seconds(),
            "exp": (now + TOKEN_LIFETIME).seconds(),
            "jti": Uuid::new_v4(),
            "events": { EVENT: {} },
        });
        let token = self.signer.sign_jwt(&site, client.algorithm, "logout+jwt", &claims).await?;
        let body = format!("logout_token={}", token.expose_secret());
        Ok(Some(Post { url, media_type: "application/x-www-form-urlencoded", headers: Vec::new(), body }))
    }

    pub(in crate::broker) async fn note_failure(&self, tenant: Uuid, client: Uuid, failure: &Failure) {
        let description = &failure.to_string();
        let cause = Cause { endpoint: "backchannel_logout", error: "not_delivered", description, sent: None };
        self.failures.note(tenant, client, cause).await;
    }
}

/// When the watched session will end as things stand, if it has not.
async fn end_of(tx: &Tx, site: &LiveSite, watch: &Watch, now: Timestamp) -> Result<Option<Timestamp>> {
    let Some(id) = watch.session_id else { return Ok(None) };
    let Some((session, account)) = tx.sessions(site.id).with_account(id).await? else { return Ok(None) };
    let session = session.if_live(&site.keys.session, now).filter(|_| account.standing().allows(now).is_ok());
    Ok(session.map(|session| account.expires_at.map_or(session.expires_at, |at| at.min(session.expires_at))))
}
