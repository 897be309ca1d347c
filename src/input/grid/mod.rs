//! A table from a CSV, TSV or xlsx file, as rows of text with spans.

mod delimited;
mod workbook;

use super::{Comma, Words};
use crate::diagnostic::{Diagnostics, Source};

pub(crate) struct Grid {
    /// For a workbook, its sheet set out as text, a line to a row.
    pub source: Source,
    /// Each cell is trimmed. Rows differ in length.
    pub rows: Vec<Vec<Words>>,
    pub comma: Comma,
}

impl Grid {
    /// One grid, or one for each sheet of a workbook. The contents decide which, not the name.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<Self>, Diagnostics> {
        if bytes.len() <= Source::MAX_BYTES && bytes.starts_with(b"PK\x03\x04") {
            workbook::read(name, bytes)
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            let message = "this is an old Excel file, or one locked with a password";
            Err(Diagnostics::of_file(name, message, "save it as .xlsx with no password, or as CSV"))
        } else {
            Ok(vec![delimited::read(Source::from_bytes(name, bytes)?)?])
        }
    }
}
