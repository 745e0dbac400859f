//! Two tabs that refresh at once.

use super::parties::*;
use crate::harness::*;

on_stacks!(refreshes_at_once_on_two_nodes_get_one_successor_and_a_later_reuse_ends_the_grant: software, postgres);
fn refreshes_at_once_on_two_nodes_get_one_successor_and_a_later_reuse_ends_the_grant(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (client, user, browser) = cast(&broker);
    client.change(json!({"refresh_grace_seconds": 61})).invalid("refresh_grace_seconds");
    client.change(json!({"refresh_grace_seconds": 60})).ok(200);
    let second = broker.second_node();
    let nodes = [client.clone(), Client { api: client.api.at(&second.login_url()), ..client.clone() }];
    let first = browser.tokens(&client, &user);
    let replies = at_once(6, |tab| nodes[tab % 2].refresh(&first).ok(200));
    for reply in &replies {
        assert_eq!(reply["refresh_token"], replies[0]["refresh_token"]);
        client.userinfo(reply).ok(200);
    }

    // Nor does a new key change the successor.
    client.site.admin.post(&client.site.path("/data-keys"), json!({"purpose": "challenge"})).ok(201);
    assert_eq!(client.refresh(&first).ok(200)["refresh_token"], replies[0]["refresh_token"]);
    assert_eq!(broker.database().count("audit WHERE action = 'client.token_reuse'"), 0);

    broker.travel(MINUTE);
    let next = client.refresh(&replies[5]).ok(200);
    refused(&client.refresh(&first), 400, "invalid_grant");
    client.assert_dead(&next);
    assert!(client.failures().iter().any(|it| text(&it["description"]).contains("refresh_grace_seconds")));
}

#[test]
fn a_code_has_no_grace_and_a_clock_that_goes_back_reopens_none() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (client, user, browser) = cast(&broker);
    client.change(json!({"refresh_grace_seconds": 30})).ok(200);
    let code = browser.code(&client, &user, json!({}));
    let tokens = client.redeem(&code).ok(200);
    refused(&client.redeem(&code), 400, "invalid_grant");
    client.assert_dead(&tokens);

    let first = browser.tokens(&client, &user);
    broker.travel(HOUR);
    client.refresh(&first).ok(200);
    broker.travel(-30 * MINUTE);
    refused(&client.refresh(&first), 400, "invalid_grant");
}
