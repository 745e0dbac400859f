//! Accounts, and what hangs on them.

use uuid::Uuid;

use super::record;
use super::values::LinkKind;
use crate::protocol::alias;
use crate::protocol::data_keys::Ring;
use crate::protocol::forecast::Holding;
use crate::protocol::time::Timestamp;
use crate::protocol::token::Holder;
use crate::protocol::verdict::{Standing, Status};

record! {
    /// A keyring account has a handle and a site key, a password account a user name and a
    /// password. One that is moving from a password to a keyring has both.
    Account in accounts = "accounts" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub handle: Option<Vec<u8>>,
        /// K_a: the site key, sealed to this row.
        pub site_key: Option<Vec<u8>>,
        pub issued_generation: Option<i64>,
        pub proved_generation: Option<i64>,
        pub username: Option<String>,
        /// What its owner would type, where a user name is stored with invisible characters. No new one is.
        pub typed_name: Option<String>,
        pub password_recipe: Option<String>,
        /// The password's digest, passed through the tenant's root key.
        pub password_digest: Option<Vec<u8>>,
        pub status: Status,
        /// The key of the latest enrolment has not logged in yet.
        pub awaits_first_login: bool,
        /// Counts changes of credential. Device tokens and tickets are bound to it.
        pub credential: i64,
        /// Counts the changes that could alter a verdict. A login commits only if it is unchanged.
        pub revision: i64,
        pub created_at: Timestamp,
        pub expires_at: Option<Timestamp>,
        pub lapses_at: Option<Timestamp>,
        pub reinstated_until: Option<Timestamp>,
        pub last_login_at: Option<Timestamp>,
    }
}

impl Account {
    /// An active account with no credential yet.
    pub(crate) fn new(site_id: Uuid, now: Timestamp) -> Self {
        Self {
            id: Uuid::now_v7(),
            site_id,
            handle: None,
            site_key: None,
            issued_generation: None,
            proved_generation: None,
            username: None,
            typed_name: None,
            password_recipe: None,
            password_digest: None,
            status: Status::Active,
            awaits_first_login: false,
            credential: 1,
            revision: 1,
            created_at: now,
            expires_at: None,
            lapses_at: None,
            reinstated_until: None,
            last_login_at: None,
        }
    }

    /// What applications call it. A user name is never changed or added, so this is stable.
    pub(crate) fn preferred_username(&self) -> String {
        self.username.clone().unwrap_or_else(|| alias::of(self.id))
    }

    /// A lapsed account no longer exists, though its row stays until the next purge.
    pub(crate) fn has_lapsed(&self, now: Timestamp) -> bool {
        self.lapses_at.is_some_and(|at| at <= now)
    }

    /// It was imported without a password, and its owner has yet to come in. Nothing of it has ended.
    pub(crate) fn has_had_no_credential(&self) -> bool {
        self.username.is_some() && self.credential == 1 && self.password_recipe.is_none() && self.handle.is_none()
    }

    /// Ends a key that was enrolled and has never logged in, which may be an intruder's way back in.
    pub(crate) fn drop_unused_key(&mut self) {
        if self.awaits_first_login {
            self.drop_key();
        }
    }

    pub(crate) fn drop_key(&mut self) {
        (self.handle, self.site_key, self.issued_generation, self.proved_generation) = (None, None, None, None);
        self.awaits_first_login = false;
    }

    pub(crate) fn drop_password(&mut self) {
        (self.password_recipe, self.password_digest) = (None, None);
    }

    pub(crate) fn set_password(&mut self, (recipe, digest): (String, Vec<u8>)) {
        (self.password_recipe, self.password_digest) = (Some(recipe), Some(digest));
    }

    pub(crate) fn holding(&self) -> Option<Holding> {
        Some(Holding { proved: self.proved_generation?, issued: self.issued_generation? })
    }

    pub(crate) fn standing(&self) -> Standing {
        Standing { status: self.status, expires_at: self.expires_at, reinstated_until: self.reinstated_until }
    }

    pub(crate) fn holder(&self) -> Holder {
        Holder { site: self.site_id, account: self.id, credential: self.credential }
    }
}

record! {
    /// A session exists for no longer than its row does.
    Session in sessions = "sessions" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub account_id: Uuid,
        /// The session key that made its token. The session ends with that key, if not before.
        pub key_id: Option<i64>,
        /// The device whose token the login gave out.
        pub device_id: Option<Uuid>,
        pub created_at: Timestamp,
        pub expires_at: Timestamp,
    }
}

impl Session {
    /// The session with the time at which it really ends, given the site's session `keys`; `None` if it has ended.
    /// Replacing the key therefore changes no session's row, however many there are.
    pub(crate) fn if_live(mut self, keys: &Ring, now: Timestamp) -> Option<Self> {
        // A key above the newest is one that another node has only just made.
        if let Some(id) = self.key_id.and_then(|id| u32::try_from(id).ok()).filter(|id| *id < keys.newest.id) {
            let key_ends_at = keys.get(id, now)?.expires_at;
            self.expires_at = key_ends_at.map_or(self.expires_at, |at| Ord::min(self.expires_at, at));
        }
        (now < self.expires_at).then_some(self)
    }
}

record! {
    Invitation in invitations = "invitations" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: Uuid,
        pub site_id: Uuid,
        pub digest: Vec<u8>,
        /// The certificate that asked for it, whose revocation ends it.
        pub certificate_id: Option<Uuid>,
        /// The account that it names, or else the one that it last made.
        pub account_id: Option<Uuid>,
        pub names_account: bool,
        /// The member or token that asked for it, whose removal ends it.
        pub invited_by: Option<Uuid>,
        /// A key has been enrolled with it. That key's first login spends it.
        pub is_taken_up: bool,
        pub expires_at: Timestamp,
        pub kind: LinkKind,
        /// The address that its use gives the account, sealed to this row.
        pub addressee: Option<Vec<u8>>,
        /// The registered origin at which a recovery began.
        pub return_to: Option<String>,
        /// Puts an account's undo links in order, whatever the nodes' clocks said.
        pub account_revision: Option<i64>,
    }
}

impl Invitation {
    /// A link that nobody in particular stands behind. Without `account` it makes a new one.
    pub(crate) fn new(
        kind: LinkKind,
        site_id: Uuid,
        account: Option<Uuid>,
        digest: Vec<u8>,
        expires_at: Timestamp,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            site_id,
            digest,
            certificate_id: None,
            account_id: account,
            names_account: account.is_some(),
            invited_by: None,
            is_taken_up: false,
            expires_at,
            kind,
            addressee: None,
            return_to: None,
            account_revision: None,
        }
    }
}
