//! Where a written x̄ or ȳ is measured from: as the rows are, from the origin, or from a side that
//! it names.

use super::baseline::qualified_heading;
use super::names::Heading;
use super::qualifier::{Qualifier, Side};
use crate::number::Wide;
use crate::problem::{Problem, Words, Work};

/// The factor and the offset that bring a written distance to the worksheet's.
pub(super) type Frame = (f64, f64);

pub(super) const AS_THE_ROWS: Frame = (1.0, 0.0);

/// What the cell says of that, or else its label.
pub(super) fn qualifier_of(label: &Words, written: &Words) -> Option<Qualifier> {
    let said = Qualifier::split(&written.text).map(|split| split.1).filter(Qualifier::is_a_phrase);
    said.or_else(|| Heading::of(&label.text).qualifier)
}

/// The likeliest first.
pub(super) fn frames(qualifier: Option<Qualifier>, problem: &Problem, axis: usize) -> Vec<Frame> {
    let from_origin = match problem.baselines.iter().find(|line| line.axis == axis) {
        Some(line) if line.is_reversed => (-1.0, line.at.get()),
        Some(line) => (1.0, -line.at.get()),
        None => AS_THE_ROWS,
    };
    let [low, high] = problem.extent(None, axis).map(Wide::get);
    let inwards_from = |side: Side| match (side == Side::Far) == problem.is_reversed(axis) {
        true => (1.0, low),
        false => (-1.0, high),
    };
    let (far, near) = (inwards_from(Side::Far), inwards_from(Side::Near));
    let mut frames = match qualifier.as_ref().and_then(|words| words.plain_side(axis)) {
        // Below the top may be written as negative, and a "base" may be the reference axis.
        Some(Side::Far) => vec![far, (-far.0, far.1)],
        Some(Side::Near) => vec![near, from_origin],
        None => {
            let sides = qualifier.iter().flat_map(|words| words.sides(axis));
            [AS_THE_ROWS, from_origin].into_iter().chain(sides.map(inwards_from)).collect()
        }
    };
    frames.dedup();
    frames
}

/// With no figure, whether it names a side that the rows may not be measured from.
pub(super) fn needs_the_figure(qualifier: &Qualifier, work: &Work, axis: usize) -> bool {
    let of_rows = qualified_heading(work, axis).map_or(vec![Side::Near], |rows| rows.1.sides(axis));
    qualifier.sides(axis).iter().any(|side| !of_rows.contains(side))
}
