//! From a checked problem to its [`Worksheet`].

mod answers;
mod builder;
mod inertia;
mod key;
mod principal;
mod table;
#[cfg(test)]
mod tests;
mod worksheet;

use crate::diagnostic::Diagnostics;
use crate::expr::Expr;
use crate::geometry::Properties;
use crate::problem::{Axis, Problem};
pub(crate) use answers::{asked, rounded};
use builder::Builder;
pub(crate) use key::{Column, Key, Quantity};
pub use worksheet::Table;
pub(crate) use worksheet::{Step, Worksheet};

/// Past this many of its own sizes from the origin, the reference table would need more digits
/// than a calculator has.
const TOO_REMOTE_FOR_REFERENCE: f64 = 100.0;

pub(crate) fn solve(problem: &Problem, table: Table) -> Result<Worksheet, Diagnostics> {
    let remoteness = problem.remoteness();
    let table = if remoteness > TOO_REMOTE_FOR_REFERENCE { Table::Transfer } else { table };
    // Coordinates that a program wrote as 17-figure decimals are rounded in proportion to their size.
    let noise = (1e-12 + 4e-16 * remoteness).min(1e-6);
    let mut builder =
        Builder::new(problem.parts.len(), table, &problem.axes, problem.size(), noise);
    for (row, part) in problem.parts.iter().enumerate() {
        builder.add_row(row, &part.properties, part.is_hole);
    }
    let sheet = builder.finish();
    if sheet.steps.iter().all(|step| step.value.get().is_finite()) {
        return Ok(sheet);
    }
    let message = "the parts add up to a negative second moment";
    let hint = "look for holes that overlap each other";
    Err(Diagnostics::of_file(problem.source.name(), message, hint))
}

/// The formulas alone, for rows whose shapes are not known. Every value is NaN.
pub(crate) fn blank(rows: usize, table: Table, axes: &[Axis]) -> Worksheet {
    let unknown = || Expr::Variable("?".into());
    let properties = Properties {
        area: unknown(),
        x: unknown(),
        y: unknown(),
        igx: unknown(),
        igy: unknown(),
        igxy: unknown(),
    };
    let mut builder = Builder::new(rows, table, axes, 1.0, 0.0);
    (0..rows).for_each(|row| builder.add_row(row, &properties, false));
    builder.finish()
}
