//! Joining the console, signing in to it, and its sessions.

use crate::harness::*;

fn recover(broker: &Broker, arguments: &[&str]) -> Value {
    run(broker.command("recover").arg("--json").args(arguments)).json()
}

on_stacks!(the_first_operator_joins_once_and_each_code_works_once: softhsm, postgres);
fn the_first_operator_joins_once_and_each_code_works_once(stack: Stack) {
    let broker = Broker::start(stack);
    let (mut browser, link) = (Browser::new(&broker), json!({"invitation": invitation_in(&broker.invitation_url)}));
    let preview = browser.post("/invitation-previews", link.clone()).ok(200);
    assert_eq!((&preview["username"], &preview["role"]), (&json!("operator"), &json!("operator")));
    assert_eq!(browser.post("/invitation-previews", link.clone()).ok(200), preview);
    let senders = Browser::new(&broker).post("/invitation-previews", link.clone()).ok(200);
    assert_ne!(senders["totp_secret"], preview["totp_secret"]);
    let code = totp_code(&broker, &text(&preview["totp_uri"]), 0);
    browser.post("/joins", with(link.clone(), json!({"password": "password123", "code": code}))).invalid("password");
    browser.post("/joins", with(link.clone(), json!({"password": MEMBER_PASSWORD, "code": "12"}))).invalid("code");

    let mut operator = Member::join(&broker, &broker.invitation_url);
    browser.post("/invitation-previews", link).refused(403, "forbidden");
    assert_eq!(operator.api().get("/v1/me").ok(200)["role"], "operator");
    operator.api().post("/v1/tenants", json!({"name": "First"})).ok(201);

    let code = totp_code(&broker, &operator.totp_uri, 30);
    let by_app = json!({"username": " Operator ", "password": MEMBER_PASSWORD, "code": code});
    let by_recovery_code = with(operator.credentials(), json!({"code": operator.recovery_codes[0].to_uppercase()}));
    for credentials in [by_app, by_recovery_code] {
        // A known device and a stranger have a turn each, so only the member's row keeps them apart.
        let browsers = [operator.browser.clone(), Browser::new(&broker)];
        let mut statuses = at_once(2, |n| browsers[n].clone().attempt("/sessions", credentials.clone()).status);
        statuses.sort_unstable();
        assert_eq!(statuses, [201, 401]);
    }
    assert_eq!(operator.api().get("/v1/me").ok(200)["recovery_codes_left"], 9);

    let written = (broker.database().dump().concat() + &broker.node.log()).to_lowercase();
    let totp_secret = hex::encode(totp_rs::Totp::from_url(&operator.totp_uri).unwrap().secret().as_bytes());
    let secrets = [MEMBER_PASSWORD.to_owned(), totp_secret, invitation_in(&broker.invitation_url)].into_iter();
    for secret in secrets.chain(operator.recovery_codes).chain(operator.browser.cookies.into_values()) {
        assert!(!written.contains(&secret.to_lowercase()) && !written.contains(&hex::encode(&secret)), "{secret}");
    }
}

#[test]
fn the_guard_treats_every_wrong_sign_in_alike_and_spares_a_known_device() {
    let broker = Broker::start(Stack::Software);
    let tenant = broker.tenant();
    let mut alice = Member::of(&broker, &tenant, "alice", "owner");
    let (right, mut stranger) = (alice.credentials(), Browser::new(&broker));
    let wrong = [json!({"password": "not the password"}), json!({"code": "000000"}), json!({"code": ""}), json!({})];
    let mut answers = |username: &str| -> Vec<Value> {
        let named = with(right.clone(), json!({"username": username}));
        wrong.iter().map(|wrong| stranger.attempt("/sessions", with(named.clone(), wrong.clone())).body).collect()
    };
    let known = answers(&alice.username);
    assert_eq!(known, answers("nobody/0123456789"));
    assert!(known[0]["code"] == "login_failed" && known[0] == known[1] && known[1] == known[2], "{known:?}");
    assert_eq!((&known[3]["code"], &known[3]["work_bits"]), (&json!("work_required"), &json!(16)));
    let escalations = tenant.admin.items("/v1/audit-entries?action=guard");
    assert_eq!((escalations.len(), &escalations[0]["subject_id"]), (1, &json!(alice.id)));

    alice.sign_in();
    let challenge = text(&stranger.post("/challenges", json!({})).ok(201)["challenge"]);
    let work = halfkey::protocol::work::solve(&challenge.parse().unwrap(), 16).unwrap().to_string();
    let worked = with(right, json!({"challenge": challenge, "work": work}));
    stranger.post("/sessions", worked.clone()).ok(201);
    stranger.post("/sessions", worked).refused(400, "challenge_invalid");
    let sites_challenge = json!({"challenge": tenant.site().challenge()});
    stranger.post("/sessions", with(alice.credentials(), sites_challenge)).refused(400, "challenge_invalid");
}

