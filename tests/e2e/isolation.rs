//! Tenants and sites cannot reach each other. The routes come from the specifications, so a new
//! route is tested as soon as it exists.

use crate::harness::*;

/// Admin routes that name no tenant or site and are still for tenants, each showing its own part.
const FOR_ANY_TENANT: &[&str] = &[
    "GET /v1/me",
    "GET /v1/ca",
    "GET /v1/urls",
    "GET /v1/tenants",
    "GET /v1/audit-entries",
    "GET /v1/audit-export",
    "GET /v1/mail-server",
    "GET /v1/expiring-certificates",
];

/// Replies that change as time passes.
const BY_THE_CLOCK: [&str; 2] = ["/statistics", "/quotas"];

/// One of each thing that a path can name, by the segment that comes before its id.
pub struct Belongings {
    pub site: Site,
    user: User,
    ids: Value,
}

impl Belongings {
    pub fn new(broker: &Broker, site: Site) -> Self {
        let user = site.user();
        let first = |path: &str| broker.admin.items(path)[0]["id"].clone();
        let invite = |path: &str, role: Value| broker.admin.post(path, with(json!({"name": user.id}), role)).ok(201);
        let operator = Member::join(broker, &invite("/v1/operator-invitations", json!({}))["url"]);
        let invitations = format!("/v1/tenants/{}/member-invitations", site.tenant.id);
        let webhook = text(&broker.admin.post(&site.path("/webhooks"), webhook()).ok(201)["id"]);
        // This delivery has no contents, so sending it again calls nobody.
        let (database, delivery) = (broker.database(), uuid::Uuid::now_v7().to_string());
        let [id, tenant] = [&delivery, &site.tenant.id].map(|id| database.id(id));
        let hex = webhook.replace('-', "");
        let to = if broker.database_url.starts_with("sqlite") { format!("x'{hex}'") } else { format!("'\\x{hex}'") };
        database.execute(&format!(
            "INSERT INTO outbox (id, tenant_id, kind, share, recipient, attempts, created_at) \
             SELECT {id}, {tenant}, 'site.rotated', 'webhook', {to}, 1, MAX(created_at) FROM webhooks"
        ));
        let ids = json!({
            "webhooks": webhook,
            "deliveries": delivery,
            "members": Member::of(broker, &site.tenant, &site.id, "admin").id,
            "member-invitations": invite(&invitations, json!({"role": "viewer"}))["id"],
            "operators": operator.id,
            "operator-invitations": first("/v1/operator-invitations"),
            "clients": broker.admin.post(&site.path("/clients"), client()).ok(201)["id"],
            "invitations": site.post("/invitations", json!({})).ok(201)["id"],
            "tenants": site.tenant.id,
            "sites": site.id,
            "accounts": user.id,
            "certificates": site.identity.id,
            "sessions": first(&site.path(&format!("/accounts/{}/sessions", user.id))),
            "tokens": first(&format!("/v1/tenants/{}/tokens", site.tenant.id)),
            "operator-tokens": first("/v1/operator-tokens"),
        });
        Self { site, user, ids }
    }
}

/// No test here brings about its event.
fn webhook() -> Value {
    json!({"url": "https://shop.example/events", "events": ["account.near_termination"]})
}

fn client() -> Value {
    json!({"name": "Forum", "redirect_uris": ["https://shop.example/callback"]})
}

/// Fills the first `count` parameters with `own` things and the rest with `theirs`.
pub fn fill(template: &str, own: &Belongings, count: usize, theirs: &Belongings) -> String {
    let mut owners = std::iter::repeat_n(own, count);
    fill_path(template, |kind| {
        let id = owners.next().unwrap_or(theirs).ids[kind].as_str();
        id.unwrap_or_else(|| panic!("add {kind} to Belongings, for {template}")).to_owned()
    })
}

