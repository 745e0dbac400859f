//! What people and sites hold while a broker is upgraded: tokens, cookies, invitations and a certificate.
//! They expire, so the broker that is given them has its clock set back to the moment of the freeze.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use halfkey::protocol::UserKey;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, UnixTime};
use serde_json::from_value;

use crate::harness::*;
use crate::oidc::parties::{Client, Visitor, refused};

const SESSION_DATA: &str = "basket=4711&größe=M";

fn now() -> i64 {
    UnixTime::now().as_secs().try_into().unwrap()
}

/// Has the broker issue one of each, and gives them as `known.json` keeps them.
pub fn issue(broker: &Broker, site: &Site) -> Value {
    let mut user = site.user();
    let (login, revoked) = (site.login(&mut user), site.login(&mut user).session());
    site.post("/sessions/revoke", json!({"token": revoked})).ok(204);
    let account = site.password_account("emil");
    let password_login = site.password_login("emil", PASSWORD, site.grant(&account));

    let (client, visitor) = (Client::of(site), Visitor::new(broker));
    let spent = visitor.tokens(&client, &user);
    let tokens = client.refresh(&spent).ok(200);

    let invited = site.user().id;
    let member_invitations = format!("/v1/tenants/{}/member-invitations", site.tenant.id);
    let member_invitation = broker.admin.post(&member_invitations, json!({"name": "fay", "role": "owner"})).ok(201);
    let member = Member::of(broker, &site.tenant, "gus", "owner");
    // Earlier builds have neither a site's text in a token nor a schedule for data keys.
    let session_with_data = routes("sites").iter().any(|(_, path)| path == "/v1/session-revocations").then(|| {
        site.set_policy(json!({"data_key_rotation_days": 3650}));
        site.login_with(&mut user, json!({"session_data": SESSION_DATA})).session()
    });
    let Identity { id, certificate, key } = &site.identity;
    json!({
        "session_with_data": session_with_data,
        "tenant_token": site.tenant.token,
        "certificate": {"id": id, "certificate": certificate, "key": key},
        "keyring": {
            "account": user.id, "handle": user.handle, "key": hex::encode(user.key.expose()),
            "session": login.ok(200)["session"], "device": login.device(), "revoked_session": revoked,
        },
        "password": {
            "account": account, "session": password_login.ok(200)["session"], "device": password_login.device(),
            "grant": site.grant(&account),
        },
        "oidc": {
            "client": client.id, "secret": client.secret, "cookies": visitor.cookies.take(),
            "access_token": tokens["access_token"], "refresh_token": tokens["refresh_token"],
            "spent": {"refresh_token": spent["refresh_token"]},
        },
        "invitations": {
            "account": invited, "back": site.invitation(json!({"account_id": invited})),
            "new": site.invitation(json!({})), "member": invitation_in(&member_invitation["url"]),
        },
        "console": {
            "member": member.id, "username": member.username, "recovery_code": member.recovery_codes[0],
            "headers": member.api().headers, "port": broker.node.port + 1,
        },
        "frozen_at": now(),
    })
}

