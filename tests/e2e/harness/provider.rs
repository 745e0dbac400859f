//! A stand-in, on loopback, for the verify calls of Turnstile, hCaptcha and reCAPTCHA.

use std::collections::HashMap;
use std::io::{BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use serde_json::json;

use super::broker::Builder;
use super::{Broker, Call, Site, Stack};

/// The answer that the stand-in takes.
pub const SOLVED: &str = "token-of-a-solved-widget";

#[derive(Default)]
struct State {
    /// Each call's form, with its path under `path`.
    calls: Vec<HashMap<String, String>>,
    /// A status and a body to give whatever is asked. Status 0 hangs up.
    forced: Option<(u16, String)>,
}

pub struct Provider {
    port: u16,
    state: Arc<Mutex<State>>,
}

impl Provider {
    pub const KINDS: [&str; 3] = ["turnstile", "hcaptcha", "recaptcha"];
    pub const SITE_KEY: &str = "the-widgets-site-key";
    pub const SECRET: &str = "the-providers-shared-secret";

    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let provider = Self { port: listener.local_addr().unwrap().port(), state: Arc::default() };
        let state = Arc::clone(&provider.state);
        std::thread::spawn(move || listener.incoming().for_each(|stream| serve(&stream.unwrap(), &state)));
        provider
    }

    /// A broker that has this stand-in for all three providers.
    pub fn broker(&self, stack: Stack) -> Builder {
        Self::KINDS.iter().fold(Broker::builder(stack), |builder, kind| {
            let name = format!("HALFKEY_HUMAN_CHECK__{}_URL", kind.to_uppercase());
            builder.env(&name, format!("http://127.0.0.1:{}/{kind}", self.port))
        })
    }

    /// Only for a site of [`Self::broker`]: any other would call the real service.
    pub fn choose(&self, site: &Site, kind: &str) {
        let choice = json!({"kind": kind, "site_key": Self::SITE_KEY, "secret": Self::SECRET});
        site.admin.json("PUT", &site.path("/human-check"), choice).ok(200);
    }

    pub fn force(&self, reply: Option<(u16, &str)>) {
        self.state.lock().unwrap().forced = reply.map(|(status, body)| (status, body.to_owned()));
    }

    /// The calls since this was last asked.
    pub fn calls(&self) -> Vec<HashMap<String, String>> {
        std::mem::take(&mut self.state.lock().unwrap().calls)
    }
}

fn serve(mut stream: &TcpStream, state: &Mutex<State>) {
    let Some(call) = Call::read(&mut BufReader::new(stream)) else { return };
    let mut form: HashMap<String, String> = serde_urlencoded::from_str(&call.body).unwrap();
    form.insert("path".into(), call.path);

    let verdict = if form["secret"] != Provider::SECRET {
        json!({"success": false, "error-codes": ["invalid-input-secret"]})
    } else if form["response"] == SOLVED {
        json!({"success": true, "hostname": "shop.example"})
    } else {
        json!({"success": false, "error-codes": ["invalid-input-response"]})
    };
    let mut state = state.lock().unwrap();
    state.calls.push(form);
    let (status, body) = state.forced.clone().unwrap_or((200, verdict.to_string()));
    if status != 0 {
        let reply = format!("HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        let _ = stream.write_all(reply.as_bytes());
    }
}
