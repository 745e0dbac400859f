//! What an account holds about its owner, and that it is kept sealed.

use super::steps::*;
use crate::harness::*;

fn found(site: &Site, query: &str) -> Vec<String> {
    site.admin.items(&site.path(&format!("/accounts?{query}"))).iter().map(|account| text(&account["id"])).collect()
}

on_stacks!(an_account_holds_a_person_and_is_found_by_address_and_external_id: software, postgres);
fn an_account_holds_a_person_and_is_found_by_address_and_external_id(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, foreign) = (broker.site(), broker.site());
    let [first, second, abroad] = [site.user(), site.user(), foreign.user()];
    let patch = |user: &User, change| site.admin.patch(&site.path(&format!("/accounts/{}", user.id)), change);
    let nameless = site.account(&first.id);
    assert_eq!(
        json!([nameless.get("name"), nameless.get("email"), nameless["email_verified"], nameless["groups"]]),
        json!([null, null, false, []])
    );

    let person =
        json!({"name": "<b>Zoë</b>, =1+1", "external_id": "Crm 7", "groups": ["staff", "ops"], "language": "de"});
    site.set_account(&first.id, with(person.clone(), verified("  ZOË@Bücher.Example ")));
    let stored = with(with(nameless.clone(), person.clone()), verified("zoë@xn--bcher-kva.example"));
    assert_eq!(site.account(&first.id), stored);
    assert_eq!(site.api.get(&format!("/v1/accounts/{}", first.id)).ok(200), stored);
    foreign.set_account(&abroad.id, with(person, verified("zoë@bücher.example")));

    patch(&second, verified("zoë@xn--bcher-kva.example")).refused(409, "conflict");
    patch(&second, json!({"external_id": "Crm 7", "name": "Half done"})).refused(409, "conflict");
    assert_eq!(patch(&second, json!({"email": "Zoë@bücher.example"})).ok(200).get("name"), None);
    assert_eq!(found(&site, "email=%20zo%C3%AB@B%C3%9CCHER.example"), [first.id.clone(), second.id.clone()]);
    assert_eq!(
        [found(&site, "external_id=Crm%207"), found(&site, "external_id=Crm")],
        [vec![first.id.clone()], vec![]]
    );
    assert_eq!(found(&site, "external_id=Crm%207&email=other@example.com"), [""; 0]);

    assert_eq!(patch(&first, json!({"email": "zoë@BÜCHER.example"})).ok(200)["email_verified"], true);
    assert_eq!(patch(&first, json!({"email": OWNER})).ok(200)["email_verified"], false);
    patch(&second, json!({"email_verified": true})).ok(200);
    let cleared = json!({"name": null, "email": null, "external_id": null, "groups": null, "language": null});
    assert_eq!(patch(&first, cleared).ok(200), nameless);
    site.api.delete(&format!("/v1/accounts/{}", second.id)).ok(204);
    assert_eq!(broker.database().count("people"), 1);

    let many: Vec<_> = (0..101).map(|n| format!("group {n}")).collect();
    for (field, value) in [
        ("email", json!("no address")),
        ("email", json!("a@example.com\r\nBcc: b@example.com")),
        ("email", json!("a@site.invalid")),
        ("email_verified", json!(true)),
        ("name", json!("é".repeat(201))),
        ("name", json!("two\nlines")),
        ("external_id", json!("")),
        ("external_id", json!("nul\0")),
        ("groups", json!(many)),
    ] {
        patch(&first, json!({field: value})).invalid(field);
    }
    site.admin.get(&site.path("/accounts?email=none")).invalid("email");
    assert_eq!(
        patch(&first, json!({"name": "é".repeat(200), "groups": many[1..]})).ok(200)["groups"],
        json!(many[1..])
    );
}

#[test]
fn a_member_sets_an_address_or_groups_only_after_a_fresh_sign_in() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    let (path, member) =
        (site.path(&format!("/accounts/{}", site.user().id)), Member::of(&broker, &site.tenant, "m", "admin"));
    member.api().patch(&path, json!({"email": OWNER})).ok(200);
    broker.travel(6 * MINUTE);
    for change in
        [json!({"email": THIEF}), json!({"email": null}), json!({"email_verified": true}), json!({"groups": ["a"]})]
    {
        member.api().patch(&path, change).refused(403, "reauthentication_required");
    }
    member.api().patch(&path, json!({"name": "A. User", "external_id": "7"})).ok(200);
}

