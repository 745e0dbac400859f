//! Each file of `tests/exports/`, from the command to a login.

use std::path::Path;

use super::steps::*;
use crate::harness::*;

pub struct Export {
    pub file: &'static str,
    /// What follows `ines` in her user name
    suffix: &'static str,
    lou_status: &'static str,
    has_mei: bool,
    weak: u64,
}

const BY_NAME: &str = "";
const BY_ADDRESS: &str = "@shop.example";

const fn row(file: &'static str, suffix: &'static str, lou_status: &'static str, has_mei: bool, weak: u64) -> Export {
    Export { file, suffix, lou_status, has_mei, weak }
}

pub const NAMED_SYSTEMS: [Export; 10] = [
    row("django.json", BY_NAME, "disabled", true, 3),
    row("supabase.csv", BY_ADDRESS, "disabled", true, 0),
    row("auth0-bulk.json", BY_ADDRESS, "disabled", true, 0),
    row("auth0-hashes.ndjson", BY_ADDRESS, "disabled", false, 0),
    row("keycloak.json", BY_NAME, "disabled", true, 3),
    row("firebase.json", BY_ADDRESS, "disabled", true, 0),
    row("aspnet.csv", BY_NAME, "disabled", true, 1),
    row("wordpress.csv", BY_NAME, "active", false, 2),
    row("openldap.ldif", BY_NAME, "disabled", true, 4),
    row("apache.htpasswd", BY_NAME, "active", false, 2),
];

const THEIR_LIKE: [Export; 12] = [
    row("django-natural.jsonl", BY_NAME, "disabled", true, 3),
    row("auth0-custom.json", BY_ADDRESS, "disabled", false, 2),
    row("firebase.csv", BY_ADDRESS, "disabled", true, 0),
    row("devise.csv", BY_ADDRESS, "disabled", true, 0),
    row("drupal.tsv", BY_NAME, "disabled", true, 0),
    row("joomla.csv", BY_NAME, "disabled", false, 0),
    row("laravel.json", BY_ADDRESS, "disabled", false, 0),
    row("spring.txt", BY_NAME, "disabled", false, 0),
    row("clerk.csv", BY_ADDRESS, "active", true, 0),
    row("kratos.json", BY_ADDRESS, "disabled", false, 0),
    row("389ds.ldif", BY_NAME, "disabled", true, 4),
    row("shadow", BY_NAME, "disabled", false, 4),
];

impl Export {
    pub fn is_from_firebase(&self) -> bool {
        self.file.starts_with("firebase")
    }

    /// Imports `path`, which is this file or another saving of it, and gives the report.
    #[track_caller]
    pub fn import(&self, site: &Site, path: &Path, flags: &[&str]) -> Value {
        let mut command = import_command(site, path);
        if self.is_from_firebase() {
            command.arg("--firebase-parameters").arg(export("firebase-parameters.txt"));
        }
        let outcome = run(command.arg("--json").args(flags));
        assert_eq!(outcome.code, Some(0), "{}: {outcome:#?}", self.file);
        outcome.json()
    }

