//! Signing in, behind the guard. The password and the code get one verdict between them, and an
//! unknown name does the same work as a known one.

use serde_json::json;
use subtle::ConstantTimeEq;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::session::holder;
use super::{BrowserKey, Cookies, author, session_ended, totp_context};
use crate::broker::audit::Author;
use crate::broker::rates::Host;
use crate::broker::turn::Guess;
use crate::broker::{Actor, Broker, Client, Code, Error, INSTALLATION, Result};
use crate::clock;
use crate::protocol::password::{Password, Recipe};
use crate::protocol::second_factor::{Authenticator, SECRET_BYTES, TypedCode};
use crate::protocol::time::Timestamp;
use crate::protocol::{Challenge, UserName, challenge, guard, random, work};
use crate::store::{ConsoleSession, Member, Tx};

pub(crate) struct SignIn {
    pub(crate) password: Password,
    pub(crate) code: TypedCode,
    pub(crate) client: Client,
}

fn refusal() -> Error {
    Code::LoginFailed.because("The user name, password or code is wrong. A code works once: wait for the next one.")
}

impl Broker {
    pub(crate) fn console_challenge(&self) -> (Challenge, Timestamp) {
        challenge::issue(&self.console.keys.challenge, INSTALLATION, clock::now())
    }

    pub(crate) async fn sign_in(&self, name: &UserName, key: &BrowserKey, given: &SignIn) -> Result<(Member, Cookies)> {
        let (member, device) = self.judge_member(name.as_str(), given).await?;
        let tx = self.store.begin().await?;
        let member = self.spend_code(&tx, &member, &given.code, "member.sign_in").await?;
        let session = self.open_console_session(&tx, &member, key).await?;
        tx.commit().await?;
        Ok((member, Cookies { session: Some(session), device }))
    }

    /// Makes the actor's session fresh. It ends no later for that.
    pub(crate) async fn sign_in_afresh(&self, actor: &Actor, given: &SignIn) -> Result<Cookies> {
        let person = actor.in_person()?;
        let (member, device) = self.judge_member(&person.username, given).await?;
        let tx = self.store.begin().await?;
        self.spend_code(&tx, &member, &given.code, "member.sign_in_afresh").await?;
        let session = tx.lock::<ConsoleSession>(person.session).await?.ok_or_else(session_ended)?;
        tx.save(&ConsoleSession { signed_in_at: clock::now(), ..session }).await?;
        tx.commit().await?;
        Ok(Cookies { session: None, device })
    }

    /// The member and their next device token, once the guard has counted the verdict.
    async fn judge_member(&self, username: &str, given: &SignIn) -> Result<(Member, String)> {
        let (keys, client) = (&self.console.keys, &given.client);
        let challenge = challenge::check(&keys.challenge, INSTALLATION, &client.challenge, clock::now());
        let challenge = challenge.ok_or_else(|| {
            Code::ChallengeInvalid.because("The challenge has expired, or is not the console's. Ask for a new one.")
        })?;
        let member = self.store.member_named(username).await?;
        let guess = Guess {
            keys,
            settings: guard::Settings::default(),
            identifier: self.console.name_counter(username),
            holder: member.as_ref().map(holder),
            device: client.device.as_deref(),
            address: client.address,
            challenge,
            work_bits: client.work.map_or(0, |solution| work::worth(&client.challenge, solution)),
            host: Some(Host::default()),
        };
        let turn = self.admit(guess).await?;

        let id = member.as_ref().map(|member| member.id);
        let recipe = member.as_ref().map_or_else(|| Ok(Recipe::fresh()), |member| member.password_recipe.parse());
        let recipe = recipe.map_err(|_| Error::damaged("a member's password recipe is unreadable"))?;
        let offered = self.hash(&self.console.root, id.unwrap_or_default(), &recipe, &given.password).await?;
        let stored = member.as_ref().map(|member| member.password_digest.as_slice()).unwrap_or_default();
        let is_right = bool::from(offered.ct_eq(stored)) & self.after_code(member.as_ref(), &given.code).is_some();
        match member {
            Some(member) if is_right => {
                let (device, settlement) = (self.member_device(&member, turn.device()), turn.success());
                turn.settle(settlement).await?;
                Ok((member, device))
            }
            member => {
                let tenant = member.and_then(|member| member.tenant_id);
                turn.fail(|| Author::system("guard").in_tenant(tenant), id).await?;
                Err(refusal())
            }
        }
    }

    /// The member as they are once this code is spent; `None` if it is no good.
    fn after_code(&self, member: Option<&Member>, code: &TypedCode) -> Option<Member> {
        let now = clock::now();
        let sealing = &self.console.keys.sealing;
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
        let locked = tx.lock::<Member>(judged.id).await?.filter(|member| member.credential == judged.credential);
        let locked = locked.ok_or_else(refusal)?;
        let spent = self.after_code(Some(&locked), code).ok_or_else(refusal)?;
        let member = Member { last_sign_in_at: Some(clock::now()), ..spent };
        tx.save(&member).await?;
        let factor = if member.totp_step == locked.totp_step { "recovery_code" } else { "totp" };
        tx.record(author(&member).did(action).to(member.id).with(json!({ "second_factor": factor }))).await?;
        Ok(member)
    }
}
