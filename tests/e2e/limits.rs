//! What bounds a stranger, and what bounds a tenant.

use crate::harness::*;

#[test]
fn strangers_spend_nothing_that_a_known_device_or_another_address_needs() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_PROXY__TRUSTED", "127.0.0.1").start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let from = |address: &str| {
        let mut hosted = site.hosted();
        hosted.api = hosted.api.header("x-forwarded-for", address);
        hosted
    };
    let (mut user, stranger) = (site.user(), from("192.0.2.1"));
    let device = site.login(&mut user).device();
    site.tenant.set_quotas(&broker, json!({"requests_per_minute": 10})).ok(200);
    let statuses = [(); 12].map(|()| stranger.api.get(&site.path("/descriptor")).status);
    assert_eq!(statuses[9..], [200, 429, 429]);
    assert_eq!(stranger.login_with(&mut user, device).verdict(), "current");
    assert_eq!([stranger.verdict(&user), from("192.0.2.2").verdict(&user)], ["throttled", "current"]);
}

#[test]
fn an_address_signs_up_only_so_often() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true, "address_failure_limit": 3}));
    let sign_up = |extra| site.hosted().try_enrol(&mut site.stranger(), extra).status;
    assert_eq!([(); 4].map(|()| sign_up(json!({}))), [201, 201, 201, 429]);
    assert_eq!(sign_up(site.invitation(json!({}))), 201);
    broker.travel(11 * MINUTE);
    assert_eq!(sign_up(json!({})), 201);
}

#[test]
fn a_tenant_cannot_pile_things_up() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let accepted = |path: &str, body: Value, tries: usize, refusal: &str| {
        let mut replies = (0..tries).map(|_| site.admin.post(path, body.clone())).enumerate();
        let (count, reply) = replies.find(|(_, reply)| reply.status != 201).expect(path);
        assert_eq!(reply.code(), refusal, "{reply:?}");
        count
    };
    let client = json!({"name": "Forum", "redirect_uris": ["https://shop.example/callback"]});
    assert_eq!(accepted(&site.path("/clients"), client, 210, "quota_exceeded"), 200);
    assert_eq!(accepted(&site.path("/session-keys"), json!({"grace_seconds": 3600}), 70, "conflict"), 64);
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "session"})).refused(409, "conflict");
    site.admin.post(&site.path("/session-keys"), json!({})).ok(201);
    let (keys, revocation) =
        (format!("/v1/tenants/{}/signing-keys", site.tenant.id), json!({"revoke_older": true, "algorithm": "ES256"}));
    assert_eq!(accepted(&keys, revocation.clone(), 10, "throttled"), 5);
    broker.admin.post(&keys, revocation).ok(201);

    let database = broker.database();
    database.execute(&format!(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 998) \
         INSERT INTO tokens (id, tenant_id, name, digest, created_at) SELECT randomblob(16), {}, 'old', randomblob(32), 0 FROM n",
        database.id(&site.tenant.id)
    ));
    assert_eq!(
        accepted(&format!("/v1/tenants/{}/tokens", site.tenant.id), json!({"name": "new"}), 5, "quota_exceeded"),
        1
    );
}

#[test]
fn strangers_write_only_so_many_audit_entries() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"work_after_failures": 1}));
    at_once(10, |_| [(); 11].map(|()| assert_eq!(site.verdict(&site.stranger()), "login_failed")));
    let entries = site.admin.items("/v1/audit-entries?action=guard&limit=200");
    assert_eq!(entries.len(), 100);
    assert_eq!(entries.iter().filter(|entry| entry["detail"]["further_entries_omitted"] == true).count(), 1);
}

#[test]
fn a_long_origin_is_refused_for_its_length_before_it_is_parsed() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let origin = format!("https://{}/path", "é".repeat(31_000));
    site.post("/logins", with(site.attempt(&site.stranger()).body, json!({"origin": origin}))).invalid("at most");
}

#[test]
fn a_user_who_spends_the_quota_keeps_no_other_user_out() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let [greedy, other] = [site.user(), site.user()].map(|mut user| (site.login(&mut user).device(), user));
    site.tenant.set_quotas(&broker, json!({"requests_per_minute": 15})).ok(200);
    let logins = |(device, mut user): (Value, User)| {
        (0..20).take_while(|_| site.hosted().login_with(&mut user, device.clone()).status == 200).count()
    };
    assert_eq!([logins(greedy), logins(other)], [15, 12]);
}
