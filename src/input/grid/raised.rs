//! Exponents that are only formatted as raised. calamine flattens such text, and so would make
//! ×106 of ×10⁶; the workbook is given to it with those spelt in raised characters.

use std::io::{Cursor, Read, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const RAISED: &str = "val=\"superscript\"";

pub(super) fn respelt(workbook: &[u8]) -> ZipResult<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(workbook))?;
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for index in 0..archive.len() {
        let (mut part, mut bytes) = (archive.by_index(index)?, Vec::new());
        part.read_to_end(&mut bytes)?;
        copy.start_file(part.name()?, stored)?;
        match str::from_utf8(&bytes) {
            Ok(xml) => copy.write_all(in_xml(xml).as_bytes())?,
            Err(_) => copy.write_all(&bytes)?,
        }
    }
    Ok(copy.finish()?.into_inner())
}

/// A run is `<r><rPr>…<vertAlign val="superscript"/>…</rPr><t>6</t></r>`.
fn in_xml(xml: &str) -> String {
    let respell = |rest: &str| {
        let (properties, run) = rest.split_once("rPr>")?;
        let (tag, run) = run.split_once('>')?;
        let (text, after) = run.split_once('<')?;
        Some(format!("{properties}rPr>{tag}>{}<{after}", exponent(text)?))
    };
    let mut pieces = xml.split(RAISED);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |all, rest| all + RAISED + &respell(rest).unwrap_or(rest.into()))
}

/// `None` for other raised text, such as the end of 2nd.
fn exponent(text: &str) -> Option<String> {
    let raise = |c: char| {
        let mut pairs = "0123456789-−–o ".chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻° ".chars());
        pairs.find(|pair| pair.0 == c).map(|pair| pair.1)
    };
    let whole: Option<String> = text.trim_start_matches('+').chars().map(raise).collect();
    whole.or_else(|| text.contains(char::is_numeric).then(|| format!("^({text})")))
}
