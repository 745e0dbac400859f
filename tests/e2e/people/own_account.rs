//! The routes of the account page.

use super::steps::*;
use crate::harness::*;
use crate::oidc::parties::{Client, Visitor};

on_stacks!(the_old_key_ends_only_once_the_new_one_is_proved: softhsm, postgres);
fn the_old_key_ends_only_once_the_new_one_is_proved(stack: Stack) {
    let broker = Broker::start(stack);
    let site = site_of(&broker);
    let (mut old, mut neighbour) = (site.user(), site.user());
    let (page, other_tab, mut new) = (site.account_page(&old), site.account_page(&old), old.clone());
    page.offer_key(&mut neighbour).refused(409, "already_enrolled");
    let offer = page.offer_key(&mut new);
    let session = site.login(&mut old).session();
    page.confirm_key(&old, &offer).refused(401, "login_failed");
    page.confirm_key(&User { handle: site.stranger().handle, ..new.clone() }, &offer).invalid("pending");
    site.account_page(&neighbour).confirm_key(&new, &offer).invalid("pending");
    assert_eq!([site.verdict(&new), site.verdict(&old)], ["login_failed", "current"]);

    // Two tabs each confirm a key. One wins, and the other is told that it has not.
    let mut rival = site.stranger();
    let tabs = [(&page, offer, new), (&other_tab, other_tab.offer_key(&mut rival), rival)];
    site.rotate();
    let won = at_once(2, |n| tabs[n].0.confirm_key(&tabs[n].2, &tabs[n].1).status == 200);
    assert_eq!(won, Vec::from_iter(tabs.iter().map(|tab| site.verdict(&tab.2) == "renewed")));
    assert_eq!((won[0] != won[1], site.verdict(&old).as_str(), site.accepts(&session)), (true, "login_failed", false));
}

#[test]
fn a_password_account_moves_to_a_keyring() {
    let broker = Broker::start(Stack::Software);
    let site = site_of(&broker);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    let page = AccountPage::after(&site, &site.own_routes().password_login("ann", PASSWORD, site.grant(&id)));
    page.offer_key(&mut site.stranger()).ok(201);
    site.password_login("ann", PASSWORD, site.grant(&id)).ok(200);
    let user = page.replace_key();
    site.password_login("ann", PASSWORD, site.grant(&id)).refused(401, "login_failed");
    let own = site.account_page(&user).get().ok(200);
    assert_eq!(
        json!([own["account_id"], own["username"], own["has_password"], own["has_key"]]),
        json!([id, "ann", false, true])
    );
}

#[test]
fn a_user_sees_and_ends_their_own_sessions_and_devices() {
    let broker = Broker::start(Stack::Software);
    let site = site_of(&broker);
    site.allow_passwords(json!({}));
    let id = site.password_account("ann");
    let [laptop, phone] = [(); 2].map(|()| site.password_login("ann", PASSWORD, site.grant(&id)));
    let is_known = |device: &Reply| site.password_login("ann", PASSWORD, device.device()).status == 200;
    let open = || AccountPage::after(&site, &site.own_routes().password_login("ann", PASSWORD, phone.device()));
    let (page, neighbour) = (open(), site.account_page(&site.user()));
    let own = page.get().ok(200);
    let route = |n: usize| format!("/sessions/{}", text(&own["sessions"][n]["id"]));
    assert_eq!((own["sessions"].as_array().unwrap().len(), &own["sessions"][0]["id"]), (3, &own["session_id"]));

    neighbour.delete(&route(2)).refused(404, "not_found");
    page.delete(&route(2)).ok(204);
    page.delete(&route(0)).ok(204);
    page.get().refused(401, "session_invalid");
    assert_eq!([&laptop, &phone].map(|it| (site.accepts(&it.session()), is_known(it))), [(false, false), (true, true)]);
    open().delete("/sessions").ok(204);
    assert_eq!((site.accepts(&phone.session()), is_known(&phone)), (false, false));

    let (user, browser) = (site.user(), Visitor::new(&broker));
    let login = browser.page(&Client::of(&site), json!({})).site();
    let edge =
        "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36 Edg/140.0.0.0";
    let login = site.authorizing(login.api.header("user-agent", edge)).login(&mut user.clone());
    let session = AccountPage::after(&site, &login).get().ok(200)["sessions"][0].clone();
    assert_eq!([&session["browser"], &session["system"]], ["Edge", "Windows"]);
}

#[test]
fn each_action_needs_its_switch_and_the_grave_ones_a_login_of_the_last_five_minutes() {
    let (_smtp, broker, site) = cast(Stack::Software);
    let user = site.user_at(OWNER);
    let page = site.account_page(&user);
    let grave = || [page.ask_code(THIEF), page.delete("/email"), page.offer_key(&mut user.clone()), page.delete("")];
    page.delete("").refused(403, "feature_disabled");
    site.set_policy(json!({"email": "required", "self_delete": true}));
    page.delete("/email").refused(409, "conflict");
    AccountPage { site: site_of(&broker).own_routes(), token: page.token.clone() }
        .get()
        .refused(401, "session_invalid");

    site.set_policy(json!({"account_page": false, "email": "optional"}));
    let others = || {
        [
            page.call("PATCH", "", json!({"name": "A"})),
            page.call("GET", "/export", Value::Null),
            page.delete("/sessions"),
        ]
    };
    assert_eq!(grave().map(|reply| reply.status), [202, 403, 403, 403]);
    assert_eq!(others().map(|reply| reply.status), [403; 3]);
    site.set_policy(json!({"email": "off", "recovery": "off"}));
    page.ask_code(THIEF).refused(403, "feature_disabled");
    site.own_routes().post("/challenges", json!({})).refused(403, "feature_disabled");

    site.set_policy(json!({"account_page": true, "email": "optional"}));
    broker.travel(5 * MINUTE + 1);
    assert_eq!(grave().map(|reply| reply.code().to_owned()), ["reauthentication_required"; 4]);
    assert_eq!(page.call("PATCH", "", json!({"name": " A. User "})).ok(200)["name"], "A. User");
    page.call("PATCH", "", json!({"groups": ["admins"]})).invalid("groups");
    broker.travel(25 * MINUTE);
    page.get().refused(401, "session_invalid");
}

on_stacks!(a_user_downloads_their_data_and_deletes_it_with_its_waiting_mail: software, postgres);
fn a_user_downloads_their_data_and_deletes_it_with_its_waiting_mail(stack: Stack) {
    let (mut smtp, broker, site) = cast(stack);
    site.set_policy(json!({"self_delete": true}));
    let (user, neighbour) = (site.user_at(OWNER), site.user_at("neighbour@example.com"));
    let page = site.account_page(&user);
    page.call("PATCH", "", json!({"name": "A. User"})).ok(200);
    let export = page.call("GET", "/export", Value::Null);
    assert_eq!(export.ok(200)["account"], site.account(&user.id));
    assert_eq!(export.body["history"].as_array().unwrap().len(), 2);
    assert!(!export.text.contains(&neighbour.id) && !export.text.contains("certificate"));

    smtp.stop();
    site.ask_recovery(OWNER);
    page.delete("").ok(204);
    smtp.resume();
    assert!(smtp.one(&broker, OWNER).says("was deleted"));
    assert_eq!(site.verdict(&user), "login_failed");
    assert_eq!(
        ["people", "invitations", "outbox WHERE sealed IS NOT NULL"].map(|rows| broker.database().count(rows)),
        [1, 0, 0]
    );
    assert_eq!(site.admin.items("/v1/audit-entries?action=account.delete")[0]["actor"], format!("user {}", user.id));
}
