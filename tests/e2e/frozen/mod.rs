//! What a released version stored must open whole. Each folder of `tests/frozen` is an installation
//! as one version left it. None is ever changed: a new format adds folders, made with `FREEZE_INTO`.

mod applications;
mod live;
mod names;
mod people;
mod unlockers;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::branding::{picture, upload};
use crate::harness::*;
use crate::imports::steps::{PEOPLE, accounts, export, import};

const SECRETS: [(&str, &str); 3] = [
    ("HALFKEY_PASSPHRASE", "seven green herons"),
    ("HALFKEY_VAULT_PIN", "804219573"),
    ("HALFKEY_VAULT_PHRASE", "Otters swim by night"),
];

fn keyring(file: &Path, arguments: &str) -> Command {
    let mut command = halfkey();
    command.args(["keyring", "--json"]).args(arguments.split(' ')).env("HALFKEY_KEYRING", file).envs(SECRETS);
    command
}

fn brand(site: &Site) -> Value {
    site.admin.json("PUT", &site.path("/branding/colour"), json!({"colour": "#a2400f"})).ok(204);
    upload(&site.admin, site, picture(200)).ok(204);
    site.admin.get(&site.path("/branding")).ok(200)
}

/// Accounts with hashes of the kinds that format 7 added, each as its name, password and id.
fn import_more_kinds(site: &Site) -> Vec<Value> {
    let firebase = format!("--firebase-parameters={}", export("firebase-parameters.txt").display());
    let files = [("wordpress.csv", None), ("firebase.json", Some(firebase.as_str()))];
    files.iter().for_each(|(file, flag)| drop(import(site, &export(file), flag.as_slice()).json()));
    let known = accounts(site).into_iter().filter(|account| account["status"] == "active").filter_map(|account| {
        let name = account["username"].as_str()?;
        let (_, password) = PEOPLE.iter().find(|(login, _)| name.starts_with(login))?;
        Some(json!([name, password, account["id"]]))
    });
    known.collect()
}