on_stacks!(a_new_sealing_key_loses_no_person_and_keeps_addresses_unique: software, postgres);
fn a_new_sealing_key_loses_no_person_and_keeps_addresses_unique(stack: Stack) {
    let (smtp, broker, site) = cast(stack);
    let (owner, other) = (site.user_at(OWNER), site.user());
    let is_whole = || {
        assert_eq!(site.account(&owner.id)["email"], OWNER);
        assert_eq!(found(&site, &format!("email={OWNER}")), std::slice::from_ref(&owner.id).to_vec());
        site.api.patch(&format!("/v1/accounts/{}", other.id), verified(OWNER)).refused(409, "conflict");
        site.ask_recovery(OWNER);
        smtp.one(&broker, OWNER);
    };
    site.admin.post(&site.path("/data-keys"), json!({"purpose": "sealing"})).ok(201);
    is_whole();
    broker.travel(11 * MINUTE);
    let sealing_keys =
        || site.admin.items(&site.path("/data-keys")).iter().filter(|key| key["purpose"] == "sealing").count();
    eventually("the old key is dropped", || sealing_keys() == 1);
    is_whole();
}

#[test]
fn a_person_copied_to_another_row_opens_nothing_and_the_doctor_says_so() {
    let (smtp, broker, site) = cast(Stack::Software);
    let (victim, thief, database) = (site.user(), site.user_at(THIEF), broker.database());
    database.execute(&format!(
        "UPDATE people SET account_id = {} WHERE account_id = {}",
        database.id(&victim.id),
        database.id(&thief.id)
    ));
    site.ask_recovery(THIEF);
    assert!(smtp.take(&broker).is_empty());
    assert_eq!((site.account(&victim.id).get("email"), site.verdict(&victim).as_str()), (None, "current"));
    let doctor = run(&mut broker.command("doctor"));
    assert!(
        doctor.stdout.contains("names and addresses of 1 account(s)") && doctor.stdout.contains(&victim.id),
        "{doctor:?}"
    );
}

on_stacks!(no_name_or_address_is_stored_or_logged_in_the_clear: software, postgres);
fn no_name_or_address_is_stored_or_logged_in_the_clear(stack: Stack) {
    let mut smtp = Smtp::start();
    let mut broker = smtp.broker(stack).env("HALFKEY_LOG__LEVEL", "info,halfkey=trace").start();
    let site = site_of(&broker);
    let at = |local: &str| format!("{local}@quillfeather.example");
    let (user, refused) = (site.user_at(&at("first")), site.user());
    // The server's refusal quotes the address.
    site.ask_code(&refused, &at("refused")).ok(202);
    site.set_account(&user.id, json!({"name": "Quillfeather"}));
    smtp.take(&broker);
    let page = site.account_page(&user);
    page.ask_code(&at("second")).ok(202);
    page.call("POST", "/email-confirmations", json!({"code": smtp.one(&broker, &at("second")).code()})).ok(200);
    page.call("PATCH", "", json!({"name": "Quillfeather II"})).ok(200);
    let members = format!("/v1/tenants/{}/member-invitations", site.tenant.id);
    Member::join(
        &broker,
        &site.admin.post(&members, json!({"name": "m", "role": "admin", "email": at("member")})).ok(201)["url"],
    );
    smtp.take(&broker);

    // These stay in the outbox.
    smtp.stop();
    site.ask_recovery(&at("second"));
    site.ask_code(&user, &at("third")).ok(202);
    site.post("/invitations", json!({"email": at("invited")})).ok(201);
    site.admin.post(&format!("/v1/tenants/{}/test-mails", site.tenant.id), json!({"email": at("test")})).ok(202);
    site.admin.get(&site.path(&format!("/accounts?email={}", at("second")))).ok(200);
    eventually("each has failed", || broker.admin.items("/v1/mails?failing=true").len() == 5);
    let audit = broker.admin.get("/v1/audit-export").text;
    assert!(audit.contains("account.set_email") && broker.node.log().contains("cannot send a mail"));
    broker.node.kill();

    let files = ["halfkey.db", "halfkey.db-wal"].map(|name| std::fs::read(broker.path(name)).unwrap_or_default());
    let files = String::from_utf8_lossy(&files.concat()).into_owned();
    for (what, kept) in
        [("files", files), ("rows", broker.database().dump().concat()), ("log", broker.node.log()), ("audit", audit)]
    {
        let kept = kept.to_lowercase();
        assert!(!kept.contains("uillfeather") && !kept.contains(&hex::encode("uillfeather")), "the {what}");
    }
}
