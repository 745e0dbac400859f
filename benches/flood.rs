//! One tenant, and strangers at its doors, flood each route in turn while another tenant logs in. Then the first
//! tenant's site of a million accounts is deleted. It fails if the other tenant is ever refused.
//! `docs/performance.md` has the method and the settings.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

#[allow(dead_code, unused_imports, unused_macros)]
#[path = "../tests/e2e/harness/mod.rs"]
mod harness;
#[allow(dead_code)]
#[path = "../tests/e2e/oidc/parties.rs"]
mod parties;

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use harness::*;
use parties::{Client, Visitor, post_form};
use uuid::Uuid;

const ISSUER_ROUTES: [&str; 7] =
    [".well-known/openid-configuration", "jwks.json", "authorize", "token", "userinfo", "revoke", "logout"];

fn setting<T: std::str::FromStr>(name: &str, default: T) -> T {
    std::env::var(name).ok().and_then(|value| value.parse().ok()).unwrap_or(default)
}

/// The tenant that floods, with a real one of everything that its requests name.
struct Noisy {
    site: Site,
    user: User,
    client: Client,
    /// A browser in which the user is logged in.
    browser: Api,
    /// The login page of an authorization request.
    page: Api,
    password_account: String,
    tokens: Value,
    /// What takes the place of each field of that name in a route's example.
    fields: Value,
}

impl Noisy {
    fn new(broker: &Broker) -> Self {
        let site = broker.site();
        site.allow_passwords(json!({"hosted_login": true, "open_signup": true, "address_failure_limit": null}));
        let (mut user, client, browser) = (site.user(), Client::of(&site), Visitor::new(broker));
        let csr = rcgen::CertificateParams::default().serialize_request(&rcgen::KeyPair::generate().unwrap());
        let fields = json!({
            "account_id": user.id, "token": site.login(&mut user).session(), "csr": csr.unwrap().pem().unwrap(),
            "certificate": site.identity.certificate, "delivery": site.attempt(&user).body["delivery"],
            "origins": [ORIGIN], "redirect_uris": [parties::CALLBACK], "revoke_older": true,
            "new_password": "another green heron", "password_hash": foreign_hash("bcrypt 2b").0,
        });
        let (page, password_account) =
            (Visitor::new(broker).page(&client, json!({})).site().api, site.password_account("ada"));
        Self {
            page,
            password_account,
            tokens: browser.tokens(&client, &user),
            browser: browser.api(),
            site,
            user,
            client,
            fields,
        }
    }

    /// Half of the accounts have a key and half a password, and one in five has a session.
    fn seed(&self, broker: &Broker, accounts: u32) {
        let (database, is_postgres) = (broker.database(), broker.database_url.starts_with("postgres"));
        let (id, bytes) = match is_postgres {
            true => ("lpad(to_hex(i), 32, '0')::uuid", "sha256(int4send(i))"),
            false => ("unhex(printf('%032x', i))", "randomblob(32)"),
        };
        let (site, keyed) = (database.id(&self.site.id), |value| format!("CASE WHEN i % 2 = 0 THEN {value} END"));
        let numbers = format!("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {accounts})");
        let (bytes, first) = (keyed(bytes), keyed("1"));
        database.execute(&format!(
            "{numbers} INSERT INTO accounts (id, site_id, handle, site_key, issued_generation, proved_generation, \
             username, password_recipe, status, awaits_first_login, credential, revision, created_at) \
             SELECT {id}, {site}, {bytes}, {bytes}, {first}, {first}, 'user' || i, \
             CASE WHEN i % 2 = 1 THEN 'none' END, 'active', FALSE, 1, 1, 0 FROM n"
        ));
        database.execute(&format!(
            "{numbers} INSERT INTO sessions (id, account_id, created_at, expires_at) \
             SELECT {id}, {id}, 0, 99999999999999 FROM n WHERE i % 5 = 0"
        ));
    }

    /// Each call gets as far as it can, but deletes nothing that later floods need.
    fn call(&self, listener: &str, method: &str, template: &str) -> Reply {
        let (site, unique) = (&self.site, || Uuid::new_v4().to_string());
        let path = fill_path(template, |kind| match kind {
            _ if method == "DELETE" && template.ends_with('}') => unique(),
            "tenants" | "t" => site.tenant.id.clone(),
            "sites" => site.id.clone(),
            "accounts" if template.ends_with("password-resets") => self.password_account.clone(),
            "accounts" => self.user.id.clone(),
            "clients" => self.client.id.clone(),
            _ => unique(),
        });
        let (api, door) = match listener {
            "sites" => (site.api.clone(), site.clone()),
            // From an address of the route's own, so that no earlier flood has spent its limits.
            "login" => (
                self.page.header("x-forwarded-for", &format!("192.0.2.{}", template.bytes().fold(0, u8::wrapping_add))),
                site.hosted(),
            ),
            _ => (site.admin.header("halfkey-console", "a stranger's own key"), site.clone()),
        };
        let Some(mut body) = example(listener, method, template) else {
            let search = if template.ends_with("}/accounts") { "?search=nobody" } else { "" };
            return api.send(method, &format!("{path}{search}"), None);
        };
        if template.ends_with("password-changes") {
            body["new_password"] = Value::Null;
        }
        for (name, value) in body.as_object_mut().unwrap() {
            *value = match name.as_str() {
                "token" if template.ends_with("vault/deletions") => json!(site.stranger().handle),
                "token" if template.contains("vault") => continue,
                "name" | "username" => unique().into(),
                "handle" => json!(site.stranger().handle),
                "origin" => json!(door.origin),
                "accounts" if value.is_array() => (0..200)
                    .map(|_| json!({"username": unique(), "password_hash": self.fields["password_hash"]}))
                    .collect(),
                "challenge" => {
                    let route = format!("{}/challenges", path.rsplit_once('/').unwrap().0);
                    match api.post(&route, json!({})) {
                        reply if reply.status == 201 => reply.body["challenge"].clone(),
                        refusal => return refusal,
                    }
                }
                _ => self.fields.get(name).unwrap_or(value).clone(),
            };
        }
        if template.contains("vault") && body["challenge"].is_string() {
            body["work"] = halfkey::protocol::work::solve(&text(&body["challenge"]).parse().unwrap(), 1)
                .unwrap()
                .to_string()
                .into();
        }
        api.json(method, &path, body)
    }
}

