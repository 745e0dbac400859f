//! `halfkey site-file`.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::harness::*;

fn site_file(broker: &Broker, site: &Site, more: &[&str]) -> Outcome {
    let mut command = halfkey();
    command.args(["site-file", "--site", &site.id, "--admin-url", &broker.node.admin_url()]).args(more);
    run(command.env("HALFKEY_TOKEN", &site.tenant.token).current_dir(broker.path("")))
}

fn read(broker: &Broker) -> Value {
    serde_json::from_slice(&fs::read(broker.path("halfkey-site.json")).unwrap()).unwrap()
}

/// A client that knows nothing but the file.
fn client(file: &Value) -> Api {
    let identity = Identity { id: String::new(), certificate: text(&file["certificate"]), key: text(&file["key"]) };
    Api::new("sites", &text(&file["sites_url"]), &text(&file["ca"]), Some(&identity))
}

#[test]
fn the_file_is_all_that_a_server_needs_and_takes_no_account_unless_asked() {
    let broker = Broker::start(Stack::Software);
    let site = broker.site();
    site_file(&broker, &site, &[]).succeeds();
    let first = read(&broker);
    assert_eq!(fs::metadata(broker.path("halfkey-site.json")).unwrap().permissions().mode() & 0o777, 0o600);
    let descriptor = client(&first).get("/v1/descriptor").ok(200);
    assert_eq!([&first["site_id"], &first["login_url"]], [&descriptor["site_id"], &descriptor["login_origin"]]);
    let take_over = json!({"account_id": site.user().id});
    client(&first).post("/v1/invitations", take_over.clone()).refused(403, "forbidden");

    site_file(&broker, &site, &["--may-reenrol", "--lifetime-days", "10"]).succeeds();
    client(&read(&broker)).post("/v1/invitations", take_over).ok(201);
    client(&first).get("/v1/descriptor").ok(200);
    assert_eq!(site.admin.items("/v1/expiring-certificates").len(), 1);
}

#[test]
fn a_failure_issues_nothing_and_leaves_the_file_as_it_was() {
    let broker = Broker::start(Stack::Software);
    let (site, other) = (broker.site(), broker.site());
    site_file(&broker, &site, &[]).succeeds();
    let before = (read(&broker), broker.database().count("certificates"));
    site_file(&broker, &other, &[]).fails("is not this site's file");
    site_file(&broker, &site, &["--to", "ca.pem"]).fails("is not this site's file");
    site_file(&broker, &site, &["--to", "nowhere/site.json"]).fails("cannot write nowhere/site.json");
    site_file(&broker, &site, &["--lifetime-days", "826"]).fails("lifetime_days: must be 1 to 825");
    let mut stranger = other;
    stranger.id = site.id.clone();
    site_file(&broker, &stranger, &[]).fails("check --site");
    assert_eq!((read(&broker), broker.database().count("certificates")), before);
}

#[test]
fn the_built_in_ca_is_left_out_where_the_site_api_has_another_certificate() {
    let mut broker = Broker::start(Stack::Software);
    let site = broker.site();
    let own = rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap();
    fs::write(broker.path("server.pem"), own.cert.pem()).unwrap();
    fs::write(broker.path("server.key"), own.signing_key.serialize_pem()).unwrap();
    broker.restart();
    site_file(&broker, &site, &[]).succeeds();
    let file = read(&broker);
    assert_eq!(file.get("ca"), None);
    client(&with(file, json!({"ca": own.cert.pem()}))).get("/v1/descriptor").ok(200);
}
