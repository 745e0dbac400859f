//! Invitations that are mailed, and that work on every site.

use super::steps::*;
use crate::harness::*;

on_stacks!(a_mailed_invitation_works_without_hosted_login_and_gives_the_account_its_address: software, postgres);
fn a_mailed_invitation_works_without_hosted_login_and_gives_the_account_its_address(stack: Stack) {
    let (smtp, broker, _) = cast(stack);
    let site = broker.site();
    let invite = |request| site.admin.post(&site.path("/invitations"), request);
    let made = invite(json!({"email": " Guest@Example.com", "language": "fr"})).ok(201);
    let mail = smtp.one(&broker, "guest@example.com");
    assert!(
        mail.says("Votre invitation") && mail.url().unwrap() == made["url"] && made.get("notice").is_none(),
        "{mail:?}"
    );
    assert_eq!(
        site.check_link(&mail.link()).ok(200),
        json!({"kind": "new", "may_set_password": false, "address_taken": false, "return_to": ORIGIN})
    );

    // A try that is cut short leaves the address free for the next.
    site.hosted().enrol(mail.link());
    let user = site.follow(&mail.link());
    let account = site.account(&user.id);
    assert_eq!(with(account.clone(), with(verified("guest@example.com"), json!({"language": "fr"}))), account);
    site.first_login(&user, &mail.link()).refused(403, "forbidden");
    site.hosted().post("/logins", site.attempt(&user).body).refused(403, "feature_disabled");
    site.hosted().post("/challenges", json!({})).refused(403, "feature_disabled");
    invite(json!({"email": "guest@example.com"})).refused(409, "conflict");
    invite(json!({"email": "guest"})).invalid("email");
    assert!(smtp.take(&broker).is_empty());

    invite(json!({"account_id": user.id, "email": OWNER})).ok(201);
    let mail = smtp.one(&broker, OWNER);
    assert!(mail.says("Votre invitation") && site.account(&user.id)["email"] == "guest@example.com");
    assert_eq!(site.account(&site.follow(&mail.link()).id)["email"], OWNER);
    assert!(smtp.one(&broker, "guest@example.com").says("a été modifiée"));
}

#[test]
fn a_withdrawn_invitation_leaves_its_mailbox_no_recovery() {
    let (smtp, broker, site) = cast(Stack::Software);
    let made = site.admin.post(&site.path("/invitations"), json!({"email": THIEF})).ok(201);
    site.hosted().enrol(smtp.one(&broker, THIEF).link());
    site.admin.delete(&site.path(&format!("/invitations/{}", text(&made["id"])))).ok(204);
    site.ask_recovery(THIEF);
    assert!(smtp.take(&broker).is_empty());
}

#[test]
fn the_command_line_takes_an_invitation_without_hosted_login() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let keyring = |arguments: String| {
        let mut command = halfkey();
        command.args(["keyring", "--json"]).args(arguments.split(' ')).env("HALFKEY_PASSPHRASE", PASSWORD);
        run(command.env("HALFKEY_KEYRING", broker.path("keyring"))).json()
    };
    keyring(format!("create --broker {}", broker.node.login_url()));
    let invitation = text(&site.invitation(json!({}))["invitation"]);
    let enrolled = keyring(format!("enrol --site {} --user me --invitation {invitation}", site.id));
    assert!(site.account(&text(&enrolled["account_id"]))["last_login_at"].is_string());
}

#[test]
fn a_member_who_is_invited_by_mail_keeps_the_address_and_is_told_of_a_recovery() {
    let (smtp, broker, site) = cast(Stack::Software);
    let tenant = format!("/v1/tenants/{}", site.tenant.id);
    for (invitations, members, extra) in [
        (format!("{tenant}/member-invitations"), format!("{tenant}/members"), json!({"role": "owner"})),
        ("/v1/operator-invitations".to_owned(), "/v1/operators".to_owned(), json!({})),
    ] {
        let made = broker
            .admin
            .post(&invitations, with(json!({"name": "Invited", "email": "Admin@example.com"}), extra))
            .ok(201);
        let url = json!(smtp.one(&broker, "admin@example.com").url());
        assert_eq!([&made["url"], &made["email"]], [&url, &json!("admin@example.com")]);
        let member = Member::join(&broker, &url);
        Member::join(
            &broker,
            &broker.admin.post(&format!("{members}/{}/recoveries", member.id), json!({})).ok(201)["url"],
        );
        assert!(smtp.one(&broker, "admin@example.com").says("was replaced"));
        assert_eq!(broker.admin.items(&members)[0]["email"], "admin@example.com");
    }
}
