//! The people who use the console. In each call, a `tenant` of `None` means the operators.

mod invitations;
mod join;
mod roster;
mod session;
mod sign_in;

use uuid::Uuid;

pub(crate) use invitations::JoinLink;
pub(super) use invitations::first_invitation;
pub(crate) use session::{BrowserKey, Cookies};
pub(crate) use sign_in::SignIn;

use super::audit::Author;
use super::{Code, Error};
use crate::config::{self, Config};
use crate::hsm::AesKey;
use crate::protocol::Origin;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::guard::CounterKey;
use crate::store::Member;

/// What the console has in place of a site: the installation's own keys and settings.
pub(super) struct Console {
    keys: DataKeys,
    root: AesKey,
    origin: Origin,
    settings: config::Console,
}

impl Console {
    pub(super) fn new(keys: DataKeys, root: AesKey, config: &Config) -> Self {
        Self { keys, root, origin: config.urls.admin.clone(), settings: config.console }
    }

    fn name_counter(&self, username: &str) -> CounterKey {
        self.keys.counter_key("member", username.as_bytes())
    }
}

/// Copied to another row, a sealed secret does not open.
fn totp_context(member: &Uuid) -> [&[u8]; 2] {
    [b"totp", member.as_bytes()]
}

pub(super) fn author(member: &Member) -> Author {
    Author::new(format!("member {} ({})", member.id, member.name)).in_tenant(member.tenant_id)
}

fn session_ended() -> Error {
    Code::Unauthenticated.because("The session has ended. Sign in again.")
}
