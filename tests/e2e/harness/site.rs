//! Tenants, their sites, and the certificates that sites call with.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use halfkey::protocol::DeliveryKey;
use serde_json::{Value, json};
use uuid::Uuid;

use super::{Api, Broker, Node, Reply, text, with};

/// The origin that every test site registers.
pub const ORIGIN: &str = "https://shop.example";

#[derive(Clone)]
pub struct Tenant {
    pub id: String,
    pub token: String,
    /// The admin listener, with this tenant's token.
    pub admin: Api,
    pub public: Api,
    sites_url: String,
    ca: String,
}

impl Tenant {
    pub fn create(broker: &Broker, fields: Value) -> Self {
        let request = with(json!({"name": format!("Tenant {}", Uuid::new_v4())}), fields);
        let id = text(&broker.admin.post("/v1/tenants", request).ok(201)["id"]);
        let made = broker.admin.post(&format!("/v1/tenants/{id}/tokens"), json!({"name": "tests"})).ok(201);
        let token = text(&made["token"]);
        let (admin, public) = (broker.admin.bearer(&token), broker.public.clone());
        Self { id, token, admin, public, sites_url: broker.node.sites_url(), ca: broker.ca.clone() }
    }

    /// A tenant that `node` already has.
    pub fn at(node: &Node, ca: &str, id: String, token: String) -> Self {
        let admin = Api::new("admin", &node.admin_url(), ca, None).bearer(&token);
        let public = Api::new("login", &node.login_url(), ca, None);
        Self { id, token, admin, public, sites_url: node.sites_url(), ca: ca.to_owned() }
    }

    /// A site with the default policy, and a certificate that outlives any test's time travel.
    pub fn site(&self) -> Site {
        let request = json!({"name": format!("Shop {}", Uuid::new_v4()), "origins": [ORIGIN]});
        let id = text(&self.admin.post(&format!("/v1/tenants/{}/sites", self.id), request).ok(201)["id"]);
        let identity = Identity::issue(&self.admin, &id, json!({"lifetime_days": 825}));
        self.existing_site(id, identity)
    }

    pub fn existing_site(&self, id: String, identity: Identity) -> Site {
        let descriptor = self.public.get(&format!("/v1/sites/{id}/descriptor")).ok(200);
        let jwk = &descriptor["delivery_key"];
        let number = |name: &str| URL_SAFE_NO_PAD.decode(text(&jwk[name])).unwrap();
        let algorithm = serde_json::from_value(jwk["alg"].clone()).unwrap();
        Site {
            api: self.client(Some(&identity)),
            admin: self.admin.clone(),
            prefix: "/v1".to_owned(),
            origin: ORIGIN.to_owned(),
            delivery_key: DeliveryKey::new(algorithm, &number("n"), &number("e")).unwrap(),
            tenant: self.clone(),
            id,
            identity,
            descriptor,
        }
    }

    #[track_caller]
    pub fn set_quotas(&self, broker: &Broker, limits: Value) -> Reply {
        broker.admin.json("PUT", &format!("/v1/tenants/{}/quotas", self.id), limits)
    }

    /// The sites listener, called with this certificate or with none.
    pub fn client(&self, identity: Option<&Identity>) -> Api {
        Api::new("sites", &self.sites_url, &self.ca, identity)
    }
}

/// A client certificate and its key, in PEM.
#[derive(Clone)]
pub struct Identity {
    pub id: String,
    pub certificate: String,
    pub key: String,
}

impl Identity {
    fn issue(admin: &Api, site: &str, fields: Value) -> Self {
        let key = rcgen::KeyPair::generate().unwrap();
        let csr = rcgen::CertificateParams::default().serialize_request(&key).unwrap().pem().unwrap();
        let made = admin.post(&format!("/v1/sites/{site}/certificates"), with(json!({"csr": csr}), fields)).ok(201);
        Self { id: text(&made["id"]), certificate: text(&made["certificate"]), key: key.serialize_pem() }
    }
}

