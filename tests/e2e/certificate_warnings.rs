//! The warnings before a site's certificate ends.

use crate::harness::*;

/// The mails that have come by the time that one about a certificate has, in the order of their addresses.
fn warnings(smtp: &Smtp, broker: &Broker) -> Vec<Mail> {
    let mut mails = Vec::new();
    eventually("a warning is mailed", || {
        mails = smtp.take(broker);
        !mails.is_empty()
    });
    mails.sort_by_key(Mail::to);
    mails
}

fn set_address(member: &Member, body: Value) {
    member.api().json("PUT", "/v1/console/email", body).ok(204);
}

on_stacks!(admins_are_mailed_once_at_thirty_days_and_once_at_seven: software, postgres);
fn admins_are_mailed_once_at_thirty_days_and_once_at_seven(stack: Stack) {
    let smtp = Smtp::start();
    let broker = smtp.broker(stack).with_clock().start();
    let (site, neighbour, _node) = (broker.site(), broker.site(), broker.second_node());
    for (tenant, role) in [(&site.tenant, "owner"), (&site.tenant, "admin"), (&site.tenant, "viewer")] {
        let language = if role == "admin" { "de" } else { "en" };
        let address = json!({"email": format!("{role}@example.com"), "language": language});
        set_address(&Member::of(&broker, tenant, role, role), address);
    }
    set_address(&Member::of(&broker, &neighbour.tenant, "other", "owner"), json!({"email": "other@example.com"}));
    let lasting = |days| site.with_certificate(json!({"lifetime_days": days})).identity.id;
    let (first, second, revoked) = (lasting(40), lasting(40), lasting(35));
    site.admin.delete(&site.path(&format!("/certificates/{revoked}"))).ok(204);
    let listed = |api: &Api, query: &str| -> Vec<String> {
        api.items(&format!("/v1/expiring-certificates{query}")).iter().map(|item| text(&item["id"])).collect()
    };
    assert!(listed(&site.admin, "").is_empty());
    // One that is made to last under a week is listed, and causes no mail.
    let brief = lasting(2);
    assert_eq!(listed(&site.admin, ""), [brief]);

    let day = broker.time_in(40 * DAY)[..10].to_owned();
    broker.travel(10 * DAY + MINUTE);
    let mails = warnings(&smtp, &broker);
    assert_eq!(Vec::from_iter(mails.iter().map(Mail::to)), ["admin@example.com", "owner@example.com"]);
    assert!(mails[0].says("Zertifikat") && mails[1].says(&format!("ends on {day}")));
    assert_eq!(mails[1].url().unwrap(), format!("{}/#/sites/{}/certificates", broker.node.admin_url(), site.id));
    let (own, theirs) = (format!("?tenant={}", site.tenant.id), format!("?tenant={}", neighbour.tenant.id));
    for found in [listed(&site.admin, ""), listed(&broker.admin, ""), listed(&broker.admin, &own)] {
        assert_eq!(found, [first.clone(), second.clone()]);
    }
    assert!(listed(&neighbour.admin, "").is_empty() && listed(&broker.admin, &theirs).is_empty());
    neighbour.admin.get(&format!("/v1/expiring-certificates{own}")).refused(404, "not_found");

    broker.travel(23 * DAY);
    assert_eq!(warnings(&smtp, &broker).len(), 2);

    // The clock had only jumped, so the warnings come again at their time.
    broker.travel(-33 * DAY);
    broker.travel(11 * DAY);
    assert_eq!(warnings(&smtp, &broker).len(), 2);
}

#[test]
fn the_operators_are_told_if_no_admin_has_an_address_and_a_warning_waits_for_one() {
    let smtp = Smtp::start();
    let broker = smtp.broker(Stack::Software).with_clock().start();
    let site = broker.site();
    site.with_certificate(json!({"lifetime_days": 31}));
    broker.travel(2 * DAY);
    let operator =
        Member::join(&broker, &broker.admin.post("/v1/operator-invitations", json!({"name": "op"})).ok(201)["url"]);
    let own = || operator.api().get("/v1/console/email").ok(200);
    assert_eq!(own(), json!({}));
    set_address(&operator, json!({"email": " Op@Example.com "}));
    assert_eq!(text(&own()["email"]).to_lowercase(), "op@example.com");
    assert_eq!(warnings(&smtp, &broker)[0].to().to_lowercase(), "op@example.com");
    assert!(site.admin.items(&format!("/v1/tenants/{}/mails", site.tenant.id)).is_empty());

    broker.admin.get("/v1/console/email").refused(403, "forbidden");
    operator.api().delete("/v1/console/email").ok(204);
    assert_eq!(own(), json!({}));
    broker.travel(6 * MINUTE);
    operator.api().delete("/v1/console/email").refused(403, "reauthentication_required");
}
