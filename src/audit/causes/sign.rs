//! A minus sign is lost or gained, or a hole is added instead of taken away.
//!
//! A distance to the left of the origin, or below it, is negative. A hole's row may be written
//! with minus signs throughout, or with none and subtracted later, but not with some.
//!
//! ```text
//! written   Σa = 9600 + 3600 + 5655 + 5027 = 23882
//! right     Σa = 9600 + 3600 + 5655 − 5027 = 13828
//! ```
//!
//! Give a hole's area its minus sign at once, and let the products inherit it.

use super::{Case, Guess, variants};
use crate::expr::Expr;
use crate::solve::mistakes::{Mistake, with_a_term};
use crate::solve::{StepId, StepRole};

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let (id, overlay) = (case.step().id, case.overlay);
    if case.is_right_times(-1.0) {
        let is_positive =
            case.senses().first().is_some_and(|sense| sense.value * case.written.sign > 0.0);
        return match id {
            StepId::Row(row, column) if overlay.is_hole[row] && !column.is_distance() => {
                Guess::like("a sign that is not as in the rest of the hole's row")
            }
            _ if is_positive => Guess::like("a lost minus sign"),
            _ => Guess::like("a minus sign that does not belong"),
        };
    }
    let holes: Vec<usize> =
        (0..overlay.is_hole.len()).filter(|&row| overlay.is_hole[row]).collect();
    let singly = holes.iter().take(40).map(|&row| vec![row]);
    for rows in (holes.len() > 1).then(|| holes.clone()).into_iter().chain(singly) {
        let words = match rows[..] {
            [row] => format!("the hole {} added instead of taken away", case.row_name(row)),
            _ => "the holes added instead of taken away".into(),
        };
        let repeated = Mistake::HolesAdded(rows);
        if case.shows(&repeated) {
            return Guess::repeated(repeated, words);
        }
    }
    // The sign of a transfer term belongs to another cause.
    (matches!(id, StepId::Total(_)) || id.is(StepRole::Arm)).then_some(())?;
    let flip = |node: &Expr| with_a_term(node, &|term| Some(term.clone().negated()));
    let route = case.route(case.index);
    let candidates =
        if matches!(id, StepId::Total(_)) { flip(route) } else { variants(route, &flip) };
    let taken = case.working_among(candidates)?;
    Guess::like(format_args!("one term with the wrong sign, as in {taken}"))
}
