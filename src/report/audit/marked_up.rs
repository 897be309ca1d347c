//! What the marked-up sheet's template is given.

use std::collections::BTreeMap;

use serde::Serialize;

use super::remarks::{Remark, as_sentence, caveats, summary};
use crate::audit::{JudgedCell, Judgement};
use crate::report::markup::Markup;
use crate::report::sheet::FigureView;
use crate::solve::{Column, StepId};

/// How many characters of the writer's table fit across the page.
const PAGE_WIDTH: usize = 104;
/// A cell longer than this wraps.
const WIDEST_CELL: usize = 17;

#[derive(Serialize)]
pub(crate) struct AuditView {
    title: String,
    statement: String,
    figure: Option<FigureView>,
    #[serde(flatten)]
    work: MarkedWork,
}

/// The writer's work with its marks.
#[derive(Serialize)]
pub(crate) struct MarkedWork {
    summary: String,
    has_slips: bool,
    caveats: Vec<String>,
    tables: Vec<MarkedTable>,
    results: Vec<MarkedResult>,
    notes: Vec<Note>,
}

#[derive(Serialize)]
struct MarkedTable {
    headings: Vec<Markup>,
    rows: Vec<MarkedRow>,
}

#[derive(Serialize)]
struct MarkedRow {
    name: String,
    is_total: bool,
    cells: Vec<Option<MarkedCell>>,
}

#[derive(Serialize)]
struct MarkedResult {
    symbol: Markup,
    cell: MarkedCell,
}

#[derive(Clone, Serialize)]
struct MarkedCell {
    written: String,
    /// "ok", "unchecked", "slip" or "carried".
    verdict: &'static str,
    correction: String,
    /// The number of its note, or 0.
    note: usize,
}

#[derive(Serialize)]
struct Note {
    number: usize,
    verdict: &'static str,
    cause: &'static str,
    subject: Markup,
    headline: String,
    reason: Markup,
    right_working: Option<Markup>,
    effect: Option<Markup>,
}

impl AuditView {
    pub fn new(
        title: String,
        statement: String,
        figure: Option<FigureView>,
        work: MarkedWork,
    ) -> Self {
        Self { title, statement, figure, work }
    }
}

impl MarkedWork {
    pub fn new(judgement: &Judgement, remarks: &[Remark]) -> Self {
        let mut cells: Vec<MarkedCell> = (judgement.cells.iter())
            .map(|judged| MarkedCell {
                written: typeset(&judged.written.text),
                verdict: judged.verdict.name(),
                correction: String::new(),
                note: 0,
            })
            .collect();
        let mut notes = Vec::new();
        for (position, remark) in remarks.iter().enumerate() {
            let judged = &judgement.cells[remark.index];
            (cells[remark.index].correction, cells[remark.index].note) =
                (remark.correction.clone(), position + 1);
            notes.push(Note {
                number: position + 1,
                verdict: judged.verdict.name(),
                cause: judged.verdict.cause().map_or("", |cause| cause.name()),
                subject: remark.subject.clone(),
                headline: typeset(&remark.headline),
                reason: remark.reason.sentence(typeset),
                right_working: remark.right_working.clone(),
                effect: remark.effect.as_ref().map(|effect| effect.sentence(typeset)),
            });
        }
        let results = judgement
            .cells
            .iter()
            .zip(&cells)
            .filter(|(judged, _)| matches!(judged.id, StepId::Result(_)));
        Self {
            summary: as_sentence(&summary(judgement)),
            has_slips: judgement.slips() > 0,
            caveats: caveats(judgement).iter().map(|caveat| as_sentence(caveat)).collect(),
            tables: tables(judgement, &cells),
            results: results
                .map(|(judged, cell)| MarkedResult {
                    symbol: Markup::symbol(&judged.symbol),
                    cell: cell.clone(),
                })
                .collect(),
            notes,
        }
    }
}

/// Typed arithmetic with a printer's signs, and with places where a long line may break.
pub(crate) fn typeset(written: &str) -> String {
    let raised = [
        ("^2", "²"),
        ("^3", "³"),
        ("^4", "⁴"),
        ("^5", "⁵"),
        ("^6", "⁶"),
        ("^7", "⁷"),
        ("^8", "⁸"),
        ("^9", "⁹"),
    ];
    let mut out = String::new();
    let mut rest = written;
    while let Some(c) = rest.chars().next() {
        let stands_alone = |typed: &str| {
            rest.strip_prefix(typed)
                .is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
        };
        let is_minus = c == '-' && !out.ends_with(char::is_alphabetic);
        let (typed, printed) =
            raised.into_iter().find(|entry| stands_alone(entry.0)).unwrap_or(match c {
                '*' => ("*", "×"),
                '-' if is_minus => ("-", "−"),
                _ => (&rest[..c.len_utf8()], &rest[..c.len_utf8()]),
            });
        out += printed;
        rest = &rest[typed.len()..];
    }
    out
}

/// The writer's table, in as many parts as the page needs.
fn tables(judgement: &Judgement, cells: &[MarkedCell]) -> Vec<MarkedTable> {
    let mut columns: Vec<(Column, &JudgedCell, usize)> = Vec::new();
    let mut rows: Vec<Option<usize>> = Vec::new();
    let mut by_place = BTreeMap::new();
    for (judged, cell) in judgement.cells.iter().zip(cells) {
        let (StepId::Row(_, column) | StepId::Total(column)) = judged.id else { continue };
        let width = (cell.written.chars().count().max(cell.correction.chars().count())
            + if cell.note > 0 { 5 } else { 2 })
        .min(WIDEST_CELL);
        match columns.iter_mut().find(|known| known.0 == column) {
            Some(known) => known.2 = known.2.max(width),
            None => columns.push((
                column,
                judged,
                width.max(judged.heading.text.chars().count().min(12)),
            )),
        }
        if !rows.contains(&judged.id.row()) {
            rows.push(judged.id.row());
        }
        by_place.insert((judged.id.row(), column), cell);
    }
    if judgement.is_table {
        columns.sort_by_key(|column| column.1.heading.span.start);
    } else {
        columns.sort_by_key(|column| column.0);
    }
    let room = PAGE_WIDTH
        - judgement
            .row_names
            .iter()
            .map(|name| name.chars().count())
            .max()
            .unwrap_or(0)
            .clamp(9, 16);
    let parts = columns.iter().map(|column| column.2).sum::<usize>().div_ceil(room).max(1);
    let table = |columns: &[(Column, &JudgedCell, usize)]| {
        let row = |&row: &Option<usize>| MarkedRow {
            name: row.map_or("Σ".into(), |row| judgement.row_names[row].clone()),
            is_total: row.is_none(),
            cells: columns
                .iter()
                .map(|column| by_place.get(&(row, column.0)).map(|&cell| cell.clone()))
                .collect(),
        };
        let heading = |(column, judged, _): &(Column, &JudgedCell, usize)| match judged.heading.text
            == column.name()
        {
            true => Markup::symbol(&judgement.symbols.heading(*column)),
            false => Markup::text(&judged.heading.text),
        };
        MarkedTable {
            headings: columns.iter().map(heading).collect(),
            rows: rows.iter().map(row).collect(),
        }
    };
    columns.chunks(columns.len().div_ceil(parts).max(1)).map(table).collect()
}
