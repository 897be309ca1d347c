//! Finds the hand work in a table: its heading, its rows, its total row and the results below.

use super::chain::{is_blank, unit_of};
use super::qualifier::Qualifier;
use super::vocabulary::{WrittenName, scale_of};
use crate::diagnostic::{Diagnostic, Diagnostics, Span};
use crate::input::grid::Grid;
use crate::input::{Entry, Words, Work, WorkRow};

/// From the first sheet that has any.
pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Work, Diagnostics> {
    let grids: Vec<Grid> = Grid::read(name, bytes)?.into_iter().map(upright).collect();
    let with_heading = grids.iter().find_map(|grid| Some((grid, heading_row(grid)?)));
    let work = match with_heading {
        Some((grid, heading)) => Some(under_heading(grid, heading)?),
        None => grids.iter().map(results_alone).find(|work| !work.results.is_empty()),
    };
    let hint = "it needs a line of headings such as Component, a, x, y, ax, ay, with a row for each part under it";
    work.ok_or_else(|| {
        Diagnostics::of_file(name, "there is no table of hand work in this file", hint)
    })
}

/// A table that has a line for each quantity and a column for each part is turned on its side.
fn upright(mut grid: Grid) -> Grid {
    let is_line_of_cells = |row: &Vec<Words>| {
        row.first().is_some_and(is_column) && row.iter().filter(|cell| is_value(cell)).count() > 1
    };
    let Some(first) =
        grid.rows.iter().take(200).position(is_line_of_cells).filter(|&first| first > 0)
    else {
        return grid;
    };
    let count = grid.rows[first..].iter().take_while(|row| is_line_of_cells(row)).count();
    if count > 1 && heading_row(&grid).is_none_or(|heading| heading >= first) {
        let block: Vec<Vec<Words>> = grid.rows.drain(first - 1..first + count).collect();
        let width = block.iter().map(Vec::len).max().unwrap_or(0);
        let column =
            |at: usize| block.iter().map(|row| row.get(at).cloned().unwrap_or_default()).collect();
        grid.rows.splice(first - 1..first - 1, (0..width).map(column));
    }
    grid
}

fn blank_work(grid: &Grid) -> Work {
    Work { is_table: true, comma: grid.comma, ..Work::empty(&grid.source) }
}

fn results_alone(grid: &Grid) -> Work {
    let mut results: Vec<Entry> = grid.rows.iter().flat_map(|row| results_in(row)).collect();
    if !results.iter().any(|entry| WrittenName::of(&entry.name.text).result(&[]).is_some()) {
        results.clear();
    }
    Work { results, ..blank_work(grid) }
}

fn is_column(cell: &Words) -> bool {
    let heading = WrittenName::of(&cell.text);
    heading.column().is_some() || !heading.meanings(true).is_empty()
}

fn is_value(cell: &Words) -> bool {
    let last = cell.text.rsplit(['=', '≈']).next().unwrap_or("").trim_start();
    last.starts_with(|c: char| c.is_numeric() || "+-−–.,(π√#".contains(c)) && !is_blank(last)
}

/// The first line that names two columns, or one beside the rows' names, and holds no numbers.
fn heading_row(grid: &Grid) -> Option<usize> {
    grid.rows.iter().take(200).position(|row| {
        let columns = row.iter().filter(|cell| is_column(cell)).count();
        let has_label = row.iter().any(|cell| WrittenName::of(&cell.text).is_row_label());
        columns + usize::from(has_label) >= 2
            && columns > row.iter().filter(|cell| is_value(cell) && !is_column(cell)).count()
    })
}

