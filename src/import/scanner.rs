//! Finds where JSON values start and end in a stream, and holds only one of them at a time.

use std::io::Read;

use anyhow::{anyhow, bail, ensure};

use super::lines::{MAX_USER_BYTES, too_long};

const MAX_DEPTH: usize = 64;
const CHUNK_BYTES: u64 = 64 * 1024;

pub(super) struct Scanner<'a> {
    input: &'a mut dyn Read,
    buffer: Vec<u8>,
    at: usize,
    pub(super) line: u64,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(input: &'a mut dyn Read, line: u64) -> Self {
        Self { input, buffer: Vec::new(), at: 0, line }
    }

    /// The first byte of the next value, key or closing bracket.
    pub(super) fn peek(&mut self) -> anyhow::Result<Option<u8>> {
        // Joined files have byte-order marks between their values.
        while self.byte(0)?.is_some_and(|byte| b" \t\r\n,:\xef\xbb\xbf\x1a".contains(&byte)) {
            self.advance(1);
        }
        self.byte(0)
    }

    pub(super) fn advance(&mut self, length: usize) {
        self.line += self.ahead(length).iter().filter(|byte| **byte == b'\n').count() as u64;
        self.at += length;
    }

    /// Whether the array or object that is open has another item. If not, it passes the `closing` bracket.
    pub(super) fn has_item(&mut self, closing: u8) -> anyhow::Result<bool> {
        let has_item = self.peek()?.ok_or_else(cut_short)? != closing;
        self.advance(usize::from(!has_item));
        Ok(has_item)
    }

    /// The text of the next value, which stays the next. `None` if it is over the limit.
    pub(super) fn value(&mut self) -> anyhow::Result<Option<&[u8]>> {
        Ok(self.measure(false)?.map(|length| self.ahead(length)))
    }

    pub(super) fn skip(&mut self) -> anyhow::Result<()> {
        let length = self.measure(true)?;
        self.advance(length.unwrap_or(0));
        Ok(())
    }

    fn ahead(&self, length: usize) -> &[u8] {
        self.buffer.get(self.at..self.at + length).unwrap_or_default()
    }

    fn byte(&mut self, offset: usize) -> anyhow::Result<Option<u8>> {
        if self.at + offset >= self.buffer.len() {
            self.buffer.drain(..std::mem::take(&mut self.at));
            (&mut *self.input).take(CHUNK_BYTES).read_to_end(&mut self.buffer)?;
        }
        Ok(self.buffer.get(self.at + offset).copied())
    }

    /// The length of the next value. With `forgets`, it advances whenever the limit is reached, and gives what is left.
    fn measure(&mut self, forgets: bool) -> anyhow::Result<Option<usize>> {
        let first = self.peek()?.ok_or_else(cut_short)?;
        ensure!(b"{[\"-0123456789tfn".contains(&first), "this is not JSON");
        let is_bare = !b"{[\"".contains(&first);
        let (mut length, mut depth, mut string, mut is_escaped) = (0, 0, None::<usize>, false);
        loop {
            let byte = self.byte(length)?;
            if is_bare && byte.is_none_or(|byte| !byte.is_ascii_alphanumeric() && !b"+-.".contains(&byte)) {
                return Ok(Some(length));
            }
            length += 1;
            let was_escaped = std::mem::take(&mut is_escaped);
            match (byte.ok_or_else(cut_short)?, &mut string) {
                (b'\n', Some(_)) => {
                    self.advance(length - 1);
                    bail!("a quotation mark opens a string and none closes it");
                }
                (b'"', Some(_)) if !was_escaped => string = None,
                (byte, Some(bytes)) => {
                    (*bytes, is_escaped) = (*bytes + 1, byte == b'\\' && !was_escaped);
                    ensure!(*bytes <= MAX_USER_BYTES, too_long("string"));
                }
                (b'"', None) => string = Some(0),
                (b'{' | b'[', None) => depth += 1,
                (b'}' | b']', None) => depth -= 1,
                _ => {}
            }
            ensure!(depth <= MAX_DEPTH, "the JSON is nested more than {MAX_DEPTH} deep");
            if !is_bare && depth == 0 && string.is_none() {
                return Ok(Some(length));
            } else if length > MAX_USER_BYTES && !forgets {
                return Ok(None);
            } else if length > MAX_USER_BYTES {
                self.advance(std::mem::take(&mut length));
            }
        }
    }
}

fn cut_short() -> anyhow::Error {
    anyhow!("the JSON ends before its brackets close; was it cut short?")
}
