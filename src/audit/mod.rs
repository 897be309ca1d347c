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
mod ranges;
mod read;
#[cfg(test)]
mod tests;
mod verdict;

use crate::diagnostic::Diagnostics;
use crate::input::{Comma, Problem, Work};
use crate::solve::{StepId, blank, solve};
pub(crate) use align::baseline::audit_as_measured;
use align::overlay::Overlay;
use align::{headings, rows, split};
pub use causes::Cause;
pub(crate) use judgement::{Basis, JudgedCell, Judgement};
pub(crate) use read::chain::is_blank;
use read::statements::Statements;
pub(crate) use read::statements::value_of;
pub(crate) use read::table;
pub(crate) use verdict::Verdict;

/// Against a problem, or else against itself alone.
pub(crate) fn audit(work: &Work, problem: Option<&Problem>) -> Result<Judgement, Diagnostics> {
    audit_with(work, problem, Split::Any)
}

/// For marks, where rows that are not the figure must be held against its components.
pub(crate) fn audit_of_answers(work: &Work, problem: &Problem) -> Result<Judgement, Diagnostics> {
    let judgement = audit(work, Some(problem))?;
    if judgement.rows_are_off {
        audit_with(work, Some(problem), Split::Given)
    } else {
        Ok(judgement)
    }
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
) -> Result<Judgement, Diagnostics> {
    if work.comma == Comma::Doubtful {
        let readings = [Comma::Decimal, Comma::Thousands]
            .map(|comma| audit_with(&Work { comma, ..work.clone() }, problem, split));
        let wrong = |judgement: &Judgement| judgement.count(Verdict::is_wrong);
        let [decimal, thousands] = readings;
        return std::cmp::min_by_key(decimal, thousands, |reading| {
            reading.as_ref().map_or(usize::MAX, wrong)
        });
    }
    let mut judgement = judge_against(work, Statements::read(work, problem)?, problem, split)?;
    if let Some(problem) = problem.filter(|problem| problem.is_in_letters()) {
        other_values::try_other_values(&mut judgement, work, problem);
    }
    Ok(judgement)
}

fn judge_against(
    work: &Work,
    mut statements: Statements,
    problem: Option<&Problem>,
    split: Split,
) -> Result<Judgement, Diagnostics> {
    let Some(problem) = problem else {
        headings::settle(&mut statements, |_| None);
        let blank = blank(
            statements.row_names.len().max(1),
            statements.table(),
            statements.symbols,
            statements.has_weights(),
            &[],
        );
        statements.keep_to(&blank, work)?;
        let (overlay, rulings) = split::on_its_own(&statements, &blank, None);
        return Ok(Judgement::new(work, &statements, &overlay, rulings, Basis::Itself));
    };
    let mut sheet = solve(problem, statements.table())?;
    let components = rows::match_rows(&statements, problem, &sheet);
    headings::settle(&mut statements, |id| {
        let id = match id {
            StepId::Row(row, column) => StepId::Row(components.as_ref()?[row], column),
            other => other,
        };
        Some(sheet.step(id)?.value.get())
    });
    if statements.table() != sheet.table {
        sheet = solve(problem, statements.table())?;
    }
    statements.keep_to(&sheet, work)?;
    let matched = components.map(|components| {
        let overlay = Overlay::against_components(&statements, problem, &sheet, &components);
        let rulings = judge::judge(&overlay);
        (overlay, rulings)
    });
    let is_doubtful = |rulings: &[judge::Ruling]| {
        rulings
            .iter()
            .any(|ruling| ruling.verdict.is_slip() && sheet.steps[ruling.step].id.row().is_some())
    };
    let matched = match matched {
        Some((overlay, rulings)) if split == Split::Given || !is_doubtful(&rulings) => {
            return Ok(Judgement::new(work, &statements, &overlay, rulings, Basis::Components));
        }
        doubtful => doubtful,
    };
    let blank = blank(
        statements.row_names.len(),
        sheet.table,
        statements.symbols,
        problem.has_densities(),
        &problem.axes,
    );
    let (own_paper, own_rulings) = split::on_its_own(&statements, &blank, Some((problem, &sheet)));
    Ok(match matched {
        Some((overlay, rulings))
            if !split::is_another_split(
                &statements,
                &sheet,
                &rulings,
                (&own_paper, &own_rulings),
            ) =>
        {
            Judgement::new(work, &statements, &overlay, rulings, Basis::Components)
        }
        _ => Judgement::new(work, &statements, &own_paper, own_rulings, Basis::AnotherSplit),
    })
}
