//! Settles headings that textbooks use in several senses, such as `I`, `d` and `Ad²`.

use std::collections::BTreeMap;

use super::rows::is_roughly;
use crate::audit::read::statements::{Cell, Statements};
use crate::solve::{Column, Quantity, StepId};

/// Gives each doubtful heading the meaning under which most of its cells are right, by the
/// problem's `truth` or by the table's own numbers.
pub(crate) fn settle(statements: &mut Statements, truth: impl Fn(StepId) -> Option<f64>) {
    let (doubtful, settled): (Vec<Cell>, _) = std::mem::take(&mut statements.cells)
        .into_iter()
        .partition(|cell| !cell.meanings.is_empty());
    statements.cells = settled;
    let mut columns: Vec<Vec<Cell>> = Vec::new();
    for cell in doubtful {
        match columns.iter_mut().find(|column| column[0].heading.text == cell.heading.text) {
            Some(column) => column.push(cell),
            None => columns.push(vec![cell]),
        }
    }
    // A part's own moment is needed to recognise the column that adds to it, and is the smaller.
    columns.sort_by(|a, b| size(a).total_cmp(&size(b)));
    for cells in columns {
        let own = OwnNumbers::of(statements);
        let score = |column: Column| {
            let is_right = |cell: &&Cell| {
                let id = in_column(cell.id, column);
                [truth(id), own.value(id)]
                    .into_iter()
                    .flatten()
                    .any(|value| is_roughly(cell.value().abs(), value.abs()))
            };
            cells.iter().filter(is_right).count() + usize::from(own.sums_to_result(&cells, column))
        };
        let is_free = |column: &Column| !own.cells.keys().any(|id| id.column() == Some(*column));
        let best = cells[0]
            .meanings
            .iter()
            .copied()
            .filter(is_free)
            .rev()
            .max_by_key(|&column| score(column));
        // A `d` that is nowhere a distance from the centroid is a depth, or repeats the y column.
        match best.filter(|&column| !column.is_distance() || score(column) > 0) {
            Some(column) => {
                let meant = cells.into_iter().map(|cell| Cell {
                    id: in_column(cell.id, column),
                    meanings: Vec::new(),
                    ..cell
                });
                statements.cells.extend(meant.filter(
                    |cell| !matches!(cell.id, StepId::Total(column) if column.is_distance()),
                ));
            }
            None => statements.skip(&cells[0].heading),
        }
    }
    statements.cells.sort_by_key(|cell| cell.order);
}

fn size(cells: &[Cell]) -> f64 {
    cells.iter().filter(|cell| cell.id.row().is_some()).map(|cell| cell.value().abs()).sum()
}

fn in_column(id: StepId, column: Column) -> StepId {
    id.row().map_or(StepId::Total(column), |row| StepId::Row(row, column))
}

/// What the settled cells say that the others should be.
struct OwnNumbers {
    cells: BTreeMap<StepId, f64>,
    /// x̄ and ȳ.
    centroid: [Option<f64>; 2],
}

impl OwnNumbers {
    fn of(statements: &Statements) -> Self {
        let cells: BTreeMap<StepId, f64> =
            statements.cells.iter().map(|cell| (cell.id, cell.value())).collect();
        let centroid =
            [(Quantity::Xbar, Column::X), (Quantity::Ybar, Column::Y)].map(|(bar, arm)| {
                let rows = 0..statements.row_names.len();
                let cell = |row, column| cells.get(&StepId::Row(row, column));
                let moment: Option<f64> =
                    rows.clone().map(|row| Some(cell(row, Column::A)? * cell(row, arm)?)).sum();
                let area: Option<f64> = rows.map(|row| cell(row, Column::A)).sum();
                cells
                    .get(&StepId::Result(bar))
                    .copied()
                    .or(moment.zip(area).map(|(moment, area)| moment / area))
            });
        Self { cells, centroid }
    }

    fn value(&self, id: StepId) -> Option<f64> {
        use Column::*;
        let StepId::Row(row, column) = id else { return None };
        let of = |column| {
            self.cells
                .get(&StepId::Row(row, column))
                .copied()
                .or_else(|| self.value(StepId::Row(row, column)))
        };
        match column {
            Dx => Some(of(X)? - self.centroid[0]?),
            Dy => Some(of(Y)? - self.centroid[1]?),
            Adx2 | Ady2 | Ax2 | Ay2 => {
                Some(
                    of(A)?
                        * of([X, Y, Dx, Dy]
                            [[Ax2, Ay2, Adx2, Ady2].iter().position(|c| *c == column)?])?
                        .powi(2),
                )
            }
            Ixx => Some(of(Igx)? + of(Ady2)?),
            Iyy => Some(of(Igy)? + of(Adx2)?),
            IxxRef => Some(of(Igx)? + of(Ay2)?),
            IyyRef => Some(of(Igy)? + of(Ax2)?),
            _ => None,
        }
    }

    /// Whether the cells add up to the result that this column would, and each has room for its
    /// transfer term.
    fn sums_to_result(&self, cells: &[Cell], column: Column) -> bool {
        let (result, transfer) = match column {
            Column::Ixx => (Quantity::Ixx, Column::Ady2),
            Column::Iyy => (Quantity::Iyy, Column::Adx2),
            Column::IxxRef => (Quantity::IxxRef, Column::Ay2),
            Column::IyyRef => (Quantity::IyyRef, Column::Ax2),
            _ => return false,
        };
        let rows = || cells.iter().filter(|cell| cell.id.row().is_some());
        let has_room = |cell: &Cell| {
            self.value(in_column(cell.id, transfer))
                .is_none_or(|term| cell.value().abs() >= 0.98 * term.abs())
        };
        let sum = rows().map(Cell::value).sum();
        self.cells.get(&StepId::Result(result)).is_some_and(|&total| is_roughly(sum, total))
            && rows().all(has_room)
    }
}
