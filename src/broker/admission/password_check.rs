//! Hashing passwords with the pepper that the HSM adds, and checking one.

use std::sync::Arc;

use subtle::ConstantTimeEq;
use uuid::Uuid;

use super::NoGuess;
use super::hashing_pool::HashingPool;
use super::verdict::Forgiven;
use super::{Turn, Verdict};
use crate::broker::base::{Base, Error, LiveSite, Result};
use crate::config::Config;
use crate::hsm::{AesKey, Hsm};
use crate::protocol::password;
use crate::protocol::password::{Password, Recipe};
use crate::protocol::seal::RootBlock;
use crate::protocol::ticket::Ticket;
use crate::protocol::time::Timestamp;
use crate::store::{Account, Member, Store};

/// A password as it is stored: the recipe's text and the peppered digest.
pub(crate) type StoredPassword = (String, Vec<u8>);

/// An account or a member.
pub(crate) trait HasPassword {
    /// The id that the digest is tied to, with the recipe and the digest.
    fn password(&self) -> (Uuid, Option<&str>, &[u8]);
}

impl HasPassword for Arc<Account> {
    fn password(&self) -> (Uuid, Option<&str>, &[u8]) {
        (self.id, self.password_recipe.as_deref(), self.password_digest.as_deref().unwrap_or_default())
    }
}

impl HasPassword for Member {
    fn password(&self) -> (Uuid, Option<&str>, &[u8]) {
        (self.id, Some(&self.password_recipe), &self.password_digest)
    }
}

/// An account or a member whose password has been shown.
pub(crate) struct Proved<T> {
    pub(super) owner: T,
    forgiven: Option<Forgiven>,
}

impl Proved<Arc<Account>> {
    pub(crate) fn verdict(self, now: Timestamp) -> Verdict<()> {
        Verdict { ruling: self.owner.standing().allows(now), account: self.owner, forgiven: self.forgiven }
    }
}

pub(crate) struct Hasher {
    hsm: Hsm,
    pool: HashingPool,
}

impl Hasher {
    pub(in crate::broker) fn new(base: &Base, config: &Config) -> Self {
        Self { hsm: base.hsm.clone(), pool: HashingPool::new(config.passwords.workers, config.passwords.queue) }
    }

    /// Checks a guess at the password of `owner`, and says by which recipe. With no owner it is a wrong guess, at the
    /// same price.
    pub(crate) async fn check<T: HasPassword>(
        &self,
        _: &Turn,
        root: &AesKey,
        owner: Option<T>,
        guess: &Password,
    ) -> Result<(Option<Proved<T>>, Recipe)> {
        let (id, recipe, stored) = owner.as_ref().map_or((Uuid::nil(), None, &[][..]), T::password);
        let recipe = recipe.map_or_else(|| Ok(Recipe::fresh()), str::parse);
        let recipe = recipe.map_err(|_| Error::damaged(&format!("the password recipe of {id} is unreadable")))?;
        let is_right = bool::from(self.hash(root, id, &recipe, guess).await?.ct_eq(stored));
        Ok((owner.filter(|_| is_right).map(|owner| Proved { owner, forgiven: None }), recipe))
    }

    pub(crate) async fn hash_new(&self, root: &AesKey, owner: Uuid, password: &Password) -> Result<StoredPassword> {
        let recipe = Recipe::fresh();
        Ok((recipe.to_string(), self.hash(root, owner, &recipe, password).await?))
    }

    /// Without the root key a stolen digest allows no guessing. `owner` ties the digest to its row.
    pub(crate) async fn pepper(&self, root: &AesKey, owner: Uuid, digest: &password::Digest) -> Result<Vec<u8>> {
        let block = RootBlock::new("halfkey/1 password", owner.as_bytes(), digest.expose());
        Ok(self.hsm.encrypt_block(root.clone(), &block).await?.to_vec())
    }

    async fn hash(&self, root: &AesKey, owner: Uuid, recipe: &Recipe, password: &Password) -> Result<Vec<u8>> {
        self.pepper(root, owner, &self.pool.digest(recipe.clone(), password.clone()).await?).await
    }

    /// Wipes and frees the hashing memory that is not in use.
    pub(crate) fn free_spare_memory(&self) {
        self.pool.free_spare_memory();
    }
}

/// A ticket that the site's key has opened. It carries an earlier turn's check of a password.
pub(crate) struct GenuineTicket(Ticket);

impl GenuineTicket {
    pub(crate) fn open(site: &LiveSite, sealed: &str, now: Timestamp) -> Option<Self> {
        Ticket::open(sealed, &site.keys.ticket, site.id, now).map(Self)
    }

    pub(crate) fn contents(&self) -> &Ticket {
        &self.0
    }
}

impl Turn<NoGuess> {
    /// A ticket proves its account once its human check `is_solved`, if the password was right and is still the account's.
    pub(crate) async fn check_ticket(
        &self,
        store: &Store,
        site: &LiveSite,
        GenuineTicket(ticket): &GenuineTicket,
        is_solved: bool,
    ) -> Result<Option<Proved<Arc<Account>>>> {
        if !(is_solved && ticket.is_right) {
            return Ok(None);
        }
        let account = store.accounts(site.id).get(ticket.account).await?;
        let forgiven = Some(Forgiven { name: ticket.stranger, address: ticket.address });
        Ok(account.filter(|it| it.credential == ticket.credential).map(|it| Proved { owner: Arc::new(it), forgiven }))
    }
}
