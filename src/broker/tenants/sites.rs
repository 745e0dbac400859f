//! Making, changing and deleting sites.

use std::sync::Arc;

use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Base, Cleanup, Clock, Destroy, Error, Growth, HsmSpace, Keys, NewKey, Read, Result, Write, lock_site,
    lock_tenant, require_quota,
};
use crate::protocol::data_keys::Purpose;
use crate::protocol::name::Name;
use crate::protocol::policy::Policy;
use crate::protocol::{Origin, schedule};
use crate::store::{Json, Page, Paging, Reach, Resource, Site, Store, Tenant};

const MAX_ORIGINS: usize = 32;

pub(crate) struct Sites {
    store: Store,
    clock: Clock,
    login_origin: Origin,
    keys: Arc<Keys>,
    space: Arc<HsmSpace>,
    cleanup: Cleanup,
}

impl Sites {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self {
            store: base.store.clone(),
            clock: base.clock.clone(),
            login_origin: base.login_origin.clone(),
            keys: Arc::clone(&base.keys),
            space: Arc::clone(&base.space),
            cleanup: base.cleanup.clone(),
        }
    }

    pub(crate) async fn create(
        &self,
        access: &Access<Write, Tenant>,
        name: Name,
        origins: Vec<Origin>,
    ) -> Result<Site> {
        let (tenant, by) = (access.tenant().id, access.by());
        let (now, policy) = (self.clock.now(), Policy::default());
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
            colour: None,
            logo_hash: None,
        };
        self.keep_off_login_host(&site.origins, &[])?;
        // A rehearsal, rolled back, so that a tenant at its quota cannot keep the HSM busy with keys to throw away.
        require_quota(&self.store.begin().await?, tenant, Resource::Sites, 1, self.clock.now()).await?;
        let _room = self.space.expect(Growth::Site).await?;
        let data_keys =
            self.keys.new_data_keys(&self.store.keys(tenant).live().await?, site.id, &Purpose::ALL, 1, now).await?;
        let made = self.keys.create_all(&[NewKey::Secret], site.id, now).await?;
        let staged = async {
            let tx = self.store.begin().await?;
            lock_tenant(&tx, tenant).await?;
            require_quota(&tx, tenant, Resource::Sites, 1, self.clock.now()).await?;
            self.space.claim(&tx, Growth::Site).await?;
            tx.insert(&site).await?;
            tx.insert_all(&made).await?;
            tx.insert_all(&data_keys).await?;
            by.in_site(&site).did("site.create").with(summary(&site)).record(&tx).await?;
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

    /// An origin that the site `had` may stay, since its users would be shut out.
    fn keep_off_login_host(&self, origins: &[Origin], had: &[Origin]) -> Result<()> {
        let mut added = origins.iter().filter(|origin| !had.contains(origin));
        let Some(origin) = added.find(|origin| origin.reaches_passkeys_of(&self.login_origin)) else { return Ok(()) };
        let (host, risk) = (self.login_origin.host(), "where a page could ask for users' passkeys");
        Err(Error::invalid(
            "origins",
            format!("{origin} is on or under the login host, {host}, {risk}; use another host"),
        ))
    }

    pub(crate) async fn list(&self, access: &Access<Read, Tenant>, paging: Paging) -> Result<Page<Site>> {
        let tenant = access.tenant().id;
        Ok(self.store.sites(Reach::Tenant(tenant)).page(paging).await?)
    }

    pub(crate) async fn change(
        &self,
        access: &Access<Destroy>,
        name: Option<Name>,
        origins: Option<Vec<Origin>>,
    ) -> Result<Site> {
        let origins = origins.map(|origins| self.usable_origins(origins)).transpose()?;
        let tx = self.store.begin().await?;
        let mut site = lock_site(&tx, access.site()).await?;
        site.name = name.map_or(site.name, String::from);
        self.keep_off_login_host(origins.as_ref().unwrap_or(&site.origins), &site.origins)?;
        site.origins = origins.unwrap_or(site.origins);
        tx.save(&site).await?;
        access.by().did("site.change").with(summary(&site)).record(&tx).await?;
        tx.commit().await?;
        Ok(site)
    }

    /// Deletes the site with its accounts, and destroys its Secret keys.
    pub(crate) async fn delete(&self, access: &Access<Destroy>) -> Result<()> {
        let tx = self.store.begin().await?;
        let site = lock_site(&tx, access.site()).await?;
        tx.sites(Reach::Tenant(site.tenant_id)).delete(std::slice::from_ref(&site), self.clock.now()).await?;
        access.by().did("site.delete").with(summary(&site)).record(&tx).await?;
        tx.commit().await?;
        self.cleanup.after(&[site.id]).await;
        Ok(())
    }
}

fn summary(site: &Site) -> serde_json::Value {
    json!({ "name": site.name, "origins": *site.origins })
}
