//! What a stranger's flood cannot do.

use super::steps::*;
use crate::harness::*;

on_stacks!(a_flood_at_two_nodes_fills_no_mailbox_and_always_leaves_the_owner_a_link: software, postgres);
fn a_flood_at_two_nodes_fills_no_mailbox_and_always_leaves_the_owner_a_link(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    let second = broker.second_node();
    let (owner, doors) = (site.user_at(OWNER), [site.hosted(), site.hosted().on(&second)]);
    let flood = || {
        at_once(70, |n| doors[n % 2].post("/recoveries", json!({"email": OWNER})).ok(202));
        smtp.take(&broker)
    };
    site.ask_recovery(OWNER);
    let owners = smtp.one(&broker, OWNER).link();
    // Requests that come together share one answer, so it may take two floods to reach the limit.
    assert_eq!(flood().len() + flood().len(), 2);
    broker.travel(44 * MINUTE);
    assert_eq!(flood().len(), 0);
    site.check_link(&owners).ok(200);
    broker.travel(2 * MINUTE);
    let fresh = flood();
    assert_eq!(fresh.len(), 1);
    broker.travel(59 * MINUTE);
    assert_eq!(site.follow(&fresh[0].link()).id, owner.id);
}

#[test]
fn visitors_spend_half_of_a_tenants_mail_and_none_that_an_owner_needs() {
    let (smtp, broker, site) = cast(Stack::Software);
    let (foreign, owner) = (site_of(&broker), site.user_at(OWNER));
    let set = |limits| site.tenant.set_quotas(&broker, limits).ok(200);
    set(json!({"mails_per_day": 6}));
    let stranger = site.account_page(&site.user());
    let asked = (0..5).map(|n| stranger.ask_code(&format!("victim{n}@example.com")).status);
    assert_eq!(Vec::from_iter(asked), [202, 202, 202, 409, 409]);
    let invited = (0..4).map(|n| site.post("/invitations", json!({"email": format!("guest{n}@example.com")})).status);
    assert_eq!(Vec::from_iter(invited), [201, 201, 201, 409]);
    foreign.ask_code(&foreign.user(), OWNER).ok(202);
    assert_eq!(smtp.take(&broker).len(), 7);

    (0..2).for_each(|_| site.ask_recovery(OWNER));
    assert_eq!(site.follow(&smtp.one(&broker, OWNER).link()).id, owner.id);
    assert!(smtp.one(&broker, OWNER).says("was recovered"));
    let quotas = set(json!({"sites": 3}));
    assert_eq!([&quotas["limits"]["mails_per_day"], &quotas["usage"]["mails_per_day"]], [6, 6]);
    assert_eq!(set(json!({"mails_per_day": null}))["limits"]["mails_per_day"], Value::Null);
    set(json!({"mails_per_day": 6}));
    broker.travel(DAY + 1);
    site.ask_code(&owner, "new@example.com").ok(202);
}

#[test]
fn codes_are_limited_by_mailbox_account_and_client_address() {
    let (smtp, broker, site) = cast(Stack::Software);
    let accepted = |user: &User, tries, email: &dyn Fn(usize) -> String| {
        let replies = (0..tries).map(|n| site.ask_code(user, &email(n)));
        replies
            .inspect(|reply| assert!(matches!(reply.code(), "" | "throttled")))
            .filter(|reply| reply.status == 202)
            .count()
    };
    let (stranger, tagged) = (site.user(), |n| format!("ow.ner+{n}@example.com"));
    assert_eq!(accepted(&stranger, 8, &tagged), 5);
    assert_eq!(accepted(&stranger, 8, &|n| format!("other{n}@example.com")), 5);
    smtp.take(&broker);
    let owner = site.user();
    site.ask_code(&owner, OWNER).ok(202);
    site.confirm(&owner, &smtp.one(&broker, OWNER).code().unwrap()).ok(200);

    // Deleting an account gives its mailbox no more.
    site.api.delete(&format!("/v1/accounts/{}", stranger.id)).ok(204);
    assert_eq!((0..6).map(|_| accepted(&site.user(), 5, &tagged)).sum::<usize>(), 24);
    smtp.take(&broker);
    site.ask_recovery(OWNER);
    smtp.one(&broker, OWNER);

    site.set_policy(json!({"address_failure_limit": 3}));
    let page = site.account_page(&owner);
    assert_eq!(
        Vec::from_iter((0..4).map(|n| page.ask_code(&format!("new{n}@example.com")).status)),
        [202, 202, 202, 429]
    );
    let recoveries = ["a", "b", "a", "c", "owner"]
        .map(|it| site.hosted().post("/recoveries", json!({"email": format!("{it}@example.com")})).status);
    assert_eq!(recoveries, [202, 202, 202, 429, 202]);
}

#[test]
fn a_refused_code_says_when_the_last_limit_ends_and_leaves_the_open_one() {
    let (_smtp, broker, site) = cast(Stack::Software);
    let user = site.user();
    let five = |email| (0..5).for_each(|_| drop(site.ask_code(&user, email).ok(202)));
    five("first@example.com");
    broker.travel(180 * MINUTE);
    five(OWNER);
    let hours = |email| {
        let seconds: u32 = site.ask_code(&user, email).header("retry-after").unwrap().parse().unwrap();
        (seconds + 1800) / 3600
    };
    assert_eq!(["first@example.com", "third@example.com", OWNER].map(hours), [21, 21, 24]);
    let pending = || site.account_page(&user).get().ok(200)["pending_email"].clone();
    assert_eq!(pending(), OWNER);
    broker.travel(21 * 60 * MINUTE + 1);
    assert_eq!(pending(), Value::Null);
    assert_eq!(["third@example.com", OWNER].map(|email| site.ask_code(&user, email).status), [202, 429]);
}

#[test]
fn a_thief_cannot_bury_the_notice_of_a_new_address_under_notices_of_new_keys() {
    let (smtp, broker, site) = cast(Stack::Software);
    let user = site.user_at(OWNER);
    (0..12).for_each(|_| drop(site.enrol(json!({"account_id": user.id}))));
    assert_eq!((smtp.take(&broker).len(), broker.database().count("invitations")), (5, 5));
    site.set_account(&user.id, verified(THIEF));
    assert_eq!(site.follow(&smtp.one(&broker, OWNER).link()).id, user.id);
}

#[test]
fn not_even_its_site_fills_a_mailbox_with_what_an_owner_is_owed() {
    let (smtp, broker, site) = cast(Stack::Software);
    let user = site.user();
    for _ in 0..42 {
        site.set_account(&user.id, verified(OWNER));
        site.ask_recovery(OWNER);
        site.set_account(&user.id, json!({"email_verified": false}));
    }
    assert_eq!(smtp.take(&broker).len(), 40 + 10);

    // That uses up nothing of another address, on the same account or one that looks like it.
    site.set_account(&user.id, verified("ow.ner@example.com"));
    site.ask_recovery("ow.ner@example.com");
    site.set_account(&user.id, verified(THIEF));
    assert_eq!(smtp.take(&broker).iter().filter_map(Mail::url).count(), 2);
}
