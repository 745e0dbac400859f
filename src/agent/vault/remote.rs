//! The vault's routes, and the ways in for a device that is not linked.

use std::time::Duration;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::{Value, json};
use zeroize::Zeroizing;

use super::fetched::Fetched;
use crate::agent::client::BrokerClient;
use crate::agent::envelope::Envelope;
use crate::agent::exchange::parse;
use crate::agent::hosted::post_with_work;
use crate::agent::text::binary;
use crate::agent::unlocker::{PublicKey, Unlocker};
use crate::agent::vault_link::VaultLink;
use crate::agent::{Broker, Error, Passphrase};
use crate::protocol::vault::{
    self, Characters, LongPhrase, Pin, Positions, Recovery, RecoveryCode, RecoveryKey, UnlockKey, VaultNumber,
};
use crate::protocol::{Challenge, Invalid, Secret, base64url};

/// Boxes are padded to a multiple of this, to hide the lengths of what is in them.
const PADDING: usize = 256;

/// One vault at one broker.
pub(crate) struct Remote {
    client: BrokerClient,
    pub(super) number: VaultNumber,
}

#[derive(Deserialize)]
struct Stored {
    keyring: String,
}

/// What recovery gives back.
pub(crate) struct Secrets {
    pub(crate) pin: Pin,
    pub(crate) phrase: LongPhrase,
    pub(crate) passphrase: Passphrase,
}

impl Secrets {
    /// The broker is sent the long phrase, and must never learn the passphrase.
    pub(crate) fn check_apart(&self) -> Result<(), Error> {
        match self.passphrase.expose().parse::<LongPhrase>() {
            Ok(folded) if folded == self.phrase => {
                Err(Error::Unsuitable("the long phrase must differ from the passphrase; choose another".into()))
            }
            _ => Ok(()),
        }
    }
}

impl Remote {
    pub(crate) fn new(broker: Broker, number: VaultNumber) -> Result<Self, Error> {
        Ok(Self { client: BrokerClient::of_vault(broker)?, number })
    }

    /// The version 2 keyring that has this recovery code. It needs no vault number.
    pub(crate) async fn by_code(broker: Broker, code: &RecoveryCode) -> Result<Option<Fetched>, Error> {
        let key = UnlockKey::new(code.expose().as_bytes()).map_err(unsuitable)?;
        opening(&BrokerClient::of_vault(broker)?, &key).await
    }

    pub(super) async fn opening(&self, key: &UnlockKey) -> Result<Option<Fetched>, Error> {
        opening(&self.client, key).await
    }

    pub(super) fn within(mut self, deadline: Duration) -> Self {
        self.client.deadline = deadline;
        self
    }

    pub(crate) async fn positions(&self) -> Result<Positions, Error> {
        #[derive(Deserialize)]
        struct Reply {
            positions: [u8; 3],
        }
        Ok(Positions(self.paying::<Reply>("lookups", json!({})).await?.positions))
    }

    pub(crate) async fn fetch(&self, pin: &Pin, characters: &Characters) -> Result<Fetched, Error> {
        let request = json!({ "locator": self.locator(pin)?, "characters": characters.expose() });
        Envelope::parse(&self.paying::<Stored>("fetches", request).await?.keyring).map(Fetched)
    }

    pub(crate) async fn recover(&self, recovery: &Recovery) -> Result<(Fetched, Secrets), Error> {
        #[derive(Deserialize)]
        struct Reply {
            keyring: String,
            #[serde(with = "binary")]
            access: Vec<u8>,
            #[serde(with = "binary")]
            passphrase: Vec<u8>,
        }
        let (key, proof) = self.recovery_part(recovery)?;
        let reply: Reply = self.paying("recoveries", json!({ "recovery": proof })).await?;
        let field = |part: &str, sealed: &[u8], name: &str| {
            let mut fields: std::collections::HashMap<String, String> =
                serde_json::from_slice(&key.open_box(part, sealed)?).ok()?;
            fields.remove(name).map(Zeroizing::new)
        };
        let secrets = || {
            Some(Secrets {
                pin: field("access", &reply.access, "pin")?.parse().ok()?,
                phrase: field("access", &reply.access, "phrase")?.parse().ok()?,
                passphrase: field("passphrase", &reply.passphrase, "passphrase")?.parse().ok()?,
            })
        };
        let secrets = secrets().ok_or_else(|| Error::bad_reply("its recovery boxes do not open"))?;
        Ok((Fetched(Envelope::parse(&reply.keyring)?), secrets))
    }

