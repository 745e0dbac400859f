//! Replacing one's own key, or one's password with a key. The old one ends only once the new one has been proved.
//!
//! In between, the new key's record is sealed and held by the page, so a replacement that is given up leaves nothing.

use secrecy::SecretString;
use serde_json::json;
use zeroize::Zeroizing;

use super::enrol::{IssuedKey, already_enrolled, free_handle, give_key};
use super::{Channel, Keyring, KeyringLogin};
use crate::broker::admission::Realm;
use crate::broker::base::{
    Code, Error, LimitedEvent, Owner, Result, TEN_MINUTES, existing, forget_failures, keys, lock_account,
};
use crate::fair::Rate;
use crate::protocol::{Delivery, Handle, SiteKey, SiteProof, Transcript, WrappedKey, base64url};

/// Each costs the HSM a decryption.
const NEW_KEYS: Rate = Rate { most: 10, within: TEN_MINUTES };

/// What a pending key is sealed to. It ends with the session, and so with any other change of credential.
fn place(owner: &Owner, handle: &Handle) -> Vec<u8> {
    [&b"halfkey/1 pending key"[..], owner.session().as_bytes(), handle.as_bytes()].concat()
}

impl Keyring {
    /// Returns the new key, and its sealed record. Nothing is stored.
    pub(crate) async fn offer_key(
        &self,
        owner: &Owner,
        handle: &Handle,
        delivery: &Delivery,
    ) -> Result<(WrappedKey, SecretString)> {
        let (site, accounts) = (owner.site(), self.store.accounts(owner.site().id));
        site.require_account_page()?;
        owner.require_fresh()?;
        self.rates.count(LimitedEvent::NewKey(owner.account()), NEW_KEYS, "new keys for one account")?;
        if accounts.by_handle(handle).await?.is_some_and(|it| it.id != owner.account() && it.lapses_at.is_none()) {
            return Err(already_enrolled());
        }
        let account = existing(accounts.get(owner.account()).await?, self.clock.now())?;
        let (key, wrapped) = self.issue_key(site, Some(&account), handle, delivery).await?;
        let record = Zeroizing::new([&key.generation.to_be_bytes()[..], key.site_key.expose()].concat());
        Ok((wrapped, base64url::encode(site.keys.ticket.seal(&[&place(owner, handle)], &record)).into()))
    }

    /// Takes a login with the new key. A wrong proof is not counted: it is a guess at a key that opens nothing yet.
    pub(crate) async fn confirm_key(&self, owner: &Owner, pending: &str, login: &KeyringLogin) -> Result<SiteProof> {
        let (site, KeyringLogin { origin, handle, nonce, delivery, proof, context }) = (owner.site(), login);
        site.require_account_page()?;
        self.check_origin(site, Channel::Hosted, origin)?;
        Realm::site(site).check_challenge(&context.challenge, self.clock.now())?;
        let opened = || {
            let sealed = base64url::decode(pending).ok()?;
            let record = site.keys.ticket.open(&[&place(owner, handle)], &sealed, self.clock.now())?;
            let (generation, site_key) = record.split_first_chunk()?;
            let secret_key = site.array().find(|key| key.generation == i64::from_be_bytes(*generation))?;
            Some((secret_key, SiteKey::try_from(site_key).ok()?))
        };
        let (secret_key, site_key) = opened()
            .ok_or_else(|| Error::invalid("pending", "is not from this login, for this handle; ask for a new key"))?;
        let transcript = Transcript::new(site.id, origin, handle, &context.challenge, nonce, delivery);
        let found = self.hsm.check_proof(vec![keys::aes_key(secret_key)?], &site_key, &transcript, proof).await?;
        let found =
            found.ok_or_else(|| Code::LoginFailed.because("The proof is not the new key's. Nothing was changed."))?;

        let (key, tx) = (IssuedKey { handle, site_key, generation: secret_key.generation }, self.store.begin().await?);
        tx.accounts(site.id).lock_to_enrol(handle, Some(owner.account())).await?;
        let mut account = lock_account(&tx, site, owner.account(), &self.clock).await?;
        let detail = json!({ "generation": key.generation });
        owner.by().did("account.replace_key").to(account.id).with(detail).record(&tx).await?;
        free_handle(&tx, &self.calls, site, handle, account.id).await?;
        give_key(site, &mut account, &key);
        account.drop_password();
        (account.awaits_first_login, account.credential) = (false, account.credential + 1);
        tx.sessions(site.id).end_all(&mut account).await?;
        tx.invitations(site.id).end_for_owner(account.id).await?;
        forget_failures(&tx, site, [&account]).await?;
        self.people.tell_of_new_credential(&tx, site, &account).await?;
        tx.commit().await?;
        Ok(found.site_proof)
    }
}
