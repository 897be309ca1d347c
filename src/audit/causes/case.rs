//! A wrong cell, and the means to try guesses at how it came about.

use std::collections::{BTreeMap, BTreeSet};

use crate::audit::align::overlay::{Overlay, Written};
use crate::audit::constants::Constants;
use crate::audit::interval::Interval;
use crate::audit::ranges::{StepRanges, by_step, in_own_numbers};
use crate::audit::read::chain::{Link, Sense};
use crate::expr::Expr;
use crate::solve::mistakes::{Change, Mistake};
use crate::solve::{Step, StepId};

pub(crate) struct Case<'a> {
    pub overlay: &'a Overlay<'a>,
    known: &'a [StepRanges],
    routes: &'a [Expr],
    pub index: usize,
    pub written: &'a Written<'a>,
    /// What it could rightly have been, with or without the slips before it.
    expected: Vec<Interval>,
    /// Whether it is right but for having too few digits, or the wrong unit.
    pub is_nearly_right: bool,
    /// The wrong link that is being explained.
    pub link: usize,
    /// The steps that the writer worked out of sight on the way to this one, and this one.
    unseen: BTreeSet<usize>,
}

impl<'a> Case<'a> {
    pub fn new(
        overlay: &'a Overlay,
        known: &'a [StepRanges],
        routes: &'a [Expr],
        index: usize,
        expected: Vec<Interval>,
        is_nearly_right: bool,
    ) -> Self {
        let written = overlay.written[index].as_ref().expect("only a written cell is a case");
        let (mut unseen, mut waiting) = (BTreeSet::from([index]), vec![index]);
        while let Some(step) = waiting.pop() {
            waiting.extend(
                routes[step]
                    .steps()
                    .into_iter()
                    .filter(|&input| overlay.written[input].is_none() && unseen.insert(input)),
            );
        }
        Self {
            overlay,
            known,
            routes,
            index,
            written,
            expected,
            is_nearly_right,
            link: written.links.len() - 1,
            unseen,
        }
    }

    pub fn step(&self) -> &Step {
        &self.overlay.sheet.steps[self.index]
    }

    pub fn route(&self, step: usize) -> &Expr {
        &self.routes[step]
    }

    pub fn link(&self) -> &Link {
        &self.written.cell.links[self.link]
    }

    /// The same case, about each link that is wrong, the last first.
    pub fn wrong_links(&self) -> Vec<Self> {
        let is_wrong = |&link: &usize| {
            !self.written.links[link].iter().any(|sense| self.is_expected(sense.fair()))
        };
        let about = |link| Self {
            link,
            expected: self.expected.clone(),
            unseen: self.unseen.clone(),
            ..*self
        };
        (0..self.written.links.len()).rev().filter(is_wrong).map(about).collect()
    }

    pub fn senses(&self) -> &[Sense] {
        &self.written.links[self.link]
    }

    pub fn is_expected(&self, range: Interval) -> bool {
        self.expected.iter().any(|expected| expected.meets(range))
    }

    /// The very numbers that the writer was likely to be copying.
    pub fn targets(&self) -> Vec<f64> {
        let (step, faces) = (self.step(), by_step(|input| Interval::point(self.known[input].face)));
        let routes = [&step.formula]
            .into_iter()
            .chain(&step.other_routes)
            .filter(|route| route.steps().iter().all(|&input| self.known[input].is_shown));
        let worked = routes.chain([self.route(self.index)]).flat_map(|route| {
            Constants::for_formula(route).into_iter().map(|set| set.eval(route, &faces))
        });
        worked
            .flat_map(|range| [range.low, range.high])
            .chain(self.overlay.truth[self.index])
            .collect()
    }

    /// Whether all that this step is worked from is on the page.
    pub fn has_inputs_written(&self) -> bool {
        let inputs = self.route(self.index).steps();
        !inputs.is_empty() && inputs.into_iter().all(|input| self.known[input].is_shown)
    }

    /// Whether the link would be right if it were multiplied by this.
    pub fn is_right_times(&self, factor: f64) -> bool {
        let senses = self.link().senses(self.overlay.figures);
        // Any number is near zero if it is made small enough.
        let sized = || self.expected.iter().filter(|range| !range.meets(Interval::point(0.0)));
        let is_right = |range: Interval| sized().any(|expected| expected.meets(range));
        senses.iter().any(|sense| is_right(sense.close.times(factor * self.written.sign)))
    }

