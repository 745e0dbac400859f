use sea_orm::{ColumnTrait, ConnectionTrait, DbBackend, EntityTrait, QueryFilter, QueryTrait, Statement};
use uuid::Uuid;

use crate::broker::scratch::{ALL, Scratch};
use crate::broker::{SiteCaller, oidc};
use crate::store::records::account::{accounts, invitations, sessions};
use crate::store::{Account, HsmKey, Json, Reach};

#[tokio::test]
async fn a_row_is_found_through_its_owner_and_through_no_other() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (store, other_tenant) = (&scratch.base().store, scratch.add_tenant().await);
    let (tenant, other_site) = (scratch.site(site).await.tenant_id, scratch.add_site(other_tenant, |_| {}).await);
    let (user, token) = scratch.user_in_session(site).await;
    let (access, certificate) = (scratch.access(site).await, scratch.certify(site, true).await.0);
    let session = scratch.sessions.verify(access.site(), &token, None).await.unwrap().session;
    let (invitation, _) = scratch.invitations.invite(SiteCaller::Admin(&access), None, None).await.unwrap();
    let redirect_uris = Some(vec!["https://shop.example/".to_owned()]);
    let settings = oidc::ClientSettings { redirect_uris, ..Default::default() };
    let client = scratch.clients.create(&access, true, settings).await.unwrap().0.id;
    let team = scratch.callers.team(&scratch.operator, Some(tenant)).await.unwrap();
    let admin_token = scratch.tokens.create(&team, "CI".parse().unwrap()).await.unwrap().0.id;
    assert!(store.tokens(None).get(admin_token).await.unwrap().is_none());

    // The owner asks first, which fills the caches that the other then meets.
    for (via_tenant, via_site, is_found) in [(tenant, site, true), (other_tenant, other_site, false)] {
        let (reach, tx) = (Reach::Tenant(via_tenant), store.begin().await.unwrap());
        let found = [
            store.tenants(reach).get(tenant).await.unwrap().is_some(),
            store.sites(reach).records(site).await.unwrap().is_some(),
            store.sites(reach).fresh_records(site).await.unwrap().is_some(),
            store.audit(reach).page(ALL).await.unwrap().items.iter().any(|entry| entry.site_id == Some(site)),
            store.tokens(Some(via_tenant)).get(admin_token).await.unwrap().is_some(),
            store.issuer(via_tenant).client(client).await.unwrap().is_some(),
            store.clients(via_site).get(client).await.unwrap().is_some(),
            store.accounts(via_site).get(user.id).await.unwrap().is_some(),
            store.accounts(via_site).by_handle(&user.handle).await.unwrap().is_some(),
            store.sessions(via_site).get(session).await.unwrap().is_some(),
            store.sessions(via_site).holder(session, user.id).await.unwrap().is_some(),
            tx.sites(reach).lock(site).await.unwrap().is_some(),
            tx.sessions(via_site).lock(session).await.unwrap().is_some(),
            tx.certificates(via_site).lock(certificate).await.unwrap().is_some(),
            tx.invitations(via_site).lock(invitation).await.unwrap().is_some(),
        ];
        assert_eq!(found, [is_found; 15]);
    }

    let tx = store.begin().await.unwrap();
    tx.sessions(other_site).end(session).await.unwrap();
    tx.accounts(other_site).delete(user.id).await.unwrap();
    let (other, now) = (Reach::Tenant(other_tenant), scratch.base().clock.now());
    let row = store.tenants(Reach::EveryTenant).get(tenant).await.unwrap().unwrap();
    let (mut account, new) = (store.accounts(site).get(user.id).await.unwrap().unwrap(), Account::new(site, now));
    let refused = [
        tx.sites(other).delete(std::slice::from_ref(access.site()), now).await.is_err(),
        tx.tenants(other).delete(row, now).await.is_err(),
        tx.accounts(other_site).revise(&mut account).await.is_err(),
        tx.accounts(other_site).insert(std::slice::from_ref(&new)).await.is_err(),
        tx.accounts(other_site).insert_free_names(vec![new]).await.is_err(),
    ];
    assert_eq!(refused, [true; 5]);
    tx.commit().await.unwrap();
    assert!(store.tokens(Some(tenant)).get(admin_token).await.unwrap().is_some());
    assert!(scratch.is_live(site, &token).await);
}

#[tokio::test]
async fn a_write_to_a_cached_thing_tells_the_feed_and_a_login_does_not() {
    let (scratch, id) = Scratch::with_site(|_| {}).await;
    let (store, mut user) = (&scratch.base().store, scratch.enrol(id).await);
    let revision = async || store.installation().await.unwrap().unwrap().revision;
    let before = revision().await;
    scratch.log_in(&mut user).await.unwrap();
    assert_eq!(revision().await, before);

    let site = crate::store::Site { origins: Json(Vec::new()), ..crate::store::Site::clone(&*scratch.site(id).await) };
    let tx = store.begin().await.unwrap();
    tx.save(&site).await.unwrap();
    tx.commit().await.unwrap();
    assert_eq!((revision().await, scratch.site(id).await.origins.len()), (before + 1, 0));

    let key = store.keys(id).live().await.unwrap().remove(0);
    let tx = store.begin().await.unwrap();
    tx.save(&HsmKey { retired_at: Some(key.created_at), ..key }).await.unwrap();
    tx.commit().await.unwrap();
    assert!(
        store.sites(Reach::EveryTenant).records(id).await.unwrap().unwrap().hsm_keys.iter().all(|it| it.owner_id != id)
    );
}

/// These run in transactions that logins wait for, so reading a whole site would let one tenant hold up the others.
#[tokio::test]
async fn sqlite_finds_one_accounts_rows_without_reading_the_whole_site() {
    let (scratch, id) = (Scratch::new().await, Uuid::now_v7());
    let store = &scratch.base().store;
    let invited = store.invitations(id).own_where(invitations::Column::AccountId.eq(id));
    let in_session = store.sessions(id).own_where(sessions::Column::AccountId.eq(id));
    let listed = store.accounts(id).own_where(accounts::Column::Id.is_in([id; 250]));
    for (statement, index) in [
        (invitations::Entity::delete_many().filter(invited).build(DbBackend::Sqlite), "(account_id=?)"),
        (sessions::Entity::delete_many().filter(in_session).build(DbBackend::Sqlite), "(account_id=?)"),
        (accounts::Entity::delete_many().filter(listed).build(DbBackend::Sqlite), "PRIMARY KEY (id=?)"),
    ] {
        let explain = Statement { sql: format!("EXPLAIN QUERY PLAN {}", statement.sql), ..statement };
        let plan: String = store.reader().query_one_raw(explain).await.unwrap().unwrap().try_get("", "detail").unwrap();
        assert!(plan.ends_with(index), "{plan}");
    }
}
