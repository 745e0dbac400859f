//! Verifying an address by a mailed code.

use std::net::IpAddr;

use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::{People, ProfileChange, Undo};
use crate::broker::base::{
    AddressEvent, Addressee, Author, Code, Error, LiveSite, Owner, PendingAddress, Profile, Result, SiteServer,
    lock_account,
};
use crate::broker::mail::Mail;
use crate::mail::Topic;
use crate::protocol::code::symbols;
use crate::protocol::random;
use crate::store::Share;

const TRIES: u8 = 5;

/// Who chooses an account's address, and so could take the account.
#[derive(Clone, Copy)]
pub(crate) enum Chooser<'a> {
    /// The site's server, for the account with this id.
    Server(&'a SiteServer, Uuid),
    /// The user, at this client address.
    Owner(&'a Owner, IpAddr),
}

impl People {
    fn admit<'a>(&self, chooser: Chooser<'a>) -> Result<(&'a LiveSite, Uuid, &'a Author)> {
        match chooser {
            Chooser::Server(server, id) => server.require_reenrol().map(|()| (server.site(), id, server.by())),
            Chooser::Owner(owner, _) if self.takes_addresses(owner.site()) => {
                Ok((owner.site(), owner.account(), owner.by()))
            }
            Chooser::Owner(..) => {
                Err(Code::FeatureDisabled.because("This site takes no addresses on the broker's pages."))
            }
        }
    }

    /// Mails a code, in place of any earlier one. If another account has the address, only the mail says so.
    pub(crate) async fn send_code(&self, chooser: Chooser<'_>, mut to: Addressee) -> Result<()> {
        let (site, id, by) = self.admit(chooser)?;
        let (share, place) = match chooser {
            Chooser::Server(..) => {
                let origins: Vec<_> = site.origins.iter().map(|origin| origin.as_str()).collect();
                (Share::Tenant, (1..=3).contains(&origins.len()).then(|| origins.join(", ")))
            }
            Chooser::Owner(owner, address) => {
                owner.require_fresh()?;
                self.rates.count_as_failures_are(site, AddressEvent::Code(site.id), address, "requests for a code")?;
                (Share::Visitor, Some(self.login_origin.to_string()))
            }
        };
        let code = format!("{:08}", u64::from_be_bytes(random::bytes()) % 100_000_000);
        let tx = self.store.begin().await?;
        let account = lock_account(&tx, site, id, &self.clock).await?;
        let profile = site.read_profile(&tx, id, self.clock.now()).await?;
        to.language = to.language.or(profile.language);
        let form = self.recovery_form(site);
        let topic = match self.is_free(&tx, site, &to.email, Some(id)).await? {
            true => Topic::Code { code: &code, place: place.as_deref() },
            false => Topic::AddressTaken { recover: form.as_deref() },
        };
        self.outbox.post(&tx, site, Mail { topic, to: &to, account: Some(id), share }).await?;
        let (expires_at, credential) = (self.clock.now() + PendingAddress::LIFETIME, account.credential);
        let pending = Some(PendingAddress { to, code, tries_left: TRIES, expires_at, credential });
        site.save_profile(&tx, id, &Profile { pending, ..profile }).await?;
        by.did("account.request_code").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// A wrong code is told only once its try has been committed.
    pub(crate) async fn confirm_code(&self, chooser: Chooser<'_>, typed: &str) -> Result<()> {
        let (site, id, by) = self.admit(chooser)?;
        let typed: String = symbols(typed).collect();
        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, id, &self.clock).await?;
        let (mut profile, now) = (site.read_profile(&tx, id, self.clock.now()).await?, self.clock.now());
        let Some(pending) = profile.pending.take().filter(|it| it.is_open(&account, now)) else {
            return Err(Error::invalid(
                "code",
                "has expired, has had its five tries, or was never sent; ask for a new one",
            ));
        };
        if !bool::from(pending.code.as_bytes().ct_eq(typed.as_bytes())) {
            let tries_left = pending.tries_left.saturating_sub(1);
            profile.pending = (tries_left > 0).then_some(PendingAddress { tries_left, ..pending });
            site.save_profile(&tx, id, &profile).await?;
            tx.commit().await?;
            return Err(Error::invalid("code", format!("is wrong; tries left: {tries_left}")));
        }
        site.save_profile(&tx, id, &profile).await?;
        let Addressee { email, language } = pending.to;
        let change = ProfileChange {
            email: Some(Some(email)),
            email_verified: Some(true),
            language: Some(language),
            ..ProfileChange::default()
        };
        let (_, fields) = self.change(&tx, site, &mut account, change, Undo::Offered).await?;
        self.calls.tell_of_change(&tx, site, id, &fields).await?;
        by.did("account.set_email").to(id).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}
