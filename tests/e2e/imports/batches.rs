//! Names and hashes, by the batch routes and by `halfkey import`.

use super::steps::*;
use crate::harness::*;

#[test]
fn hashes_made_by_other_tools_log_in_and_are_upgraded() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let vectors = foreign_hashes();
    let row = |(n, vector): (usize, &Value)| json!({"username": format!("user{n}"), "password_hash": vector["hash"]});
    let request = json!({"accounts": vectors.iter().enumerate().map(row).collect::<Vec<_>>()});
    let imported = site.post("/password-imports", request).ok(200);
    site.allow_passwords(json!({}));

    let mut tools = std::collections::HashSet::new();
    for (n, vector) in vectors.iter().enumerate() {
        let (name, tool, password) = (format!("user{n}"), text(&vector["tool"]), text(&vector["password"]));
        assert_eq!(imported["results"][n]["outcome"], "created", "{tool}");
        // The costliest differ from the rest in their parameters alone, and have a unit test.
        if tool.ends_with("defaults") && tool != "bcrypt defaults" {
            continue;
        }
        let id = text(&imported["results"][n]["account_id"]);
        let is_first_of_its_tool = tools.insert(tool.clone());
        if is_first_of_its_tool {
            site.password_login(&name, &format!("x{password}"), site.grant(&id)).refused(401, "login_failed");
            assert!(!is_our_own(&recipe(&broker, &name)), "{tool}");
        }
        let login = site.password_login(&name, &password, site.grant(&id));
        assert_eq!(login.body["account_id"], id, "{tool}: {login:?}");
        assert!(is_our_own(&recipe(&broker, &name)), "{tool}");
        if is_first_of_its_tool {
            site.password_login(&name, &password, login.device()).ok(200);
        }
    }
}

on_stacks!(an_import_takes_raw_bytes_and_touches_no_existing_account: software, postgres);
fn an_import_takes_raw_bytes_and_touches_no_existing_account(stack: Stack) {
    let provider = Provider::start();
    let broker = provider.broker(stack).start();
    let site = broker.site();
    site.allow_passwords(json!({}));
    provider.choose(&site, "recaptcha");
    let bob = site.password_account("bob");
    let (decomposed, composed) = ("cafe\u{301} de\u{301}compose\u{301}", "caf\u{e9} d\u{e9}compos\u{e9}");
    let hash = text(&foreign_hashes().iter().find(|vector| vector["password"] == decomposed).unwrap()["hash"]);
    let costly = hash.replace("$04$", "$31$");
    let rows = [("ada", &*hash), ("ADA", &hash), ("Bob", &hash), ("cy", &costly), ("di", "hunter2"), ("", &hash)]
        .map(|(name, hash)| json!({"username": name, "password_hash": hash}));
    let import = |dry_run| {
        let reply = site.post("/password-imports", json!({"accounts": rows, "dry_run": dry_run}));
        assert!(!reply.text.contains("hunter2"));
        reply.ok(200)["results"].as_array().unwrap().iter().map(|row| text(&row["outcome"])).collect::<Vec<_>>()
    };
    for (dry_run, first, accounts) in [(true, "created", 1), (false, "created", 2), (false, "exists", 2)] {
        assert_eq!(import(dry_run), [first, "exists", "exists", "invalid", "invalid", "invalid"]);
        assert_eq!(broker.database().count("accounts"), accounts);
    }
    site.post("/password-imports", json!({"accounts": vec![&rows[0]; 201]})).invalid("accounts");
    site.password_login("bob", PASSWORD, site.grant(&bob)).ok(200);

    site.password_login("ada", composed, json!({})).refused(401, "login_failed");
    let login = site.answer(&site.password_login("ada", decomposed, json!({})), SOLVED);
    assert!(is_our_own(&recipe(&broker, "ada")));
    site.password_login("ada", composed, login.device()).ok(200);
}

#[test]
fn the_command_imports_a_saved_spreadsheet_and_can_be_repeated() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let import = |name: &str, token: &str, flags: &[&str]| {
        let mut command = halfkey();
        command.arg("import").arg(broker.path(name)).args([
            "--admin-url",
            &broker.node.admin_url(),
            "--site",
            &site.id,
        ]);
        run(command.args(flags).env("HALFKEY_TOKEN", token))
    };
    let (hash, password) = foreign_hash("django argon2");
    let rows: String = (0..450).map(|n| format!("Zo\u{eb}{n};{hash}\r\n")).collect();
    let sheet = format!("\u{feff}Our users;\r\n;\r\nUser Name;Password Hash\r\n{rows}bad;hunter2\r\n");
    std::fs::write(broker.path("users.csv"), sheet.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>())
        .unwrap();
    let (token, accounts) = (&site.tenant.token, || broker.database().count("accounts"));

    import("users.csv", "not-a-token", &[]).fails("check the admin token");
    import("users.csv", &broker.tenant().token, &[]).fails("check --site");
    import("users.csv", token, &["--dry-run"]).fails("450 to create, 0 already there, 1 invalid");
    assert_eq!(accounts(), 0);
    let first = import("users.csv", token, &[]);
    first.fails("450 created");
    first.fails("line 454");
    assert!(!format!("{first:?}").contains("hunter2"));
    import("users.csv", token, &[]).fails("0 created, 450 already there");

    let lines = ["zo\u{eb}7", "ada"].map(|name| json!({"username": name, "password_hash": hash}).to_string());
    std::fs::write(broker.path("users.jsonl"), lines.join("\n")).unwrap();
    let totals = import("users.jsonl", token, &["--json"]).json();
    assert_eq!((&totals["created"], &totals["exists"], accounts()), (&json!(1), &json!(1), 451));

    site.allow_passwords(json!({}));
    let id = text(&site.admin.items(&site.path("/accounts?search=449"))[0]["id"]);
    site.password_login("zo\u{eb}449", &password, site.grant(&id)).ok(200);
}

#[test]
fn a_certificate_needs_may_reenrol_to_import_addresses_and_groups() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let limited = site.with_certificate(json!({"may_reenrol": false}));
    let row = |name: &str, extra: Value| with(json!({"username": name, "password_hash": cheap_hash()}), extra);
    let batch = |extra: &Value| json!({"accounts": [row("ines", json!({})), row("joao", extra.clone())]});
    let (address, groups) =
        (json!({"email": "joao@shop.example", "email_verified": true}), json!({"groups": ["staff"]}));
    for extra in [&address, &json!({"email": "joao@shop.example"}), &groups] {
        limited.post("/password-imports", batch(extra)).refused(403, "forbidden");
    }
    assert_eq!(names(&site), Vec::<String>::new());

    let harmless = json!({"name": "Kit", "external_id": "13", "disabled": true});
    limited.post("/password-imports", json!({"accounts": [row("kit", harmless)]})).ok(200);
    assert_holds(&account(&site, "kit"), &json!({"name": "Kit", "external_id": "13", "status": "disabled"}), "kit");
    let both = with(address, groups);
    site.post("/password-imports", batch(&both)).ok(200);
    assert_holds(&account(&site, "joao"), &both, "joao");
}
