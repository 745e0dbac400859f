//! The guard's two lanes, one attempt at a time.

use halfkey::protocol::work;

use crate::harness::*;

fn retry_after(reply: &Reply) -> i64 {
    reply.refused(429, "throttled");
    reply.header("retry-after").unwrap().parse().unwrap()
}

/// A site where one failure shuts strangers out for a minute.
fn strict_site(broker: &Broker) -> Site {
    let site = broker.site();
    site.set_policy(json!({"wait_after_failures": 1, "hosted_login": true, "rotation_interval_days": null}));
    site
}

#[track_caller]
fn shut_out(site: &Site, user: &User) {
    assert_eq!([site.verdict(&user.impostor()), site.verdict(user)], ["login_failed", "throttled"]);
}

#[test]
fn by_default_the_fourth_guess_costs_sixteen_bits() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut user = site.user();
    for _ in 0..3 {
        site.post("/logins", site.attempt(&user.impostor()).body).refused(401, "login_failed");
    }
    let attempt = site.attempt(&user);
    let asked = site.post("/logins", attempt.body.clone()).refused(403, "work_required");
    assert_eq!(asked["work_bits"], 16);
    assert_eq!(site.post("/logins", site.attempt(&user.impostor()).body).body, asked);

    // The solver finds the smallest solution, so the number before it is none.
    let solution = work::solve(&text(&attempt.body["challenge"]).parse().unwrap(), 16).unwrap();
    let send = |work: u64| site.post("/logins", with(attempt.body.clone(), json!({"work": work.to_string()})));
    assert_eq!(send(solution.wrapping_sub(1)).body, asked);
    attempt.finish(&mut user, &send(solution));
    send(solution).refused(400, "challenge_invalid");
    site.post("/logins", site.attempt(&user).body).ok(200);
}

#[test]
fn known_and_unknown_identifiers_climb_the_same_ladder() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.allow_passwords(json!({
        "work_after_failures": 1, "work_bits": 4, "max_work_bits": 6, "wait_after_failures": 4, "max_wait_minutes": 5,
    }));
    let (known, unknown) = (site.user().impostor(), site.stranger());
    site.password_account("ada");
    let guesses = || {
        [
            ("/logins", site.attempt(&known).body),
            ("/logins", site.attempt(&unknown).body),
            ("/password-logins", site.pair("ada", "a wrong password")),
            ("/password-logins", site.pair("nobody", "a wrong password")),
        ]
    };
    let alike = |replies: &[Reply; 4]| {
        let seen =
            |reply: &Reply| (reply.status, reply.text.clone(), reply.headers.keys().cloned().collect::<Vec<_>>());
        assert_eq!((seen(&replies[0]), seen(&replies[2])), (seen(&replies[1]), seen(&replies[3])));
    };
    for (minutes, bits) in [(0, 0), (0, 4), (0, 5), (0, 6), (1, 6), (2, 6), (4, 6), (5, 6), (5, 6)] {
        if minutes > 0 {
            let replies = guesses().map(|(route, body)| site.post(route, body));
            alike(&replies);
            for wait in replies.iter().map(retry_after) {
                assert_eq!((wait + MINUTE - 1) / MINUTE, minutes, "{wait} seconds");
            }
            broker.travel(minutes * MINUTE);
        }
        let guesses = guesses();
        if bits > 0 {
            let replies = guesses.clone().map(|(route, body)| site.post(route, body));
            alike(&replies);
            replies.iter().for_each(|reply| assert_eq!(reply.refused(403, "work_required")["work_bits"], bits));
        }
        let replies = guesses.map(|(route, body)| site.post_working(route, body));
        alike(&replies);
        replies.iter().for_each(|reply| assert_eq!(reply.code(), "login_failed"));
    }
    broker.travel(DAY);
    for (route, body) in guesses() {
        site.post(route, body).refused(401, "login_failed");
    }
}

