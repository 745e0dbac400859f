//! Creating and importing password accounts, and resetting a password.

use std::collections::HashMap;

use serde_json::json;
use uuid::Uuid;

use super::{Passwords, require_enabled};
use crate::broker::accounts::AccountView;
use crate::broker::base::{
    Code, Destroy, Error, Event, LiveSite, OlderAccounts, Result, SiteCaller, SiteServer, existing, forget_failures,
    lock_account,
};
use crate::protocol::password::{Password, Recipe};
use crate::protocol::time::Timestamp;
use crate::protocol::{UserName, alias, password};
use crate::store::{Account, KeyKind};

const MAX_IMPORT_ROWS: usize = 200;

pub(crate) enum NewPassword {
    Plain(Password),
    Imported(String),
}

#[derive(Clone)]
pub(crate) enum ImportOutcome {
    /// A dry run has no id to give.
    Created(Option<Uuid>),
    Exists(Option<Uuid>),
    Invalid(String),
}

fn named(site: &LiveSite, name: &UserName, now: Timestamp) -> Account {
    Account { username: Some(name.as_str().to_owned()), ..Account::new(site.id, now) }
}

fn parse_row(name: &str, hash: &str) -> Result<(UserName, Recipe, password::Digest)> {
    let name: UserName = name.parse().map_err(|rule| Error::invalid("username", rule))?;
    if alias::account_of(name.as_str()).is_some() {
        return Err(Error::invalid("username", "is of the form that is kept for accounts without a user name"));
    }
    let (recipe, digest) = password::parse_imported(hash).map_err(|rule| Error::invalid("password_hash", rule))?;
    Ok((name, recipe, digest))
}

impl Passwords {
    pub(crate) async fn create(&self, server: &SiteServer, name: &UserName, password: NewPassword) -> Result<Uuid> {
        let site = server.site();
        require_enabled(site)?;
        let taken = || Code::AlreadyEnrolled.because("This user name is taken. Choose another, or log in.");
        if alias::account_of(name.as_str()).is_some() {
            return Err(taken());
        }
        let (mut account, root) = (named(site, name, self.clock.now()), site.newest_aes(KeyKind::Root)?);
        account.set_password(match password {
            NewPassword::Plain(password) => {
                password.check_new(Some(name)).map_err(|rule| Error::invalid("password", rule))?;
                self.hasher.hash_new(&root, account.id, &password).await?
            }
            NewPassword::Imported(hash) => {
                let (_, recipe, digest) = parse_row(name.as_str(), &hash)?;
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

    /// Imports (user name, hash) rows. An existing account is never touched, so an import can be
    /// repeated, and cannot be used to take one over.
    pub(crate) async fn import(
        &self,
        caller: SiteCaller<'_, Destroy>,
        rows: &[(String, String)],
        dry_run: bool,
    ) -> Result<Vec<ImportOutcome>> {
        if rows.len() > MAX_IMPORT_ROWS {
            return Err(Error::invalid("accounts", format!("must be at most {MAX_IMPORT_ROWS} in one request")));
        }
        let (site, root) = (caller.site(), caller.site().newest_aes(KeyKind::Root)?);
        let rows: Vec<_> = rows.iter().map(|(name, hash)| parse_row(name, hash)).collect();
        let names = rows.iter().flatten().map(|(name, ..)| name.as_str().to_owned()).collect();
        let present = self.store.accounts(site.id).ids_by_name(names).await?;
        let mut taken: HashMap<_, _> = present.into_iter().map(|(name, id)| (name, Some(id))).collect();

        let (mut outcomes, mut accounts) = (Vec::new(), Vec::new());
        for row in rows {
            outcomes.push(match row {
                Err(error) => ImportOutcome::Invalid(error.detail),
                Ok((name, ..)) if taken.contains_key(name.as_str()) => {
                    ImportOutcome::Exists(taken.get(name.as_str()).copied().flatten())
                }
                Ok((name, recipe, digest)) => {
                    let mut account = named(site, &name, self.clock.now());
                    let id = (!dry_run).then_some(account.id);
                    taken.insert(name.as_str().to_owned(), id);
                    if !dry_run {
                        account
                            .set_password((recipe.to_string(), self.hasher.pepper(&root, account.id, &digest).await?));
                        accounts.push(account);
                    }
                    ImportOutcome::Created(id)
                }
            });
        }
        if !accounts.is_empty() {
            self.commit_import(&caller, accounts, &mut outcomes).await?;
        }
        Ok(outcomes)
    }

    async fn commit_import(
        &self,
        caller: &SiteCaller<'_, Destroy>,
        accounts: Vec<Account>,
        outcomes: &mut [ImportOutcome],
    ) -> Result<()> {
        let site = caller.site();
        let offered: Vec<_> = accounts.iter().map(|account| account.id).collect();
        let older = OlderAccounts::count(&self.store, site, self.clock.now()).await?;
        let tx = self.store.begin().await?;
        let created = tx.accounts(site.id).insert_free_names(accounts.clone()).await?;
        let fresh: Vec<_> = accounts.iter().filter(|account| created.contains(&account.id)).collect();
        forget_failures(&tx, site, fresh).await?;
        self.calls.tell_of(&tx, site, Event::Created, &created).await?;
        older.require_quota(&tx, self.clock.now()).await?;
        caller.by().did("account.import").with(json!({ "accounts": created.len() })).record(&tx).await?;
        tx.commit().await?;
        // Another request may have taken a name since it was looked up.
        for outcome in outcomes {
            if let ImportOutcome::Created(Some(id)) | ImportOutcome::Exists(Some(id)) = outcome
                && offered.contains(id)
                && !created.contains(id)
            {
                *outcome = ImportOutcome::Exists(None);
            }
        }
        Ok(())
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