/// Fills an installation with one of each thing that is stored under a key, and copies it to `folder`.
fn freeze(stack: Stack, folder: &Path) {
    // Earlier builds have no mail.
    let mut smtp = routes("admin").iter().any(|(_, path)| path == "/v1/mails").then(Smtp::start);
    let builder = smtp.as_ref().map_or_else(|| Broker::builder(stack), |smtp| smtp.broker(stack));
    // Nor have they webhooks.
    let has_webhooks = routes("admin").iter().any(|(_, path)| path.ends_with("/webhooks"));
    let allowed = has_webhooks.then(|| format!("[\"{}\"]", applications::FROZEN_HOST));
    let builder = allowed.iter().fold(builder, |builder, it| builder.env("HALFKEY_OUTBOUND__ALLOW", it));
    let mut broker = builder.env("HALFKEY_VAULT__WORK_BITS", "4").start();
    let site = broker.site();
    site.allow_passwords(json!({"hosted_login": true, "open_signup": true}));
    let url = broker.node.login_url();
    let (labelled, blank) = (broker.path("labelled.json"), broker.path("blank.json"));
    run(&mut keyring(&labelled, &format!("create --broker {url}"))).succeeds();
    run(&mut keyring(&blank, &format!("create --blank --broker {url}"))).succeeds();
    let enrol = |file, more| run(&mut keyring(file, &format!("enrol --site {} --user ada{more}", site.id))).json();
    let (ada, blank_ada) = (enrol(&labelled, ""), enrol(&blank, " --slot 42 --yes"));
    let sheet = run(&mut keyring(&labelled, "vault create")).json();
    let (hash, imported_password) = foreign_hash("bcrypt 2b");
    let imported = site.post("/password-accounts", json!({"username": "cleo", "password_hash": hash})).ok(201);
    let mut passwords = vec![
        json!(["ben", PASSWORD, site.password_account("ben")]),
        json!(["cleo", imported_password, imported["account_id"]]),
    ];
    // Earlier builds read fewer kinds of hash.
    if routes("admin").iter().any(|(_, path)| path.ends_with("/imports")) {
        passwords.extend(import_more_kinds(&site));
    }
    let client = json!({"name": "Forum", "redirect_uris": ["https://shop.example/callback"]});
    let member = Member::of(&broker, &site.tenant, "dana", "owner");
    let format_4 = smtp.as_mut().map(|smtp| json!({"people": people::make(&broker, &site, smtp)}));
    let format_5 = has_webhooks.then(|| json!({"applications": applications::make(&broker, &site)}));
    let known = json!({
        "operator_token": broker.operator_token, "tenant": site.tenant.id, "site": site.id,
        "ada": ada["account_id"], "blank_ada": blank_ada["account_id"], "vault": sheet,
        "passwords": passwords,
        "client": site.admin.post(&site.path("/clients"), client).ok(201),
        "member": {"username": member.username, "totp_uri": member.totp_uri},
        "jwks": site.tenant.public.get(&format!("/t/{}/jwks.json", site.tenant.id)).ok(200),
    });
    // Earlier builds have neither version 2 keyrings nor branding.
    let has_unlockers = routes("login").iter().any(|(_, path)| path == "/v1/vault/openings");
    let format_3 = has_unlockers.then(
        || json!({"unlockers": unlockers::make(&broker, &site, keyring, SECRETS[0].1), "branding": brand(&site)}),
    );
    let known = with(known, format_3.unwrap_or(json!({})));
    let live = format_4.into_iter().chain(format_5).fold(live::issue(&broker, &site), with);
    site.rotate();
    let known = with(known, json!({"live": live, "audit_entry": broker.admin.items("/v1/audit-entries")[0]["id"]}));
    broker.node.stop();

    fs::create_dir_all(folder).unwrap();
    // The first release has no `backup`.
    if run(halfkey().arg("--version")).succeeds().trim() != "halfkey 0.1.0" {
        run(broker.command("backup").arg("--to").arg(folder.join("backup.tar"))).succeeds();
    }
    fs::write(folder.join("known.json"), format!("{known:#}\n")).unwrap();
    let mut names = vec!["hsm.pin", "ca.pem", "server.pem", "server.key", "labelled.json", "blank.json"];
    names.extend(has_unlockers.then_some(unlockers::FILE));
    let mut config = fs::read_to_string(broker.path("halfkey.toml")).unwrap();
    if stack == Stack::Postgres {
        config = config.replace(&broker.database_url, "postgres://localhost/halfkey");
        let mut dump = postgres_tool("pg_dump");
        run(dump.args(["--no-owner", &broker.database_url, "--file"]).arg(folder.join("database.sql"))).succeeds();
        fs::remove_file(broker.path("softhsm/softhsm2.conf")).unwrap();
        names.push("softhsm");
    } else {
        names.extend(["halfkey.db", "keystore"]);
    }
    fs::write(folder.join("halfkey.toml"), config).unwrap();
    names.into_iter().for_each(|name| copy_folder(&broker.path(name), &folder.join(name)));
}

/// Copies `folder` to `home`. Gives the setting that names its database, if that is PostgreSQL.
fn working_copy(folder: &Path, home: &Path) -> Option<(&'static str, String)> {
    copy_folder(folder, home);
    run(Command::new("chmod").args(["-R", "go="]).arg(home)).succeeds();
    folder.join("database.sql").exists().then(|| {
        let (url, mut psql) = (create_database(), postgres_tool("psql"));
        run(psql.args([&url, "--set=ON_ERROR_STOP=1", "--file"]).arg(home.join("database.sql"))).succeeds();
        ("HALFKEY_DATABASE__URL", url)
    })
}