#[test]
fn a_known_device_gets_in_during_the_longest_wait() {
    let mut broker = Broker::builder(Stack::Software).with_clock().start();
    let site = broker.site();
    site.allow_passwords(json!({"work_bits": 2, "max_work_bits": 4}));
    let mut user = site.user();
    let keyring_device = site.login(&mut user).device();
    let account = site.password_account("ada");
    let password_device = site.password_login("ada", PASSWORD, site.grant(&account)).device();
    for _ in 0..17 {
        broker.travel(HOUR);
        assert_eq!(site.verdict(&user.impostor()), "login_failed");
        site.password_login("ada", "a wrong password", json!({})).refused(401, "login_failed");
    }
    broker.restart();

    site.post("/logins", with(site.attempt(&user).body, keyring_device)).ok(200);
    site.post("/password-logins", with(site.pair("ada", PASSWORD), password_device)).ok(200);
    for stranger in [site.login(&mut user), site.password_login(" ADA", PASSWORD, json!({}))] {
        assert!((32 * MINUTE + 1..=HOUR).contains(&retry_after(&stranger)));
    }

    for id in [&user.id, &account] {
        site.admin.post(&site.path(&format!("/accounts/{id}/guard-reset")), json!({})).ok(204);
    }
    site.post("/logins", site.attempt(&user).body).ok(200);
    site.post("/password-logins", site.pair("ada", PASSWORD)).refused(403, "human_check_required");
}

on_stacks!(trust_is_earned_up_to_its_cap_and_lost_for_good: software, postgres);
fn trust_is_earned_up_to_its_cap_and_lost_for_good(stack: Stack) {
    let broker = Broker::start(stack);
    let site = strict_site(&broker);
    for (successes, trust) in [(0, 2), (1, 3), (6, 5)] {
        let mut user = site.user();
        let first = site.login(&mut user).device();
        let newest = (0..successes).fold(first.clone(), |device, _| site.login_with(&mut user, device).device());
        shut_out(&site, &user);
        for _ in 0..trust {
            site.login_with(&mut user.impostor(), newest.clone()).refused(401, "login_failed");
        }
        for void in [first, newest] {
            site.login_with(&mut user, void).refused(429, "throttled");
        }
    }
}

#[test]
fn any_other_device_token_means_a_stranger() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (site, other_site) = (strict_site(&broker).hosted(), strict_site(&broker));
    site.set_policy(json!({"open_signup": true}));
    let mut user = site.user();
    let login = site.login(&mut user);
    let device = text(&login.body["device"]);
    let foreign = [site.login(&mut site.user()), other_site.login(&mut other_site.user())];
    let mut tokens = alterations(&device);
    tokens.extend(foreign.iter().map(|login| text(&login.body["device"])));
    tokens.extend([login.session(), site.challenge(), String::new(), "\u{0}é".repeat(500)]);

    shut_out(&site, &user);
    let attempt = site.attempt(&user);
    for token in tokens {
        site.post("/logins", with(attempt.body.clone(), json!({"device": token}))).refused(429, "throttled");
    }
    site.post("/logins", with(attempt.body, login.device())).ok(200);

    broker.travel(179 * DAY);
    shut_out(&site, &user);
    let renewed = site.login_with(&mut user, login.device()).device();
    broker.travel(2 * DAY);
    shut_out(&site, &user);
    site.login_with(&mut user, login.device()).refused(429, "throttled");
    site.login_with(&mut user, renewed).ok(200);
}

#[test]
fn a_grant_takes_one_login_past_the_wait() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = strict_site(&broker);
    let (mut user, other) = (site.user(), site.user());
    let late = site.grant(&user.id);
    broker.travel(15 * MINUTE + 1);
    shut_out(&site, &user);
    for useless in [late, site.grant(&other.id)] {
        site.login_with(&mut user, useless).refused(429, "throttled");
    }

    let wasted = site.grant(&user.id);
    site.login_with(&mut user.impostor(), wasted.clone()).refused(401, "login_failed");
    site.login_with(&mut user, wasted).refused(429, "throttled");

    let made = site.post(&format!("/accounts/{}/device-grants", user.id), json!({})).ok(201);
    assert_eq!(
        made["url"],
        format!("{}/device#site={}&grant={}", broker.node.login_url(), site.id, text(&made["grant"]))
    );
    let grant = json!({"device": made["grant"]});
    let device = site.login_with(&mut user, grant.clone()).device();
    site.login_with(&mut user, grant).refused(429, "throttled");
    site.login_with(&mut user, device).ok(200);
}

