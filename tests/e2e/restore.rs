//! Restoring the database and the HSM apart, as the operator of a device must.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::harness::*;

struct Backup {
    database: PathBuf,
    token: PathBuf,
}

impl Backup {
    /// While the broker serves: the database first, and then the HSM.
    fn take(broker: &Broker, name: &str) -> Self {
        let (database, token) = (broker.path(&format!("{name}.database")), broker.path(&format!("{name}.token")));
        if broker.database_url.starts_with("sqlite") {
            let order = format!(".backup '{}'", database.display());
            run(Command::new("sqlite3").arg(broker.path("halfkey.db")).arg(order)).succeeds();
        } else {
            run(postgres_tool("pg_dump").args(["--format=custom", &broker.database_url, "--file"]).arg(&database))
                .succeeds();
        }
        copy_folder(&broker.path("softhsm"), &token);
        Self { database, token }
    }

    fn restore_database(&self, broker: &mut Broker) {
        if broker.database_url.starts_with("sqlite") {
            for name in ["halfkey.db", "halfkey.db-wal", "halfkey.db-shm"] {
                let _ = fs::remove_file(broker.path(name));
            }
            run(Command::new("install").args(["-m", "600"]).args([&self.database, &broker.path("halfkey.db")]))
                .succeeds();
        } else {
            broker.database_url = create_database();
            broker.set_env("HALFKEY_DATABASE__URL", broker.database_url.clone());
            run(postgres_tool("pg_restore").args(["--dbname", &broker.database_url]).arg(&self.database)).succeeds();
        }
    }

    fn restore_token(&self, broker: &Broker) {
        fs::remove_dir_all(broker.path("softhsm")).unwrap();
        copy_folder(&self.token, &broker.path("softhsm"));
    }
}

on_stacks!(a_backup_of_both_brings_everybody_back: softhsm, postgres);
fn a_backup_of_both_brings_everybody_back(stack: Stack) {
    let mut broker = Broker::start(stack);
    let site = broker.site();
    site.allow_passwords(json!({}));
    let (mut user, grant) = (site.user(), site.grant(&site.password_account("ada")));
    let session = site.login(&mut user).session();
    let older = Backup::take(&broker, "older");
    site.rotate();
    let (old_key, spent) = (user.clone(), site.attempt(&user));
    spent.finish(&mut user, &site.post("/logins", spent.body.clone()));
    let newer = Backup::take(&broker, "newer");
    broker.admin.delete(&format!("/v1/tenants/{}", site.tenant.id)).ok(204);

    broker.node.kill();
    newer.restore_database(&mut broker);
    run(&mut broker.command("doctor")).fails("Restore the HSM");
    newer.restore_token(&broker);
    run(&mut broker.command("doctor")).succeeds();
    broker.restart();
    assert_eq!([site.verdict(&user), site.verdict(&old_key)], ["current", "renewed"]);
    assert!(site.accepts(&session));
    site.password_login("ada", PASSWORD, grant).ok(200);

    // A database older than the HSM: the user holds a key from a generation that it does not list.
    broker.node.stop();
    older.restore_database(&mut broker);
    run(&mut broker.command("doctor")).fails("--adopt");
    run(broker.command("doctor").arg("--adopt")).succeeds();
    broker.restart();
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "challenge", "grace_seconds": 0})).ok(201);
    site.post("/logins", spent.body).refused(400, "challenge_invalid");
    assert_eq!([site.verdict(&user), site.verdict(&old_key)], ["current", "renewed"]);
    assert_eq!(site.rotate(), 3);
    assert_eq!(site.verdict(&user), "renewed");
}

#[test]
fn the_schedule_destroys_nothing_early_after_a_restore() {
    let mut broker = Broker::builder(Stack::SoftHsm).with_clock().start();
    let (site, clock) = (broker.site(), broker.site());
    site.set_policy(json!({"max_keys": 3}));
    site.rotate();
    let user = site.user();
    site.rotate();
    let older = Backup::take(&broker, "older");
    broker.travel(31 * DAY);
    eventually("the sites rotate", || site.generations() == [4, 3, 2] && clock.generations() == [2, 1]);
    broker.node.stop();
    older.restore_database(&mut broker);

    let report = run(&mut broker.command("doctor"));
    report.fails("--adopt");
    assert!(!report.stdout.contains("Restore the HSM"), "{}", report.stdout);
    broker.restart();
    eventually("the schedule waits", || broker.node.log().contains("only the HSM knows"));
    run(broker.command("doctor").arg("--adopt")).fails("--retire-missing");
    broker.restart();
    assert_eq!((site.generations(), clock.generations()), (vec![4, 3, 2, 1], vec![2, 1]));

    // A whole interval later, the array that is too long still waits.
    broker.travel(31 * DAY);
    eventually("the schedule has run", || {
        clock.generations() == [3, 2, 1] && broker.node.log().contains("longer than max_keys")
    });
    let preview =
        |change| site.admin.post(&site.path("/policy-previews"), change).ok(200)["confirm_terminations"].take();
    assert_eq!(
        [json!({"rotation_interval_days": 1}), json!({"max_keys": 4, "rotation_interval_days": 7})].map(preview),
        [0, 1]
    );
    assert_eq!((site.generations(), site.verdict(&user).as_str()), (vec![4, 3, 2, 1], "renewed"));
}
