//! Room in the HSM is promised up front.

use crate::harness::*;
use crate::oidc::parties::cast;

on_stacks!(what_would_not_fit_is_refused: softhsm, postgres);
fn what_would_not_fit_is_refused(stack: Stack) {
    // The installation reserves 6 objects, a tenant 7 and a site 13.
    let broker = Broker::builder(stack).env("HALFKEY_HSM__MAX_OBJECTS", "48").start();
    let other = broker.second_node();
    let nodes = [broker.admin.clone(), broker.admin.at(&other.admin_url())];
    let tenants = [broker.tenant(), broker.tenant()];
    let capacity = || broker.admin.get("/v1/hsm").ok(200)["capacity"].clone();
    assert_eq!(capacity(), json!({"max_objects": 48, "reserved_objects": 20, "free_objects": 28, "room_for_sites": 2}));

    let replies = at_once(6, |index| {
        let request = json!({"name": format!("Shop {index}"), "origins": [ORIGIN]});
        nodes[index / 3].post(&format!("/v1/tenants/{}/sites", tenants[index % 2].id), request)
    });
    let (made, refused): (Vec<_>, Vec<_>) = replies.iter().partition(|reply| reply.status == 201);
    assert_eq!(made.len(), 2, "{replies:?}");
    for reply in refused {
        assert!(text(&reply.refused(409, "hsm_full")["detail"]).contains("13 more"));
    }
    let labels = broker.hsm_labels();
    broker.admin.post("/v1/tenants", json!({"name": "Third"})).refused(409, "hsm_full");
    assert_eq!(broker.hsm_labels(), labels);

    let resize = |site: usize, max_keys: u32| {
        nodes[site].patch(&format!("/v1/sites/{}/policy", text(&made[site].body["id"])), json!({"max_keys": max_keys}))
    };
    for _ in 0..10 {
        let mut codes = at_once(2, |site| resize(site, 14).code().to_owned());
        codes.sort();
        assert_eq!(codes, ["", "hsm_full"]);
        assert_eq!(capacity()["free_objects"], 0);
        assert_eq!([resize(0, 12).status, resize(1, 12).status], [200, 200]);
    }
    resize(0, 7).ok(200);
    broker.admin.post("/v1/tenants", json!({"name": "Third"})).ok(201);

    let metrics = broker.admin.bearer("none").get("/metrics").text;
    for line in ["halfkey_hsm_up 1", "halfkey_hsm_max_objects 48", "halfkey_hsm_reserved_objects 48", "# EOF"] {
        assert!(metrics.lines().any(|other| other == line), "{line} is not in {metrics}");
    }
    assert!(run(&mut broker.command("doctor")).succeeds().contains("48 of 48 objects are reserved"));
    run(broker.command("doctor").env("HALFKEY_HSM__MAX_OBJECTS", "40")).fails("full arrays need 48 objects");
}

#[test]
fn a_device_without_a_cap_says_only_what_is_reserved() {
    let status = Broker::start(Stack::Software).admin.get("/v1/hsm").ok(200);
    assert_eq!((&status["capacity"], &status["cluster"]), (&json!({"reserved_objects": 4}), &Value::Null));
}

#[test]
fn sessions_of_an_unused_tenant_are_checked_while_the_hsm_is_away() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    let token = site.login(&mut site.user()).ok(200)["session"]["token"].clone();
    broker.restart();
    std::fs::rename(broker.path("keystore"), broker.path("aside")).unwrap();
    broker.admin.get("/readyz").refused(503, "hsm_unavailable");
    site.post("/sessions/verify", json!({"token": token})).ok(200);
}

#[test]
fn a_full_device_never_leaves_a_client_without_its_signing_key() {
    // Beside the tenant's and the site's own, there is room for one key pair.
    let broker = Broker::builder(Stack::SoftHsm).with_clock().env("HALFKEY_HSM__MAX_OBJECTS", "28").start();
    let (client, user, browser) = cast(&broker);
    let path = format!("/v1/tenants/{}/signing-keys", client.site.tenant.id);
    let signer = || {
        let tokens = browser.tokens(&client, &user);
        client.claims(&tokens);
        jsonwebtoken::decode_header(text(&tokens["id_token"])).unwrap().kid.unwrap()
    };
    client.change(json!({"id_token_signed_response_alg": "ES256"})).ok(200);
    let first = signer();
    broker.admin.post(&path, json!({})).ok(201);
    assert_eq!(broker.admin.items(&path).len(), 3);

    broker.travel(71 * MINUTE);
    eventually("the successor has room", || broker.admin.items(&path)[1]["state"] == "next");
    assert_eq!(signer(), first);
    broker.travel(11 * MINUTE);
    eventually("the first key is retired", || broker.admin.items(&path).len() == 2);
    assert_ne!(signer(), first);
}
