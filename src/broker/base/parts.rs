//! The shared parts, from which each feature's constructor takes those that it uses. No feature keeps the whole.

use std::sync::Arc;

use anyhow::Context;

use super::{
    Calls, Cleanup, Clock, HsmSpace, INSTALLATION, InstallationKeys, Keys, LiveSites, LoginCounts, Rates, Signer, keys,
};
use crate::config::Config;
use crate::hsm::Hsm;
use crate::outbound::AddressRules;
use crate::protocol::Origin;
use crate::store::{HsmKey, KeyKind, Store};

pub(crate) struct Base {
    pub(crate) store: Store,
    pub(crate) hsm: Hsm,
    pub(crate) clock: Clock,
    pub(crate) login_origin: Origin,
    pub(crate) keys: Arc<Keys>,
    pub(crate) own_keys: Arc<InstallationKeys>,
    pub(crate) rates: Arc<Rates>,
    pub(crate) sites: LiveSites,
    pub(crate) signer: Signer,
    pub(crate) space: Arc<HsmSpace>,
    pub(crate) cleanup: Cleanup,
    pub(crate) counts: Arc<LoginCounts>,
    pub(crate) calls: Calls,
    pub(crate) address_rules: AddressRules,
}

impl Base {
    /// Fails unless the database and the HSM belong together.
    pub(crate) async fn open(
        config: &Config,
        store: Store,
        hsm: Hsm,
        label_prefix: String,
        clock: Clock,
    ) -> anyhow::Result<Self> {
        let keys = Arc::new(Keys::new(hsm.clone(), label_prefix));
        let rows = store.keys(INSTALLATION).live().await?;
        let data = keys
            .open_data_keys(&rows, &store.data_keys(INSTALLATION).all().await?)
            .await
            .context("this HSM does not hold this database's keys, or they are damaged; run `halfkey doctor`")?;
        keys.derive_sealers(&store.unscoped::<HsmKey>().roots().await?).await;
        let (root, authority) = (keys::newest_aes(&rows, KeyKind::Root)?, keys::newest(&rows, KeyKind::Authority)?);
        let login_origin = config.urls.login.clone();
        let own_keys = Arc::new(InstallationKeys { data, root, authority });
        Ok(Self {
            calls: Calls { clock: clock.clone(), own_keys: Arc::clone(&own_keys) },
            address_rules: config.address_rules(),
            own_keys,
            rates: Arc::new(Rates::new(store.clone(), clock.clone(), config.server.stranger_requests_per_minute)),
            sites: LiveSites::new(store.clone(), Arc::clone(&keys)),
            signer: Signer {
                store: store.clone(),
                hsm: hsm.clone(),
                clock: clock.clone(),
                login_origin: login_origin.clone(),
            },
            space: Arc::new(HsmSpace::new(store.clone(), hsm.clone())),
            cleanup: Cleanup { store: store.clone(), hsm: hsm.clone(), keys: Arc::clone(&keys), clock: clock.clone() },
            counts: Arc::new(LoginCounts::new(store.clone(), clock.clone())),
            store,
            hsm,
            clock,
            login_origin,
            keys,
        })
    }
}
