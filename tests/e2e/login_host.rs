//! The login listener's host, which passkeys are bound to.

use crate::harness::*;
use crate::vault::{Vault, start};

fn move_to(broker: &mut Broker, login: &str) {
    broker.set_env("HALFKEY_URLS__LOGIN", login);
    broker.restart();
}

fn doctor(broker: &Broker) -> Outcome {
    run(&mut broker.command("doctor"))
}

on_stacks!(a_changed_host_is_a_fault_until_it_is_put_back_or_accepted: software, postgres);
fn a_changed_host_is_a_fault_until_it_is_put_back_or_accepted(stack: Stack) {
    let mut broker = Broker::start(stack);
    broker.set_env("HALFKEY_URLS__LOGIN", "https://login.example");
    assert!(doctor(&broker).succeeds().contains("login.example, which `serve` will put on record"));
    broker.restart();
    move_to(&mut broker, "https://LOGIN.example:8443");
    assert!(doctor(&broker).succeeds().contains("login.example, as on record"));
    assert!(!broker.node.log().contains("urls.login"));

    let warning = "the host of urls.login was login.example, and is now id.example";
    move_to(&mut broker, "https://id.example");
    assert!(broker.node.log().contains(warning), "{}", broker.node.log());
    doctor(&broker).fails(warning);
    run(broker.command("doctor").env("HALFKEY_URLS__LOGIN", "https://login.example")).succeeds();

    run(broker.command("doctor").arg("--accept-login-host")).succeeds();
    doctor(&broker).succeeds();
    run(broker.command("doctor").env("HALFKEY_URLS__LOGIN", "https://login.example")).fails("was id.example");
    let mut entries = broker.admin.items("/v1/audit-entries");
    entries.retain(|entry| entry["action"] == "installation.change_login_host");
    let details: Vec<_> = entries.iter().map(|entry| &entry["detail"]).collect();
    assert_eq!(details, [&json!({"from": "login.example", "to": "id.example"})]);
}

#[test]
fn a_trial_on_loopback_may_move_until_a_passkey_has_a_vault() {
    let broker = start(Stack::Software, &[]);
    let moved = || run(broker.command("doctor").env("HALFKEY_URLS__LOGIN", "https://login.example"));
    Vault::new(&broker, 1).create("code").ok(201);
    moved().succeeds();
    Vault::new(&broker, 2).create_with(&[1], "keyring").ok(201);
    moved().fails("was localhost");
}

#[test]
fn a_new_origin_on_or_under_the_host_is_refused_and_an_old_one_is_warned_of() {
    let mut broker = Broker::start(Stack::Software);
    let (site, other) = (broker.site(), broker.site());
    let set = |site: &Site, origins: &[&str]| site.admin.patch(&site.path(""), json!({"origins": origins}));
    let old = "https://app.login.example";
    set(&site, &[old, "http://localhost:3000", "http://shop.localhost"]).ok(200);
    assert_eq!(broker.admin.get("/v1/urls").ok(200).get("passkey_host"), None);
    assert!(!doctor(&broker).succeeds().contains("on or under"));
    move_to(&mut broker, "https://192.0.2.1");
    set(&other, &["https://192.0.2.1:8443"]).ok(200);

    move_to(&mut broker, "https://login.example:8443");
    assert_eq!(broker.admin.get("/v1/urls").ok(200)["passkey_host"], "login.example");
    let sites = format!("/v1/tenants/{}/sites", site.tenant.id);
    for origin in [
        "https://login.example",
        "https://a.b.LOGIN.example:9",
        "https://app.login.example:444",
        "https://login.example.",
    ] {
        site.admin.post(&sites, json!({"name": "Shop", "origins": [origin]})).invalid("passkeys");
        set(&site, &[old, origin]).invalid("passkeys");
    }
    set(&other, &[old]).invalid("passkeys");
    set(&site, &[old, "https://nologin.example", "https://login.example.org", "https://example"]).ok(200);

    broker.set_env("HALFKEY_URLS__ADMIN", "https://login.example:8401");
    let said = run(broker.command("doctor").arg("--accept-login-host")).succeeds();
    let warnings: Vec<_> = said.lines().filter(|line| line.starts_with("warning login host")).collect();
    assert_eq!(warnings.len(), 2, "{said}");
    assert!(warnings[0].contains("the console, https://login.example:8401,"), "{said}");
    assert!(warnings[1].contains(&format!("site {} has the origin {old},", site.id)), "{said}");
    set(&site, &[ORIGIN]).ok(200);
    set(&site, &[old]).invalid("passkeys");
}
