use super::{init, logs_in, serve_stops};
use crate::harness::*;

/// Logs in, backs up and restores, with every connection by way of PgBouncer.
fn works_behind(settings: &str) {
    let (pooler, other) =
        (PgBouncer::start(&create_database(), settings), PgBouncer::start(&create_database(), settings));
    let broker = Broker::builder(Stack::Postgres).on_database(&pooler.url).start();
    at_once(3, |_| logs_in(&broker));
    run(&mut broker.command("doctor")).succeeds();
    run(broker.command("backup").arg("--to").arg(broker.path("backup.tar"))).succeeds();
    let mut restore = halfkey();
    restore.args(["restore", "--database", &other.url, "--from"]).arg(broker.path("backup.tar"));
    run(restore.arg("--dir").arg(broker.path("restored"))).succeeds();
}

#[test]
fn session_mode_works_as_installed() {
    works_behind("");
}

#[test]
fn transaction_mode_stops_init_and_serve_unless_it_keeps_statements() {
    let (broker, can_keep) = (Broker::start(Stack::Postgres), PgBouncer::can_keep_statements());
    let mode = format!("pool_mode = transaction\n{}", if can_keep { "max_prepared_statements = 0" } else { "" });
    for settings in ["", "default_pool_size = 1", "server_round_robin = 1", "server_reset_query_always = 1"] {
        let (empty, settings) = (create_database(), format!("{mode}\n{settings}"));
        let pooler = PgBouncer::start(&empty, &settings);
        // With several connections to the server, the trial's two need not meet.
        at_once(3, |_| run(postgres_tool("psql").args(["-Xc", "SELECT pg_sleep(0.1)", &pooler.url])).succeeds());
        for url in [pooler.url.clone(), format!("{}&statement-cache-capacity=0", pooler.url)] {
            let outcome = init(&url);
            for words in ["PgBouncer", "session mode", "max_prepared_statements", "1.21"] {
                outcome.fails(words);
            }
        }
        assert_eq!(Database::open(&empty).count("pg_tables WHERE schemaname = 'public'"), 0);
        serve_stops(&broker, &PgBouncer::start(&broker.database_url, &settings).url, "PgBouncer");
    }
    if can_keep {
        let settings = "pool_mode = transaction\nmax_prepared_statements = 200\nserver_round_robin = 1";
        works_behind(settings);
        let pooler = PgBouncer::start(&create_database(), settings);
        init(&format!("{}&statement-cache-capacity=0", pooler.url)).fails("statement-cache-capacity");
    }
}