#[test]
fn a_cookie_is_worth_nothing_outside_the_consoles_page() {
    let mut broker = Broker::start(Stack::Software);
    let mut operator = Member::join(&broker, &broker.invitation_url);
    let (api, tenant) = (operator.api(), json!({"name": "Forged"}));
    let cookie_alone =
        Api::new("admin", &broker.admin.url, &broker.ca, None).header("cookie", &operator.browser.cookie_header());
    for forged in [
        cookie_alone.clone(),
        api.header("origin", &broker.public.url),
        api.header("origin", "null"),
        api.header("sec-fetch-site", "same-site"),
    ] {
        forged.post("/v1/tenants", tenant.clone()).refused(403, "forbidden");
        forged.post("/v1/console/sessions", json!({})).refused(403, "forbidden");
    }
    cookie_alone.header("halfkey-console", "another browser's key").get("/v1/me").refused(401, "unauthenticated");
    let preflight = cookie_alone.header("origin", &broker.public.url).send("OPTIONS", "/v1/tenants", None);
    assert_eq!(preflight.header("access-control-allow-origin"), None);
    assert!(api.header("origin", &broker.admin.url).items("/v1/tenants").is_empty());
    broker.admin.header("halfkey-console", "a token is nobody").delete("/v1/console/session").refused(403, "forbidden");
    api.delete("/v1/console/session").ok(204);
    api.get("/v1/me").refused(401, "unauthenticated");

    for is_https in [false, true] {
        if is_https {
            broker.set_env("HALFKEY_URLS__ADMIN", "https://console.example");
            broker.restart();
        }
        let reply = Browser::new(&broker).attempt("/sessions", operator.credentials());
        let cookies: Vec<_> = reply.headers.get_all("set-cookie").iter().map(|line| line.to_str().unwrap()).collect();
        assert_eq!(cookies.len(), 2, "{reply:?}");
        for cookie in cookies {
            assert!(cookie.contains("; HttpOnly; SameSite=Strict"), "{cookie}");
            assert_eq!([cookie.contains("; Secure"), cookie.starts_with("__Host-")], [is_https; 2], "{cookie}");
        }
    }
}

