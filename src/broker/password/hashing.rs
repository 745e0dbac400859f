//! Slow hashing, and the pepper that the HSM adds.

use uuid::Uuid;

use crate::broker::{Broker, Result};
use crate::hsm::AesKey;
use crate::protocol::password::{Digest, Password, Recipe};
use crate::protocol::seal::RootBlock;
use crate::store::Account;

/// A password as it is stored: the recipe's text and the peppered digest.
pub(in crate::broker) type Stored = (String, Vec<u8>);

impl Account {
    pub(super) fn set_password(&mut self, (recipe, digest): Stored) {
        (self.password_recipe, self.password_digest) = (Some(recipe), Some(digest));
    }
}

impl Broker {
    /// Without the root key a stolen digest allows no guessing. `owner` ties it to its row.
    pub(in crate::broker) async fn pepper(&self, root: &AesKey, owner: Uuid, digest: &Digest) -> Result<Vec<u8>> {
        let block = RootBlock::new("halfkey/1 password", owner.as_bytes(), digest.expose());
        Ok(self.hsm.encrypt_block(root.clone(), &block).await?.to_vec())
    }

    pub(in crate::broker) async fn hash(
        &self,
        root: &AesKey,
        owner: Uuid,
        recipe: &Recipe,
        password: &Password,
    ) -> Result<Vec<u8>> {
        self.pepper(root, owner, &self.hashing.digest(recipe.clone(), password.clone()).await?).await
    }

    pub(in crate::broker) async fn hash_new(&self, root: &AesKey, owner: Uuid, password: &Password) -> Result<Stored> {
        let recipe = Recipe::fresh();
        Ok((recipe.to_string(), self.hash(root, owner, &recipe, password).await?))
    }
}
