//! One tenant's load or bulk, beside another tenant's logins. `benches/flood.rs` has the times.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::harness::*;

/// Repeats `test` under `flood`, until the flood has been shed many times.
fn while_shedding(flood: impl Fn(usize) -> Reply + Sync, mut test: impl FnMut()) {
    let (shed, mut rounds) = (AtomicUsize::new(0), 0);
    let load = |thread| _ = shed.fetch_add((flood(thread).code() == "overloaded").into(), Ordering::SeqCst);
    under_load(16, load, || {
        eventually("the flood is shed", || {
            test();
            rounds += usize::from(shed.swap(0, Ordering::SeqCst) > 0);
            rounds == 20
        });
    });
}

#[test]
fn a_tenant_that_fills_the_hashing_pool_takes_no_place_from_another() {
    let builder = Broker::builder(Stack::Software).env("HALFKEY_PASSWORDS__WORKERS", "1");
    let broker = builder.env("HALFKEY_PASSWORDS__QUEUE", "2").start();
    let [busy, quiet] = [(); 2].map(|()| broker.site());
    [&busy, &quiet].iter().for_each(|site| site.allow_passwords(json!({})));
    let device = quiet.password_login("ada", PASSWORD, quiet.grant(&quiet.password_account("ada"))).device();
    let guess = |_| busy.password_login(&uuid::Uuid::new_v4().to_string(), PASSWORD, json!({}));
    while_shedding(guess, || drop(quiet.password_login("ada", PASSWORD, device.clone()).ok(200)));
}

#[test]
fn a_tenant_that_fills_the_hsms_queue_takes_no_place_from_another_or_from_the_probe() {
    let builder = Broker::builder(Stack::SoftHsm).env("HALFKEY_HSM__SESSIONS", "1");
    let broker = builder.env("HALFKEY_HSM__QUEUE", "1").start();
    let [busy, quiet] = [(); 2].map(|()| broker.site());
    let user = quiet.user();
    while_shedding(
        |_| busy.try_enrol(&mut busy.stranger(), json!({})),
        || assert_eq!((broker.admin.get("/readyz").status, quiet.verdict(&user).as_str()), (200, "current")),
    );
}

#[test]
fn a_large_site_is_deleted_in_batches_and_its_sessions_end_without_a_write() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "1").start();
    let (site, bystander) = (broker.site(), broker.site());
    let (mut user, neighbour, database) = (site.user(), bystander.user(), broker.database());
    let session = site.login(&mut user).session();
    let ends = || database.column::<i64>("SELECT expires_at FROM sessions ORDER BY id");
    let before = ends();
    site.admin.post(&site.path("/session-keys"), json!({})).ok(201);
    assert!(
        !site.accepts(&session) && site.admin.items(&site.path(&format!("/accounts/{}/sessions", user.id))).is_empty()
    );
    assert_eq!(ends(), before);

    database.execute(&format!(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000) \
         INSERT INTO accounts (id, site_id, status, awaits_first_login, credential, revision, created_at) \
         SELECT randomblob(16), {}, 'active', 0, 1, 1, 0 FROM n",
        database.id(&site.id)
    ));
    let commits = broker.metric("database_commits_total");
    site.admin.delete(&site.path("")).ok(204);
    site.admin.get(&site.path("")).refused(404, "not_found");
    site.post("/challenges", json!({})).refused(401, "unauthenticated");
    eventually("its rows are gone", || database.count("sites") == 1);
    assert!(broker.metric("database_commits_total") >= commits + 25.0);
    assert_eq!((database.count("accounts"), bystander.verdict(&neighbour).as_str()), (1, "current"));
}

#[test]
fn slow_searches_hold_up_neither_logins_nor_the_change_feed() {
    let broker = Broker::start(Stack::Postgres);
    let (searcher, site) = (broker.tenant(), broker.site());
    let (mut user, holder, watcher) = (site.user(), broker.database(), broker.database());
    holder.execute("BEGIN; LOCK TABLE audit");
    under_load(
        8,
        |_| drop(searcher.admin.get("/v1/audit-entries?actor=nobody")),
        || {
            let holder = holder;
            eventually("a search waits", || {
                watcher.count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") > 0
            });
            // Longer than the caches outlast the feed.
            std::thread::sleep(std::time::Duration::from_millis(1500));
            assert!(site.accepts(&site.login(&mut user).session()));
            holder.execute("COMMIT");
        },
    );
    assert!(!broker.node.log().contains("caches are off"));
}
