//! The parameters' values, checked and taken together.

use std::collections::BTreeMap;
use std::fmt;
use std::net::IpAddr;
use std::num::NonZeroU16;
use std::str::FromStr;
use std::time::Duration;

use zeroize::Zeroizing;

use super::parameters::{self, LIBPQ, Rule};
use super::url::{self, MALFORMED, ONE_HOST};

type Text = Zeroizing<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumString)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub(crate) enum SslMode {
    Disable,
    Allow,
    Prefer,
    Require,
    VerifyCa,
    VerifyFull,
}

/// `target_session_attrs`. Its other values ask for a server that Halfkey could not write to.
#[derive(Clone, Copy, Debug, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Target {
    Any,
    ReadWrite,
    Primary,
}

#[derive(Clone)]
pub(crate) struct Postgres {
    /// A name, an address, or the folder of a socket.
    pub(crate) host: Option<String>,
    pub(crate) hostaddr: Option<IpAddr>,
    pub(crate) port: Option<NonZeroU16>,
    pub(crate) user: Option<Text>,
    pub(crate) password: Option<Text>,
    pub(crate) dbname: Option<Text>,
    pub(crate) application_name: Option<Text>,
    /// Each `options` and `options[SETTING]`, with its value. All of them apply.
    pub(crate) options: Vec<(String, Text)>,
    pub(crate) statement_cache_capacity: Option<usize>,
    pub(crate) connect_timeout: Option<Duration>,
    pub(crate) target: Target,
    pub(crate) sslmode: SslMode,
    pub(crate) sslrootcert: Option<Text>,
    /// `sslcert` and `sslkey`.
    pub(crate) identity: Option<(Text, Text)>,
    /// A sentence for each parameter that has no effect. None of them bears on TLS or on the choice of server.
    pub(crate) unsupported: Vec<String>,
}

/// Where the database is, and nothing else.
impl fmt::Display for Postgres {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let port = self.port.map(|port| format!(":{port}")).unwrap_or_default();
        let name = self.dbname.as_deref().map_or("", String::as_str);
        match self.host.as_deref().unwrap_or_default() {
            folder if folder.starts_with('/') => write!(f, "postgres://{port}/{name}?host={folder}"),
            address if address.contains(':') => write!(f, "postgres://[{address}]{port}/{name}"),
            host => write!(f, "postgres://{host}{port}/{name}"),
        }
    }
}

impl Postgres {
    /// An error is the end of a sentence that starts with the URL's key.
    pub(crate) fn read(url: &str) -> Result<Self, String> {
        Self::read_under(url, |name| std::env::var(name).ok())
    }

    pub(super) fn read_under(url: &str, environment: impl Fn(&str) -> Option<String>) -> Result<Self, String> {
        let (options, others): (Vec<_>, _) =
            url::split(url)?.into_iter().partition(|(name, _)| name.starts_with("options"));
        let mut values = Values::new(others, environment)?;
        let unsupported = values.unsupported()?;
        if ["host", "hostaddr", "port"].iter().any(|name| values.get(name).is_some_and(|list| list.contains(','))) {
            return Err(ONE_HOST.into());
        }
        let hostaddr: Option<IpAddr> = values.parse("hostaddr", "an IP address")?;
        let seconds: Option<i32> = values.parse("connect_timeout", "a whole number of seconds")?;
        let wait = |seconds| u64::try_from(seconds).ok().filter(|n| *n > 0).map_or(Duration::MAX, Duration::from_secs);
        Ok(Self {
            host: host(values.get("host"), hostaddr)?,
            hostaddr,
            port: values.parse("port", "a number from 1 to 65535")?,
            statement_cache_capacity: values.parse("statement-cache-capacity", "a whole number")?,
            connect_timeout: seconds.map(wait),
            target: values.parse("target_session_attrs", "read-write, primary or any")?.unwrap_or(Target::Any),
            sslmode: values.sslmode()?,
            sslrootcert: values.take("sslrootcert"),
            identity: match (values.take("sslcert"), values.take("sslkey")) {
                (Some(certificate), Some(key)) => Some((certificate, key)),
                (None, None) => None,
                _ if values.sslmode()? == SslMode::Disable => None,
                _ => return Err("has only one of sslcert (or PGSSLCERT) and sslkey (or PGSSLKEY); give both".into()),
            },
            user: values.take("user"),
            password: values.take("password"),
            dbname: values.take("dbname"),
            application_name: values.take("application_name").or_else(|| values.take("fallback_application_name")),
            options,
            unsupported,
        })
    }
}

