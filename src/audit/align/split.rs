//! Judges work whose rows are not the problem's components, or that has no problem at all.

use super::overlay::Overlay;
use super::rows::{is_roughly, subtracted_rows};
use crate::audit::judge::{Ruling, judge};
use crate::audit::read::statements::Statements;
use crate::audit::verdict::Verdict;
use crate::input::{Problem, folded};
use crate::solve::{Column, StepId, Worksheet};

/// What is written in one column, for each row; NaN where nothing is.
fn column(statements: &Statements, column: Column) -> Vec<f64> {
    let mut values = vec![f64::NAN; statements.row_names.len()];
    for cell in &statements.cells {
        match cell.id {
            StepId::Row(row, c) if c == column => values[row] = cell.value(),
            _ => {}
        }
    }
    values
}

pub(crate) fn slips(rulings: &[Ruling]) -> usize {
    rulings.iter().filter(|ruling| ruling.verdict.is_slip()).count()
}

/// With the choice of holes that makes the writer most right. A row is a hole if its area is
/// negative, if it is called one, or if a total or the true area needs it subtracted.
pub(crate) fn on_its_own<'a>(
    statements: &'a Statements,
    blank: &'a Worksheet,
    known: Option<(&'a Problem, &Worksheet)>,
) -> (Overlay<'a>, Vec<Ruling>) {
    let areas = column(statements, Column::A);
    let is_called_hole = |name: &String| {
        let word = folded(name);
        ["hole", "cutout", "cut", "notch", "void", "opening", "lesshole"]
            .contains(&word.trim_matches(|c: char| !c.is_alphabetic()))
    };
    let negative: Vec<bool> = areas
        .iter()
        .zip(&statements.row_names)
        .map(|(&area, name)| area < 0.0 || is_called_hole(name))
        .collect();
    let or_negative = |rows: Vec<bool>| {
        rows.into_iter()
            .zip(&negative)
            .map(|(chosen, &negative)| chosen || negative)
            .collect::<Vec<_>>()
    };
    let mut choices = vec![negative.clone()];
    let true_area = known.map(|(_, sheet)| sheet.result(sheet.symbols.measure()).get());
    choices.extend(true_area.and_then(|area| subtracted_rows(&areas, area)).map(or_negative));
    for summed in [Column::A, Column::Ay, Column::Ax] {
        let total = statements.cell(StepId::Total(summed)).or(statements
            .cell(StepId::Result(blank.symbols.measure()))
            .filter(|_| summed == Column::A));
        choices.extend(
            total
                .and_then(|total| subtracted_rows(&column(statements, summed), total.value()))
                .map(or_negative),
        );
    }
    // With no total written, the answers alone show what was subtracted.
    if statements.cell(StepId::Total(Column::A)).is_none() && areas.len() <= 6 {
        choices.extend((1..1u32 << areas.len()).filter(|choice| choice.count_ones() <= 2).map(
            |choice| or_negative((0..areas.len()).map(|row| choice >> row & 1 == 1).collect()),
        ));
    }
    choices.dedup();
    let judged = choices.into_iter().map(|mut is_hole| {
        is_hole.resize(blank.rows, false);
        let overlay = Overlay::on_its_own(statements, blank, known, is_hole);
        let rulings = judge(&overlay);
        (overlay, rulings)
    });
    judged.min_by_key(|(_, rulings)| slips(rulings)).expect("there is always a first choice")
}

/// Whether rows that fit the components badly are better taken as another split of the figure.
pub(crate) fn is_another_split(
    statements: &Statements,
    sheet: &Worksheet,
    rulings: &[Ruling],
    own: (&Overlay, &[Ruling]),
) -> bool {
    let mut wrong: Vec<[bool; 3]> = vec![[false; 3]; sheet.rows];
    for ruling in rulings.iter().filter(|ruling| !matches!(ruling.verdict, Verdict::Ok)) {
        if let StepId::Row(row, column @ (Column::A | Column::X | Column::Y | Column::Z)) =
            sheet.steps[ruling.step].id
        {
            wrong[row][(column as usize).min(2)] = true;
        }
    }
    let count =
        |test: &dyn Fn(&[bool; 3]) -> bool| wrong.iter().filter(|cells| test(cells)).count();
    let (wrong_rows, wrong_areas) =
        (count(&|cells| cells.contains(&true)), count(&|cells| cells[0]));
    let mostly_wrong = count(&|cells| cells.iter().filter(|&&is_wrong| is_wrong).count() >= 2);

    let (has_true_area, is_the_figure) =
        (has_true_area(statements, own.0), is_the_figure(statements, own.0));
    let rows = statements.row_names.len();
    let fits = (is_the_figure && (wrong_rows >= 2 || (rows < sheet.rows && wrong_areas >= 1)))
        || (has_true_area && wrong_areas >= 2)
        || (mostly_wrong >= 2 && wrong_areas >= 2);
    fits && slips(own.1) < slips(rulings)
}

fn signed_areas(statements: &Statements, own: &Overlay) -> Vec<f64> {
    let areas = column(statements, Column::A).into_iter().zip(&own.is_hole);
    areas.map(|(area, &is_hole)| if is_hole { -area.abs() } else { area }).collect()
}

fn has_true_area(statements: &Statements, own: &Overlay) -> bool {
    own.truth_of(StepId::Total(Column::A))
        .is_some_and(|area| is_roughly(signed_areas(statements, own).iter().sum(), area))
}

/// Whether the writer's own rows have the figure's area and first moments.
pub(crate) fn is_the_figure(statements: &Statements, own: &Overlay) -> bool {
    let truth = |column| own.truth_of(StepId::Total(column)).unwrap_or(0.0);
    let (areas, scale) =
        (signed_areas(statements, own), truth(Column::A) * own.problem.map_or(0.0, Problem::size));
    let has_true_moment = |(distance, total): (Column, Column)| {
        let moment: f64 =
            areas.iter().zip(column(statements, distance)).map(|(area, arm)| area * arm).sum();
        moment.is_nan()
            || (moment - truth(total)).abs() <= 0.01 * truth(total).abs().max(0.2 * scale)
    };
    has_true_area(statements, own)
        && [(Column::X, Column::Ax), (Column::Y, Column::Ay), (Column::Z, Column::Az)]
            .into_iter()
            .all(has_true_moment)
}
