//! Enrolment and login against the broker's hosted routes, with the keyring file kept in step.

use serde::Deserialize;
use serde_json::{Value, json};

use super::client::BrokerClient;
use super::contents::Contents;
use super::exchange::parse;
use super::slot::Slot;
use super::{Descriptor, ELSEWHERE, Enrolment, Error, Keyring, Kind, LoggedIn, Login, Target, Token};
use crate::clock;
use crate::protocol::{Challenge, work};

/// Others' failures can raise the price while the agent works. It gives up after this many solutions.
const MAX_WORK_ROUNDS: usize = 8;

/// A login made with a keyring.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The site.
    pub site: Descriptor,
    /// The slot of the account whose key was proved.
    pub slot: u16,
    /// The checked reply.
    pub login: LoggedIn,
    /// Why a renewed key or device token could not be saved. The login stands, and the key on disk
    /// goes on working for as long as the site keeps its generation.
    pub unsaved: Option<Error>,
}

impl Keyring {
    /// Enrols, saves the new key, and then logs in with it.
    ///
    /// In a blank keyring this overwrites the target's slot, which may hold a key: ask the user first.
    pub async fn enrol(&mut self, target: &Target, invitation: Option<&Token>) -> Result<Outcome, Error> {
        let client = BrokerClient::new(self.broker(), target.site)?;
        let site = client.descriptor().await?;
        let slot = self.obtain_key(&client, &site, target, invitation).await?;
        match self.prove(&client, &site, target, &slot, None, invitation).await {
            Ok(login) => Ok(self.conclude(site, target, &slot, std::slice::from_ref(&slot), login).await),
            Err(source) => Err(Error::FirstLogin { slot: slot.number, source: source.into() }),
        }
    }

    /// Logs in, doing any work that the guard asks for, and saves a renewed key and the device token.
    ///
    /// A `grant` stands in for the device token that the keyring holds.
    pub async fn login(&mut self, target: &Target, grant: Option<&Token>) -> Result<Outcome, Error> {
        self.reload()?;
        // There are several only while it is unknown which of them the site holds, or which is the newest.
        let candidates = self.contents.candidates(target)?;
        let no_key = || {
            Error::Unsuitable(format!(
                "this copy of the keyring has no key for that site, user and slot; enrol if you have no account \
                 there, and otherwise {ELSEWHERE}"
            ))
        };
        if candidates.is_empty() {
            return Err(no_key());
        }
        let client = BrokerClient::new(self.broker(), target.site)?;
        let site = client.descriptor().await?;
        let mut failure = None;
        for slot in &candidates {
            match self.prove(&client, &site, target, slot, grant.map(Token::expose).or(slot.device()), None).await {
                Ok(login) => return Ok(self.conclude(site, target, slot, &candidates, login).await),
                Err(error) if error.has_code("login_failed") => {
                    failure = failure.or(Some(error));
                    if candidates.len() > 1 {
                        // Only the order of the next login's tries is at stake, so a failure to save is not reported.
                        drop(self.lock().await.and_then(|lock| self.change(lock, |contents| contents.defer(slot))));
                    }
                }
                // The next key may be newer, or have a device token that skips the wait.
                Err(error) if error.has_code("key_expired") || error.has_code("throttled") => failure = Some(error),
                Err(error) => return Err(error),
            }
        }
        Err(failure.unwrap_or_else(no_key))
    }

    /// Enrolling an account again ends its old key at once, so whatever could stop the save is found
    /// before the request is sent. The price: other writers wait for the lock while it is in flight.
    async fn obtain_key(
        &mut self,
        client: &BrokerClient,
        site: &Descriptor,
        target: &Target,
        invitation: Option<&Token>,
    ) -> Result<Slot, Error> {
        let mut lock = self.lock().await?;
        let number = self.contents.place(target)?;
        self.reserve(&mut lock)?;
        let enrolment = Enrolment::start(site, &self.contents.id, &target.user)?;
        let request = with(enrolment.request(), "invitation", invitation.map(Token::expose));
        let mut reply = client.post("enrolments", &request).await;
        if let Err(Error::Refused(refusal)) = &mut reply {
            refusal.lacks_key =
                self.kind() == Kind::Labelled && !self.contents.slots.iter().any(|it| it.serves(target));
        }
        let enrolled = enrolment.finish(&reply?)?;
        self.change(lock, |contents| contents.enrol(number, target, site, enrolled, clock::now()))
            .map_err(|cause| Error::KeyNotSaved(cause.into()))
    }

    async fn prove(
        &self,
        client: &BrokerClient,
        site: &Descriptor,
        target: &Target,
        slot: &Slot,
        device: Option<&str>,
        invitation: Option<&Token>,
    ) -> Result<LoggedIn, Error> {
        #[derive(Deserialize)]
        struct Issued {
            challenge: Challenge,
        }
        // An older broker refuses the field, so it is sent only where the hosted login is off.
        let mut invited = None;
        let mut may_retry = true;
        loop {
            let Issued { challenge } = match client.post("challenges", &with(json!({}), "invitation", invited)).await {
                Err(error) if error.has_code("feature_disabled") && invited.is_none() && invitation.is_some() => {
                    invited = invitation.map(Token::expose);
                    continue;
                }
                reply => parse(&reply?)?,
            };
            let login = Login::start(site, &self.contents.id, &target.user, &slot.key, &site.login_origin, &challenge)?;
            let request = with(with(login.request(), "device", device), "invitation", invited);
            match post_with_work(client, "logins", &challenge, None, request).await {
                // A challenge can expire during long work, or while a laptop sleeps.
                Err(error) if may_retry && error.has_code("challenge_invalid") => may_retry = false,
                reply => return login.finish(&reply?),
            }
        }
    }

    async fn conclude(
        &mut self,
        site: Descriptor,
        target: &Target,
        used: &Slot,
        known: &[Slot],
        login: LoggedIn,
    ) -> Outcome {
        let mut unsaved = None;
        if self.kind() == Kind::Labelled || login.renewed_key.is_some() || known.len() > 1 {
            let record = |it: &mut Contents| it.record((used, known), target, &site.name, &login, clock::now());
            unsaved = self.lock().await.and_then(|lock| self.change(lock, record)?).err();
        }
        let slot = known.iter().find(|slot| slot.lineage == used.credential()).unwrap_or(used).number;
        Outcome { site, slot, login, unsaved }
    }
}

/// `work_required` leaves the challenge unspent, so the same request goes again with a solution.
pub(super) async fn post_with_work(
    client: &BrokerClient,
    route: &str,
    challenge: &Challenge,
    mut bits: Option<u32>,
    mut request: Value,
) -> Result<Value, Error> {
    let mut rounds = 0..MAX_WORK_ROUNDS;
    loop {
        if let Some(bits) = bits {
            let challenge = challenge.clone();
            let solution = tokio::task::spawn_blocking(move || work::solve(&challenge, bits)).await.ok().flatten();
            let solution = solution.ok_or_else(|| {
                Error::bad_reply(format_args!("it must ask for at most {} bits of work", work::MAX_BITS))
            })?;
            request = with(request, "work", Some(&solution.to_string()));
        }
        match client.post(route, &request).await {
            Err(Error::Refused(refusal)) if refusal.code == "work_required" && rounds.next().is_some() => {
                bits = refusal.work_bits.or(Some(u32::MAX));
            }
            reply => return reply,
        }
    }
}

fn with(mut request: Value, field: &str, value: Option<&str>) -> Value {
    if let (Some(fields), Some(value)) = (request.as_object_mut(), value) {
        fields.insert(field.into(), value.into());
    }
    request
}
