//! Making, finding, renaming and deleting tenants.

use std::sync::Arc;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Actor, AsOperator, Base, Cleanup, Clock, Destroy, Error, Growth, HsmSpace, Keys, NewKey, Own, Result,
    Write, lock_tenant,
};
use crate::hsm::SigningAlgorithm;
use crate::protocol::name::Name;
use crate::store::{Page, Paging, Reach, Store, Tenant};

pub(crate) struct Tenants {
    store: Store,
    clock: Clock,
    keys: Arc<Keys>,
    space: Arc<HsmSpace>,
    cleanup: Cleanup,
}

impl Tenants {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            keys: Arc::clone(&base.keys),
            space: Arc::clone(&base.space),
            cleanup: base.cleanup.clone(),
        }
    }

    pub(crate) async fn create(
        &self,
        access: &Access<Write, AsOperator>,
        name: Name,
        signing: SigningAlgorithm,
    ) -> Result<Tenant> {
        let tenant = Tenant { id: Uuid::now_v7(), name: name.into(), created_at: self.clock.now(), deleted_at: None };
        let by = access.by().in_tenant(Some(tenant.id));
        let _room = self.space.expect(Growth::Tenant).await?;
        let wanted = [NewKey::Root, NewKey::Delivery, NewKey::Signing(signing)];
        let made = self.keys.create_all(&wanted, tenant.id, tenant.created_at).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            self.space.claim(&tx, Growth::Tenant).await?;
            tx.insert(&tenant).await?;
            tx.insert_all(&made).await?;
            by.did("tenant.create").with(json!({ "name": tenant.name })).record(&tx).await?;
            Ok::<_, Error>(tx)
        };
        self.keys.commit(staged.await, &made).await?;
        Ok(tenant)
    }

    pub(crate) async fn list(&self, actor: &Actor, search: Option<&str>, paging: Paging) -> Result<Page<Tenant>> {
        Ok(match search.filter(|search| !search.is_empty()) {
            Some(search) => self.store.tenants(actor.reach()).search(search, paging).await?,
            None => self.store.tenants(actor.reach()).page(paging).await?,
        })
    }

    pub(crate) async fn rename(&self, access: &Access<Own, Tenant>, name: Option<Name>) -> Result<Tenant> {
        let (id, by) = (access.tenant().id, access.by());
        let tx = self.store.begin().await?;
        let mut tenant = lock_tenant(&tx, id).await?;
        tenant.name = name.map_or(tenant.name, String::from);
        tx.save(&tenant).await?;
        by.did("tenant.change").with(json!({ "name": tenant.name })).record(&tx).await?;
        tx.commit().await?;
        Ok(tenant)
    }

    /// Deletes the tenant with its sites and accounts, and destroys all their HSM keys.
    pub(crate) async fn delete(&self, access: &Access<Destroy, AsOperator<Tenant>>) -> Result<()> {
        let (id, by) = (access.tenant().id, access.by());
        let tx = self.store.begin().await?;
        let tenant = lock_tenant(&tx, id).await?;
        let sites = tx.sites(Reach::Tenant(id)).lock_all().await?;
        tx.sites(Reach::Tenant(id)).delete(&sites, self.clock.now()).await?;
        tx.tenants(Reach::Tenant(id)).delete(tenant.clone(), self.clock.now()).await?;
        by.did("tenant.delete").with(json!({ "name": tenant.name, "sites": sites.len() })).record(&tx).await?;
        tx.commit().await?;
        self.cleanup.after(&Vec::from_iter(sites.iter().map(|site| site.id).chain([id]))).await;
        Ok(())
    }
}
