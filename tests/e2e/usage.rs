//! Quotas, the search for tenants, and the numbers on a site's page.

use crate::harness::*;

const HASH: &str = "$2b$04$0D7q5CfGIM8OBUDzCl03feE1oclX843AsBh3DX8YLKEhTMHOx6G.K";

fn count(statuses: &[u16], wanted: u16) -> usize {
    statuses.iter().filter(|status| **status == wanted).count()
}

on_stacks!(quotas_hold_against_requests_that_come_together: software, postgres);
fn quotas_hold_against_requests_that_come_together(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = broker.site();
    let (tenant, quotas) = (&site.tenant, format!("/v1/tenants/{}/quotas", site.tenant.id));
    let sibling = tenant.site();
    site.set_policy(json!({"password_login": true, "rotation_interval_days": null}));
    tenant.admin.json("PUT", &quotas, json!({})).refused(403, "forbidden");
    tenant.set_quotas(&broker, json!({"sites": -1})).invalid("sites");
    tenant.set_quotas(&broker, json!({"requests_per_minute": 0})).invalid("requests_per_minute");
    tenant.set_quotas(&broker, json!({"sites": 3, "accounts": 3, "rotations_per_day": 1})).ok(200);

    let new_site = json!({"name": "More", "origins": []});
    let statuses =
        at_once(3, |_| tenant.admin.post(&format!("/v1/tenants/{}/sites", tenant.id), new_site.clone()).status);
    assert_eq!((count(&statuses, 201), count(&statuses, 409)), (1, 2));
    let both = [&site, &sibling];
    let statuses = at_once(6, |n| both[n % 2].try_enrol(&mut both[n % 2].stranger(), json!({})).status);
    assert_eq!((count(&statuses, 201), count(&statuses, 409)), (3, 3));
    let row = json!({"username": "more", "password_hash": HASH});
    site.post("/password-accounts", row.clone()).refused(409, "quota_exceeded");
    site.admin.post(&site.path("/password-imports"), json!({"accounts": [row]})).refused(409, "quota_exceeded");
    let statuses = at_once(2, |n| site.admin.post(&both[n].path("/rotations"), json!({})).status);
    assert_eq!((count(&statuses, 201), count(&statuses, 409)), (1, 1));

    let usage = tenant.admin.get(&quotas).ok(200)["usage"].clone();
    assert_eq!(["sites", "accounts", "rotations_per_day"].map(|name| usage[name].as_u64().unwrap()), [3, 3, 1]);
    broker.travel(31 * DAY);
    let scheduled = format!("/v1/audit-entries?action=site.rotate&actor=scheduler&site={}", sibling.id);
    eventually("the schedule has rotated", || broker.admin.items(&scheduled).len() == 1);
    site.rotate();
    assert_eq!(site.verdict(&site.user()), "current", "accounts that have lapsed do not count");
}

#[test]
fn the_request_rate_is_counted_apart_for_the_public() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (site, other) = (broker.site(), broker.site());
    let viewer = Member::of(&broker, &site.tenant, "vera", "viewer");
    let account = format!("/v1/accounts/{}", site.user().id);
    site.tenant.set_quotas(&broker, json!({"requests_per_minute": 2})).ok(200);
    broker.travel(MINUTE + 1);
    let descriptor = site.path("/descriptor");
    for (api, path) in [(&broker.public, descriptor.as_str()), (&site.api, &account), (&site.admin, "/v1/me")] {
        assert_eq!([(); 2].map(|()| api.get(path).status), [200; 2]);
        let refusal = api.get(path);
        refusal.refused(429, "throttled");
        assert!(refusal.header("retry-after").is_some());
    }
    assert_eq!(other.verdict(&other.user()), "current");
    let quotas = viewer.api().get(&format!("/v1/tenants/{}/quotas", site.tenant.id)).ok(200);
    assert_eq!(quotas["usage"]["requests_per_minute"], 2);
    broker.travel(MINUTE + 1);
    site.challenge();
}

