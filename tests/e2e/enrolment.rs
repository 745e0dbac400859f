//! Getting a key: for the first time, again, and by invitation.

use crate::harness::*;

on_stacks!(an_enrolment_that_is_never_used_lapses: software, postgres);
fn an_enrolment_that_is_never_used_lapses(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = broker.site();
    let (settled, slow, idle) = (site.user(), site.enrol(json!({})), site.enrol(json!({})));
    assert!(site.account(&idle.id)["lapses_at"].is_string());
    assert!(site.account(&settled.id)["lapses_at"].is_null());

    // A handle is no secret, so enrolling it must neither take nor reveal the account.
    let problem = site.try_enrol(&mut settled.clone(), json!({})).refused(409, "already_enrolled");
    assert!(!problem.to_string().contains(&settled.id));
    let first = site.enrol(json!({}));
    let mut second = first.clone();
    site.try_enrol(&mut second, json!({})).ok(201);
    assert_ne!(second.id, first.id);
    assert_eq!([site.verdict(&first), site.verdict(&second)], ["login_failed", "current"]);

    let again = site.enrol(json!({"account_id": settled.id}));
    site.try_enrol(&mut again.clone(), json!({})).refused(409, "already_enrolled");
    broker.travel(23 * HOUR);
    assert_eq!(site.verdict(&slow), "current");
    broker.travel(2 * HOUR);
    assert_eq!(site.verdict(&idle), "login_failed");
    let database = broker.database();
    eventually("the lapsed account is purged", || database.count("accounts") == 3);
    assert_eq!([site.verdict(&slow), site.verdict(&again)], ["current", "current"]);

    let racer = site.stranger();
    let entrants = at_once(8, |_| {
        let mut entrant = racer.clone();
        let reply = site.try_enrol(&mut entrant, json!({}));
        assert!(matches!(reply.status, 201 | 409), "{reply:?}");
        entrant
    });
    assert_eq!(entrants.iter().filter(|entrant| site.verdict(entrant) == "current").count(), 1);
}

on_stacks!(enrolling_again_ends_the_old_key: software, softhsm, postgres);
fn enrolling_again_ends_the_old_key(stack: Stack) {
    let broker = Broker::start(stack);
    let tenant = broker.tenant();
    let (site, other) = (tenant.site(), tenant.site());
    let (mut stolen, neighbour) = (site.user(), site.user());
    let session = json!({"token": site.login(&mut stolen).ok(200)["session"]["token"]});
    let account = json!({"account_id": stolen.id});

    other.try_enrol(&mut other.stranger(), account.clone()).refused(404, "not_found");
    site.try_enrol(&mut neighbour.clone(), account.clone()).refused(409, "already_enrolled");
    let limited = site.with_certificate(json!({"may_reenrol": false}));
    limited.try_enrol(&mut site.stranger(), account.clone()).refused(403, "forbidden");
    limited.post("/invitations", account.clone()).refused(403, "forbidden");
    limited.user();
    site.post("/sessions/verify", session.clone()).ok(200);
    assert_eq!(site.verdict(&stolen), "current");

    let certificate = site.path(&format!("/certificates/{}", limited.identity.id));
    site.admin.patch(&certificate, json!({"may_reenrol": true})).ok(200);
    let mut same_keyring = stolen.clone();
    limited.try_enrol(&mut same_keyring, account.clone()).ok(201);
    assert_eq!(same_keyring.id, stolen.id);
    site.post("/sessions/verify", session).refused(401, "session_invalid");
    assert_eq!([site.verdict(&stolen), site.verdict(&same_keyring)], ["login_failed", "current"]);

    let before = site.set_account(&stolen.id, json!({"status": "disabled", "expires_at": broker.time_in(DAY)}));
    let new_keyring = site.enrol(account);
    assert_eq!([site.verdict(&same_keyring), site.verdict(&new_keyring)], ["login_failed", "account_disabled"]);
    assert_eq!(site.account(&stolen.id)["expires_at"], before["expires_at"]);
    assert_eq!(broker.database().column::<i64>("SELECT COUNT(*) FROM audit WHERE action LIKE '%enrol%'"), [2]);
}

on_stacks!(invitations_open_closed_sign_up_once: software, postgres);
fn invitations_open_closed_sign_up_once(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let tenant = broker.tenant();
    let (site, other) = (tenant.site(), tenant.site());
    site.set_policy(json!({"hosted_login": true}));
    let hosted = site.hosted();
    let is_refused = |extra| hosted.try_enrol(&mut site.stranger(), extra).refused(403, "forbidden");
    is_refused(json!({}));
    is_refused(other.invitation(json!({})));

    // A reply can be lost, so it is the first login that spends an invitation.
    let made = site.admin.post(&site.path("/invitations"), json!({})).ok(201);
    let code = text(&made["invitation"]);
    assert_eq!(made["url"], format!("{}/enrol#site={}&invitation={code}", broker.node.login_url(), site.id));
    let invited = json!({"invitation": code});
    let (lost, user) = (hosted.enrol(invited.clone()), hosted.enrol(invited.clone()));
    assert_eq!([hosted.verdict(&user), hosted.verdict(&lost)], ["current", "login_failed"]);
    is_refused(invited);

    let recovery = site.invitation(json!({"account_id": user.id}));
    assert_eq!(hosted.verdict(&user), "current");
    let recovered = hosted.enrol(recovery.clone());
    assert_eq!(recovered.id, user.id);
    assert_eq!([hosted.verdict(&user), hosted.verdict(&recovered)], ["login_failed", "current"]);
    is_refused(recovery);
    other.post("/invitations", json!({"account_id": user.id})).refused(404, "not_found");

    // What a stolen certificate asked for dies with it.
    let stolen = site.with_certificate(json!({}));
    let planted = stolen.invitation(json!({"account_id": user.id}));
    site.admin.delete(&site.path(&format!("/certificates/{}", stolen.identity.id))).ok(204);
    is_refused(planted);

    let (in_time, late) = (site.invitation(json!({})), site.invitation(json!({})));
    broker.travel(7 * DAY - HOUR);
    hosted.enrol(in_time);
    broker.travel(2 * HOUR);
    is_refused(late);

    site.set_policy(json!({"open_signup": true}));
    hosted.user();
    hosted.try_enrol(&mut site.stranger(), json!({"account_id": user.id})).invalid("account_id");
    hosted.try_enrol(&mut recovered.clone(), json!({})).refused(409, "already_enrolled");
    assert_eq!(hosted.verdict(&recovered), "current");
}

on_stacks!(enrolments_that_race_do_not_deadlock: software, postgres);
fn enrolments_that_race_do_not_deadlock(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let hosted = site.hosted();
    for _ in 0..5 {
        // Each has ended the one before it.
        let user = site.user();
        let invitations: Vec<_> = (0..4).map(|_| site.invitation(json!({"account_id": user.id}))).collect();
        let replies = at_once(4, |index| hosted.try_enrol(&mut site.stranger(), invitations[index].clone()));
        let count = |status| replies.iter().filter(|reply| reply.status == status).count();
        assert_eq!((count(201), count(403)), (1, 3), "{replies:?}");

        // Each asks for the other's handle.
        let pair = [site.user(), site.user()];
        at_once(4, |index| {
            let account = json!({"account_id": pair[index % 2].id});
            site.try_enrol(&mut pair[1 - index % 2].clone(), account).refused(409, "already_enrolled")
        });
    }
}
