//! Finding accounts by handle. Whatever is asked while one query runs goes into the next, so under
//! load many logins share each query.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use sea_orm::sea_query::ExprTrait;
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter};
use tokio::sync::{mpsc, oneshot};
use uuid::Uuid;

use super::Account;
use super::database::Database;
use super::error::{Result, StoreError};
use super::records::account::accounts::{Column, Entity};
use crate::fair::Party;

const BATCH: usize = 128;

type Wanted = (Uuid, [u8; 32]);
type Question = (Wanted, oneshot::Sender<Result<Option<Arc<Account>>>>);

/// The queue has no bound of its own: each question in it belongs to a request in flight.
#[derive(Clone)]
pub(super) struct HandleLookup(mpsc::UnboundedSender<Question>);

impl HandleLookup {
    pub(super) fn start(database: Arc<Database>) -> Self {
        let (sender, mut receiver) = mpsc::unbounded_channel::<Question>();
        tokio::spawn(Party::Logins.scope(async move {
            let mut questions = Vec::new();
            while receiver.recv_many(&mut questions, BATCH).await > 0 {
                let found = read(&database, &questions).await;
                for (wanted, reply) in questions.drain(..) {
                    drop(reply.send(found.as_ref().map(|found| found.get(&wanted).cloned()).map_err(Clone::clone)));
                }
            }
        }));
        Self(sender)
    }

    /// The answer is from a query that began after the question was asked.
    pub(super) async fn find(&self, site: Uuid, handle: [u8; 32]) -> Result<Option<Arc<Account>>> {
        let (reply, answer) = oneshot::channel();
        drop(self.0.send(((site, handle), reply)));
        answer.await.unwrap_or_else(|_| Err(StoreError::Unavailable("the store has stopped".to_owned())))
    }
}

async fn read(database: &Database, questions: &[Question]) -> Result<HashMap<Wanted, Arc<Account>>> {
    let mut by_site = BTreeMap::<Uuid, Vec<Vec<u8>>>::new();
    for ((site, handle), _) in questions {
        by_site.entry(*site).or_default().push(handle.to_vec());
    }
    let wanted = by_site.into_iter().map(|(site, handles)| Column::SiteId.eq(site).and(Column::Handle.is_in(handles)));
    let mark = database.caches.mark();
    let rows = Entity::find().filter(wanted.fold(Condition::any(), Condition::add)).all(&database.reader).await?;
    let found = rows.into_iter().filter_map(|account| {
        let key = (account.site_id, account.handle.as_deref()?.try_into().ok()?);
        Some((key, database.caches.put_account(account, mark)))
    });
    Ok(found.collect())
}
