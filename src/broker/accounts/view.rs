//! An account, with what its site's array and policy mean for it.

use crate::broker::base::{LiveSite, Profile, Result};
use crate::protocol::time::Timestamp;
use crate::protocol::verdict::{KeyAge, Refusal, Renewal};
use crate::store::Account;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyState {
    InArray(KeyAge),
    Terminated,
    /// A password account, or one that was imported without a password.
    None,
}

pub(crate) struct AccountView {
    pub(crate) account: Account,
    pub(crate) profile: Profile,
    pub(crate) key_state: KeyState,
    /// What a login with the key in `key_state` would come to now.
    pub(crate) next_login: Option<Result<Renewal, Refusal>>,
}

impl AccountView {
    pub(in crate::broker) fn new(site: &LiveSite, account: Account, profile: Profile, now: Timestamp) -> Self {
        let index = account.holding().and_then(|holding| holding.column(&site.generations()));
        let key_state = match index {
            Some(index) => KeyState::InArray(KeyAge::at(index, &site.policy)),
            None if account.password_recipe.is_some() || account.has_had_no_credential() => KeyState::None,
            None => KeyState::Terminated,
        };
        let next_login = index.map(|index| account.standing().verdict(index, &site.policy, now));
        Self { account, profile, key_state, next_login }
    }
}
