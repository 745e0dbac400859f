//! A PostgreSQL that falls silent, or that only reads.

use std::io::{Read, Write};
use std::net::TcpListener;
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use crate::harness::*;

/// Gives a URL that leads to the same database. Each time the number is raised, the connections so far stay
/// open and carry nothing more, and new ones work.
fn failing_over(url: &str) -> (String, Arc<AtomicUsize>) {
    let (start, folder) = url.split_once("?host=").unwrap();
    let (listener, socket) = (TcpListener::bind("127.0.0.1:0").unwrap(), format!("{folder}/.s.PGSQL.5432"));
    let (url, failovers) =
        (start.replace("localhost", &listener.local_addr().unwrap().to_string()), Arc::<AtomicUsize>::default());
    let shared = Arc::clone(&failovers);
    let carry = move |mut from: Box<dyn Read + Send>, mut to: Box<dyn Write + Send>| {
        let (failovers, at_first) = (Arc::clone(&shared), shared.load(Ordering::SeqCst));
        std::thread::spawn(move || {
            let mut bytes = [0; 8192];
            while let Ok(length @ 1..) = from.read(&mut bytes) {
                if failovers.load(Ordering::SeqCst) == at_first {
                    let _ = to.write_all(&bytes[..length]);
                }
            }
        });
    };
    std::thread::spawn(move || {
        for client in listener.incoming().map(Result::unwrap) {
            let server = UnixStream::connect(&socket).unwrap();
            client.set_nodelay(true).unwrap();
            carry(Box::new(client.try_clone().unwrap()), Box::new(server.try_clone().unwrap()));
            carry(Box::new(server), Box::new(client));
        }
    });
    (url, failovers)
}

/// `FAILOVERS=6 cargo test --test e2e silent_failover -- --nocapture` makes the long run, and prints the times.
#[test]
fn logins_come_back_after_each_silent_failover() {
    at_once(2, |pool| {
        let cluster = Cluster::start();
        let builder = Broker::builder(Stack::Postgres).on_cluster(&cluster);
        let mut broker = builder.env("HALFKEY_DATABASE__MAX_CONNECTIONS", ["2", "10"][pool]).start();
        let (url, failovers) = failing_over(&broker.database_url);
        broker.set_env("HALFKEY_DATABASE__URL", url);
        broker.restart();
        let site = broker.site();
        let users = [(); 3].map(|()| site.user());
        let log_in = |who: usize| Storm(&site).login(&mut users[who].clone()).map(|(reply, _)| reply.ok(200));
        under_load(
            2,
            |who| drop(log_in(who)),
            || {
                for _ in 0..std::env::var("FAILOVERS").map_or(2, |count| count.parse().unwrap()) {
                    failovers.fetch_add(1, Ordering::SeqCst);
                    let start = Instant::now();
                    let times = at_once(3, |task| {
                        match task {
                            0 => drop(site.admin.get(&site.path("/accounts"))),
                            1 => drop(site.admin.patch(&site.path("/policy"), json!({}))),
                            _ => eventually("logins are back", || log_in(2).is_some()),
                        }
                        start.elapsed()
                    });
                    println!(
                        "logins were back in {:.1?}, and admins answered in {:.1?}",
                        times[2],
                        times[0].max(times[1])
                    );
                    eventually("admins are back", || site.admin.get(&site.path("/accounts")).status == 200);
                }
            },
        );
    });
}

#[test]
fn a_database_that_only_reads_is_not_ready() {
    let broker = Broker::start(Stack::Postgres);
    let site = broker.site();
    let (user, database) = (site.user(), broker.database());
    let name: Vec<String> = database.column("SELECT current_database()::text");
    database.execute(&format!("ALTER DATABASE {} SET default_transaction_read_only = on", name[0]));
    database.execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid != pg_backend_pid()");
    eventually("reads work again", || at_once(8, |_| site.admin.get(&site.path("/accounts")).status) == [200; 8]);
    assert_eq!(site.verdict(&user), "store_unavailable");
    assert_eq!([(); 10].map(|()| broker.admin.get("/readyz").status), [503; 10]);
    run(&mut broker.command("doctor")).fails("cannot be written");

    // The connections that are open go on only reading, as those to a demoted primary would.
    database.execute(&format!("ALTER DATABASE {} RESET default_transaction_read_only", name[0]));
    eventually("logins are back", || broker.admin.get("/readyz").status == 200 && site.verdict(&user) == "current");
}

#[test]
fn a_database_that_waits_for_a_lost_replica_is_not_ready() {
    let cluster = Cluster::start();
    let broker = Broker::builder(Stack::Postgres).on_cluster(&cluster).start();
    let database = broker.database();
    for (replica, status) in [("gone", 503), ("", 200)] {
        database.execute(&format!("ALTER SYSTEM SET synchronous_standby_names = '{replica}'"));
        database.execute("SELECT pg_reload_conf()");
        eventually("the probe follows", || broker.admin.get("/readyz").status == status);
    }
}
