//! The wrong answers that likely slips lead to: the worksheet again, with one thing changed.

use super::item::{Answer, Item};
use crate::api::solution::Solution;
use crate::number::{Numeral, Wide};
use crate::solve::{Column, Quantity, StepId};

pub(crate) struct Pitfall {
    pub words: &'static str,
    /// Those answers that it takes out of their range.
    pub answers: Vec<(Item, Numeral)>,
}

/// Gives a step another value, from the one that it would have and those of earlier steps.
type Slip<'a> = &'a dyn Fn(StepId, Wide, &dyn Fn(StepId) -> Wide) -> Wide;

pub(crate) fn pitfalls(solution: &Solution, answers: &[(Item, Answer)]) -> Vec<Pitfall> {
    use Quantity::*;
    let (problem, sheet) = (&solution.problem, &solution.sheet);
    let holes_added: Slip = &|step_id, value, _| match step_id {
        StepId::Row(row, Column::A | Column::Igx | Column::Igy | Column::Igxy)
            if problem.parts[row].is_hole =>
        {
            -value
        }
        _ => value,
    };
    let no_transfer: Slip = &|step_id, value, earlier| match step_id {
        StepId::Result(Ixx | IxxRef) => earlier(StepId::Total(Column::Igx)),
        StepId::Result(Iyy | IyyRef) => earlier(StepId::Total(Column::Igy)),
        StepId::Result(Ixy | IxyRef) => earlier(StepId::Total(Column::Igxy)),
        StepId::Result(IAxis(axis)) if problem.axes[axis].angle.get() == 0.0 => {
            earlier(StepId::Result(Ixx))
        }
        StepId::Result(IAxis(axis)) if problem.axes[axis].angle.get() == 90.0 => {
            earlier(StepId::Result(Iyy))
        }
        _ => value,
    };
    let not_brought_back: Slip = &|step_id, value, _| match step_id {
        StepId::Result(Ixx) => sheet.result(IxxRef),
        StepId::Result(Iyy) => sheet.result(IyyRef),
        StepId::Result(Ixy) => sheet.result(IxyRef),
        _ => value,
    };
    // Only the answer's own datum is changed, so nothing follows from it.
    let upright = if problem.is_flat { 1 } else { problem.common_axis().unwrap_or(2) };
    let height = StepId::Result(Quantity::CENTROID[upright]);
    let [bottom, top] = problem.extent(None, upright);
    let has_edges = !problem.has_stand_in();
    let measured = |words, value: Wide| {
        let is_wrong = |(item, answer): &&(Item, Answer)| {
            has_edges && item.step_id() == Some(height) && !answer.accepts(value.get())
        };
        let wrong = answers
            .iter()
            .filter(is_wrong)
            .map(|(item, _)| (*item, Numeral::significant(value, solution.digits)));
        Pitfall { words, answers: wrong.collect() }
    };
    let worked = |words, slip: Slip| {
        let values = reworked(solution, slip);
        let wrong = |(item, answer): &(Item, Answer)| {
            let step_id = item
                .step_id()
                .filter(|step_id| !matches!(step_id, StepId::Result(ZpX | ZpY | Perimeter)))?;
            let value = values[sheet.find(step_id)?];
            let is_noise = value.get().abs() < 1e-9 * answer.margin;
            let numeral =
                || Numeral::significant(if is_noise { Wide::ZERO } else { value }, solution.digits);
            (value.get().is_finite() && !answer.accepts(value.get())).then(|| (*item, numeral()))
        };
        Pitfall { words, answers: answers.iter().filter_map(wrong).collect() }
    };
    let bar = sheet.result(Quantity::CENTROID[upright]);
    let mut pitfalls = vec![
        worked("Hole added, not taken away", holes_added),
        worked("Transfer terms left out", no_transfer),
        worked("Not transferred to the centroid", not_brought_back),
        measured("Measured from the top", top - bar),
        measured("Measured from the bottom, not the origin", bar - bottom),
    ];
    // A paper in letters has no numbers to go wrong, and a slip would change an unknown's figure.
    let is_fixed = !problem.is_in_letters() && problem.conditions.is_empty();
    pitfalls.retain(|pitfall| is_fixed && !pitfall.answers.is_empty());
    pitfalls
}

fn reworked(solution: &Solution, slip: Slip) -> Vec<Wide> {
    let sheet = &solution.sheet;
    let mut values: Vec<Wide> = Vec::new();
    for step in &sheet.steps {
        let is_changed =
            step.formula.steps().iter().any(|&input| values[input] != sheet.steps[input].value);
        let value =
            if is_changed { step.formula.eval_steps(|input| values[input]) } else { step.value };
        let earlier = |step_id| {
            sheet.find(step_id).and_then(|index| values.get(index).copied()).unwrap_or(value)
        };
        values.push(slip(step.id, value, &earlier));
    }
    values
}
