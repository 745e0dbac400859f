//! Console sessions, and what a member does for themselves in one.

use std::time::Duration;

use uuid::Uuid;
use zeroize::Zeroizing;

use super::{author, session_ended};
use crate::broker::audit::Rights;
use crate::broker::{Actor, Broker, Error, INSTALLATION, Result, bearer};
use crate::clock;
use crate::protocol::guard::DEVICE_LIFETIME;
use crate::protocol::password::Password;
use crate::protocol::second_factor;
use crate::protocol::token::{DeviceToken, Holder};
use crate::store::{ConsoleSession, Json, Member, Tx};

/// `used_at` is written no oftener than this, so an idle session may end this much early.
const USE_GRAIN: Duration = Duration::from_secs(60);

/// A random value that the console keeps in its origin's storage and sends in a header. Cookies
/// also go to the host's other ports; without this, one that is caught there is worth nothing.
pub(crate) struct BrowserKey(Zeroizing<String>);

impl BrowserKey {
    pub(crate) fn new(text: &str) -> Option<Self> {
        (16..=200).contains(&text.len()).then(|| Self(Zeroizing::new(text.to_owned())))
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    fn digest_with(&self, cookie: &str) -> Vec<u8> {
        bearer::digest(&Zeroizing::new(format!("{cookie}\n{}", *self.0)))
    }
}

/// What the browser is to keep.
pub(crate) struct Cookies {
    pub(crate) session: Option<Zeroizing<String>>,
    pub(crate) device: String,
}

pub(super) fn holder(member: &Member) -> Holder {
    Holder { site: INSTALLATION, account: member.id, credential: member.credential }
}

async fn lock_self(tx: &Tx, actor: &Actor) -> Result<Member> {
    let member = tx.lock::<Member>(actor.id()).await?.ok_or_else(session_ended)?;
    Rights::Session(actor.in_person()?.session).hold(tx).await?;
    Ok(member)
}

impl Broker {
    pub(super) async fn open_console_session(
        &self,
        tx: &Tx,
        member: &Member,
        key: &BrowserKey,
    ) -> Result<Zeroizing<String>> {
        let (cookie, now) = (bearer::mint("hks").0, clock::now());
        let session = ConsoleSession {
            id: Uuid::now_v7(),
            member_id: member.id,
            digest: key.digest_with(&cookie),
            signed_in_at: now,
            used_at: now,
            expires_at: now + Duration::from_hours(self.console.settings.session_hours),
        };
        tx.insert(&session).await?;
        Ok(cookie)
    }

    /// A known device keeps its id, and so its trust.
    pub(super) fn member_device(&self, member: &Member, known: Option<DeviceToken>) -> String {
        let device = known.map_or_else(Uuid::new_v4, |token| token.device);
        let token = DeviceToken { device, is_grant: false, expires_at: clock::now() + DEVICE_LIFETIME };
        token.sign(&self.console.keys.device.newest, holder(member))
    }

    /// Nothing here is cached, so a removal or a new role holds at once on every node.
    pub(in crate::broker) async fn live_console_session(
        &self,
        cookie: &str,
        key: &BrowserKey,
    ) -> Result<(Member, ConsoleSession)> {
        let (now, idle) = (clock::now(), Duration::from_mins(self.console.settings.idle_minutes));
        let session = self.store.console_session_by_digest(key.digest_with(cookie)).await?;
        let session = session.filter(|it| now < it.expires_at && now < it.used_at + idle).ok_or_else(session_ended)?;
        let member = self.store.get::<Member>(session.member_id).await?.ok_or_else(session_ended)?;
        if now.since(session.used_at) >= USE_GRAIN {
            self.store.touch_console_session(session.id, now).await?;
        }
        Ok((member, session))
    }

    pub(crate) async fn sign_out(&self, actor: &Actor) -> Result<()> {
        let session = actor.in_person()?.session;
        let tx = self.store.begin().await?;
        let member = lock_self(&tx, actor).await?;
        tx.delete::<ConsoleSession>(session).await?;
        tx.record(author(&member).did("member.sign_out").to(member.id)).await?;
        Ok(tx.commit().await?)
    }

    /// Ends the member's other sessions, the trust of their other devices, any link to recover them, and
    /// the invitations that they have issued: whoever had the old password may have been a thief.
    pub(crate) async fn change_own_password(&self, actor: &Actor, password: &Password) -> Result<Cookies> {
        let person = actor.in_person()?;
        person.require_fresh()?;
        password.check_new(actor.name().parse().ok().as_ref()).map_err(|rule| Error::invalid("new_password", rule))?;
        let stored = self.hash_new(&self.console.root, actor.id(), password).await?;
        let tx = self.store.begin().await?;
        let mut member = lock_self(&tx, actor).await?;
        (member.password_recipe, member.password_digest) = stored;
        member.credential += 1;
        tx.save(&member).await?;
        tx.end_console_sessions(member.id, Some(person.session)).await?;
        tx.end_invitation_for(&member.username).await?;
        tx.end_invitations_by(member.id).await?;
        tx.record(author(&member).did("member.change_password").to(member.id)).await?;
        tx.commit().await?;
        Ok(Cookies { session: None, device: self.member_device(&member, None) })
    }

    pub(crate) async fn replace_recovery_codes(&self, actor: &Actor) -> Result<Vec<Zeroizing<String>>> {
        actor.in_person()?.require_fresh()?;
        let (codes, digests) = second_factor::new_recovery_codes(actor.id());
        let tx = self.store.begin().await?;
        let member = Member { recovery_codes: Json(digests), ..lock_self(&tx, actor).await? };
        tx.save(&member).await?;
        tx.record(author(&member).did("member.replace_recovery_codes").to(member.id)).await?;
        tx.commit().await?;
        Ok(codes)
    }
}