    fn logins(&self) -> Vec<&'static str> {
        PEOPLE.iter().map(|(login, _)| *login).chain(self.has_mei.then_some("mei")).collect()
    }

    fn counts(&self) -> Value {
        json!({
            "created": self.logins().len(),
            "exists": 0,
            "invalid": 0,
            "without_password": u64::from(self.has_mei),
            "disabled": u64::from(self.lou_status == "disabled"),
            "weak": self.weak,
        })
    }

    /// Demands the right accounts, and no others.
    #[track_caller]
    pub fn assert_accounts(&self, site: &Site) {
        let expected: Vec<_> = self.logins().iter().map(|login| format!("{login}{}", self.suffix)).collect();
        assert_eq!(names(site), expected, "{}", self.file);
        for login in self.logins() {
            let status = if login == "lou" { self.lou_status } else { "active" };
            assert_holds(&account(site, login), &json!({"status": status, "has_password": login != "mei"}), self.file);
        }
    }

    fn assert_logins(&self, site: &Site) {
        site.allow_passwords(json!({}));
        for (n, (login, password)) in PEOPLE.into_iter().enumerate() {
            let (user, case) = (account(site, login), format!("{login} of {}", self.file));
            assert_eq!(log_in(site, &user, PEOPLE[(n + 1) % PEOPLE.len()].1).code(), "login_failed", "{case}");
            if user["status"] == "disabled" {
                assert_eq!(log_in(site, &user, password).code(), "account_disabled", "{case}");
                site.set_account(&text(&user["id"]), json!({"status": "active"}));
            }
            let reply = log_in(site, &user, password);
            assert_eq!((reply.status, &reply.body["account_id"]), (200, &user["id"]), "{case}: {reply:?}");
        }
        if self.has_mei {
            let reply = site.password_login(&format!("mei{}", self.suffix), PEOPLE[0].1, json!({}));
            assert_eq!(reply.code(), "login_failed", "{}", self.file);
        }
    }

    fn check(&self, broker: &Broker) {
        let (site, path) = (broker.site(), export(self.file));
        let planned = self.import(&site, &path, &["--dry-run"]);
        assert_eq!(names(&site), Vec::<String>::new(), "{}", self.file);
        let done = self.import(&site, &path, &[]);
        assert_holds(&done, &self.counts(), self.file);
        assert_eq!(done["reading"]["users"], done["created"], "{}", self.file);
        assert_eq!(planned, with(done.clone(), json!({"dry_run": true})), "{}", self.file);
        let again = with(self.counts(), json!({"created": 0, "exists": done["created"]}));
        assert_holds(&self.import(&site, &path, &[]), &again, self.file);
        self.assert_accounts(&site);
        self.assert_logins(&site);
    }
}

on_stacks!(each_named_system_gives_its_users_their_passwords_and_standing: software, postgres);
fn each_named_system_gives_its_users_their_passwords_and_standing(stack: Stack) {
    let broker = Broker::start(stack);
    NAMED_SYSTEMS.iter().for_each(|system| system.check(&broker));
}

#[test]
fn like_systems_and_layouts_do_so_too() {
    let broker = Broker::start(Stack::Software);
    THEIR_LIKE.iter().for_each(|system| system.check(&broker));
}

#[test]
fn an_export_reads_the_same_however_it_was_saved() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    for system in &NAMED_SYSTEMS {
        let plain = read_export(system.file).replace('\u{feff}', "").replace("\r\n", "\n");
        let windows = format!("\u{feff}\r\n{}\r\n\r\n", plain.replace('\n', "\r\n"));
        let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for content in [plain.trim_end().as_bytes(), windows.as_bytes(), wide.as_slice()] {
            let report = system.import(&site, &saved(&broker, content), &["--dry-run"]);
            assert_holds(&report, &system.counts(), system.file);
        }
    }
}

#[test]
fn a_weak_hash_is_not_stored_and_gives_way_at_the_first_login() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({}));
    assert_eq!(import(&site, &export("apache.htpasswd"), &[]).json()["weak"], 2);
    let (file, (login, password)) = (read_export("apache.htpasswd"), PEOPLE[1]);
    let digest = file.lines().find(|line| line.starts_with("joao:$apr1$")).unwrap().rsplit('$').next().unwrap();
    let hex: String = digest.bytes().map(|byte| format!("{byte:02X}")).collect();
    assert!(!broker.database().dump().iter().any(|row| row.contains(digest) || row.contains(&hex)));

    let joao = account(&site, login);
    log_in(&site, &joao, PEOPLE[0].1).refused(401, "login_failed");
    assert!(!is_our_own(&recipe(&broker, login)));
    log_in(&site, &joao, password).ok(200);
    assert!(is_our_own(&recipe(&broker, login)));
    log_in(&site, &joao, password).ok(200);
}
