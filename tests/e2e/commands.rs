//! The operator's commands: `init`, `serve`, `doctor`, `openapi` and `demo`.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::harness::*;

fn files_under(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.insert(path.clone(), fs::read(path).unwrap());
        }
    }
    files
}

#[test]
fn init_keeps_secrets_private_and_never_overwrites() {
    for hsm in ["software", "softhsm"] {
        let scratch = TempDir::new().unwrap();
        let (home, port) = (scratch.path().join("Zoë's 100% folder?"), free_ports());
        let init = |folder: &str| {
            let arguments = ["init", "--json", "--hsm", hsm, "--port", &port.to_string(), "--dir", folder];
            run(halfkey().current_dir(scratch.path()).args(arguments))
        };
        let made = init("Zoë's 100% folder?").json();
        assert_eq!(made["sites_url"], format!("https://localhost:{}", port + 2));
        let files = files_under(&home);
        for (path, contents) in &files {
            let is_public = path.extension().is_some_and(|extension| extension == "pem" || extension == "conf");
            assert!(
                is_public || path.metadata().unwrap().permissions().mode() & 0o177 == 0,
                "{path:?} is open to others"
            );
            assert!(!String::from_utf8_lossy(contents).contains(&text(&made["operator_token"])), "{path:?}");
        }
        init(home.to_str().unwrap()).fails("exists");
        assert!(files_under(&home) == files);

        // From another working directory, with nothing in the environment
        let mut serve = halfkey();
        serve.env_clear().current_dir("/").args(["serve", "--config", &text(&made["config"])]);
        eventually("the broker has its ports", || Node::start(&mut serve, port).map(|mut node| node.stop()).is_some());

        fs::create_dir(scratch.path().join("used")).unwrap();
        fs::write(scratch.path().join("used/server.key"), "someone's key").unwrap();
        init("used").fails("server.key");
        assert_eq!(files_under(&scratch.path().join("used")).into_values().collect::<Vec<_>>(), [b"someone's key"]);
    }
}

#[test]
fn init_leaves_a_database_in_use_alone() {
    let broker = Broker::start(Stack::Postgres);
    let site = broker.site();
    let config: toml::Table = fs::read_to_string(broker.path("halfkey.toml")).unwrap().parse().unwrap();
    let url = config["database"]["url"].as_str().unwrap();
    run(halfkey().args(["init", "--database", url, "--dir"]).arg(broker.path("second"))).fails("already");
    assert!(!broker.path("second/halfkey.toml").exists());
    site.user();
}

/// The first broker keeps the ports, so a setting that is wrongly accepted fails for another reason.
#[test]
fn a_bad_setting_stops_start_up_with_its_name() {
    let broker = Broker::start(Stack::SoftHsm);
    run(&mut broker.command("serve")).fails("the port is in use");
    for (variable, value, named) in [
        ("HALFKEY_LISTEN__ADMIN", "eighty", "admin"),
        ("HALFKEY_CACHE__ACOUNTS", "5", "acounts"),
        ("HALFKEY_CACHE__ACCOUNTS", "-5", "accounts"),
        ("HALFKEY_LOG__LEVEL", "loud", "level"),
        ("HALFKEY_HSM__CUSTODY", "shared", "custody"),
        ("HALFKEY_HSM__LIBRARY", "/nonexistent/module.so", "/nonexistent/module.so"),
        ("HALFKEY_TLS__SITES__KEY", "absent.key", "absent.key"),
    ] {
        run(broker.command("serve").env(variable, value)).fails(named);
    }
    let config = fs::read_to_string(broker.path("halfkey.toml")).unwrap();
    for (edited, named) in [
        (config.replace("[cache]", "[cache]\nacounts = 5"), "acounts"),
        (config.replace("[scheduler]", "[scheduler]\ninterval_seconds = 0"), "interval_seconds"),
        (config.replace("[log]", "[logging]"), "logging"),
        (config.replace("[log]", "[log"), "line"),
    ] {
        fs::write(broker.path("halfkey.toml"), edited).unwrap();
        run(&mut broker.command("serve")).fails(named);
        run(&mut broker.command("doctor")).fails(named);
    }
    fs::remove_file(broker.path("halfkey.toml")).unwrap();
    run(&mut broker.command("serve")).fails("halfkey.toml");
}

on_stacks!(doctor_names_each_fault: software, softhsm, postgres);
fn doctor_names_each_fault(stack: Stack) {
    let broker = Broker::start(stack);
    broker.site().user();
    let doctor = || run(&mut broker.command("doctor"));
    doctor().succeeds();
    for (file, named) in [("hsm.pin", "PIN"), ("server.key", "server.key"), ("server.pem", "server.pem")] {
        let sound = fs::read(broker.path(file)).unwrap();
        fs::write(broker.path(file), "not the right thing").unwrap();
        let outcome = doctor();
        outcome.fails(named);
        assert!(!format!("{outcome:?}").contains("not the right thing"));
        fs::write(broker.path(file), sound).unwrap();
    }
    doctor().succeeds();
}

