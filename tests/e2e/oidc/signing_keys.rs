//! Rotating a tenant's signing key.

use super::parties::*;
use crate::harness::*;

on_stacks!(a_signing_key_is_published_before_and_after_it_signs: software, postgres);
fn a_signing_key_is_published_before_and_after_it_signs(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let (admin, path) = (&client.site.admin, format!("/v1/tenants/{}/signing-keys", client.site.tenant.id));
    let column = |rows: &[Value], name: &str| rows.iter().map(|row| text(&row[name])).collect::<Vec<_>>();
    let published = || column(client.api.get(&client.endpoint("jwks.json")).ok(200)["keys"].as_array().unwrap(), "kid");
    let signer = || {
        let tokens = browser.tokens(&client, &user);
        client.claims(&tokens);
        jsonwebtoken::decode_header(text(&tokens["id_token"])).unwrap().kid.unwrap()
    };
    let old = signer();
    broker.tenant().admin.post(&path, json!({})).refused(404, "not_found");
    let new = text(&admin.post(&path, json!({"algorithm": "ES256"})).ok(201)["kid"]);
    admin.post(&path, json!({})).refused(409, "conflict");
    assert_eq!(column(&admin.items(&path), "state"), ["next", "current"]);
    assert_eq!((published(), signer()), (vec![new.clone(), old.clone()], old.clone()));
    let old_hint = browser.tokens(&client, &user)["id_token"].clone();

    broker.travel(30 * MINUTE);
    assert_eq!(column(&admin.items(&path), "state"), ["current", "previous"]);
    assert_eq!((published(), signer()), (vec![new.clone(), old], new.clone()));

    broker.travel(41 * MINUTE);
    let database = broker.database();
    let rows = format!("hsm_keys WHERE kind = 'signing' AND owner_id = {}", database.id(&client.site.tenant.id));
    eventually("the old key is destroyed", || database.count(&rows) == 1);
    assert_eq!((published(), signer()), (vec![new.clone()], new));
    let stale = browser.straight_back(&client, json!({"prompt": "none", "id_token_hint": old_hint}));
    assert_eq!(stale["error"], "login_required");

    let urgent = admin.post(&path, json!({"revoke_older": true})).ok(201);
    assert_eq!(json!([urgent["state"], urgent["algorithm"]]), json!(["current", "ES256"]));
    assert_eq!((published(), signer()), (vec![text(&urgent["kid"])], text(&urgent["kid"])));
    assert_eq!(database.count("audit WHERE action LIKE 'tenant.%_signing_key'"), 3);
    let hint = json!({"prompt": "none", "id_token_hint": browser.tokens(&client, &user)["id_token"]});
    assert!(browser.straight_back(&client, hint)["code"].is_string());
}

on_stacks!(a_client_keeps_its_algorithm_through_every_rotation: software, postgres);
fn a_client_keeps_its_algorithm_through_every_rotation(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = Tenant::create(&broker, json!({"signing_algorithm": "ES256"})).site();
    let (path, database) = (format!("/v1/tenants/{}/signing-keys", site.tenant.id), broker.database());
    let (plain, user, browser) = (Client::of(&site), site.user(), Visitor::new(&broker));
    let asking = json!({"id_token_signed_response_alg": "RS256", "access_token_format": "jwt"});
    let (client, _) = (Client::with(&site, asking.clone()), Client::with(&site.tenant.site(), asking));
    let signer = |client: &Client, expected: &str| {
        let tokens = browser.tokens(client, &user);
        client.claims(&tokens);
        assert_eq!(algorithm(&tokens["id_token"]), expected);
        jsonwebtoken::decode_header(text(&tokens["id_token"])).unwrap().kid.unwrap()
    };
    let keys = || -> Value {
        site.admin.items(&path).iter().map(|key| json!([key["algorithm"], key["state"], key["for_clients"]])).collect()
    };
    // The upkeep may still hold the lease under which it made a key.
    let revoke =
        || eventually("the keys are revoked", || broker.admin.post(&path, json!({"revoke_older": true})).status == 201);
    let settled = json!([["ES256", "current", false], ["RS256", "current", true]]);
    let (first, _) = (signer(&client, "RS256"), signer(&plain, "ES256"));
    assert_eq!((keys(), algorithm(&browser.tokens(&client, &user)["access_token"])), (settled.clone(), "RS256".into()));

    assert_eq!(site.admin.post(&path, json!({})).ok(201)["algorithm"], "ES256");
    eventually("the clients' next key is published", || keys()[1] == json!(["RS256", "next", true]));
    assert_eq!(signer(&client, "RS256"), first);
    broker.travel(72 * MINUTE);
    eventually("the old keys are destroyed", || keys() == settled);
    let second = signer(&client, "RS256");
    assert_ne!(second, first);

    revoke();
    eventually("the clients have a new key", || keys() == settled);
    assert_ne!(signer(&client, "RS256"), second);

    // As if the node had died between the rotation and the clients' key.
    database.execute("UPDATE hsm_keys SET retired_at = 1 WHERE for_clients");
    eventually("the upkeep makes the key", || keys() == settled);

    // Once no client asks for it, it goes with the next rotation.
    database.execute("UPDATE oidc_clients SET algorithm = NULL");
    revoke();
    assert_eq!(keys(), json!([settled[0]]));
    assert_eq!(
        client.change(json!({"id_token_signed_response_alg": null})).ok(200).get("id_token_signed_response_alg"),
        None
    );
    client.change(json!({"id_token_signed_response_alg": "none"})).invalid("id_token_signed_response_alg");
    signer(&client, "ES256");
}