fn under_heading(grid: &Grid, heading: usize) -> Result<Work, Diagnostics> {
    let mut headings = grid.rows[heading].clone();
    let mut lines = grid.rows[heading + 1..]
        .iter()
        .filter(|row| !row.iter().all(|cell| is_blank(&cell.text)))
        .peekable();
    if let Some(units) = lines.next_if(|row| is_line_of_units(row, &headings)) {
        for (heading, unit) in headings
            .iter_mut()
            .zip(units)
            .filter(|(heading, unit)| is_column(heading) && !unit.text.is_empty())
        {
            heading.text = format!("{} ({})", heading.text, unit.text);
        }
    }
    let label = label_column(&headings);
    let is_data =
        |column: usize| headings.get(column).is_some_and(is_column) && Some(column) != label;
    let first_data = (0..headings.len()).find(|&column| is_data(column)).unwrap_or(0);
    let (mut work, mut errors) = (blank_work(grid), Vec::new());
    let mut is_past_rows = false;
    let is_total = |line: &[Words]| {
        let labels =
            line.iter().take(first_data.max(1)).chain(label.and_then(|label| line.get(label)));
        let sum = |cell: &Words| WrittenName::of(&cell.text).is_total();
        let starts_with_sum =
            line.get(first_data).is_some_and(|cell| cell.text.starts_with(['Σ', '∑']));
        (starts_with_sum || labels.into_iter().any(sum)) && line.iter().any(is_value)
    };
    let lines: Vec<&Vec<Words>> = lines.collect();
    // Any total above the last full one is a subtotal, and is passed over.
    let fullness = |line: &[Words]| line.iter().filter(|cell| is_value(cell)).count().min(2);
    let total =
        (1..lines.len()).filter(|&at| is_total(lines[at])).max_by_key(|&at| fullness(lines[at]));
    for (at, line) in lines.into_iter().enumerate() {
        if at > 0 && total.is_some_and(|total| at < total) && is_total(line) {
            continue;
        }
        let entries = || {
            let is_cell = |&(column, (heading, _)): &(usize, (&Words, &Words))| {
                let heading = WrittenName::of(&heading.text);
                is_data(column)
                    || (Some(column) != label
                        && !heading.is_row_number()
                        && !heading.is_row_label())
            };
            let cells = headings.iter().zip(line).enumerate().filter(is_cell).map(|(_, pair)| pair);
            cells
                .filter(|(_, cell)| !is_blank(&cell.text))
                .map(|(name, cell)| Entry { name: name.clone(), written: cell.clone() })
        };
        let first = line.iter().find(|cell| !is_blank(&cell.text)).cloned().unwrap_or_default();
        let name = label.and_then(|label| line.get(label)).filter(|cell| !cell.text.is_empty());
        let values = line
            .iter()
            .enumerate()
            .filter(|(column, cell)| is_data(*column) && is_value(cell))
            .count();
        let names_result = |(column, cell): (usize, &Words)| {
            is_data(column) && WrittenName::of(&cell.text).result(&[]).is_some()
        };
        is_past_rows |= !work.rows.is_empty() && line.iter().enumerate().any(names_result);
        if total == Some(at) {
            work.totals = entries().filter(|entry| is_value(&entry.written)).collect();
            is_past_rows = true;
        } else if is_past_rows
            || values == 0
            || (!work.rows.is_empty() && is_line_of_results(&first, values, &work))
        {
            let results = results_in(line);
            is_past_rows |= !work.rows.is_empty() && !results.is_empty();
            work.results.extend(results);
        } else if let Some(extra) = line.iter().skip(headings.len()).find(|cell| is_value(cell)) {
            let error =
                Diagnostic::error(extra.span, "this row has more cells than there are headings");
            errors.push(error.hint(
                "a number with a comma in it must be in quotes, or be written without the comma",
            ));
        } else {
            let unnamed = Words { text: String::new(), span: first.span };
            work.rows.push(WorkRow {
                name: name.cloned().unwrap_or(unnamed),
                cells: entries().collect(),
            });
        }
    }
    take_unlabelled_total(&mut work);
    if errors.is_empty() { Ok(work) } else { Err(Diagnostics::new(&grid.source, errors)) }
}

fn is_line_of_units(row: &[Words], headings: &[Words]) -> bool {
    let mut under_columns = row
        .iter()
        .zip(headings)
        .filter(|(cell, heading)| is_column(heading) && !is_blank(&cell.text))
        .peekable();
    let is_unit = |cell: &Words| {
        scale_of(Qualifier::split(&cell.text).map_or(&cell.text, |split| split.0)).is_some()
            && !cell.text.chars().all(|c| c.is_ascii_digit())
    };
    under_columns.peek().is_some() && under_columns.all(|(cell, _)| is_unit(cell))
}

