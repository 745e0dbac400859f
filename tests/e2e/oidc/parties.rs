//! A client, and a browser with its cookies and its login page.

use std::cell::RefCell;
use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jsonwebtoken::jwk::JwkSet;
use jsonwebtoken::{DecodingKey, Validation};

use crate::harness::*;

pub const CALLBACK: &str = "https://shop.example/callback";
pub const GOODBYE: &str = "https://shop.example/goodbye?from=login";
/// The pair in RFC 7636, appendix B.
pub const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
pub const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

/// An object's strings, form-encoded. A null leaves its parameter out.
pub fn form(fields: &Value) -> String {
    let pairs = fields.as_object().unwrap().iter().filter_map(|(name, value)| Some((name, value.as_str()?)));
    url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

/// The parameters after `start`, with which `url` must begin.
#[track_caller]
pub fn parameters(url: &str, start: &str) -> Value {
    let rest = url.strip_prefix(start).unwrap_or_else(|| panic!("{url} does not start with {start}"));
    url::form_urlencoded::parse(rest.as_bytes()).into_owned().collect()
}

#[track_caller]
pub fn location(reply: &Reply) -> String {
    reply.ok(303);
    reply.header("location").unwrap().to_owned()
}

#[track_caller]
pub fn refused(reply: &Reply, status: u16, error: &str) {
    assert_eq!((reply.status, reply.body["error"].as_str()), (status, Some(error)), "{reply:?}");
    assert!(reply.body["error_description"].is_string(), "{reply:?}");
}

#[track_caller]
pub fn not_redirected(reply: &Reply, cause: &str) {
    reply.ok(400);
    assert_eq!((reply.header("location"), reply.header("set-cookie")), (None, None));
    assert!(reply.text.contains("<h1>") && reply.text.contains(cause), "{reply:?}");
}

pub fn algorithm(token: &Value) -> String {
    format!("{:?}", jsonwebtoken::decode_header(text(token)).unwrap().alg)
}

pub fn post_form(api: &Api, path: &str, fields: &Value) -> Reply {
    api.send("POST", path, Some(("application/x-www-form-urlencoded", form(fields).into_bytes())))
}

#[derive(Clone)]
pub struct Client {
    pub id: String,
    pub secret: Option<String>,
    pub issuer: String,
    pub site: Site,
    pub api: Api,
}

impl Client {
    pub fn of(site: &Site) -> Self {
        Self::with(site, json!({}))
    }

    pub fn with(site: &Site, fields: Value) -> Self {
        let request = json!({"name": "Forum", "redirect_uris": [CALLBACK], "post_logout_redirect_uris": [GOODBYE]});
        let made = site.admin.post(&site.path("/clients"), with(request, fields)).ok(201);
        let (secret, api) = (made["secret"].as_str().map(str::to_owned), site.tenant.public.clone());
        Self { id: text(&made["id"]), issuer: text(&made["issuer"]), site: site.clone(), secret, api }
    }

    pub fn change(&self, fields: Value) -> Reply {
        self.site.admin.patch(&self.site.path(&format!("/clients/{}", self.id)), fields)
    }

    pub fn failures(&self) -> Vec<Value> {
        self.site.admin.items(&self.site.path(&format!("/clients/{}/failures", self.id)))
    }

    pub fn endpoint(&self, name: &str) -> String {
        format!("/t/{}/{name}", self.site.tenant.id)
    }

    pub fn request(&self, extra: Value) -> Value {
        let request = json!({
            "client_id": self.id, "redirect_uri": CALLBACK, "response_type": "code", "scope": "openid email",
            "state": "a b&c=é", "nonce": "n-1", "code_challenge": CHALLENGE, "code_challenge_method": "S256",
        });
        with(request, extra)
    }

    /// What the client reads from the address that the browser came back to.
    #[track_caller]
    pub fn callback(&self, url: &str) -> Value {
        let reply = parameters(url, &format!("{CALLBACK}?"));
        assert_eq!((text(&reply["state"]).as_str(), &text(&reply["iss"])), ("a b&c=é", &self.issuer));
        reply
    }

    /// Posts as this client: by Basic if it has a secret.
    pub fn call(&self, endpoint: &str, fields: Value) -> Reply {
        let Some(secret) = &self.secret else {
            return post_form(&self.api, &self.endpoint(endpoint), &with(fields, json!({"client_id": self.id})));
        };
        let pair = STANDARD.encode(format!("{}:{secret}", self.id.replace('-', "%2D")));
        post_form(&self.api.header("authorization", &format!("Basic {pair}")), &self.endpoint(endpoint), &fields)
    }

    pub fn redemption(code: &str) -> Value {
        json!({"grant_type": "authorization_code", "code": code, "redirect_uri": CALLBACK, "code_verifier": VERIFIER})
    }

    pub fn redeem(&self, code: &str) -> Reply {
        self.call("token", Self::redemption(code))
    }

    pub fn refresh(&self, tokens: &Value) -> Reply {
        self.call("token", json!({"grant_type": "refresh_token", "refresh_token": tokens["refresh_token"]}))
    }

    pub fn userinfo(&self, tokens: &Value) -> Reply {
        self.api.bearer(&text(&tokens["access_token"])).get(&self.endpoint("userinfo"))
    }

    #[track_caller]
    pub fn assert_dead(&self, tokens: &Value) {
        refused(&self.userinfo(tokens), 401, "invalid_token");
        refused(&self.refresh(tokens), 400, "invalid_grant");
    }

    /// The ID token's claims, checked against the published keys.
    #[track_caller]
    pub fn claims(&self, tokens: &Value) -> Value {
        self.verified(&text(&tokens["id_token"]), "JWT", &self.id)
    }

    /// The same for a token of any `typ`.
    #[track_caller]
    pub fn verified(&self, token: &str, typ: &str, audience: &str) -> Value {
        let header = jsonwebtoken::decode_header(token).unwrap();
        assert_eq!(header.typ.as_deref(), Some(typ));
        let keys: JwkSet = serde_json::from_value(self.api.get(&self.endpoint("jwks.json")).ok(200)).unwrap();
        let key = DecodingKey::from_jwk(keys.find(&header.kid.unwrap()).unwrap()).unwrap();
        let mut validation = Validation::new(header.alg);
        validation.set_issuer(&[&self.issuer]);
        validation.set_audience(&[audience]);
        jsonwebtoken::decode::<Value>(token, &key, &validation).unwrap().claims
    }
}

#[derive(Clone)]
pub struct Visitor {
    pub api: Api,
    pub cookies: RefCell<BTreeMap<String, String>>,
}

impl Visitor {
    pub fn new(broker: &Broker) -> Self {
        Self { api: broker.public.clone(), cookies: RefCell::default() }
    }

    pub fn api(&self) -> Api {
        let cookies: Vec<_> = self.cookies.borrow().iter().map(|(name, value)| format!("{name}={value}")).collect();
        self.api.header("cookie", &cookies.join("; "))
    }

    pub fn keep(&self, reply: Reply) -> Reply {
        for line in reply.headers.get_all("set-cookie").iter().map(|line| line.to_str().unwrap()) {
            assert!(line.contains("; HttpOnly") && line.contains("; SameSite=Lax"), "{line}");
            let (name, value) = line.split(';').next().unwrap().split_once('=').unwrap();
            self.cookies.borrow_mut().insert(name.to_owned(), value.to_owned());
        }
        reply
    }

    pub fn visit(&self, path: &str, query: &Value) -> Reply {
        self.keep(self.api().get(&format!("{path}?{}", form(query))))
    }

    pub fn authorize(&self, client: &Client, extra: Value) -> Reply {
        self.visit(&client.endpoint("authorize"), &client.request(extra))
    }

    /// What comes back to the client with no page in between.
    #[track_caller]
    pub fn straight_back(&self, client: &Client, extra: Value) -> Value {
        client.callback(&location(&self.authorize(client, extra)))
    }

    #[track_caller]
    pub fn is_logged_in(&self, client: &Client) -> bool {
        let reply = self.straight_back(client, json!({"prompt": "none"}));
        assert_ne!(reply["code"].is_string(), reply["error"] == "login_required", "{reply}");
        reply["code"].is_string()
    }

    /// The login page, at which the request must arrive.
    #[track_caller]
    pub fn page(&self, client: &Client, extra: Value) -> Page<'_> {
        let handed = parameters(&location(&self.authorize(client, extra)), &format!("{}/authorize#", self.api.url));
        assert_eq!(handed["site"], client.site.id);
        Page { browser: self, client: client.clone(), request: text(&handed["request"]) }
    }

    /// A whole visit to the login page. Gives the code.
    #[track_caller]
    pub fn code(&self, client: &Client, user: &User, extra: Value) -> String {
        let page = self.page(client, with(json!({"prompt": "login"}), extra));
        page.log_in(user).ok(200);
        text(&page.finish("/completion")["code"])
    }

    #[track_caller]
    pub fn tokens(&self, client: &Client, user: &User) -> Value {
        client.redeem(&self.code(client, user, json!({}))).ok(200)
    }
}

pub struct Page<'a> {
    pub browser: &'a Visitor,
    pub client: Client,
    pub request: String,
}

impl Page<'_> {
    /// The site, through this request's routes.
    pub fn site(&self) -> Site {
        self.client.site.authorizing(self.browser.api().header("halfkey-request", &self.request))
    }

    pub fn describe(&self) -> Reply {
        self.site().api.get(&self.client.site.path("/authorization"))
    }

    pub fn post(&self, route: &str, body: Value) -> Reply {
        self.browser.keep(self.site().post(route, body))
    }

    pub fn log_in(&self, user: &User) -> Reply {
        self.browser.keep(self.site().login(&mut user.clone()))
    }

    #[track_caller]
    pub fn finish(&self, route: &str) -> Value {
        self.client.callback(&text(&self.post(route, json!({})).ok(200)["redirect_to"]))
    }
}

/// A client of a new site, one of its users, and that user's browser.
pub fn cast(broker: &Broker) -> (Client, User, Visitor) {
    let site = broker.site();
    (Client::of(&site), site.user(), Visitor::new(broker))
}
