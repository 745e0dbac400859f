//! Password accounts, from their creation to their move to a keyring.

use crate::harness::*;

const NEW: &str = "eight grey cranes";

#[test]
fn passwords_are_off_until_asked_for_and_weak_ones_are_refused() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let create =
        |name: &str, password: &str| site.post("/password-accounts", json!({"username": name, "password": password}));
    create("ada", PASSWORD).refused(403, "feature_disabled");
    site.password_login("ada", PASSWORD, json!({})).refused(403, "feature_disabled");

    site.allow_passwords(json!({}));
    for weak in ["password1234", "x7#kq2m", "ada@shop.example", "", "seven\0green herons", &"ab".repeat(513)] {
        create("Ada@shop.example", weak).invalid("password");
    }
    create(" ", PASSWORD).invalid("username");
    let id = text(&create("Zoe\u{308}", "cafe\u{301} au lait, twice").ok(201)["account_id"]);
    create(" ZO\u{cb} ", PASSWORD).refused(409, "already_enrolled");
    let login = site.password_login("zo\u{eb}", "caf\u{e9} au lait, twice", site.grant(&id));
    assert_eq!(login.ok(200)["account_id"], id);
    site.password_login("zo\u{eb}", "caf\u{e9} au lait, twice ", login.device()).refused(401, "login_failed");
}

#[test]
fn invisible_characters_make_neither_another_name_nor_a_fresh_count_of_failures() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({"wait_after_failures": 1}));
    let create = |name: &str| site.post("/password-accounts", json!({"username": name, "password": PASSWORD}));
    let id = site.password_account("\u{feff}\u{202a}Ada\u{a0}Lo\u{ad}ve\u{202c}\u{200b}\u{fffc}");
    assert_eq!(site.admin.get(&site.path(&format!("/accounts/{id}"))).ok(200)["username"], "ada love");
    create("ada love\u{2060}").refused(409, "already_enrolled");
    create("\u{200b}\u{200d}").invalid("username");
    for name in ["ada love", "ada\u{200c} love\u{200e}"] {
        assert_eq!(site.password_login(name, PASSWORD, site.grant(&id)).ok(200)["account_id"], id);
    }
    site.password_login("ada love", "a guess", json!({})).refused(401, "login_failed");
    site.password_login("ada love\u{200b}", "another guess", json!({})).refused(429, "throttled");
}

on_stacks!(a_password_is_changed_reset_and_replaced_by_a_keyring: software, postgres);
fn a_password_is_changed_reset_and_replaced_by_a_keyring(stack: Stack) {
    let provider = Provider::start();
    let broker = provider.broker(stack).start();
    let site = broker.site();
    site.allow_passwords(json!({"work_after_failures": 1000}));
    provider.choose(&site, "turnstile");
    let name = "ada@shop.example";
    let id = site.password_account(name);
    let enter = |password| site.answer(&site.password_login(name, password, json!({})), SOLVED);
    let change = |old, new: &str, extra| {
        site.post("/password-changes", with(with(site.pair(name, old), json!({"new_password": new})), extra))
    };
    // What the old password earned is dead: its session, its device token and its ticket.
    let replaces = |old, new, replace: &dyn Fn(&Reply)| {
        let (login, pending) = (enter(old), site.password_login(name, old, json!({})));
        replace(&login);
        assert!(!site.accepts(&login.session()));
        site.answer(&pending, SOLVED).refused(401, "login_failed");
        site.password_login(name, old, site.grant(&id)).refused(401, "login_failed");
        assert_eq!(site.answer(&site.password_login(name, new, login.device()), SOLVED).ok(200)["account_id"], id);
    };

    replaces(PASSWORD, NEW, &|login| {
        change("a wrong password", NEW, login.device()).refused(401, "login_failed");
        change(PASSWORD, "password1234", login.device()).invalid("new_password");
        let changed = change(PASSWORD, NEW, login.device());
        assert!(site.accepts(&changed.session()));
        site.password_login(name, NEW, changed.device()).ok(200);
    });
    replaces(NEW, PASSWORD, &|_| {
        let drawn = change(NEW, PASSWORD, json!({}));
        site.answer(&drawn, SOLVED).invalid("new_password");
        let answer = |new| {
            site.post("/human-checks", json!({"ticket": drawn.body["ticket"], "answer": SOLVED, "new_password": new}))
        };
        answer("password1234").invalid("new_password");
        answer(name).invalid("new_password");
        answer(PASSWORD).ok(200);
    });
    replaces(PASSWORD, NEW, &|_| {
        let reset = |site: &Site, new| site.post(&format!("/accounts/{id}/password-resets"), json!({"password": new}));
        reset(&site.with_certificate(json!({"may_reenrol": false})), NEW).refused(403, "forbidden");
        reset(&site, "password1234").invalid("password");
        reset(&site, NEW).ok(200);
    });

    let mut user = site.enrol(json!({"account_id": id}));
    assert_eq!(user.id, id);
    let (last, pending) = (enter(NEW).session(), site.password_login(name, NEW, json!({})));
    let first = site.login(&mut user);
    assert!(site.accepts(&first.session()) && !site.accepts(&last));
    assert_eq!(site.account(&id)["has_password"], false);
    site.answer(&pending, SOLVED).refused(401, "login_failed");
    site.password_login(name, NEW, first.device()).refused(401, "login_failed");
}

