//! The right numbers are added or multiplied, but the sum or the product is wrong.
//!
//! The cell's inputs are on the page, and no commoner slip turns them into what is written.
//!
//! ```text
//! written   Σay = 24 + 270.6 + 184.8 = 457.4
//! right     Σay = 24 + 270.6 + 184.8 = 479.4
//! ```
//!
//! Add each column twice, once from the top and once from the bottom.

use super::{Case, Guess};
use crate::audit::read::chain::Sense;
use crate::solve::StepId;

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let is_right = |senses: &Vec<Sense>| senses.iter().any(|sense| case.is_expected(sense.fair()));
    if case.written.links.iter().all(is_right) {
        return Guess::like("a slip in the arithmetic: the links of the chain do not agree");
    }
    if case.written.links[..case.link].iter().any(is_right) {
        return Guess::like(
            "a slip in the arithmetic: the working is right, but does not come to this",
        );
    }
    if case.written.links[case.link + 1..].iter().any(is_right) {
        return Guess::like(
            "a slip in copying out the working, which does not come to the right answer after it",
        );
    }
    match case.step().id {
        _ if !case.has_inputs_written() || case.written.links.len() > 1 => None,
        StepId::Total(_) => Guess::like("a slip in adding up the column"),
        StepId::Row(_, column) if !column.is_own() => {
            Guess::like("a slip in the arithmetic of this row")
        }
        _ => None,
    }
}