#[test]
fn an_address_is_limited_across_accounts_and_ipv6_by_its_network() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let (site, other_site) = (broker.site(), broker.site());
    site.allow_passwords(json!({"address_failure_limit": 2}));
    other_site.set_policy(json!({"address_failure_limit": 2}));
    let mut user = site.user();
    let device = site.login(&mut user).device();
    let from = |address: &str| json!({"client_address": address});
    for [first, second, same, neighbour] in [
        ["192.0.2.7", "::ffff:192.0.2.7", "192.0.2.7", "192.0.2.8"],
        ["2001:db8:0:1::1", "2001:db8:0:1:ffff::2", "2001:DB8:0:1::3", "2001:db8:0:2::1"],
    ] {
        site.login_with(&mut site.stranger(), from(first)).refused(401, "login_failed");
        site.login_with(&mut user, from(first)).ok(200);
        site.password_login("nobody", PASSWORD, from(second)).refused(401, "login_failed");
        assert!((1..=10 * MINUTE).contains(&retry_after(&site.login_with(&mut user, from(same)))));

        site.login_with(&mut user, with(from(same), device.clone())).ok(200);
        site.login_with(&mut user, from(neighbour)).ok(200);
        other_site.login_with(&mut other_site.stranger(), from(same)).refused(401, "login_failed");
    }
    // The site's own address stands for all its users, so it is never counted.
    for _ in 0..3 {
        assert_eq!(site.verdict(&site.stranger()), "login_failed");
    }
    broker.travel(10 * MINUTE);
    site.login_with(&mut user, from("192.0.2.7")).ok(200);
}

#[test]
fn a_forwarded_address_counts_only_from_a_declared_proxy() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true, "address_failure_limit": 1}));
    let via = |forwarded: &str| {
        let mut hosted = site.hosted();
        hosted.api = hosted.api.header("x-forwarded-for", forwarded);
        hosted
    };
    let guess = |forwarded: &str| {
        via(forwarded).login_with(&mut site.stranger(), json!({"client_address": "203.0.113.1"})).code().to_owned()
    };
    assert_eq!([guess("192.0.2.1"), guess("192.0.2.2")], ["login_failed", "throttled"]);

    broker.set_env("HALFKEY_PROXY__TRUSTED", "127.0.0.1");
    broker.restart();
    assert_eq!([guess("192.0.2.1"), guess("192.0.2.2")], ["login_failed", "login_failed"]);
    assert_eq!(guess("198.51.100.9, 192.0.2.1"), "throttled");

    // Learning that a handle is taken counts too.
    let mut taken = site.user();
    via("192.0.2.3").try_enrol(&mut taken, json!({})).refused(409, "already_enrolled");
    via("192.0.2.3").try_enrol(&mut taken, json!({})).refused(429, "throttled");
}

#[test]
fn only_the_site_api_reads_a_client_address() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.allow_passwords(json!({"hosted_login": true, "open_signup": true}));
    let (hosted, id) = (site.hosted(), site.password_account("ada"));
    for malformed in [json!("unknown"), json!(""), json!("192.0.2.7:443"), json!(7), json!(["192.0.2.7"])] {
        let given = json!({"client_address": malformed});
        let mut user = hosted.enrol(given.clone());
        hosted.login_with(&mut user, given.clone()).ok(200);
        hosted.password_login("ada", PASSWORD, with(site.grant(&id), given.clone())).ok(200);
        site.login_with(&mut user, given.clone()).invalid("client_address");
        site.password_login("ada", PASSWORD, given).invalid("client_address");
    }
    site.login_with(&mut site.user(), json!({"client_address": null})).ok(200);
}

