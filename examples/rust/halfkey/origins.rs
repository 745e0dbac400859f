//! The site's origins, as the broker's descriptor lists them.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use serde::Deserialize;

use super::broker::Broker;
use super::replies::Away;

#[derive(Deserialize)]
struct Descriptor {
    origins: Vec<String>,
}

#[derive(Default)]
pub struct Origins(Mutex<Option<Arc<[String]>>>);

impl Origins {
    /// The newest list. The broker is asked only until there is one, so a browser can log out while it is away.
    pub async fn get(&self, broker: &Broker) -> Result<Arc<[String]>, Away> {
        let known = self.0.lock().unwrap_or_else(PoisonError::into_inner).clone();
        match known {
            Some(known) => Ok(known),
            None => self.read(broker).await,
        }
    }

    pub async fn follow(&self, broker: &Broker) {
        loop {
            self.read(broker).await.ok();
            tokio::time::sleep(Duration::from_secs(2)).await;
        }
    }

    async fn read(&self, broker: &Broker) -> Result<Arc<[String]>, Away> {
        let Descriptor { origins } = broker.check("/v1/descriptor", None).await?.ok_or(Away)?;
        Ok(Arc::clone(self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(origins.into())))
    }
}
