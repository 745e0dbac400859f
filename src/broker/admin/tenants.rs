//! Tenants.

use serde_json::json;
use uuid::Uuid;

use crate::broker::capacity::Growth;
use crate::broker::keys::NewKey;
use crate::broker::{Actor, Broker, Error, Need, Result};
use crate::clock;
use crate::hsm::SigningAlgorithm;
use crate::protocol::name::Name;
use crate::store::{Page, Paging, Tenant, Tx};

pub(in crate::broker) async fn lock_tenant(tx: &Tx, id: Uuid) -> Result<Tenant> {
    tx.lock::<Tenant>(id).await?.filter(|tenant| tenant.deleted_at.is_none()).ok_or_else(|| Error::not_found("tenant"))
}

impl Broker {
    pub(crate) async fn create_tenant(&self, actor: &Actor, name: Name, signing: SigningAlgorithm) -> Result<Tenant> {
        let tenant = Tenant { id: Uuid::now_v7(), name: name.into(), created_at: clock::now(), deleted_at: None };
        let by = actor.as_operator(Need::Write)?.in_tenant(Some(tenant.id));
        let _room = self.expect_room(Growth::Tenant).await?;
        let wanted = [NewKey::Root, NewKey::Delivery, NewKey::Signing(signing)];
        let made = self.keys.create_all(&wanted, tenant.id, tenant.created_at).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            self.claim_room(&tx, Growth::Tenant).await?;
            tx.insert(&tenant).await?;
            tx.insert_all(&made).await?;
            tx.record(by.did("tenant.create").with(json!({ "name": tenant.name }))).await?;
            Ok::<_, Error>(tx)
        };
        self.keys.commit(staged.await, &made).await?;
        Ok(tenant)
    }

    pub(crate) async fn tenants(&self, actor: &Actor, search: Option<&str>, paging: Paging) -> Result<Page<Tenant>> {
        Ok(match search.filter(|search| !search.is_empty()) {
            Some(search) => self.store.search_tenants(actor.tenant(), search, paging).await?,
            None => self.store.tenants(actor.tenant(), paging).await?,
        })
    }

    pub(crate) async fn rename_tenant(&self, actor: &Actor, id: Uuid, name: Option<Name>) -> Result<Tenant> {
        let (_, by) = self.tenant_for(actor, id, Need::Own).await?;
        let tx = self.store.begin().await?;
        let mut tenant = lock_tenant(&tx, id).await?;
        tenant.name = name.map_or(tenant.name, String::from);
        tx.save(&tenant).await?;
        tx.record(by.did("tenant.change").with(json!({ "name": tenant.name }))).await?;
        tx.commit().await?;
        Ok(tenant)
    }

    /// Deletes the tenant with its sites and accounts, and destroys all their HSM keys.
    pub(crate) async fn delete_tenant(&self, actor: &Actor, id: Uuid) -> Result<()> {
        let (_, by) = self.tenant_for(actor, id, Need::Read).await?;
        actor.as_operator(Need::Destroy)?;
        let tx = self.store.begin().await?;
        let tenant = lock_tenant(&tx, id).await?;
        let sites = tx.lock_sites(id).await?;
        tx.delete_sites(&sites, clock::now()).await?;
        tx.delete_tenant(tenant.clone(), clock::now()).await?;
        tx.record(by.did("tenant.delete").with(json!({ "name": tenant.name, "sites": sites.len() }))).await?;
        tx.commit().await?;
        self.clear_up_after(&Vec::from_iter(sites.iter().map(|site| site.id).chain([id]))).await;
        Ok(())
    }
}