    /// Whether the link is this value.
    pub fn is(&self, value: Interval) -> bool {
        self.senses().iter().any(|sense| value.meets(sense.close))
    }

    /// The steps that lead here unseen, this one first.
    pub fn unseen(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.unseen.iter().rev().map(|&index| (index, &self.overlay.sheet.steps[index]))
    }

    /// What the writer takes another step to be, whether it comes before this one or after.
    pub fn value_of(&self, id: StepId) -> Vec<Interval> {
        let Some(index) = self.overlay.sheet.find(id) else { return Vec::new() };
        let truth = self.overlay.truth[index].map(Interval::point);
        let step = &self.overlay.sheet.steps[index];
        let own = match self.known.get(index) {
            Some(step_ranges) => vec![step_ranges.tight, Interval::point(step_ranges.face)],
            None => [&step.formula]
                .into_iter()
                .chain(&step.other_routes)
                .map(|route| self.ahead(route, 2))
                .collect(),
        };
        truth.into_iter().chain(own).collect()
    }

    /// A later step's formula in the writer's numbers, looking a little way past this step.
    fn ahead(&self, formula: &Expr, depth: u8) -> Interval {
        let input = |input: usize| match (self.known.get(input), &self.overlay.written[input]) {
            (Some(step_ranges), _) => step_ranges.likeliest(),
            (None, Some(written)) if input != self.index => written
                .links
                .last()
                .and_then(|senses| senses.first())
                .map_or(Interval::UNKNOWN, |sense| sense.close),
            (None, _) if depth > 0 => {
                self.ahead(&self.overlay.sheet.steps[input].formula, depth - 1)
            }
            (None, _) => self.overlay.truth[input].map_or(Interval::UNKNOWN, Interval::point),
        };
        Constants::EXACT.eval(formula, &by_step(input))
    }

    /// What this step comes to if the writer made these changes on the way to it.
    fn reworked(&self, changes: &[Change]) -> Vec<Interval> {
        let changes: BTreeMap<usize, &Expr> = changes
            .iter()
            .filter(|change| self.unseen.contains(&change.0))
            .map(|change| (change.0, &change.1))
            .collect();
        let sets = Constants::for_formula(&Expr::Sum(
            changes.values().map(|&formula| formula.clone()).collect(),
        ));
        // Once from the numbers as written, and once from all that they may stand for.
        let starts: [fn(&StepRanges) -> Interval; 2] =
            [|step_ranges| Interval::point(step_ranges.face), |step_ranges| step_ranges.tight];
        let rework = |constants: Constants, start: fn(&StepRanges) -> Interval| {
            let mut changed: BTreeMap<usize, Interval> = BTreeMap::new();
            for &step in self.unseen.range(changes.keys().next()?..) {
                let formula = changes.get(&step).copied().unwrap_or(&self.routes[step]);
                if changes.contains_key(&step)
                    || formula.steps().iter().any(|input| changed.contains_key(input))
                {
                    let value = constants.eval(
                        formula,
                        &by_step(|input| {
                            changed
                                .get(&input)
                                .copied()
                                .unwrap_or_else(|| start(&self.known[input]))
                        }),
                    );
                    changed.insert(
                        step,
                        if step == self.index {
                            value
                        } else {
                            value.with_rounding(self.overlay.figures + 1)
                        },
                    );
                }
            }
            changed.get(&self.index).copied()
        };
        sets.into_iter()
            .flat_map(|constants| {
                starts.into_iter().filter_map(move |start| rework(constants, start))
            })
            .collect()
    }

    /// Whether these changes would have given the link.
    pub fn follows_from(&self, changes: &[Change]) -> bool {
        self.reworked(changes).into_iter().any(|value| self.is(value))
    }

    pub fn shows(&self, repeated: &Mistake) -> bool {
        self.follows_from(&repeated.changes(self.overlay.sheet, self.overlay.problem))
    }

    /// Whether the whole cell is what a mistake, already charged, would give.
    pub fn repeats(&self, repeated: &Mistake) -> bool {
        let values = self.reworked(&repeated.changes(self.overlay.sheet, self.overlay.problem));
        let meets = |sense: &Sense| values.iter().any(|value| value.meets(sense.fair()));
        self.written.links.iter().all(|senses| senses.iter().any(meets))
    }

    /// A formula in the writer's numbers, to show them.
    pub fn in_numbers(&self, formula: &Expr) -> Expr {
        in_own_numbers(formula, self.known)
    }

    pub fn row_name(&self, row: usize) -> String {
        format!("`{}`", self.overlay.row_names[row])
    }
}
