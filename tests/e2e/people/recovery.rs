//! Getting back in by a mailed link.

use super::steps::*;
use crate::harness::*;
use crate::oidc::parties::{Client, Visitor};

on_stacks!(a_recovery_keeps_the_account_and_ends_all_that_an_intruder_could_have_left: software, postgres);
fn a_recovery_keeps_the_account_and_ends_all_that_an_intruder_could_have_left(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    site.set_policy(json!({"work_after_failures": 1000, "wait_after_failures": 2}));
    let (mut old, neighbour) = (site.user_at(OWNER), site.user());
    let (session, client) = (site.login(&mut old).session(), Client::of(&site));
    let tokens = Visitor::new(&broker).tokens(&client, &old);
    let (page, invitation) = (site.account_page(&old), site.invitation(json!({"account_id": old.id})));
    let mut pending = site.stranger();
    let offer = page.offer_key(&mut pending);
    page.ask_code(THIEF).ok(202);
    let code = smtp.one(&broker, THIEF).code().unwrap();
    let links = ["OWNER@example.com ", OWNER].map(|typed| {
        site.ask_recovery(typed);
        smtp.one(&broker, OWNER).link()
    });
    (0..2).for_each(|_| drop(site.verdict(&old.impostor())));
    assert_eq!(site.verdict(&old), "throttled");

    let link = &links[0];
    let expected = json!({"kind": "recovery", "account_id": old.id, "may_set_password": false, "address_taken": false, "return_to": ORIGIN});
    assert_eq!([site.check_link(link).ok(200), site.check_link(link).ok(200)], [expected.clone(), expected]);
    broker.site().check_link(link).refused(403, "forbidden");
    site.first_login(&old, link).refused(403, "forbidden");
    let mut new = old.clone();
    site.hosted().try_enrol(&mut new, link.clone()).ok(201);
    site.first_login(&neighbour, link).refused(403, "forbidden");
    assert_eq!(site.first_login(&new, link).ok(200)["account_id"], old.id);

    assert_eq!([site.verdict(&old), site.verdict(&new)], ["login_failed", "current"]);
    assert!(!site.accepts(&session));
    client.assert_dead(&tokens);
    page.confirm_key(&pending, &offer).refused(401, "session_invalid");
    site.confirm(&new, &code).invalid("code");
    for ended in [link, &links[1], &invitation] {
        site.hosted().try_enrol(&mut site.stranger(), ended.clone()).refused(403, "forbidden");
    }
    let notice = smtp.one(&broker, OWNER);
    assert!(notice.says("was recovered") && notice.url().is_none(), "{notice:?}");
    assert_eq!(site.admin.items("/v1/audit-entries?action=account.recover")[0]["subject_id"], old.id);
}

#[test]
fn known_unknown_and_unverified_addresses_get_one_answer_and_only_the_first_a_mail() {
    let (smtp, broker, site) = cast(Stack::Software);
    let (foreign, off) = (site_of(&broker), broker.site());
    site.user_at(OWNER);
    foreign.user_at("abroad@example.com");
    off.user_at(OWNER);
    site.set_account(&site.user().id, json!({"email": "unverified@example.com"}));
    site.ask_code(&site.user(), "pending@example.com").ok(202);
    smtp.take(&broker);
    for door in [site.clone(), site.hosted()] {
        let answers = ["owner", "unknown", "unverified", "pending", "abroad"].map(|local| {
            let mut reply = door.post("/recoveries", json!({"email": format!("{local}@example.com")}));
            reply.headers.remove("date");
            reply.headers.remove("x-request-id");
            (reply.status, reply.headers, reply.text)
        });
        assert!(answers.iter().all(|answer| answer.0 == 202 && *answer == answers[0]), "{answers:?}");
        smtp.one(&broker, OWNER);
        door.post("/recoveries", json!({"email": "owner"})).invalid("email");
    }
    off.post("/recoveries", json!({"email": OWNER})).refused(403, "feature_disabled");
}

#[test]
fn a_link_lasts_an_hour_ends_with_its_address_and_leads_only_to_a_registered_origin() {
    let (smtp, broker, site) = cast(Stack::Software);
    let user = site.user_at(OWNER);
    Client::with(&site, json!({"redirect_uris": ["https://forum.example/callback"]}));
    let ask = |origin: &str| {
        site.hosted().post("/recoveries", json!({"email": OWNER, "origin": origin})).ok(202);
        smtp.one(&broker, OWNER).link()
    };
    let links = ["https://forum.example", "https://evil.example"].map(ask);
    broker.travel(59 * MINUTE);
    assert_eq!(
        links.each_ref().map(|link| site.check_link(link).ok(200)["return_to"].clone()),
        ["https://forum.example", ORIGIN]
    );
    broker.travel(MINUTE + 1);
    site.hosted().try_enrol(&mut site.stranger(), links[0].clone()).refused(403, "forbidden");

    let link = ask(ORIGIN);
    site.set_account(&user.id, verified("new@example.com"));
    site.check_link(&link).refused(403, "forbidden");
}

