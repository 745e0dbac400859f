//! What an operator sees of a running node: metrics, logs, shedding and shutdown.

use crate::harness::*;

const IN_FLIGHT: &str = r#"requests_in_flight{lane="sites"}"#;

#[test]
fn metrics_count_outcomes_and_logs_carry_request_ids_and_neither_names_a_user() {
    let broker = Broker::builder(Stack::Software)
        .env("HALFKEY_LOG__FORMAT", "json")
        .env("HALFKEY_LOG__LEVEL", "info,halfkey::requests=debug")
        .start();
    let site = broker.site();
    let mut user = site.user();
    let (entered, failed) = (site.login(&mut user), site.login(&mut user.impostor()));
    site.account(&user.id);
    let rotated = site.admin.post(&site.path("/rotations"), json!({}));
    let _ = site.api.get("/v1/made-up-path");

    let logins = |outcome| format!(r#"requests_total{{listener="sites",operation="log_in",outcome="{outcome}"}}"#);
    assert_eq!([broker.metric(&logins("ok")), broker.metric(&logins("login_failed"))], [2.0, 1.0]);
    assert!(broker.metric("database_commits_total") > 0.0 && broker.metric("resident_memory_bytes") > 0.0);

    let (log, metrics) = (broker.node.log(), broker.admin.get("/metrics").text);
    let lines: Vec<Value> = log.lines().map(|line| serde_json::from_str(line).expect(line)).collect();
    let id = |reply: &Reply| reply.header("x-request-id").unwrap().to_owned();
    let answered = |reply: &Reply| lines.iter().find(|line| line["request_id"] == id(reply)).unwrap();
    assert_eq!([&answered(&entered)["outcome"], &answered(&failed)["outcome"]], ["ok", "login_failed"]);
    let said = lines.iter().find(|line| line["message"] == "rotated").unwrap();
    assert_eq!(said["span"]["request_id"], id(&rotated));
    for private in [&user.id, &user.handle.to_string(), &entered.session(), &site.tenant.token, "made-up-path"] {
        assert!(!log.contains(private) && !metrics.contains(private), "{private}");
    }
}

/// Keeps a login in flight: its turn is taken, as if by another node, until `held` returns.
fn with_a_login_in_flight(broker: &Broker, site: &Site, held: impl FnOnce()) -> Reply {
    let user = site.user();
    assert_eq!(site.verdict(&user.impostor()), "login_failed");
    let (attempt, database) = (site.attempt(&user), broker.database());
    let hold = "INSERT OR REPLACE INTO turns SELECT key, randomblob(16), NULL, (unixepoch() + 4) * 1000 FROM counters";
    let is_over = std::sync::atomic::AtomicBool::new(false);
    database.execute(hold);
    std::thread::scope(|scope| {
        let login = scope.spawn(|| site.post("/logins", attempt.body.clone()));
        let watcher = scope.spawn(|| {
            eventually("the test is done with the login", || {
                database.execute(hold);
                is_over.load(std::sync::atomic::Ordering::SeqCst)
            });
            database.execute("DELETE FROM turns");
        });
        eventually("the login is in flight", || broker.metric(IN_FLIGHT) == 1.0);
        held();
        is_over.store(true, std::sync::atomic::Ordering::SeqCst);
        watcher.join().unwrap();
        login.join().unwrap()
    })
}

#[test]
fn excess_load_is_shed_while_session_and_health_checks_go_on() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_SERVER__MAX_REQUESTS", "1").start();
    let site = broker.site();
    let mut user = site.user();
    let (session, attempt) = (site.login(&mut user).session(), site.attempt(&user));
    let held = with_a_login_in_flight(&broker, &site, || {
        let shed = site.post("/logins", attempt.body.clone());
        shed.refused(503, "overloaded");
        assert!(shed.header("retry-after").is_some());
        assert!(site.accepts(&session));
        broker.admin.get("/readyz").ok(200);
    });
    held.ok(200);
    site.post("/logins", attempt.body).ok(200);
}

#[test]
fn a_stopping_node_finishes_the_requests_in_flight() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    let held = with_a_login_in_flight(&broker, &site, || {
        broker.node.signal("TERM");
        eventually("it takes no more calls", || broker.admin.try_send("GET", "/healthz", None).is_err());
    });
    broker.restart();
    assert!(site.accepts(&held.session()));
}

#[test]
fn a_draining_node_is_not_ready_and_still_serves() {
    let broker = Broker::builder(Stack::Software).env("HALFKEY_SERVER__DRAIN_SECONDS", "300").start();
    let site = broker.site();
    broker.node.signal("TERM");
    eventually("it is not ready", || broker.admin.get("/readyz").status == 503);
    broker.admin.get("/healthz").ok(200);
    site.user();
}

#[test]
fn a_hangup_stops_nothing() {
    let mut broker = Broker::start(Stack::Software);
    for signal in ["HUP", "USR1", "USR2"] {
        broker.node.signal(signal);
    }
    eventually("it has had the signals", || {
        !broker.node.is_running() || broker.node.log().matches("ignored").count() == 3
    });
    broker.admin.get("/readyz").ok(200);
}

#[test]
fn no_parameter_of_the_databases_url_reaches_the_log() {
    let mut broker = Broker::builder(Stack::Postgres).env("HALFKEY_LOG__LEVEL", "trace").start();
    broker.set_env(
        "HALFKEY_DATABASE__URL",
        format!("{}&oauth_client_secret=heron-77&password=gravel-88", broker.database_url),
    );
    broker.restart();
    let doctor = run(&mut broker.command("doctor"));
    let said = [broker.node.log(), doctor.succeeds(), doctor.stderr].concat();
    assert!(
        said.contains("oauth_client_secret") && !said.contains("heron-77") && !said.contains("gravel-88"),
        "{said}"
    );
}
