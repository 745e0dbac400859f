//! Sites.

use serde_json::json;
use uuid::Uuid;

use super::tenants::lock_tenant;
use crate::broker::capacity::Growth;
use crate::broker::keys::NewKey;
use crate::broker::quotas::require_quota;
use crate::broker::{Access, Actor, Broker, Error, Need, Result};
use crate::clock;
use crate::protocol::data_keys::Purpose;
use crate::protocol::name::Name;
use crate::protocol::policy::Policy;
use crate::protocol::{Origin, schedule};
use crate::store::{Change, Json, Page, Paging, Resource, Site, Tx};

const MAX_ORIGINS: usize = 32;

/// Locks a site in order to change it or its keys. Every node reads it afresh after the commit.
pub(in crate::broker) async fn lock_site(tx: &Tx, id: Uuid) -> Result<Site> {
    tx.publish(Change::Site(id));
    tx.lock::<Site>(id).await?.filter(|site| site.deleted_at.is_none()).ok_or_else(|| Error::not_found("site"))
}

impl Broker {
    pub(crate) async fn create_site(
        &self,
        actor: &Actor,
        tenant: Uuid,
        name: Name,
        origins: Vec<Origin>,
    ) -> Result<Site> {
        let (_, by) = self.tenant_for(actor, tenant, Need::Write).await?;
        let (now, policy) = (clock::now(), Policy::default());
        let site = Site {
            id: Uuid::now_v7(),
            tenant_id: tenant,
            name: name.into(),
            origins: self.usable_origins(origins)?,
            next_rotation_at: schedule::next_rotation(&policy, now, now),
            policy: Json(policy),
            check_provider: None,
            generation: 1,
            pending_key: None,
            created_at: now,
            deleted_at: None,
        };
        // A rehearsal, rolled back, so that a tenant at its quota cannot keep the HSM busy with keys to throw away.
        require_quota(&self.store.begin().await?, tenant, Resource::Sites, 1).await?;
        let _room = self.expect_room(Growth::Site).await?;
        let data_keys =
            self.keys.new_data_keys(&self.store.live_keys(tenant).await?, site.id, &Purpose::ALL, 1, now).await?;
        let made = self.keys.create_all(&[NewKey::Secret], site.id, now).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            lock_tenant(&tx, tenant).await?;
            require_quota(&tx, tenant, Resource::Sites, 1).await?;
            self.claim_room(&tx, Growth::Site).await?;
            tx.insert(&site).await?;
            tx.insert_all(&made).await?;
            tx.insert_all(&data_keys).await?;
            tx.record(by.in_site(&site).did("site.create").with(summary(&site))).await?;
            Ok::<_, Error>(tx)
        };
        self.keys.commit(staged.await, &made).await?;
        Ok(site)
    }

    fn usable_origins(&self, typed: Vec<Origin>) -> Result<Json<Vec<Origin>>> {
        if typed.len() > MAX_ORIGINS {
            return Err(Error::invalid("origins", format!("must be at most {MAX_ORIGINS}")));
        }
        // A proof for the broker's origin would be good both here and on the hosted routes.
        if typed.contains(&self.login_origin) {
            return Err(Error::invalid(
                "origins",
                "must not include the broker's login origin; turn on hosted_login instead",
            ));
        }
        let mut origins = Vec::new();
        for origin in typed {
            if !origins.contains(&origin) {
                origins.push(origin);
            }
        }
        Ok(Json(origins))
    }

    pub(crate) async fn sites(&self, actor: &Actor, tenant: Uuid, paging: Paging) -> Result<Page<Site>> {
        self.tenant_for(actor, tenant, Need::Read).await?;
        Ok(self.store.sites(tenant, paging).await?)
    }

    pub(crate) async fn change_site(
        &self,
        access: &Access,
        name: Option<Name>,
        origins: Option<Vec<Origin>>,
    ) -> Result<Site> {
        let origins = origins.map(|origins| self.usable_origins(origins)).transpose()?;
        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, access.site().id).await?;
        site.name = name.map_or(site.name, String::from);
        site.origins = origins.unwrap_or(site.origins);
        tx.save(&site).await?;
        tx.record(access.by().did("site.change").with(summary(&site))).await?;
        tx.commit().await?;
        Ok(site)
    }

    /// Deletes the site with its accounts, and destroys its Secret keys.
    pub(crate) async fn delete_site(&self, access: &Access) -> Result<()> {
        let tx = self.store.begin().await?;
        let site = lock_site(&tx, access.site().id).await?;
        tx.delete_sites(std::slice::from_ref(&site), clock::now()).await?;
        tx.record(access.by().did("site.delete").with(summary(&site))).await?;
        tx.commit().await?;
        self.clear_up_after(&[site.id]).await;
        Ok(())
    }
}

fn summary(site: &Site) -> serde_json::Value {
    json!({ "name": site.name, "origins": *site.origins })
}
