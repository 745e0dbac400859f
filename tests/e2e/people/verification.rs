//! Verifying an address by code.

use super::steps::*;
use crate::harness::*;
use crate::oidc::parties::{Client, Visitor};

fn other_than(code: &str) -> &'static str {
    if code == "00000000" { "00000001" } else { "00000000" }
}

on_stacks!(a_code_verifies_one_address_for_one_account_in_five_tries: software, postgres);
fn a_code_verifies_one_address_for_one_account_in_five_tries(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    let (user, other) = (site.user(), site.user());
    site.set_account(&other.id, json!({"email": OWNER}));
    site.ask_code(&user, "owner@example").invalid("email");
    let ask = || {
        site.ask_code(&user, " Owner@Example.COM ").ok(202);
        smtp.one(&broker, OWNER)
    };
    let mail = ask();
    let code = mail.code().unwrap();
    assert!(mail.says(&format!("only at {ORIGIN}")) && text(&mail.0["html"]).contains(&code), "{mail:?}");
    site.confirm(&other, &code).invalid("code");
    let guesses =
        at_once(12, |_| text(&site.confirm(&user, other_than(&code)).refused(400, "invalid_request")["detail"]));
    assert_eq!(guesses.iter().filter(|detail| detail.starts_with("code: is wrong")).count(), 5);
    site.confirm(&user, &code).invalid("code");

    let late = ask().code().unwrap();
    broker.travel(15 * MINUTE + 1);
    site.confirm(&user, &late).invalid("code");
    assert_eq!(site.account(&user.id).get("email"), None);

    let code = ask().code().unwrap();
    (0..4).for_each(|_| site.confirm(&user, other_than(&code)).invalid("code"));
    broker.travel(14 * MINUTE);
    let full_width: String = code[4..].chars().map(|c| char::from_u32(c as u32 + 0xfee0).unwrap()).collect();
    let account = site.confirm(&user, &format!(" {} {full_width}", &code[..4])).ok(200);
    assert_eq!(with(account.clone(), verified(OWNER)), account);
    site.confirm(&user, &code).invalid("code");
}

#[test]
fn only_the_mail_says_that_another_account_has_the_address() {
    let (smtp, broker, site) = cast(Stack::Software);
    let [first, second, third] = [(); 3].map(|()| site.user());
    let codes = [&first, &second].map(|user| {
        site.ask_code(user, OWNER).ok(202);
        smtp.one(&broker, OWNER).code().unwrap()
    });
    site.confirm(&first, &codes[0]).ok(200);
    site.confirm(&second, &codes[1]).refused(409, "conflict");

    site.ask_code(&third, OWNER).ok(202);
    let mail = smtp.one(&broker, OWNER);
    assert_eq!(
        (mail.code(), mail.url()),
        (None, Some(format!("{}/recover#site={}", broker.node.login_url(), site.id)))
    );
    site.confirm(&third, "00000000").invalid("code: is wrong; tries left: 4");
}

#[test]
fn mail_is_in_the_accounts_language_whoever_asks_for_it() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.admin.patch(&site.path(""), json!({"name": "Büch<er> www.evil.example"})).ok(200);
    let user = site.user();
    site.post(&format!("/accounts/{}/email-verifications", user.id), json!({"email": OWNER, "language": "ja-JP"}))
        .ok(202);
    let mail = smtp.one(&broker, OWNER);
    assert_eq!(mail.0["subject"], "Büch<er> www evil example の確認コード");
    assert!(text(&mail.0["html"]).contains("Büch&lt;er&gt; www evil example (https://shop.example)"), "{mail:?}");
    assert_eq!(mail.0["headers"]["from"], "Example login <login@halfkey.test>");
    assert_eq!(site.confirm(&user, &mail.code().unwrap()).ok(200)["language"], "ja");
    site.hosted().post("/recoveries", json!({"email": OWNER, "language": "de"})).ok(202);
    let mail = smtp.one(&broker, OWNER);
    assert!(mail.says("アカウントの復旧") && mail.url().unwrap().contains("&lang=ja&"), "{mail:?}");
}

#[test]
fn a_site_that_requires_an_address_gets_no_code_without_one_unless_visitors_have_spent_its_mail() {
    let (smtp, broker, site) = cast(Stack::Software);
    site.set_policy(json!({"email": "required", "account_page": false}));
    site.tenant.set_quotas(&broker, json!({"mails_per_day": 4})).ok(200);
    let (client, user, late) = (Client::of(&site), site.user(), site.user());
    let browser = Visitor::new(&broker);
    let page = browser.page(&client, json!({}));
    let login = page.log_in(&user);
    assert_eq!(login.ok(200)["needs_email"], true);
    page.post("/completion", json!({})).refused(403, "forbidden");
    assert!(!browser.is_logged_in(&client));

    let own = AccountPage::after(&site, &login);
    own.ask_code(OWNER).ok(202);
    let mail = smtp.one(&broker, OWNER);
    assert!(mail.says(&format!("only at {}", broker.node.login_url())), "{mail:?}");
    own.call("POST", "/email-confirmations", json!({"code": mail.code()})).ok(200);
    assert!(page.finish("/completion")["code"].is_string());
    assert_eq!(page.log_in(&user).ok(200)["needs_email"], false);

    own.ask_code("second@example.com").ok(202);
    site.account_page(&late).ask_code("late@example.com").refused(409, "quota_exceeded");
    Visitor::new(&broker).tokens(&client, &late);
}

#[test]
fn without_a_mail_server_nothing_is_asked_and_the_refusals_name_the_cause() {
    let broker = Broker::start(Stack::Software);
    let site = site_of(&broker);
    assert_eq!(site.set_policy(json!({"email": "required"}))["recovery"], "email");
    let (user, descriptor) = (site.user_at(OWNER), site.api.get("/v1/descriptor").ok(200));
    assert_eq!([&descriptor["email"], &descriptor["recovery"]], ["off", "off"]);
    Visitor::new(&broker).tokens(&Client::of(&site), &site.user());
    for reply in [
        site.ask_code(&user, OWNER),
        site.post("/recoveries", json!({"email": OWNER})),
        site.post("/invitations", json!({"email": THIEF})),
        broker.admin.post("/v1/test-mails", json!({"email": OWNER})),
    ] {
        assert!(text(&reply.refused(403, "feature_disabled")["detail"]).contains("mail.url"));
    }
    site.set_account(&user.id, verified(THIEF));
    assert_eq!(broker.admin.get("/v1/mail-server").ok(200), json!({"configured": false, "working": false}));
    assert_eq!([broker.database().count("outbox"), broker.database().count("invitations")], [0, 0]);
    assert!(run(&mut broker.command("doctor")).succeeds().contains("1 site(s) have email or recovery on"));
}