#[test]
fn a_stored_hash_works_in_its_own_row_only() {
    let broker = Broker::start(Stack::SoftHsm);
    let site = broker.site();
    site.allow_passwords(json!({}));
    let [ada, bob] = ["ada", "bob"].map(|name| site.password_account(name));
    let copy = "UPDATE accounts SET (password_recipe, password_digest) = \
                (SELECT password_recipe, password_digest FROM accounts WHERE username = 'ada') WHERE username = 'bob'";
    assert_eq!(broker.database().execute(copy), 1);
    site.password_login("ada", PASSWORD, site.grant(&ada)).ok(200);
    site.password_login("bob", PASSWORD, site.grant(&bob)).refused(401, "login_failed");
}

#[test]
fn excess_hashing_is_overloaded_and_counts_nothing() {
    let builder = Broker::builder(Stack::Software).env("HALFKEY_PASSWORDS__WORKERS", "1");
    let broker = builder.env("HALFKEY_PASSWORDS__QUEUE", "1").start();
    let site = broker.site();
    site.allow_passwords(json!({"wait_after_failures": 1, "hosted_login": true}));
    let (slow, _) = foreign_hash("bcrypt defaults");
    let guess = |n| {
        site.post("/password-accounts", json!({"username": format!("user {n}"), "password_hash": slow})).ok(201);
        site.pair(&format!("user {n}"), "a wrong password")
    };
    let (guesses, hosted): (Vec<_>, _) = ((0..16).map(guess).collect(), site.hosted());
    let replies = at_once(16, |n| hosted.post("/password-logins", guesses[n].clone()));
    let (shed, judged): (Vec<_>, Vec<_>) = replies.iter().zip(guesses).partition(|(reply, _)| reply.status == 503);
    assert!(!shed.is_empty() && judged.len() >= 2, "{replies:?}");
    judged.iter().for_each(|(reply, _)| assert_eq!(reply.code(), "login_failed"));
    shed.iter().for_each(|(reply, _)| assert!(reply.code() == "overloaded" && reply.header("retry-after").is_some()));
    hosted.post("/password-logins", shed[0].1.clone()).refused(401, "login_failed");
}

#[test]
fn no_secret_reaches_the_log_or_the_database() {
    let provider = Provider::start();
    let mut broker = provider.broker(Stack::Software).env("HALFKEY_LOG__LEVEL", "trace").start();
    let site = broker.site();
    site.allow_passwords(json!({}));
    provider.choose(&site, "hcaptcha");
    let (hash, old) = foreign_hash("bcrypt 2b");
    let id = site.password_account("ada");
    site.post("/password-accounts", json!({"username": "bob", "password_hash": hash})).ok(201);
    site.password_login("a password typed as the name", "a near miss", json!({})).refused(401, "login_failed");
    site.post("/password-logins", with(site.pair("ada", PASSWORD), json!({"work": "x"}))).invalid("work");

    let drawn = site.password_login("ada", PASSWORD, json!({}));
    provider.force(Some((500, Provider::SECRET)));
    site.answer(&drawn, SOLVED).refused(503, "overloaded");
    provider.force(None);
    let (login, grant) = (site.answer(&drawn, SOLVED), site.grant(&id));
    site.api.bearer(&login.session()).get("/v1/sessions/forward-auth").ok(204);
    site.post("/password-changes", with(with(site.pair("ada", PASSWORD), json!({"new_password": NEW})), grant.clone()))
        .ok(200);
    site.password_login("bob", &old, json!({})).refused(403, "human_check_required");
    let attempt = site.attempt(&site.user());
    let keyring = site.post("/logins", attempt.body.clone());

    let mut secrets = [PASSWORD, NEW, &old, "a password typed as the name", "a near miss", SOLVED, Provider::SECRET]
        .map(String::from)
        .to_vec();
    secrets.extend([&drawn.body["ticket"], &login.body["device"], &grant["device"], &attempt.body["proof"]].map(text));
    secrets.extend([&login, &keyring].map(|reply| reply.session().split_once("digest=").unwrap().1.to_owned()));
    secrets.extend([hash[hash.len() - 31..].to_owned(), site.tenant.token.clone(), broker.operator_token.clone()]);
    broker.node.stop();
    let (log, rows) = (broker.node.log(), broker.database().dump().join("\n"));
    assert!(log.contains("gave no answer") && rows.contains("'ada'"), "{log}");
    for secret in secrets {
        assert!(!log.contains(&secret), "the log has {secret}");
        assert!(!rows.contains(&secret) && !rows.contains(&hex::encode_upper(&secret)), "the database has {secret}");
    }
}
