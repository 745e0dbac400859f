//! A tenant's server on loopback, for webhooks and back-channel logouts.

use std::collections::{HashMap, VecDeque};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use serde_json::Value;

use super::broker::Builder;
use super::{Broker, Stack, eventually};

#[derive(Clone, Debug)]
pub struct Call {
    pub path: String,
    pub headers: HashMap<String, String>,
    pub body: String,
}

impl Call {
    /// `None` unless a whole request with a body arrives.
    pub(super) fn read(reader: &mut impl BufRead) -> Option<Self> {
        let head: Vec<_> = reader.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
        let headers = head.iter().filter_map(|line| line.split_once(": "));
        let headers: HashMap<_, _> = headers.map(|(name, value)| (name.to_lowercase(), value.to_owned())).collect();
        let mut body = vec![0; headers.get("content-length")?.parse().ok()?];
        reader.read_exact(&mut body).ok()?;
        let path = head[0].split(' ').nth(1)?.to_owned();
        Some(Self { path, headers, body: String::from_utf8(body).ok()? })
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }
}

#[derive(Default)]
struct State {
    calls: Vec<Call>,
    statuses: VecDeque<u16>,
    is_silent: bool,
}

pub struct Receiver {
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl Receiver {
    pub fn start() -> Self {
        Self::at("127.0.0.1")
    }

    /// `host` is an address on loopback.
    pub fn at(host: &str) -> Self {
        Self::serve(host, &format!("http://{host}"), None)
    }

    /// At `localhost`, with the certificate of this broker's sites listener.
    pub fn with_tls(broker: &Broker) -> Self {
        let chain = CertificateDer::pem_file_iter(broker.path("server.pem")).unwrap().map(Result::unwrap).collect();
        let builder = ServerConfig::builder_with_provider(Arc::new(rustls::crypto::aws_lc_rs::default_provider()));
        let builder = builder.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
        let tls = builder.with_single_cert(chain, PrivateKeyDer::from_pem_file(broker.path("server.key")).unwrap());
        Self::serve("127.0.0.1", "https://localhost", Some(Arc::new(tls.unwrap())))
    }

    fn serve(host: &str, start: &str, tls: Option<Arc<ServerConfig>>) -> Self {
        let listener = TcpListener::bind((host, 0)).unwrap();
        let url = format!("{start}:{}/hook", listener.local_addr().unwrap().port());
        let state = Arc::<Mutex<State>>::default();
        let shared = Arc::clone(&state);
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let (state, tls) = (Arc::clone(&shared), tls.clone());
                std::thread::spawn(move || match tls {
                    Some(tls) => answer(StreamOwned::new(ServerConnection::new(tls).unwrap(), stream), &state),
                    None => answer(stream, &state),
                });
            }
        });
        Self { url, state }
    }

    /// A broker that may call 127.0.0.1.
    pub fn broker(stack: Stack) -> Builder {
        Broker::builder(stack).env("HALFKEY_OUTBOUND__ALLOW", "[\"127.0.0.1/32\"]")
    }

    /// The next calls get these statuses, and later ones 204.
    pub fn answer_with(&self, statuses: &[u16]) {
        self.state.lock().unwrap().statuses = statuses.iter().copied().collect();
    }

    /// From now on it takes calls and never answers.
    pub fn fall_silent(&self) {
        self.state.lock().unwrap().is_silent = true;
    }

    /// The calls since this was last asked, once there are at least `count`.
    #[track_caller]
    pub fn calls(&self, count: usize) -> Vec<Call> {
        eventually("the receiver is called", || self.state.lock().unwrap().calls.len() >= count);
        std::mem::take(&mut self.state.lock().unwrap().calls)
    }

    /// The same, once the broker has none left to make.
    pub fn all_calls(&self, broker: &Broker) -> Vec<Call> {
        let database = broker.database();
        eventually("the outbox is empty", || database.count("outbox WHERE due_at IS NOT NULL") == 0);
        self.calls(0)
    }
}

fn answer(stream: impl Read + Write, state: &Mutex<State>) -> Option<()> {
    let mut reader = BufReader::new(stream);
    let call = Call::read(&mut reader)?;
    let status = {
        let mut state = state.lock().unwrap();
        state.calls.push(call);
        (!state.is_silent).then(|| state.statuses.pop_front().unwrap_or(204))
    };
    let Some(status) = status else { return reader.read_to_end(&mut Vec::new()).ok().map(drop) };
    let body = if status == 204 { "" } else { "the receiver's own words" };
    let head = format!("HTTP/1.1 {status} X\r\nLocation: /elsewhere\r\nContent-Length: {}\r\n\r\n", body.len());
    reader.get_mut().write_all(format!("{head}{body}").as_bytes()).ok()
}
