//! xlsx workbooks. A formula gives the value that the spreadsheet last worked out for it.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetVisible, Xlsx, XlsxError};

use super::{Grid, Sheet, raised};
use crate::diagnostic::{Diagnostics, Source, Span};
use crate::input::{Comma, Words};

const MOST_UNPACKED: u64 = 32 << 20;
const MOST_ROWS: u32 = 200_000;
const MOST_CELLS: usize = 2_000_000;

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Vec<Grid>, Diagnostics> {
    Ok(sheets(name, bytes)?.into_iter().map(|sheet| sheet.grid).collect())
}

pub(super) fn sheets(name: &str, bytes: &[u8]) -> Result<Vec<Sheet>, Diagnostics> {
    let unreadable = || {
        Diagnostics::of_file(
            name,
            "this is not an xlsx workbook that can be read",
            "save it again as .xlsx, or as CSV",
        )
    };
    let too_large = || {
        Diagnostics::of_file(
            name,
            "the workbook is too large",
            "copy the table into a workbook of its own, or save it as CSV",
        )
    };
    if unpacked_size(bytes).ok_or_else(unreadable)? > MOST_UNPACKED {
        return Err(too_large());
    }
    let is_stale = asks_to_be_worked_out(bytes).unwrap_or(false);
    let respelt = raised::respelt(bytes).map_err(|_| unreadable())?;
    let mut workbook = Xlsx::new(Cursor::new(&respelt[..])).map_err(|_| unreadable())?;
    let (mut sheets, mut cells_left, mut text_left) =
        (Vec::new(), MOST_CELLS, MOST_UNPACKED as usize);
    let listed = workbook.sheets_metadata().to_vec();
    for sheet in listed.into_iter().filter(|sheet| sheet.visible == SheetVisible::Visible) {
        let (cells, shown) = match cells(&mut workbook, &sheet.name, is_stale, &mut text_left) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            other => other.map_err(|_| unreadable())?.ok_or_else(too_large)?,
        };
        let (rows, columns) =
            cells.keys().fold((0, 0), |most, cell| (cell.0.max(most.0), cell.1.max(most.1)));
        let size = (rows as usize + 1).saturating_mul(columns as usize + 1);
        cells_left =
            cells_left.checked_sub(size).filter(|_| rows < MOST_ROWS).ok_or_else(too_large)?;
        let shown =
            shown.into_iter().map(|(at, text)| ((at.0 as usize, at.1 as usize), text)).collect();
        sheets.push(Sheet { name: sheet.name, grid: set_out(name, cells), separator: None, shown });
    }
    Ok(sheets)
}

/// A program that writes formulas without working them out says so, and a spreadsheet does not.
fn asks_to_be_worked_out(bytes: &[u8]) -> Option<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
    let xml = io::read_to_string(archive.by_name("xl/workbook.xml").ok()?).ok()?;
    Some(xml.split_once("fullCalcOnLoad=")?.1.get(1..)?.starts_with(['1', 't']))
}

/// By unpacking, since the sizes that an archive declares may lie; it stops just past the limit.
fn unpacked_size(bytes: &[u8]) -> Option<u64> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut size = 0;
    for index in 0..archive.len() {
        let mut entry =
            archive.by_index(index).ok()?.take((MOST_UNPACKED + 1).saturating_sub(size));
        size += io::copy(&mut entry, &mut io::sink()).ok()?;
    }
    Some(size)
}

type Cells = BTreeMap<(u32, u32), String>;

