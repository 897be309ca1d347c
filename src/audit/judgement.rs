//! The outcome of an audit, with nothing left borrowed from the work or the worksheet.

use super::align::overlay::Overlay;
use super::align::split::is_the_figure;
use super::judge::Ruling;
use super::read::statements::Statements;
use super::verdict::Verdict;
use crate::diagnostic::{Diagnostics, Source};
use crate::expr::{Expr, Symbol};
use crate::input::{Baseline, Words, Work};
use crate::number::Unit;
use crate::solve::{StepId, Symbols, Table};

/// What the rows were held against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Components,
    /// The writer split the figure another way, so only totals and results have a known truth.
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
    pub row_names: Vec<String>,
    /// In the order written. A carried mark's slips are indices of this list.
    pub cells: Vec<JudgedCell>,
    pub warnings: Diagnostics,
    pub is_table: bool,
    /// What distances are measured from, in place of the reference axes.
    pub baselines: Vec<Baseline>,
    /// Whether the rows of another split fail to add up to the figure.
    pub rows_are_off: bool,
}

pub(crate) struct JudgedCell {
    pub id: StepId,
    pub path: String,
    pub symbol: Symbol,
    /// Of length.
    pub power: i32,
    pub heading: Words,
    pub written: Words,
    /// The text of each link that has a value.
    pub links: Vec<String>,
    pub verdict: Verdict,
    /// In the file's unit, with the worksheet's sign.
    pub expected: Option<f64>,
    /// Whether `expected` comes from the problem, and not from the writer's own numbers.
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
}

impl Judgement {
    pub(super) fn new(
        work: &Work,
        statements: &Statements,
        overlay: &Overlay,
        mut rulings: Vec<Ruling>,
        basis: Basis,
    ) -> Self {
        let written = |ruling: &Ruling| {
            overlay.written[ruling.step].as_ref().expect("only written cells are ruled on")
        };
        rulings.sort_by_key(|ruling| written(ruling).index);
        let mut position = vec![0; overlay.sheet.steps.len()];
        rulings.iter().enumerate().for_each(|(index, ruling)| position[ruling.step] = index);
        let axes = overlay.problem.map_or(&[][..], |problem| &problem.axes);
        let judged = |ruling: Ruling| {
            let (step, written) = (&overlay.sheet.steps[ruling.step], written(&ruling));
            let cell = written.cell;
            let readings = written.links.last().into_iter().flatten().map(|sense| sense.value);
            let miss = |value: &f64| (value - ruling.expected.unwrap_or(0.0)).abs();
            let value = readings.min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(f64::NAN);
            JudgedCell {
                id: step.id,
                path: step.id.path(&overlay.row_names, axes).unwrap_or_default(),
                symbol: step.symbol.clone(),
                power: step.dimension.length,
                heading: cell.heading.clone(),
                written: cell.written.clone(),
                links: cell.links.iter().map(|link| link.text.clone()).collect(),
                verdict: match ruling.verdict {
                    Verdict::Carried(from) => {
                        Verdict::Carried(from.into_iter().map(|step| position[step]).collect())
                    }
                    other => other,
                },
                expected: ruling.expected,
                has_truth: overlay.truth[ruling.step].is_some(),
                value,
                has_shown_inputs: ruling.has_shown_inputs,
                offset: written.frame.1,
                as_written: written.sign * written.frame.0
                    / cell
                        .links
                        .last()
                        .filter(|link| link.unit.is_none())
                        .map_or(1.0, |link| link.factors[0]),
                power_of_ten: cell
                    .links
                    .last()
                    .and_then(|link| link.numeral)
                    .map_or(0, |numeral| numeral.power),
                own_working: ruling.own_working.map(|(route, numbers)| {
                    (overlay.sheet.in_letters(&route), numbers, ruling.from_own_numbers)
                }),
            }
        };
        Self {
            source: work.source.clone(),
            basis,
            table: overlay.sheet.table,
            unit: statements.unit,
            symbols: statements.symbols,
            row_names: overlay.row_names.clone(),
            cells: rulings.into_iter().map(judged).collect(),
            warnings: Diagnostics::new(&work.source, statements.warnings.clone()),
            is_table: work.is_table,
            baselines: overlay.problem.map(|problem| problem.baselines.clone()).unwrap_or_default(),
            rows_are_off: basis == Basis::AnotherSplit && !is_the_figure(statements, overlay),
        }
    }

    pub fn count(&self, test: fn(&Verdict) -> bool) -> usize {
        self.cells.iter().filter(|judged| test(&judged.verdict)).count()
    }

    pub fn slips(&self) -> usize {
        self.count(Verdict::is_slip)
    }
}
