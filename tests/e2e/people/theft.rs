//! Who cannot take an account, and how its owner takes one back.

use super::steps::*;
use crate::harness::*;

on_stacks!(a_thief_who_replaced_key_and_address_is_undone_by_the_mailed_link: software, postgres);
fn a_thief_who_replaced_key_and_address_is_undone_by_the_mailed_link(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    site.set_policy(json!({"self_delete": true}));
    let owner = site.user_at(OWNER);
    let thief = site.account_page(&owner).replace_key();
    let of_the_key = smtp.one(&broker, OWNER);
    let page = site.account_page(&thief);
    page.ask_code(THIEF).ok(202);
    page.call("POST", "/email-confirmations", json!({"code": smtp.one(&broker, THIEF).code()})).ok(200);
    let of_the_address = smtp.one(&broker, OWNER);
    assert!(of_the_key.says("new key") && of_the_address.says("no longer"));

    // The thief tries all that might end those links, and gathers some of their own.
    page.delete("").refused(409, "conflict");
    page.replace_key();
    let thiefs_undo = smtp.one(&broker, THIEF).link();
    site.ask_recovery(THIEF);
    let mut thief = site.follow(&smtp.one(&broker, THIEF).link());
    site.invitation(json!({"account_id": owner.id}));
    ["disabled", "active"].into_iter().for_each(|status| drop(site.set_account(&owner.id, json!({"status": status}))));
    smtp.take(&broker);
    broker.travel(7 * DAY - 10 * MINUTE);
    site.ask_recovery(THIEF);
    let (thiefs_recovery, session) = (smtp.one(&broker, THIEF).link(), site.login(&mut thief).session());

    assert_eq!(site.check_link(&of_the_key.link()).ok(200)["kind"], "undo");
    let back = site.follow(&of_the_key.link());
    let account = site.account(&back.id);
    assert_eq!((&back.id, with(account.clone(), verified(OWNER))), (&owner.id, account));
    assert_eq!((site.verdict(&thief).as_str(), site.accepts(&session)), ("login_failed", false));
    for link in [thiefs_undo, thiefs_recovery, of_the_key.link(), of_the_address.link()] {
        site.check_link(&link).refused(403, "forbidden");
    }
    site.ask_recovery(THIEF);
    let mut told: Vec<_> = smtp.take(&broker).iter().map(|mail| (mail.to(), mail.url())).collect();
    told.sort();
    assert_eq!(told, [(OWNER.to_owned(), None), (THIEF.to_owned(), None)]);
}

#[test]
fn a_later_undo_link_ends_no_earlier_one_and_each_lasts_seven_days() {
    let (smtp, broker, site) = cast(Stack::Software);
    let user = site.user_at(OWNER);
    let move_to = |new: &str, old: &str| {
        site.set_account(&user.id, verified(new));
        smtp.one(&broker, old).link()
    };
    let (owners, thiefs) = (move_to(THIEF, OWNER), move_to("third@example.net", THIEF));
    site.follow(&thiefs);
    // The owner has meanwhile given their address to a new account. The thief's must go all the same.
    let is_taken = || site.check_link(&owners).ok(200)["address_taken"] == true;
    site_of(&broker).user_at(OWNER);
    assert!(!is_taken());
    site.user_at(OWNER);
    assert!(is_taken());
    site.follow(&owners);
    assert_eq!(
        json!([site.account(&user.id)["email"], site.account(&user.id)["email_verified"]]),
        json!([OWNER, false])
    );

    site.set_account(&user.id, verified("fourth@example.com"));
    smtp.take(&broker);
    let link = move_to("fifth@example.com", "fourth@example.com");
    broker.travel(7 * DAY + 1);
    site.check_link(&link).refused(403, "forbidden");
}

#[test]
fn going_back_to_the_owners_address_by_any_route_leaves_the_thief_no_link() {
    let (smtp, broker, site) = cast(Stack::Software);
    for route in ["code", "patch", "invitation"] {
        let owner = format!("{route}@example.com");
        let user = site.user_at(&owner);
        site.set_account(&user.id, verified(THIEF));
        smtp.one(&broker, &owner);
        site.set_account(&user.id, verified("second@example.net"));
        let thiefs = smtp.one(&broker, THIEF).link();
        match route {
            "code" => {
                site.ask_code(&user, &owner).ok(202);
                site.confirm(&user, &smtp.one(&broker, &owner).code().unwrap()).ok(200);
            }
            "patch" => drop(site.set_account(&user.id, verified(&owner))),
            _ => {
                site.invitation(json!({"account_id": user.id, "email": owner}));
                site.follow(&smtp.one(&broker, &owner).link());
            }
        }
        assert_eq!(smtp.one(&broker, "second@example.net").url(), None, "{route}");
        site.check_link(&thiefs).refused(403, "forbidden");
    }
}

