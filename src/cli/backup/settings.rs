//! The configuration on its way into an archive, and out of one.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Context;
use toml::{Table, Value};

use crate::config::Config;
use crate::hsm::{Backend, KeyFiles};

pub(super) const PIN_FILE: &str = "hsm.pin";

pub(super) struct Settings(Table);

impl Settings {
    pub(super) fn read(path: &Path) -> anyhow::Result<Self> {
        // The parser's own message would quote the line, which may hold a secret.
        let table = crate::files::read_text(path)?.parse().ok();
        table.map(Self).with_context(|| format!("{} is not valid TOML", path.display()))
    }

    pub(super) fn to_text(&self) -> String {
        format!("# Halfkey's settings, from a backup. docs/configuration.md describes every key.\n\n{}", self.0)
    }

    /// Sets a key such as `["tls", "sites", "key"]`, or with `None` removes it.
    pub(super) fn set(&mut self, key: &[&str], value: Option<Value>) {
        let Some((last, sections)) = key.split_last() else { return };
        let mut table = &mut self.0;
        for section in sections {
            let Value::Table(inner) = table.entry(*section).or_insert(Table::new().into()) else { return };
            table = inner;
        }
        match value {
            Some(value) => table.insert((*last).to_owned(), value),
            None => table.remove(*last),
        };
    }

    /// Takes out the PIN, the database's URL and the mail server, and makes each path a name in the archive, so that no
    /// restored copy can reach the original or its users. Returns the files that belong under those names.
    pub(super) fn detach(&mut self, config: &Config, holds_keys: bool) -> BTreeMap<String, PathBuf> {
        for key in ["pin", "keystore", "token_dir", "module_config"] {
            self.set(&["hsm", key], None);
        }
        for key in ["url", "url_file"] {
            self.set(&["database", key], None);
        }
        self.set(&["mail"], None);
        self.set(&["hsm", "backend"], Some(config.hsm.backend.as_str().into()));
        self.set(&["hsm", "pin_file"], Some(PIN_FILE.into()));

        let mut files = BTreeMap::<String, PathBuf>::new();
        let mut add = |settings: &mut Self, key: &[&str], name: String, path: &Path| {
            // Listeners that share a file go on sharing it, since `serve` renews only the site API's.
            let name = files.iter().find(|(_, known)| *known == path).map_or(name, |(name, _)| name.clone());
            settings.set(key, Some(name.as_str().into()));
            files.insert(name, path.to_owned());
        };
        match (holds_keys, config.hsm.backend, config.hsm.module_config()) {
            (true, Backend::Software, _) => self.set(&["hsm", "keystore"], Some(KeyFiles::KEYSTORE.into())),
            (true, ..) => self.set(&["hsm", "token_dir"], Some(KeyFiles::TOKEN_DIR.into())),
            (false, _, Some(path)) => add(self, &["hsm", "module_config"], "module.conf".to_owned(), path),
            (false, _, None) => {}
        }
        let tls = &config.tls;
        for (listener, stem, pair) in [
            ("sites", "server", Some(&tls.sites)),
            ("login", "login", tls.login.as_ref()),
            ("admin", "admin", tls.admin.as_ref()),
        ] {
            let Some(pair) = pair else { continue };
            add(self, &["tls", listener, "certificate"], format!("{stem}.pem"), &pair.certificate);
            add(self, &["tls", listener, "key"], format!("{stem}.key"), &pair.key);
        }
        files
    }
}