/// Serves `home` a minute after it was frozen, and uses all that [`issue`] gave.
pub fn use_all(home: &Path, database: &[(&str, String)], known: &Value) {
    let live = &known["live"];
    let then = live["frozen_at"].as_i64().unwrap() + MINUTE;
    let offset = then - now();
    let clock = [
        ("LD_PRELOAD", library("faketime/libfaketimeMT.so.1", "libfaketime").display().to_string()),
        ("FAKETIME", format!("{offset:+}")),
        ("DONT_FAKE_MONOTONIC", "1".into()),
        ("NO_FAKE_STAT", "1".into()),
    ];
    let smtp = live.get("people").map(|_| Smtp::start());
    let mail: Vec<_> = smtp.iter().flat_map(Smtp::settings).collect();
    let outbound = [("HALFKEY_OUTBOUND__ALLOW", "[\"127.0.0.1\"]".to_owned())];
    let mut node = super::serve(home, &[database, &clock, &mail, &outbound].concat());

    let ca = std::fs::read_to_string(home.join("ca.pem")).unwrap();
    let tenant = Tenant::at(&node, &ca, text(&known["tenant"]), text(&live["tenant_token"]));
    let [id, certificate, key] = ["id", "certificate", "key"].map(|name| text(&live["certificate"][name]));
    let mut site = tenant.existing_site(text(&known["site"]), Identity { id, certificate, key });
    site.api = site.api.with_tls(tls_as_of(then, &ca, &site.identity));
    assert_eq!(site.admin.items(&site.path("/certificates"))[0]["id"], site.identity.id);

    if let Some(token) = live["session_with_data"].as_str() {
        assert_eq!(site.post("/sessions/verify", json!({"token": token})).ok(200)["data"], SESSION_DATA);
        assert_eq!(site.admin.get(&site.path("/policy")).ok(200)["data_key_rotation_days"], 3650);
    }
    use_sessions(&site, live);
    use_oidc(&site, &live["oidc"], &live["keyring"]["account"]);
    use_invitations(&site, &live["invitations"]);
    if let Some(smtp) = &smtp {
        super::people::use_all(&site, smtp, &live["people"]);
    }
    if let Some(known) = live.get("applications") {
        super::applications::use_all(&site, known);
    }
    use_devices(&site, live);
    use_console(&node, live, offset);
    node.stop();
}

/// The settings of a client for which the listener's certificate has not expired yet.
fn tls_as_of(then: i64, ca: &str, identity: &Identity) -> rustls::ClientConfig {
    #[derive(Debug)]
    struct Stopped(UnixTime);
    impl rustls::time_provider::TimeProvider for Stopped {
        fn current_time(&self) -> Option<UnixTime> {
            Some(self.0)
        }
    }
    let clock = Stopped(UnixTime::since_unix_epoch(Duration::from_secs(then.unsigned_abs())));
    let read = |pem: &str| CertificateDer::from_pem_slice(pem.as_bytes()).unwrap();
    let mut roots = rustls::RootCertStore::empty();
    roots.add(read(ca)).unwrap();
    let key = PrivateKeyDer::from_pem_slice(identity.key.as_bytes()).unwrap();
    rustls::ClientConfig::builder_with_details(Arc::new(rustls::crypto::aws_lc_rs::default_provider()), Arc::new(clock))
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_root_certificates(roots)
        .with_client_auth_cert(vec![read(&identity.certificate)], key)
        .unwrap()
}

fn use_sessions(site: &Site, live: &Value) {
    for holder in [&live["keyring"], &live["password"]] {
        let verified = site.post("/sessions/verify", json!({"token": holder["session"]["token"]})).ok(200);
        assert_eq!(verified, json!({"account_id": holder["account"], "expires_at": holder["session"]["expires_at"]}));
    }
    assert!(!site.accepts(&text(&live["keyring"]["revoked_session"])));
    let token = text(&live["password"]["session"]["token"]);
    site.post("/sessions/revoke", json!({"token": token})).ok(204);
    assert!(!site.accepts(&token));
}

fn use_oidc(site: &Site, oidc: &Value, account: &Value) {
    let api = site.tenant.public.clone();
    let visitor = Visitor { api: api.clone(), cookies: from_value(oidc["cookies"].clone()).unwrap() };
    let issuer = format!("{}/t/{}", api.url, site.tenant.id);
    let client =
        Client { id: text(&oidc["client"]), secret: Some(text(&oidc["secret"])), site: site.clone(), issuer, api };
    let released = json!({
        "require_pkce": true, "placeholder_email": false, "refresh_grace_seconds": 0, "access_token_format": "opaque",
        "audiences": [],
    });
    let shown = site.admin.get(&site.path(&format!("/clients/{}", client.id))).ok(200);
    assert_eq!(with(shown.clone(), released), shown);
    assert_eq!(&client.userinfo(oidc).ok(200)["sub"], account);
    let renewed = client.refresh(oidc).ok(200);
    assert_eq!(&client.userinfo(&renewed).ok(200)["sub"], account);

    let code = text(&visitor.straight_back(&client, json!({"prompt": "none"}))["code"]);
    assert_eq!(&client.userinfo(&client.redeem(&code).ok(200)).ok(200)["sub"], account);

    // A refresh token that was spent before the freeze is still known as spent: its reuse ends the grant.
    refused(&client.refresh(&oidc["spent"]), 400, "invalid_grant");
    client.assert_dead(&renewed);
}

