//! How a delivery is signed, retried, shown and kept apart from other tenants'.

use super::{Hook, verification};
use crate::harness::*;

on_stacks!(standardwebhooks_verifies_a_delivery_that_was_refused_once: software, postgres);
fn standardwebhooks_verifies_a_delivery_that_was_refused_once(stack: Stack) {
    let (broker, receiver) = (Receiver::broker(stack).start(), Receiver::start());
    let hook = Hook::new(&broker.site(), &receiver, json!({}));
    receiver.answer_with(&[500]);
    let user = hook.site.user();
    let calls = receiver.calls(2);
    assert_eq!((&calls[0].headers["webhook-id"], &calls[0].body), (&calls[1].headers["webhook-id"], &calls[1].body));
    let body = run(&mut verification(&hook.secret, &calls[1])).json();
    let delivery = hook.newest(|it| it["state"] == "delivered");
    let data = json!({"account_id": user.id, "site_id": hook.site.id});
    assert_eq!(body, json!({"type": "account.created", "timestamp": delivery["created_at"], "data": data}));
    let shown = json!([delivery["id"], delivery["attempts"], delivery["account_id"], delivery["problem"]]);
    assert_eq!(shown, json!([calls[1].headers["webhook-id"], 2, user.id, null]));

    let altered = Call { body: calls[1].body.replace("created", "deleted"), ..calls[1].clone() };
    run(&mut verification(&hook.secret, &altered)).fails("No matching signature");

    hook.resend(&delivery).ok(202);
    let again = receiver.all_calls(&broker);
    assert_eq!((again.len(), &again[0].headers["webhook-id"]), (1, &calls[0].headers["webhook-id"]));
    assert_eq!(run(&mut verification(&hook.secret, &again[0])).json(), body);

    assert_eq!(hook.site.admin.get(&hook.path).ok(200).get("secret"), None);
    assert_eq!(broker.admin.items("/v1/mails"), [] as [Value; 0]);
    let other = Hook::new(&hook.site, &receiver, json!({}));
    other.resend(&delivery).refused(404, "not_found");
    run(&mut verification(&other.secret, &calls[1])).fails("No matching signature");
}

#[test]
fn a_failure_is_explained_retried_for_three_days_and_never_followed_or_quoted() {
    let (broker, receiver) = (Receiver::broker(Stack::Software).with_clock().start(), Receiver::start());
    let hook = Hook::new(&broker.site(), &receiver, json!({}));
    receiver.answer_with(&[307; 40]);
    hook.site.user();
    let first = hook.newest(|it| it["attempts"] != 0);
    assert!(text(&first["problem"]).contains("status 307") && !first.to_string().contains("own words"), "{first}");
    assert!(first["state"] == "waiting" && text(&first["next_attempt_at"]) < broker.time_in(20), "{first}");

    // A clock that jumps gives up nothing.
    broker.travel(4 * DAY);
    let tries = first["attempts"].as_i64().unwrap();
    assert_eq!(hook.newest(|it| it["attempts"].as_i64() > Some(tries + 1))["state"], "waiting");
    broker.database().execute("UPDATE outbox SET attempts = 19, due_at = 0");
    let failed = hook.newest(|it| it["state"] == "failed");
    assert!(receiver.calls(1).iter().all(|call| call.path == "/hook"));

    let mended = Receiver::start();
    hook.site.admin.patch(&hook.path, json!({"url": mended.url})).ok(200);
    hook.resend(&failed).ok(202);
    assert_eq!(mended.all_calls(&broker).len(), 1);
    broker.travel(4 * DAY);
    eventually("the delivery is forgotten", || hook.deliveries().is_empty());
}

#[test]
fn https_needs_a_valid_certificate_and_no_proxy_is_used() {
    let proxy = Receiver::start();
    let mut broker = Receiver::broker(Stack::Software).env("ALL_PROXY", &proxy.url).env("NO_PROXY", "").start();
    let (site, receiver, plain) = (broker.site(), Receiver::with_tls(&broker), Receiver::start());
    let (hook, _) = (Hook::new(&site, &receiver, json!({})), Hook::new(&site, &plain, json!({})));
    site.user();
    assert!(text(&hook.newest(|it| it["attempts"] != 0)["problem"]).contains("certificate"));
    assert_eq!([receiver.calls(0).len(), plain.calls(1).len(), proxy.calls(0).len()], [0, 1, 0]);

    broker.set_env("SSL_CERT_FILE", broker.path("ca.pem"));
    broker.restart();
    assert_eq!(receiver.calls(1)[0].json()["type"], "account.created");
}

#[test]
fn an_address_that_the_operator_no_longer_allows_is_neither_called_nor_registered() {
    let (mut broker, receiver) = (Receiver::broker(Stack::Software).start(), Receiver::start());
    let hook = Hook::new(&broker.site(), &receiver, json!({}));
    let create =
        |fields| hook.site.admin.post(&hook.site.path("/webhooks"), with(json!({"url": receiver.url}), fields));
    create(json!({"events": ["account.created", "account.made"]})).invalid("events[1]");
    for _ in 1..10 {
        create(json!({"events": ["site.rotated"]})).ok(201);
    }
    create(json!({})).refused(409, "quota_exceeded");

    broker.set_env("HALFKEY_OUTBOUND__ALLOW", "[]");
    broker.restart();
    hook.site.user();
    assert!(text(&hook.newest(|it| it["attempts"] != 0)["problem"]).contains("outbound.allow"));
    assert!(receiver.calls(0).is_empty());
    hook.site.admin.patch(&hook.path, json!({"url": receiver.url})).invalid("outbound.allow");
    let client = json!({"name": "App", "redirect_uris": [ORIGIN], "backchannel_logout_uri": receiver.url});
    hook.site.admin.post(&hook.site.path("/clients"), client).invalid("backchannel_logout_uri");

    hook.site.admin.delete(&hook.path).ok(204);
    assert_eq!(broker.database().count("outbox"), 0);
}

