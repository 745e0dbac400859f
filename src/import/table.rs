//! CSV: finds the header and the separator, and keeps one row's fault from spoiling the next.

use anyhow::ensure;
use csv_core::{ReadFieldResult, ReaderBuilder};

use super::cell::{filled, plain};
use super::fields::login_and_hash;
use super::hashes::holds_hash;
use super::lines::{Line, Lines, too_long};
use super::options::Options;
use super::record::{Record, Sink, shortened};
use super::status_names::meaning;

pub(super) const SEPARATORS: [u8; 4] = *b",;\t|";
pub(super) const MAX_COLUMNS: usize = 1000;
const MAX_LINES_IN_ROW: usize = 100;
const MAX_BYTES_IN_LINES: usize = 64 * 1024;
/// Each costs a look at the lines after it.
const MAX_STRAY_QUOTES: usize = 1000;

/// What `firebase auth:export` writes, with no header.
const FIREBASE: &str =
    "localId,email,emailVerified,passwordHash,salt,displayName,,,,,,,,,,,,,,,,,,,,,disabled,customAttributes";

pub(super) struct Table {
    separator: u8,
    names: Vec<String>,
    hash: Option<usize>,
    /// How many cells a row may have, empty ones included.
    most: usize,
}

impl Table {
    /// The table that `text` heads, if it is a header.
    pub(super) fn from_header(text: &str, separator: u8, options: &Options) -> anyhow::Result<Option<Self>> {
        let names = Splitter::new(separator).split(text).unwrap_or_default();
        let (has_login, has_hash) = login_and_hash(names.iter().map(String::as_str), options);
        if !has_login || !(has_hash || options.without_passwords) {
            return Ok(None);
        }
        ensure!(names.len() <= MAX_COLUMNS, "the header has more than {MAX_COLUMNS} columns");
        let hash = names.iter().position(|name| login_and_hash([name.as_str()].into_iter(), options).1);
        let names = names.iter().map(|name| shortened(name).to_owned()).collect();
        Ok(Some(Self { separator, names, hash, most: usize::MAX }))
    }

    /// An unquoted separator would move a status into the next column. So where there is one, a row may end in surplus
    /// empty cells only if all the first rows do.
    pub(super) fn fitted_to(mut self, rows: &mut Lines) -> anyhow::Result<Self> {
        if self.names.iter().any(|name| meaning(name).is_some()) {
            let (mut splitter, mut widths) = (Splitter::new(self.separator), Vec::new());
            for _ in 0..5 {
                let row = rows.next()?.filter(|row| !is_ornament(&row.text));
                widths.extend(row.and_then(|row| splitter.split(&row.text)).map(|cells| cells.len()));
            }
            self.most = self.names.len().max(widths.into_iter().min().unwrap_or(0));
        }
        Ok(self)
    }

    /// The table that `text` is a row of, if it is one of Firebase's.
    pub(super) fn of_firebase(text: &str) -> Option<Self> {
        let cells = Splitter::new(b',').split(text).filter(|cells| cells.len() >= 25)?;
        let [_, email, verified, ..] = cells.as_slice() else { return None };
        let fits = (email.is_empty() || email.contains('@')) && matches!(verified.as_str(), "true" | "false");
        let names = FIREBASE.split(',').take(cells.len()).map(str::to_owned).collect();
        fits.then_some(Self { separator: b',', names, hash: Some(3), most: usize::MAX })
    }

    pub(super) fn read(&self, mut lines: Lines, first: u64, sink: &mut Sink) -> anyhow::Result<()> {
        let (mut splitter, mut strays) = (Splitter::new(self.separator), 0);
        while let Some(Line { number, text, is_too_long }) = lines.next()? {
            if number < first || is_ornament(&text) {
                continue;
            } else if is_too_long {
                sink(Record::unreadable(number, too_long("line")))?;
                continue;
            }
            // Firebase puts no quotes around the JSON in its last cell.
            let claims = text.split_once(",{").filter(|_| self.names.last().is_some_and(|it| it == "customAttributes"));
            let cells = match splitter.split(claims.map_or(&text, |(rest, _)| rest)) {
                Some(mut cells) if let Some((_, claims)) = claims => {
                    cells.push(format!("{{{}", claims.trim().trim_end_matches(',')));
                    Some(cells)
                }
                Some(cells) => Some(cells),
                None => self.continued(&text, &mut lines, &mut splitter)?,
            };
            let Some(cells) = cells else {
                strays += 1;
                ensure!(
                    strays <= MAX_STRAY_QUOTES,
                    "over {MAX_STRAY_QUOTES} rows have a quotation mark that none closes"
                );
                sink(Record::unreadable(number, "a quotation mark opens a cell and none closes it"))?;
                continue;
            };
            self.record(number, cells)?.map_or(Ok(()), &mut *sink)?;
        }
        Ok(())
    }

