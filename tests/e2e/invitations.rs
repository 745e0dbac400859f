//! An owner's way back in: nothing older outlives an invitation, and no stranger stands in its way.

use crate::harness::*;

on_stacks!(an_invitation_ends_with_a_newer_one_a_disabling_or_its_withdrawal: software, postgres);
fn an_invitation_ends_with_a_newer_one_a_disabling_or_its_withdrawal(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, foreign) = (broker.site(), broker.site());
    site.set_policy(json!({"hosted_login": true}));
    let (hosted, user) = (site.hosted(), site.user());
    let account = || json!({"account_id": user.id});
    let is_dead = |made: &Value| {
        hosted.try_enrol(&mut site.stranger(), json!({"invitation": made["invitation"]})).refused(403, "forbidden")
    };
    let by_admin = |request| site.admin.post(&site.path("/invitations"), request).ok(201);
    let listed = || site.admin.items(&site.path("/invitations"));

    let (first, second, third) = (by_admin(account()), site.invitation(account()), by_admin(account()));
    is_dead(&first);
    is_dead(&second);
    let open = by_admin(json!({}));
    let entry = |made: &Value| json!({"id": made["id"], "kind": "invitation", "taken_up": false, "expires_at": made["expires_at"]});
    assert_eq!(listed(), [with(entry(&third), account()), entry(&open)]);
    for status in ["disabled", "active"] {
        site.set_account(&user.id, json!({"status": status}));
    }
    is_dead(&third);

    let path = |site: &Site, made: &Value| site.path(&format!("/invitations/{}", text(&made["id"])));
    foreign.admin.delete(&path(&foreign, &open)).refused(404, "not_found");
    site.admin.delete(&path(&site, &open)).ok(204);
    is_dead(&open);
    assert_eq!(site.verdict(&user), "current");

    // Whoever intercepted an invitation may have enrolled with it already.
    let intercepted = by_admin(account());
    let planted = hosted.enrol(json!({"invitation": intercepted["invitation"]}));
    assert_eq!(listed()[0]["taken_up"], true);
    site.admin.delete(&path(&site, &intercepted)).ok(204);
    assert_eq!((site.verdict(&planted).as_str(), listed().len()), ("login_failed", 0));

    let (planted, _newer) = (hosted.enrol(site.invitation(account())), site.invitation(account()));
    assert_eq!(site.verdict(&planted), "login_failed");

    // The first login of a key that came another way does not spend the invitation that was made to replace it.
    let (planted, owners) = (site.enrol(account()), site.invitation(account()));
    assert_eq!(site.verdict(&planted), "current");
    assert_eq!([site.verdict(&hosted.enrol(owners)), site.verdict(&planted)], ["current", "login_failed"]);
}

#[test]
fn strangers_failures_do_not_throttle_an_account_that_is_enrolled_again() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "work_after_failures": 1000, "wait_after_failures": 1}));
    let mut user = site.user();
    let account = json!({"account_id": user.id});
    for (door, is_invited) in [(site.clone(), false), (site.hosted(), true)] {
        assert_eq!([site.verdict(&user.impostor()), site.verdict(&user)], ["login_failed", "throttled"]);
        door.try_enrol(&mut user, if is_invited { site.invitation(account.clone()) } else { account.clone() }).ok(201);
        assert_eq!(site.verdict(&user), "current");
    }
}

on_stacks!(a_purge_spares_an_account_that_is_invited_back: software, postgres);
fn a_purge_spares_an_account_that_is_invited_back(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "max_keys": 2, "max_active_keys": 1}));
    let [invited, _] = [site.user(), site.user()];
    site.rotate();
    site.admin.post(&site.path("/rotations"), json!({"confirm_terminations": 2})).ok(201);
    let (invitation, _unnamed) = (site.invitation(json!({"account_id": invited.id})), site.invitation(json!({})));
    assert_eq!(site.admin.post(&site.path("/purges"), json!({})).ok(200)["purged"], 1);
    assert_eq!(site.hosted().enrol(invitation).id, invited.id);
}
