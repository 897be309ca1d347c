//! A table from a CSV, TSV or xlsx file, as rows of text with spans.

mod delimited;
mod raised;
mod workbook;

use std::collections::BTreeMap;

use super::{Comma, Words};
use crate::diagnostic::{Diagnostics, Source, Span};
pub(crate) use delimited::decimal_mark_in;

pub(crate) struct Grid {
    /// For a workbook, its sheet set out as text, a line to a row.
    pub source: Source,
    /// Each cell is trimmed. Rows differ in length.
    pub rows: Vec<Vec<Words>>,
    pub comma: Comma,
}

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_EXCEL: &[u8] = b"\xd0\xcf\x11\xe0";

impl Grid {
    pub fn is_workbook(bytes: &[u8]) -> bool {
        bytes.starts_with(ZIP) || bytes.starts_with(OLD_EXCEL)
    }

    /// One grid, or one for each sheet of a workbook. The contents decide which, not the name.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<Self>, Diagnostics> {
        if bytes.len() <= Source::MAX_BYTES && bytes.starts_with(ZIP) {
            workbook::read(name, bytes)
        } else if bytes.starts_with(OLD_EXCEL) {
            let message = "this is an old Excel file, or one locked with a password";
            Err(Diagnostics::of_file(name, message, "save it as .xlsx with no password, or as CSV"))
        } else {
            Ok(vec![delimited::read(Source::from_bytes(name, bytes)?)?])
        }
    }
}

/// A grid, with what else its file tells of it.
pub(crate) struct Sheet {
    /// Empty, unless it is from a workbook.
    pub name: String,
    pub grid: Grid,
    /// `None` in a workbook.
    pub separator: Option<char>,
    /// By row and column, how a format such as `00000` shows a whole number.
    pub shown: BTreeMap<(usize, usize), String>,
}

impl Sheet {
    /// Those that are visible. They share one source, so that a message may point into any.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Vec<Self>, Diagnostics> {
        if bytes.len() > Source::MAX_BYTES || !bytes.starts_with(b"PK\x03\x04") {
            let sheet = |grid: Grid| {
                let separator = Some(delimited::separator(grid.source.text()).into());
                Self { name: String::new(), grid, separator, shown: BTreeMap::new() }
            };
            return Ok(Grid::read(name, bytes)?.into_iter().map(sheet).collect());
        }
        let (mut sheets, mut text, mut starts) =
            (workbook::sheets(name, bytes)?, String::new(), Vec::new());
        for sheet in &mut sheets {
            for Words { span, .. } in sheet.grid.rows.iter_mut().flatten() {
                *span = Span::new(text.len() + span.start, text.len() + span.end);
            }
            starts.push((text.len(), format!("{name}[{}]", sheet.name)));
            text.extend([sheet.grid.source.text(), "\n"]);
        }
        if sheets.len() > 1 {
            let source = Source::verbatim(name, &text).without_origin().in_sheets(starts);
            sheets.iter_mut().for_each(|sheet| sheet.grid.source = source.clone());
        }
        Ok(sheets)
    }
}
