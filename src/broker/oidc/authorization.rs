//! A browser, and its leave to log in for one authorization request.

use std::collections::BTreeMap;
use std::net::IpAddr;

use secrecy::SecretString;
use uuid::Uuid;

use super::redirect;
use super::request::Request;
use crate::broker::base::LiveSite;
use crate::store::OidcClient;

/// What a browser's request says of it.
pub(crate) struct Browser {
    /// The random value that its authorization requests are bound to.
    pub(crate) binding: Option<SecretString>,
    /// The secret of its provider session, by site.
    pub(crate) sessions: BTreeMap<Uuid, SecretString>,
    pub(crate) address: IpAddr,
    pub(crate) user_agent: String,
}

impl Browser {
    /// Its name and its system's, from fixed lists. Browsers also name their ancestors, so the order matters.
    pub(super) fn names(&self) -> [Option<String>; 2] {
        let browsers = "Edg=Edge OPR=Opera Firefox FxiOS=Firefox Chrome CriOS=Chrome Safari";
        let systems = "Windows Android iPhone iPad CrOS=ChromeOS Macintosh=macOS Linux";
        [browsers, systems].map(|list| {
            let mut known = list.split(' ').map(|entry| entry.split_once('=').unwrap_or((entry, entry)));
            known.find(|(mark, _)| self.user_agent.contains(mark)).map(|(_, name)| name.to_owned())
        })
    }
}

/// Leave to log in at a site on the broker's own origin, whatever its `hosted_login`. Only the
/// browser that started a request gets one.
pub(crate) struct Authorization {
    pub(super) site: LiveSite,
    pub(super) client: OidcClient,
    pub(super) request: Request,
}

impl Authorization {
    pub(crate) fn site(&self) -> &LiveSite {
        &self.site
    }

    pub(crate) fn request(&self) -> &Request {
        &self.request
    }

    pub(crate) fn client_name(&self) -> &str {
        &self.client.name
    }

    pub(crate) fn destination(&self) -> String {
        redirect::destination(&self.request.back.uri)
    }

    pub(super) fn is_for(&self, account: Uuid) -> bool {
        self.request.subject.is_none_or(|subject| subject == account)
    }
}
