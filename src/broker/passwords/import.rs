//! Importing a batch of another system's users. An existing account is never touched, so an import can be repeated, and
//! cannot be used to take one over.

use std::collections::{HashMap, HashSet};

use serde_json::json;
use uuid::Uuid;

use super::Passwords;
use super::newcomer::{Likeness, Newcomer};
use crate::broker::base::{
    Code, Destroy, Error, Event, LiveSite, OlderAccounts, Profile, Result, SiteCaller, forget_failures,
};
use crate::import::{MAX_BATCH_USERS, Outcome, User};
use crate::protocol::UserName;
use crate::protocol::verdict::Status;
use crate::store::{Account, KeyKind, StoreError};

/// Another request may take a name, an id or an address after it was looked up. The batch then starts again.
const TRIES: u32 = 5;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ImportRun {
    Real,
    /// With the accounts that the run's earlier batches would create.
    Dry(u64),
}

pub(crate) struct ImportOutcome {
    pub(crate) outcome: Outcome,
    /// A dry run has no id to give for a new account.
    pub(crate) account: Option<Uuid>,
    /// Why the row is invalid, or a remark.
    pub(crate) detail: Option<String>,
}

/// The accounts that a batch's names, old ids and addresses lead to.
struct Present {
    by_name: HashMap<UserName, Uuid>,
    by_external_id: HashMap<String, Uuid>,
    by_verified_address: HashMap<String, Uuid>,
    accounts: HashMap<Uuid, (Account, Profile)>,
}

impl Passwords {
    pub(crate) async fn import(
        &self,
        caller: SiteCaller<'_, Destroy>,
        users: &[&User],
        run: ImportRun,
    ) -> Result<Vec<ImportOutcome>> {
        if users.len() > MAX_BATCH_USERS {
            return Err(Error::invalid("accounts", format!("must be at most {MAX_BATCH_USERS} in one request")));
        }
        if users.iter().any(|user| user.email.is_some() || !user.groups.is_empty()) {
            caller.require_trust()?;
        }
        for _ in 1..TRIES {
            match self.try_import(&caller, users, run).await {
                Err(error) if error.code == Code::Conflict => {}
                outcome => return outcome,
            }
        }
        self.try_import(&caller, users, run).await
    }

    async fn try_import(
        &self,
        caller: &SiteCaller<'_, Destroy>,
        users: &[&User],
        run: ImportRun,
    ) -> Result<Vec<ImportOutcome>> {
        let (site, root) = (caller.site(), caller.site().newest_aes(KeyKind::Root)?);
        let rows: Vec<_> = users.iter().map(|user| Newcomer::new(user)).collect();
        let mut present = self.present(site, &rows.iter().flatten().collect::<Vec<_>>()).await?;
        let (mut outcomes, mut fresh) = (Vec::new(), Vec::<(Account, Profile)>::new());
        for row in rows {
            let (outcome, account, remarks) = match row {
                Err(error) => (Outcome::Invalid, None, vec![error.detail]),
                Ok(row) if let Some((id, remarks)) = present.account_of(&row) => (Outcome::Exists, Some(id), remarks),
                Ok(mut row) => {
                    let mut account = Account {
                        username: Some(row.name.as_str().to_owned()),
                        status: if row.user.disabled { Status::Disabled } else { Status::Active },
                        expires_at: row.user.expires_at,
                        ..Account::new(site.id, self.clock.now())
                    };
                    let id = account.id;
                    if let Some((recipe, digest)) = row.password.as_ref().filter(|_| run == ImportRun::Real) {
                        account.set_password((recipe.to_string(), self.hasher.pepper(&root, id, digest).await?));
                    }
                    present.claim(&mut row, id);
                    fresh.push((account, row.profile));
                    (Outcome::Created, Some(id), row.remarks)
                }
            };
            let account = account.filter(|id| run == ImportRun::Real || present.accounts.contains_key(id));
            outcomes.push(ImportOutcome {
                outcome,
                account,
                detail: (!remarks.is_empty()).then(|| remarks.join("; ")),
            });
        }
        match run {
            _ if fresh.is_empty() => {}
            ImportRun::Real => self.commit_import(caller, fresh).await?,
            ImportRun::Dry(earlier) if site.limits().accounts.is_some() => {
                let all =
                    OlderAccounts::count(&self.store, site, self.clock.now()).await?.and(earlier + fresh.len() as u64);
                all.require_quota(&self.store.begin().await?, self.clock.now()).await?;
            }
            ImportRun::Dry(_) => {}
        }
        Ok(outcomes)
    }

