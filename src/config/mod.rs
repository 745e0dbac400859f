//! `halfkey.toml`, with the environment on top. `docs/configuration.md` lists the keys.

mod database;
mod decode;
mod mail;
mod postgres;
mod sections;
mod template;
mod tree;
mod vault;

#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::net::SocketAddr;
use std::path::Path;

use anyhow::Context;
use serde::Deserialize;

use crate::files;
use crate::hsm::HsmConfig;
use crate::human_check::HumanCheckConfig;
use crate::mail::MailConfig;
use crate::outbound::AddressRules;
use crate::protocol::Origin;
pub(crate) use database::Database;
use decode::Fault;
#[cfg(any(test, feature = "fuzzing"))]
pub(crate) use postgres::fuzz;
pub(crate) use postgres::{Postgres, SslMode, Target};
pub(crate) use sections::{
    Audit, Cache, Console, Listen, Log, LogFormat, Outbound, Passwords, Proxy, Scheduler, Server, Tls, TlsFiles,
};
pub(crate) use template::template;
use tree::Node;
pub(crate) use vault::VaultConfig;

/// Checked settings, with every path absolute. `Debug` shows no PIN or password.
#[derive(Clone, Debug)]
pub(crate) struct Config {
    pub(crate) listen: Listen,
    pub(crate) urls: Urls,
    pub(crate) database: Database,
    pub(crate) hsm: HsmConfig,
    pub(crate) tls: Tls,
    pub(crate) proxy: Proxy,
    pub(crate) outbound: Outbound,
    pub(crate) server: Server,
    pub(crate) cache: Cache,
    pub(crate) scheduler: Scheduler,
    pub(crate) passwords: Passwords,
    pub(crate) human_check: HumanCheckConfig,
    pub(crate) console: Console,
    pub(crate) audit: Audit,
    pub(crate) vault: VaultConfig,
    pub(crate) mail: Option<MailConfig>,
    pub(crate) log: Log,
}

/// The listeners' origins, as their clients see them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Urls {
    pub(crate) login: Origin,
    pub(crate) admin: Origin,
    pub(crate) sites: Origin,
}

impl Config {
    /// Reads the file, and lays this process's `HALFKEY_SECTION__KEY` variables over it.
    pub(crate) fn load(path: &Path) -> anyhow::Result<Self> {
        Self::load_under(path, std::env::vars_os())
    }

    pub(crate) fn load_file_alone(path: &Path) -> anyhow::Result<Self> {
        Self::load_under(path, [])
    }

    fn load_under(path: &Path, environment: impl IntoIterator<Item = (OsString, OsString)>) -> anyhow::Result<Self> {
        let name = path.display().to_string();
        let text = files::read_text(path)
            .with_context(|| format!("cannot read the configuration {name} (`halfkey init` writes one)"))?;
        let path = std::path::absolute(path)?;
        Self::layered(&text, &name, path.parent().unwrap_or(&path), environment)
    }

    /// Reads the text alone, without the environment. Relative paths start at `base_dir`.
    #[cfg(test)]
    pub(crate) fn from_text(text: &str, base_dir: &Path) -> anyhow::Result<Self> {
        Self::layered(text, "the configuration", &std::path::absolute(Path::new(".").join(base_dir))?, [])
    }

    fn layered(
        text: &str,
        name: &str,
        base: &Path,
        environment: impl IntoIterator<Item = (OsString, OsString)>,
    ) -> anyhow::Result<Self> {
        let mut root = Node::parse(text, name)?;
        root.overlay(environment)?;
        let config = Written::deserialize(&root).and_then(|written| written.resolve(base));
        config.map_err(|fault| anyhow::Error::msg(fault.explain(&root, name)))
    }

    pub(crate) fn address_rules(&self) -> AddressRules {
        let (Listen { login, admin, sites }, urls) = (self.listen, self.urls.clone());
        AddressRules {
            allowed: self.outbound.allow.clone(),
            listeners: [login, admin, sites],
            origins: [urls.login, urls.admin, urls.sites],
        }
    }

