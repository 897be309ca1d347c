//! CSV and its kin, with the separator found from the text.

use super::Grid;
use crate::diagnostic::{Diagnostic, Diagnostics, Source, Span};
use crate::input::{Comma, Words};

pub(super) fn read(source: Source) -> Result<Grid, Diagnostics> {
    let text = source.text();
    if let Some(quote) = unclosed_quote(text) {
        let error =
            Diagnostic::error(Span::new(quote, quote + 1), "this quotation mark is never closed");
        return Err(Diagnostics::one(&source, error.hint("close it, or take it out")));
    }
    let separator = separator(text);
    let rows: Vec<Vec<Words>> =
        records(text, separator).skip(usize::from(text.starts_with("sep="))).collect();
    let comma = meaning_of_comma(&rows, separator);
    Ok(Grid { source, rows, comma })
}

pub(super) fn separator(text: &str) -> u8 {
    // Excel's own way of naming it.
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    declared.unwrap_or_else(|| likeliest_separator(text))
}

/// A quote that opens a cell and would swallow the rest of the file.
fn unclosed_quote(text: &str) -> Option<usize> {
    let (mut open, mut previous) = (None, '\n');
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        match (c, open) {
            ('"', None) if matches!(previous, '\n' | ',' | ';' | '\t') => open = Some(at),
            ('"', Some(_)) if chars.next_if(|next| next.1 == '"').is_none() => open = None,
            _ => {}
        }
        previous = c;
    }
    open
}

/// The one that splits the most words of one line, which is the heading: numbers with commas in
/// them cannot mislead it.
fn likeliest_separator(text: &str) -> u8 {
    let score = |separator: u8| {
        let is_word = |cell: &&Words| {
            cell.text.chars().any(char::is_alphabetic) && !cell.text.contains(['\t', ';'])
        };
        let lines: Vec<Vec<Words>> = records(text, separator).take(40).collect();
        let widest_heading = lines.iter().map(|line| line.iter().filter(is_word).count()).max();
        (lines.iter().filter(|line| line.len() > 1).count().min(2), widest_heading)
    };
    [b'|', b',', b';', b'\t'].into_iter().max_by_key(|&separator| score(separator)).unwrap_or(b',')
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Vec<Words>> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    reader.into_records().map_while(Result::ok).map(move |record| {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let mut at = text.len() - text[start..].trim_start_matches('\n').len();
        let cell = |field: &str| {
            let is_quoted = text.as_bytes().get(at) == Some(&b'"');
            let (quotes, indent) = (usize::from(is_quoted), field.len() - field.trim_start().len());
            let from = at + quotes + indent;
            at += field.len() + quotes * (2 + field.matches('"').count()) + 1;
            Words { text: field.trim().into(), span: Span::new(from, from + field.trim().len()) }
        };
        record.iter().map(cell).collect()
    })
}

/// A comma between digits is a decimal one unless the table shows otherwise: by a decimal point,
/// or, outside a semicolon table, by commas that all fall where thousands do.
fn meaning_of_comma(rows: &[Vec<Words>], separator: u8) -> Comma {
    let runs = || {
        let texts = rows
            .iter()
            .filter(|row| row.iter().filter(|cell| !cell.text.is_empty()).count() > 1)
            .flatten();
        let is_part = |c: char| c.is_ascii_digit() || c == ',' || c == '.';
        let numeric = texts
            .filter(|cell| !cell.text.starts_with(char::is_alphabetic) || cell.text.contains('='));
        numeric
            .flat_map(move |cell| cell.text.split(move |c| !is_part(c)))
            .map(|run| run.trim_end_matches([',', '.']))
    };
    let [commas, points] =
        [',', '.'].map(|mark| runs().filter(|run| decimal_mark_in(run) == Some(mark)).count());
    if commas + points > 0 {
        return if commas > points { Comma::Decimal } else { Comma::Thousands };
    }
    let is_doubtful = separator == b';'
        && runs().any(|run| run.contains(','))
        && runs().all(|run| run.matches(',').count() <= 1);
    if is_doubtful { Comma::Doubtful } else { Comma::Thousands }
}

/// The decimal mark that a run of digits, commas and points shows beyond doubt: `1,735` shows none.
pub(crate) fn decimal_mark_in(run: &str) -> Option<char> {
    let (whole, fraction) = run.rsplit_once([',', '.'])?;
    let mark = run[whole.len()..].chars().next()?;
    let is_group = fraction.len() == 3 && whole.len() <= 3 && !whole.starts_with('0');
    (!whole.contains(mark) && !is_group).then_some(mark)
}
