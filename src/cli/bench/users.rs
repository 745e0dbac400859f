//! The benchmark's sites and their users.

use std::net::Ipv4Addr;

use anyhow::{Context, ensure};
use serde::Deserialize;
use serde_json::json;
use uuid::Uuid;

use super::BenchArgs;
use super::scratch::Scratch;
use crate::agent::Descriptor;
use crate::broker::bench::handle;
use crate::cli::client::{ApiClient, field};
use crate::pki;
use crate::protocol::{Challenge, Delivery, DeliverySecret, Nonce, Origin, SiteProof, Transcript, UserKey};

const ORIGIN: &str = "https://shop.example";

pub(super) struct Users {
    pub(super) sites: Vec<Site>,
    pub(super) per_site: u32,
}

pub(super) struct Site {
    pub(super) id: Uuid,
    pub(super) api: ApiClient,
    origin: Origin,
    /// Every account of the site has this key.
    key: UserKey,
    /// Made once. A real one is made on the user's machine, and is opened only to renew a key.
    delivery: Delivery,
}

#[derive(Deserialize)]
pub(super) struct Challenged {
    pub(super) challenge: Challenge,
}

#[derive(Deserialize)]
struct LoggedIn {
    site_proof: SiteProof,
    key_state: String,
    /// The floor opens none.
    session: Option<Session>,
}

#[derive(Deserialize)]
struct Session {
    token: String,
}

impl Users {
    /// Makes the sites, and enrols each one's first account.
    pub(super) async fn enrol(scratch: &Scratch, args: &BenchArgs) -> anyhow::Result<Self> {
        let tenant = scratch.admin.post("/v1/tenants", json!({ "name": "Benchmark" })).await?;
        let (path, mut sites) = (format!("/v1/tenants/{}/sites", field(&tenant, "id")?), Vec::new());
        for number in 0..args.sites {
            let site =
                scratch.admin.post(&path, json!({ "name": format!("Site {number}"), "origins": [ORIGIN] })).await?;
            sites.push(Site::prepare(scratch, field(&site, "id")?.parse()?, args.keys).await?);
        }
        Ok(Self { sites, per_site: args.accounts / args.sites })
    }

    pub(super) fn first(&self) -> anyhow::Result<&Site> {
        self.sites.first().context("there is no site")
    }
}

impl Site {
    async fn prepare(scratch: &Scratch, id: Uuid, keys: u32) -> anyhow::Result<Self> {
        for _ in 1..keys {
            scratch.admin.post(&format!("/v1/sites/{id}/rotations"), json!({})).await?;
        }
        let (key, csr) = pki::new_client_key()?;
        let issued = scratch.admin.post(&format!("/v1/sites/{id}/certificates"), json!({ "csr": csr })).await?;
        let identity = format!("{}{}", field(&issued, "certificate")?, *key);
        let api = ApiClient::new(&scratch.sites, &scratch.ca, None, Some(&identity))?;

        let descriptor: Descriptor = serde_json::from_value(api.get("/v1/descriptor").await?)?;
        let secret = DeliverySecret::random();
        let delivery = descriptor.delivery_key.encrypt(&secret)?;
        let enrolled = api.post("/v1/enrolments", json!({ "handle": handle(id, 0), "delivery": delivery })).await?;
        let key = secret.unwrap_key(&field(&enrolled, "wrapped_key")?.parse()?)?;
        Ok(Self { id, api, origin: ORIGIN.parse()?, key, delivery })
    }

    /// Both calls, from an address of the account's own and with no device token, so that the whole
    /// guard is at work. It checks the broker's proof, and returns the session's token.
    pub(super) async fn log_in(&self, api: &ApiClient, number: u32) -> anyhow::Result<String> {
        let Challenged { challenge } = api.exchange("/v1/challenges", String::new()).await?;
        let (handle, nonce, Self { origin, delivery, .. }) = (handle(self.id, number), Nonce::random(), self);
        let transcript = Transcript::new(self.id, origin, &handle, &challenge, &nonce, delivery);
        let (proof, address) = (self.key.proof(&transcript), Ipv4Addr::from(0x1000_0000 + number));
        let body = format!(
            r#"{{"handle":"{handle}","origin":"{origin}","challenge":"{challenge}","nonce":"{nonce}","delivery":"{delivery}","proof":"{proof}","client_address":"{address}"}}"#
        );
        let reply: LoggedIn = api.exchange("/v1/logins", body).await?;
        ensure!(reply.site_proof == self.key.site_proof(&transcript, None), "the broker's proof is wrong");
        ensure!(reply.key_state == "current", "a key is {}", reply.key_state);
        Ok(reply.session.map(|session| session.token).unwrap_or_default())
    }
}
