//! One user enrols, logs in, and has their key renewed after a rotation.

use anyhow::{Context, ensure};
use reqwest::Method;
use serde_json::json;

use super::sample::Sample;
use crate::agent::{Descriptor, Enrolment, KeyState, LoggedIn, Login};
use crate::cli::client::{ApiClient, field};
use crate::protocol::{KeyringId, UserKey, UserName};

/// Gives the line that reports it.
pub(super) async fn tell(sample: &Sample) -> anyhow::Result<String> {
    let site = serde_json::from_value(sample.site_api.get("/v1/descriptor").await?)?;
    let user = User { relay: sample.site_api.clone(), site, keyring: KeyringId::random(), name: "demo user".parse()? };
    user.go_through_a_rotation(&sample.admin).await?;
    Ok("As a check, a scripted user has enrolled, logged in, and had their key renewed after a rotation.\n".to_owned())
}

/// A user's agent, behind a site that relays for it over mutual TLS.
struct User {
    relay: ApiClient,
    site: Descriptor,
    keyring: KeyringId,
    name: UserName,
}

impl User {
    async fn go_through_a_rotation(&self, admin: &ApiClient) -> anyhow::Result<()> {
        let enrolment = Enrolment::start(&self.site, &self.keyring, &self.name)?;
        let reply = self.relay.post("/v1/enrolments", enrolment.request()).await?;
        let enrolled = enrolment.finish(&reply)?;
        self.log_in(&enrolled.key, KeyState::Current).await?;

        admin.post(&format!("/v1/sites/{}/rotations", self.site.site_id), json!({})).await?;
        let renewed = self.log_in(&enrolled.key, KeyState::Renewed).await?.renewed_key.context("no new key came")?;
        self.log_in(&renewed, KeyState::Current).await?;

        // Its key dies with this process, and the account would one day stand in a rotation's way.
        self.relay.call(Method::DELETE, &format!("/v1/accounts/{}", enrolled.account_id), None).await.map(drop)
    }

    async fn log_in(&self, key: &UserKey, expected: KeyState) -> anyhow::Result<LoggedIn> {
        let challenge = field(&self.relay.post("/v1/challenges", json!({})).await?, "challenge")?.parse()?;
        let origin = self.site.origins.first().context("the site has no origin")?;
        let login = Login::start(&self.site, &self.keyring, &self.name, key, origin, &challenge)?;
        let reply = self.relay.post("/v1/logins", login.request()).await?;
        let outcome = login.finish(&reply)?;
        ensure!(outcome.key_state == expected, "the key's state is {:?}, not {expected:?}", outcome.key_state);
        Ok(outcome)
    }
}
