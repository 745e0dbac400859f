//! The audit log.

use crate::harness::*;
use crate::isolation::{Belongings, call, fill};

fn actions(api: &Api, query: &str) -> Vec<String> {
    api.items(&format!("/v1/audit-entries?{query}")).iter().map(|entry| text(&entry["action"])).collect()
}

/// The routes come from the specification, so a new one is held to this as soon as it exists.
#[test]
fn every_change_by_an_admin_leaves_an_entry_and_fails_without_one() {
    let broker = Broker::start(Stack::Software);
    let things = Belongings::new(&broker, broker.site());
    let database = broker.database();
    let mut changes = routes("admin");
    changes.retain(|(method, path)| method != "GET" && !path.starts_with("/v1/console/"));
    // Deletions last, and of those the parts before the whole.
    changes.sort_by_key(|(method, path)| (method == "DELETE", path == "/v1/tenants/{tenant}", usize::MAX - path.len()));
    let is_feed = |row: &String| row.starts_with("changes ") || row.starts_with("installation ");
    let records = || Vec::from_iter(database.dump().into_iter().filter(|row| !is_feed(row)));
    let mut audited = 0;
    for (method, template) in changes {
        if method == "DELETE" && template.starts_with("/v1/operator-tokens") {
            continue;
        }
        let send = || call(&broker.admin, &method, &template, &fill(&template, &things, 0, &things), &things.site);
        database.execute("CREATE TRIGGER no_room BEFORE INSERT ON audit BEGIN SELECT RAISE(ABORT, 'full'); END");
        let (before, entries) = (records(), database.count("audit"));
        let without_log = send();
        // A rotation notes its attempt first, which changes nothing that anybody sees.
        database.execute("UPDATE sites SET pending_key = NULL");
        assert_eq!(records(), before, "{without_log:?}");
        database.execute("DROP TRIGGER no_room");
        let reply = send();
        eventually("the courier is done", || database.count("outbox WHERE due_at IS NOT NULL") == 0);
        assert!(records() == before || database.count("audit") > entries, "{reply:?}");
        audited += usize::from(database.count("audit") > entries);
    }
    assert!(audited > 25, "{audited}");
}

on_stacks!(entries_are_filtered_scoped_and_kept_for_their_time: software, postgres);
fn entries_are_filtered_scoped_and_kept_for_their_time(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().env("HALFKEY_AUDIT__RETENTION_DAYS", "2").start();
    let (site, other) = (broker.site(), broker.site());
    let user = site.user();
    broker.travel(DAY);
    let (member, later) = (Member::of(&broker, &site.tenant, "Émile_1", "admin"), broker.time_in(-HOUR));
    member.api().post(&site.path("/rotations"), json!({})).ok(201);
    member.api().post(&site.path(&format!("/accounts/{}/reinstate", user.id)), json!({})).ok(200);

    let recent = ["account.reinstate", "site.rotate", "member.join", "member.invite"];
    let older = ["certificate.issue", "site.create", "token.create", "tenant.create"];
    assert_eq!(actions(&site.admin, ""), [recent, older].concat());
    assert_eq!(actions(&broker.admin, &format!("tenant={}", site.tenant.id)), [recent, older].concat());
    assert_eq!(actions(&broker.admin, "action=site.create").len(), 2);
    assert_eq!(actions(&site.admin, "action=site"), ["site.rotate", "site.create"]);
    assert_eq!(actions(&site.admin, &format!("since={later}")), recent);
    assert_eq!(actions(&site.admin, &format!("until={later}")), older);
    assert_eq!(actions(&site.admin, &format!("subject={}", user.id)), recent[..1]);
    assert_eq!(actions(&site.admin, &format!("actor=Émile_&site={}", site.id)), recent[..2]);
    let next = text(&site.admin.get("/v1/audit-entries?limit=4").ok(200)["next"]);
    assert_eq!(actions(&site.admin, &format!("cursor={next}")), older);
    for nothing in ["actor=%25", "action=sit", &format!("site={}", other.id)] {
        assert!(actions(&site.admin, nothing).is_empty(), "{nothing}");
    }
    site.admin.get(&format!("/v1/audit-export?tenant={}", other.tenant.id)).refused(404, "not_found");
    for (field, value) in [("since", "yesterday"), ("actor", "%00"), ("site", "7")] {
        site.admin.get(&format!("/v1/audit-entries?{field}={value}")).invalid(field);
    }
    assert!(broker.database().refusal("UPDATE audit SET actor = 'nobody'").contains("append-only"));

    broker.admin.delete(&format!("/v1/tenants/{}", other.tenant.id)).ok(204);
    broker.travel(DAY + HOUR);
    eventually("the old entries are purged", || actions(&site.admin, "") == recent);
    assert_eq!(
        actions(&broker.admin, &format!("tenant={}", other.tenant.id)),
        [&["key.destroy"; 4][..], &["tenant.delete"]].concat()
    );
}

#[test]
fn each_step_of_the_guard_is_logged_once() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(
        json!({"work_after_failures": 1, "work_bits": 1, "wait_after_failures": 2, "address_failure_limit": 2}),
    );
    let mut user = site.user();
    let device = site.login(&mut user).ok(200)["device"].clone();
    for extra in [json!({"device": device}), json!({"device": null, "client_address": "192.0.2.7"})] {
        for _ in 0..2 {
            let attempt = with(site.attempt(&user.impostor()).body, extra.clone());
            site.post_working("/logins", attempt).refused(401, "login_failed");
        }
    }
    let entries = site.admin.items("/v1/audit-entries?action=guard.escalate");
    let measures: Vec<_> = entries.iter().rev().map(|entry| text(&entry["detail"]["measure"])).collect();
    assert_eq!(measures, ["distrust_device", "work", "wait", "block_address"]);
}

#[test]
fn an_export_is_whole_and_runs_no_formula() {
    let broker = Broker::start(Stack::Software);
    let tenant = broker.tenant();
    let tokens = format!("/v1/tenants/{}/tokens", tenant.id);
    let token = text(&tenant.admin.post(&tokens, json!({"name": "é\",=1;=2+2;\"@A1"})).ok(201)["token"]);
    broker.admin.bearer(&token).post(&tokens, json!({"name": "-3"})).ok(201);
    broker.database().execute(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1200) \
         INSERT INTO audit SELECT unhex(printf('%032x', i)), at, tenant_id, NULL, '=cmd', action, NULL, '{}' \
         FROM n, audit WHERE action = 'tenant.create'",
    );

    let lines = tenant.admin.get("/v1/audit-export").text;
    let entries: Vec<Value> = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(entries.len(), 1204);
    assert_eq!(entries[..50], tenant.admin.items("/v1/audit-entries"));
    assert!(!lines.contains(&token));
    assert_eq!(tenant.admin.get("/v1/audit-export?action=token").text.lines().count(), 3);

    let file = tenant.admin.get("/v1/audit-export?format=csv");
    assert_eq!(file.header("content-disposition"), Some("attachment; filename=\"halfkey-audit.csv\""));
    let rows: Vec<_> = csv::Reader::from_reader(file.text.as_bytes()).into_records().map(Result::unwrap).collect();
    assert!(rows.iter().map(|row| &row[0]).eq(entries.iter().map(|entry| entry["id"].as_str().unwrap())));
    assert_eq!(&rows[1203][4], "'=cmd");
    for delimiter in *b",;" {
        let reader = csv::ReaderBuilder::new().delimiter(delimiter).flexible(true).from_reader(file.text.as_bytes());
        for row in reader.into_records().map(Result::unwrap) {
            assert!(!row.iter().any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{row:?}");
        }
    }
}