fn use_invitations(site: &Site, invitations: &Value) {
    site.set_policy(json!({"open_signup": false}));
    let hosted = site.hosted();
    let [back, _] = ["back", "new"].map(|name| {
        let user = hosted.enrol(invitations[name].clone());
        assert_eq!(hosted.verdict(&user), "current");
        hosted.try_enrol(&mut site.stranger(), invitations[name].clone()).refused(403, "forbidden");
        user
    });
    assert_eq!(back.id, invitations["account"]);
}

/// The broker ignores a device token that it cannot read. So each must get in where the same login without it does not.
fn use_devices(site: &Site, live: &Value) {
    let (keyring, password) = (&live["keyring"], &live["password"]);
    for device in [&password["device"], &password["grant"]] {
        site.password_login("emil", PASSWORD, json!({})).refused(403, "human_check_required");
        assert_eq!(site.password_login("emil", PASSWORD, device.clone()).ok(200)["account_id"], password["account"]);
    }

    let key = UserKey::try_from(hex::decode(text(&keyring["key"])).unwrap().as_slice()).unwrap();
    let mut user = User { id: text(&keyring["account"]), handle: text(&keyring["handle"]).parse().unwrap(), key };
    site.set_policy(json!({"work_after_failures": 1000, "wait_after_failures": 1}));
    assert_eq!([site.verdict(&user.impostor()), site.verdict(&user)], ["login_failed", "throttled"]);
    assert_eq!(site.login_with(&mut user, keyring["device"].clone()).verdict(), "renewed");
}

fn use_console(node: &Node, live: &Value, offset: i64) {
    let (console, username) = (&live["console"], &live["console"]["username"]);
    let stranger = Api::new("admin", &node.admin_url(), "", None).header("halfkey-console", "another browser's key");
    // The name of each cookie ends with the listener's port.
    let (old_port, new_port) = (format!("_{}=", console["port"]), format!("_{}=", node.port + 1));
    let headers: Vec<(String, String)> = from_value(console["headers"].clone()).unwrap();
    let browser = headers
        .iter()
        .fold(stranger.clone(), |api, (name, value)| api.header(name, &value.replace(&old_port, &new_port)));
    assert_eq!(&browser.get("/v1/me").ok(200)["id"], &console["member"]);

    let link = json!({"invitation": live["invitations"]["member"]});
    let totp_uri = text(&stranger.post("/v1/console/invitation-previews", link.clone()).ok(200)["totp_uri"]);
    let code = totp_rs::Totp::from_url(totp_uri).unwrap().generate((now() + offset).unsigned_abs()).to_string();
    let joined = stranger.post("/v1/console/joins", with(link, json!({"password": MEMBER_PASSWORD, "code": code})));
    assert!(text(&joined.ok(201)["member"]["username"]).starts_with("fay"));

    let sign_in = |api: &Api, password: &str| {
        let challenge = api.post("/v1/console/challenges", json!({})).ok(201)["challenge"].clone();
        let code = &console["recovery_code"];
        api.post(
            "/v1/console/sessions",
            json!({"challenge": challenge, "username": username, "password": password, "code": code}),
        )
    };
    // Only the device cookie spares the browser the work that a stranger's failures bring on.
    for _ in 0..3 {
        sign_in(&stranger, "not the password").refused(401, "login_failed");
    }
    assert_eq!(sign_in(&stranger, MEMBER_PASSWORD).code(), "work_required");
    sign_in(&browser, MEMBER_PASSWORD).ok(201);
}
