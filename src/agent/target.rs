//! Which key of a keyring is meant.

use uuid::Uuid;

use crate::protocol::UserName;

/// Whose key: a user at a site.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Target {
    /// The site.
    pub site: Uuid,
    /// The user name.
    pub user: UserName,
    /// The slot. A blank keyring needs it; a labelled one finds its own.
    pub slot: Option<u16>,
}

impl Target {
    /// A target that names no slot.
    pub fn new(site: Uuid, user: UserName) -> Self {
        Self { site, user, slot: None }
    }
}
