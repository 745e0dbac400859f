//! Bytes to numbered lines of text, in bounded memory.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Cursor, Read};

use anyhow::bail;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most that one user may take: a line, a JSON object or an LDIF entry.
pub(super) const MAX_USER_BYTES: usize = 1 << 20;
const SAMPLE_BYTES: u64 = 4096;

pub(super) struct Line {
    pub(super) number: u64,
    /// Cut short if it `is_too_long`. Bytes that the encoding forbids are U+FFFD here.
    pub(super) text: String,
    pub(super) is_too_long: bool,
}

pub(super) fn too_long(what: &str) -> String {
    format!("the {what} is longer than {} MiB", MAX_USER_BYTES >> 20)
}

/// The input in UTF-8. A byte-order mark wins over `encoding`.
pub(super) fn decoded<'a>(
    mut input: impl Read + 'a,
    encoding: Option<&'static Encoding>,
) -> anyhow::Result<Box<dyn BufRead + 'a>> {
    let mut sample = Vec::new();
    input.by_ref().take(SAMPLE_BYTES).read_to_end(&mut sample)?;
    let detected = detect(&sample)?;
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding.unwrap_or(detected)))
        .bom_override(true)
        .build(Cursor::new(sample).chain(input));
    Ok(Box::new(BufReader::new(decoded)))
}

/// Lines that end in LF, CRLF or CR.
pub(super) struct Lines<'a> {
    input: Box<dyn BufRead + 'a>,
    count: u64,
    after_cr: bool,
    /// The rest of a line that was too long is still to be passed.
    is_in_line: bool,
    returned: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(input: Box<dyn BufRead + 'a>) -> Self {
        Self { input, count: 0, after_cr: false, is_in_line: false, returned: VecDeque::new() }
    }

    pub(super) fn next(&mut self) -> anyhow::Result<Option<Line>> {
        if let Some(line) = self.returned.pop_front() {
            return Ok(Some(line));
        }
        while self.is_in_line {
            self.read_on()?;
        }
        if std::mem::take(&mut self.after_cr) && self.input.fill_buf()?.starts_with(b"\n") {
            self.input.consume(1);
        }
        if self.input.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let bytes = self.read_on()?;
        self.count += 1;
        // Joined files have byte-order marks in the middle, and DOS tools end a file with Ctrl-Z.
        let text = String::from_utf8_lossy(&bytes).trim_matches(['\u{feff}', '\u{1a}']).to_owned();
        Ok(Some(Line { number: self.count, text, is_too_long: bytes.len() > MAX_USER_BYTES }))
    }

    /// Reads to the end of the line, or to just past the limit.
    fn read_on(&mut self) -> anyhow::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.is_in_line = true;
        while self.is_in_line && bytes.len() <= MAX_USER_BYTES {
            let buffer = self.input.fill_buf()?;
            let length = buffer.iter().position(|byte| matches!(byte, b'\r' | b'\n')).unwrap_or(buffer.len());
            let (part, rest) = buffer.split_at(length);
            bytes.extend_from_slice(part);
            let ending = rest.first().copied();
            self.input.consume(length + usize::from(ending.is_some()));
            self.is_in_line = ending.is_none() && length > 0;
            self.after_cr = ending == Some(b'\r');
        }
        Ok(bytes)
    }

    /// Makes lines that were read ahead come next.
    pub(super) fn put_back(&mut self, lines: Vec<Line>) {
        for line in lines.into_iter().rev() {
            self.returned.push_front(line);
        }
    }
}

/// Never guesses a code page: a wrong guess would create accounts under names that nobody types.
fn detect(sample: &[u8]) -> anyhow::Result<&'static Encoding> {
    match sample {
        [b'P', b'K', 3, 4, ..] => bail!("it is a spreadsheet (.xlsx, .ods) or a ZIP archive; save it as CSV UTF-8"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => bail!("it is an Excel workbook; save it as CSV UTF-8"),
        [b'S', b'Q', b'L', b'i', b't', b'e', b' ', b'f', ..] | [b'P', b'G', b'D', b'M', b'P', ..] => {
            bail!("it is a database or its dump; export the table of users as CSV")
        }
        [0x1f, 0x8b, ..] => bail!("it is compressed with gzip; unpack it first"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => bail!("it is UTF-32; save it as UTF-8"),
        _ => {}
    }
    if let Some((encoding, _)) = Encoding::for_bom(sample) {
        return Ok(encoding);
    }
    // Hashes and field names are ASCII, so in UTF-16 most characters have a zero byte, always on the same side.
    let zeros = |offset| sample.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0) > sample.len() / 8, zeros(1) > sample.len() / 8) {
        (false, false) => Ok(UTF_8),
        (false, true) => Ok(UTF_16LE),
        (true, false) => Ok(UTF_16BE),
        (true, true) => bail!("it is not UTF-8 or UTF-16 text; export it as CSV or JSON in UTF-8"),
    }
}
