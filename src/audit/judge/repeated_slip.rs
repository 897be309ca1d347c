//! Mistakes that run through several cells, and are charged only in the first.

use crate::audit::align::overlay::Overlay;
use crate::expr::{Expr, Role};
use crate::number::Numeral;
use crate::solve::{Column, StepId};

/// A step, and the formula that the writer used for it.
pub(super) type Change = (usize, Expr);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum RepeatedSlip {
    /// These rows are added, though they are holes.
    HolesAdded(Vec<usize>),
    RowOmitted(usize),
    /// Distances of this column, x or y, are measured back from the far edge.
    FromFarEdge(Column),
    /// Every distance of this column is measured from a line this far from the origin.
    Shifted(Column, f64),
    /// A component's size is taken to be something else.
    Misread {
        row: usize,
        right: f64,
        taken: f64,
    },
}

impl RepeatedSlip {
    pub(crate) fn changes(&self, overlay: &Overlay) -> Vec<Change> {
        let sheet = overlay.sheet;
        let summed_cells = |row: usize| {
            sheet
                .columns()
                .filter(|column| !column.is_distance())
                .filter_map(move |column| sheet.find(StepId::Row(row, column)))
        };
        // The sums are changed and not the cells, which the writer may well have had right.
        let in_sums = |rows: &[usize], change: &dyn Fn(&Expr) -> Expr| {
            let cells: Vec<usize> = rows.iter().flat_map(|&row| summed_cells(row)).collect();
            let totals = sheet.columns().filter_map(|column| sheet.find(StepId::Total(column)));
            let changed = |total: usize| {
                sheet.steps[total].formula.replace(&mut |node| {
                    matches!(node, Expr::Step(cell) if cells.contains(cell)).then(|| change(node))
                })
            };
            totals.map(|total| (total, changed(total))).collect()
        };
        let in_distances = |column: Column, change: &dyn Fn(Expr) -> Expr| -> Vec<Change> {
            let cells = (0..sheet.rows).filter_map(|row| sheet.find(StepId::Row(row, column)));
            cells.map(|cell| (cell, change(sheet.steps[cell].formula.clone()))).collect()
        };
        match self {
            Self::HolesAdded(rows) => in_sums(rows, &|cell| cell.clone().negated()),
            Self::RowOmitted(row) => in_sums(&[*row], &|_| Expr::ZERO),
            Self::FromFarEdge(column) => far_edge(overlay, *column)
                .map(|edge| {
                    in_distances(*column, &|right| Expr::sum([edge.clone(), right.negated()]))
                })
                .unwrap_or_default(),
            Self::Shifted(column, by) => {
                in_distances(*column, &|right| Expr::sum([right, number(-by)]))
            }
            Self::Misread { row, right, taken } => {
                let is_misread = |node: &Expr| matches!(node, Expr::Named(named) if named.role == Role::Size && named.value.get() == *right);
                let own = sheet.steps.iter().enumerate().filter(|(_, step)| {
                    step.id.row() == Some(*row) && step.formula.any(&is_misread)
                });
                own.map(|(index, step)| {
                    (
                        index,
                        step.formula.replace(&mut |node| is_misread(node).then(|| number(*taken))),
                    )
                })
                .collect()
            }
        }
    }
}

pub(crate) fn number(value: f64) -> Expr {
    Expr::numeral(Numeral::brief(value, 12))
}

fn far_edge(overlay: &Overlay, column: Column) -> Option<Expr> {
    Some(number(overlay.problem?.extent(None, column.axis()?)[1].get()))
}