#[test]
fn a_session_goes_stale_then_idle_and_ends_however_busy() {
    let broker = Broker::builder(Stack::Software).with_clock().env("HALFKEY_CONSOLE__SESSION_HOURS", "1").start();
    let site = broker.site();
    let mut owner = Member::of(&broker, &site.tenant, "alice", "owner");
    let (api, tokens) = (owner.api(), format!("/v1/tenants/{}/tokens", site.tenant.id));
    broker.travel(6 * MINUTE);
    api.get(&site.path("")).ok(200);
    for (path, body) in [
        (site.path("/rotations").as_str(), json!({})),
        (&tokens, json!({"name": "ci"})),
        ("/v1/console/recovery-codes", json!({})),
        ("/v1/console/password-changes", json!({"new_password": "quite another long phrase"})),
    ] {
        api.post(path, body).refused(403, "reauthentication_required");
    }
    let again = json!({"password": MEMBER_PASSWORD, "code": totp_code(&broker, &owner.totp_uri, 0)});
    let wrong = with(again.clone(), json!({"password": "not the password"}));
    owner.browser.attempt("/reauthentications", wrong).refused(401, "login_failed");
    api.post(&site.path("/rotations"), json!({})).refused(403, "reauthentication_required");
    owner.browser.attempt("/reauthentications", again).ok(204);
    api.post(&site.path("/rotations"), json!({})).ok(201);

    for status in [200, 200, 401] {
        broker.travel(20 * MINUTE);
        api.get("/v1/me").ok(status);
    }
    owner.sign_in();
    broker.travel(31 * MINUTE);
    owner.api().get("/v1/me").refused(401, "unauthenticated");

    let link = broker.admin.post("/v1/operator-invitations", json!({"name": "late"})).ok(201);
    broker.travel(7 * DAY + 1);
    let late = json!({"invitation": invitation_in(&link["url"])});
    owner.browser.post("/invitation-previews", late).refused(403, "forbidden");
    let rows = || broker.database().count("console_sessions") + broker.database().count("member_invitations");
    eventually("the expired rows are purged", || rows() == 0);
}

#[test]
fn a_member_replaces_their_password_and_recovery_codes() {
    let broker = Broker::start(Stack::Software);
    let mut viewer = Member::of(&broker, &broker.tenant(), "vera", "viewer");
    let mut elsewhere = Browser::new(&broker);
    elsewhere.attempt("/sessions", viewer.credentials()).ok(201);
    viewer.browser.post("/password-changes", json!({"new_password": "qwertyuiop"})).invalid("new_password");
    viewer.browser.post("/password-changes", json!({"new_password": "quite another long phrase"})).ok(204);
    elsewhere.api().get("/v1/me").refused(401, "unauthenticated");
    elsewhere.attempt("/sessions", viewer.credentials()).refused(401, "login_failed");

    let codes = viewer.browser.post("/recovery-codes", json!({})).ok(201)["recovery_codes"].clone();
    let old_code = with(viewer.credentials(), json!({"password": "quite another long phrase"}));
    elsewhere.attempt("/sessions", old_code.clone()).refused(401, "login_failed");
    elsewhere.attempt("/sessions", with(old_code, json!({"code": codes[9]}))).ok(201);
}

#[test]
fn the_command_line_recovers_a_locked_out_operator() {
    let broker = Broker::start(Stack::Software);
    let mut lost = Member::join(&broker, &broker.invitation_url);
    let mut browser = Browser::new(&broker);
    for _ in 0..3 {
        let wrong = with(lost.credentials(), json!({"password": "forgotten"}));
        browser.attempt("/sessions", wrong).refused(401, "login_failed");
    }
    let mut found = Member::join(&broker, &recover(&broker, &[])["invitation_url"]);
    assert_eq!(found.id, lost.id);
    lost.api().get("/v1/me").refused(401, "unauthenticated");
    browser.attempt("/sessions", lost.credentials()).refused(401, "login_failed");
    browser.attempt("/sessions", found.credentials()).ok(201);

    let second = Member::join(&broker, &recover(&broker, &["--name", "Zoë"])["invitation_url"]);
    assert_eq!(second.username, "zoë");
    let token = text(&recover(&broker, &["--token"])["operator_token"]);
    assert_eq!(broker.admin.bearer(&token).items("/v1/audit-entries?actor=recover").len(), 3);
    run(broker.command("recover").args(["--name", "a/b"])).fails("slash");
    broker.admin.delete(&format!("/v1/operators/{}", second.id)).ok(204);
    broker.admin.delete(&format!("/v1/operators/{}", found.id)).refused(409, "conflict");
}

/// As a Japanese input method types it.
fn full_width(code: &str) -> String {
    code.chars().map(|c| if c == '-' { 'ー' } else { char::from_u32(c as u32 + 0xfee0).unwrap() }).collect()
}

