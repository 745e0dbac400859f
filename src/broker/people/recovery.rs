//! Mailing a way back in to whoever has an account's address. Anybody can ask, so asking ends nothing.

use std::net::IpAddr;
use std::sync::{Arc, PoisonError};
use std::time::Duration;

use secrecy::ExposeSecret;
use uuid::Uuid;

use super::People;
use crate::broker::base::{Addressee, Code, LiveSite, Result, bearer};
use crate::broker::mail::Mail;
use crate::mail::Topic;
use crate::protocol::policy::Recovery;
use crate::store::{Invitation, LinkKind, Share, Tx};

const LIFETIME: Duration = Duration::from_hours(1);
/// An owner who asks is owed a mail, unless their mailbox has a link that lasts this much longer.
const TIME_TO_USE: Duration = Duration::from_mins(15);
/// Only a known address has rows to write and commit, so no answer is given sooner than this.
const SOONEST_ANSWER: Duration = Duration::from_millis(200);

pub(crate) struct RecoveryRequest {
    /// The language counts only if the account has none.
    pub(crate) to: Addressee,
    /// Where the user began. It counts only if it is the site's, or one of its clients'.
    pub(crate) origin: Option<String>,
    pub(crate) client_address: Option<IpAddr>,
}

impl People {
    /// Answers alike, in words and in time, whether or not an account has the address.
    pub(crate) async fn request_recovery(&self, site: &LiveSite, request: RecoveryRequest) -> Result<()> {
        let RecoveryRequest { to, origin, client_address } = request;
        self.outbox.require_server()?;
        if self.recovery(site) == Recovery::Off {
            return Err(Code::FeatureDisabled.because("This site has no recovery by e-mail. An admin can turn it on."));
        }
        let key = site.keys.counter_key("recovery", to.email.as_str().as_bytes());
        if let Some(address) = client_address {
            if site.is_public {
                self.rates.admit_stranger(site.quota(), address)?;
            }
            self.rates.count_recovery(site, address, key)?;
        }
        let clients = if origin.is_some() { self.store.clients(site.id).all().await? } else { Vec::new() };
        let return_to = origin.filter(|origin| site.origins_with(&clients).any(|own| own == *origin));

        // Requests for one address that come together share one answer, or their work would add up and show.
        let under_way = || self.recoveries.lock().unwrap_or_else(PoisonError::into_inner);
        let answer = Arc::clone(under_way().entry(key).or_default());
        let work = async || {
            let outcome = self.answer_recovery(site, to, return_to).await;
            under_way().remove(&key);
            outcome
        };
        answer.get_or_init(work).await.clone()
    }

    async fn answer_recovery(&self, site: &LiveSite, to: Addressee, return_to: Option<String>) -> Result<()> {
        // Every request waits for a transaction, so a busy database delays them all alike.
        let tx = self.store.begin().await?;
        let soonest = tokio::time::Instant::now() + SOONEST_ANSWER;
        let outcome = async {
            let holder = tx.people(site.id).verified_by(site.address_hashes(&to.email)).await?;
            if let Some(id) = holder {
                self.post_recovery(&tx, site, id, to, return_to).await?;
            }
            Ok(tx.commit().await?)
        };
        let outcome = outcome.await;
        tokio::time::sleep_until(soonest).await;
        outcome
    }

    async fn post_recovery(
        &self,
        tx: &Tx,
        site: &LiveSite,
        id: Uuid,
        asked: Addressee,
        return_to: Option<String>,
    ) -> Result<()> {
        let (account, now) = (tx.accounts(site.id).lock(id).await?, self.clock.now());
        // A new account without its key is what a withdrawn invitation leaves.
        let exists = account.is_some_and(|it| !it.has_lapsed(now) && (it.lapses_at.is_none() || it.handle.is_some()));
        let stored = site.read_profile(tx, id, now).await?.addressee();
        let Some(mut to) = stored.filter(|stored| exists && stored.email == asked.email) else { return Ok(()) };
        to.language = to.language.or(asked.language);
        let has_link = tx.invitations(site.id).has_recovery(id, now + TIME_TO_USE, now + LIFETIME * 2).await?;
        let (secret, digest) = bearer::mint("hki");
        let url = bearer::enrol_link(&self.login_origin, site.id, to.language, &secret);
        let share = if has_link { Share::Visitor } else { Share::Owed };
        let mail = Mail { topic: Topic::Recovery { link: url.expose_secret() }, to: &to, account: Some(id), share };
        if self.outbox.try_post(tx, site, mail).await? {
            let link = Invitation::new(LinkKind::Recovery, site.id, Some(id), digest, now + LIFETIME);
            tx.insert(&Invitation { return_to, ..link }).await?;
        }
        Ok(())
    }
}
