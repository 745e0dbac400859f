//! Nobody who was shut out gets in, and nobody else is kept out.

use serde_json::{Value, json};

use super::{BCRYPT, Options, assert_rows, assert_stops, entries, filled, read, read_with, users};

/// What becomes of a user with these fields: `in`, `out`, the time at which the account expires, or `stop`.
fn fate(fields: &Value) -> String {
    let mut user = json!({ "username": "a", "password": BCRYPT });
    user.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    match entries(json!([user]).to_string().into(), Options::default()).map(|mut all| all.remove(0).1.unwrap()) {
        Ok(user) if user.disabled => "out".into(),
        Ok(user) => user.expires_at.map_or("in".into(), |at| at.to_string()),
        Err(error) => {
            let message = error.to_string();
            let is_named = fields.as_object().unwrap().keys().any(|name| message.starts_with(&format!("\"{name}")));
            assert!(is_named && message.contains("looks like a status"), "{message}");
            "stop".into()
        }
    }
}

/// Each of the `names` is tried with each of the values.
#[track_caller]
fn assert_fates(names: &str, cases: &[(&str, Value)]) {
    for name in names.split_whitespace() {
        for (expected, values) in cases {
            for value in values.as_array().unwrap() {
                assert_eq!(fate(&json!({ name: value })), *expected, "{name}: {value}");
            }
        }
    }
}

#[test]
fn flags_are_read_in_every_spelling() {
    let (yes, no) =
        (json!([true, 1, "1", "t", "TRUE", "Yes", ["true"]]), json!([false, 0, "0", "f", "False", "N", "0.0"]));
    let odd = json!([2, "maybe", "WAHR"]);
    assert_fates(
        "is_active isactive enabled IsEnabled accountEnabled activated IsApproved account_non_locked accountNonExpired \
         can_login",
        &[("in", yes.clone()), ("out", no.clone()), ("stop", odd.clone())],
    );
    assert_fates(
        "blocked block disabled isBanned suspended IsLockedOut nsAccountLock loginDisabled ds-pwp-account-disabled \
         prohibit_login is_deleted deactivated inactive archived spam expired app_metadata.banned",
        &[("out", yes), ("in", no), ("stop", odd), ("in", json!([null, "", "NULL", "\\N"]))],
    );
}

#[test]
fn a_ban_counts_until_it_lapses() {
    let past = json!([
        "2030-06-15 11:59:00.41827+00", "2030-06-15T13:59:00+02:00", "2024-06-02 08:05:00.0000000 +00:00", "2030-06-14",
        "6/15/2030 11:59:00 AM", 1_700_000_000, "1700000000000", { "$date": "2024-05-10T10:20:07.510Z" }, null, 0,
        "0000-00-00 00:00:00", "0001-01-01T00:00:00Z", "20240101000000Z",
    ]);
    let future = json!([
        "2030-06-15 12:01:00 UTC", "2030-06-15T07:01:00-05:00", "9999-12-31 23:59:59.9999999 +00:00", "infinity",
        "12/31/9999 11:59:59 PM +00:00", "6/15/2030 12:01:00 PM", "01.07.2030", "12125-01-01", 2_000_000_000,
        { "$date": { "$numberLong": "2000000000000" } },
    ]);
    assert_fates(
        "banned_until LockoutEnd lockoutenddateutc suspended_till locked_until banExpires",
        &[
            ("in", past),
            ("out", future),
            ("stop", json!(["soon", true, "2030-13-40", "47650", "2030-01-01 25:61 CET"])),
        ],
    );
    let mark = json!(["2024-01-01 10:00:00", "2031-01-01", 1_700_000_000]);
    assert_fates(
        "deleted_at locked_at DeleteAt discarded_at bannedOn",
        &[("out", mark), ("in", json!([null, 0, "1970-01-01 01:00:00"]))],
    );
}

