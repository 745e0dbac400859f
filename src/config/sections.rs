//! The plain sections: their defaults, and the rule for each value.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::NonZero;
use std::path::{Path, PathBuf};

use ipnet::{IpNet, Ipv4Net};
use serde::de::Error;
use serde::{Deserialize, Deserializer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Listen {
    #[serde(deserialize_with = "address")]
    pub(crate) login: SocketAddr,
    #[serde(deserialize_with = "address")]
    pub(crate) admin: SocketAddr,
    #[serde(deserialize_with = "address")]
    pub(crate) sites: SocketAddr,
}

impl Default for Listen {
    fn default() -> Self {
        let local = |port| SocketAddr::from((Ipv4Addr::LOCALHOST, port));
        Self { login: local(8400), admin: local(8401), sites: local(8402) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Tls {
    pub(crate) sites: TlsFiles,
    pub(crate) login: Option<TlsFiles>,
    pub(crate) admin: Option<TlsFiles>,
}

impl Tls {
    pub(super) fn resolve_paths(&mut self, base: &Path) {
        for files in [&mut self.sites].into_iter().chain(&mut self.login).chain(&mut self.admin) {
            *files = TlsFiles { certificate: base.join(&files.certificate), key: base.join(&files.key) };
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TlsFiles {
    pub(crate) certificate: PathBuf,
    pub(crate) key: PathBuf,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Proxy {
    #[serde(deserialize_with = "networks")]
    pub(crate) trusted: Vec<IpNet>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Outbound {
    #[serde(deserialize_with = "networks")]
    pub(crate) allow: Vec<IpNet>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Server {
    #[serde(deserialize_with = "within::<_, _, 1, 1_000_000>")]
    pub(crate) max_requests: u32,
    #[serde(deserialize_with = "within::<_, _, 1, 1_000_000>")]
    pub(crate) max_connections: usize,
    #[serde(deserialize_with = "within::<_, _, 1, 1_000_000_000>")]
    pub(crate) stranger_requests_per_minute: u32,
    #[serde(deserialize_with = "within::<_, _, 0, 300>")]
    pub(crate) drain_seconds: u64,
}

impl Default for Server {
    fn default() -> Self {
        Self { max_requests: 1024, max_connections: 10_000, stranger_requests_per_minute: 6000, drain_seconds: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Cache {
    #[serde(deserialize_with = "within::<_, _, 0, 1_000_000_000>")]
    pub(crate) accounts: u64,
    #[serde(deserialize_with = "within::<_, _, 0, 1_000_000_000>")]
    pub(crate) sites: u64,
}

impl Default for Cache {
    fn default() -> Self {
        Self { accounts: 25_000, sites: 10_000 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Scheduler {
    #[serde(deserialize_with = "within::<_, _, 1, 86_400>")]
    pub(crate) interval_seconds: u64,
}

impl Default for Scheduler {
    fn default() -> Self {
        Self { interval_seconds: 10 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Passwords {
    #[serde(deserialize_with = "within::<_, _, 1, 1024>")]
    pub(crate) workers: usize,
    #[serde(deserialize_with = "within::<_, _, 0, 100_000>")]
    pub(crate) queue: usize,
}

impl Default for Passwords {
    fn default() -> Self {
        Self { workers: std::thread::available_parallelism().map_or(1, NonZero::get), queue: 64 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Console {
    #[serde(deserialize_with = "within::<_, _, 5, 10_080>")]
    pub(crate) idle_minutes: u64,
    #[serde(deserialize_with = "within::<_, _, 1, 720>")]
    pub(crate) session_hours: u64,
}

impl Default for Console {
    fn default() -> Self {
        Self { idle_minutes: 30, session_hours: 12 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Audit {
    /// 0 keeps every entry.
    #[serde(deserialize_with = "within::<_, _, 0, 36_500>")]
    pub(crate) retention_days: u64,
}

impl Default for Audit {
    fn default() -> Self {
        Self { retention_days: 365 }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Log {
    /// A level, or a filter such as `warn,halfkey=debug`.
    #[serde(deserialize_with = "log_filter")]
    pub(crate) level: String,
    pub(crate) format: LogFormat,
}

impl Default for Log {
    fn default() -> Self {
        Self { level: "info".into(), format: LogFormat::Text }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum LogFormat {
    Text,
    Json,
}

pub(super) fn within<'de, D: Deserializer<'de>, T: TryFrom<i64>, const MIN: i64, const MAX: i64>(
    value: D,
) -> Result<T, D::Error> {
    let number = Some(i64::deserialize(value)?).filter(|number| (MIN..=MAX).contains(number));
    number.and_then(|number| number.try_into().ok()).ok_or_else(|| Error::custom(format!("must be {MIN} to {MAX}")))
}

fn address<'de, D: Deserializer<'de>>(value: D) -> Result<SocketAddr, D::Error> {
    let address = String::deserialize(value).ok().and_then(|text| {
        let text = text.trim().to_ascii_lowercase();
        text.strip_prefix("localhost:").map_or_else(|| text.parse(), |port| format!("127.0.0.1:{port}").parse()).ok()
    });
    address
        .ok_or_else(|| Error::custom("must be an IP address and a port, such as \"127.0.0.1:8400\" or \"[::]:8400\""))
}

fn networks<'de, D: Deserializer<'de>>(value: D) -> Result<Vec<IpNet>, D::Error> {
    let texts = Vec::<String>::deserialize(value)?;
    let refuse = |n| Error::custom(format!("entry {n} must be an IP address or a network, such as \"10.0.0.0/8\""));
    texts.iter().zip(1..).map(|(text, n)| network(text.trim()).ok_or_else(|| refuse(n))).collect()
}

/// Peers' IPv4-mapped addresses are compared as IPv4, so a network written that way becomes IPv4 too.
fn network(text: &str) -> Option<IpNet> {
    let network = text.parse::<IpNet>().or_else(|_| text.parse::<IpAddr>().map(IpNet::from)).ok()?;
    match (network.addr().to_canonical(), network.prefix_len().checked_sub(96)) {
        (IpAddr::V4(address), Some(length)) => Ipv4Net::new(address, length).ok().map(IpNet::V4),
        _ => Some(network),
    }
}

/// tracing would take a misspelt level for the name of a module, and log nothing at all.
fn log_filter<'de, D: Deserializer<'de>>(value: D) -> Result<String, D::Error> {
    const LEVELS: [&str; 6] = ["off", "error", "warn", "info", "debug", "trace"];
    let filter = String::deserialize(value)?.replace(char::is_whitespace, "").to_ascii_lowercase();
    let has_level = |part: &str| part.rsplit('=').next().is_some_and(|level| LEVELS.contains(&level));
    if filter.split(',').all(has_level) && tracing_subscriber::EnvFilter::try_new(&filter).is_ok() {
        Ok(filter)
    } else {
        Err(Error::custom(format!("must be one of {}, or a filter such as \"warn,halfkey=debug\"", LEVELS.join(", "))))
    }
}