on_stacks!(a_password_account_recovers_to_a_password_or_to_a_keyring: software, postgres);
fn a_password_account_recovers_to_a_password_or_to_a_keyring(stack: Stack) {
    const NEW: &str = "nine blue cormorants";
    let (smtp, broker, site) = cast(stack);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    site.set_account(&id, verified(OWNER));
    let login = site.password_login("ann", PASSWORD, site.grant(&id));
    site.ask_recovery(OWNER);
    let link = smtp.one(&broker, OWNER).link();
    // A thief with the password cannot end the link by changing it.
    let change = with(site.pair("ann", PASSWORD), with(login.device(), json!({"new_password": "a thief's own words"})));
    let stolen = site.post("/password-changes", change);
    assert_eq!(site.check_link(&smtp.one(&broker, OWNER).link()).ok(200)["kind"], "undo");
    let set = |link: &Value, password| {
        site.hosted().post("/password-recoveries", with(link.clone(), json!({"password": password})))
    };
    assert_eq!(site.check_link(&link).ok(200)["may_set_password"], true);
    set(&link, "password").invalid("password");
    let recovered = set(&link, NEW);
    assert_eq!([&recovered.ok(200)["account_id"], &recovered.body["username"]], [id.as_str(), "ann"]);
    set(&link, NEW).refused(403, "forbidden");
    assert!(!site.accepts(&stolen.session()));
    site.password_login("ann", NEW, stolen.device()).refused(403, "human_check_required");
    site.password_login("ann", NEW, recovered.device()).ok(200);
    assert!(smtp.one(&broker, OWNER).says("was recovered"));

    // The password ends with the enrolment, before the new key has logged in.
    site.ask_recovery(OWNER);
    let user = site.hosted().enrol(smtp.one(&broker, OWNER).link());
    site.password_login("ann", NEW, site.grant(&id)).refused(401, "login_failed");
    assert_eq!((&user.id, site.verdict(&user).as_str()), (&id, "current"));

    // And the key ends with a new password.
    smtp.take(&broker);
    site.ask_recovery(OWNER);
    set(&smtp.one(&broker, OWNER).link(), NEW).ok(200);
    assert_eq!(site.verdict(&user), "login_failed");
    set(&site.invitation(json!({"account_id": site.user().id})), NEW).refused(409, "conflict");
}

#[test]
fn recovery_revives_a_terminated_account_and_lifts_neither_a_hold_nor_a_disabling() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.set_policy(json!({"max_keys": 2, "max_active_keys": 2, "rotation_interval_days": null}));
    let recover = |email: &str| {
        smtp.take(&broker);
        site.ask_recovery(email);
        let mut user = site.stranger();
        let reply = site.hosted().try_enrol(&mut user, smtp.one(&broker, email).link());
        if reply.status == 201 { site.verdict(&user) } else { reply.code().to_owned() }
    };
    for status in ["active", "held", "disabled"] {
        site.set_account(&site.user_at(&format!("{status}@example.com")).id, json!({"status": status}));
    }
    site.rotate();
    assert_eq!(["held@example.com", "disabled@example.com"].map(recover), ["renewal_withheld", "account_disabled"]);
    site.admin.post(&site.path("/rotations"), json!({"confirm_terminations": 2})).ok(201);
    assert_eq!(["active@example.com", "held@example.com"].map(recover), ["current", "key_expired"]);
}

#[test]
fn a_held_owner_cannot_trade_their_key_for_a_password() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    site.set_account(&id, with(verified(OWNER), json!({"status": "held"})));
    let ask = || {
        smtp.take(&broker);
        site.ask_recovery(OWNER);
        smtp.one(&broker, OWNER).link()
    };
    let set = |link: &Value| {
        let offered = site.check_link(link).ok(200)["may_set_password"] == true;
        let body = with(link.clone(), json!({"password": "nine blue cormorants"}));
        (offered, site.hosted().post("/password-recoveries", body).status)
    };
    assert_eq!(set(&ask()), (true, 200), "an account with no key has no generation to be held to");
    site.follow(&ask());
    assert_eq!(set(&ask()), (false, 409));
    assert_eq!(set(&site.invitation(json!({"account_id": id}))), (true, 200));
}