/// The tenant that only logs in: by keyring on the site API and on the hosted routes, and by password.
struct Quiet {
    site: Site,
    user: User,
    device: Value,
}

impl Quiet {
    fn new(broker: &Broker) -> Self {
        let site = broker.site();
        site.allow_passwords(json!({"hosted_login": true}));
        let device = site.password_login("ada", PASSWORD, site.grant(&site.password_account("ada"))).device();
        Self { user: site.user(), site, device }
    }

    /// Logs in for as long as `goes_on`. Gives the time of each login, and the refusals.
    fn log_in(&self, mut goes_on: impl FnMut() -> bool) -> (Vec<Duration>, Vec<Reply>) {
        let (mut times, mut refusals) = (Vec::new(), Vec::new());
        for way in (0..3).cycle().take_while(|_| goes_on()) {
            let (site, start) = (if way == 1 { self.site.hosted() } else { self.site.clone() }, Instant::now());
            let mut reply = site.post("/challenges", json!({}));
            if let Some(challenge) = reply.body["challenge"].as_str() {
                let pair = json!({"challenge": challenge, "username": "ada", "password": PASSWORD});
                reply = match way {
                    2 => site.post("/password-logins", with(pair, self.device.clone())),
                    _ => site.post("/logins", site.attempt_with(&self.user, challenge, None).body),
                };
            }
            times.push(start.elapsed());
            refusals.extend((reply.status != 200).then_some(reply));
            std::thread::sleep(Duration::from_millis(5));
        }
        (times, refusals)
    }
}

fn print(name: &str, times: &mut [Duration], refused: usize, flood: &str) {
    times.sort_unstable();
    let [p50, p99, most] = [50, 99, 100].map(|share| times[(times.len() * share).div_ceil(100) - 1].as_millis());
    println!("{:6} {refused:7} {p50:6} {p99:6} {most:6}  {name} {flood}", times.len());
}

fn main() -> ExitCode {
    let (stack, only) =
        (Stack::named(&setting("FLOOD_STACK", "softhsm".to_owned())), setting("FLOOD_ONLY", String::new()));
    let (threads, length) = (setting("FLOOD_CALLS", 128), Duration::from_secs(setting("FLOOD_SECONDS", 2)));
    let broker =
        Broker::builder(stack).env("HALFKEY_VAULT__WORK_BITS", "1").env("HALFKEY_PROXY__TRUSTED", "127.0.0.1").start();
    let (noisy, quiet) = (Noisy::new(&broker), Quiet::new(&broker));
    noisy.seed(&broker, setting("FLOOD_ACCOUNTS", 1_000_000));
    let for_a_while = || {
        let start = Instant::now();
        quiet.log_in(|| start.elapsed() < length)
    };
    println!("logins refused p50 ms p99 ms max ms  during (and the flood's answers)");
    print("nothing", &mut for_a_while().0, 0, "");

    let (mut all, mut refused) = (Vec::new(), Vec::new());
    let mut flood = |name: &str, call: &(dyn Fn() -> Reply + Sync)| {
        if name.contains(&only) {
            let answers = Mutex::new(BTreeMap::<u16, u32>::new());
            let count = |reply: Reply| *answers.lock().unwrap().entry(reply.status).or_default() += 1;
            let (mut times, refusals) = under_load(threads, |_| count(call()), for_a_while);
            print(name, &mut times, refusals.len(), &format!("{:?}", answers.into_inner().unwrap()));
            all.extend(times);
            refused.extend(refusals);
        }
    };
    let (client, browser, tokens) = (&noisy.client, &noisy.browser, &noisy.tokens);
    let authorize = format!("{}?{}", client.endpoint("authorize"), parties::form(&client.request(json!({}))));
    flood("a session's codes", &|| browser.get(&authorize));
    flood("a token's userinfo", &|| client.userinfo(tokens));
    for route in ISSUER_ROUTES {
        flood(&format!("a stranger's {route}"), &|| match route {
            "token" | "revoke" => post_form(&client.api, &client.endpoint(route), &json!({"client_id": client.id})),
            "authorize" => client.api.get(&authorize),
            _ => client.api.get(&client.endpoint(route)),
        });
    }
    for listener in ["login", "sites", "admin"] {
        for (method, template) in routes(listener) {
            flood(&format!("{listener} {method} {template}"), &|| noisy.call(listener, &method, &template));
        }
    }
    if !all.is_empty() {
        print("all the floods", &mut all, refused.len(), "");
    }

    let (database, start) = (broker.database(), Instant::now());
    let site = format!("sites WHERE id = {}", database.id(&noisy.site.id));
    let (mut times, refusals) = std::thread::scope(|scope| {
        let deletion = scope.spawn(|| noisy.site.admin.delete(&noisy.site.path("")).ok(204));
        quiet.log_in(|| !deletion.is_finished() || database.count(&site) > 0)
    });
    print("the site's deletion", &mut times, refusals.len(), &format!("({:.0?})", start.elapsed()));
    refused.extend(refusals);
    refused.iter().take(10).for_each(|reply| println!("{reply:?}"));
    if refused.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
