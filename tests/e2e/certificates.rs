//! Who the sites listener takes for a site, and who it says that it is.

use std::process::Command;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};

use crate::harness::*;

fn self_signed() -> Identity {
    let key = KeyPair::generate().unwrap();
    let certificate = CertificateParams::new(["shop.example".to_owned()]).unwrap().self_signed(&key).unwrap().pem();
    Identity { id: String::new(), certificate, key: key.serialize_pem() }
}

fn openssl(broker: &Broker, arguments: &str) -> String {
    run(Command::new("openssl").current_dir(broker.path("")).args(arguments.split(' '))).succeeds()
}

fn state(site: &Site, id: &str) -> String {
    text(&site.admin.items(&site.path("/certificates")).iter().find(|item| item["id"] == id).unwrap()["state"])
}

/// As a Windows editor saves PEM that someone pasted from a terminal.
fn pasted(pem: &str) -> String {
    format!("\u{feff}Bag Attributes\n    friendlyName: café\n{pem}\nsent from my laptop\n").replace('\n', "\r\n")
}

on_stacks!(only_a_live_certificate_is_a_site: software, softhsm, postgres);
fn only_a_live_certificate_is_a_site(stack: Stack) {
    let broker = Broker::builder(stack).with_clock().start();
    let site = broker.site();
    let user = site.user();
    let (expiring, revoked) = (site.with_certificate(json!({"lifetime_days": 1})), site.with_certificate(json!({})));
    assert_eq!([expiring.verdict(&user), revoked.verdict(&user)], ["current", "current"]);

    let open = |site: &Site| Connection::open(&broker.node, &broker.ca, &site.identity);
    let (mut until_expiry, mut until_revocation) = (open(&expiring), open(&revoked));
    for connection in [&mut until_expiry, &mut until_revocation] {
        assert_eq!([connection.call().unwrap(), connection.call().unwrap()], [201, 201]);
    }
    site.admin.delete(&site.path(&format!("/certificates/{}", revoked.identity.id))).ok(204);
    assert_eq!(until_revocation.call().unwrap(), 401);
    assert!(until_revocation.call().is_err(), "the connection stayed open");
    broker.travel(DAY + HOUR);
    assert_eq!(until_expiry.call().unwrap(), 401);
    assert_eq!(
        [&site, &expiring, &revoked].map(|with| state(&site, &with.identity.id)),
        ["active", "expired", "revoked"]
    );

    let (nobody, unknown) = (site.tenant.client(None).bearer(&broker.operator_token), site.using(self_signed()).api);
    for (method, template) in routes("sites") {
        let path = fill_path(&template, |_| user.id.clone());
        for api in [&nobody, &unknown, &expiring.api, &revoked.api] {
            api.send(&method, &path, None).refused(401, "unauthenticated");
        }
    }

    // A certificate is public: showing one without its key is nothing.
    let borrowed = Identity { key: self_signed().key, ..site.identity.clone() };
    assert!(Connection::open(&broker.node, &broker.ca, &borrowed).call().is_err());
    assert_eq!(site.verdict(&user), "current");
}

on_stacks!(the_ca_takes_only_the_key_from_a_request: software, softhsm);
fn the_ca_takes_only_the_key_from_a_request(stack: Stack) {
    let broker = Broker::start(stack);
    let site = broker.site();
    assert_eq!(text(&site.admin.get("/v1/ca").ok(200)["certificate"]).trim(), broker.ca.trim());
    for key in [
        "rsa:2048",
        "rsa:2048 -sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:max",
        "ec -pkeyopt ec_paramgen_curve:P-384",
        "ec -pkeyopt ec_paramgen_curve:P-521",
        "ed25519",
    ] {
        let greedy =
            "-subj /CN=greedy -addext basicConstraints=critical,CA:TRUE -addext subjectAltName=DNS:greedy.example";
        let csr = openssl(&broker, &format!("req -new -nodes -keyout site.key {greedy} -newkey {key}"));
        let made = site.admin.post(&site.path("/certificates"), json!({"csr": pasted(&csr)})).ok(201);
        std::fs::write(broker.path("site.pem"), text(&made["certificate"])).unwrap();
        openssl(&broker, "verify -x509_strict -purpose sslclient -CAfile ca.pem site.pem");
        let shown = openssl(&broker, "x509 -in site.pem -noout -text");
        assert!(!["greedy", "CA:TRUE", "Server Authentication"].iter().any(|word| shown.contains(word)), "{shown}");

        let key = std::fs::read_to_string(broker.path("site.key")).unwrap();
        site.using(Identity { id: text(&made["id"]), certificate: text(&made["certificate"]), key }).user();
    }
    let weak = openssl(&broker, "req -new -nodes -keyout site.key -subj /CN=weak -newkey rsa:1024");
    for csr in [&weak, &broker.ca, &site.identity.key, ""] {
        site.admin.post(&site.path("/certificates"), json!({"csr": csr})).invalid("csr");
    }
}