fn host(host: Option<&str>, hostaddr: Option<IpAddr>) -> Result<Option<String>, &'static str> {
    match (host, hostaddr) {
        (Some(host), _) if !host.starts_with('/') && host.contains(['@', '/', '#', '?']) => Err(MALFORMED),
        (Some(host), _) if !host.starts_with('/') => Ok(Some(host.trim_matches(['[', ']']).to_owned())),
        (_, Some(address)) => Ok(Some(address.to_string())),
        (folder, None) => Ok(folder.map(str::to_owned)),
    }
}

/// Each parameter's value, and how a message refers to it.
struct Values(BTreeMap<String, (Text, String)>);

impl Values {
    /// A later parameter replaces an earlier one, and a variable stands in for one that is absent or empty.
    fn new(written: url::Parameters, environment: impl Fn(&str) -> Option<String>) -> Result<Self, String> {
        let mut values = BTreeMap::new();
        for (name, value) in written {
            let (usual, value) = match (parameters::usual_spelling(&name), value.as_str()) {
                ("ssl", "true") | ("requiressl", "1") => ("ssl", value),
                ("requiressl", "0") => continue,
                ("ssl" | "requiressl", _) => return Err(format!("has {name} with an unknown value; use sslmode")),
                // Most likely a variable was not set when the URL was put together.
                ("sslmode" | "sslrootcert", "") => return Err(format!("has the parameter {name} without a value")),
                (usual, _) => (usual, value),
            };
            values.insert(usual.to_owned(), (value, format!("the parameter {name}")));
        }
        values.retain(|_, (value, _)| !value.is_empty());
        let mut fall_back = |name: &str, variable, value: Option<String>| {
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                let source = format!("the parameter {name} (from {variable} in the environment)");
                values.entry(name.to_owned()).or_insert((value.into(), source));
            }
        };
        for (name, variable) in LIBPQ.iter().filter_map(|(name, variable, _)| Some((name, (*variable)?))) {
            fall_back(name, variable, environment(variable));
        }
        let required = environment("PGREQUIRESSL").filter(|value| value.starts_with('1'));
        fall_back("sslmode", "PGREQUIRESSL", required.map(|_| "require".into()));
        Ok(Self(values))
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(|(value, _)| value.as_str())
    }

    fn take(&mut self, name: &str) -> Option<Text> {
        self.0.remove(name).map(|(value, _)| value)
    }

    fn parse<T: FromStr>(&self, name: &str, kind: &str) -> Result<Option<T>, String> {
        let parse = |(value, source): &(Text, String)| {
            value.trim().parse().map_err(|_| format!("has {source}, which must be {kind}"))
        };
        self.0.get(name).map(parse).transpose()
    }

    fn unsupported(&self) -> Result<Vec<String>, String> {
        let mut minor = Vec::new();
        for (name, _, rule) in LIBPQ {
            if let (Rule::Vital(taken) | Rule::Minor(taken), Some((value, source))) = (rule, self.0.get(*name))
                && !taken.iter().any(|taken| taken.eq_ignore_ascii_case(value))
            {
                let sentence = format!("has {source}, which Halfkey cannot honour; {}", parameters::cure(name, taken));
                match rule {
                    Rule::Vital(_) => return Err(sentence),
                    _ => minor.push(format!("database.url {sentence}")),
                }
            }
        }
        Ok(minor)
    }

    fn sslmode(&self) -> Result<SslMode, String> {
        let mode = self.parse("sslmode", "disable, allow, prefer, require, verify-ca or verify-full")?;
        if self.get("sslrootcert") == Some("system") {
            let full = mode.is_none_or(|mode| mode == SslMode::VerifyFull).then_some(SslMode::VerifyFull);
            return full.ok_or("has sslrootcert=system, which needs sslmode=verify-full".into());
        }
        // In libpq, `ssl=true` would also lower an earlier `verify-full`.
        match (self.get("sslrootcert"), mode.max(self.get("ssl").map(|_| SslMode::Require))) {
            (_, Some(mode @ (SslMode::Disable | SslMode::VerifyFull))) | (None, Some(mode)) => Ok(mode),
            // Under `prefer`, libpq would go on without TLS once the check had failed.
            (Some(_), _) => Ok(SslMode::VerifyCa),
            (None, None) => Ok(SslMode::Prefer),
        }
    }
}