    /// The rules that span several keys.
    fn check(&self) -> Result<(), Fault> {
        let Listen { login, admin, sites } = self.listen;
        for (key, address, other_key, other) in
            [("admin", admin, "login", login), ("sites", sites, "login", login), ("sites", sites, "admin", admin)]
        {
            if address == other && address.port() != 0 {
                let rule = format!("is the same as listen.{other_key}; give each listener its own port");
                return Err(Fault::at(&["listen", key], rule));
            }
        }
        for (key, address, tls) in [("login", login, &self.tls.login), ("admin", admin, &self.tls.admin)] {
            if !address.ip().to_canonical().is_loopback() && tls.is_none() && self.proxy.trusted.is_empty() {
                let rule = format!(
                    "is off loopback, so it needs TLS; set certificate and key under [tls.{key}], \
                     or list the proxy that provides TLS in proxy.trusted"
                );
                return Err(Fault::at(&["listen", key], rule));
            }
        }
        if self.urls.login == self.urls.admin {
            let rule = "is the same as urls.login, which would let the console reach users' keyrings; \
                        give it another host or port";
            return Err(Fault::at(&["urls", "admin"], rule));
        }
        if !self.urls.sites.is_https() {
            return Err(Fault::at(&["urls", "sites"], "must start with https://, since sites always use mutual TLS"));
        }
        Ok(())
    }
}

/// The settings as they are written.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(default)]
    listen: Listen,
    #[serde(default)]
    urls: WrittenUrls,
    database: database::Written,
    hsm: HsmConfig,
    tls: Tls,
    #[serde(default)]
    proxy: Proxy,
    #[serde(default)]
    outbound: Outbound,
    #[serde(default)]
    server: Server,
    #[serde(default)]
    cache: Cache,
    #[serde(default)]
    scheduler: Scheduler,
    #[serde(default)]
    passwords: Passwords,
    #[serde(default)]
    human_check: HumanCheckConfig,
    #[serde(default)]
    console: Console,
    #[serde(default)]
    audit: Audit,
    #[serde(default)]
    vault: VaultConfig,
    #[serde(default)]
    mail: mail::Written,
    #[serde(default)]
    log: Log,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenUrls {
    login: Option<Origin>,
    admin: Option<Origin>,
    sites: Option<Origin>,
}

impl Written {
    fn resolve(self, base: &Path) -> Result<Config, Fault> {
        let Self {
            listen,
            urls,
            database,
            mut hsm,
            mut tls,
            proxy,
            outbound,
            server,
            cache,
            scheduler,
            passwords,
            human_check,
            console,
            audit,
            vault,
            mail,
            log,
        } = self;
        hsm.resolve_paths(base);
        tls.resolve_paths(base);
        let urls = Urls {
            login: or_localhost(urls.login, listen.login, tls.login.is_some())?,
            admin: or_localhost(urls.admin, listen.admin, tls.admin.is_some())?,
            sites: or_localhost(urls.sites, listen.sites, true)?,
        };
        let database = database.resolve(base)?;
        let config = Config {
            listen,
            urls,
            database,
            hsm,
            tls,
            proxy,
            outbound,
            server,
            cache,
            scheduler,
            passwords,
            human_check,
            console,
            audit,
            vault,
            mail: mail.resolve(base)?,
            log,
        };
        config.check()?;
        Ok(config)
    }
}

fn or_localhost(written: Option<Origin>, listen: SocketAddr, has_tls: bool) -> Result<Origin, Fault> {
    let scheme = if has_tls { "https" } else { "http" };
    let local = || format!("{scheme}://localhost:{}", listen.port()).parse::<Origin>();
    written.map_or_else(local, Ok).map_err(|why| Fault::at(&["urls"], why.to_string()))
}
