//! Whether the time of a failed login or of a recovery shows that an account exists, and whether a mail server that is
//! down slows logins. `docs/performance.md` says how to run it.
//!
//! It starts a broker of its own, and times requests about known and unknown identifiers in turn.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

use std::env;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use halfkey::protocol::{DeliveryKey, DeliverySecret, Handle, KeyringId, Nonce, Transcript, UserKey};
use reqwest::Method;
use serde_json::{Value, json};

/// Guesses at each identifier. The guard is set to allow 1,000.
const GUESSES: usize = 100;
const KEYRING_ACCOUNTS: usize = 20;
const PASSWORD_ACCOUNTS: usize = 4;
/// Each is asked for twice, which is fewer than an account is mailed in a day. So every known address costs a commit.
const ADDRESSES: usize = 100;
const BURSTS: usize = 30;
const BURST: usize = 60;
const LOGINS: usize = 1000;
const SECRET_KEYS: usize = 12;

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("expected a string, found {value}"))
}

fn halfkey() -> Command {
    let mut command = Command::new(env::var_os("BENCH_BINARY").unwrap_or(env!("CARGO_BIN_EXE_halfkey").into()));
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("HALFKEY_")) {
        command.env_remove(name);
    }
    command
}

struct Broker {
    process: Child,
    port: u16,
    token: String,
    client: reqwest::Client,
    _folder: tempfile::TempDir,
}

