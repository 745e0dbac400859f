//! What comes along with a name, and the way in for users without a password.

use super::exports::NAMED_SYSTEMS;
use super::steps::*;
use crate::harness::*;
use crate::people::steps::cast;

#[test]
fn names_addresses_groups_and_old_ids_come_along() {
    const UUID: &str = "00000000-0000-4000-8000-00000000000c";
    const OID: &str = "00000000000000000000000c";
    let broker = Broker::start(Stack::Software);
    let (name, staff, none) = (json!("Jo\u{e3}o Ara\u{fa}jo"), json!(["staff"]), json!([]));
    for (file, name, is_verified, groups, old_id) in [
        ("django.json", &name, false, &staff, "12"),
        ("supabase.csv", &name, true, &none, UUID),
        ("auth0-bulk.json", &name, true, &none, OID),
        ("auth0-hashes.ndjson", &Value::Null, true, &none, OID),
        ("keycloak.json", &name, true, &staff, UUID),
        ("firebase.json", &name, true, &none, "shopper12"),
        ("aspnet.csv", &Value::Null, true, &none, UUID),
        ("wordpress.csv", &name, false, &none, "12"),
        ("openldap.ldif", &name, false, &staff, UUID),
    ] {
        let site = broker.site();
        NAMED_SYSTEMS.iter().find(|system| system.file == file).unwrap().import(&site, &export(file), &[]);
        let address = json!({"email": "joao@shop.example", "email_verified": is_verified});
        let joao = with(address, json!({"name": name, "groups": groups, "external_id": old_id}));
        assert_holds(&account(&site, "joao"), &joao, file);
        let kit = json!({"email": "kit@shop.example", "email_verified": false, "groups": []});
        assert_holds(&account(&site, "kit"), &kit, file);
    }
}

#[test]
fn addresses_count_as_verified_on_request_but_never_against_the_export() {
    let broker = Broker::start(Stack::Software);
    for (file, flags, is_verified, without_way_in) in [
        ("django.json", &[][..], false, 1),
        ("django.json", &["--addresses-verified"][..], true, 0),
        ("keycloak.json", &["--addresses-verified"][..], false, 0),
    ] {
        let site = broker.site();
        assert_eq!(import(&site, &export(file), flags).json()["without_way_in"], without_way_in, "{file} {flags:?}");
        assert_eq!(account(&site, "kit")["email_verified"], is_verified, "{file} {flags:?}");
    }
}

#[test]
fn an_address_or_old_id_that_is_shared_or_bad_costs_nobody_their_account() {
    let broker = Broker::start(Stack::Software);
    let (site, hash) = (broker.site(), cheap_hash());
    site.user_at("taken@shop.example");
    let rows = ["ines,home@shop.example,1", "joao,HOME@shop.example,2", "kit,taken@shop.example,3", "lou,no address,1"];
    let rows = rows.map(|row| format!("{row},true,{hash}\n")).concat();
    let outcome = import(&site, &saved(&broker, format!("username,email,id,email_verified,password\n{rows}")), &[]);
    assert_holds(&outcome.json(), &json!({"created": 4, "invalid": 0}), "the report");
    for (line, is_remarked) in [("line 2:", false), ("line 3:", true), ("line 4:", true), ("line 5:", true)] {
        assert_eq!(outcome.stderr.contains(line), is_remarked, "{line} {}", outcome.stderr);
    }
    let found = |login: &str| site.admin.items(&site.path(&format!("/accounts?search={login}"))).remove(0);
    for (login, expected) in [
        ("ines", json!({"email": "home@shop.example", "email_verified": true, "external_id": "1"})),
        ("joao", json!({"email": "home@shop.example", "email_verified": false, "external_id": "2"})),
        ("kit", json!({"email": "taken@shop.example", "email_verified": false})),
        ("lou", json!({"email": null, "email_verified": false, "external_id": null})),
    ] {
        assert_holds(&found(login), &expected, login);
    }
}

on_stacks!(a_user_without_a_password_outlasts_a_purge_and_comes_in_by_recovery: software, postgres);
fn a_user_without_a_password_outlasts_a_purge_and_comes_in_by_recovery(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    site.allow_passwords(json!({"max_keys": 2, "max_active_keys": 1}));
    let rows = ["mei,mei@shop.example,1,0", "noor,noor@shop.example,1,0", "lou,lou@shop.example,1,1"].join("\n");
    let file = saved(&broker, format!("username,email,email_verified,banned\n{rows}\n"));
    let counts = json!({"created": 3, "without_password": 3, "without_way_in": 0, "disabled": 1});
    assert_holds(&import(&site, &file, &["--without-passwords"]).json(), &counts, "the report");
    assert!(smtp.take(&broker).is_empty(), "an import mails nobody");

    site.user();
    site.rotate();
    site.admin.post(&site.path("/rotations"), json!({"confirm_terminations": 1})).ok(201);
    assert_eq!(site.admin.post(&site.path("/purges"), json!({})).ok(200)["purged"], 1);
    let [mei, noor] = ["mei", "noor"].map(|login| account(&site, login));
    assert_holds(&mei, &json!({"status": "active", "key_state": "none", "has_password": false}), "mei");

    let link = |login: &str| {
        let address = format!("{login}@shop.example");
        smtp.take(&broker);
        site.ask_recovery(&address);
        smtp.one(&broker, &address).link()
    };
    let set =
        |login: &str| site.hosted().post("/password-recoveries", with(link(login), json!({"password": PASSWORD})));
    assert_eq!(site.password_login("mei", PASSWORD, set("mei").device()).ok(200)["account_id"], mei["id"]);
    assert_eq!(site.follow(&link("noor")).id, text(&noor["id"]));
    site.password_login("lou", PASSWORD, set("lou").device()).refused(403, "account_disabled");
}

#[test]
fn an_expiry_in_the_future_shuts_the_user_out_on_its_day() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (site, hash) = (broker.site(), cheap_hash());
    site.allow_passwords(json!({}));
    let (past, future) = (broker.time_in(-DAY), broker.time_in(DAY));
    let file = saved(&broker, format!("username,password,expires_at\nines,{hash},{future}\nlou,{hash},{past}\n"));
    assert_eq!(import(&site, &file, &[]).json()["disabled"], 1);
    let ines = account(&site, "ines");
    assert_holds(&ines, &json!({"status": "active", "expires_at": future}), "ines");
    let device = log_in(&site, &ines, PEOPLE[0].1).device();
    broker.travel(2 * DAY);
    site.password_login("ines", PEOPLE[0].1, device).refused(403, "account_expired");
}
