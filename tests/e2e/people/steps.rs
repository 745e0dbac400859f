//! What the tests of people do again and again.

use halfkey::protocol::DeliverySecret;

use crate::harness::*;

pub const OWNER: &str = "owner@example.com";
pub const THIEF: &str = "thief@example.net";

/// A site with recovery and the account page on, and `hosted_login` off.
pub fn site_of(broker: &Broker) -> Site {
    let site = broker.site();
    site.set_policy(json!({"email": "optional", "recovery": "email", "account_page": true}));
    site
}

pub fn cast(stack: Stack) -> (Smtp, Broker, Site) {
    let smtp = Smtp::start();
    let broker = smtp.broker(stack).with_clock().start();
    let site = site_of(&broker);
    (smtp, broker, site)
}

pub fn verified(email: &str) -> Value {
    json!({"email": email, "email_verified": true})
}

impl Site {
    /// A new account whose address is verified on the site's word.
    #[track_caller]
    pub fn user_at(&self, email: &str) -> User {
        let user = self.user();
        self.set_account(&user.id, verified(email));
        user
    }

    #[track_caller]
    pub fn ask_recovery(&self, email: &str) {
        assert_eq!(self.hosted().post("/recoveries", json!({"email": email})).ok(202), Value::Null);
    }

    #[track_caller]
    pub fn ask_code(&self, user: &User, email: &str) -> Reply {
        self.post(&format!("/accounts/{}/email-verifications", user.id), json!({"email": email}))
    }

    #[track_caller]
    pub fn confirm(&self, user: &User, code: &str) -> Reply {
        self.post(&format!("/accounts/{}/email-confirmations", user.id), json!({"code": code}))
    }

    #[track_caller]
    pub fn check_link(&self, link: &Value) -> Reply {
        self.hosted().post("/invitation-checks", link.clone())
    }

    /// A login on the public routes that names the link, as the page behind a link makes.
    #[track_caller]
    pub fn first_login(&self, user: &User, link: &Value) -> Reply {
        let hosted = self.hosted();
        let challenge = text(&hosted.post("/challenges", link.clone()).ok(201)["challenge"]);
        hosted.post("/logins", with(hosted.attempt_with(user, &challenge, None).body, link.clone()))
    }

    /// Enrols a new keyring with the link, and logs in.
    #[track_caller]
    pub fn follow(&self, link: &Value) -> User {
        let user = self.hosted().enrol(link.clone());
        self.first_login(&user, link).ok(200);
        user
    }

    /// The account page, after a login with the user's key.
    #[track_caller]
    pub fn account_page(&self, user: &User) -> AccountPage {
        AccountPage::after(self, &self.own_routes().login(&mut user.clone()))
    }
}

pub struct AccountPage {
    pub site: Site,
    pub token: String,
}

impl AccountPage {
    #[track_caller]
    pub fn after(site: &Site, login: &Reply) -> Self {
        assert_eq!(login.ok(200).get("session"), None);
        Self { site: site.own_routes(), token: text(&login.body["account_token"]) }
    }

    #[track_caller]
    pub fn call(&self, method: &str, route: &str, body: Value) -> Reply {
        let (api, path) =
            (self.site.api.header("halfkey-account", &self.token), self.site.path(&format!("/account{route}")));
        if body.is_null() { api.send(method, &path, None) } else { api.json(method, &path, body) }
    }

    #[track_caller]
    pub fn get(&self) -> Reply {
        self.call("GET", "", Value::Null)
    }

    #[track_caller]
    pub fn delete(&self, route: &str) -> Reply {
        self.call("DELETE", route, Value::Null)
    }

    #[track_caller]
    pub fn ask_code(&self, email: &str) -> Reply {
        self.call("POST", "/email-verifications", json!({"email": email}))
    }

    /// On success `user` has the new key, which is yet to be confirmed.
    #[track_caller]
    pub fn offer_key(&self, user: &mut User) -> Reply {
        let secret = DeliverySecret::random();
        let request = json!({"handle": user.handle, "delivery": self.site.delivery_key.encrypt(&secret).unwrap()});
        let reply = self.call("POST", "/keys", request);
        if reply.status == 201 {
            user.id = text(&reply.body["account_id"]);
            user.key = secret.unwrap_key(&text(&reply.body["wrapped_key"]).parse().unwrap()).unwrap();
        }
        reply
    }

    #[track_caller]
    pub fn confirm_key(&self, user: &User, offer: &Reply) -> Reply {
        let attempt = self.site.attempt(user);
        let reply = self.call(
            "POST",
            "/key-confirmations",
            json!({"pending": offer.ok(201)["pending"], "login": attempt.body}),
        );
        if reply.status == 200 {
            attempt.finish(&mut user.clone(), &reply);
        }
        reply
    }

    /// Gives the account a key in a new keyring.
    #[track_caller]
    pub fn replace_key(&self) -> User {
        let mut user = self.site.stranger();
        let offer = self.offer_key(&mut user);
        self.confirm_key(&user, &offer).ok(200);
        user
    }
}
