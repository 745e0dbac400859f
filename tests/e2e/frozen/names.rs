//! Format 6 stored a user name with whatever invisible characters came with it.

use std::path::Path;

use super::{known_in, serve, working_copy};
use crate::harness::*;

on_stacks!(a_name_stored_with_invisible_characters_is_reached_as_typed_and_as_stored: software, postgres);
fn a_name_stored_with_invisible_characters_is_reached_as_typed_and_as_stored(stack: Stack) {
    let folder = if stack == Stack::Postgres { "6-postgresql-softhsm" } else { "6-sqlite-keystore" };
    let (scratch, folder) = (tempfile::tempdir().unwrap(), Path::new("tests/frozen").join(folder));
    let home = scratch.path().join("broker");
    let database = working_copy(&folder, &home);
    let url = database.as_ref().map_or(format!("sqlite://{}", home.join("halfkey.db").display()), |it| it.1.clone());
    // Two accounts that look alike, of which ben's is the younger.
    for (name, stored) in [("cleo", "\u{200b}cleo"), ("ben", "cle\u{ad}o")] {
        let renamed = format!("UPDATE accounts SET username = '{stored}' WHERE username = '{name}'");
        assert_eq!(Database::open(&url).execute(&renamed), 1);
    }

    let (node, known) = (serve(&home, database.as_slice()), known_in(&home));
    let admin = Api::new("admin", &node.admin_url(), "", None).bearer(&text(&known["operator_token"]));
    let public = Api::new("login", &node.login_url(), "", None);
    let route = |rest: &str| format!("/v1/sites/{}/{rest}", text(&known["site"]));
    let (ben, cleo) = (&known["passwords"][0], &known["passwords"][1]);
    for (name, account) in [("cleo", cleo), ("\u{200b}cleo", cleo), ("cleo\u{200e}", cleo), ("cle\u{ad}o", ben)] {
        let grant = admin.post(&route(&format!("accounts/{}/device-grants", text(&account[2]))), json!({})).ok(201);
        let challenge = public.post(&route("challenges"), json!({})).ok(201)["challenge"].clone();
        let login = json!({"challenge": challenge, "username": name, "password": account[1], "device": grant["grant"]});
        assert_eq!(public.post(&route("password-logins"), login).ok(200)["account_id"], account[2], "{name:?}");
    }
    // Guesses at one of the two cost the other nothing, and so the other's login cannot clear them.
    admin.patch(&route("policy"), json!({"wait_after_failures": 1, "human_check_probability": NEVER})).ok(200);
    let guess = |name: &&str| {
        let challenge = public.post(&route("challenges"), json!({})).ok(201)["challenge"].clone();
        public
            .post(&route("password-logins"), json!({"challenge": challenge, "username": name, "password": "a guess"}))
            .status
    };
    assert_eq!(["cleo", "\u{200b}cleo", "cle\u{ad}o"].iter().map(guess).collect::<Vec<_>>(), [401, 429, 401]);
    assert_eq!(admin.items(&route("accounts?search=cleo")).len(), 2);
    let again = admin.post(&route("password-imports"), json!({"accounts": [{"username": "Cleo"}]})).ok(200);
    assert_eq!(again["results"][0]["outcome"], "exists");
}
