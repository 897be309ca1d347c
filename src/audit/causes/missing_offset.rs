//! A centroid is measured from the wrong line: the part's own edge, or the top of the figure.
//!
//! A handbook gives a centroid from the shape's own base. The table needs it from the reference
//! axes, so the distance to that base has to be added.
//!
//! ```text
//! written   y = 4×60/(3π) = 25.46
//! right     y = 80 + 4×60/(3π) = 105.46
//! ```
//!
//! Mark the origin on the sketch, and measure every x and y from it.

use super::{Case, Guess, wrong_formula};
use crate::audit::interval::Interval;
use crate::audit::interval::is_roughly;
use crate::expr::{Expr, Role};
use crate::number::{Numeral, Wide};
use crate::solve::mistakes::{Mistake, number};
use crate::solve::{Column, StepId};

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let problem = case.overlay.problem.filter(|_| case.overlay.has_components)?;
    let distances = || {
        case.unseen().filter_map(|(index, step)| match step.id {
            StepId::Row(row, column) if column.axis().is_some() => Some((index, row, column)),
            _ => None,
        })
    };
    let from_far_edge = || {
        let [x, y, z] = Column::COORDINATES;
        let mut columns = [
            (y, if problem.is_flat { "top" } else { "far end" }),
            (z, "top"),
            (x, "right-hand edge"),
        ]
        .into_iter();
        let (column, edge) = columns.find(|(column, _)| {
            distances().any(|d| d.2 == *column) && case.shows(&Mistake::FromFarEdge(*column))
        })?;
        Guess::repeated(
            Mistake::FromFarEdge(column),
            format_args!("a distance measured from the {edge} of the figure"),
        )
    };
    let from_own_edge = |(index, row, column): (usize, usize, Column)| {
        let formula = &case.overlay.sheet.steps[index].formula;
        let is_offset =
            |term: &&Expr| matches!(term, Expr::Named(named) if named.role == Role::Position);
        let terms = if matches!(formula, Expr::Sum(_)) {
            formula.children()
        } else {
            std::slice::from_ref(formula)
        };
        let own = Expr::sum(terms.iter().filter(|term| !is_offset(term)).cloned());
        let near_edge = problem.extent(Some(row), column.axis()?)[0].get();
        let mut guesses = vec![own.clone(), Expr::sum([formula.clone(), number(-near_edge)])];
        if index == case.index {
            guesses.push(own.negated());
        }
        guesses.into_iter().any(|guess| case.follows_from(&[(index, guess)])).then_some(())?;
        let part = if index == case.index { "the part".into() } else { case.row_name(row) };
        Guess::like(format_args!(
            "the centroid of {part} measured from its own edge or centre, not from the origin"
        ))
    };
    if let Some(guess) = from_another_origin(case) {
        return Some(guess);
    }
    // In one row alone, the far edge fits by chance as often as a part's own edge or 2h/3 does.
    let is_a_row = case.step().id.row().is_some();
    let own_edge = || distances().take(24).find_map(from_own_edge);
    if is_a_row && !others_are_from_far_edge(case) {
        own_edge().or_else(|| from_far_edge().filter(|_| wrong_formula::try_on(case).is_none()))
    } else {
        from_far_edge().or_else(own_edge)
    }
}

/// Every row that has this distance written is out by the same amount.
fn from_another_origin(case: &Case) -> Option<Guess> {
    let column = case.step().id.column().filter(|column| column.axis().is_some())?;
    let overlay = case.overlay;
    let cells =
        (0..overlay.sheet.rows).filter_map(|row| overlay.sheet.find(StepId::Row(row, column)));
    let written = cells.filter_map(|cell| {
        Some((overlay.truth[cell]?, overlay.written[cell].as_ref()?.links.last()?.first()?))
    });
    let shifts: Vec<Interval> =
        written.map(|(truth, sense)| Interval::point(truth) + -sense.close).collect();
    let shift = Numeral::brief(overlay.truth[case.index]? - case.written.cell.value(), 3).get();
    let is_shared = shift != 0.0
        && shifts.len() > 1
        && shifts.iter().all(|each| each.widened(1e-9).meets(Interval::point(shift)));
    let words = format!(
        "every {0} measured from the line {0} = {1}, not from the origin",
        column.name(),
        Numeral::brief(shift, 6)
    );
    is_shared.then(|| Guess::repeated(Mistake::Shifted(column, Wide::new(shift)), words))?
}

/// Whether another row is wrong in this column too, so that all may be reversed.
fn others_are_from_far_edge(case: &Case) -> bool {
    let StepId::Row(own, column) = case.step().id else { return false };
    let overlay = case.overlay;
    let others = (0..overlay.sheet.rows)
        .filter(|&row| row != own)
        .filter_map(|row| overlay.sheet.find(StepId::Row(row, column)));
    let is_wrong = |index: usize| {
        Some(!is_roughly(overlay.written[index].as_ref()?.cell.value(), overlay.truth[index]?))
    };
    others.filter_map(is_wrong).any(|is_wrong| is_wrong)
}
