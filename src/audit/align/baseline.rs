//! Audits work whose headings say that its distances are not measured from the origin.
//!
//! The words give the lines that may be meant, and of those the one that makes the writer most
//! right is taken.

use std::cmp::Reverse;

use super::rows::is_roughly;
use crate::audit::read::chain::bare_value;
use crate::audit::read::qualifier::{Qualifier, Side};
use crate::audit::read::vocabulary::WrittenName;
use crate::audit::{Basis, Judgement, Verdict, audit};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::geometry::space::AXIS_LETTERS;
use crate::input::{Baseline, Problem, Words, Work, WorkRow};
use crate::number::{Numeral, Wide, magnitude};
use crate::solve::Column;

/// Each line costs an audit, so with more parts or rows than this, the parts' own edges are not tried.
const MOST_PARTS: usize = 12;

/// Also gives the problem as the writer measures it, if that is another way.
pub(crate) fn audit_as_measured(
    work: &Work,
    problem: &Problem,
) -> Result<(Judgement, Option<Problem>), Diagnostics> {
    let faults = |judgement: &Judgement| {
        let unread = judgement.warnings.messages().count();
        (
            judgement.slips() + unread,
            judgement.basis != Basis::Components,
            judgement.count(Verdict::is_wrong),
        )
    };
    let mut best = (audit(work, Some(problem))?, None);
    let [for_x, for_y] = [0, 1].map(|axis| lines_meant(work, problem, axis));
    // y comes again after x, since a wrong line for one axis can hide the right one for the other.
    let turns = [for_y.as_ref(), for_x.as_ref(), for_x.as_ref().and(for_y.as_ref())];
    for (heading, lines) in turns.into_iter().flatten() {
        let axis = lines[0].axis;
        let settled = best.1.iter().flat_map(|problem: &Problem| &problem.baselines);
        let settled: Vec<Baseline> = settled.filter(|line| line.axis != axis).cloned().collect();
        let mut tries = Vec::new();
        for line in lines {
            let own = Some(line.clone()).filter(|line| !line.is_the_origin());
            let baselines: Vec<Baseline> = settled.iter().cloned().chain(own).collect();
            let from_baselines = (!baselines.is_empty()).then(|| problem.measured_from(baselines));
            if !matches!(from_baselines, Some(None)) {
                let from_baselines = from_baselines.flatten();
                tries.push((
                    audit(work, from_baselines.as_ref().or(Some(problem)))?,
                    from_baselines,
                ));
            }
        }
        let is_open = tries.len() < lines.len() && !lines[0].is_the_origin();
        match tries.into_iter().min_by_key(|(judgement, _)| faults(judgement)) {
            Some(fewest) if !is_open || fewest.0.slips() == 0 => best = fewest,
            _ => {
                let message = "distances from a side can be checked only for an area with known edges, in numbers";
                let hint = "measure from the problem's origin, or audit the table alone";
                let error = Diagnostic::error(heading.span, message).hint(hint);
                return Err(Diagnostics::one(&work.source, error));
            }
        }
    }
    Ok(best)
}

/// The heading of the distances along an axis. Of several, it is the one that the first moments use.
pub(crate) fn distance_heading(work: &Work, axis: usize) -> Option<&Words> {
    let mut headings: Vec<&Words> =
        work.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.name).collect();
    headings.sort_by_key(|heading| &heading.text);
    headings.dedup_by_key(|heading| &heading.text);
    let headed = |column: Option<Column>| {
        headings
            .iter()
            .copied()
            .filter(move |words| WrittenName::of(&words.text).column() == column)
    };
    let [distance, moment] = [[Column::X, Column::Ax], [Column::Y, Column::Ay]][axis];
    let (area, moment) = (headed(Some(Column::A)).next(), headed(Some(moment)).next());
    let uses = |distance: &Words| {
        let is_product = |row: &WorkRow| {
            let value = |heading: &Words| {
                bare_value(
                    &row.cells.iter().find(|cell| cell.name.text == heading.text)?.written.text,
                )
            };
            Some(is_roughly((value(area?)? * value(distance)?).abs(), value(moment?)?.abs()))
        };
        work.rows.iter().filter(|row| is_product(row) == Some(true)).count()
    };
    let rank = |words: &&Words| {
        let plainness = WrittenName::of(&words.text).qualifier.map(|words| !words.is_a_phrase());
        (Reverse(uses(words)), plainness, words.span.start)
    };
    let unlettered = || headed(None).find(|words| WrittenName::of(&words.text).qualifier.is_some());
    headed(Some(distance)).min_by_key(rank).or_else(unlettered)
}

/// That heading, if it says where they are measured from.
pub(super) fn qualified_heading(work: &Work, axis: usize) -> Option<(&Words, Qualifier)> {
    let heading = distance_heading(work, axis)?;
    Some((heading, WrittenName::of(&heading.text).qualifier?))
}

/// The likeliest first.
fn lines_meant<'a>(
    work: &'a Work,
    problem: &Problem,
    axis: usize,
) -> Option<(&'a Words, Vec<Baseline>)> {
    let (heading, qualifier) = qualified_heading(work, axis)?;
    let line = |at: Wide, is_reversed: bool, name: Option<String>| {
        let at = Numeral::round(at, magnitude(problem.size()) - 11).trimmed();
        let name = name.unwrap_or_else(|| {
            format!("the line {} = {}", AXIS_LETTERS[axis], Numeral::brief(at.get(), 6))
        });
        Baseline { axis, at, is_reversed, name }
    };
    let both_ways = |at: Wide, name: Option<String>| {
        [false, true].map(|is_reversed| line(at, is_reversed, name.clone()))
    };
    let of_side = |side: Side| {
        let name = [["left", "right"], ["bottom", "top"]][axis][side as usize];
        let edge = problem.extent(None, axis)[side as usize];
        let mut lines = both_ways(edge, Some(format!("the {name} of the figure")));
        lines.rotate_left(side as usize);
        lines
    };
    let origin = line(Wide::ZERO, false, None);
    let mut lines: Vec<Baseline> = qualifier.sides(axis).into_iter().flat_map(of_side).collect();
    match qualifier.plain_side(axis) {
        // A "base" may be the reference axis.
        Some(Side::Near) => lines[1] = origin,
        Some(Side::Far) => {}
        None if qualifier.names_the_origin() => lines = vec![origin],
        None => {
            lines.extend(qualifier.axes_mentioned(&problem.axes, axis).flat_map(|named| {
                both_ways(named.through[axis].value(), Some(format!("the axis {}", named.name)))
            }));
            lines.push(origin);
            lines.extend([Side::Near, Side::Far].map(of_side).concat());
            let parts = (0..problem.parts.len())
                .filter(|_| problem.parts.len().max(work.rows.len()) <= MOST_PARTS);
            let edges = parts.flat_map(|part| problem.extent(Some(part), axis));
            lines.extend(edges.chain([Wide::ZERO]).flat_map(|edge| both_ways(edge, None)));
        }
    }
    let mut distinct: Vec<Baseline> = Vec::new();
    for line in lines {
        if !distinct
            .iter()
            .any(|known| (known.at, known.is_reversed) == (line.at, line.is_reversed))
        {
            distinct.push(line);
        }
    }
    Some((heading, distinct))
}