    /// An empty row and a repeat of the header are `None`.
    fn record(&self, line: u64, cells: Vec<String>) -> anyhow::Result<Option<Record>> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Ok(None) };
        let (found, width) = (cells.len(), self.names.len());
        let used = if found > self.most { found } else { last + 1 };
        if used <= width
            && found >= width
            && self.names.iter().zip(&cells).all(|(name, cell)| plain(name) == plain(cell))
        {
            return Ok(None);
        }
        let is_header = !cells.iter().any(|cell| cell.is_empty() || cell.contains(['$', '@', '=']))
            && login_and_hash(cells.iter().map(String::as_str), &Options::default()) == (true, true);
        ensure!(!is_header, "line {line} starts a table with other columns; import each table by itself");
        if used > width {
            let cure = "put quotation marks around a cell that holds the separator";
            let cause = format!("the row has {used} cells but the header has {width}; {cure}");
            return Ok(Some(Record::unreadable(line, cause)));
        }
        let separator = char::from(self.separator);
        let fault = (found < width)
            .then(|| format!("the row has only {found} of the header's {width} cells, separated by {separator:?}"));
        let named = self.names.iter().zip(cells).filter(|(name, _)| !name.is_empty());
        Ok(Some(Record { fault, ..Record::new(line, named.map(|(name, cell)| (name.clone(), cell.into()))) }))
    }

    /// Reads on to the end of a quoted cell. If the quote was a stray one, the lines are put back.
    fn continued(
        &self,
        start: &str,
        lines: &mut Lines,
        splitter: &mut Splitter,
    ) -> anyhow::Result<Option<Vec<String>>> {
        let mut text = start.to_owned();
        let mut ahead: Vec<Line> = Vec::new();
        while ahead.len() < MAX_LINES_IN_ROW && text.len() <= MAX_BYTES_IN_LINES {
            let Some(line) = lines.next()? else { break };
            text.extend(["\n", &line.text]);
            let may_end = line.text.contains('"') && !line.is_too_long;
            ahead.push(line);
            if let Some(cells) = may_end.then(|| splitter.split(&text)).flatten() {
                // A later row's quote closes a stray one, which joins rows into one cell or into one long row.
                let hashes: Vec<_> = cells.iter().filter(|cell| holds_hash(cell)).collect();
                if hashes.iter().any(|hash| hash.contains('\n'))
                    || (!hashes.is_empty() && cells.len() > self.names.len())
                    || (self.could_be_row(start) && ahead.iter().any(|line| self.could_be_row(&line.text)))
                {
                    break;
                }
                return Ok(Some(cells));
            }
        }
        lines.put_back(ahead);
        Ok(None)
    }

    /// Whether a line, read without its quotes, has every cell, and a hash or nothing where the hash belongs.
    fn could_be_row(&self, line: &str) -> bool {
        let cells: Vec<_> = line.split(char::from(self.separator)).map(|cell| cell.trim_matches('"')).collect();
        let hash = self.hash.and_then(|index| cells.get(index)).copied().unwrap_or_default();
        cells.len() >= self.names.len() && (filled(&hash.into()).is_none() || holds_hash(hash))
    }
}

/// The rule under a header and the count under the rows, as `psql` and `sqlcmd` print them.
fn is_ornament(line: &str) -> bool {
    let line = line.trim();
    let count = line.strip_prefix('(').map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
    matches!(count, Some(" row)" | " rows)" | " row affected)" | " rows affected)"))
        || line.bytes().all(|byte| b"-+".contains(&byte) || byte == b' ' || SEPARATORS.contains(&byte))
}

struct Splitter {
    parser: csv_core::Reader,
    separator: u8,
}

impl Splitter {
    fn new(separator: u8) -> Self {
        Self { parser: ReaderBuilder::new().delimiter(separator).build(), separator }
    }

    /// The trimmed cells of a row, or `None` if it ends inside quotes.
    fn split(&mut self, text: &str) -> Option<Vec<String>> {
        self.parser.reset();
        let text = format!("{text}\n");
        let mut input = text.as_bytes();
        let mut buffer = vec![0; input.len()];
        let mut fields: Vec<String> = Vec::new();
        while !input.is_empty() {
            let (result, read, written) = self.parser.read_field(input, &mut buffer);
            let ReadFieldResult::Field { .. } = result else { return None };
            input = input.get(read..)?;
            let field = String::from_utf8_lossy(buffer.get(..written)?);
            match fields.last_mut() {
                Some(hash) if self.separator == b',' && continues(hash, &field) => hash.extend([",", &field]),
                _ => fields.push(field.into_owned()),
            }
        }
        Some(fields.iter().map(|field| unwrapped(field).to_owned()).collect())
    }
}

/// Whether the comma between two cells is one in a hash's parameters, as in `$m=65536,t=3,p=4$`.
fn continues(hash: &str, next: &str) -> bool {
    let is_parameter = |text: &str| {
        matches!(text.split_once('='), Some(("m" | "t" | "p" | "ln" | "r" | "i" | "l" | "v" | "n" | "ss" | "sk", _)))
    };
    is_parameter(next) && hash.len() < 512 && hash.rsplit('$').next().is_some_and(is_parameter) && holds_hash(hash)
}

/// Removes padding, the quotes that CSV keeps after a space, and the `="…"` that guards text from a spreadsheet.
fn unwrapped(field: &str) -> &str {
    let trimmed = field.trim();
    let opened = if field.starts_with(' ') { trimmed.strip_prefix('"') } else { trimmed.strip_prefix("=\"") };
    opened.and_then(|rest| rest.strip_suffix('"')).unwrap_or(trimmed)
}
