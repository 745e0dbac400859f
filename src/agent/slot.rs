//! One slot of a keyring, as the file holds it.

use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{Map, Value};
use uuid::Uuid;
use zeroize::Zeroize;

use super::Target;
use super::text::binary;
use crate::protocol::time::Timestamp;
use crate::protocol::{UserKey, random};

/// Outside its label, every field of a slot starts random and keeps its width, so nothing tells a
/// used slot from an unused one. The price: a blank slot has no date to order two renewals by.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Slot {
    pub(super) number: u16,
    #[serde(with = "binary")]
    pub(super) key: UserKey,
    /// Drawn at enrolment and kept by renewals: equal lineages are keys to one credential.
    #[serde(with = "binary")]
    pub(super) lineage: [u8; 16],
    /// The lineage that this enrolment supersedes, or random bytes.
    #[serde(with = "binary")]
    pub(super) replaces: [u8; 16],
    /// Rises by one with each renewal. It only suggests which of two keys to try first.
    pub(super) revision: u64,
    /// The slot that holds another key to the same credential.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) rival_of: Option<Lineage>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) label: Option<Label>,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

/// Names a slot, whatever its number and key become.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Lineage(#[serde(with = "binary")] pub(super) [u8; 16]);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Label {
    pub(super) site_id: Uuid,
    pub(super) site_name: String,
    pub(super) user: String,
    pub(super) account_id: Uuid,
    pub(super) issued_at: Timestamp,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) last_login_at: Option<Timestamp>,
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "exposed")]
    pub(super) device: Option<SecretString>,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

fn exposed<S: Serializer>(token: &Option<SecretString>, serializer: S) -> Result<S::Ok, S::Error> {
    token.as_ref().map(ExposeSecret::expose_secret).serialize(serializer)
}

impl Slot {
    pub(super) const LAST: u16 = 9999;

    pub(super) fn new(number: u16, key: UserKey, replaces: Option<[u8; 16]>, label: Option<Label>) -> Self {
        Self {
            number,
            key,
            lineage: random::bytes(),
            replaces: replaces.unwrap_or_else(random::bytes),
            // Ten digits, with billions of renewals to go before an eleventh.
            revision: 1_000_000_000 + u64::from(u32::from_be_bytes(random::bytes())),
            rival_of: None,
            label,
            unknown: Unknown::default(),
        }
    }

    /// This key as a rival. It has a lineage of its own, so that an agent which knows no rivals keeps it too.
    pub(super) fn into_rival(self) -> Self {
        let lineage = random::bytes();
        Self { lineage, replaces: lineage, rival_of: Some(Lineage(self.credential())), ..self }
    }

    /// This key with no tie to any other slot.
    pub(super) fn into_unrelated(self) -> Self {
        Self { lineage: random::bytes(), replaces: random::bytes(), rival_of: None, ..self }
    }

    /// The lineage that a slot and its rivals go by. An agent that knows no rivals copies `rival_of` when it restores
    /// one as an unrelated key, so the field counts only while the slot `replaces` itself.
    pub(super) fn credential(&self) -> [u8; 16] {
        self.rival_of.filter(|_| self.replaces == self.lineage).map_or(self.lineage, |of| of.0)
    }

    pub(super) fn is_rival(&self) -> bool {
        self.credential() != self.lineage
    }

    pub(super) fn device(&self) -> Option<&str> {
        self.label.as_ref()?.device.as_ref().map(ExposeSecret::expose_secret)
    }

    pub(super) fn serves(&self, target: &Target) -> bool {
        self.label.as_ref().is_some_and(|label| label.site_id == target.site && label.user == target.user.as_str())
    }
}

/// Fields that another agent, or a later one, wrote. They are written back, and may be secrets.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Unknown(Map<String, Value>);

impl Unknown {
    /// Adds the fields that only `other` has.
    pub(super) fn fill_from(&mut self, other: &Self) {
        for (name, value) in &other.0 {
            self.0.entry(name).or_insert_with(|| value.clone());
        }
    }
}

impl Drop for Unknown {
    fn drop(&mut self) {
        fn wipe(value: &mut Value) {
            match value {
                Value::String(text) => text.zeroize(),
                Value::Array(items) => items.iter_mut().for_each(wipe),
                Value::Object(fields) => fields.values_mut().for_each(wipe),
                _ => {}
            }
        }
        self.0.values_mut().for_each(wipe);
    }
}
