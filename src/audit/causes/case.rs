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

/// How far rounding may take a number from the one that an explanation gives, as a share of it: for
/// a writer who keeps three figures, and for one who keeps more. A step's ranges are no guide, for
/// a subtraction or an earlier slip can spread them over numbers that no working gives.
const ROUNDING: [f64; 2] = [0.01, 0.005];

/// How many unwritten steps past this one are worked from the writer's numbers.
const LOOK_AHEAD: u8 = 2;

/// The value or the range that a step is taken at, in working another from it.
type Start<'a> = &'a dyn Fn(usize) -> Interval;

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
        let (step, faces) = (self.step(), by_step(|input| self.face(input)));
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

    /// Whether a number that is written is this one, but for rounding.
    fn is_near(&self, written: Interval, exact: Interval) -> bool {
        exact.widened_by_share(ROUNDING[usize::from(self.overlay.figures > 3)]).meets(written)
    }

    /// Whether the chain's last number comes of this link. If it does not, and is wrong too, then
    /// no account of this link is an account of that number.
    pub fn leads_to_the_end(&self) -> bool {
        let mut ends = self.written.links.last().into_iter().flatten();
        ends.any(|end| self.senses().iter().any(|sense| self.is_near(end.fair(), sense.fair())))
    }

    /// Whether a number would be right here: it is expected, and some working does give it.
    pub fn would_be_right(&self, number: Interval) -> bool {
        let exact = || {
            let mended =
                Constants::EXACT.eval(self.route(self.index), &by_step(|step| self.mended(step)));
            let earlier = self.written.links[..self.link].iter().flatten().map(|sense| sense.close);
            self.targets().into_iter().map(Interval::point).chain([mended]).chain(earlier)
        };
        self.is_expected(number) && exact().any(|exact| self.is_near(number, exact))
    }

    /// Whether the link would be right if it were multiplied by this.
    pub fn is_right_times(&self, factor: f64) -> bool {
        let senses = self.link().senses(self.overlay.figures);
        // Any number is near zero if it is made small enough.
        let sized = || self.expected.iter().filter(|range| !range.meets(Interval::point(0.0)));
        let is_right = |range: Interval| {
            sized().any(|expected| expected.meets(range)) && self.would_be_right(range)
        };
        senses.iter().any(|sense| is_right(sense.close.times(factor * self.written.sign)))
    }

    /// Whether the link is in this range.
    fn is_in(&self, range: Interval) -> bool {
        self.senses().iter().any(|sense| range.meets(sense.close))
    }

    /// Whether the link is this number, but for rounding.
    fn is(&self, exact: Interval) -> bool {
        self.senses().iter().any(|sense| self.is_near(sense.close, exact))
    }

    /// An earlier step as the writer would put it into the next line.
    fn face(&self, step: usize) -> Interval {
        Interval::point(self.known[step].face)
    }

    /// The same, with the slips put right.
    fn mended(&self, step: usize) -> Interval {
        Interval::point(self.known[step].mended)
    }

    /// The steps that lead here unseen, this one first.
    pub fn unseen(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.unseen.iter().rev().map(|&index| (index, &self.overlay.sheet.steps[index]))
    }

    /// What another step truly is, or failing that what the writer takes it to be.
    pub fn value_of(&self, id: StepId) -> Option<f64> {
        let index = self.overlay.sheet.find(id)?;
        let own = || self.ahead(&Expr::Step(index), LOOK_AHEAD, &|step| self.face(step)).middle();
        Some(self.overlay.truth[index].unwrap_or_else(own)).filter(|value| value.is_finite())
    }

    /// Words for the link, if it is the value of another step, before this one or after.
    pub fn as_value_of(&self, id: StepId) -> Option<String> {
        let index = self.overlay.sheet.find(id)?;
        let (step, truth) =
            (&self.overlay.sheet.steps[index], self.overlay.truth[index].map(Interval::point));
        let itself = Expr::Step(index);
        let routes: Vec<&Expr> = match index < self.index {
            true => vec![&itself],
            false => [&step.formula].into_iter().chain(&step.other_routes).collect(),
        };
        let worked = |route: &Expr, start: Start| self.ahead(route, LOOK_AHEAD, start);
        let is_within_rounding =
            |route: &&Expr| self.is_in(worked(route, &|step| self.known[step].tight));
        let is_true = truth.is_some_and(|truth| {
            self.is_in(truth) || (self.is(truth) && routes.iter().any(is_within_rounding))
        });
        let is_own = |route: &&Expr| {
            let at_face = worked(route, &|step| self.face(step));
            let likeliest = worked(route, &|step| self.known[step].likeliest());
            self.is_in(at_face)
                || (self.is(Interval::point(at_face.middle())) && self.is_in(likeliest))
        };
        (is_true || routes.iter().any(is_own)).then_some(())?;
        let has_slipped = || self.known.iter().any(|step_ranges| !step_ranges.carried.is_empty());
        Some(match truth.map_or_else(|| !has_slipped(), |truth| self.is(truth)) {
            true => format!("the value of {}", step.symbol.plain),
            false => format!("what the numbers written give for {}", step.symbol.plain),
        })
    }

    /// A formula in the writer's numbers, looking a little way past this step.
    fn ahead(&self, formula: &Expr, depth: u8, start: Start) -> Interval {
        let input = |input: usize| match &self.overlay.written[input] {
            _ if input < self.index => start(input),
            Some(written) if input != self.index => written
                .links
                .last()
                .and_then(|senses| senses.first())
                .map_or(Interval::UNKNOWN, |sense| Interval::point(sense.value)),
            _ if depth > 0 => {
                self.ahead(&self.overlay.sheet.steps[input].formula, depth - 1, start)
            }
            _ => self.overlay.truth[input].map_or(Interval::UNKNOWN, Interval::point),
        };
        Constants::EXACT.eval(formula, &by_step(input))
    }

    /// What this step comes to if the writer made these changes on the way to it, for each set of
    /// constants and each start. The steps between are rounded to `figures`, if there are any.
    fn reworked(
        &self,
        changes: &[Change],
        starts: &[Start],
        figures: Option<i32>,
    ) -> Vec<Interval> {
        let changes: BTreeMap<usize, &Expr> = changes
            .iter()
            .filter(|change| self.unseen.contains(&change.0))
            .map(|change| (change.0, &change.1))
            .collect();
        let sets = Constants::for_formula(&Expr::Sum(
            changes.values().map(|&formula| formula.clone()).collect(),
        ));
        let rework = |constants: Constants, start: Start| {
            let mut changed: BTreeMap<usize, Interval> = BTreeMap::new();
            for &step in self.unseen.range(changes.keys().next()?..) {
                let formula = changes.get(&step).copied().unwrap_or(&self.routes[step]);
                if changes.contains_key(&step)
                    || formula.steps().iter().any(|input| changed.contains_key(input))
                {
                    let input =
                        |input| changed.get(&input).copied().unwrap_or_else(|| start(input));
                    let value = constants.eval(formula, &by_step(input));
                    let figures = figures.filter(|_| step != self.index);
                    changed.insert(step, figures.map_or(value, |kept| value.with_rounding(kept)));
                }
            }
            changed.get(&self.index).copied()
        };
        sets.into_iter()
            .flat_map(|constants| starts.iter().filter_map(move |&start| rework(constants, start)))
            .collect()
    }

    /// Where these changes may lead: from the numbers as written, and from all that they stand for.
    fn reach(&self, changes: &[Change]) -> Vec<Interval> {
        let starts: [Start; 2] = [&|step| self.face(step), &|step| self.known[step].tight];
        self.reworked(changes, &starts, Some(self.overlay.figures + 1))
    }

    /// Whether the link is within reach of these changes, and one of the starts does give it.
    fn follows(&self, changes: &[Change], starts: &[Start]) -> bool {
        self.reach(changes).into_iter().any(|range| self.is_in(range))
            && self.reworked(changes, starts, None).into_iter().any(|exact| self.is(exact))
    }

    /// Whether these changes would have given the link.
    pub fn follows_from(&self, changes: &[Change]) -> bool {
        let truth =
            |step: usize| self.overlay.truth[step].map_or(self.mended(step), Interval::point);
        self.follows(changes, &[&|step| self.face(step), &|step| self.mended(step), &truth])
    }

    /// The first of these formulas for this step that gives the link, in the writer's numbers.
    pub fn working_among(&self, formulas: Vec<Expr>) -> Option<Expr> {
        let gives_it = |formula: &Expr| {
            self.follows(&[(self.index, formula.clone())], &[&|step| self.face(step)])
        };
        Some(in_own_numbers(&formulas.into_iter().find(gives_it)?, self.known))
    }

    pub fn shows(&self, repeated: &Mistake) -> bool {
        self.follows_from(&repeated.changes(self.overlay.sheet, self.overlay.problem))
    }

    /// Whether the whole cell is what a mistake, already charged, would give.
    pub fn repeats(&self, repeated: &Mistake) -> bool {
        let values = self.reach(&repeated.changes(self.overlay.sheet, self.overlay.problem));
        let meets = |sense: &Sense| values.iter().any(|value| value.meets(sense.fair()));
        self.written.links.iter().all(|senses| senses.iter().any(meets))
    }

    pub fn row_name(&self, row: usize) -> String {
        format!("`{}`", self.overlay.row_names[row])
    }
}