fn import(site: &Site, names: std::ops::Range<usize>) {
    let hash = foreign_hash("bcrypt 2b").0;
    let accounts: Vec<_> = names.map(|name| json!({"username": name.to_string(), "password_hash": hash})).collect();
    site.admin.post(&site.path("/password-imports"), json!({"accounts": accounts})).ok(200);
}

#[test]
fn silent_receivers_hold_up_neither_other_tenants_nor_their_own_tenants_others() {
    let (broker, silent, prompt) = (Receiver::broker(Stack::Software).start(), Receiver::start(), Receiver::start());
    silent.fall_silent();
    let sites = [(); 8].map(|()| broker.site());
    let slow: Vec<_> = sites.iter().cycle().take(24).map(|site| Hook::new(site, &silent, json!({}))).collect();
    let [neighbour, foreign] = [sites[0].tenant.site(), broker.site()].map(|site| Hook::new(&site, &prompt, json!({})));
    // Behind the silent ones, at ten seconds each, these would wait for minutes.
    import(&sites[0], 0..200);
    silent.calls(12);
    import(&neighbour.site, 0..20);
    prompt.calls(20);

    sites[1..].iter().for_each(|site| import(site, 0..200));
    silent.calls(64);
    import(&foreign.site, 0..100);
    prompt.calls(100);
    let timed_out = |delivery: &Value| delivery["problem"].as_str().is_some_and(|it| it.contains("10 seconds"));
    let all = format!("{}/deliveries?limit=200", slow[0].path);
    eventually("a silent receiver's try ends", || slow[0].site.admin.items(&all).iter().any(timed_out));
}

#[test]
fn two_nodes_send_each_delivery_once_and_a_crash_loses_none() {
    let (mut broker, receiver) = (Receiver::broker(Stack::Postgres).start(), Receiver::start());
    let (mut second, hook) = (broker.second_node(), Hook::new(&broker.site(), &receiver, json!({})));
    import(&hook.site, 0..100);
    let mut ids: Vec<_> = receiver.all_calls(&broker).iter().map(|call| call.headers["webhook-id"].clone()).collect();
    ids.sort();
    assert!(ids.len() == 100 && ids.windows(2).all(|pair| pair[0] != pair[1]), "{ids:?}");

    second.stop();
    let (silent, mended) = (Receiver::start(), receiver.url.clone());
    silent.fall_silent();
    hook.site.admin.patch(&hook.path, json!({"url": silent.url})).ok(200);
    import(&hook.site, 100..101);
    let lost = silent.calls(1).remove(0);
    hook.site.admin.patch(&hook.path, json!({"url": mended})).ok(200);
    broker.node.kill();
    broker.restart();
    assert_eq!(receiver.calls(1)[0].body, lost.body);
}

#[test]
fn a_row_that_was_altered_in_the_database_is_not_sent() {
    let (broker, receiver) = (Receiver::broker(Stack::Software).start(), Receiver::start());
    Hook::new(&broker.site(), &receiver, json!({})).site.user();
    assert_eq!(receiver.all_calls(&broker).len(), 1);
    broker.database().execute("UPDATE outbox SET kind = 'account.deleted', sent_at = NULL, due_at = 0");
    assert!(receiver.all_calls(&broker).is_empty());
}

on_stacks!(a_receivers_backlog_is_cut_to_its_newest_and_nobody_elses_is: software, postgres);
fn a_receivers_backlog_is_cut_to_its_newest_and_nobody_elses_is(stack: Stack) {
    let (broker, receiver) = (Receiver::broker(stack).with_clock().start(), Receiver::start());
    let (site, database) = (broker.site(), broker.database());
    let hooks = [(); 2].map(|()| Hook::new(&site, &receiver, json!({})));
    site.user();
    assert_eq!(receiver.all_calls(&broker).len(), 2);
    let [oldest, other] = hooks.each_ref().map(|hook| hook.deliveries().remove(0));
    let later_id = if stack == Stack::Postgres {
        "('ff' || lpad(to_hex(i), 30, '0'))::uuid"
    } else {
        "unhex(printf('ff%030x', i))"
    };
    database.execute(&format!(
        "UPDATE outbox SET attempts = 0, sent_at = NULL, due_at = created_at + 1800000; \
         WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 50000) \
         INSERT INTO outbox (id, tenant_id, kind, share, recipient, attempts, created_at, due_at) \
         SELECT {later_id}, tenant_id, kind, share, recipient, 0, created_at, due_at FROM outbox, n WHERE id = {}",
        database.id(&text(&oldest["id"]))
    ));
    eventually("the oldest is given up", || database.count("outbox WHERE due_at IS NULL") == 1);
    let last = site
        .admin
        .items(&format!("{}/deliveries?cursor=ff000000-0000-0000-0000-000000000000", hooks[0].path))
        .remove(0);
    assert!(last["state"] == "failed" && text(&last["problem"]).contains("not tried"), "{last}");
    assert_eq!(hooks[1].newest(|it| it["id"] == other["id"])["state"], "waiting");
}
