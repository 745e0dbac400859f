//! Back-Channel Logout.

use super::parties::*;
use crate::harness::*;

/// The claims of the one logout token that comes next.
#[track_caller]
fn told(client: &Client, receiver: &Receiver) -> Value {
    let calls = receiver.calls(1);
    assert_eq!((calls.len(), calls[0].headers["content-type"].as_str()), (1, "application/x-www-form-urlencoded"));
    client.verified(&text(&parameters(&calls[0].body, "")["logout_token"]), "logout+jwt", &client.id)
}

on_stacks!(a_client_is_told_however_a_session_ends: software, postgres);
fn a_client_is_told_however_a_session_ends(stack: Stack) {
    let (broker, receiver) = (Receiver::broker(stack).with_clock().start(), Receiver::start());
    let (site, database, _second) = (broker.site(), broker.database(), broker.second_node());
    let (client, sibling) = (Client::with(&site, json!({"backchannel_logout_uri": receiver.url})), Client::of(&site));
    let ways = "logout revoke disable delete enrol takeover key expiry grace lifetime";
    for way in ways.split(' ') {
        let (mut user, browser) = (site.user(), Visitor::new(&broker));
        let (tokens, account) = (browser.tokens(&client, &user), format!("/accounts/{}", user.id));
        let (session, siblings) = (client.claims(&tokens), browser.straight_back(&sibling, json!({})));
        assert!(browser.is_logged_in(&client));
        // A session that runs on is not told as ended.
        let is_watched = "oidc_watches, sessions WHERE sessions.id = sid AND check_at > sessions.created_at + 1800000";
        eventually("the session has been looked at", || database.count(is_watched) == 1);
        let replace_key = |grace: i64| site.admin.post(&site.path("/session-keys"), json!({"grace_seconds": grace}));
        match way {
            "logout" => {
                let hint = &sibling.redeem(&text(&siblings["code"])).ok(200)["id_token"];
                location(&browser.visit(&client.endpoint("logout"), &json!({"id_token_hint": hint})));
            }
            "revoke" => drop(site.admin.delete(&site.path(&format!("{account}/sessions"))).ok(204)),
            "disable" => drop(site.set_account(&user.id, json!({"status": "disabled"}))),
            "delete" => drop(site.admin.delete(&site.path(&account)).ok(204)),
            "enrol" => drop(site.try_enrol(&mut user, json!({"account_id": session["sub"]})).ok(201)),
            "takeover" => drop(browser.tokens(&sibling, &site.user())),
            "key" => drop(replace_key(0).ok(201)),
            "expiry" => drop(site.set_account(&user.id, json!({"expires_at": broker.time_in(2)}))),
            "grace" => drop(replace_key(2).ok(201)),
            _ => broker.travel(8 * HOUR),
        }
        let claims = told(&client, &receiver);
        assert_eq!((&claims["sub"], &claims["sid"]), (&session["sub"], &session["sid"]), "{way}");
        assert_eq!(claims["events"], json!({"http://schemas.openid.net/event/backchannel-logout": {}}));
        assert!(claims["jti"].is_string() && claims["iat"].is_number() && claims.get("nonce").is_none());
        client.assert_dead(&tokens);
    }
    assert!(receiver.all_calls(&broker).is_empty() && database.count("oidc_watches") == 0);
}

#[test]
fn a_logout_is_retried_unless_it_is_refused_and_the_clients_admins_see_why() {
    let (broker, receiver) = (Receiver::broker(Stack::Software).start(), Receiver::start());
    let site = broker.site();
    let (client, user) = (Client::with(&site, json!({"backchannel_logout_uri": receiver.url})), site.user());
    let end_a_session = || {
        let hint = json!({"id_token_hint": Visitor::new(&broker).tokens(&client, &user)["id_token"]});
        location(&post_form(&broker.public, &client.endpoint("logout"), &hint));
    };
    let kept = Visitor::new(&broker).tokens(&client, &user);
    for (statuses, tries) in [([503, 200], 2), ([400, 200], 1)] {
        receiver.answer_with(&statuses);
        end_a_session();
        let calls = [receiver.calls(1), receiver.all_calls(&broker)].concat();
        assert_eq!(calls.len(), tries);
        let newest = client.failures().remove(0);
        assert_eq!(newest["endpoint"], "backchannel_logout");
        assert!(text(&newest["description"]).contains(&statuses[0].to_string()), "{newest}");

        // A logout token is no hint.
        let token = &parameters(&calls[0].body, "")["logout_token"];
        let sent = broker.public.get(&format!("{}?id_token_hint={}", client.endpoint("logout"), text(token)));
        assert!(location(&sent).ends_with("#none"));
    }
    client.refresh(&kept).ok(200);

    assert_eq!(client.change(json!({"backchannel_logout_uri": null})).ok(200).get("backchannel_logout_uri"), None);
    site.set_account(&user.id, json!({"status": "disabled"}));
    eventually("the watch is dealt with", || broker.database().count("oidc_watches") == 0);
    assert!(receiver.all_calls(&broker).is_empty());
}
