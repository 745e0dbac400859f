//! What stops an import, and the flags that let it go on.

use super::steps::*;
use crate::harness::*;

/// More than a batch of good users, and then lou, with one more column.
fn table(column: &str, of_the_rest: &str, of_lou: &str) -> String {
    let hash = cheap_hash();
    let rows: String = (0..210).map(|n| format!("user{n},{hash},{of_the_rest}\n")).collect();
    format!("username,password,{column}\n{rows}lou,{hash},{of_lou}\n")
}

#[test]
fn a_fault_of_the_whole_file_is_named_before_anybody_is_created() {
    let broker = Broker::start(Stack::Software);
    let (site, hash) = (broker.site(), cheap_hash());
    let named: String = (0..210).map(|n| format!("user{n},user{n}@shop.example,{hash}\n")).collect();
    let users: Vec<_> = (0..210).map(|n| json!({"username": format!("user{n}"), "password": hash})).collect();
    for (content, words) in [
        (table("status", "active", "on_leave"), ["status", "--active"]),
        (table("is_active", "true", "maybe"), ["is_active", "--active"]),
        (table("is_active", "true", ""), ["is_active", "--active"]),
        (table("banned_until", "", "next summer"), ["banned_until", "--ignore-column"]),
        (table("moderation_state", "0", "3"), ["moderation_state", "--ignore-column"]),
        (format!("username,email,password\n{named},lou@shop.example,{hash}\n"), ["email", "--username-column"]),
        (read_export("firebase.json"), ["Firebase", "--firebase-parameters"]),
        ("username,email\nines,ines@shop.example\n".to_owned(), ["hash", "--without-passwords"]),
        (json!({"users": users}).to_string().replace("]}", ","), ["JSON", "line"]),
    ] {
        let outcome = import(&site, &saved(&broker, content), &[]);
        words.iter().for_each(|word| outcome.fails(word));
        assert_eq!(broker.database().count("accounts"), 0, "{outcome:?}");
    }
}

#[test]
fn the_admin_says_what_an_unknown_status_means() {
    let broker = Broker::start(Stack::Software);
    let hash = cheap_hash();
    let rows = format!("ines,{hash},member\njoao,{hash},guest\nkit,{hash},\nlou,{hash},on_leave\n");
    let file = saved(&broker, format!("username,password,status\n{rows}"));
    for (flags, expected) in [
        ("--active status=member", "active disabled disabled disabled"),
        ("--active status=member --active status=guest --active status=", "active active active disabled"),
        ("--ignore-column status", "active active active active"),
    ] {
        let site = broker.site();
        import(&site, &file, &flags.split(' ').collect::<Vec<_>>()).succeeds();
        assert_eq!(PEOPLE.map(|(login, _)| text(&account(&site, login)["status"])).join(" "), expected, "{flags}");
    }
}

#[test]
fn a_dry_run_stops_at_the_quota_where_the_real_run_does() {
    let broker = Broker::start(Stack::Software);
    let (site, file) = (broker.site(), saved(&broker, crowd(450)));
    let allow = |accounts: u64| site.tenant.set_quotas(&broker, json!({"accounts": accounts})).ok(200);
    allow(449);
    let [planned, done] = [&["--dry-run"][..], &[][..]].map(|flags| {
        let outcome = import(&site, &file, flags);
        outcome.fails("quota of accounts (449)");
        serde_json::from_str::<Value>(&outcome.stdout).unwrap()["created"].clone()
    });
    assert_eq!((&planned, &done), (&json!(400), &json!(400)));

    allow(450);
    for flags in [&["--dry-run"][..], &[][..]] {
        assert_holds(&import(&site, &file, flags).json(), &json!({"created": 50, "exists": 400}), "at the quota");
    }
}

#[test]
fn a_dry_run_says_how_each_column_is_read() {
    let broker = Broker::start(Stack::Software);
    let outcome = import(&broker.site(), &export("aspnet.csv"), &["--dry-run"]);
    let columns = outcome.json()["reading"]["columns"].as_array().unwrap().clone();
    let meaning = |name: &str| columns.iter().find(|column| column["name"] == name).expect(name)["meaning"].clone();
    for (name, word) in [("UserName", "name"), ("PasswordHash", "hash"), ("LockoutEnd", "disabled")] {
        assert!(text(&meaning(name)).contains(word) && outcome.stderr.contains(name), "{name}: {outcome:#?}");
    }
    assert_eq!([meaning("LockoutEnabled"), meaning("SecurityStamp")], [Value::Null, Value::Null]);
}