/// Sends a body that the route would accept from its owner, so that no 400 hides a missing check.
pub fn call(api: &Api, method: &str, template: &str, path: &str, site: &Site) -> Reply {
    let csr = || rcgen::CertificateParams::default().serialize_request(&rcgen::KeyPair::generate().unwrap());
    let body = match (method, template.rsplit('/').find(|segment| !segment.starts_with('{')).unwrap()) {
        ("GET" | "DELETE", _) => return api.send(method, path, None),
        (_, "tenants" | "tokens" | "operator-tokens" | "operator-invitations") => json!({"name": "Taken"}),
        (_, "member-invitations") => json!({"name": "Taken", "role": "owner"}),
        (_, "members") => json!({"role": "viewer"}),
        (_, "sites") => json!({"name": "Taken", "origins": [ORIGIN]}),
        ("POST", "certificates") => json!({"csr": csr().unwrap().pem().unwrap()}),
        (_, "certificates") => json!({"may_reenrol": false}),
        (_, "pinned-certificates") => json!({"certificate": site.identity.certificate}),
        (_, "clients") => client(),
        (_, "webhooks") => webhook(),
        (_, "colour") => json!({"colour": "#000000"}),
        (_, "logo") => return api.send(method, path, Some(("image/jpeg", crate::branding::picture(0)))),
        (_, "data-keys") => json!({"purpose": "ticket"}),
        (_, "policy") => json!({"open_signup": true}),
        (_, "accounts") => json!({"status": "disabled"}),
        (_, "human-check") => json!({"kind": "image"}),
        (_, "password-imports") => json!({"accounts": [{"username": "taken", "password_hash": "none"}]}),
        (_, "imports") => return api.send(method, path, Some(("text/csv", "username,password\ntaken,\n".into()))),
        (_, "test-mails" | "email-verifications") => json!({"email": "taken@example.com"}),
        (_, "email-confirmations") => json!({"code": "00000000"}),
        (_, "password-resets") => json!({"password": "a long way from common"}),
        _ => json!({}),
    };
    api.json(method, path, body)
}

on_stacks!(no_admin_route_serves_another_tenant: software, postgres);
fn no_admin_route_serves_another_tenant(stack: Stack) {
    let broker = Broker::start(stack);
    let (victim, intruder) = (Belongings::new(&broker, broker.site()), Belongings::new(&broker, broker.site()));
    // The console's own routes name nobody but their caller.
    let mut routes = routes("admin");
    routes.retain(|(_, path)| path.starts_with("/v1/") && !path.starts_with("/v1/console/"));
    assert!(routes.len() > 35);
    let everything = || -> Vec<Value> {
        let reads = routes
            .iter()
            .filter(|(method, path)| method == "GET" && !BY_THE_CLOCK.iter().any(|end| path.ends_with(end)));
        reads.map(|(_, template)| broker.admin.get(&fill(template, &victim, 0, &victim)).ok(200)).collect()
    };
    let before = everything();
    let nobody = Api::new("admin", &broker.admin.url, &broker.ca, None);

    for (method, template) in &routes {
        let send = |api: &Api, own| call(api, method, template, &fill(template, &intruder, own, &victim), &victim.site);
        send(&nobody, 0).refused(401, "unauthenticated");
        send(&nobody.bearer("guess"), 0).refused(401, "unauthenticated");

        let (route, reply) = (format!("{method} {template}"), send(&intruder.site.admin, 0));
        let is_owned = template.starts_with("/v1/sites/") || template.starts_with("/v1/tenants/");
        if FOR_ANY_TENANT.contains(&route.as_str()) {
            assert!(reply.status == 200 && !reply.text.contains(&victim.site.tenant.id), "{reply:?}");
        } else if is_owned {
            reply.refused(404, "not_found");
            // Nor by way of the intruder's own site or tenant.
            for own in 1..template.matches('{').count() {
                send(&intruder.site.admin, own).refused(404, "not_found");
            }
        } else {
            reply.refused(403, "forbidden");
        }
    }
    intruder.site.admin.delete(&format!("/v1/tenants/{}", intruder.site.tenant.id)).refused(403, "forbidden");
    let invite = json!({"account_id": victim.user.id});
    intruder.site.admin.post(&intruder.site.path("/invitations"), invite).refused(404, "not_found");
    assert_eq!(everything(), before);
    assert_eq!(victim.site.verdict(&victim.user), "current");
}

#[test]
fn no_site_route_serves_another_site_of_the_tenant() {
    let broker = Broker::start(Stack::Software);
    let tenant = broker.tenant();
    let (victim, intruder) = (Belongings::new(&broker, tenant.site()), Belongings::new(&broker, tenant.site()));
    intruder.site.set_policy(json!({"password_login": true}));
    let before = broker.database().dump();
    let routes: Vec<_> = routes("sites").into_iter().filter(|(_, path)| path.starts_with("/v1/accounts/")).collect();
    assert!(routes.len() > 5);
    for (method, template) in routes {
        for own in 0..template.matches('{').count() {
            let path = fill(&template, &intruder, own, &victim);
            call(&intruder.site.api, &method, &template, &path, &victim.site).refused(404, "not_found");
        }
    }
    assert_eq!(broker.database().dump(), before);
}
