//! What an intruder left behind ends with the cure.

use crate::harness::*;

#[test]
fn a_new_password_ends_a_key_that_was_enrolled_and_never_used() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({"hosted_login": true}));
    let new = "another green heron";
    let reset = |_: &str, id: &str| site.post(&format!("/accounts/{id}/password-resets"), json!({"password": new}));
    let change = |name: &str, id: &str| {
        site.post(
            "/password-changes",
            with(site.pair(name, PASSWORD), with(site.grant(id), json!({"new_password": new}))),
        )
    };
    for (name, cure) in [("ada", &reset as &dyn Fn(&str, &str) -> Reply), ("ben", &change)] {
        let id = site.password_account(name);
        let planted = site.enrol(json!({"account_id": id}));
        let invitation = site.invitation(json!({"account_id": id}));
        cure(name, &id).ok(200);
        assert_eq!(site.verdict(&planted), "login_failed");
        site.hosted().try_enrol(&mut site.stranger(), invitation).refused(403, "forbidden");
        site.password_login(name, new, site.grant(&id)).ok(200);
    }
}

#[test]
fn a_members_new_password_ends_the_invitations_that_they_issued() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let (mut owner, other) =
        (Member::of(&broker, &site.tenant, "olga", "owner"), Member::of(&broker, &site.tenant, "otto", "owner"));
    let invite = |member: &Member, name: &str| {
        let path = format!("/v1/tenants/{}/member-invitations", site.tenant.id);
        let url = &member.api().post(&path, json!({"name": name, "role": "owner"})).ok(201)["url"];
        let user = &member.api().post(&site.path("/invitations"), json!({})).ok(201)["invitation"];
        [json!({"invitation": invitation_in(url)}), json!({"invitation": user})]
    };
    let (planted, kept) = (invite(&owner, "mallory"), invite(&other, "vera"));
    assert_eq!(
        owner.browser.post("/password-changes", json!({"new_password": "another orchard lantern"})).status / 100,
        2
    );
    let works = |[member, user]: [Value; 2]| {
        [
            Browser::new(&broker).post("/invitation-previews", member),
            site.hosted().try_enrol(&mut site.stranger(), user),
        ]
        .map(|reply| reply.status < 300)
    };
    assert_eq!([works(planted), works(kept)], [[false; 2], [true; 2]]);
}

#[test]
fn a_removed_admins_request_in_flight_issues_nothing() {
    let broker = Broker::start(Stack::Postgres);
    let site = broker.site();
    let client = json!({"name": "Forum", "redirect_uris": ["https://shop.example/callback"]});
    let id = text(&site.admin.post(&site.path("/clients"), client.clone()).ok(201)["id"]);
    let admin = Member::of(&broker, &site.tenant, "adam", "admin");
    let key = rcgen::KeyPair::generate().unwrap();
    let csr = rcgen::CertificateParams::default().serialize_request(&key).unwrap().pem().unwrap();
    let requests =
        [("/certificates", json!({"csr": csr})), ("/clients", client), (&format!("/clients/{id}/secrets"), json!({}))];

    let (holder, watcher) = (broker.database(), broker.database());
    holder.execute("BEGIN; SELECT FROM sites FOR UPDATE; SELECT FROM oidc_clients FOR UPDATE");
    std::thread::scope(|scope| {
        let replies =
            scope.spawn(|| at_once(3, |n| admin.api().post(&site.path(requests[n].0), requests[n].1.clone())));
        eventually("the requests wait for the locks", || {
            watcher.count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") == 3
        });
        site.admin.delete(&format!("/v1/tenants/{}/members/{}", site.tenant.id, admin.id)).ok(204);
        holder.execute("COMMIT");
        replies.join().unwrap().iter().for_each(|reply| drop(reply.refused(401, "unauthenticated")));
    });
    assert_eq!([watcher.count("certificates"), watcher.count("oidc_clients")], [1, 1]);
}

#[test]
fn a_page_acts_only_as_the_member_that_it_shows() {
    let broker = Broker::start(Stack::Software);
    let tenant = broker.tenant();
    let (shown, newer) = (Member::of(&broker, &tenant, "olga", "owner"), Member::of(&broker, &tenant, "otto", "owner"));
    let page = |member: &Member| newer.api().header("halfkey-member", &member.id);
    let change = json!({"new_password": "another orchard lantern"});
    page(&shown).post("/v1/console/password-changes", change).refused(401, "unauthenticated");
    page(&newer).get("/v1/me").ok(200);
}

on_stacks!(an_unused_key_ends_with_its_invitation_however_that_ends: software, postgres);
fn an_unused_key_ends_with_its_invitation_however_that_ends(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = broker.site();
    site.allow_passwords(json!({"hosted_login": true}));
    let (tokens, invitations) = (format!("/v1/tenants/{}/tokens", site.tenant.id), site.path("/invitations"));
    let survivors = ["token", "certificate", "permission", "disabling", "expiry", "nothing"].map(|cure| {
        let id = site.password_account(cure);
        let (token, holder) =
            (site.admin.post(&tokens, json!({"name": cure})).ok(201), site.with_certificate(json!({})));
        let certificate = site.path(&format!("/certificates/{}", holder.identity.id));
        let invitation = match cure {
            "token" => site.admin.bearer(&text(&token["token"])).post(&invitations, json!({"account_id": id})),
            _ => holder.post("/invitations", json!({"account_id": id})),
        };
        let invitation = invitation.ok(201);
        let planted = site.hosted().enrol(json!({"invitation": invitation["invitation"]}));
        match cure {
            "token" => drop(site.admin.delete(&format!("{tokens}/{}", text(&token["id"]))).ok(204)),
            "certificate" => drop(site.admin.delete(&certificate).ok(204)),
            "permission" => drop(site.admin.patch(&certificate, json!({"may_reenrol": false})).ok(200)),
            "disabling" => drop(["disabled", "active"].map(|status| site.set_account(&id, json!({"status": status})))),
            "expiry" => {
                site.invitation(json!({}));
                broker.travel(8 * DAY);
                eventually("expired invitations are purged", || broker.database().count("invitations") < 2);
                assert_eq!(site.admin.items(&invitations)[0]["id"], invitation["id"]);
                site.invitation(json!({"account_id": id}));
            }
            _ => {}
        }
        (site.verdict(&planted) != "login_failed", site.password_login(cure, PASSWORD, site.grant(&id)).status)
    });
    assert_eq!(survivors, [(false, 200), (false, 200), (false, 200), (false, 200), (false, 200), (true, 401)]);
}
