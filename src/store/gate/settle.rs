//! Recording a batch of verdicts.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect};
use uuid::Uuid;

use super::counters::{self, Counters};
use super::jobs::{AccountWrite, Settled, Settlement};
use crate::fair::{Rate, RateLimiter};
use crate::protocol::guard;
use crate::protocol::time::Timestamp;
use crate::store::error::Result;
use crate::store::records::account::accounts;
use crate::store::records::guard::{spent, turns};
use crate::store::{Account, AuditEntry, Session, Tx};

pub(super) async fn run(
    tx: &Tx,
    settlements: &[Settlement],
    escalations: &RateLimiter<Option<Uuid>>,
) -> Result<Vec<Settled>> {
    if settlements.is_empty() {
        return Ok(Vec::new());
    }
    let still_held = end_turns(tx, settlements).await?;
    let mut accounts = lock_accounts(tx, settlements).await?;
    let addresses =
        Counters::read(tx, settlements.iter().filter_map(|each| each.address.map(|(key, _)| key)).collect()).await?;

    let (mut outcomes, mut counters, mut batched) = (Vec::new(), HashMap::new(), BatchedWrites::default());
    let (mut audit, mut unspent) = (Vec::new(), Vec::new());
    for settlement in settlements {
        let outcome = match &settlement.account {
            _ if !still_held.contains(&settlement.claim.id) => Settled::TurnLost,
            Some(write) => write_account(tx, write, &mut accounts, &mut batched).await?,
            None => Settled::Done(None),
        };
        let is_done = matches!(outcome, Settled::Done(_));
        if is_done {
            counters.extend(settlement.counters.iter().copied());
            if let Some((key, change)) = settlement.address {
                let now = settlement.claim.now;
                let counter = counters.entry(key).or_insert_with(|| addresses.get(&key, now));
                *counter = guard::count_address(*counter, change, now);
                if counter.map(|counter| counter.count) == settlement.claim.settings.address_failure_limit {
                    audit.extend(settlement.address_audit.clone());
                }
            }
            audit.extend(settlement.audit.clone());
        }
        if settlement.unspend || !is_done {
            unspent.extend(settlement.claim.spend.map(|id| id.to_bytes()));
        }
        outcomes.push(outcome);
    }

    counters::write(tx, counters).await?;
    batched.write(tx).await?;
    tx.insert_all(&Vec::from_iter(audit.into_iter().filter_map(|entry| ration(escalations, entry)))).await?;
    if !unspent.is_empty() {
        spent::Entity::delete_many().filter(spent::Column::Id.is_in(unspent)).exec(tx.connection()).await?;
    }
    Ok(outcomes)
}

/// Strangers decide how often the guard escalates, so only so many entries are kept. The last one says so.
fn ration(escalations: &RateLimiter<Option<Uuid>>, mut entry: AuditEntry) -> Option<AuditEntry> {
    const RATE: Rate = Rate { most: 100, within: Duration::from_hours(1) };
    if escalations.count(entry.site_id.or(entry.tenant_id), RATE, entry.at).ok()? == RATE.most {
        entry.detail.as_object_mut()?.insert("further_entries_omitted".to_owned(), true.into());
    }
    Some(entry)
}

/// What most logins leave behind, written in one statement each for the whole batch.
#[derive(Default)]
struct BatchedWrites {
    sessions: Vec<Session>,
    /// The accounts of which only `last_login_at` has changed. All are given the latest time.
    stamped: Vec<Uuid>,
    latest: Option<Timestamp>,
}

impl BatchedWrites {
    async fn write(self, tx: &Tx) -> Result<()> {
        if let Some(latest) = self.latest {
            let rows = accounts::Entity::update_many().filter(accounts::Column::Id.is_in(self.stamped));
            rows.col_expr(accounts::Column::LastLoginAt, latest.into()).exec(tx.connection()).await?;
        }
        tx.insert_rows(&self.sessions).await
    }
}

/// Removes the turns, and returns the holders who still had theirs.
async fn end_turns(tx: &Tx, settlements: &[Settlement]) -> Result<HashSet<Uuid>> {
    let keys = turns::Column::Key.is_in(settlements.iter().map(|each| each.claim.key.to_vec()));
    let holders = turns::Column::Holder.is_in(settlements.iter().map(|each| each.claim.id));
    let held = turns::Entity::find().filter(keys.clone()).filter(holders.clone()).count(tx.connection()).await?;
    let end = turns::Entity::delete_many().filter(keys).filter(holders);
    // Nearly always every one is held, and then counting is cheaper than reading the rows.
    if held == settlements.len() as u64 {
        end.exec(tx.connection()).await?;
        return Ok(settlements.iter().map(|each| each.claim.id).collect());
    }
    Ok(end.exec_with_returning(tx.connection()).await?.into_iter().map(|turn| turn.holder).collect())
}

async fn lock_accounts(tx: &Tx, settlements: &[Settlement]) -> Result<HashMap<Uuid, Account>> {
    let ids: Vec<_> = settlements.iter().filter_map(|each| each.account.as_ref().map(|write| write.id)).collect();
    if ids.is_empty() {
        return Ok(HashMap::new());
    }
    let rows = accounts::Entity::find().filter(accounts::Column::Id.is_in(ids)).order_by_asc(accounts::Column::Id);
    Ok(rows.lock_exclusive().all(tx.connection()).await?.into_iter().map(|row| (row.id, row)).collect())
}

async fn write_account(
    tx: &Tx,
    write: &AccountWrite,
    accounts: &mut HashMap<Uuid, Account>,
    batched: &mut BatchedWrites,
) -> Result<Settled> {
    let Some(account) = accounts.get_mut(&write.id).filter(|account| account.revision == write.revision) else {
        return Ok(Settled::Stale);
    };
    let before = account.clone();
    (write.update)(account);
    if account.credential != before.credential && account.password_recipe.is_some() {
        // The password was changed, and whoever had the old one may have got an invitation with it.
        tx.invitations(account.site_id).end_for_owner(account.id).await?;
    } else if before.awaits_first_login && !account.awaits_first_login {
        tx.invitations(account.site_id).spend(account.id).await?;
    }
    if account.credential != before.credential {
        batched.sessions.retain(|session| session.account_id != account.id);
        tx.sessions(account.site_id).end_all(account).await?;
    } else if *account != before {
        if *account == (Account { last_login_at: account.last_login_at, ..before }) {
            batched.stamped.push(account.id);
            batched.latest = batched.latest.max(account.last_login_at);
        } else {
            // The feed is not told. No verdict rests on what a login changes here, and logins would commit one by one.
            tx.save_row(account).await?;
        }
    }
    batched.sessions.extend(write.session.clone());
    Ok(Settled::Done(Some(Arc::new(account.clone()))))
}