/// Uses everything in a copy of `folder`, and in a restore of its archive.
fn thaw(folder: &Path) {
    let scratch = tempfile::tempdir().unwrap();
    let home = scratch.path().join("broker");
    let database = working_copy(folder, &home);
    if folder.join("backup.tar").exists() {
        let (restored, mut restore) = (scratch.path().join("restored"), halfkey());
        restore.args(["restore", "--from", "backup.tar", "--pin-file", "hsm.pin", "--dir"]).arg(&restored);
        run(restore.args(database.is_some().then(|| format!("--database={}", create_database()))).current_dir(&home))
            .succeeds();
        ["known.json", "labelled.json", "blank.json", unlockers::FILE]
            .iter()
            .filter(|name| home.join(name).exists())
            .for_each(|name| copy_folder(&home.join(name), &restored.join(name)));
        use_everything(&restored, None);
    }
    use_everything(&home, database);
}

fn known_in(folder: &Path) -> Value {
    serde_json::from_slice(&fs::read(folder.join("known.json")).unwrap()).unwrap()
}

fn serve(home: &Path, environment: &[(&str, String)]) -> Node {
    let start = |_| {
        let (port, mut serve) = (free_ports(), halfkey());
        serve.args(["serve", "--config"]).arg(home.join("halfkey.toml")).envs(environment.to_vec());
        for (listener, port) in ["LOGIN", "ADMIN", "SITES"].into_iter().zip(port..) {
            let scheme = if listener == "SITES" { "https" } else { "http" };
            serve.env(format!("HALFKEY_LISTEN__{listener}"), format!("127.0.0.1:{port}"));
            serve.env(format!("HALFKEY_URLS__{listener}"), format!("{scheme}://localhost:{port}"));
        }
        Node::start(serve.env("HALFKEY_VAULT__WORK_BITS", "4").env("HALFKEY_AUDIT__RETENTION_DAYS", "0"), port)
    };
    (0..5).find_map(start).unwrap()
}

fn use_everything(home: &Path, database: Option<(&str, String)>) {
    let known = known_in(home);
    // This comes first, because a broker on the real clock purges what has expired since.
    if known.get("live").is_some() {
        live::use_all(home, database.as_slice(), &known);
    }
    let node = serve(home, database.as_slice());
    let (site, url) = (text(&known["site"]), node.login_url());
    let admin = Api::new("admin", &node.admin_url(), "", None).bearer(&text(&known["operator_token"]));
    let public = Api::new("login", &url, "", None);

    let blank_target = format!(" --site {site} --user ada --slot 42");
    for (name, target, account) in [("labelled.json", "", "ada"), ("blank.json", &blank_target, "blank_ada")] {
        run(&mut keyring(&home.join(name), &format!("move --broker {url}"))).succeeds();
        let login = run(&mut keyring(&home.join(name), &format!("login{target}"))).json();
        assert_eq!((&login["account_id"], &login["key_state"]), (&known[account], &json!("renewed")));
    }
    for way in ["fetch", "recover"] {
        let (file, vault) = (home.join(way), &known["vault"]);
        let mut command = keyring(&file, &format!("vault {way} --broker {url}"));
        command.env("HALFKEY_VAULT_NUMBER", text(&vault["number"]));
        run(command.env("HALFKEY_RECOVERY_CODE", text(&vault["recovery_code"]))).succeeds();
        assert_eq!(run(&mut keyring(&file, "login")).json()["account_id"], known["ada"]);
    }
    if let Some(known) = known.get("unlockers") {
        unlockers::use_all(home, &url, keyring, known);
    }

    let route = |rest: &str| format!("/v1/sites/{site}/{rest}");
    let branding = admin.get(&route("branding")).ok(200);
    assert_eq!(&branding, known.get("branding").unwrap_or(&json!({})));
    for account in known["passwords"].as_array().unwrap() {
        let grant = admin.post(&route(&format!("accounts/{}/device-grants", text(&account[2]))), json!({})).ok(201);
        let challenge = public.post(&route("challenges"), json!({})).ok(201)["challenge"].clone();
        let login =
            json!({"challenge": challenge, "username": account[0], "password": account[1], "device": grant["grant"]});
        assert_eq!(public.post(&route("password-logins"), login).ok(200)["account_id"], account[2]);
    }

    let issuer = format!("/t/{}", text(&known["tenant"]));
    assert_eq!(public.get(&format!("{issuer}/jwks.json")).ok(200), known["jwks"]);
    let revocation = format!(
        "token=none&client_id={}&client_secret={}",
        text(&known["client"]["id"]),
        text(&known["client"]["secret"])
    );
    public
        .send("POST", &format!("{issuer}/revoke"), Some(("application/x-www-form-urlencoded", revocation.into())))
        .ok(200);

    let console = Api::new("admin", &node.admin_url(), "", None).header("halfkey-console", "a browser's own key");
    let totp = totp_rs::Totp::from_url(text(&known["member"]["totp_uri"])).unwrap();
    #[expect(clippy::disallowed_methods, reason = "this broker runs on the real clock")]
    let next_step = time::OffsetDateTime::now_utc().unix_timestamp().unsigned_abs() + 30;
    let sign_in = json!({
        "challenge": console.post("/v1/console/challenges", json!({})).ok(201)["challenge"],
        "username": known["member"]["username"], "password": MEMBER_PASSWORD, "code": totp.generate(next_step).to_string(),
    });
    console.post("/v1/console/sessions", sign_in).ok(201);
    assert!(admin.items("/v1/audit-entries").iter().any(|entry| entry["id"] == known["audit_entry"]));
}