impl Broker {
    async fn start(hsm: &str) -> Self {
        let any_port = || TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let has_room =
            |&port: &u16| port < 65_533 && (port..port + 3).all(|port| TcpListener::bind(("127.0.0.1", port)).is_ok());
        let (port, folder) = (std::iter::repeat_with(any_port).find(has_room).unwrap(), tempfile::tempdir().unwrap());
        let mut init = halfkey();
        init.args(["init", "--json", "--hsm", hsm, "--port", &port.to_string(), "--dir"]).arg(folder.path());
        let made = init.stderr(Stdio::inherit()).output().expect("cannot run the binary; check BENCH_BINARY");
        let made: Value = serde_json::from_slice(&made.stdout).expect("init failed");
        let mut serve = halfkey();
        serve.args(["serve", "--config", text(&made["config"])]).env("HALFKEY_LOG__LEVEL", "error");
        // The mail server hangs up on everybody.
        let mail = TcpListener::bind("127.0.0.1:0").unwrap();
        serve.env("HALFKEY_MAIL__URL", format!("smtp://{}", mail.local_addr().unwrap()));
        serve.env("HALFKEY_MAIL__FROM", "bench@halfkey.test");
        std::thread::spawn(move || mail.incoming().for_each(drop));
        let client = reqwest::Client::builder().no_proxy().tls_certs_only([]).build().unwrap();
        let token = text(&made["operator_token"]).to_owned();
        let mut broker = Self { process: serve.spawn().unwrap(), port, token, client, _folder: folder };
        while broker.client.get(format!("http://127.0.0.1:{}/readyz", port + 1)).send().await.is_err() {
            assert!(broker.process.try_wait().unwrap().is_none(), "the broker stopped");
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
        broker
    }

    async fn call(&self, method: Method, port: u16, path: &str, body: Value) -> Value {
        let mut request =
            self.client.request(method, format!("http://127.0.0.1:{port}{path}")).bearer_auth(&self.token);
        if !body.is_null() {
            request = request.json(&body);
        }
        let reply = request.send().await.unwrap();
        assert!(reply.status().is_success(), "{path}: {}", reply.text().await.unwrap());
        reply.json().await.unwrap()
    }

    async fn admin(&self, path: &str, body: Value) -> Value {
        self.call(Method::POST, self.port + 1, path, body).await
    }

    async fn public(&self, path: &str, body: Value) -> Value {
        self.call(Method::POST, self.port, path, body).await
    }

    /// From sending a request to the first byte of its reply. A bare socket keeps an HTTP client's
    /// own time, which would hide part of any difference, out of the figure.
    fn time(&self, path: &str, body: &Value, expected: &str) -> Duration {
        let body = body.to_string();
        let head = "HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json";
        let request = format!("POST {path} {head}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        let (mut socket, mut reply) = (TcpStream::connect(("127.0.0.1", self.port)).unwrap(), String::new());
        let start = Instant::now();
        socket.write_all(request.as_bytes()).unwrap();
        socket.peek(&mut [0]).unwrap();
        let taken = start.elapsed();
        socket.read_to_string(&mut reply).unwrap();
        assert!(reply.contains(expected), "{reply}");
        taken
    }
}

impl Drop for Broker {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

struct Site {
    broker: Broker,
    path: String,
    descriptor: Value,
    delivery_key: DeliveryKey,
}

impl Site {
    async fn create(broker: Broker) -> Self {
        let tenant = broker.admin("/v1/tenants", json!({"name": "Bench"})).await;
        let request = json!({"name": "Bench", "origins": ["https://shop.example"]});
        let site = broker.admin(&format!("/v1/tenants/{}/sites", text(&tenant["id"])), request).await;
        let path = format!("/v1/sites/{}", text(&site["id"]));
        let policy = json!({
            "hosted_login": true, "open_signup": true, "password_login": true, "human_check_probability": 1e-12,
            "work_after_failures": 1000, "wait_after_failures": 1000, "address_failure_limit": null,
            "recovery": "email",
        });
        broker.call(Method::PATCH, broker.port + 1, &format!("{path}/policy"), policy).await;
        for _ in 1..SECRET_KEYS {
            broker.admin(&format!("{path}/rotations"), json!({})).await;
        }
        let descriptor = broker.call(Method::GET, broker.port, &format!("{path}/descriptor"), Value::Null).await;
        let jwk = &descriptor["delivery_key"];
        let number = |name: &str| URL_SAFE_NO_PAD.decode(text(&jwk[name])).unwrap();
        let algorithm = serde_json::from_value(jwk["alg"].clone()).unwrap();
        let delivery_key = DeliveryKey::new(algorithm, &number("n"), &number("e")).unwrap();
        Self { broker, path, descriptor, delivery_key }
    }

    fn route(&self, rest: &str) -> String {
        format!("{}/{rest}", self.path)
    }

    async fn challenge(&self) -> String {
        text(&self.broker.public(&self.route("challenges"), json!({})).await["challenge"]).to_owned()
    }

    fn new_handle(&self) -> Handle {
        let site = text(&self.descriptor["site_id"]).parse().unwrap();
        Handle::derive(site, &KeyringId::random(), &"user".parse().unwrap())
    }

    async fn keyring_login(&self, handle: &Handle, key: &UserKey) -> Value {
        let (challenge, nonce) = (self.challenge().await.parse().unwrap(), Nonce::random());
        let delivery = self.delivery_key.encrypt(&DeliverySecret::random()).unwrap();
        let site = text(&self.descriptor["site_id"]).parse().unwrap();
        let origin = text(&self.descriptor["login_origin"]).parse().unwrap();
        let proof = key.proof(&Transcript::new(site, &origin, handle, &challenge, &nonce, &delivery));
        json!({"handle": handle, "origin": origin, "challenge": challenge, "nonce": nonce, "delivery": delivery, "proof": proof})
    }

    async fn password_login(&self, name: &str, password: &str) -> Value {
        json!({"challenge": self.challenge().await, "username": name, "password": password})
    }

    async fn keyring_account(&self) -> (Handle, UserKey, String) {
        let (handle, secret) = (self.new_handle(), DeliverySecret::random());
        let request = json!({"handle": handle, "delivery": self.delivery_key.encrypt(&secret).unwrap()});
        let enrolled = self.broker.public(&self.route("enrolments"), request).await;
        let key = secret.unwrap_key(&text(&enrolled["wrapped_key"]).parse().unwrap()).unwrap();
        self.broker.public(&self.route("logins"), self.keyring_login(&handle, &key).await).await;
        (handle, key, text(&enrolled["account_id"]).to_owned())
    }

    /// The time of the slowest of many requests at once for one recovery.
    fn burst(&self, email: &str) -> Duration {
        let ask = || self.broker.time(&self.route("recoveries"), &json!({"email": email}), "202 Accepted");
        std::thread::scope(|scope| {
            let threads: Vec<_> = (0..BURST).map(|_| scope.spawn(ask)).collect();
            threads.into_iter().map(|thread| thread.join().unwrap()).max().unwrap()
        })
    }

    async fn median_login(&self) -> f64 {
        let ((handle, key, _), mut times) = (self.keyring_account().await, Vec::new());
        for _ in 0..LOGINS {
            let login = self.keyring_login(&handle, &key).await;
            times.push(self.broker.time(&self.route("logins"), &login, "site_proof"));
        }
        median(times)
    }

    /// Imported, which needs no certificate, and then upgraded by a login.
    async fn password_account(&self, name: &str) {
        let vectors: Value = serde_json::from_str(include_str!("../tests/vectors/password-hashes.json")).unwrap();
        let request = json!({"accounts": [{"username": name, "password_hash": vectors[0]["hash"]}]});
        let imported = self.broker.admin(&self.route("password-imports"), request).await;
        let grants = self.route(&format!("accounts/{}/device-grants", text(&imported["results"][0]["account_id"])));
        let mut login = self.password_login(name, text(&vectors[0]["password"])).await;
        login["device"] = self.broker.admin(&grants, json!({})).await["grant"].take();
        self.broker.public(&self.route("password-logins"), login).await;
    }

    /// `pairs` holds a known identifier and an unknown one. They take turns at going first.
    async fn compare<T>(&self, route: &str, pairs: &[[T; 2]], guess: impl AsyncFn(&T) -> Value) {
        let (rounds, expected) = if route == "recoveries" { (2, "202 Accepted") } else { (GUESSES, "login_failed") };
        let mut times = [Vec::new(), Vec::new()];
        for round in 0..rounds {
            for pair in pairs {
                for side in [round % 2, 1 - round % 2] {
                    times[side].push(self.broker.time(&self.route(route), &guess(&pair[side]).await, expected));
                }
            }
        }
        report(route, times);
    }
}

fn report(route: &str, times: [Vec<Duration>; 2]) {
    let samples = times[0].len();
    let [known, unknown] = times.map(median);
    let difference = (known - unknown) / unknown * 100.0;
    println!("{route:<16}{samples:>8}{known:>11.3} ms{unknown:>11.3} ms{difference:>+11.2}%");
}

/// In milliseconds.
fn median(mut times: Vec<Duration>) -> f64 {
    let middle = times.len() / 2;
    times.select_nth_unstable(middle).1.as_secs_f64() * 1000.0
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let hsm = env::var("BENCH_HSM").unwrap_or("software".to_owned());
    let site = Site::create(Broker::start(&hsm).await).await;
    let (mut handles, mut names) = (Vec::new(), Vec::new());
    for _ in 0..KEYRING_ACCOUNTS {
        handles.push([site.keyring_account().await.0, site.new_handle()]);
    }
    for n in 0..PASSWORD_ACCOUNTS {
        site.password_account(&format!("known {n}")).await;
        names.push([format!("known {n}"), format!("other {n}")]);
    }
    println!("Median time of an answer: {}, {hsm}, SQLite", halfkey().get_program().display());
    println!("{:<16}{:>8}{:>14}{:>14}{:>12}", "route", "samples", "known", "unknown", "difference");
    site.compare("logins", &handles, async |handle| site.keyring_login(handle, &UserKey::random()).await).await;
    site.compare("password-logins", &names, async |name| site.password_login(name, "a wrong password").await).await;

    let mut addresses = Vec::new();
    for n in 0..ADDRESSES {
        let (path, email) =
            (site.route(&format!("accounts/{}", site.keyring_account().await.2)), format!("known{n}@example.com"));
        site.broker
            .call(Method::PATCH, site.broker.port + 1, &path, json!({"email": email, "email_verified": true}))
            .await;
        addresses.push([email, format!("other{n}@example.com")]);
    }
    let before = site.median_login().await;
    site.compare("recoveries", &addresses, async |email| json!({"email": email})).await;
    let bursts = addresses.iter().take(BURSTS).map(|pair| pair.each_ref().map(|email| site.burst(email)));
    let (known, unknown) = bursts.map(<(_, _)>::from).unzip();
    report(&format!("{BURST} at once"), [known, unknown]);
    let (waiting, after) = (2 * ADDRESSES + BURSTS, site.median_login().await);
    println!(
        "A login takes {before:.3} ms with no mail, and {after:.3} ms with {waiting} mails for a server that is down."
    );
}
