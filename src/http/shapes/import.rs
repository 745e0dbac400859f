//! A batch of another system's users.

use poem_openapi::{Enum, Object};
use serde::Deserialize;
use uuid::Uuid;

use crate::broker::{Broker, Destroy, ImportOutcome, ImportRun, Result, SiteCaller};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::text::{Text, each};
use crate::import::{self, User};
use crate::protocol::time::Timestamp;

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
pub(in crate::http) struct ImportRequest {
    #[oai(validator(max_items = 200))]
    accounts: Vec<ImportRow>,
    /// Checks the rows and the quota, and stores nothing.
    dry_run: Option<bool>,
    /// In a dry run, how many accounts its earlier requests would create. They count towards the quota.
    planned: Option<Within<0, 2_000_000_000>>,
}

/// A name, an address, an id or a group that an account cannot hold is left out, with a remark.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct ImportRow {
    username: Text<kinds::Login>,
    /// In a form that `docs/hashes.md` lists. Without it, the user comes in by recovery or an invitation.
    password_hash: Option<Text<kinds::PasswordHash>>,
    disabled: Option<bool>,
    expires_at: Option<Text<Timestamp>>,
    name: Option<Text<kinds::FullName>>,
    email: Option<Text<kinds::OldAddress>>,
    email_verified: Option<bool>,
    /// The user's id in the old system.
    external_id: Option<Text<kinds::OldId>>,
    #[oai(nullable)]
    groups: Option<Vec<Text<kinds::Group>>>,
    /// The names that an earlier import may have given the same person. The first three count.
    #[oai(nullable)]
    other_names: Option<Vec<Text<kinds::Login>>>,
}

impl From<ImportRow> for User {
    fn from(row: ImportRow) -> Self {
        Self {
            username: row.username.into(),
            password_hash: row.password_hash.map(Into::into),
            disabled: row.disabled.unwrap_or(false),
            expires_at: row.expires_at.map(|at| at.0),
            name: row.name.map(Into::into),
            email: row.email.map(Into::into),
            email_verified: row.email_verified.unwrap_or(false),
            external_id: row.external_id.map(Into::into),
            groups: each(row.groups.unwrap_or_default()),
            other_names: each(row.other_names.unwrap_or_default()),
        }
    }
}

#[derive(Object)]
pub(in crate::http) struct Import {
    /// One for each row, in order.
    results: Vec<ImportResult>,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case", remote = "import::Outcome")]
enum RowOutcome {
    Created,
    Exists,
    Invalid,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ImportResult {
    outcome: RowOutcome,
    account_id: Option<Uuid>,
    /// Why the row is invalid, or a remark on one that is not.
    detail: Option<Text<kinds::Cause>>,
}

impl ImportRequest {
    pub(in crate::http) async fn run(self, broker: &Broker, caller: SiteCaller<'_, Destroy>) -> Result<Import> {
        let users: Vec<User> = each(self.accounts);
        let planned = self.planned.map_or(0, |planned| planned.0.into());
        let run = if self.dry_run == Some(true) { ImportRun::Dry(planned) } else { ImportRun::Real };
        let outcomes = broker.passwords.import(caller, &users.iter().collect::<Vec<_>>(), run).await?;
        let results = outcomes.into_iter().map(|ImportOutcome { outcome, account, detail }| ImportResult {
            outcome: outcome.into(),
            account_id: account,
            detail: detail.map(Into::into),
        });
        Ok(Import { results: results.collect() })
    }
}
