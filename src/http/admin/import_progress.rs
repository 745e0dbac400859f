//! The reply to a file of users: a line of JSON for each step.

use poem::{Body, IntoResponse, Response};
use poem_openapi::payload::Binary;
use poem_openapi::registry::{MetaResponses, Registry};
use poem_openapi::types::ToJSON;
use poem_openapi::{ApiResponse, Object};

use crate::broker::Result;
use crate::http::kinds;
use crate::http::text::Text;
use crate::import::{Counts, Finding, Reading};

const MEDIA_TYPE: &str = "application/x-ndjson";

/// One line of the reply to `import_file`. A reply that ends before `done` was cut off.
#[derive(Object, Default)]
#[oai(skip_serializing_if_is_none)]
pub(in crate::http) struct ImportProgress {
    /// In the first line alone.
    reading: Option<ImportReading>,
    /// The bad rows since the last line.
    problems: Vec<ImportFinding>,
    /// On rows that were imported all the same, since the last line.
    remarks: Vec<ImportFinding>,
    counts: ImportCounts,
    pub(super) done: bool,
    /// Why the import stopped before the end of the file.
    error: Option<Text<kinds::Cause>>,
}

#[derive(Object)]
struct ImportReading {
    format: Text<kinds::FileFormat>,
    /// Bad rows included.
    users: u64,
    columns: Vec<ImportColumn>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ImportColumn {
    name: Text<kinds::ColumnName>,
    /// A column without one is left out.
    meaning: Option<Text<kinds::ColumnMeaning>>,
}

#[derive(Object)]
struct ImportFinding {
    line: u64,
    cause: Text<kinds::Cause>,
}

/// So far. The last four say what the file has for the users who were created or were already there.
#[derive(Object, Default)]
struct ImportCounts {
    created: u64,
    exists: u64,
    invalid: u64,
    without_password: u64,
    /// Not disabled, and with neither a password nor a verified address.
    without_way_in: u64,
    disabled: u64,
    /// With a hash that is quick to guess. The first login replaces it.
    weak: u64,
}

impl ImportProgress {
    pub(super) fn first(Reading { format, users, columns }: Reading) -> Self {
        let columns =
            columns.into_iter().map(|it| ImportColumn { name: it.name.into(), meaning: it.meaning.map(Into::into) });
        Self {
            reading: Some(ImportReading { format: format.into(), users, columns: columns.collect() }),
            ..Self::default()
        }
    }

    pub(super) fn after(step: Result<Option<Vec<Finding>>>, counts: Counts) -> Self {
        let Counts { created, exists, invalid, without_password, without_way_in, disabled, weak } = counts;
        let counts = ImportCounts { created, exists, invalid, without_password, without_way_in, disabled, weak };
        let mut progress = Self { counts, done: !matches!(step, Ok(Some(_))), ..Self::default() };
        match step {
            Ok(findings) => {
                for Finding { line, cause, is_bad } in findings.into_iter().flatten() {
                    let list = if is_bad { &mut progress.problems } else { &mut progress.remarks };
                    list.push(ImportFinding { line, cause: cause.into() });
                }
            }
            Err(error) => progress.error = Some(error.detail.into()),
        }
        progress
    }

    pub(super) fn line(&self) -> Vec<u8> {
        (self.to_json_string() + "\n").into()
    }
}

pub(super) struct Progress(pub(super) Body);

impl IntoResponse for Progress {
    fn into_response(self) -> Response {
        // nginx would hold the lines back.
        Response::builder().content_type(MEDIA_TYPE).header("x-accel-buffering", "no").body(self.0)
    }
}

impl ApiResponse for Progress {
    fn meta() -> MetaResponses {
        let mut meta = Binary::<Body>::meta();
        for response in &mut meta.responses {
            response.description = "One `ImportProgress` a line.";
            response.content.iter_mut().for_each(|content| content.content_type = MEDIA_TYPE);
        }
        meta
    }

    fn register(_: &mut Registry) {}
}