    pub(super) fn access_part(&self, pin: &Pin, phrase: &LongPhrase, sheet: Option<PublicKey>) -> Result<Value, Error> {
        let part = json!({ "locator": self.locator(pin)?, "phrase": phrase.expose() });
        let Some(sheet) = sheet else { return Ok(part) };
        let sealed = boxed(&sheet.0, "access", &json!({ "pin": pin.expose(), "phrase": phrase.expose() }))?;
        Ok(joined(part, json!({ "sealed": sealed })))
    }

    /// `passphrase` must be one that leads to `master`.
    pub(super) fn passphrase_part(
        &self,
        master: &Secret,
        passphrase: &Passphrase,
        sheet: PublicKey,
    ) -> Result<Value, Error> {
        let sealed = boxed(&sheet.0, "passphrase", &json!({ "passphrase": passphrase.expose() }))?;
        Ok(json!({ "token": self.token(master), "sealed": sealed }))
    }

    /// Every way into the vault that is to work after a version 2 write.
    pub(super) fn unlockers_part(&self, master: &Secret, unlockers: &[Unlocker], link: &VaultLink) -> Value {
        json!({
            "token": self.token(master),
            "locator_hashes": unlockers.iter().map(|it| base64url::encode(it.locator_hash)).collect::<Vec<_>>(),
            "keep_pin": !link.no_pin,
            "keep_sheet": link.recovery_key.is_some(),
        })
    }

    pub(super) fn recovery_part(&self, recovery: &Recovery) -> Result<(RecoveryKey, Value), Error> {
        let key = recovery.key(&self.number).map_err(unsuitable)?;
        let part = json!({ "method": recovery.method(), "proof": text(&key.proof) });
        Ok((key, part))
    }

    /// Sends a request with the token.
    pub(super) async fn linked<T: DeserializeOwned>(
        &self,
        route: &str,
        master: &Secret,
        request: Value,
    ) -> Result<T, Error> {
        let request = joined(request, json!({ "tag": text(&self.number.tag()), "token": self.token(master) }));
        parse(&self.client.post(route, &request).await?)
    }

    /// A write that grows a version 2 vault costs work.
    pub(super) async fn write(&self, master: &Secret, request: Value) -> Result<IgnoredAny, Error> {
        match self.linked("writes", master, request.clone()).await {
            Err(error) if error.has_code("work_required") => {
                self.paying("writes", joined(request, json!({ "token": self.token(master) }))).await
            }
            written => written,
        }
    }

    /// Sends a request with a challenge and its work.
    pub(super) async fn paying<T: DeserializeOwned>(&self, route: &str, request: Value) -> Result<T, Error> {
        #[derive(Deserialize)]
        struct Issued {
            challenge: Challenge,
            work_bits: u32,
        }
        let Issued { challenge, work_bits } = parse(&self.client.post("challenges", &json!({})).await?)?;
        let request = joined(request, json!({ "tag": text(&self.number.tag()), "challenge": challenge }));
        parse(&post_with_work(&self.client, route, &challenge, Some(work_bits), request).await?)
    }

    fn locator(&self, pin: &Pin) -> Result<String, Error> {
        Ok(text(&vault::locator(&self.number, pin).map_err(unsuitable)?))
    }

    fn token(&self, master: &Secret) -> String {
        text(&vault::token(master, &self.number))
    }
}

async fn opening(client: &BrokerClient, key: &UnlockKey) -> Result<Option<Fetched>, Error> {
    match client.post("openings", &json!({ "locator": text(&key.locator) })).await {
        Err(error) if error.has_code("not_found") => Ok(None),
        reply => Ok(Some(Fetched(Envelope::parse(&parse::<Stored>(&reply?)?.keyring)?))),
    }
}

pub(super) fn joined(mut request: Value, more: Value) -> Value {
    if let (Some(fields), Value::Object(more)) = (request.as_object_mut(), more) {
        fields.extend(more);
    }
    request
}

fn boxed(recovery_key: &[u8], part: &str, secrets: &Value) -> Result<String, Error> {
    let mut plain = Zeroizing::new(secrets.to_string().into_bytes());
    let padded = plain.len().next_multiple_of(PADDING);
    plain.resize(padded, b' ');
    vault::seal_box(recovery_key, part, &plain).map(base64url::encode).map_err(unsuitable)
}

fn text(secret: &Secret) -> String {
    base64url::encode(secret.expose())
}

fn unsuitable(rule: Invalid) -> Error {
    Error::Unsuitable(rule.to_string())
}
