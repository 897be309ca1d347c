//! Where a written x̄, ȳ or z̄ is measured from: as the rows are, from the origin, or from what it
//! names.

use crate::audit::read::qualifier::{Qualifier, Side};
use crate::audit::read::statement::Statement;
use crate::audit::read::vocabulary::WrittenName;
use crate::input::Problem;
use crate::number::Wide;

/// The factor and the offset that bring a written distance to the worksheet's.
pub(crate) type Frame = (f64, f64);

pub(crate) const AS_THE_ROWS: Frame = (1.0, 0.0);

const MOST_MENTIONED: usize = 4;

/// What the statement says of that after its number, or else in its name.
pub(crate) fn qualifier_of(statement: &Statement) -> Option<Qualifier> {
    let said = format!("{} {}", statement.written.text, statement.remark);
    let said = Qualifier::split(&said).map(|split| split.1).filter(Qualifier::is_a_phrase);
    said.or_else(|| WrittenName::of(&statement.name.text).qualifier)
}

/// The likeliest first. In lines of working, the words that say so may be anywhere or in any
/// language, so with `may_be_unsaid` either side of the figure will do.
pub(crate) fn frames(
    qualifier: Option<&Qualifier>,
    problem: &Problem,
    axis: usize,
    may_be_unsaid: bool,
) -> Vec<Frame> {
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
    let both_ways = |line: Wide| [(1.0, line.get()), (-1.0, line.get())];
    let Some(words) = qualifier.filter(|words| !words.names_the_origin()) else {
        let mut frames = vec![AS_THE_ROWS, from_origin];
        frames.extend([near, far].into_iter().filter(|_| may_be_unsaid && qualifier.is_none()));
        frames.dedup();
        return frames;
    };
    let named = words.axes_mentioned(&problem.axes, axis).next();
    let mut frames = match (words.plain_side(axis), named) {
        (Some(Side::Far), _) if problem.is_reversed(axis) => vec![far],
        // Below the top may be written as negative, and a "base" may be the reference axis.
        (Some(Side::Far), _) => vec![far, (-far.0, far.1)],
        (Some(Side::Near), _) => vec![near, from_origin],
        (None, Some(named)) => {
            let line = named.through[axis].value();
            let mut frames = both_ways(line);
            frames.rotate_left(usize::from(2.0 * line.get() > low + high));
            frames.into()
        }
        (None, None) => {
            let parts = (0..problem.parts.len())
                .filter(|&part| words.mentions(&problem.components[part].name));
            let lines = parts.take(MOST_MENTIONED).flat_map(|part| {
                let [low, high] = problem.extent(Some(part), axis);
                [low, high, (low + high) / Wide::new(2.0)]
            });
            [AS_THE_ROWS, from_origin, near, far]
                .into_iter()
                .chain(lines.flat_map(both_ways))
                .collect()
        }
    };
    frames.dedup();
    frames
}
