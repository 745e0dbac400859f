use std::net::TcpListener;

use super::{at, init, init_under, logs_in, serve_stops};
use crate::harness::*;

/// The database's name and the socket's folder.
fn parts(url: &str) -> (&str, &str) {
    url.strip_prefix("postgres://postgres@localhost/").unwrap().split_once("?host=").unwrap()
}

#[test]
fn each_of_libpqs_forms_for_a_socket_connects() {
    let forms = [
        "postgresql:///NAME?host=DIR",
        "postgresql://postgres@/NAME?host=DIR",
        "postgres://postgres@ENCODED/NAME",
        "postgres://nobody@localhost:1/none?host=ENCODED&port=5432&user=postgres&dbname=NAME&sslmode=require",
    ];
    at_once(forms.len(), |form| {
        let database = create_database();
        let (name, folder) = parts(&database);
        let url = forms[form].replace("NAME", name).replace("ENCODED", &folder.replace('/', "%2F"));
        let url = url.replace("DIR", folder);
        // The first form names no user.
        let user = [("PGUSER", if form == 0 { "postgres" } else { "nobody" })];
        init_under(&url, &user).succeeds();
        let count = run(postgres_tool("psql").args(["-XAtc", "SELECT count(*) FROM installation", &url]).envs(user));
        assert_eq!(count.succeeds(), "1\n");
    });
}

#[test]
fn a_url_that_cannot_be_honoured_stops_init_and_serve() {
    let (broker, empty) = (Broker::start(Stack::Postgres), create_database());
    let (name, folder) = parts(&empty);
    let (one, encoded) = (empty.replace('@', ":heron-77@"), folder.replace('/', "%2F"));
    let two = format!("postgres://postgres:heron-77@{encoded}:5432,{encoded}:5432/{name}");
    for (url, words) in [
        (format!("{two}?target_session_attrs=read-write"), "takes one host"),
        (format!("{one},{folder}"), "takes one host"),
        (format!("{one}&sslmdoe=verify-full"), "sslmdoe"),
        (format!("{one}&channel_binding=require"), "channel_binding"),
        (format!("{one}&sslpassword=heron-77"), "sslpassword"),
        (format!("{one}&password=grey&heron=77"), "unknown parameter in place 3"),
    ] {
        let outcome = init(&url);
        outcome.fails(words);
        assert!(!outcome.stderr.contains("heron"), "{outcome:?}");
        serve_stops(&broker, &url, words);
    }
    init_under(&one, &[("PGSSLCRL", "revoked.pem")]).fails("PGSSLCRL");
    init(&one).succeeds();
}

#[test]
fn a_minor_parameter_stops_only_init() {
    init(&format!("{}&keepalives_idle=30", create_database())).fails("keepalives_idle");
    let mut broker = Broker::start(Stack::Postgres);
    broker.set_env("HALFKEY_DATABASE__URL", format!("{}&keepalives_idle=30", broker.database_url));
    broker.restart();
    logs_in(&broker);
    let backup = run(broker.command("backup").arg("--to").arg(broker.path("backup.tar")));
    backup.succeeds();
    for said in [broker.node.log(), run(&mut broker.command("doctor")).succeeds(), backup.stderr] {
        assert!(said.contains("keepalives_idle"), "{said}");
    }
}

#[test]
fn the_server_gets_the_options_and_the_applications_name() {
    let url = create_database();
    let database = Database::open(&url);
    database.execute("CREATE SCHEMA \"a+b\"");
    let query = "options=-c%20search_path%3Da+b&application_name=login+1&statement-cache-capacity=0";
    let broker = Broker::builder(Stack::Postgres).on_database(&format!("{url}&{query}")).start();
    logs_in(&broker);
    assert_eq!(database.count("\"a+b\".accounts"), 1);
    assert!(database.count("pg_stat_activity WHERE datname = current_database() AND application_name = 'login+1'") > 0);
    // In sqlx's spelling.
    run(&mut at(&broker, "doctor", &format!("{url}&options[search_path]=a%2Bb&ssl-mode=disable"))).succeeds();
}

#[test]
fn target_session_attrs_holds_for_every_connection() {
    let url = format!("{}&target_session_attrs=read-write", create_database());
    let broker = Broker::builder(Stack::Postgres).on_database(&url).start();
    let (database, name) = (broker.database(), parts(&url).0);
    database.execute(&format!("ALTER DATABASE {name} SET default_transaction_read_only = on"));
    serve_stops(&broker, &url, "takes no writes");
    database.execute(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity \
         WHERE datname = current_database() AND application_name = 'halfkey'",
    );
    eventually("the node turns the server down", || broker.node.log().contains("target_session_attrs"));
    database.execute(&format!("ALTER DATABASE {name} RESET default_transaction_read_only"));
    eventually("the node is ready again", || broker.admin.get("/readyz").status == 200);
}

#[test]
fn connect_timeout_ends_the_wait_for_a_silent_server() {
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    init(&format!("postgres://ada@{}/halfkey?connect_timeout=1", silent.local_addr().unwrap())).fails("within 1s");
}
