//! Roles, and who may hand them out or take them away.

use crate::harness::*;

#[test]
fn a_viewer_reads_everything_and_changes_nothing() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let viewer = Member::of(&broker, &site.tenant, "vera", "viewer");
    let things = crate::isolation::Belongings::new(&broker, site.clone());
    let records =
        || broker.database().dump().into_iter().filter(|row| !row.starts_with("console_")).collect::<Vec<_>>();
    let (before, api) = (records(), viewer.api());
    for (method, template) in routes("admin") {
        if template.starts_with("/v1/sites/") || template.starts_with("/v1/tenants/") {
            let path = crate::isolation::fill(&template, &things, 0, &things);
            let reply = crate::isolation::call(&api, &method, &template, &path, &site);
            match method == "GET" || template.ends_with("/policy-previews") {
                true => reply.ok(200),
                false => reply.refused(403, "forbidden"),
            };
        }
    }
    assert_eq!(records(), before);
}

/// A new route must ask for a fresh sign-in, or be added here.
#[test]
fn a_stale_session_does_only_what_can_be_undone_and_lets_nobody_new_in() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    let owner = Member::of(&broker, &site.tenant, "olga", "owner");
    let things = crate::isolation::Belongings::new(&broker, site.clone());
    broker.travel(6 * MINUTE);
    let mut unasked = Vec::new();
    for (method, template) in routes("admin") {
        if method != "GET" && (template.starts_with("/v1/sites/") || template.starts_with("/v1/tenants/")) {
            let path = crate::isolation::fill(&template, &things, 0, &things);
            if crate::isolation::call(&owner.api(), &method, &template, &path, &site).status != 403 {
                unasked.push(format!("{method} {template}"));
            }
        }
    }
    unasked.sort();
    let harmless = [
        "DELETE /v1/sites/{site}/accounts/{id}/sessions",
        "DELETE /v1/sites/{site}/accounts/{id}/sessions/{session}",
        "PATCH /v1/sites/{site}/accounts/{id}",
        "POST /v1/sites/{site}/accounts/{id}/guard-reset",
        "POST /v1/sites/{site}/accounts/{id}/reinstate",
        "POST /v1/sites/{site}/policy-previews",
        "POST /v1/sites/{site}/webhooks/{id}/deliveries/{delivery}/retries",
        "POST /v1/tenants/{tenant}/signing-keys",
        "POST /v1/tenants/{tenant}/sites",
    ];
    assert_eq!(unasked, harmless);
}

#[test]
fn an_admin_runs_sites_but_not_the_tenant() {
    let broker = Broker::start(Stack::Software);
    let (site, other) = (broker.site(), broker.site());
    let admin = Member::of(&broker, &site.tenant, "adam", "admin");
    let (api, tenant) = (admin.api(), format!("/v1/tenants/{}", site.tenant.id));
    api.post(&site.path("/rotations"), json!({})).ok(201);
    api.get(&other.path("")).refused(404, "not_found");
    api.get("/v1/operators").refused(403, "forbidden");
    api.post(&format!("{tenant}/tokens"), json!({"name": "mine"})).refused(403, "forbidden");
    api.post(&format!("{tenant}/member-invitations"), json!({"name": "x", "role": "owner"})).refused(403, "forbidden");
    let own = format!("{tenant}/members/{}", admin.id);
    api.patch(&own, json!({"role": "owner"})).refused(403, "forbidden");
    site.admin.patch(&own, json!({"role": "operator"})).invalid("role");
    site.admin.post(&format!("{tenant}/member-invitations"), json!({"name": "x", "role": "operator"})).invalid("role");
    site.admin.patch(&own, json!({"role": "owner"})).ok(200);
    api.post(&format!("{tenant}/tokens"), json!({"name": "mine"})).ok(201);
    broker.admin.delete(&tenant).ok(204);
    api.get("/v1/me").refused(401, "unauthenticated");
}

#[test]
fn tenants_share_no_names() {
    let broker = Broker::start(Stack::Software);
    let (one, other) = (broker.tenant(), broker.tenant());
    let mut alice = Member::of(&broker, &one, "Alice: <b>", "owner");
    for name in ["Alice: <b>", &alice.username, "operator"] {
        let namesake = Member::of(&broker, &other, name, "viewer");
        assert!(![alice.username.as_str(), "operator"].contains(&namesake.username.as_str()));
    }
    alice.sign_in();
    let again = json!({"name": "ALICE: <B>", "role": "viewer"});
    one.admin.post(&format!("/v1/tenants/{}/member-invitations", one.id), again).refused(409, "already_enrolled");
    broker.admin.post("/v1/operator-invitations", json!({"name": alice.username})).invalid("name");
}

on_stacks!(losing_a_role_ends_what_rested_on_it: software, postgres);
fn losing_a_role_ends_what_rested_on_it(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let tenant = format!("/v1/tenants/{}", site.tenant.id);
    let (members, invitations) = (format!("{tenant}/members"), format!("{tenant}/member-invitations"));
    let path = |member: &Member| format!("{members}/{}", member.id);
    let invite = |api: &Api| api.post(&invitations, json!({"name": "friend", "role": "owner"})).ok(201);
    let is_open = |link: &Value| {
        let link = json!({"invitation": invitation_in(&link["url"])});
        Browser::new(&broker).post("/invitation-previews", link).status == 200
    };
    let alice = Member::of(&broker, &site.tenant, "alice", "owner");
    alice.api().delete(&path(&alice)).refused(409, "conflict");
    broker.admin.patch(&path(&alice), json!({"role": "admin"})).refused(409, "conflict");

    let (replaced, revoked) = (invite(&alice.api()), invite(&alice.api()));
    assert_eq!([is_open(&replaced), is_open(&revoked)], [false, true]);
    alice.api().delete(&format!("{invitations}/{}", text(&revoked["id"]))).ok(204);
    assert!(!is_open(&revoked));

    for (name, method, status) in [("bob", "PATCH", 200), ("carol", "DELETE", 204)] {
        let owner = Member::of(&broker, &site.tenant, name, "owner");
        let links =
            [invite(&owner.api()), owner.api().post(&format!("{}/recoveries", path(&alice)), json!({})).ok(201)];
        owner.api().post(&site.path("/invitations"), json!({})).ok(201);
        alice.api().json(method, &path(&owner), json!({"role": "viewer"})).ok(status);
        owner.api().get("/v1/me").refused(401, "unauthenticated");
        assert!(!links.iter().any(is_open));
        assert_eq!(broker.database().count("invitations"), 0);
    }
    let by_token = invite(&site.admin);
    alice.api().delete(&format!("{tenant}/tokens/{}", text(&site.admin.get("/v1/me").ok(200)["id"]))).ok(204);
    assert!(!is_open(&by_token));

    let owners = [alice, Member::of(&broker, &site.tenant, "dave", "owner")];
    let statuses = at_once(2, |n| owners[n].api().delete(&path(&owners[1 - n])).status);
    assert_eq!(statuses.iter().filter(|status| **status == 204).count(), 1, "{statuses:?}");
    assert_eq!(broker.admin.items(&members).iter().filter(|member| member["role"] == "owner").count(), 1);
}