#[test]
fn a_ban_is_also_found_as_a_role_a_group_or_another_columns_value() {
    let (good, bad) =
        (json!(["staff", "unbanned", "Banned Books"]), json!(["Banned", "a;nologin", ["a", "ROLE_BLOCKED"]]));
    assert_fates("role roles auth groups app_metadata.roles", &[("in", good.clone()), ("out", bad.clone())]);
    assert_fates("lifecycle Zustand", &[("in", good), ("stop", bad.clone())]);
    assert_fates("newsletter mfa last_name user_nicename", &[("in", bad)]);
    assert_fates("user_metadata.state profile_status", &[("in", json!(["CA", 3])), ("stop", json!(["closed"]))]);
    assert_rows("dn: uid=a,ou=Disabled Users,dc=x\nuid: a\nuserPassword: <B>\n", &["1 a <B> disabled"]);
    assert_rows(r#"{"users":[{"user":"a","hash":"<B>"}],"roles":{"client":{"lock":[{"name":"x"}]}}}"#, &["1 a"]);
    for list in ["bans", "deleted_users"] {
        assert_stops(
            &format!(r#"{{"users":[{{"user":"a","hash":"<B>"}}],"{list}":[{{"user":"a"}}]}}"#),
            &["like bans"],
        );
    }
}

#[test]
fn an_expiry_disables_or_is_kept() {
    let kept = "2031-01-01T00:00:00Z";
    let dates =
        [(kept, json!(["2031-01-01", "20310101000000Z", 1_924_992_000_000_u64])), ("out", json!(["2030-01-01"]))];
    assert_fates("expires_at expiry valid_until pwdEndTime krbPrincipalExpiration", &dates);
    assert_fates(
        "expires_at",
        &[("in", json!(["9999-12-31", "1900-01-01", null])), ("stop", json!(["03/04/2031", "1970-01-01"]))],
    );
    assert_fates("shadowExpire", &[(kept, json!(["22280"])), ("out", json!(["1"])), ("in", json!(["-1", ""]))]);
    let never = json!(["0", "9223372036854775807"]);
    assert_fates("accountExpires", &[(kept, json!(["135694656000000000"])), ("in", never)]);
}

#[test]
fn words_and_bits_are_read_and_a_bare_number_is_not() {
    let (good, bad) = (json!(["active", "ENABLED", "CONFIRMED", ""]), json!(["Banned", "LOCKED_OUT", "inactive"]));
    let words = [("in", good), ("out", bad), ("stop", json!([0, 1, "pending", "hunter2"]))];
    assert_fates("status state account_status UserStatus inetUserStatus accountState status_code", &words);
    assert_fates("status", &[("in", json!([true])), ("out", json!([false]))]);
    assert_fates("userAccountControl", &[("in", json!(["512", "66048"])), ("out", json!(["514", "66050"]))]);
    assert_fates("sambaAcctFlags", &[("in", json!(["[U          ]"])), ("out", json!(["[DU         ]"]))]);
    assert_fates("pwdAccountLockedTime", &[("in", json!(["20240101000000Z"])), ("out", json!(["000001010000Z"]))]);
}

#[test]
fn what_only_looks_like_a_status_stops_the_import_if_it_could_shut_somebody_out() {
    let names = "blocked_by_admin is_temporarily_locked ban_reason password_disabled is_restricted email_banned \
        AccountLockedByAdmin account_lock_status ibm-pwdAccountLocked last_locked_at disabled_by_email blockedbyadmin \
        del_flag deactivation_date user_metadata.locked";
    assert_fates(names, &[("stop", json!([true, "spam", [{ "why": "x" }]])), ("in", json!([false, null, []]))]);
    assert_fates("bans", &[("stop", json!([[{ "why": "x" }]])), ("in", json!([[]]))]);
    assert_fates(
        "approved is_active_member is_enable active_time aktiv user_metadata.active",
        &[("stop", json!([false])), ("in", json!([true]))],
    );
    assert_fates(
        "moderation_state membershipstatus accountStatusId",
        &[("stop", json!(["banned", 3])), ("in", json!(["active"]))],
    );
    let harmless = "LockoutEnabled TwoFactorEnabled twofactorenabled email_change_confirm_status last_active_at \
        LastLockoutDate lock_version subscription_status password_expires_at reset_token_expires_at shadowInactive \
        disableableCredentialTypes user_activation_key banner clock locale notBefore state_changed_at \
        IsLockoutEnabled mfaactive user_last_active _links.suspend last_send_time";
    assert_fates(harmless, &[("in", json!([true, false, 7, "2020-01-01"]))]);
}

#[test]
fn columns_about_one_ban_are_read_together() {
    for (expected, fields) in [
        ("in", json!({ "banned": true, "banExpires": "2030-01-01", "banReason": "spam" })),
        ("out", json!({ "banned": true, "banExpires": null, "banReason": "spam" })),
        ("in", json!({ "suspended_at": "2029-01-01", "suspended_till": "2029-02-01" })),
        ("out", json!({ "suspended_at": "2029-03-01", "suspended_till": "2029-02-01" })),
        ("out", json!({ "blocked": true, "banned_until": "2029-02-01" })),
        ("out", json!({ "is_active": true, "deleted_at": "2029-02-01" })),
        ("stop", json!({ "ban": { "until": null, "reason": "spam" } })),
        ("stop", json!({ "blocked": false, "blocked_by_admin": true })),
        ("out", json!({ "enabled": false, "attributes": { "disabledReason": ["permanentLockout"] } })),
        ("out", json!({ "raw_app_meta_data": "{\"banned\": true}" })),
        ("in", json!({ "state": "Ohio", "city": "Akron" })),
        ("out", json!({ "state": "blocked", "city": "Akron" })),
    ] {
        assert_eq!(fate(&fields), expected, "{fields}");
    }
}

#[test]
fn a_missing_status_lets_nobody_in_by_default() {
    assert_stops("user,hash,is_active\na,<B>,1\nb,<B>,\n", &["\"is_active\"", "line 3", "--active", "--ignore-column"]);
    assert_rows("user,hash,note,blocked,x\na,<B>,,1\nb,<B>,\n", &["2 a <B> disabled", "3: the row has only 3"]);
    assert_rows("user,hash,banned,banned\na,<B>,0,1\n", &["2 a <B> disabled"]);
    let objects = |rest: [&str; 3]| {
        ["a", "b", "c"]
            .iter()
            .zip(rest)
            .map(|(name, rest)| format!("{{\"user\":\"{name}\",\"hash\":\"<B>\"{rest}}}\n"))
            .collect::<String>()
    };
    assert_stops(&objects([r#","enabled":true"#, "", ""]), &["\"enabled\"", "line 2"]);
    assert_rows(&objects([r#","enabled":true"#, "", r#","enabled":false"#]), &["1 a", "2 b", "3 c <B> disabled"]);
}

#[test]
fn no_status_is_read_from_the_wrong_column() {
    assert_rows("user,hash,name,banned,note\nb,<B>,Doe,,1,\na,<B>,A,0,\n", &["2: the row has 6 cells", "3 a"]);
    assert_rows("user,hash,banned\na,<B>,0,\nb,<B>,1,\n", &["2 a", "3 b <B> disabled"]);
    assert_stops("user,hash,staff\na,<B>,0\nuser,hash,banned\nb,<B>,1\n", &["line 3", "other columns"]);
}

#[test]
fn any_row_of_a_user_shuts_them_out_and_no_namesakes_row_does() {
    let first = |rows: &str| read(&format!("id,user,hash,banned,groups\n1,a,<B>,0,\n{rows}\n")).unwrap().remove(0);
    assert_eq!(["1,a,<B>,1,", "1,a,<B>,0,Banned"].map(first), ["2 a <B> disabled"; 2]);
    assert_eq!(["2,a,<B>,1,", "1,a,<A>,1,"].map(first), ["2 a <B>"; 2]);
}

#[test]
fn statuses_without_number_are_refused() {
    assert_eq!([200, 201].map(|count| fate(&json!({ "banned": vec![1; count] }))), ["out", "stop"]);
    let columns: String = (0..101).map(|n| format!(",banned_{n}")).collect();
    assert_stops(&format!("user,hash{columns}\na,<B>{}\n", ",".repeat(101)), &["more than 100"]);
}

#[test]
fn a_mark_before_a_hash_locks_it_and_alone_is_no_password() {
    let unusable = "a1".repeat(20);
    let text = format!("user,hash\na,!<B>\nb,{{CRYPT}}!<B>\nc,!{unusable}\nd,*\ne,NULL\nf,!hunter2\ng,{{crypt}}!\n");
    let rows = [
        "2 a <B> disabled",
        "3 b {CRYPT}<B> disabled",
        "4 c -",
        "5 d -",
        "6 e -",
        "7: password_hash",
        "8 g - disabled",
    ];
    assert_rows(&text, &rows);
}

#[test]
fn a_directorys_policy_says_whether_a_lock_ends() {
    let locked =
        "dn: uid=a\nuid: a\nuserPassword: <B>\npwdAccountLockedTime: 20240101000000Z\n\ndn: cn=p\npwdLockout: TRUE\n";
    assert!(users(locked, Options::default())[0].disabled);
    assert!(!users(&format!("{locked}pwdLockoutDuration: 900\n"), Options::default())[0].disabled);
}

#[test]
fn options_say_what_a_column_means() {
    let read = |options| read_with(filled("user,hash,status\na,<B>,10\nb,<B>,9\nc,<B>,\n").into(), options);
    let active = |values: &[&str]| {
        let active = values.iter().map(|value| ("Status".into(), (*value).into())).collect();
        Options { active, ..Options::default() }
    };
    let ignoring = |name: &str| Options { ignored_columns: vec![name.into()], ..Options::default() };
    assert_eq!(read(active(&["10"])).unwrap(), ["2 a <B>", "3 b <B> disabled", "4 c <B> disabled"]);
    assert_eq!(read(active(&["10", ""])).unwrap(), ["2 a <B>", "3 b <B> disabled", "4 c <B>"]);
    assert!(read(active(&["VALUE"])).unwrap_err().to_string().contains("everybody would be disabled"));
    assert_eq!(read(ignoring("status")).unwrap(), ["2 a <B>", "3 b <B>", "4 c <B>"]);
    assert!(read(ignoring("staus")).unwrap_err().to_string().contains("\"staus\", which is no column"));
}
