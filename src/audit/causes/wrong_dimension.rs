//! The formula is right, but a number in it is another dimension of the figure.
//!
//! It is often a neighbour's size, or an overall size where a part's own was needed.
//!
//! ```text
//! written   a = ½×120×80 = 4800     (80 is the rectangle's height)
//! right     a = ½×120×60 = 3600
//! ```
//!
//! Sketch each part alone, with its own sizes, before filling in the table.

use super::wrong_formula::sizes_in;
use super::{Case, Guess, variants};
use crate::expr::{Expr, Role};
use crate::number::Numeral;
use crate::solve::StepId;
use crate::solve::mistakes::{Mistake, number};

/// With more to choose from, one of them would fit by chance.
const MOST_DIMENSIONS: usize = 30;

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let StepId::Row(row, column) = case.step().id else { return None };
    let (right, sheet) = (case.route(case.index), case.overlay.sheet);
    if !column.is_own() {
        // The same product, with a number from the row above or below.
        let from_neighbour = |node: &Expr| match node {
            Expr::Step(input) => {
                let StepId::Row(_, column) = sheet.steps[*input].id else { return Vec::new() };
                let rows = row.checked_sub(1).into_iter().chain([row + 1]);
                rows.filter_map(|other| case.value_of(StepId::Row(other, column)))
                    .map(number)
                    .collect()
            }
            _ => Vec::new(),
        };
        let taken = case.working_among(variants(right, &from_neighbour))?;
        return Guess::like(format_args!(
            "a number taken from the next row or the one before, as in {taken}"
        ));
    }
    let dimensions = dimensions(case);
    let words = |taken: f64, right: f64| {
        format!("{} used in place of {}", Numeral::brief(taken, 6), Numeral::brief(right, 6))
    };
    for size in sizes_in(right) {
        let right = size.value.get();
        let misread = |&taken: &f64| Mistake::Misread { row, right, taken };
        if let Some(&taken) =
            dimensions.iter().find(|&taken| *taken != right && case.shows(&misread(taken)))
        {
            return Guess::repeated(misread(&taken), words(taken, right));
        }
    }
    // One place alone: an offset, or one side of a square.
    let is_given = |node: &Expr| matches!(node, Expr::Named(named) if matches!(named.role, Role::Size(_) | Role::Position));
    dimensions.iter().find_map(|&taken| {
        let formulas =
            variants(right, &|node| if is_given(node) { vec![number(taken)] } else { Vec::new() });
        let working = case.working_among(formulas)?;
        Guess::like(format_args!("another dimension of the figure, as in {working}"))
    })
}

/// The sizes of the parts and of the whole, and then the parts' distances from the origin.
fn dimensions(case: &Case) -> Vec<f64> {
    let Some(problem) = case.overlay.problem.filter(|_| case.overlay.has_components) else {
        return Vec::new();
    };
    let whole = problem.bounds.size().0;
    let mut found = Vec::new();
    let kinds: [fn(Role) -> bool; 2] =
        [|role| matches!(role, Role::Size(_)), |role| role == Role::Position];
    for is_of_kind in kinds {
        for step in case
            .overlay
            .sheet
            .steps
            .iter()
            .filter(|step| matches!(step.id, StepId::Row(..) | StepId::Helper(Some(_))))
        {
            step.formula.visit(&mut |node| match node {
                Expr::Named(named) if is_of_kind(named.role) && !named.value.is_zero() => {
                    found.push(named.value.get().abs())
                }
                _ => {}
            });
        }
        found.extend(
            whole
                .into_iter()
                .filter(|&length| length > 0.0)
                .map(|length| Numeral::brief(length, 10).get()),
        );
    }
    let mut distinct: Vec<f64> = Vec::new();
    for dimension in found {
        if distinct.len() < MOST_DIMENSIONS && !distinct.contains(&dimension) {
            distinct.push(dimension);
        }
    }
    distinct
}