fn frozen_folders() -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen")).unwrap();
    entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect()
}

#[test]
fn every_frozen_installation_opens_whole() {
    let folders = frozen_folders();
    assert!(folders.len() >= 16);
    assert!(folders.iter().filter(|folder| known_in(folder).get("live").is_some()).count() >= 2);
    folders.iter().for_each(|folder| thaw(folder));
}

/// No frozen grant has the scope `profile`, which was a column of its own.
#[test]
fn a_released_grant_keeps_its_scope() {
    let scratch = tempfile::tempdir().unwrap();
    let home = scratch.path().join("broker");
    working_copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen/1-live-sqlite-keystore"), &home);
    let open = || Database::open(&format!("sqlite://{}", home.join("halfkey.db").display()));
    open().execute("UPDATE oidc_grants SET has_profile = 1, expires_at = 1e15; UPDATE sessions SET expires_at = 1e15");
    serve(&home, &[]).stop();
    assert_eq!(open().column::<String>("SELECT scope FROM oidc_grants"), ["openid profile"]);
}

/// A folder that a later build made by mistake would open without showing that any migration works.
#[test]
fn a_frozen_database_is_of_the_format_that_its_folder_names() {
    for folder in frozen_folders() {
        let database = fs::read(folder.join("halfkey.db")).or_else(|_| fs::read(folder.join("database.sql"))).unwrap();
        let has_format_2 = String::from_utf8_lossy(&database).contains("m0005_safekeeping");
        assert_eq!(has_format_2, !folder.file_name().unwrap().to_string_lossy().starts_with("1-"), "{folder:?}");
    }
}

on_stacks!(todays_installation_freezes_and_opens: software, postgres);
fn todays_installation_freezes_and_opens(stack: Stack) {
    let scratch = tempfile::tempdir().unwrap();
    let name = if stack == Stack::Postgres { "postgresql-softhsm" } else { "sqlite-keystore" };
    let kept = std::env::var("FREEZE_INTO").map(|prefix| PathBuf::from(format!("{prefix}-{name}")));
    let folder = kept.unwrap_or(scratch.path().join(name));
    assert!(!folder.exists(), "a frozen installation is never made again");
    freeze(stack, &folder);
    thaw(&folder);
}

on_stacks!(a_newer_versions_database_is_refused_untouched: software, postgres);
fn a_newer_versions_database_is_refused_untouched(stack: Stack) {
    let mut broker = Broker::start(stack);
    broker.site().user();
    broker.node.stop();
    broker.database().execute("INSERT INTO seaql_migrations (version, applied_at) VALUES ('m9999_later', 0)");
    let stored = || (broker.database().dump(), fs::read(broker.path("halfkey.db")).ok());
    let before = stored();
    for command in ["serve", "doctor", "recover"] {
        run(&mut broker.command(command)).fails("newer");
    }
    assert!(stored() == before);
}
