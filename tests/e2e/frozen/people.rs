//! A frozen installation's people: sealed names and addresses, mailed links, a code, and a mail that has yet to go.

use crate::harness::*;
use crate::people::steps::{OWNER, THIEF, verified};

const WAITING: &str = "waiting@example.com";

pub fn make(broker: &Broker, site: &Site, smtp: &mut Smtp) -> Value {
    site.set_policy(json!({"recovery": "email"}));
    let (user, asking) = (site.user_at(OWNER), site.user());
    let person = json!({"name": "Zoë", "external_id": "crm 7", "groups": ["staff"], "language": "de"});
    site.set_account(&user.id, with(person.clone(), verified(THIEF)));
    let undo = smtp.one(broker, OWNER).link();
    site.ask_code(&asking, "asking@example.com").ok(202);
    let code = smtp.one(broker, "asking@example.com").code();
    let invitation = json!({"name": "hal", "role": "viewer", "email": "member@example.com"});
    broker.admin.post(&format!("/v1/tenants/{}/member-invitations", site.tenant.id), invitation).ok(201);
    let member = Member::join(broker, &json!(smtp.one(broker, "member@example.com").url())).id;
    smtp.stop();
    site.post("/invitations", json!({"email": WAITING})).ok(201);
    json!({"account": user.id, "person": person, "undo": undo, "asking": asking.id, "code": code, "member": member})
}

pub fn use_all(site: &Site, smtp: &Smtp, known: &Value) {
    let found = site.admin.items(&site.path(&format!("/accounts?email={THIEF}"))).remove(0);
    assert_eq!(
        with(with(found.clone(), known["person"].clone()), with(verified(THIEF), json!({"id": known["account"]}))),
        found
    );
    let members = site.admin.items(&format!("/v1/tenants/{}/members", site.tenant.id));
    assert_eq!(members.iter().find(|member| member["id"] == known["member"]).unwrap()["email"], "member@example.com");

    let mut mails = Vec::new();
    eventually("the waiting mail is sent", || {
        mails.extend(smtp.arrived());
        !mails.is_empty()
    });
    assert_eq!(site.account(&site.follow(&mails[0].link()).id)["email"], WAITING);
    assert_eq!(site.account(&site.follow(&known["undo"]).id)["email"], OWNER);
    let confirmations = format!("/accounts/{}/email-confirmations", text(&known["asking"]));
    site.post(&confirmations, json!({"code": known["code"]})).ok(200);
}
