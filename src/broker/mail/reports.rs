//! What admins see of mail: whether the server works, what became of each mail, and a test.

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::json;
use uuid::Uuid;

use super::outbox::Contents;
use super::{Mail, Outbox};
use crate::broker::base::{Access, Actor, Addressee, Base, Read, Result, Team, Write};
use crate::mail::{MailServer, Topic};
use crate::protocol::email::EmailAddress;
use crate::store::{Outgoing, Page, Paging, Reach, Share, Store};

/// How long one check of the server stands, however many ask.
const CHECK_STANDS: Duration = Duration::from_secs(10);

pub(crate) struct ServerState {
    pub(crate) from: String,
    pub(crate) is_working: bool,
    /// For operators alone.
    pub(crate) problem: Option<String>,
}

pub(crate) struct MailView {
    pub(crate) row: Outgoing,
    pub(crate) to: Option<EmailAddress>,
    pub(crate) problem: Option<String>,
}

pub(crate) struct MailReports {
    store: Store,
    outbox: Arc<Outbox>,
    server: Option<Arc<MailServer>>,
    last_check: tokio::sync::Mutex<Option<(Instant, Option<String>)>>,
}

impl MailReports {
    pub(in crate::broker) fn new(base: &Base, outbox: Arc<Outbox>, server: Option<Arc<MailServer>>) -> Self {
        Self { store: base.store.clone(), outbox, server, last_check: tokio::sync::Mutex::default() }
    }

    /// `None` if the broker has no mail server.
    pub(crate) async fn server_state(&self, actor: &Actor) -> Option<ServerState> {
        let (server, mut last) = (self.server.as_ref()?, self.last_check.lock().await);
        if last.as_ref().is_none_or(|(at, _)| at.elapsed() >= CHECK_STANDS) {
            let problem = server.check().await.err().map(|failure| failure.detail);
            *last = Some((Instant::now(), problem));
        }
        let problem = last.clone().and_then(|(_, problem)| problem);
        let (from, is_working) = (server.from(), problem.is_none());
        Some(ServerState { from, is_working, problem: problem.filter(|_| actor.tenant().is_none()) })
    }

    /// The operators' team sees every tenant's mail.
    pub(crate) async fn list(
        &self,
        access: &Access<Read, Team>,
        only_failing: bool,
        paging: Paging,
    ) -> Result<Page<MailView>> {
        let reach = access.tenant().map_or(Reach::EveryTenant, Reach::Tenant);
        Ok(self.store.outbox(reach).mails(only_failing, paging).await?.map(|row| {
            let contents = self.outbox.open::<Contents>(row.id.as_bytes(), row.sealed.as_deref());
            let (to, problem) = contents.map(|it| (it.letter.to, it.problem)).unzip();
            MailView { row, to, problem: problem.flatten() }
        }))
    }

    pub(crate) async fn send_test(&self, access: &Access<Write, Team>, to: &Addressee) -> Result<Uuid> {
        let tx = self.store.begin().await?;
        let mail = Mail { topic: Topic::Test, to, account: None, share: Share::Tenant };
        let id = self.outbox.post_for_team(&tx, access.tenant(), mail).await?;
        access.by().did("mail.test").with(json!({ "mail": id })).record(&tx).await?;
        tx.commit().await?;
        Ok(id)
    }
}