on_stacks!(a_pinned_certificate_counts_once_its_key_is_proved: software, postgres);
fn a_pinned_certificate_counts_once_its_key_is_proved(stack: Stack) {
    let broker = Broker::start(stack);
    let (site, squatter) = (broker.site(), broker.site());
    let (user, own) = (site.user(), self_signed());
    let pin = |site: &Site| {
        let request = json!({"certificate": pasted(&own.certificate)});
        text(&site.admin.post(&site.path("/pinned-certificates"), request).ok(201)["id"])
    };
    // Another tenant pins the certificate first, which must neither capture nor block its owner.
    let (squatted, pinned) = (pin(&squatter), pin(&site));
    let owner = site.using(own.clone());
    let activate = |caller: &Site, id: &str| caller.post(&format!("/certificates/{id}/activation"), json!({}));
    owner.post("/challenges", json!({})).refused(401, "unauthenticated");
    activate(&squatter, &squatted).refused(401, "unauthenticated");
    activate(&site, &pinned).refused(401, "unauthenticated");
    assert_eq!(state(&site, &pinned), "pending");

    activate(&owner, &pinned).ok(200);
    activate(&owner, &squatted).refused(409, "conflict");
    assert_eq!([state(&site, &pinned), state(&squatter, &squatted)], ["active", "pending"]);
    assert_eq!(owner.verdict(&user), "current");

    site.admin.delete(&site.path(&format!("/certificates/{pinned}"))).ok(204);
    activate(&owner, &pinned).refused(401, "unauthenticated");
    owner.post("/challenges", json!({})).refused(401, "unauthenticated");
}

fn authority(name: &str) -> CertificateParams {
    let mut params = CertificateParams::default();
    params.distinguished_name.push(DnType::CommonName, name);
    params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    params
}

#[test]
fn the_servers_certificate_reloads_in_the_forms_that_people_have() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    let mut already_open = Connection::open(&broker.node, &broker.ca, &site.identity);
    assert_eq!(already_open.call().unwrap(), 201);
    let serves =
        |root: &str| Connection::open(&broker.node, root, &site.identity).call().is_ok_and(|status| status == 201);

    let mut trusted = broker.ca.clone();
    for (label, generate) in [
        ("BEGIN RSA PRIVATE KEY", "genrsa -traditional 2048"),
        ("BEGIN EC PRIVATE KEY", "ecparam -genkey -name prime256v1"),
        ("BEGIN PRIVATE KEY", "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384"),
    ] {
        let key = openssl(&broker, generate);
        assert!(key.contains(label));
        std::fs::write(broker.path("new.key"), &key).unwrap();
        let pair = KeyPair::from_pem(&openssl(&broker, "pkey -in new.key")).unwrap();
        let root = CertifiedIssuer::self_signed(authority("Root"), KeyPair::generate().unwrap()).unwrap();
        let middle = CertifiedIssuer::signed_by(authority("Middle"), KeyPair::generate().unwrap(), &root).unwrap();
        let leaf = CertificateParams::new(["localhost".to_owned()]).unwrap().signed_by(&pair, &middle).unwrap();

        // Half a change leaves the old pair in use.
        let warnings = || broker.node.log().matches("does not match").count();
        let before = warnings();
        std::fs::write(broker.path("server.key"), pasted(&key)).unwrap();
        eventually("the broker reports the mismatch", || warnings() > before);
        assert!(serves(&trusted));

        std::fs::write(broker.path("server.pem"), pasted(&(leaf.pem() + &middle.pem()))).unwrap();
        trusted = root.pem();
        eventually("the new chain is served", || serves(&trusted));
        assert_eq!(already_open.call().unwrap(), 201);
    }
    assert!(!serves(&broker.ca));
}

#[test]
fn the_login_and_admin_listeners_serve_tls_when_given_a_certificate() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    site.set_policy(json!({"hosted_login": true}));
    let user = site.user();
    broker.node.stop();
    let [login, admin] = [broker.node.login_url(), broker.node.admin_url()].map(|url| url.replace("http:", "https:"));
    let mut serve = broker.command("serve");
    for (listener, url) in [("LOGIN", &login), ("ADMIN", &admin)] {
        serve.env(format!("HALFKEY_URLS__{listener}"), url);
        serve.env(format!("HALFKEY_TLS__{listener}__CERTIFICATE"), "server.pem");
        serve.env(format!("HALFKEY_TLS__{listener}__KEY"), "server.key");
    }
    let operator = broker.admin.at(&admin);
    eventually("the broker has its ports back", || {
        Node::start_behind(&mut serve, broker.node.port, &operator).map(|node| broker.node = node).is_some()
    });

    operator.get("/v1/me").ok(200);
    assert!(broker.admin.try_send("GET", "/healthz", None).is_err(), "plain HTTP is still served");
    let mut hosted = site.hosted();
    hosted.api = hosted.api.at(&login);
    assert_eq!(hosted.verdict(&user), "origin_not_allowed");
    hosted.origin = login;
    assert_eq!(hosted.verdict(&user), "current");
}
