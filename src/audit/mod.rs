//! Judges hand work: each written cell is right, a slip, or carried from an earlier slip.
//!
//! `table` and `script` read the work, `rows` and `paper` lay it over a worksheet, `belief` and
//! `judge` give the verdicts, and `case` and `causes` say how each slip may have come about.

mod align;
mod causes;
mod constants;
mod interval;
mod judge;
mod judgement;
mod other_values;
mod read;
#[cfg(test)]
mod tests;
mod verdict;

use crate::diagnostic::Diagnostics;
use crate::input::{Comma, Problem, Work};
use crate::solve::{Key, blank, solve};
pub(crate) use align::baseline::audit_as_measured;
use align::overlay::Paper;
use align::{headings, rows, split};
pub use causes::Cause;
pub(crate) use judgement::{Basis, Mark, Marking};
pub(crate) use read::chain::is_blank;
use read::statements::Script;
pub(crate) use read::statements::value_of;
pub(crate) use read::table;
pub(crate) use verdict::Verdict;

/// Against a problem, or else against itself alone.
pub(crate) fn audit(work: &Work, problem: Option<&Problem>) -> Result<Marking, Diagnostics> {
    audit_with(work, problem, Split::Any)
}

/// For marks, where rows that are not the figure must be held against its components.
pub(crate) fn audit_of_answers(work: &Work, problem: &Problem) -> Result<Marking, Diagnostics> {
    let marking = audit(work, Some(problem))?;
    if marking.rows_are_off { audit_with(work, Some(problem), Split::Given) } else { Ok(marking) }
}

/// How the writer may have split the figure.
#[derive(Clone, Copy, PartialEq)]
enum Split {
    Any,
    /// Into its components, unless there are more rows than those.
    Given,
}

fn audit_with(
    work: &Work,
    problem: Option<&Problem>,
    split: Split,
) -> Result<Marking, Diagnostics> {
    if work.comma == Comma::Doubtful {
        let readings = [Comma::Decimal, Comma::Thousands]
            .map(|comma| audit_with(&Work { comma, ..work.clone() }, problem, split));
        let wrong = |marking: &Marking| marking.count(Verdict::is_wrong);
        let [decimal, thousands] = readings;
        return std::cmp::min_by_key(decimal, thousands, |reading| {
            reading.as_ref().map_or(usize::MAX, wrong)
        });
    }
    let mut marking = mark(work, Script::read(work, problem)?, problem, split)?;
    if let Some(problem) = problem.filter(|problem| problem.is_in_letters()) {
        other_values::try_other_values(&mut marking, work, problem);
    }
    Ok(marking)
}

fn mark(
    work: &Work,
    mut script: Script,
    problem: Option<&Problem>,
    split: Split,
) -> Result<Marking, Diagnostics> {
    let Some(problem) = problem else {
        headings::settle(&mut script, |_| None);
        let blank = blank(
            script.row_names.len().max(1),
            script.table(),
            script.lettering,
            script.has_weights(),
            &[],
        );
        script.keep_to(&blank, work)?;
        let (paper, rulings) = split::on_its_own(&script, &blank, None);
        return Ok(Marking::new(work, &script, &paper, rulings, Basis::Itself));
    };
    let mut sheet = solve(problem, script.table())?;
    let components = rows::match_rows(&script, problem, &sheet);
    headings::settle(&mut script, |key| {
        let key = match key {
            Key::Row(row, column) => Key::Row(components.as_ref()?[row], column),
            other => other,
        };
        Some(sheet.step(key)?.value.get())
    });
    if script.table() != sheet.table {
        sheet = solve(problem, script.table())?;
    }
    script.keep_to(&sheet, work)?;
    let matched = components.map(|components| {
        let paper = Paper::against_components(&script, problem, &sheet, &components);
        let rulings = judge::judge(&paper);
        (paper, rulings)
    });
    let is_doubtful = |rulings: &[judge::Ruling]| {
        rulings
            .iter()
            .any(|ruling| ruling.verdict.is_slip() && sheet.steps[ruling.step].key.row().is_some())
    };
    let matched = match matched {
        Some((paper, rulings)) if split == Split::Given || !is_doubtful(&rulings) => {
            return Ok(Marking::new(work, &script, &paper, rulings, Basis::Components));
        }
        doubtful => doubtful,
    };
    let blank = blank(
        script.row_names.len(),
        sheet.table,
        script.lettering,
        problem.has_densities(),
        &problem.axes,
    );
    let (own_paper, own_rulings) = split::on_its_own(&script, &blank, Some((problem, &sheet)));
    Ok(match matched {
        Some((paper, rulings))
            if !split::is_another_split(&script, &sheet, &rulings, (&own_paper, &own_rulings)) =>
        {
            Marking::new(work, &script, &paper, rulings, Basis::Components)
        }
        _ => Marking::new(work, &script, &own_paper, own_rulings, Basis::AnotherSplit),
    })
}
