//! Steps and verdicts as data.

use std::ops::Range;

use crate::audit::Cause;
use crate::solve::Dimension;

/// One value of a solution.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SolvedStep {
    /// Such as `results.xbar`, `totals.a` or `rows.Web.igx`.
    pub id: String,
    /// As a terminal shows it, such as `x̄`.
    pub symbol: String,
    /// Unrounded, in the file's unit.
    pub value: f64,
    /// What it is measured in.
    pub dimension: Dimension,
}

/// One cell or statement of hand work, and what the audit makes of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AuditedStep {
    /// That of a [`SolvedStep`], or such as `lines.7` for a step of the writer's own.
    pub id: String,
    /// As the writer has it.
    pub written: String,
    /// The right value in the file's unit, if that is known.
    pub expected: Option<f64>,
    /// Whether it is right, and if not, whose fault that is.
    pub verdict: Verdict,
    /// Counted from 1; a workbook's row.
    pub line: usize,
    /// The place in the file's own bytes, whatever their encoding and line ends. A workbook has none.
    pub span: Option<Range<usize>>,
}

/// What the audit makes of one cell or statement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Right, or honestly rounded.
    Ok,
    /// Nothing says what it should be, so it is taken as written.
    Unchecked,
    /// The mistake is made here.
    Slip(Cause),
    /// Rightly worked from the slips at these indices of [`Audit::steps`](crate::Audit::steps).
    Carried(Vec<usize>),
}
