//! Bad input is refused in clear words and changes nothing. The harness fails any 500 or panic.

use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use crate::harness::*;

const JSON: &str = "application/json";

/// Replaces each of `fields` in turn with values of the wrong type, spelling and length.
fn spoil_each(site: &Site, route: &str, sound: &Value, fields: &[&str]) {
    for &field in fields {
        let value = text(&sound[field]);
        let mut spoilt = vec![json!(null), json!(7), json!(true), json!([value]), json!({}), json!(""), json!("é\0")];
        spoilt.extend([json!(format!("{value} !")), json!(URL_SAFE_NO_PAD.encode([1; 300]))]);
        if !["origin", "challenge"].contains(&field) {
            let bytes = URL_SAFE_NO_PAD.decode(&value).unwrap();
            spoilt
                .extend([&bytes[1..], &[&bytes[..], &[0]].concat()].map(|bytes| json!(URL_SAFE_NO_PAD.encode(bytes))));
            spoilt.extend([json!(format!("{value}=")), json!(format!("+/{}", &value[2..]))]);
        }
        for value in spoilt {
            site.post(route, with(sound.clone(), json!({field: value}))).invalid(field);
        }
        let mut without = sound.clone();
        without.as_object_mut().unwrap().remove(field);
        site.post(route, without).invalid(field);
    }
    site.post(route, with(sound.clone(), json!({"surprise": 1}))).invalid("surprise");
}

#[test]
fn bad_logins_and_enrolments_name_the_field_and_change_nothing() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true}));
    let user = site.user();
    for site in [site.clone(), site.hosted()] {
        let before = broker.database().dump();
        let login = site.attempt(&user).body;
        spoil_each(&site, "/logins", &login, &["handle", "origin", "challenge", "nonce", "delivery", "proof"]);
        for (field, value) in
            [("work", json!("-1")), ("work", json!("18446744073709551616")), ("assertion", json!("yes"))]
        {
            site.post("/logins", with(login.clone(), json!({field: value}))).invalid(field);
        }
        let enrolment = json!({"handle": site.stranger().handle, "delivery": login["delivery"]});
        spoil_each(&site, "/enrolments", &enrolment, &["handle", "delivery"]);
        assert_eq!(broker.database().dump(), before);
        assert_eq!(site.post("/logins", login).verdict(), "current", "the challenge was left unspent");
    }
}

on_stacks!(a_delivery_that_does_not_decrypt_costs_nobody_a_key);
fn a_delivery_that_does_not_decrypt_costs_nobody_a_key(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let user = site.user();
    // Zero, bad padding, and a number above the modulus
    for byte in [0, 0x42, 0xff] {
        let delivery = json!({"delivery": URL_SAFE_NO_PAD.encode([byte; 256])});
        site.try_enrol(&mut site.stranger(), delivery.clone()).invalid("delivery");
        site.try_enrol(&mut user.clone(), with(delivery, json!({"account_id": user.id}))).invalid("delivery");
    }
    assert_eq!(broker.database().count("accounts"), 1);
    assert_eq!(site.verdict(&user), "current");
}

on_stacks!(bad_admin_input_names_the_field: software, postgres);
fn bad_admin_input_names_the_field(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    let (admin, user) = (&broker.admin, site.user());
    let account = site.path(&format!("/accounts/{}", user.id));
    let state = || ["/v1/tenants", &site.path(""), &site.path("/policy"), &account].map(|path| admin.get(path).ok(200));
    let before = state();
    let refuses = |path: &str, field: &str, values: Value| {
        for value in values.as_array().unwrap() {
            admin.patch(path, json!({field: value})).invalid(field);
        }
    };

    let policy = site.path("/policy");
    refuses(&policy, "max_keys", json!([1, 65, -1, 2.5, "12", 4_294_967_308_u64, 1e30]));
    refuses(&policy, "max_active_keys", json!([0, 13]));
    refuses(&policy, "rotation_interval_days", json!([0, 3651]));
    refuses(&policy, "session_lifetime_seconds", json!([0, 30 * DAY + 1]));
    refuses(&policy, "human_check_probability", json!([0, 1.01, "NaN"]));
    refuses(&policy, "hosted_login", json!(["true", 1]));
    refuses(&policy, "max_key", json!([12]));
    refuses(&site.path(""), "name", json!(["", " ", "a\0b", "two\nlines", "x".repeat(201)]));
    let origins =
        json!([["shop.example"], ["http://shop.example"], ["https://shop.example/in"], ["https://*.example"], ORIGIN]);
    refuses(&site.path(""), "origins", origins);
    refuses(&account, "status", json!(["terminated", "Active ", 0]));
    refuses(&account, "expires_at", json!(["tomorrow", "2030-02-30T00:00:00Z", "2030-01-01", 1_900_000_000]));
    admin.post("/v1/tenants", json!({"name": "Acme", "signing_algorithm": "none"})).invalid("signing_algorithm");
    admin.post(&site.path("/pinned-certificates"), json!({"certificate": site.identity.key})).invalid("certificate");
    assert_eq!(site.admin.get(&site.path("/accounts?limit=0")).body["detail"], "limit: must be 1 to 200, not 0");
    for query in ["limit=0", "limit=201", "limit=ten", "cursor=%00", "status=asleep"] {
        admin.get(&site.path(&format!("/accounts?{query}"))).invalid(query.split('=').next().unwrap());
    }
    for path in [site.path("/accounts?search=%00"), site.path("/accounts/%00"), "/v1/sites/%ff".to_owned()] {
        let reply = admin.get(&path);
        assert!(matches!(reply.status, 400 | 404) || reply.body["items"] == json!([]), "{reply:?}");
    }
    admin.get("/v1/nothing").refused(404, "not_found");
    assert_eq!(state(), before);
}