    async fn present(&self, site: &LiveSite, rows: &[&Newcomer<'_>]) -> Result<Present> {
        let (accounts, people, now) = (self.store.accounts(site.id), self.store.people(site.id), self.clock.now());
        let names: Vec<_> = rows.iter().flat_map(|row| row.other_names.iter().chain([&row.name])).collect();
        let named = accounts.by_names(names).await?;
        let ids = rows.iter().filter_map(|row| row.profile.external_id.as_deref()).collect();
        let addresses = rows.iter().filter_map(|row| row.profile.email.as_ref());
        let as_names = rows.iter().filter_map(|row| row.address_as_name()).flat_map(|email| site.address_hashes(email));
        let addresses = addresses.flat_map(|email| site.address_hashes(email));
        let holders = people.holding(ids, addresses.collect(), as_names.collect()).await?;

        let by_name: HashMap<_, _> = named.into_iter().map(|(name, account)| (name, account.id)).collect();
        let ids: HashSet<_> = by_name.values().copied().chain(holders.iter().map(|it| it.account_id)).collect();
        let persons: HashMap<_, _> = people.of(ids.clone()).await?.into_iter().map(|it| (it.account_id, it)).collect();
        let found = accounts.by_ids(ids.into_iter().collect()).await?.into_iter();
        let accounts: HashMap<_, _> =
            found.map(|it| (it.id, (it.clone(), site.profile(persons.get(&it.id), now)))).collect();
        let index = |key: fn(&Profile) -> Option<String>| {
            accounts.iter().filter_map(|(id, (_, profile))| Some((key(profile)?, *id))).collect()
        };
        let by_external_id = index(|profile| profile.external_id.clone());
        let by_verified_address = index(|profile| Some(profile.addressee()?.email.as_str().to_owned()));
        Ok(Present { by_name, by_external_id, by_verified_address, accounts })
    }

    async fn commit_import(&self, caller: &SiteCaller<'_, Destroy>, fresh: Vec<(Account, Profile)>) -> Result<()> {
        let site = caller.site();
        let described = fresh.iter().filter(|(_, profile)| *profile != Profile::default());
        let people: Vec<_> = described.map(|(account, profile)| site.seal_profile(account.id, profile)).collect();
        let verified = fresh.iter().filter_map(|(_, it)| it.email.as_ref().filter(|_| it.email_verified));
        let (verified, accounts): (Vec<_>, Vec<_>) =
            (verified.collect(), fresh.iter().map(|it| it.0.clone()).collect());
        let older = OlderAccounts::count(&self.store, site, self.clock.now()).await?;
        let tx = self.store.begin().await?;
        let is_free = site.reserve_addresses(&tx, &verified).await?.is_none();
        let created = tx.accounts(site.id).insert_free_names(accounts.clone()).await?;
        if !is_free || created.len() < accounts.len() {
            return Err(StoreError::Conflict.into());
        }
        tx.people(site.id).insert(&people).await?;
        forget_failures(&tx, site, &accounts).await?;
        self.calls.tell_of(&tx, site, Event::Created, &created).await?;
        older.require_quota(&tx, self.clock.now()).await?;
        caller.by().did("account.import").with(json!({ "accounts": created.len() })).record(&tx).await?;
        Ok(tx.commit().await?)
    }
}

impl Present {
    /// The account that is the user's already, with what is to be said of it.
    fn account_of(&self, row: &Newcomer) -> Option<(Uuid, Vec<String>)> {
        let likeness = |id: &Uuid| self.accounts.get(id).map(|(account, profile)| row.likeness(account, profile));
        let by_other_name = || {
            let by_address = row.address_as_name().and_then(|email| self.by_verified_address.get(email.as_str()));
            let mut reached = row.other_names.iter().filter_map(|name| self.by_name.get(name)).chain(by_address);
            reached.find(|id| likeness(id).is_some_and(|it| it.is_same_by_name()))
        };
        let by_id = || {
            let holder = self.by_external_id.get(row.profile.external_id.as_ref()?);
            holder.filter(|id| likeness(id).is_some_and(|it| it.is_same_by_id()))
        };
        let by_hash = || {
            let address = row.address_as_name()?;
            let holders = self.accounts.iter().filter(|(_, (_, profile))| profile.email.as_ref() == Some(address));
            holders.map(|(id, _)| id).find(|id| likeness(id).is_some_and(|it| it.is_same_by_hash()))
        };
        let named = self.by_name.get(&row.name);
        let id = *named.or_else(by_other_name).or_else(by_id).or_else(by_hash)?;
        let account = self.accounts.get(&id).map(|(account, _)| account);
        let is_let_in = account.is_some_and(|account| account.status != Status::Disabled);
        let remarks = [
            named.is_none().then(|| format!("the user has the account {id} already, under another name")),
            named.and_then(likeness).filter(Likeness::is_of_a_namesake).map(|_| {
                format!("the account {id} has this name but another old id or address, so it may be somebody else's")
            }),
            (row.password.is_some() && account.is_some_and(Account::has_had_no_credential)).then(|| {
                format!("the account {id} has no password, and an import adds none; delete it, and import again")
            }),
            (row.user.disabled && is_let_in).then(|| {
                format!("the file shuts the user out, but their account {id} is there already and is not disabled")
            }),
        ];
        Some((id, remarks.into_iter().flatten().collect()))
    }

    /// Takes the user's name for the account `id`, and their old id and verified address as far as those are free.
    fn claim(&mut self, row: &mut Newcomer, id: Uuid) {
        self.by_name.insert(row.name.clone(), id);
        let is_taken =
            |holders: &mut HashMap<String, Uuid>, key: &str| *holders.entry(key.to_owned()).or_insert(id) != id;
        if row.profile.external_id.take_if(|old| is_taken(&mut self.by_external_id, old)).is_some() {
            row.remarks.push("the old id is left out, as another account has it".into());
        }
        if row.verified_address().is_some_and(|email| is_taken(&mut self.by_verified_address, email.as_str())) {
            row.profile.email_verified = false;
            row.remarks.push("the address is left unverified, as another account has verified it".into());
        }
    }
}