#[test]
fn the_command_line_agent_keeps_its_device_token_and_does_the_work() {
    let broker = Broker::builder(Stack::Software).with_clock().start();
    let site = strict_site(&broker);
    site.set_policy(json!({"open_signup": true, "work_after_failures": 1, "work_bits": 10}));
    let keyring = |arguments: &str| {
        let mut command = halfkey();
        command.args(["keyring", "--json"]).args(arguments.split(' ')).env("HALFKEY_PASSPHRASE", PASSWORD);
        run(command.env("HALFKEY_KEYRING", broker.path("keyring.json")))
    };
    keyring(&format!("create --broker {}", broker.node.login_url())).succeeds();
    let id = text(&keyring(&format!("enrol --site {} --user ada", site.id)).json()["account_id"]);
    let database = broker.database();
    let handle = database.column::<Vec<u8>>("SELECT handle FROM accounts").remove(0);
    let impostor = User { handle: <[u8; 32]>::try_from(handle).unwrap().into(), ..site.stranger() };
    let forget_devices = || database.execute("UPDATE accounts SET credential = credential + 1");

    shut_out(&site, &impostor);
    assert_eq!(keyring("login").json()["account_id"], id);

    forget_devices();
    // Any change through the API drops the cached account.
    site.set_account(&id, json!({"status": "active"}));
    broker.travel(MINUTE);
    shut_out(&site, &impostor);
    keyring("login").fails("throttled");
    keyring(&format!("login --grant {}", text(&site.grant(&id)["device"]))).succeeds();
    keyring("login").succeeds();

    forget_devices();
    site.set_account(&id, json!({"status": "active"}));
    broker.travel(2 * MINUTE);
    assert_eq!(site.post("/logins", site.attempt(&impostor).body).refused(403, "work_required")["work_bits"], 11);
    keyring("login").succeeds();
    site.post("/logins", site.attempt(&impostor).body).refused(401, "login_failed");
}

on_stacks!(expired_rows_are_purged_and_live_ones_kept: software, postgres);
fn expired_rows_are_purged_and_live_ones_kept(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = broker.site();
    let mut user = site.user();
    let device = site.login(&mut user).device();
    site.login_with(&mut user, device).ok(200);
    site.set_policy(json!({"session_lifetime_seconds": 2 * DAY}));
    let lasting = site.login(&mut user).session();
    site.login_with(&mut site.stranger(), json!({"client_address": "192.0.2.7"})).refused(401, "login_failed");
    let database = broker.database();
    let rows = || ["sessions", "spent", "counters"].map(|table| database.count(table));
    assert_eq!(rows(), [4, 5, 3]);

    broker.travel(DAY + HOUR);
    eventually("only the long session and the device's trust are left", || rows() == [1, 0, 1]);
    assert!(site.accepts(&lasting));
}

on_stacks!(a_grant_is_checked_without_being_spent: software, postgres);
fn a_grant_is_checked_without_being_spent(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let (site, other) = (broker.site(), broker.site());
    site.allow_passwords(json!({}));
    let id = site.password_account("ada");
    let is_usable = |site: &Site, grant: &Value| {
        broker.public.post(&site.path("/device-grant-checks"), json!({"grant": grant["device"]})).ok(200)["usable"]
            == true
    };
    let (grant, late) = (site.grant(&id), site.grant(&id));
    assert!(is_usable(&site, &grant) && is_usable(&site, &grant) && !is_usable(&other, &grant));
    for made_up in alterations(&text(&grant["device"])).into_iter().step_by(7).chain(["".into(), "é".repeat(9000)]) {
        assert!(!is_usable(&site, &json!({"device": made_up})), "{made_up}");
    }
    let device = site.password_login("ada", PASSWORD, grant.clone()).device();
    assert!(!is_usable(&site, &grant) && !is_usable(&site, &device) && is_usable(&site, &late));
    broker.travel(15 * MINUTE + 1);
    assert!(!is_usable(&site, &late));

    let outdated = site.grant(&id);
    site.post(&format!("/accounts/{id}/password-resets"), json!({"password": "a long way from common"})).ok(200);
    assert!(!is_usable(&site, &outdated));
}