#[test]
fn every_route_refuses_malformed_and_oversized_bodies() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true, "open_signup": true, "password_login": true, "account_page": true}));
    let user = site.user();
    let public = broker.public.header("halfkey-account", &site.account_page(&user).token);
    let operator = Member::join(&broker, &broker.invitation_url).api();
    let records =
        || broker.database().dump().into_iter().filter(|row| !row.starts_with("console_")).collect::<Vec<_>>();
    let before = records();
    let ids =
        json!({"tenants": site.tenant.id, "sites": site.id, "accounts": user.id, "certificates": site.identity.id});
    let padded = |size: usize| format!("{{{}}}", " ".repeat(size - 2)).into_bytes();
    let deep = format!("{{\"name\":{}", "[".repeat(30_000));

    for (listener, api) in [("sites", &site.api), ("admin", &operator), ("login", &public)] {
        // A request for a challenge has always been allowed any body.
        for (method, template) in routes_taking_json(listener).into_iter().filter(|it| !it.1.ends_with("/challenges")) {
            let path = fill_path(&template, |kind| ids[kind].as_str().unwrap_or(&user.id).to_owned());
            for body in
                [&b"{"[..], b"[1]", b"null", b"{} {}", b"{\"name\":\"\xff\"}", b"{\"surprise\":1}", deep.as_bytes()]
            {
                api.send(&method, &path, Some((JSON, body.to_vec()))).refused(400, "invalid_request");
            }
            let limit = if ["/v1/vault/creations", "/v1/vault/writes"].contains(&path.as_str()) { 320 } else { 64 };
            api.send(&method, &path, Some((JSON, padded(limit * 1024 + 1)))).refused(413, "too_large");
        }
    }
    // A length that is announced and never sent, and a body that announces none
    let head = "POST /v1/logins HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";
    let chunks = format!("1000\r\n{}\r\n", " ".repeat(0x1000)).repeat(17);
    for rest in ["Content-Length: 1000000000\r\n\r\n".to_owned(), format!("Transfer-Encoding: chunked\r\n\r\n{chunks}")]
    {
        let mut connection = Connection::open(&broker.node, &broker.ca, &site.identity);
        assert_eq!(connection.exchange(format!("{head}{rest}").as_bytes()).unwrap(), 413);
    }
    assert_eq!(records(), before);
    broker.admin.send("PATCH", &site.path("/policy"), Some((JSON, padded(64 * 1024)))).ok(200);
}

#[test]
fn stalled_and_broken_handshakes_are_dropped_and_hold_nobody_up() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let openings: [&[u8]; 3] = [b"", b"\x16\x03\x01\x02\x00\x01", b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"];
    let open = |opening: &&[u8]| {
        let mut socket = connect(broker.node.port + 2);
        socket.write_all(opening).unwrap();
        socket
    };
    let stalled: Vec<_> = openings.iter().cycle().take(60).map(open).collect();
    // Sixty deadlines in a row would outlast this connection's patience.
    assert_eq!(Connection::open(&broker.node, &broker.ca, &site.identity).call().unwrap(), 201);
    for mut socket in stalled {
        let end = socket.read_to_end(&mut Vec::new()).map_err(|error| error.kind());
        assert!(matches!(end, Ok(_) | Err(std::io::ErrorKind::ConnectionReset)), "still open: {end:?}");
    }
    site.user();
}
