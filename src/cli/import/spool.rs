//! A pipe that can be read again, since what has come through it is kept in a temporary file without a name.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

pub(super) struct Spool {
    pipe: Box<dyn Read + Send>,
    kept: File,
}

fn explained(cause: io::Error) -> io::Error {
    io::Error::new(cause.kind(), format!("cannot keep a copy of the input in TMPDIR ({cause}); import a file instead"))
}

impl Spool {
    pub(super) fn new(pipe: impl Read + Send + 'static) -> io::Result<Self> {
        Ok(Self { pipe: Box::new(pipe), kept: tempfile::tempfile().map_err(explained)? })
    }
}

impl Read for Spool {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.kept.read(buffer)? {
            0 => {
                let length = self.pipe.read(buffer)?;
                self.kept.write_all(buffer.get(..length).unwrap_or_default()).map_err(explained)?;
                Ok(length)
            }
            length => Ok(length),
        }
    }
}

impl Seek for Spool {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.kept.seek(position)
    }
}
