//! What one run of the demo leaves for the next.

use std::path::Path;

use anyhow::Context;
use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize, Serializer};
use uuid::Uuid;

use crate::files;

/// The state's file also marks the directory as a demo's.
#[derive(Serialize, Deserialize)]
pub(super) struct State {
    #[serde(serialize_with = "exposed")]
    pub(super) operator_token: SecretString,
    #[serde(flatten)]
    pub(super) shop: Made,
    #[serde(default)]
    pub(super) bakery: Made,
}

/// What the broker has of one sample site.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct Made {
    pub(super) site: Option<Uuid>,
    /// Its key dies with the run, so the next run revokes it.
    pub(super) certificate: Option<Uuid>,
}

impl State {
    pub(super) const FILE: &str = "demo.json";

    pub(super) fn save(&self, dir: &Path) -> anyhow::Result<()> {
        files::replace(&dir.join(Self::FILE), &serde_json::to_vec_pretty(self)?).context("cannot save the demo's state")
    }
}

fn exposed<S: Serializer>(token: &SecretString, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(token.expose_secret())
}