/// A site, and one way in to it: its own API, or the [hosted](Self::hosted) routes.
#[derive(Clone)]
pub struct Site {
    pub id: String,
    pub tenant: Tenant,
    pub api: Api,
    /// The admin listener, with the tenant's token.
    pub admin: Api,
    /// What logins say that their origin is.
    pub origin: String,
    pub identity: Identity,
    pub descriptor: Value,
    pub delivery_key: DeliveryKey,
    prefix: String,
}

impl Site {
    /// The same site through the login listener.
    pub fn hosted(&self) -> Self {
        let (api, origin) = (self.tenant.public.clone(), text(&self.descriptor["login_origin"]));
        Self { api, origin, prefix: format!("/v1/sites/{}", self.id), ..self.clone() }
    }

    /// The same site through an authorization request's routes. `page` sends the request and the cookies.
    pub fn authorizing(&self, page: Api) -> Self {
        Self { api: page, prefix: self.path("/authorization"), ..self.hosted() }
    }

    /// The same site through the account page's routes.
    pub fn own_routes(&self) -> Self {
        Self { prefix: self.path("/account"), ..self.hosted() }
    }

    /// The same site through another node.
    pub fn on(&self, node: &Node) -> Self {
        let url = if self.prefix == "/v1" { node.sites_url() } else { node.login_url() };
        Self { api: self.api.at(&url), admin: self.admin.at(&node.admin_url()), ..self.clone() }
    }

    /// The same site, calling with another certificate.
    pub fn using(&self, identity: Identity) -> Self {
        Self { api: self.tenant.client(Some(&identity)), identity, ..self.clone() }
    }

    /// The same site, calling with a new certificate that was asked for with these fields.
    pub fn with_certificate(&self, fields: Value) -> Self {
        self.using(Identity::issue(&self.admin, &self.id, fields))
    }

    /// Posts to a route such as `/logins`, which the site API and the hosted routes both have.
    #[track_caller]
    pub fn post(&self, route: &str, body: Value) -> Reply {
        self.api.post(&format!("{}{route}", self.prefix), body)
    }

    /// The admin API's path for something of this site, such as `/keys`.
    pub fn path(&self, rest: &str) -> String {
        format!("/v1/sites/{}{rest}", self.id)
    }

    #[track_caller]
    pub fn set_policy(&self, changes: Value) -> Value {
        self.admin.patch(&self.path("/policy"), changes).ok(200)
    }

    /// A new invitation, as the extra field of an enrolment.
    #[track_caller]
    pub fn invitation(&self, request: Value) -> Value {
        json!({"invitation": self.post("/invitations", request).ok(201)["invitation"]})
    }

    /// Gives the new generation.
    #[track_caller]
    pub fn rotate(&self) -> u64 {
        self.admin.post(&self.path("/rotations"), json!({})).ok(201)["generation"].as_u64().unwrap()
    }

    /// Newest first.
    #[track_caller]
    pub fn generations(&self) -> Vec<u64> {
        self.admin.items(&self.path("/keys")).iter().map(|key| key["generation"].as_u64().unwrap()).collect()
    }

    #[track_caller]
    pub fn account(&self, id: &str) -> Value {
        self.admin.get(&self.path(&format!("/accounts/{id}"))).ok(200)
    }

    /// Changes an account through the site API.
    #[track_caller]
    pub fn set_account(&self, id: &str, changes: Value) -> Value {
        self.api.patch(&format!("/v1/accounts/{id}"), changes).ok(200)
    }

    #[track_caller]
    pub fn challenge(&self) -> String {
        text(&self.post("/challenges", json!({})).ok(201)["challenge"])
    }

    /// Posts a request that has a `challenge`, and again with work if the guard asks for some.
    #[track_caller]
    pub fn post_working(&self, route: &str, mut body: Value) -> Reply {
        loop {
            let reply = self.post(route, body.clone());
            if reply.code() != "work_required" {
                return reply;
            }
            let bits = u32::try_from(reply.body["work_bits"].as_u64().unwrap()).unwrap();
            let work = halfkey::protocol::work::solve(&text(&body["challenge"]).parse().unwrap(), bits).unwrap();
            assert_ne!(body["work"], work.to_string(), "good work was refused: {reply:?}");
            body["work"] = work.to_string().into();
        }
    }
}
