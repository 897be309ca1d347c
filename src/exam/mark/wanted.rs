//! Where working is optional and an answer is wrong: the few cells that would find the slip.
//!
//! Each step behind the wrong value is given, in turn, the value that would account for it. Those
//! that then account for every other typed cell too are the suspects.

use std::collections::BTreeMap;

use super::lines::Ledger;
use super::outcome::Outcome;
use super::scorer::Scorer;
use crate::exam::set::item::{Item, short};
use crate::exam::set::usual;
use crate::expr::Expr;
use crate::solve::StepId;
use crate::solve::mistakes::{Change, number};

/// The most cells that are asked for at once.
const FEW: usize = 3;
/// What a wrong formula, a lost sign or a misplaced point multiplies a value by.
const LIKELY_FACTORS: [f64; 9] = [-1.0, 2.0, 0.5, 3.0, 1.0 / 3.0, 4.0, 0.25, 10.0, 0.1];
/// How far rounding may take a typed value from what a suspect gives, as a share of it.
const ROUNDING: f64 = 0.004;

struct Search<'a> {
    scorer: &'a Scorer<'a>,
    implied: &'a BTreeMap<StepId, Outcome>,
    /// For each step: whether the table has a cell for it, with nothing typed there.
    is_open: Vec<bool>,
    /// The steps that are typed, in the order worked, each with its value and outcome.
    typed: Vec<(usize, f64, Outcome)>,
}

/// The names of the cells, or none if the marks are settled. `dashed` are the steps that
/// the script is known not to have.
pub(super) fn wanted(scorer: &Scorer, ledger: &Ledger, dashed: &[Item]) -> Vec<String> {
    let (sheet, solution) = (&scorer.sheet, &scorer.posed.solution);
    let in_any_row = |id: StepId| id.row().and(id.column()).map_or(id, |c| StepId::Row(0, c));
    let in_table: Vec<StepId> = usual::working(solution).into_iter().map(in_any_row).collect();
    let is_open = |id: StepId| {
        (in_table.contains(&in_any_row(id)) || scorer.is_marked(id))
            && scorer.standing_for(id).is_none()
            && !dashed.contains(&Item::Step(id))
    };
    let typed = sheet.steps.iter().enumerate().filter_map(|(index, step)| {
        let cell = scorer.written(step.id)?;
        Some((index, scorer.judgement.cells[cell].value, scorer.outcomes[cell]))
    });
    let search = Search {
        scorer,
        implied: &ledger.implied,
        is_open: sheet.steps.iter().map(|step| is_open(step.id)).collect(),
        typed: typed.collect(),
    };
    let slips = search.typed.iter().filter(|typed| matches!(typed.2, Outcome::Slip(_)));
    let leads =
        slips.map(|&(slip, value, _)| search.leads(slip, value)).find(|all| !all.is_empty());
    let mut steps = leads.unwrap_or_else(|| {
        // The last steps go first, since if they are right they imply the rest.
        let open = ledger.unearned.iter().rev().filter_map(|&id| sheet.find(id));
        open.filter(|&step| search.is_open[step]).collect()
    });
    steps.truncate(FEW);
    steps.sort_unstable();
    let path = |step: usize| {
        sheet.steps[step].id.path(&scorer.judgement.row_names, &solution.problem.axes)
    };
    steps.into_iter().filter_map(path).map(|path| short(&path).into()).collect()
}

impl Search<'_> {
    /// The open steps to look at for the source of a wrong value.
    fn leads(&self, slip: usize, value: f64) -> Vec<usize> {
        let steps = &self.scorer.sheet.steps;
        let needed = self.scorer.sheet.needed_for([steps[slip].id]);
        let suspects: Vec<(usize, f64)> = (0..slip)
            .filter(|&step| needed[step] && self.is_open[step])
            .filter_map(|step| Some((step, self.factor_that_explains(step, slip, value)?)))
            .collect();
        let is_likely = |factor: f64| {
            LIKELY_FACTORS.iter().any(|likely| (factor / likely - 1.0).abs() < 2.0 * ROUNDING)
        };
        if let Some(likely) = suspects.iter().find(|suspect| is_likely(suspect.1)) {
            return vec![likely.0];
        }
        let suspects: Vec<usize> = suspects.into_iter().map(|suspect| suspect.0).collect();
        match suspects[..] {
            [] => self.nearest(slip, &|step| {
                self.is_open[step] && !self.implied.contains_key(&steps[step].id)
            }),
            [first, ..] if suspects.len() <= FEW => vec![first],
            [.., last] => {
                // A typed step between may be wrong by less than the tolerance.
                let nearest = self.nearest(slip, &|step| suspects.contains(&step));
                if nearest.is_empty() { vec![last] } else { nearest }
            }
        }
    }

    /// The chosen steps that lead to this one with no other of them, and nothing typed, between.
    fn nearest(&self, to: usize, is_chosen: &dyn Fn(usize) -> bool) -> Vec<usize> {
        let (mut found, mut is_reached) = (Vec::new(), vec![false; to + 1]);
        for step in (0..=to).rev() {
            let is_typed = self.typed.iter().any(|typed| typed.0 == step);
            if is_reached[step] && is_chosen(step) {
                found.push(step);
            } else if step == to || (is_reached[step] && !is_typed) {
                let inputs = self.scorer.sheet.steps[step].formula.steps();
                inputs.into_iter().for_each(|input| is_reached[input] = true);
            }
        }
        found
    }

    /// What a step must have been multiplied by to give the wrong value, by the secant method;
    /// `None` if that would not give the other typed values.
    fn factor_that_explains(&self, step: usize, slip: usize, value: f64) -> Option<f64> {
        let sheet = &self.scorer.sheet;
        let earlier = (self.typed.iter())
            .filter(|typed| typed.0 < slip && matches!(typed.2, Outcome::Slip(_)));
        let as_typed = |at: usize, value: f64| -> Option<(usize, Expr)> {
            (value.abs() < 1e30).then(|| (at, number(value)))
        };
        let known: Vec<Change> = earlier.filter_map(|typed| as_typed(typed.0, typed.1)).collect();
        let with = |own: f64| Some(sheet.reworked(&[&known[..], &[as_typed(step, own)?]].concat()));
        let miss = |own: f64| Some(with(own)?[slip].get() - value);
        let right = sheet.steps[step].value.get();
        let (mut last, mut next) = ((right, miss(right)?), 1.01 * right + 1e-6);
        for _ in 0..8 {
            let here = miss(next)?;
            if here.abs() <= 1e-6 * value.abs() {
                break;
            }
            (last, next) = ((next, here), next - here * (next - last.0) / (here - last.1));
        }
        let values = with(next)?;
        let fits = |&(at, typed, _): &(usize, f64, Outcome)| {
            (values[at].get() - typed).abs() <= ROUNDING * typed.abs() + 1e-9
        };
        self.typed.iter().all(fits).then_some(next / right)
    }
}
