//! Creating and importing password accounts, and resetting a password.

use std::collections::HashMap;

use serde_json::json;
use uuid::Uuid;

use super::require_enabled;
use crate::broker::accounts::{forget_failures, lock_account};
use crate::broker::{Access, AccountView, Broker, Code, Error, LiveSite, Result};
use crate::clock;
use crate::protocol::UserName;
use crate::protocol::password::{self, Digest, Password, Recipe};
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

fn named(site: &LiveSite, name: &UserName) -> Account {
    Account { username: Some(name.as_str().to_owned()), ..Account::new(site.id, clock::now()) }
}

fn parse_row(name: &str, hash: &str) -> Result<(UserName, Recipe, Digest)> {
    let name = name.parse().map_err(|rule| Error::invalid("username", rule))?;
    let (recipe, digest) = password::parse_imported(hash).map_err(|rule| Error::invalid("password_hash", rule))?;
    Ok((name, recipe, digest))
}

impl Broker {
    pub(crate) async fn create_password_account(
        &self,
        access: &Access,
        name: &UserName,
        password: NewPassword,
    ) -> Result<Uuid> {
        let site = access.site();
        require_enabled(site)?;
        let (mut account, root) = (named(site, name), site.newest_aes(KeyKind::Root)?);
        account.set_password(match password {
            NewPassword::Plain(password) => {
                password.check_new(Some(name)).map_err(|rule| Error::invalid("password", rule))?;
                self.hash_new(&root, account.id, &password).await?
            }
            NewPassword::Imported(hash) => {
                let (_, recipe, digest) = parse_row(name.as_str(), &hash)?;
                (recipe.to_string(), self.pepper(&root, account.id, &digest).await?)
            }
        });
        let older = self.older_accounts(site).await?;
        let tx = self.store.begin().await?;
        let created = tx.insert_free_names(vec![account.clone()]).await?.pop();
        let id = created
            .ok_or_else(|| Code::AlreadyEnrolled.because("This user name is taken. Choose another, or log in."))?;
        forget_failures(&tx, site, [&account]).await?;
        older.require_quota(&tx).await?;
        tx.commit().await?;
        Ok(id)
    }

    /// Imports (user name, hash) rows. An existing account is never touched, so an import can be
    /// repeated, and cannot be used to take one over.
    pub(crate) async fn import_passwords(
        &self,
        access: &Access,
        rows: &[(String, String)],
        dry_run: bool,
    ) -> Result<Vec<ImportOutcome>> {
        if rows.len() > MAX_IMPORT_ROWS {
            return Err(Error::invalid("accounts", format!("must be at most {MAX_IMPORT_ROWS} in one request")));
        }
        let (site, root) = (access.site(), access.site().newest_aes(KeyKind::Root)?);
        let rows: Vec<_> = rows.iter().map(|(name, hash)| parse_row(name, hash)).collect();
        let names = rows.iter().flatten().map(|(name, ..)| name.as_str().to_owned()).collect();
        let existing = self.store.accounts_named(site.id, names).await?;
        let mut taken: HashMap<_, _> = existing.into_iter().map(|(name, id)| (name, Some(id))).collect();

        let (mut outcomes, mut accounts) = (Vec::new(), Vec::new());
        for row in rows {
            outcomes.push(match row {
                Err(error) => ImportOutcome::Invalid(error.detail),
                Ok((name, ..)) if taken.contains_key(name.as_str()) => {
                    ImportOutcome::Exists(taken.get(name.as_str()).copied().flatten())
                }
                Ok((name, recipe, digest)) => {
                    let mut account = named(site, &name);
                    let id = (!dry_run).then_some(account.id);
                    taken.insert(name.as_str().to_owned(), id);
                    if !dry_run {
                        account.set_password((recipe.to_string(), self.pepper(&root, account.id, &digest).await?));
                        accounts.push(account);
                    }
                    ImportOutcome::Created(id)
                }
            });
        }
        if !accounts.is_empty() {
            self.commit_import(access, accounts, &mut outcomes).await?;
        }
        Ok(outcomes)
    }

    async fn commit_import(
        &self,
        access: &Access,
        accounts: Vec<Account>,
        outcomes: &mut [ImportOutcome],
    ) -> Result<()> {
        let offered: Vec<_> = accounts.iter().map(|account| account.id).collect();
        let older = self.older_accounts(access.site()).await?;
        let tx = self.store.begin().await?;
        let created = tx.insert_free_names(accounts.clone()).await?;
        let fresh: Vec<_> = accounts.iter().filter(|account| created.contains(&account.id)).collect();
        forget_failures(&tx, access.site(), fresh).await?;
        older.require_quota(&tx).await?;
        tx.record(access.by().did("account.import").with(json!({ "accounts": created.len() }))).await?;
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
    pub(crate) async fn reset_password(&self, access: &Access, id: Uuid, password: &Password) -> Result<AccountView> {
        let site = access.site();
        require_enabled(site)?;
        access.require_reenrol()?;
        let name = self.account(access, id).await?.account.username.and_then(|name| name.parse::<UserName>().ok());
        let name = name
            .ok_or_else(|| Code::Conflict.because("This account has no user name. Send it an invitation instead."))?;
        password.check_new(Some(&name)).map_err(|rule| Error::invalid("password", rule))?;
        let stored = self.hash_new(&site.newest_aes(KeyKind::Root)?, id, password).await?;

        let tx = self.store.begin().await?;
        let mut account = lock_account(&tx, site, id).await?;
        account.set_password(stored);
        account.drop_unused_key();
        account.credential += 1;
        tx.end_sessions(&mut account).await?;
        tx.end_invitations(id, None).await?;
        forget_failures(&tx, site, [&account]).await?;
        tx.record(access.by().did("account.reset_password").to(id)).await?;
        tx.commit().await?;
        Ok(site.view(account))
    }
}
