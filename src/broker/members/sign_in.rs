//! Signing in, behind the guard. The password and the code get one verdict between them, and an
//! unknown name does the same work as a known one.

use serde_json::json;

use super::{Console, Cookies, username};
use crate::broker::admission::{ConsoleGrounds, LoginContext, Realm, SignedIn, SpentCode, member_holder};
use crate::broker::base::{Actor, Author, BrowserKey, Code, Error, Result, session_ended};
use crate::protocol::password::Password;
use crate::protocol::second_factor::TypedCode;
use crate::protocol::time::Timestamp;
use crate::protocol::{Challenge, UserName};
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
        let signed_in = self.admit(&username::resolve(&self.store, name.as_str()).await?, given).await?;
        let tx = self.store.begin().await?;
        let (spent, member) = self.spend_code(&tx, &signed_in, &given.code, "member.sign_in").await?;
        let session =
            self.admission.open_console_session(&tx, ConsoleGrounds::SignIn(spent), key, self.session_lifetime).await?;
        tx.commit().await?;
        let device = self.device_token(&member, signed_in.device);
        Ok((member, Cookies { session: Some(session), device }))
    }

    /// Makes the actor's session fresh. The session ends no later for that.
    pub(crate) async fn sign_in_afresh(&self, actor: &Actor, given: &SignIn) -> Result<Cookies> {
        let person = actor.in_person()?;
        let signed_in = self.admit(&person.username, given).await?;
        let tx = self.store.begin().await?;
        let (_, member) = self.spend_code(&tx, &signed_in, &given.code, "member.sign_in_afresh").await?;
        if !tx.console_sessions(member.id).freshen(person.session, self.clock.now()).await? {
            return Err(session_ended());
        }
        tx.commit().await?;
        Ok(Cookies { session: None, device: self.device_token(&member, signed_in.device) })
    }

    async fn admit(&self, username: &str, given: &SignIn) -> Result<SignedIn> {
        let realm = Realm::console(&self.own_keys.data);
        let attempt = realm.check_request(self.name_counter(username), &given.context, self.clock.now())?;
        let member = self.store.unscoped::<Member>().by_username(username).await?;
        let turn = self.admission.claim(&attempt, member.as_ref().map(member_holder)).await?;
        let (proved, _) = self.hasher.check(&turn, &self.own_keys.root, member.clone(), &given.password).await?;
        let Some(proved) = turn.check_code(&self.own_keys.data, member.as_ref(), proved, &given.code) else {
            let (tenant, id) = member.map_or((None, None), |member| (member.tenant_id, Some(member.id)));
            turn.fail(|guard| guard.in_tenant(tenant), id).await?;
            return Err(refusal());
        };
        self.admission.settle_member(turn, proved).await
    }

    async fn spend_code(
        &self,
        tx: &Tx,
        signed_in: &SignedIn,
        code: &TypedCode,
        action: &str,
    ) -> Result<(SpentCode, Member)> {
        let (spent, member) =
            signed_in.spend_code(tx, &self.own_keys.data, code, &self.clock).await?.ok_or_else(refusal)?;
        let factor = if spent.was_recovery_code { "recovery_code" } else { "totp" };
        Author::member(&member, &self.clock)
            .did(action)
            .to(member.id)
            .with(json!({ "second_factor": factor }))
            .record(tx)
            .await?;
        Ok((spent, member))
    }
}
