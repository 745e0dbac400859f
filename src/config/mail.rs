//! The `[mail]` section. Its URL may hold a password, so no message quotes it.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::database::url_or_file;
use super::decode::Fault;
use crate::mail::{MailConfig, Route, SmtpUrl};

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Written {
    url: Option<String>,
    url_file: Option<PathBuf>,
    from: Option<String>,
    ca_file: Option<PathBuf>,
}

impl Written {
    /// `None` if the section is empty.
    pub(super) fn resolve(self, base: &Path) -> Result<Option<MailConfig>, Fault> {
        if let Self { url: None, url_file: None, from: None, ca_file: None } = self {
            return Ok(None);
        }
        let (key, url) = url_or_file("mail", self.url, self.url_file, base)?;
        let url = SmtpUrl::parse(&url).map_err(|rule| Fault::at(&["mail", key], rule))?;
        let rule = "must be the sender, as in \"login@example.com\" or \"Example login <login@example.com>\"";
        let from =
            self.from.and_then(|from| from.trim().parse().ok()).ok_or_else(|| Fault::at(&["mail", "from"], rule))?;
        Ok(Some(MailConfig { from, route: Route::Smtp { url, ca_file: self.ca_file.map(|file| base.join(file)) } }))
    }
}
