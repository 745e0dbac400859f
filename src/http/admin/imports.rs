//! Importing another system's users: in batches, or as the file that it exported.

use std::io;

use futures_util::stream::{self, StreamExt};
use poem_openapi::OpenApi;
use poem_openapi::param::{Header, Path, Query};
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::import_progress::{ImportProgress, Progress};
use super::{Admin, Topic};
use crate::broker::{Code, Destroy, Error, FileImport, Result, SiteCaller};
use crate::fair::Party;
use crate::http::kinds;
use crate::http::payload::Body;
use crate::http::shapes::import::{Import, ImportRequest};
use crate::http::text::{Text, each};
use crate::http::upload::Upload;
use crate::import::{self, Finding, Options};

const MAX_FILE_MIB: u32 = 20;

pub(super) struct ImportsApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Accounts")]
impl ImportsApi {
    /// Import users with their password hashes
    ///
    /// An existing user name is left as it is, so an import can be repeated.
    #[oai(path = "/:site/password-imports", method = "post", operation_id = "import_passwords")]
    async fn import(&self, admin: Admin, site: Path<Uuid>, body: Body<ImportRequest>) -> Result<Json<Import>> {
        let access = admin.site::<Destroy>(site).await?;
        body.read()?.run(&admin.broker, SiteCaller::Admin(&access)).await.map(Json)
    }

    /// Import a file of users
    ///
    /// The body is another system's export, of at most 20 MiB. It is read as `halfkey import` reads it, and the
    /// parameters are that command's flags. A node takes one file at a time from a tenant. Hanging up stops the import,
    /// and it is safe to send the file again.
    ///
    /// Refusals: `conflict`.
    #[oai(path = "/:site/imports", method = "post", operation_id = "import_file")]
    #[expect(clippy::too_many_arguments, reason = "each is a parameter of the route")]
    async fn import_file(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        dry_run: Query<Option<bool>>,
        encoding: Query<Option<Text<kinds::EncodingName>>>,
        username_column: Query<Option<Text<kinds::ColumnName>>>,
        hash_column: Query<Option<Text<kinds::ColumnName>>>,
        ignore_column: Query<Option<Vec<Text<kinds::ColumnName>>>>,
        active: Query<Option<Vec<Text<kinds::ActiveValue>>>>,
        addresses_verified: Query<Option<bool>>,
        without_passwords: Query<Option<bool>>,
        /// Firebase's "Password hash parameters", on one line.
        #[oai(name = "Halfkey-Firebase-Parameters")]
        firebase: Header<Option<Text<kinds::FirebaseText>>>,
        file: Upload,
    ) -> Result<Progress> {
        let access = admin.site::<Destroy>(site).await?;
        let wrong = |flag| move |cause| Code::InvalidRequest.because(format!("Check {flag}: {cause}."));
        let active = active.0.into_iter().flatten().map(|pair| import::active_value(&pair));
        let options = Options {
            encoding: encoding.0.as_deref().map(import::encoding).transpose().map_err(wrong("--encoding"))?,
            username_column: username_column.0.map(Into::into),
            hash_column: hash_column.0.map(Into::into),
            ignored_columns: each(ignore_column.0.unwrap_or_default()),
            active: active.collect::<Result<_, _>>().map_err(wrong("--active"))?,
            firebase: firebase.0.as_deref().map(str::parse).transpose().map_err(wrong("--firebase-parameters"))?,
            addresses_verified: addresses_verified.0.unwrap_or(false),
            without_passwords: without_passwords.0.unwrap_or(false),
        };
        let file = file.read(MAX_FILE_MIB, "Split it, or use `halfkey import`.");
        let (reading, file) = admin.broker.passwords.open_file(&access, file, options, dry_run.0 == Some(true)).await?;

        // The reply's body is made outside the request, so it must be told whose work it is.
        let (party, site) = (Party::current(), access.site().id);
        let rest = stream::unfold(Some((admin, file)), move |state| async move {
            let (admin, mut file) = state?;
            let step = party.scope(next_batch(&admin, site, &mut file)).await;
            let progress = ImportProgress::after(step, file.counts);
            let state = (!progress.done).then_some((admin, file));
            Some((progress, state))
        });
        let lines = stream::iter([ImportProgress::first(reading)]).chain(rest).map(|it| io::Result::Ok(it.line()));
        Ok(Progress(poem::Body::from_bytes_stream(lines)))
    }
}

/// The site is looked up for each batch, since its keys and quota may change meanwhile.
async fn next_batch(admin: &Admin, site: Uuid, file: &mut FileImport) -> Result<Option<Vec<Finding>>, Error> {
    admin.broker.passwords.import_next(&admin.site::<Destroy>(Path(site)).await?, file).await
}
