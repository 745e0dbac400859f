//! Setting a password with a link, for a user who chooses to keep one.

use std::net::IpAddr;

use secrecy::SecretString;
use serde_json::json;
use uuid::Uuid;

use super::{Passwords, require_enabled};
use crate::broker::accounts::{may_set_password, no_invitation, open_link};
use crate::broker::admission::device_token;
use crate::broker::base::{Author, Code, Error, LiveSite, Result, forget_failures, lock_account};
use crate::protocol::UserName;
use crate::protocol::password::Password;
use crate::store::KeyKind;

pub(crate) struct NewPasswordSet {
    pub(crate) account_id: Uuid,
    pub(crate) name: UserName,
    /// Spares the first login the human check.
    pub(crate) device: SecretString,
}

impl Passwords {
    /// Spends the link, and ends all that an intruder could have left.
    pub(crate) async fn recover(
        &self,
        site: &LiveSite,
        secret: &str,
        password: &Password,
        address: IpAddr,
    ) -> Result<NewPasswordSet> {
        self.rates.admit_stranger(site.quota(), address)?;
        require_enabled(site)?;
        let (link, account) = open_link(&self.store, site, secret, self.clock.now()).await?;
        let only_a_key = || Code::Conflict.because("This link is for a passkey or a keyring, and sets no password.");
        let named = account
            .filter(|it| may_set_password(&link, it))
            .and_then(|it| Some((it.id, it.username?.parse::<UserName>().ok()?)));
        let (id, name) = named.ok_or_else(only_a_key)?;
        password.check_new(Some(&name)).map_err(|rule| Error::invalid("password", rule))?;
        let stored = self.hasher.hash_new(&site.newest_aes(KeyKind::Root)?, id, password).await?;

        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, id, &self.clock).await?;
        let link = tx.invitations(site.id).lock_open(link.id, self.clock.now()).await?.ok_or_else(no_invitation)?;
        if !may_set_password(&link, &account) {
            return Err(only_a_key());
        }
        forget_failures(&tx, site, [&account]).await?;
        account.set_password(stored);
        account.drop_key();
        account.credential += 1;
        tx.sessions(site.id).end_all(&mut account).await?;
        tx.invitations(site.id).end_for(id, Some(&link)).await?;
        tx.delete(&link).await?;
        let by = Author::new(format!("invitation {}", link.id), &self.clock).in_site(site);
        by.did("account.recover")
            .to(id)
            .with(json!({ "link": link.kind.to_string(), "password": true }))
            .record(&tx)
            .await?;
        self.people.follow_link(&tx, site, &account, &link, &by).await?;
        tx.commit().await?;
        Ok(NewPasswordSet {
            account_id: id,
            name,
            device: device_token(&site.keys, account.holder(), None, self.clock.now()),
        })
    }
}
