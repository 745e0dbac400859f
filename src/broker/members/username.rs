//! The names that members sign in with. Those that earlier versions stored may hold invisible characters.

use uuid::Uuid;

use crate::broker::base::{Error, Result};
use crate::protocol::{canonical, visible};
use crate::store::{Member, Store};

/// A tenant's names end in the last 40 bits of its id, which nobody chooses, so one tenant can
/// neither take nor probe the names of another, or an operator's.
pub(super) fn new(tenant: Option<Uuid>, name: &str) -> Result<String> {
    let name = visible(name);
    match tenant {
        _ if name.is_empty() => Err(Error::invalid("name", "must have a visible character")),
        Some(tenant) => Ok(format!("{name}/{:010x}", tenant.as_u128() & 0xff_ffff_ffff)),
        None if name.contains('/') => Err(Error::invalid("name", "must not contain a slash, for an operator")),
        None => Ok(name),
    }
}

/// How a name reads. The white space that an invisible character kept before the slash does not count.
pub(super) fn as_seen(username: &str) -> String {
    match username.rsplit_once('/') {
        Some((name, tenant)) => format!("{}/{}", visible(name), visible(tenant)),
        None => visible(username),
    }
}

/// The stored name that is meant. Where several read alike, each is still reached by its exact spelling.
pub(super) fn meant<'a>(typed: &str, stored: impl IntoIterator<Item = &'a String>) -> Option<&'a String> {
    let (exact, seen) = (canonical(typed), as_seen(typed));
    stored.into_iter().filter(|name| as_seen(name) == seen).min_by_key(|name| (**name != exact, **name != seen))
}

/// The one spelling that a sign-in looks up and the guard counts, whether or not a member has the name.
pub(super) async fn resolve(store: &Store, typed: &str) -> Result<String> {
    let seen = as_seen(typed);
    let is_tenant = |digits: &&str| digits.len() == 10 && digits.bytes().all(|c| c.is_ascii_hexdigit());
    let team = store.unscoped::<Member>().usernames(seen.rsplit_once('/').map(|it| it.1).filter(is_tenant)).await?;
    Ok(meant(typed, &team).cloned().unwrap_or(seen))
}