on_stacks!(keys_made_after_a_backup_are_kept_and_adopted: software, softhsm);
fn keys_made_after_a_backup_are_kept_and_adopted(stack: Stack) {
    let mut broker = Broker::builder(stack).env("HALFKEY_SCHEDULER__INTERVAL_SECONDS", "1").start();
    let site = broker.site();
    let mut user = site.user();
    broker.database().execute(&format!("VACUUM INTO '{}'", broker.path("backup.db").display()));
    site.rotate();
    assert_eq!(site.login(&mut user).verdict(), "renewed");

    broker.node.stop();
    for journal in ["halfkey.db-wal", "halfkey.db-shm"] {
        let _ = fs::remove_file(broker.path(journal));
    }
    fs::copy(broker.path("backup.db"), broker.path("halfkey.db")).unwrap();
    broker.restart();
    assert_eq!(site.verdict(&user), "login_failed");
    assert_eq!(site.rotate(), 3, "a generation is never reused");
    run(&mut broker.command("doctor")).fails("--adopt");

    run(broker.command("doctor").arg("--adopt")).succeeds();
    eventually("the running broker has the key", || site.generations() == [3, 2, 1]);
    assert_eq!(site.verdict(&user), "renewed");
    run(&mut broker.command("doctor")).succeeds();
}

#[test]
fn a_key_missing_from_the_token_is_an_alarm_and_costs_no_row() {
    let mut broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    let (elder, before) = (site.user(), broker.hsm_labels());
    site.rotate();
    let lost = (&broker.hsm_labels() - &before).pop_first().unwrap();
    let orphan = site.user();
    site.rotate();
    broker.node.stop();
    broker.pkcs11_tool(&["--delete-object", "--type", "secrkey", "--label", &lost]);
    run(&mut broker.command("doctor")).fails(&lost);

    broker.restart();
    assert_eq!([site.verdict(&orphan), site.verdict(&elder)], ["hsm_unavailable", "renewed"]);
    assert_eq!(site.generations(), [3, 2, 1]);
    run(broker.command("doctor").arg("--retire-missing")).succeeds();
    eventually("the running broker drops the key", || site.generations() == [3, 1]);
    assert_eq!([site.verdict(&orphan), site.verdict(&elder)], ["login_failed", "renewed"]);
}

#[test]
fn the_committed_specifications_are_those_printed_and_served() {
    let (broker, written) = (Broker::start(Stack::Software), TempDir::new().unwrap());
    run(halfkey().args(["openapi", "--dir"]).arg(written.path())).succeeds();
    for listener in ["admin", "sites", "login"] {
        let file = format!("{listener}.json");
        let committed = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("openapi").join(&file)).unwrap();
        let is_current = committed == fs::read_to_string(written.path().join(&file)).unwrap();
        assert!(is_current, "openapi/{file} is out of date: run `cargo run -- openapi --dir openapi`");
        let committed: Value = serde_json::from_str(&committed).unwrap();
        assert!(run(halfkey().args(["openapi", listener])).json() == committed);
        assert!(broker.admin.get(&format!("/openapi/{file}")).ok(200)["paths"] == committed["paths"]);
    }
    let servers = &broker.admin.get("/openapi/sites.json").ok(200)["servers"];
    assert_eq!(*servers, json!([{"url": broker.node.sites_url()}]));
    let docs = broker.admin.get("/docs");
    assert!(docs.status == 200 && docs.text.contains("<html"), "{docs:?}");
}

#[test]
fn the_demo_renews_a_key_once_and_rotates_nothing_when_run_again() {
    let folder = TempDir::new().unwrap();
    let port = free_ports();
    let mut seen = Vec::new();
    for is_first in [true, false] {
        let mut demo = halfkey();
        demo.current_dir(folder.path()).args(["demo", "--dir", "demo", "--port", &port.to_string()]);
        eventually("the demo has its ports", || {
            let Some(mut node) = Node::start(&mut demo, port) else { return false };
            eventually("the demo has told its story", || !node.is_running() || node.log().contains("Ctrl-C"));
            let log = node.log();
            assert!(log.contains("renewed") == is_first && log.contains(&node.admin_url()), "{log}");
            let first_address = log.split_whitespace().find(|word| word.starts_with("http"));
            assert_eq!(first_address, Some(format!("http://localhost:{}", port + 3).as_str()), "{log}");
            assert!(log.lines().count() <= 15 && log.contains("no HSM") && !log.contains("WARN"), "{log}");
            let token = log.split("Operator token").nth(1).unwrap().split_whitespace().next().unwrap();
            let admin = Api::new("admin", &node.admin_url(), "", None).bearer(token);
            let (public, mut sites) = (Api::new("login", &node.login_url(), "", None), Vec::new());
            for tenant in admin.items("/v1/tenants") {
                for site in admin.items(&format!("/v1/tenants/{}/sites", text(&tenant["id"]))) {
                    let descriptor = public.get(&format!("/v1/sites/{}/descriptor", text(&site["id"]))).ok(200);
                    assert_eq!(descriptor["login_origin"], format!("http://localhost:{port}"));
                    assert!(
                        descriptor["colour"].is_string() && public.get(&text(&descriptor["logo_url"])).status == 200
                    );
                    sites.push(descriptor);
                }
            }
            assert_eq!((sites.len(), admin.items("/v1/audit-entries?action=site.rotate").len()), (2, 1));
            seen.push(sites);
            node.stop();
            true
        });
    }
    assert_eq!(seen[0], seen[1]);
}
