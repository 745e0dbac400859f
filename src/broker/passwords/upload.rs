//! Importing a file that was sent whole, with the reader that the command has.

use std::collections::HashSet;
use std::io::Cursor;
use std::sync::{Arc, Mutex, PoisonError};

use tokio::sync::mpsc;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::{ImportRun, Passwords};
use crate::broker::base::{Access, Code, Destroy, Error, Result, SiteCaller};
use crate::import::{Batch, Counts, Export, Finding, Options, Reading};

/// An import under way. Dropping it ends it.
pub(crate) struct FileImport {
    batches: mpsc::Receiver<anyhow::Result<Batch>>,
    is_dry: bool,
    pub(crate) counts: Counts,
    _place: Place,
}

/// A tenant's one file in this node's memory.
struct Place(Arc<Mutex<HashSet<Uuid>>>, Uuid);

impl Drop for Place {
    fn drop(&mut self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).remove(&self.1);
    }
}

fn unfit(cause: anyhow::Error) -> Error {
    Code::InvalidRequest.because(format!("The file cannot be imported: {cause:#}."))
}

impl Passwords {
    /// Surveys the file. Nobody is created before [`Self::import_next`].
    pub(crate) async fn open_file(
        &self,
        access: &Access<Destroy>,
        file: impl Future<Output = Result<Vec<u8>>>,
        options: Options,
        is_dry: bool,
    ) -> Result<(Reading, FileImport)> {
        let (tenant, now) = (access.site().tenant_id, self.clock.now());
        if !self.uploads.lock().unwrap_or_else(PoisonError::into_inner).insert(tenant) {
            return Err(
                Code::Conflict.because("Another file of this tenant is being imported. Try again when it is done.")
            );
        }
        let _place = Place(Arc::clone(&self.uploads), tenant);
        let file = Cursor::new(Zeroizing::new(file.await?));
        let survey = tokio::task::spawn_blocking(move || Export::survey(file, options, now)).await;
        let export = survey.map_err(|_| Error::overloaded("The file could not be read."))?.map_err(unfit)?;
        Ok((export.reading(), FileImport { batches: export.batches(), is_dry, counts: Counts::default(), _place }))
    }

    /// Imports one batch. `None` at the end of the file.
    pub(crate) async fn import_next(
        &self,
        access: &Access<Destroy>,
        file: &mut FileImport,
    ) -> Result<Option<Vec<Finding>>> {
        let Some(batch) = file.batches.recv().await.transpose().map_err(unfit)? else { return Ok(None) };
        let run = if file.is_dry { ImportRun::Dry(file.counts.created) } else { ImportRun::Real };
        let outcomes = self.import(SiteCaller::Admin(access), &batch.users(), run).await?;
        let results = outcomes.into_iter().map(|it| (it.outcome, it.detail)).collect();
        file.counts.add(batch, results).map(Some).map_err(unfit)
    }
}
