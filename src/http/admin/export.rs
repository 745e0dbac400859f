//! The audit log as a file. It is read a page at a time, so its size costs no memory.

use std::io;
use std::sync::Arc;

use futures_util::stream::{self, StreamExt};
use poem::Body;
use poem_openapi::payload::Binary;
use poem_openapi::types::ToJSON;
use poem_openapi::{ApiResponse, Enum, ResponseContent};
use uuid::Uuid;

use crate::broker::{AuditQuery, Broker, Result};
use crate::http::shapes::audit;
use crate::store::{AuditEntry, Paging};

const ROWS: u32 = 500;
/// The byte-order mark makes Excel read UTF-8.
const CSV_HEADING: &str = "\u{feff}id,at,tenant_id,site_id,actor,action,subject_id,detail\r\n";

#[derive(Enum, Clone, Copy)]
#[oai(rename_all = "lowercase")]
pub(super) enum ExportFormat {
    Jsonl,
    Csv,
}

#[derive(ResponseContent)]
pub(super) enum Content {
    #[oai(content_type = "application/x-ndjson")]
    Jsonl(Binary<Body>),
    #[oai(content_type = "text/csv; charset=utf-8")]
    Csv(Binary<Body>),
}

#[derive(ApiResponse)]
pub(super) enum Export {
    /// The entries, newest first.
    #[oai(status = 200)]
    File(Content, #[oai(header = "Content-Disposition")] String),
}

/// The first page is read before the reply starts, so that an outage is told as a problem.
pub(super) async fn stream(broker: Arc<Broker>, query: AuditQuery, format: ExportFormat) -> Result<Export> {
    let first = broker.audit_log.entries(&query, Paging { after: None, limit: ROWS }).await?;
    let pages = stream::try_unfold((broker, query, Some(first)), move |(broker, query, page)| async move {
        let Some(page) = page else { return io::Result::Ok(None) };
        let following = match page.next {
            None => None,
            after => {
                Some(broker.audit_log.entries(&query, Paging { after, limit: ROWS }).await.map_err(io::Error::other)?)
            }
        };
        let bytes = match format {
            ExportFormat::Jsonl => json_lines(page.items),
            ExportFormat::Csv => csv_rows(&page.items)?,
        };
        Ok(Some((bytes, (broker, query, following))))
    });
    let (content, name) = match format {
        ExportFormat::Jsonl => (Content::Jsonl(Binary(Body::from_bytes_stream(pages))), "jsonl"),
        ExportFormat::Csv => {
            let heading = stream::iter([Ok(CSV_HEADING.as_bytes().to_vec())]);
            (Content::Csv(Binary(Body::from_bytes_stream(heading.chain(pages)))), "csv")
        }
    };
    Ok(Export::File(content, format!("attachment; filename=\"halfkey-audit.{name}\"")))
}

fn json_lines(entries: Vec<AuditEntry>) -> Vec<u8> {
    entries.into_iter().map(|entry| audit::AuditEntry::from(entry).to_json_string() + "\n").collect::<String>().into()
}

fn csv_rows(entries: &[AuditEntry]) -> io::Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    let id = |id: Option<Uuid>| id.map(|id| id.to_string()).unwrap_or_default();
    for entry in entries {
        writer.write_record([
            entry.id.to_string(),
            entry.at.to_string(),
            id(entry.tenant_id),
            id(entry.site_id),
            inert(&entry.actor),
            inert(&entry.action),
            id(entry.subject_id),
            inert(&entry.detail.to_string()),
        ])?;
    }
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// Puts an apostrophe before any sign that could start a formula: at the start of the cell, and
/// wherever a spreadsheet that splits at semicolons or tabs would start one.
fn inert(text: &str) -> String {
    let (mut cell, mut could_start) = (String::with_capacity(text.len()), true);
    for c in text.chars() {
        if could_start && "=+-@＝＋－＠".contains(c) {
            cell.push('\'');
        }
        cell.push(c);
        could_start = ";\t\r\n".contains(c) || (could_start && (c.is_whitespace() || c == '"'));
    }
    cell
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_cell_can_start_with_a_formula() {
        for (text, cell) in [
            ("=1+1", "'=1+1"),
            (" \t@SUM(A1)", " \t'@SUM(A1)"),
            ("token (a; \"-2;＋3)", "token (a; \"'-2;'＋3)"),
            ("a-b=c@d", "a-b=c@d"),
        ] {
            assert_eq!(inert(text), cell);
        }
    }
}