#[test]
fn a_code_is_read_in_any_width_and_with_what_pasting_adds() {
    let broker = Broker::start(Stack::Software);
    let (mut browser, link) = (Browser::new(&broker), json!({"invitation": invitation_in(&broker.invitation_url)}));
    let uri = text(&browser.post("/invitation-previews", link.clone()).ok(200)["totp_uri"]);
    let chosen = json!({"password": MEMBER_PASSWORD, "code": full_width(&totp_code(&broker, &uri, 0))});
    let codes = browser.post("/joins", with(link, chosen)).ok(201)["recovery_codes"].clone();
    let pasted = format!("\u{202a}{}\u{200b}\u{202c}", text(&codes[1]));
    for code in [full_width(&totp_code(&broker, &uri, 30)), full_width(&text(&codes[0])), pasted] {
        let credentials = json!({"username": "operator", "password": MEMBER_PASSWORD, "code": code});
        browser.attempt("/sessions", credentials.clone()).ok(201);
        browser.attempt("/sessions", credentials).refused(401, "login_failed");
    }
}

#[test]
fn invisible_characters_in_a_name_neither_hide_a_member_nor_dodge_the_guard() {
    let broker = Broker::start(Stack::Software);
    let tenant = broker.tenant();
    let mut alice = Member::of(&broker, &tenant, "\u{feff}Alice \u{200b}", "owner");
    assert!(alice.username.starts_with("alice/"), "{:?}", alice.username);
    let pasted = json!({"username": format!("\u{200e}{}\u{200b}", alice.username)});
    Browser::new(&broker).attempt("/sessions", with(alice.credentials(), pasted)).ok(201);
    let invite = |name| {
        broker
            .admin
            .post(&format!("/v1/tenants/{}/member-invitations", tenant.id), json!({"name": name, "role": "viewer"}))
    };
    invite("ali\u{ad}ce").refused(409, "already_enrolled");
    invite("\u{200b}").invalid("name");

    for name in [&alice.username, "nobody/0123456789"] {
        let guess = |n| {
            let guess = json!({"username": "\u{200b}".repeat(n) + name, "password": "not the password", "code": ""});
            Browser::new(&broker).attempt("/sessions", guess).code().to_owned()
        };
        assert_eq!([0, 1, 2, 3].map(guess), ["login_failed", "login_failed", "login_failed", "work_required"]);
    }
}

on_stacks!(a_name_that_was_stored_with_invisible_characters_still_signs_in: software, postgres);
fn a_name_that_was_stored_with_invisible_characters_still_signs_in(stack: Stack) {
    let broker = Broker::start(stack);
    let tenant = broker.tenant();
    let operator = Member::join(&broker, &broker.invitation_url);
    let [ada, ben, twin] = ["ada", "ben", "twin"].map(|name| Member::of(&broker, &tenant, name, "viewer"));
    let of_tenant = |name: &str| ada.username.replacen("ada", name, 1);
    let (typed, hidden) = (of_tenant("ada"), of_tenant("ada \u{200b}"));
    let (plain, marked) = (of_tenant("ben"), of_tenant("ben\u{200e}"));
    for (member, stored) in [(&operator, "oper\u{ad}ator"), (&ada, &hidden), (&twin, &marked)] {
        let rename = format!("UPDATE members SET username = '{stored}' WHERE username = '{}'", member.username);
        broker.database().execute(&rename);
    }
    let mut members = [operator, ada, ben, twin];
    for (index, name) in [(0, "operator"), (1, &typed), (1, &hidden), (2, &plain), (3, &marked)] {
        let credentials = with(members[index].credentials(), json!({"username": name}));
        assert_eq!(Browser::new(&broker).attempt("/sessions", credentials).ok(201)["id"], members[index].id);
    }
    let again = broker
        .admin
        .post(&format!("/v1/tenants/{}/member-invitations", tenant.id), json!({"name": "ada", "role": "viewer"}));
    again.refused(409, "already_enrolled");
    let recovered = Member::join(&broker, &recover(&broker, &["--name", "operator"])["invitation_url"]);
    assert_eq!((&recovered.id, recovered.username.as_str()), (&members[0].id, "oper\u{ad}ator"));
}
