//! The outcome of an audit, with nothing left borrowed from the work or the worksheet.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::read::statement::Place;
use super::verdict::Verdict;
use crate::diagnostic::{Diagnostics, Source};
use crate::expr::{Expr, Symbol};
use crate::input::{Problem, Words};
use crate::number::Unit;
use crate::solve::{StepId, Symbols, Table};

/// What the rows were held against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Components,
    /// The true values of the pieces that the writer split the figure into.
    OwnSplit,
    /// No split of the figure fits the rows, so only totals and results have a known truth.
    AnotherSplit,
    /// There is no problem file.
    Itself,
}

pub(crate) struct Judgement {
    pub source: Source,
    pub basis: Basis,
    pub table: Table,
    pub unit: Unit,
    pub symbols: Symbols,
    /// For each row of the worksheet. Like parts that share a row of the writer's share its name.
    pub row_names: Vec<String>,
    /// In the order written. A carried cell's slips are indices of this list.
    pub cells: Vec<JudgedCell>,
    /// What has a number in it that nothing judged, in the order written.
    pub unread: Vec<Words>,
    pub warnings: Diagnostics,
    /// Whether it came under the steps' own names, in no layout of the writer's.
    pub is_keyed: bool,
    pub conventions: Conventions,
    /// Whether the rows of another split fail to add up to the figure.
    pub rows_are_off: bool,
    /// The names of the rows of the writer's tables, each with its table.
    pub written_rows: Vec<(String, usize)>,
    /// The table that each of their columns is in.
    pub written_columns: Vec<usize>,
}

/// What was decided about how the writer works.
#[derive(Default)]
pub(crate) struct Conventions {
    /// The problem as the writer splits and measures it.
    pub problem: Option<Arc<Problem>>,
    /// The writer's split, in the file's coordinates, if it is not the file's.
    pub own_split: Option<Arc<Problem>>,
    /// The sets of parts that are worked as one row.
    pub like_parts: Vec<Vec<usize>>,
    /// What the writer's areas are multiplied by to be the true ones, if they are in ratio.
    pub ratio: Option<f64>,
    /// That of numbers with none written, if it is not the file's.
    pub unit: Option<Unit>,
    pub has_decimal_commas: bool,
    /// The axes along which the centroid alone is measured from a side that is not named, each with
    /// whether it runs backwards.
    pub unsaid_sides: BTreeSet<(usize, bool)>,
}

#[derive(Clone)]
pub(crate) struct JudgedCell {
    /// A helper, for a statement that is no step.
    pub id: StepId,
    pub path: String,
    pub symbol: Symbol,
    /// Of length.
    pub power: i32,
    pub place: Place,
    pub heading: Words,
    /// Its span is that of the number judged.
    pub written: Words,
    /// The text of each link that has a value.
    pub links: Vec<String>,
    pub verdict: Verdict,
    /// In the file's unit, with the worksheet's sign.
    pub expected: Option<f64>,
    /// Whether `expected` is that of the same step in the problem's own worksheet.
    pub has_truth: bool,
    /// The reading of its last link that is nearest to `expected`.
    pub value: f64,
    /// Whether it comes straight from steps that are written.
    pub has_shown_inputs: bool,
    /// What a value is multiplied by to stand as the writer would have written it in this cell.
    pub as_written: f64,
    /// What is taken off it first, for a distance from another line than the rows'.
    pub offset: f64,
    /// The power of ten that the writer put after the number.
    pub power_of_ten: i32,
    /// The writer's own numbers in the step's formula, and what they come to.
    pub own_working: Option<(Expr, Expr, f64)>,
    /// For a slip: whether it leads to some answer that is wrong without following from it.
    pub may_reach_answers: bool,
}

impl JudgedCell {
    /// What the written number would have to be multiplied by to be right; NaN if that is not known.
    pub fn out_by(&self) -> f64 {
        (self.expected.unwrap_or(f64::NAN) - self.offset) / (self.value - self.offset)
    }
}

impl Judgement {
    pub fn count(&self, test: fn(&Verdict) -> bool) -> usize {
        self.cells.iter().filter(|judged| test(&judged.verdict)).count()
    }

    pub fn slips(&self) -> usize {
        self.count(Verdict::is_slip)
    }
}
