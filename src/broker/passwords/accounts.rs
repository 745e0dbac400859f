//! Creating password accounts, and resetting a password.

use uuid::Uuid;

use super::{Passwords, require_enabled};
use crate::broker::accounts::AccountView;
use crate::broker::base::{
    Code, Error, Event, OlderAccounts, Result, SiteServer, existing, forget_failures, lock_account,
};
use crate::protocol::password::{Password, parse_imported};
use crate::protocol::{UserName, alias};
use crate::store::{Account, KeyKind};

pub(crate) enum NewPassword {
    Plain(Password),
    Imported(String),
}

impl Passwords {
    pub(crate) async fn create(&self, server: &SiteServer, name: &UserName, password: NewPassword) -> Result<Uuid> {
        let site = server.site();
        require_enabled(site)?;
        let taken = || Code::AlreadyEnrolled.because("This user name is taken. Choose another, or log in.");
        let name = &name.visible().map_err(|rule| Error::invalid("username", rule))?;
        // The index alone would let a name in that hides a stored one with invisible characters.
        if alias::account_of(name.as_str()).is_some() || self.store.accounts(site.id).by_name(name).await?.is_some() {
            return Err(taken());
        }
        let mut account =
            Account { username: Some(name.as_str().to_owned()), ..Account::new(site.id, self.clock.now()) };
        let root = site.newest_aes(KeyKind::Root)?;
        account.set_password(match password {
            NewPassword::Plain(password) => {
                password.check_new(Some(name)).map_err(|rule| Error::invalid("password", rule))?;
                self.hasher.hash_new(&root, account.id, &password).await?
            }
            NewPassword::Imported(hash) => {
                let (recipe, digest) = parse_imported(&hash).map_err(|rule| Error::invalid("password_hash", rule))?;
                (recipe.to_string(), self.hasher.pepper(&root, account.id, &digest).await?)
            }
        });
        let older = OlderAccounts::count(&self.store, site, self.clock.now()).await?;
        let tx = self.store.begin().await?;
        let id = tx.accounts(site.id).insert_free_names(vec![account.clone()]).await?.pop().ok_or_else(taken)?;
        self.calls.tell_of(&tx, site, Event::Created, &[id]).await?;
        forget_failures(&tx, site, [&account]).await?;
        older.require_quota(&tx, self.clock.now()).await?;
        tx.commit().await?;
        Ok(id)
    }

    /// Sets a password on the site's word alone, and ends what the old one may have left behind.
    pub(crate) async fn reset(&self, server: &SiteServer, id: Uuid, password: &Password) -> Result<AccountView> {
        let site = server.site();
        require_enabled(site)?;
        server.require_reenrol()?;
        let account = existing(self.store.accounts(site.id).get(id).await?, self.clock.now())?;
        let name = account.username.and_then(|name| name.parse::<UserName>().ok());
        let name = name
            .ok_or_else(|| Code::Conflict.because("This account has no user name. Send it an invitation instead."))?;
        password.check_new(Some(&name)).map_err(|rule| Error::invalid("password", rule))?;
        let stored = self.hasher.hash_new(&site.newest_aes(KeyKind::Root)?, id, password).await?;

        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, id, &self.clock).await?;
        account.set_password(stored);
        account.drop_unused_key();
        account.credential += 1;
        tx.sessions(site.id).end_all(&mut account).await?;
        tx.invitations(site.id).end_for(id, None).await?;
        forget_failures(&tx, site, [&account]).await?;
        server.by().did("account.reset_password").to(id).record(&tx).await?;
        self.people.tell_of_new_credential(&tx, site, &account).await?;
        let profile = site.read_profile(&tx, id, self.clock.now()).await?;
        tx.commit().await?;
        Ok(AccountView::new(site, account, profile, self.clock.now()))
    }
}