#[test]
fn an_admin_gives_an_account_back_without_mailing_the_thief_a_link() {
    let (smtp, broker, site) = cast(Stack::Software);
    let thief = site.account_page(&site.user_at(THIEF)).replace_key();
    let thiefs = smtp.one(&broker, THIEF).link();
    site.admin.patch(&site.path(&format!("/accounts/{}", thief.id)), verified(OWNER)).ok(200);
    assert_eq!(smtp.one(&broker, THIEF).url(), None);
    let invitation = site.admin.post(&site.path("/invitations"), json!({"account_id": thief.id})).ok(201);
    // The thief still has the key, and cannot end the invitation with it.
    site.account_page(&thief).replace_key();
    smtp.take(&broker);
    let owner = site.follow(&json!({"invitation": invitation["invitation"]}));
    assert_eq!(smtp.one(&broker, OWNER).url(), None);

    site.invitation(json!({}));
    let open = site.admin.items(&site.path(&format!("/invitations?account_id={}", owner.id)));
    assert_eq!(json!([open.len(), open[0]["kind"], open[0]["email"]]), json!([2, "undo", THIEF]));
    site.admin.delete(&site.path(&format!("/invitations/{}", text(&open[0]["id"])))).ok(204);
    site.check_link(&thiefs).refused(403, "forbidden");
}

#[test]
fn a_thief_who_changes_the_password_does_not_end_an_admins_invitation() {
    let (_smtp, _broker, site) = cast(Stack::Software);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    let change = |old: &str, new: &str| {
        site.post("/password-changes", with(site.pair("ann", old), with(site.grant(&id), json!({"new_password": new}))))
    };
    let by_the_site = site.invitation(json!({"account_id": id}));
    change(PASSWORD, "a thief's own words").ok(200);
    site.check_link(&by_the_site).refused(403, "forbidden");
    let rescue = site.admin.post(&site.path("/invitations"), json!({"account_id": id})).ok(201);
    change("a thief's own words", "a thief's other words").ok(200);
    assert_eq!(site.follow(&json!({"invitation": rescue["invitation"]})).id, id);
}

#[test]
fn what_the_site_replaces_is_told_too_and_has_a_link_only_where_recovery_is_on() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    site.set_account(&id, verified(OWNER));
    for (recovery, has_link) in [("email", true), ("off", false)] {
        site.set_policy(json!({"recovery": recovery}));
        site.post(&format!("/accounts/{id}/password-resets"), json!({"password": PASSWORD})).ok(200);
        site.enrol(json!({"account_id": id}));
        let mails = smtp.take(&broker);
        assert_eq!(
            Vec::from_iter(mails.iter().map(|mail| (mail.says("was replaced"), mail.url().is_some()))),
            [(true, has_link); 2]
        );
    }
}

#[test]
fn a_certificate_without_may_reenrol_takes_no_account() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.set_policy(json!({"hosted_login": true}));
    let weak = site.with_certificate(json!({"may_reenrol": false}));
    let (mut addressed, bare) = (weak.user(), weak.user());
    site.set_account(&addressed.id, json!({"email": THIEF}));
    site.ask_code(&addressed, THIEF).ok(202);
    let code = smtp.one(&broker, THIEF).code().unwrap();
    for user in [&addressed, &bare] {
        for change in [
            json!({"email": THIEF}),
            verified(THIEF),
            json!({"email_verified": true}),
            json!({"email": null}),
            json!({"groups": ["admins"]}),
        ] {
            weak.api.patch(&format!("/v1/accounts/{}", user.id), change).refused(403, "forbidden");
        }
        weak.ask_code(user, THIEF).refused(403, "forbidden");
        weak.confirm(user, &code).refused(403, "forbidden");
        weak.post("/invitations", json!({"account_id": user.id, "email": THIEF})).refused(403, "forbidden");
    }
    weak.post("/invitations", json!({"email": OWNER})).refused(403, "forbidden");
    let demoted = site.with_certificate(json!({}));
    let addressed_link = demoted.invitation(json!({"email": OWNER}));
    smtp.take(&broker);
    site.admin
        .patch(&site.path(&format!("/certificates/{}", demoted.identity.id)), json!({"may_reenrol": false}))
        .ok(200);
    site.check_link(&addressed_link).refused(403, "forbidden");
    weak.set_account(&bare.id, json!({"name": "A. User", "external_id": "7"}));
    weak.post("/recoveries", json!({"email": THIEF})).ok(202);

    // What a relay sees of a login opens nothing on the broker's own pages, and the reverse.
    let relayed = weak.login(&mut addressed);
    AccountPage { site: site.own_routes(), token: relayed.session() }.ask_code(THIEF).refused(401, "session_invalid");
    site.own_routes().post("/logins", weak.attempt(&addressed).body).refused(400, "origin_not_allowed");
    assert!(!site.accepts(&site.account_page(&addressed).token));
    assert!(smtp.take(&broker).is_empty());
}