/// The column of names: the one headed as such, else the last before the numbers begin.
fn label_column(headings: &[Words]) -> Option<usize> {
    let is_label = |cell: &Words| WrittenName::of(&cell.text).is_row_label();
    let is_plain_label =
        |cell: &Words| is_label(cell) && !WrittenName::of(&cell.text).name.ends_with("no");
    let first_data =
        headings.iter().position(|cell| WrittenName::of(&cell.text).column().is_some());
    (headings.iter().position(is_plain_label))
        .or_else(|| headings.iter().position(is_label))
        .or_else(|| first_data?.checked_sub(1))
}

/// In a table with no total row, a result is told from a row by its name and its lone value.
fn is_line_of_results(first: &Words, values: usize, work: &Work) -> bool {
    let name = WrittenName::of(first.text.split('=').next().unwrap_or(""));
    let is_named = name.result(&[]).is_some()
        || name.is_sum
        || name.name.starts_with(['i', 'k']) && first.text.contains('_');
    is_named && (name.name.len() > 1 || values < work.rows[0].cells.len())
}

/// A last row with no name, under rows that have names and with no distances, is their sum.
fn take_unlabelled_total(work: &mut Work) {
    let has_distance = |row: &WorkRow| {
        row.cells
            .iter()
            .any(|cell| WrittenName::of(&cell.name.text).column().is_some_and(|c| c.is_distance()))
    };
    if let [others @ .., last] = &work.rows[..]
        && work.totals.is_empty()
        && others.len() > 1
        && last.name.text.is_empty()
        && !has_distance(last)
        && others.iter().all(|row| !row.name.text.is_empty() || has_distance(row))
    {
        work.totals = work.rows.pop().map(|row| row.cells).unwrap_or_default();
    }
}

/// Names, each followed by its value: in one cell with `=` between, or in cells of their own.
fn results_in(line: &[Words]) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut name: Option<Words> = None;
    let mut is_open = false;
    for cell in line.iter().filter(|cell| !is_blank(&cell.text) && cell.text != "=") {
        let own_name = cell
            .text
            .split_once('=')
            .filter(|(left, _)| left.trim().starts_with(char::is_alphabetic) && name.is_none());
        match (own_name, is_value(cell), entries.last_mut().filter(|_| is_open)) {
            (Some((left, right)), true, _) => {
                let at =
                    cell.span.end.saturating_sub(right.trim_start().len()).max(cell.span.start);
                let written =
                    Words { text: right.trim().into(), span: Span::new(at, cell.span.end) };
                entries.push(Entry {
                    name: Words { text: left.trim().into(), span: cell.span },
                    written,
                });
            }
            (None, true, None) => {
                entries.extend(name.take().map(|name| Entry { name, written: cell.clone() }))
            }
            // Further cells go on with the chain, or give its unit.
            (None, true, Some(entry)) => entry.written = joined(&entry.written, " = ", cell),
            (_, false, Some(entry)) if unit_of(&cell.text).is_some() => {
                entry.written = joined(&entry.written, " ", cell)
            }
            _ => {
                // "ȳ", then "Σay/Σa", then the value: the formula does not take the name's place.
                let is_formula = name.is_some() && cell.text.contains(['/', '√', '+']);
                name = if is_formula { name } else { Some(cell.clone()) };
            }
        }
        is_open = name.is_none() && !entries.is_empty();
    }
    // A result with something unreadable beside it must not pass for a remark.
    let mut filled = line.iter().filter(|cell| !is_blank(&cell.text) && cell.text != "=");
    if let (true, Some(name), Some(written)) = (entries.is_empty(), filled.next(), filled.next())
        && WrittenName::of(&name.text).result(&[]).is_some()
        && !is_column(written)
        && unit_of(&written.text).is_none()
    {
        entries.push(Entry { name: name.clone(), written: written.clone() });
    }
    entries
}

fn joined(first: &Words, sign: &str, next: &Words) -> Words {
    Words {
        text: format!("{}{sign}{}", first.text, next.text.trim_start_matches(['=', ' '])),
        span: first.span.to(next.span),
    }
}