#[test]
fn tenants_are_found_by_name_or_id() {
    let broker = Broker::start(Stack::Software);
    let tenants = ["Émile & Co", "100% Shop", "Shopping"].map(|name| Tenant::create(&broker, json!({"name": name})));
    let found = |api: &Api, search: &str| -> Vec<String> {
        api.items(&format!("/v1/tenants?search={search}")).iter().map(|tenant| text(&tenant["name"])).collect()
    };
    assert_eq!(found(&broker.admin, "éMILE"), ["Émile & Co"]);
    assert_eq!(found(&broker.admin, "%25"), ["100% Shop"]);
    assert_eq!(found(&broker.admin, &tenants[2].id), ["Shopping"]);
    assert_eq!(found(&tenants[1].admin, "shop"), ["100% Shop"]);
    let next = text(&broker.admin.get("/v1/tenants?search=shop&limit=1").ok(200)["next"]);
    assert_eq!(found(&broker.admin, &format!("shop&cursor={next}")), ["Shopping"]);
}

on_stacks!(a_preview_foretells_the_change_and_saves_nothing: software, postgres);
fn a_preview_foretells_the_change_and_saves_nothing(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let oldest = [site.user(), site.user()];
    site.rotate();
    site.set_account(&site.user().id, json!({"status": "held"}));
    site.rotate();
    let import = json!({"accounts": [{"username": "imported", "password_hash": HASH}]});
    site.admin.post(&site.path("/password-imports"), import).ok(200);
    let preview = |change: &Value| site.admin.post(&site.path("/policy-previews"), change.clone());
    let numbers = |preview: &Value| {
        [
            "keys_destroyed",
            "accounts_terminated",
            "accounts_made_inactive",
            "accounts_made_active",
            "confirm_terminations",
        ]
        .map(|name| preview[name].as_u64().unwrap())
    };

    let before = broker.database().dump();
    preview(&json!({"max_keys": 2})).invalid("max_active_keys");
    assert_eq!(numbers(&preview(&json!({})).ok(200)), [0; 5]);
    assert_eq!(numbers(&preview(&json!({"rotation_interval_days": 1})).ok(200)), [0, 0, 0, 0, 3]);
    let change = json!({"max_keys": 2, "max_active_keys": 1, "rotation_interval_days": 90});
    let foretold = preview(&change).ok(200);
    assert_eq!(numbers(&foretold), [1, 2, 1, 0, 2]);
    assert_eq!(broker.database().dump(), before);

    assert_eq!(site.set_policy(with(change, json!({"confirm_terminations": 2}))), foretold["policy"]);
    assert_eq!(json!(site.admin.items(&site.path("/keys"))), foretold["keys"]);
    assert_eq!(site.admin.get(&site.path("")).ok(200)["next_rotation_at"], foretold["next_rotation_at"]);
    assert_eq!(site.verdict(&oldest[0]), "login_failed");
    assert_eq!(numbers(&preview(&json!({"max_active_keys": 2})).ok(200)), [0, 0, 0, 1, 0]);
    let totals = json!({"accounts": 4, "terminated": 2, "password_accounts": 1, "held": 1, "disabled": 0});
    assert_eq!(site.admin.get(&site.path("/totals")).ok(200), totals);
}

on_stacks!(the_statistics_of_several_nodes_add_up: software, postgres);
fn the_statistics_of_several_nodes_add_up(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "3600").start();
    let (site, mut node) = (broker.site(), broker.second_node());
    let (mut user, deleted) = (site.user(), site.tenant.site());
    deleted.user();
    site.admin.delete(&deleted.path("")).ok(204);
    broker.travel(3 * HOUR);
    site.rotate();
    assert_eq!(site.login(&mut user).verdict(), "renewed");
    eventually("the other node has the new key", || site.on(&node).generations().len() == 2);
    assert_eq!(site.on(&node).verdict(&user), "current");
    assert_eq!(site.on(&node).verdict(&user.impostor()), "login_failed");
    node.stop();

    let read = |query: &str| site.admin.items(&site.path(&format!("/statistics?{query}")));
    let sums = |periods: &[Value]| -> [i64; 3] {
        ["logins", "failures", "renewals"].map(|name| periods.iter().map(|it| it[name].as_i64().unwrap()).sum())
    };
    let (hours, days) = (read(""), read("step=day&count=3"));
    assert_eq!((hours.len(), sums(&hours), sums(&hours[22..])), (24, [3, 1, 1], [2, 1, 1]));
    assert_eq!((days.len(), sums(&days)), (3, [3, 1, 1]));
    assert!(text(&days[0]["at"]).ends_with("T00:00:00Z"));
    site.admin.get(&site.path("/statistics?count=745")).invalid("count");
    site.admin.get(&site.path("/statistics?step=week")).invalid("step");
}
