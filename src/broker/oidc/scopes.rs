//! The scopes that a client can be granted.

use crate::store::Grant;

/// `offline_access` changes nothing: every client gets a refresh token, and none outlives its session.
pub(crate) const SCOPES: [&str; 5] = ["openid", "profile", "email", "groups", "offline_access"];

/// The known ones among the scopes that were asked for, with spaces between.
pub(super) fn granted(asked: &[&str]) -> String {
    SCOPES.into_iter().filter(|scope| asked.contains(scope)).collect::<Vec<_>>().join(" ")
}

pub(super) fn has_scope(grant: &Grant, scope: &str) -> bool {
    grant.scope.split(' ').any(|granted| granted == scope)
}
