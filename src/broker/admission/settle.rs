//! Settling a verdict, and opening the session.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::invitation_check::SpentInvitation;
use super::verdict::Forgiven;
use super::{Admission, SpentCode, Stop, Turn, Verdict};
use crate::broker::base::{BrowserKey, INSTALLATION, LiveSite, LoginEvent, Result, bearer};
use crate::protocol::data_keys::DataKeys;
use crate::protocol::guard::DEVICE_LIFETIME;
use crate::protocol::time::Timestamp;
use crate::protocol::token::{DeviceToken, Holder, SessionTerms, SessionToken};
use crate::store::{Account, AccountWrite, ConsoleSession, Member, Session, Settled, Settlement, Tx};

/// `last_login_at` is written no oftener than this, which spares most logins a row's update.
const LAST_LOGIN_GRAIN: Duration = Duration::from_secs(60);

/// What a user gets once they are in.
pub(crate) struct OpenedSession {
    pub(crate) account_id: Uuid,
    pub(crate) token: SecretString,
    pub(crate) expires_at: Timestamp,
    pub(crate) device: SecretString,
    pub(crate) assertion: Option<SecretString>,
}

/// The two things that open a console session.
pub(crate) enum ConsoleGrounds {
    SignIn(SpentCode),
    Invitation(SpentInvitation),
}

/// A `known` device keeps its id, and so its trust.
fn next_device(known: Option<DeviceToken>, now: Timestamp) -> DeviceToken {
    let device = known.filter(|token| !token.is_grant).map_or_else(Uuid::new_v4, |token| token.device);
    DeviceToken { device, is_grant: false, expires_at: now + DEVICE_LIFETIME }
}

pub(crate) fn device_token(
    keys: &DataKeys,
    holder: Holder,
    known: Option<DeviceToken>,
    now: Timestamp,
) -> SecretString {
    next_device(known, now).sign(&keys.device.newest, holder).into()
}

pub(crate) fn member_holder(member: &Member) -> Holder {
    Holder { site: INSTALLATION, account: member.id, credential: member.credential }
}

impl Admission {
    /// Lets the user in or tells them why not, provided that the account is still as the verdict saw it. `update` is
    /// applied to the account in either case.
    pub(in crate::broker) async fn settle<T, K>(
        &self,
        site: &LiveSite,
        turn: Turn<K>,
        verdict: Verdict<T>,
        address: Option<IpAddr>,
        terms: &SessionTerms,
        update: impl Fn(&mut Account) + Send + Sync + 'static,
    ) -> Result<OpenedSession, Stop> {
        let Verdict { account, ruling, forgiven } = verdict;
        let (id, revision, now) = (account.id, account.revision, self.clock.now());
        if let Err(refusal) = ruling {
            let (write, settlement) =
                (AccountWrite { id, revision, update: Box::new(update), session: None }, turn.uncounted());
            Box::pin(commit(turn, settlement, write)).await?;
            self.counts.count(site.id, LoginEvent::Failure);
            return Err(Stop::Refused(refusal.into()));
        }

        let lifetime = terms.lifetime_seconds.unwrap_or(u32::MAX).min(site.policy.session_lifetime_seconds);
        // A token's expiry is in whole seconds. Rounding up keeps the shortest lifetime above zero.
        let expires_at = now + Duration::from_secs(lifetime.into()) + Duration::from_millis(999);
        let expires_at = Timestamp::from_seconds(expires_at.seconds());
        let key_id = Some(site.keys.session.newest.id.into());
        let device = next_device(turn.device(), now);
        let device_id = Some(device.device);
        let session = Session { id: Uuid::now_v7(), account_id: id, key_id, device_id, created_at: now, expires_at };
        let address = address.filter(|_| site.policy.bind_sessions).map(|address| address.to_canonical());
        let token = SessionToken { account: id, session: session.id, address, data: terms.data.clone(), expires_at };
        let update = Box::new(move |account: &mut Account| {
            update(account);
            if account.last_login_at.is_none_or(|last| now.since(last) >= LAST_LOGIN_GRAIN) {
                account.last_login_at = Some(now);
            }
        });
        let settlement = match forgiven {
            Some(Forgiven { name, address }) => {
                Settlement { counters: vec![(name, None)], address: address.map(|key| (key, -1)), ..turn.uncounted() }
            }
            None => turn.counted(true),
        };
        let account = commit(turn, settlement, AccountWrite { id, revision, update, session: Some(session) }).await?;

        self.counts.count(site.id, LoginEvent::Login);
        if site.is_public {
            // The user is in, so a spent quota can only hold up the next login.
            drop(self.rates.count_user(site.quota(), id));
        }
        Ok(OpenedSession {
            account_id: id,
            token: token.sign(&site.keys.session.newest, site.id).into(),
            expires_at,
            device: device.sign(&site.keys.device.newest, account.holder()).into(),
            assertion: None,
        })
    }

    /// Returns the session's cookie.
    pub(in crate::broker) async fn open_console_session(
        &self,
        tx: &Tx,
        grounds: ConsoleGrounds,
        key: &BrowserKey,
        lifetime: Duration,
    ) -> Result<SecretString> {
        let member_id = match grounds {
            ConsoleGrounds::SignIn(spent) => spent.member,
            ConsoleGrounds::Invitation(spent) => spent.member,
        };
        let (cookie, now) = (bearer::mint("hks").0, self.clock.now());
        let (id, digest) = (Uuid::now_v7(), key.digest_with(cookie.expose_secret()));
        let session =
            ConsoleSession { id, member_id, digest, signed_in_at: now, used_at: now, expires_at: now + lifetime };
        self.gate.open_console_session(tx, session).await?;
        Ok(cookie)
    }
}

/// Returns the account as it was committed.
async fn commit<K>(turn: Turn<K>, settlement: Settlement, write: AccountWrite) -> Result<Arc<Account>, Stop> {
    match turn.settle(Settlement { account: Some(write), ..settlement }).await? {
        Settled::Done(Some(account)) => Ok(account),
        Settled::Done(None) | Settled::Stale | Settled::TurnLost => Err(Stop::Behind),
    }
}