/// Their values, and how formats show some of them.
///
/// `None` if the text runs past `text_left`, as one long string shared by many cells can.
fn cells(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    is_stale: bool,
    text_left: &mut usize,
) -> Result<Option<(Cells, Cells)>, XlsxError> {
    let (mut cells, mut shown, mut formulas): (Cells, Cells, Cells) = Default::default();
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    while let Some((cell, style)) = reader.next_cell_with_style_id()? {
        let text = text_of(cell.get_value());
        let Some(left) = text_left.checked_sub(text.len()) else { return Ok(None) };
        *text_left = left;
        if let (DataRef::Int(_) | DataRef::Float(_), Some(style)) =
            (cell.get_value(), reader.styles().get(style))
            && let Some(format) = &style.number_format
        {
            shown.extend(
                formatted(&text, &format.format_code).map(|text| (cell.get_position(), text)),
            );
        }
        if *cell.get_value() != DataRef::Empty {
            cells.insert(cell.get_position(), text);
        }
    }
    drop(reader);
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    while let Some(cell) = reader.next_formula()? {
        if !cell.get_value().is_empty() && formulas.len() < MOST_CELLS / 10 {
            formulas.insert(cell.get_position(), cell.get_value().chars().take(200).collect());
        }
    }
    // A formula that was never worked out has no value, or a blank or zero in place of one.
    // The formula then stands in, so that the cell is read or refused but never taken for 0.
    let is_unworked =
        |at| cells.get(at).is_none_or(|value| is_stale && ["", "0"].contains(&&**value));
    if formulas.keys().all(is_unworked) {
        cells.extend(formulas.into_iter().map(|(at, formula)| (at, format!("={formula}"))));
    }
    cells.retain(|_, text| !text.is_empty());
    Ok(Some((cells, shown)))
}

/// A whole number in a format that pads it with zeros, such as `00000` or `"S"00\-000`.
fn formatted(digits: &str, format: &str) -> Option<String> {
    (format.len() <= 60 && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(())?;
    // `None` is the place of a digit.
    let (mut places, mut chars) = (Vec::new(), format.chars());
    while let Some(c) = chars.next() {
        match c {
            ';' => break,
            '0' => places.push(None),
            '"' => places.extend(chars.by_ref().take_while(|&c| c != '"').map(Some)),
            '\\' => places.push(Some(chars.next()?)),
            '-' | ' ' => places.push(Some(c)),
            _ => return None,
        }
    }
    let width = places.iter().filter(|place| place.is_none()).count();
    let padded = format!("{digits:0>width$}");
    let (mut over, mut rest) = (padded.len() - width, padded.chars());
    let fill = |place: &Option<char>| match place {
        Some(c) => c.to_string(),
        None => rest.by_ref().take(1 + std::mem::take(&mut over)).collect(),
    };
    (width > 0).then_some(places.iter().map(fill).collect())
}

fn text_of(value: &DataRef) -> String {
    let text = match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => {
            // A spreadsheet shows 15 figures, which hides the noise of 0.1 + 0.2.
            let shown: f64 = format!("{number:.14e}").parse().unwrap_or(*number);
            if shown == 0.0 || (1e-6..1e15).contains(&shown.abs()) {
                shown.to_string()
            } else {
                format!("{shown:e}")
            }
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Bool(flag) => flag.to_string(),
        DataRef::DateTime(_) => "#DATE".into(),
        DataRef::Error(error) => error.to_string(),
    };
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// As lines of text, so that a message can show a row and give its number.
fn set_out(name: &str, cells: Cells) -> Grid {
    let (mut text, mut rows): (String, Vec<Vec<Words>>) = Default::default();
    for ((row, column), cell) in cells {
        while rows.len() <= row as usize {
            text += if rows.is_empty() { "" } else { "\n" };
            rows.push(Vec::new());
        }
        let line = &mut rows[row as usize];
        while line.len() <= column as usize {
            text += if line.is_empty() { "" } else { " | " };
            line.push(Words { text: String::new(), span: Span::new(text.len(), text.len()) });
        }
        line[column as usize] =
            Words { span: Span::new(text.len(), text.len() + cell.len()), text: cell.clone() };
        text += &cell;
    }
    Grid { source: Source::new(name, &text).without_origin(), rows, comma: Comma::Thousands }
}
