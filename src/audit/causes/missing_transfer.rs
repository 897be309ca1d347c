//! The parallel axis theorem's term A·d² is left out, not squared, or given the wrong sign.
//!
//! Going away from the centroid the term is added; coming back to it the term is subtracted. The
//! same cause covers a sum that has the transfer terms but leaves out the parts' own moments.
//!
//! ```text
//! written   Ixx = 52.78×10⁶ + 13828×36.61² = 71.31×10⁶
//! right     Ixx = 52.78×10⁶ − 13828×36.61² = 34.25×10⁶
//! ```
//!
//! Of all parallel axes, the one through the centroid has the least second moment.

use super::{Case, Guess, variants};
use crate::expr::{Expr, Function};
use crate::solve::mistakes::with_a_term;
use crate::solve::{StepId, StepRole};

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let sheet = case.overlay.sheet;
    let is_transfer = |term: &Expr| sheet.is_transfer_term(term);
    let unsquared = |node: &Expr| match node {
        Expr::Power(pair) if pair[1].value().get() == 2.0 && !pair[0].steps().is_empty() => {
            vec![pair[0].clone(), Expr::Call(Function::Abs, pair[0].clone().into())]
        }
        _ => Vec::new(),
    };
    for (index, step) in case.unseen().filter(|(_, step)| {
        step.dimension.is_second_moment() && !matches!(step.id, StepId::Total(_))
    }) {
        let is_row_term = step.id.is(StepRole::Transfer);
        // Out of sight, only a mistake in a whole result is likely enough to be worth naming.
        if (step.id.row().is_some() && index != case.index)
            || matches!(step.id, StepId::Row(_, column) if column.is_own())
        {
            continue;
        }
        for route in [&step.formula].into_iter().chain(&step.other_routes) {
            let has_transfer = is_row_term || route.children().iter().any(is_transfer);
            let mistakes = [
                ("the transfer term left out", sheet.without_a_transfer(route)),
                (
                    "the transfer term taken with the wrong sign",
                    with_a_term(route, &|term| is_transfer(term).then(|| term.clone().negated())),
                ),
                ("a distance that is not squared", variants(route, &unsquared)),
                (
                    "the transfer term alone, without the moment that it is added to",
                    with_a_term(route, &|term| (!is_transfer(term)).then_some(Expr::ZERO)),
                ),
            ];
            for (words, formulas) in mistakes.into_iter().filter(|_| has_transfer) {
                if formulas.into_iter().any(|formula| case.follows_from(&[(index, formula)])) {
                    return Guess::like(words);
                }
            }
        }
    }
    None
}
