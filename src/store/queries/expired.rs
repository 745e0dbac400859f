//! Removing rows that have expired. Nothing depends on it but the size of the tables.

use std::time::Duration;

use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait};

use super::invitations::has_unused_key;
use super::outbox::give_up_oldest_calls;
use crate::protocol::data_keys::Purpose;
use crate::protocol::time::{Timestamp, days};
use crate::store::error::Result;
use crate::store::records::account::{invitations, sessions};
use crate::store::records::guard::{counters, spent, turns};
use crate::store::records::installation::changes;
use crate::store::records::member::{console_sessions, member_invitations};
use crate::store::records::oidc::{oidc_failures, oidc_grants, oidc_tokens};
use crate::store::records::outbox::outbox;
use crate::store::records::site::data_keys;
use crate::store::{Store, feed};

/// Rows are kept this long past their expiry, so that a node whose clock is behind does not take a
/// purged challenge for an unspent one.
pub(super) const CLOCK_SKEW: Duration = Duration::from_secs(120);
/// How long the console shows what became of a mail or a call, and a client's failed requests.
const SHOWN: Duration = days(7);

pub(crate) async fn purge_expired(store: &Store, now: Timestamp) -> Result<()> {
    let past = now - CLOCK_SKEW;
    let spent_before = past.millis().to_be_bytes().to_vec();
    store.purge::<spent::Entity>(spent::Column::Id, spent::Column::Id.lt(spent_before)).await?;
    // Tokens go before their sessions, or one batch would take any number of them along.
    store.purge::<oidc_tokens::Entity>(oidc_tokens::Column::Digest, oidc_tokens::Column::ExpiresAt.lt(past)).await?;
    store.purge::<oidc_grants::Entity>(oidc_grants::Column::Id, oidc_grants::Column::ExpiresAt.lt(past)).await?;
    store.purge::<sessions::Entity>(sessions::Column::Id, sessions::Column::ExpiresAt.lt(past)).await?;
    store.purge::<counters::Entity>(counters::Column::Key, counters::Column::ExpiresAt.lt(past)).await?;
    store.purge::<turns::Entity>(turns::Column::Key, turns::Column::ExpiresAt.lt(past)).await?;
    let unneeded = invitations::Column::ExpiresAt.lt(past).and(has_unused_key().not());
    store.purge::<invitations::Entity>(invitations::Column::Id, unneeded).await?;
    // A sealing key goes only once nothing is left under it.
    let unneeded = data_keys::Column::ExpiresAt.lt(past).and(data_keys::Column::Purpose.ne(Purpose::Sealing.as_str()));
    store.purge::<data_keys::Entity>(data_keys::Column::Id, unneeded).await?;
    let ended = console_sessions::Column::ExpiresAt.lt(now);
    store.purge::<console_sessions::Entity>(console_sessions::Column::Id, ended).await?;
    let ended = member_invitations::Column::ExpiresAt.lt(now);
    store.purge::<member_invitations::Entity>(member_invitations::Column::Id, ended).await?;
    let done = outbox::Column::CreatedAt.lt(now - SHOWN).and(outbox::Column::DueAt.is_null());
    store.purge::<outbox::Entity>(outbox::Column::Id, done).await?;
    give_up_oldest_calls(store).await?;
    store.purge::<oidc_failures::Entity>(oidc_failures::Column::Id, oidc_failures::Column::At.lt(now - SHOWN)).await?;
    let revision = store.installation().await?.map_or(0, |installation| installation.revision);
    let unneeded = changes::Column::Revision.lt(revision - feed::KEPT_ENTRIES);
    store.purge::<changes::Entity>(changes::Column::Revision, unneeded).await
}

/// The rows of sessions, of spent challenges and of the guard: the tables that logins add to.
pub(crate) async fn purged_table_sizes(store: &Store) -> Result<[u64; 3]> {
    let guard =
        counters::Entity::find().count(store.reader()).await? + turns::Entity::find().count(store.reader()).await?;
    Ok([
        sessions::Entity::find().count(store.reader()).await?,
        spent::Entity::find().count(store.reader()).await?,
        guard,
    ])
}
