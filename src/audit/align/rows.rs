//! Which component each written row is, and which conventions the writer keeps.

use crate::audit::read::statements::{Cell, Statements};
use crate::input::{Problem, folded};
use crate::solve::{Column, StepId, Worksheet};

/// Near enough to recognise a value, though not to pass it.
pub(crate) fn is_roughly(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 0.025 * expected.abs()
}

/// For each written row, its component: by name, else by its numbers, else by order. `None` if
/// there are more rows than components.
pub(crate) fn match_rows(
    statements: &Statements,
    problem: &Problem,
    sheet: &Worksheet,
) -> Option<Vec<usize>> {
    let names: Vec<String> =
        problem.components.iter().map(|component| folded(&component.name)).collect();
    let cells = by_row(statements);
    let likeness = |row: usize, component: usize| {
        let agrees = |cell: &&&Cell| {
            let StepId::Row(_, column) = cell.id else { return false };
            sheet
                .step(StepId::Row(component, column))
                .is_some_and(|step| is_roughly(cell.value().abs(), step.value.get().abs()))
        };
        cells[row].iter().filter(agrees).count()
    };
    let mut matched: Vec<Option<usize>> = vec![None; statements.row_names.len()];
    let mut is_taken = vec![false; names.len()];
    let mut pair_off = |is_match: &dyn Fn(usize, usize) -> bool| {
        for (row, slot) in matched.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            *slot = (0..names.len())
                .find(|&component| !is_taken[component] && is_match(row, component));
            slot.iter().for_each(|&component| is_taken[component] = true);
        }
    };
    let written: Vec<String> = statements.row_names.iter().map(|name| folded(name)).collect();
    let unnumbered = |row: usize| {
        written[row].trim_start_matches(|c: char| c.is_ascii_digit() || ".()".contains(c))
    };
    pair_off(&|row, component| statements.row_names[row] == problem.components[component].name);
    pair_off(&|row, component| {
        written[row] == names[component] || unnumbered(row) == names[component]
    });
    pair_off(&|row, component| row == component && likeness(row, component) == cells[row].len());
    pair_off(&|row, component| {
        !cells[row].is_empty() && likeness(row, component) == cells[row].len()
    });
    pair_off(&|row, component| {
        row == component && 2 * likeness(row, component) >= cells[row].len()
    });
    pair_off(&|row, component| 2 * likeness(row, component) > cells[row].len());
    pair_off(&|row, component| row == component);
    pair_off(&|_, _| true);
    matched.into_iter().collect()
}

pub(super) fn by_row(statements: &Statements) -> Vec<Vec<&Cell>> {
    let mut rows = vec![Vec::new(); statements.row_names.len()];
    for cell in &statements.cells {
        cell.id.row().into_iter().for_each(|row| rows[row].push(cell));
    }
    rows
}

/// Whether a hole's row is written as if it were material, to be subtracted later. Most of its
/// cells decide, so that one lost sign is one slip; the area breaks a tie.
pub(super) fn is_unsigned(cells: &[&Cell], truth: impl Fn(Column) -> f64) -> bool {
    let own_or_true = |column: Column| {
        let own = cells.iter().find(|cell| matches!(cell.id, StepId::Row(_, c) if c == column));
        own.map_or_else(|| truth(column), |cell| cell.value())
    };
    let vote = |cell: &&Cell| {
        let StepId::Row(_, column) = cell.id else { return 0.0 };
        let as_material = match column {
            Column::Ax | Column::Wx => own_or_true(Column::X),
            Column::Az | Column::Wz => own_or_true(Column::Z),
            Column::Ay | Column::Wy => own_or_true(Column::Y),
            Column::Axy | Column::Igxy | Column::Adxdy | Column::Ixy => -truth(column),
            column if column.is_distance() => 0.0,
            _ => 1.0,
        };
        let agreement = cell.value() * as_material;
        let weight = if column == Column::A { 1.5 } else { 1.0 };
        if agreement.abs() > 0.0 { weight * agreement.signum() } else { 0.0 }
    };
    cells.iter().map(vote).sum::<f64>() > 0.0
}

/// Whether a hole's own moment has its minus sign, and Σa adds up the areas just as they stand.
/// Nothing is then subtracted later, so it is the area that lacks its sign.
pub(super) fn has_mixed_signs_and_is_added(cells: &[&Cell], statements: &Statements) -> bool {
    let is_negative_moment = |cell: &&Cell| {
        matches!(cell.id.column(), Some(Column::Igx | Column::Igy)) && cell.value() < 0.0
    };
    let areas = statements.cells.iter().filter(|cell| matches!(cell.id, StepId::Row(_, Column::A)));
    let is_their_sum =
        |total: &Cell| (areas.map(Cell::value).sum::<f64>() / total.value() - 1.0).abs() < 2e-3;
    cells.iter().any(is_negative_moment)
        && statements.cell(StepId::Total(Column::A)).is_some_and(is_their_sum)
}

/// The rows that must be subtracted for the written areas to come to `total`, if any will do.
pub(super) fn subtracted_rows(areas: &[f64], total: f64) -> Option<Vec<bool>> {
    const MOST_TRIED: usize = 14;
    let positive: Vec<usize> =
        (0..areas.len()).filter(|&row| areas[row] > 0.0).take(MOST_TRIED).collect();
    let sum: f64 = areas.iter().sum();
    let gross: f64 = areas.iter().map(|area| area.abs()).sum();
    let chosen = |choice: u32| {
        positive
            .iter()
            .enumerate()
            .filter(move |(bit, _)| choice >> bit & 1 == 1)
            .map(|(_, &row)| row)
    };
    let miss =
        |choice: u32| (sum - 2.0 * chosen(choice).map(|row| areas[row]).sum::<f64>() - total).abs();
    let fits = (0..1u32 << positive.len()).filter(|&choice| miss(choice) <= 0.006 * gross);
    // Among equal fits the fewest rows, and the last of them, since holes are listed last.
    let best = fits.min_by(|&a, &b| {
        miss(a).total_cmp(&miss(b)).then(a.count_ones().cmp(&b.count_ones())).then(b.cmp(&a))
    })?;
    let mut is_subtracted = vec![false; areas.len()];
    chosen(best).for_each(|row| is_subtracted[row] = true);
    Some(is_subtracted)
}
