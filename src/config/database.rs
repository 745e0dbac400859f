//! The `[database]` section. Its URL may hold a password, so no message quotes it.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use zeroize::Zeroizing;

use super::decode::Fault;
use super::postgres::Postgres;
use super::sections::within;
use crate::files;

#[derive(Clone)]
pub(crate) struct Database {
    pub(crate) url: Zeroizing<String>,
    pub(crate) max_connections: u32,
    postgres: Option<Postgres>,
}

impl Database {
    /// A sentence for each parameter of the URL that has no effect. `init` refuses those, and other commands warn.
    pub(crate) fn unsupported(&self) -> &[String] {
        self.postgres.as_ref().map_or(&[], |postgres| &postgres.unsupported)
    }
}

/// The URL without its password or its parameters, which may hold one too.
impl fmt::Display for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.postgres {
            Some(postgres) => postgres.fmt(f),
            None => f.write_str(self.url.split('?').next().unwrap_or_default()),
        }
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Written {
    url: Option<String>,
    url_file: Option<PathBuf>,
    #[serde(deserialize_with = "within::<_, _, 1, 10_000>")]
    max_connections: u32,
}

impl Default for Written {
    fn default() -> Self {
        Self { url: None, url_file: None, max_connections: 10 }
    }
}

/// A section's `url`, or what its `url_file` holds, with the name of the key that gave it.
pub(super) fn url_or_file(
    section: &str,
    url: Option<String>,
    file: Option<PathBuf>,
    base: &Path,
) -> Result<(&'static str, Zeroizing<String>), Fault> {
    let fault = |key, rule: String| Err(Fault::at(&[section, key], rule));
    match (url.map(Zeroizing::new), file.map(|file| base.join(file))) {
        (Some(url), None) => Ok(("url", url)),
        // The path stays out of the message: it may be a URL, put under the wrong key.
        (None, Some(file)) => match files::read_secret(&file) {
            Ok(url) => Ok(("url_file", url)),
            Err(error) => fault("url_file", format!("must name a file that can be read: {error}")),
        },
        (Some(_), Some(_)) => fault("url_file", format!("is set as well as {section}.url; keep one of them")),
        (None, None) => fault("url", format!("is missing; set it, or {section}.url_file")),
    }
}

impl Written {
    pub(super) fn resolve(self, base: &Path) -> Result<Database, Fault> {
        let (key, url) = url_or_file("database", self.url, self.url_file, base)?;
        let (url, fault) = (url.trim(), |rule: String| Fault::at(&["database", key], rule));
        let (url, postgres) = match url.strip_prefix("sqlite://").or_else(|| url.strip_prefix("sqlite:")) {
            Some(rest) => (sqlite_url(url, rest, base).map_err(|rule| fault(rule.into()))?, None),
            None => (url.to_owned(), Some(Postgres::read(url).map_err(fault)?)),
        };
        Ok(Database { url: Zeroizing::new(url), max_connections: self.max_connections, postgres })
    }
}

/// `url` with an absolute path. `rest` is what follows its scheme.
fn sqlite_url(url: &str, rest: &str, base: &Path) -> Result<String, &'static str> {
    match rest.split('?').next() {
        None | Some("") => Err("must name a file, as in sqlite:halfkey.db"),
        Some(":memory:") => Ok(url.to_owned()),
        Some(path) if path.starts_with('/') => Ok(format!("sqlite://{rest}")),
        Some(_) => {
            let base = base.to_str().ok_or("is relative to a directory whose name is not UTF-8; move the files")?;
            let base = base.trim_end_matches('/').replace('%', "%25").replace('?', "%3F").replace('#', "%23");
            Ok(format!("sqlite://{base}/{rest}"))
        }
    }
}
