//! Signing in, behind the guard. The password and the code get one verdict between them, and an
//! unknown name does the same work as a known one.

use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::console::totp_context;
use super::{Console, Cookies};
use crate::broker::admission::{ConsoleGrounds, LoginContext, Realm, SignedIn, member_holder};
use crate::broker::base::{Actor, Author, BrowserKey, Code, Error, Result, session_ended};
use crate::protocol::password::Password;
use crate::protocol::second_factor::{Authenticator, SECRET_BYTES, TypedCode};
use crate::protocol::time::Timestamp;
use crate::protocol::{Challenge, UserName, random};
use crate::store::{Member, Tx};

pub(crate) struct SignIn {
    pub(crate) password: Password,
    pub(crate) code: TypedCode,
    pub(crate) context: LoginContext,
}

fn refusal() -> Error {
    Code::LoginFailed.because("The user name, password or code is wrong. A code works once: wait for the next one.")
}

impl Console {
    pub(crate) fn issue_challenge(&self) -> (Challenge, Timestamp) {
        Realm::console(&self.own_keys.data).issue_challenge(self.clock.now())
    }

    pub(crate) async fn sign_in(&self, name: &UserName, key: &BrowserKey, given: &SignIn) -> Result<(Member, Cookies)> {
        let signed_in = self.admit(name.as_str(), given).await?;
        let tx = self.store.begin().await?;
        let member = self.spend_code(&tx, signed_in.member(), &given.code, "member.sign_in").await?;
        let session = self
            .admission
            .open_console_session(&tx, ConsoleGrounds::SignIn(&signed_in), key, self.session_lifetime)
            .await?;
        tx.commit().await?;
        let device = self.device_token(&member, signed_in.device());
        Ok((member, Cookies { session: Some(session), device }))
    }

    /// Makes the actor's session fresh. The session ends no later for that.
    pub(crate) async fn sign_in_afresh(&self, actor: &Actor, given: &SignIn) -> Result<Cookies> {
        let person = actor.in_person()?;
        let signed_in = self.admit(&person.username, given).await?;
        let tx = self.store.begin().await?;
        let member = self.spend_code(&tx, signed_in.member(), &given.code, "member.sign_in_afresh").await?;
        if !tx.console_sessions(member.id).freshen(person.session, self.clock.now()).await? {
            return Err(session_ended());
        }
        tx.commit().await?;
        Ok(Cookies { session: None, device: self.device_token(&member, signed_in.device()) })
    }

    async fn admit(&self, username: &str, given: &SignIn) -> Result<SignedIn> {
        let realm = Realm::console(&self.own_keys.data);
        let attempt = realm.check_request(self.name_counter(username), &given.context, self.clock.now())?;
        let member = self.store.unscoped::<Member>().by_username(username).await?;
        let turn = self.admission.claim(&attempt, member.as_ref().map(member_holder)).await?;
        let (proved, _) = self.hasher.check(&turn, &self.own_keys.root, member.clone(), &given.password).await?;
        let is_code_right = self.after_code(member.as_ref(), &given.code).is_some();
        let Some(proved) = proved.filter(|_| is_code_right) else {
            let (tenant, id) = member.map_or((None, None), |member| (member.tenant_id, Some(member.id)));
            turn.fail(|guard| guard.in_tenant(tenant), id).await?;
            return Err(refusal());
        };
        self.admission.settle_member(turn, proved).await
    }

    /// The member as they are once this code is spent; `None` if it is no good.
    fn after_code(&self, member: Option<&Member>, code: &TypedCode) -> Option<Member> {
        let now = self.clock.now();
        let sealing = &self.own_keys.data.sealing;
        let secret = member.and_then(|member| sealing.open(&totp_context(&member.id), &member.totp_secret, now));
        let secret = secret.unwrap_or_else(|| Zeroizing::new(random::bytes::<SECRET_BYTES>().to_vec()));
        let step = Authenticator::new(&secret, "").step(code, member.map_or(i64::MAX, |member| member.totp_step), now);
        let (id, digests) = member.map_or((Uuid::nil(), &[][..]), |it| (it.id, it.recovery_codes.as_slice()));
        let place = code.find(id, digests);

        let mut member = member?.clone();
        match step {
            Some(step) => member.totp_step = step,
            None => drop(member.recovery_codes.remove(place?)),
        }
        Some(member)
    }

    /// Looks at the code again under the row's lock, so that two devices cannot both spend it.
    async fn spend_code(&self, tx: &Tx, judged: &Member, code: &TypedCode, action: &str) -> Result<Member> {
        let locked =
            tx.members(judged.tenant_id).lock(judged.id).await?.filter(|member| member.credential == judged.credential);
        let locked = locked.ok_or_else(refusal)?;
        let spent = self.after_code(Some(&locked), code).ok_or_else(refusal)?;
        let member = Member { last_sign_in_at: Some(self.clock.now()), ..spent };
        tx.save(&member).await?;
        let factor = if member.totp_step == locked.totp_step { "recovery_code" } else { "totp" };
        Author::member(&member, &self.clock)
            .did(action)
            .to(member.id)
            .with(json!({ "second_factor": factor }))
            .record(tx)
            .await?;
        Ok(member)
    }
}
