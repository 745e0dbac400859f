//! What bounds the requests under an issuer.

use super::parties::*;
use crate::harness::*;

#[test]
fn strangers_are_limited_on_every_endpoint_and_the_clients_own_requests_go_on() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let tokens = browser.tokens(&client, &user);
    client.site.tenant.set_quotas(&broker, json!({"requests_per_minute": 20})).ok(200);
    let get = |name: &str| client.api.get(&client.endpoint(name));
    let _ = [(); 20].map(|()| get("jwks.json"));
    let posts =
        ["token", "revoke", "introspect"].map(|name| post_form(&client.api, &client.endpoint(name), &json!({})));
    let page = client.api.header("halfkey-request", "none");
    let pages = [client.site.path("/authorization"), format!("/v1/tenants/{}/logout", client.site.tenant.id)];
    assert_eq!(pages.map(|path| page.get(&path).status), [429; 2]);
    for reply in ["jwks.json", ".well-known/openid-configuration", "authorize", "userinfo", "logout", "return"]
        .map(get)
        .iter()
        .chain(&posts)
    {
        assert!(reply.status == 429 && reply.header("retry-after").is_some(), "{reply:?}");
    }
    client.userinfo(&client.refresh(&tokens).ok(200)).ok(200);
    assert!(browser.is_logged_in(&client));
}

#[test]
fn one_session_refreshes_only_so_often_and_loses_nothing_by_waiting() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (client, user, browser) = cast(&broker);
    let mut tokens = browser.tokens(&client, &user);
    for _ in 2..120 {
        tokens = client.refresh(&tokens).ok(200);
    }
    refused(&client.refresh(&tokens), 429, "temporarily_unavailable");
    client.refresh(&Visitor::new(&broker).tokens(&client, &user)).ok(200);
    broker.travel(11 * MINUTE);
    client.refresh(&tokens).ok(200);
}

#[test]
fn made_up_issuers_share_one_limit() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_SERVER__STRANGER_REQUESTS_PER_MINUTE", "2").start();
    let status = |()| broker.public.get(&format!("/t/{}/jwks.json", uuid::Uuid::new_v4())).status;
    assert_eq!([(); 3].map(status), [404, 404, 429]);
}
