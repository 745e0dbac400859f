//! Recognising a file by its first lines, and reading it in that format.

use std::io::{Read, Seek};

use anyhow::{anyhow, bail};
use serde::de::IgnoredAny;

use super::hashes::holds_hash;
use super::lines::{Lines, decoded, too_long};
use super::options::Options;
use super::record::{Record, Sink};
use super::table::{SEPARATORS, Table};
use super::{json, ldif};

const MAX_TITLE_LINES: usize = 50;
/// The columns of `/etc/shadow`.
const SHADOW: [&str; 8] = [
    "username",
    "password",
    "shadowLastChange",
    "shadowMin",
    "shadowMax",
    "shadowWarning",
    "shadowInactive",
    "shadowExpire",
];

pub(super) enum Format {
    /// With the number of the line that has the first row.
    Csv(Table, u64),
    JsonLines,
    Json,
    Ldif,
    Htpasswd,
}

impl Format {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Self::Csv(..) => "CSV",
            Self::JsonLines => "JSON Lines",
            Self::Json => "JSON",
            Self::Ldif => "LDIF",
            Self::Htpasswd => "htpasswd",
        }
    }

    pub(super) fn recognise(source: impl Read, options: &Options) -> anyhow::Result<Self> {
        let mut lines = Lines::new(decoded(source, options.encoding)?);
        let (mut separators, mut titles, mut first) = (SEPARATORS.to_vec(), 0, None);
        while let Some(line) = lines.next()?.filter(|_| titles < MAX_TITLE_LINES) {
            let (number, text) = (line.number, line.text.trim());
            if let Some(format) = json_format(text, &mut lines)? {
                return Ok(format);
            } else if line.is_too_long {
                bail!("line {number}: {}", too_long("line"));
            } else if ["CREATE TABLE ", "INSERT INTO ", "COPY "].iter().any(|start| text.starts_with(start)) {
                bail!("it is a dump in SQL; export the table of users as CSV");
            } else if ldif::starts_entry(text) {
                return Ok(Self::Ldif);
            } else if let [b's', b'e', b'p', b'=', separator, ..] =
                line.text.trim_matches('"').to_lowercase().as_bytes()
            {
                separators = vec![*separator];
                continue;
            } else if let Some(table) = Table::of_firebase(text) {
                return Ok(Self::Csv(table, number));
            } else if !text.starts_with('#') && is_htpasswd(text) {
                return Ok(Self::Htpasswd);
            } else if !text.starts_with('#') && holds_hash(text) {
                bail!("line {number} has a hash, but {}", no_header(options));
            }
            for &separator in &separators {
                let table = Table::from_header(&line.text, separator, options);
                if let Some(table) = table.map_err(|cause| anyhow!("line {number}: {cause}"))? {
                    return Ok(Self::Csv(table.fitted_to(&mut lines)?, number + 1));
                }
            }
            if !text.is_empty() {
                first.get_or_insert(number);
                titles += usize::from(!text.starts_with('#'));
            }
        }
        match first {
            Some(first) => bail!("it is not JSON, LDIF or htpasswd, and from line {first} on, {}", no_header(options)),
            None => bail!("it is empty"),
        }
    }

    /// Reads from the start.
    pub(super) fn read(&self, mut source: impl Read + Seek, options: &Options, sink: &mut Sink) -> anyhow::Result<()> {
        source.rewind()?;
        let mut text = decoded(source, options.encoding)?;
        match self {
            Self::Json => json::read_document(&mut text, options, sink),
            Self::JsonLines => json::read_lines(Lines::new(text), options, sink),
            Self::Csv(table, first) => table.read(Lines::new(text), *first, sink),
            Self::Ldif => ldif::read(Lines::new(text), sink),
            Self::Htpasswd => read_htpasswd(Lines::new(text), sink),
        }
    }
}

fn json_format(text: &str, rest: &mut Lines) -> anyhow::Result<Option<Format>> {
    if let Some(inside) = text.strip_prefix('[') {
        return Ok(matches!(inside.trim().chars().next(), None | Some('{' | '[' | ']')).then_some(Format::Json));
    } else if !text.starts_with('{') {
        return Ok(None);
    }
    let is_open = serde_json::from_str::<IgnoredAny>(text.trim_end_matches(',')).is_err_and(|error| error.is_eof());
    // A document on one line is a document too, and damage in it spoils the whole.
    let is_document = is_open || (text.contains('[') && rest.next()?.is_none());
    Ok(Some(if is_document { Format::Json } else { Format::JsonLines }))
}

fn no_header(options: &Options) -> String {
    let user = options.username_column.as_deref().unwrap_or("username");
    let hash = options.hash_column.as_deref().unwrap_or("password_hash");
    format!(
        "no header names the columns {user:?} and {hash:?} \
         (--username-column and --hash-column take other names, and --without-passwords needs no hashes)"
    )
}

fn is_htpasswd(line: &str) -> bool {
    line.split_once(':').is_some_and(|(name, rest)| {
        let hash = rest.split(':').next().unwrap_or(rest);
        !name.contains([',', ';', '\t', '|', '"', '(']) && !hash.contains([' ', ';', '\t', '"']) && holds_hash(hash)
    })
}

/// `name:hash`, perhaps with a comment after another colon.
fn read_htpasswd(mut lines: Lines, sink: &mut Sink) -> anyhow::Result<()> {
    while let Some(line) = lines.next()? {
        let cells: Vec<_> = line.text.trim().splitn(10, ':').collect();
        let named = |count| SHADOW.iter().zip(&cells).take(count).map(|(name, cell)| ((*name).into(), (*cell).into()));
        sink(match cells.as_slice() {
            _ if line.is_too_long => Record::unreadable(line.number, too_long("line")),
            [""] => continue,
            [comment, ..] if comment.starts_with('#') => continue,
            [_, _] | [_, _, _] => Record::new(line.number, named(2)),
            [_, _, _, _, _, _, _, _, _] => Record::new(line.number, named(SHADOW.len())),
            _ => Record::unreadable(line.number, "the line is not a name, a colon and a hash"),
        })?;
    }
    Ok(())
}
