//! The statements of a page, each placed on a step of one layout or left off it.

use super::centroid::{AS_THE_ROWS, Frame, frames};
use super::claim::Claim;
use super::layout::Layout;
use super::rework::{MOST_ROUTES, Reworked, Routes};
use crate::audit::read::statement::{Form, Page};
use crate::expr::Expr;
use crate::solve::{Column, Quantity, StepId, StepRole};

/// How a statement stands to the step that it is placed on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    True,
    /// It is what the writer's other numbers give.
    Follows,
    Wrong,
}

#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub standing: Standing,
    pub miss: f64,
    /// Of a row for like parts: whether it is for them all together.
    pub is_pooled: bool,
    /// Or else, which of them it is for.
    pub member: usize,
    /// What it is multiplied by, where areas are kept in ratio.
    pub ratio: f64,
    pub frame: Frame,
}

/// What takes a written value to one step of the worksheet: times the factor, plus the offset.
#[derive(Clone, Copy)]
pub(crate) struct Laying {
    pub step: usize,
    pub factor: f64,
    pub offset: f64,
}

pub(crate) struct Board<'a> {
    pub page: &'a Page,
    pub claims: &'a [Claim<'a>],
    pub layout: Layout,
    /// For each claim. A row is one of the layout's groups.
    pub placed: Vec<Option<StepId>>,
    pub standings: Vec<Standing>,
    /// For each row of the page's tables.
    pub group_of_row: Vec<Option<usize>>,
    /// Whether the writer has other letters than x and y for the axes.
    pub has_own_axes: bool,
    routes: Routes,
    pub(super) reworked: Reworked,
}

impl<'a> Board<'a> {
    pub(super) fn empty(page: &'a Page, claims: &'a [Claim<'a>], layout: Layout) -> Self {
        let has_z = layout.sheet.find(StepId::Result(Quantity::Zbar)).is_some()
            && layout.problem.as_ref().is_none_or(|problem| !problem.is_flat);
        let mut board = Self {
            page,
            claims,
            placed: vec![None; claims.len()],
            standings: vec![Standing::Wrong; claims.len()],
            group_of_row: vec![None; page.rows.len()],
            has_own_axes: !has_z
                && claims
                    .iter()
                    .any(|claim| claim.hint.letter == Some(2) && claim.power != Some(3)),
            routes: Routes::of(&layout.sheet),
            reworked: Reworked::default(),
            layout,
        };
        board.rework();
        board
    }

    /// Keeps what is placed, on a layout with the same groups.
    pub(super) fn move_to(&mut self, layout: Layout) {
        self.routes = Routes::of(&layout.sheet);
        self.reworked =
            self.routes.rework(&layout.sheet, &layout.truth, &vec![f64::NAN; layout.truth.len()]);
        self.layout = layout;
        self.rework();
    }

    pub fn power(&self, id: StepId) -> i32 {
        id.meaning().map_or(0, |meaning| self.layout.sheet.symbols.dimension(meaning).length)
    }

    /// The first of its parts' values; NaN if it is not known.
    pub fn truth(&self, id: StepId) -> f64 {
        self.layout.steps(id).first().map_or(f64::NAN, |&step| self.layout.truth[step])
    }

    /// What the writer's values of a step are multiplied by, where areas are kept in ratio.
    fn ratio(&self, id: StepId) -> f64 {
        let is_in_table = id.column().is_some_and(|column| !column.is_distance());
        if is_in_table { self.layout.ratio } else { 1.0 }
    }

    pub(super) fn frames(&self, claim: &Claim, id: StepId) -> Vec<Frame> {
        let axis = id.meaning().and_then(|meaning| meaning.arms.axis());
        match (&self.layout.problem, id.role(), axis) {
            (Some(problem), Some(StepRole::Centroid), Some(axis)) => {
                let has_rows = || {
                    self.placed.iter().flatten().any(|id| {
                        id.row().is_some() && id.column().and_then(Column::axis) == Some(axis)
                    })
                };
                // What is worked out from the rows is measured as they are.
                let is_mean = claim
                    .statement
                    .working()
                    .any(|link| matches!(link.exprs[0], Expr::Quotient(_)));
                let may_be_unsaid = (claim.is_loose() && !is_mean)
                    || (self.page.form != Form::Keyed && !has_rows());
                frames(claim.qualifier.as_ref(), problem, axis, may_be_unsaid)
            }
            (_, Some(StepRole::PrincipalAngle), _) => {
                [0.0, 180.0, -180.0, 90.0, -90.0].map(|turn| (1.0, turn)).into()
            }
            _ => vec![AS_THE_ROWS],
        }
    }

    /// The best way, if there is any, in which a claim is a step's true value or follows for it.
    pub(super) fn fit(&self, claim: &Claim, id: StepId, reworked: &Reworked) -> Option<Fit> {
        let (steps, power, ratio) = (self.layout.steps(id), self.power(id), self.ratio(id));
        let is_expected = claim.statement.column().is_some()
            || claim.is_firm
            || id.role().is_some_and(|role| claim.suggests(role));
        let frames = self.frames(claim, id);
        let count = if id.is(StepRole::Arm) { steps.len() as f64 } else { 1.0 };
        let best = |standing: Standing, value: &dyn Fn(usize) -> f64| {
            let pooled = (steps.len() > 1)
                .then(|| (steps.iter().map(|&step| value(step)).sum::<f64>() / count, true, 0));
            let each = steps.iter().enumerate().map(|(member, &step)| (value(step), false, member));
            let ways = pooled
                .into_iter()
                .chain(each)
                .flat_map(|way| frames.iter().map(move |&frame| (way, frame)));
            let fit = |((value, is_pooled, member), frame): ((f64, bool, usize), Frame)| {
                // One of a pair is whole in half the figure.
                let ratio = if ratio == 2.0 && steps.len() > 1 && !is_pooled { 1.0 } else { ratio };
                let miss = claim.miss((value - frame.1) / ratio, power, is_expected)?;
                Some(Fit { standing, miss, is_pooled, member, ratio, frame })
            };
            ways.filter_map(fit).min_by(|a, b| a.miss.total_cmp(&b.miss))
        };
        let follows =
            |route: usize| best(Standing::Follows, &|step| reworked.by_route[step][route]);
        let is_changed = |route: &usize| {
            steps.iter().any(|&step| {
                reworked.by_route[step][*route].is_finite()
                    && reworked.by_route[step][*route] != self.layout.truth[step]
            })
        };
        best(Standing::True, &|step| self.layout.truth[step]).or_else(|| {
            (0..MOST_ROUTES)
                .filter(is_changed)
                .filter_map(follows)
                .min_by(|a, b| a.miss.total_cmp(&b.miss))
        })
    }

    /// Where a claim's value goes if it is placed on this step.
    pub fn layings(&self, at: usize, id: StepId) -> Vec<Laying> {
        let (claim, steps, truth) = (&self.claims[at], self.layout.steps(id), &self.layout.truth);
        let ratio = self.ratio(id);
        let fit = || {
            self.fit(claim, id, &self.reworked)
                .or_else(|| self.fit(claim.as_worked()?, id, &self.reworked))
        };
        let [first, _, ..] = steps[..] else {
            let frame = || fit().map_or_else(|| self.frames(claim, id)[0], |fit| fit.frame);
            let (factor, offset) = if id.is_centroid() { frame() } else { AS_THE_ROWS };
            return steps
                .into_iter()
                .map(|step| Laying { step, factor: factor * ratio, offset })
                .collect();
        };
        let is_offset =
            id.column().is_some_and(|column| column.is_distance() && column.is_about_centroid());
        let is_same = |a: f64, b: f64| (a - b).abs() <= 1e-7 * (a.abs() + b.abs());
        let are_alike = steps.iter().all(|&step| {
            is_same(truth[step], truth[first]) || (is_offset && is_same(truth[step], -truth[first]))
        });
        let fit = fit();
        let like = fit.or_else(|| self.fit_in_row_of(id));
        let (is_pooled, ratio) = (
            like.is_none_or(|fit| fit.is_pooled),
            like.filter(|fit| !fit.is_pooled && ratio == 2.0).map_or(ratio, |fit| fit.ratio),
        );
        let share = if is_pooled && !id.is(StepRole::Arm) { steps.len() as f64 } else { 1.0 };
        let mean = steps.iter().map(|&step| truth[step]).sum::<f64>() / steps.len() as f64;
        let laying = |&step: &usize| match are_alike {
            true => Laying {
                step,
                factor: (ratio / share).copysign(truth[step] * truth[first] + f64::MIN_POSITIVE),
                offset: 0.0,
            },
            false => Laying {
                step,
                factor: ratio / share,
                offset: if is_pooled { truth[step] - mean } else { 0.0 },
            },
        };
        let member = fit.map_or(0, |fit| fit.member);
        (if are_alike || is_pooled { &steps[..] } else { &steps[member..=member] })
            .iter()
            .map(laying)
            .collect()
    }

    /// That of another cell in a row for like parts, which shows whether the row is for one or for all.
    fn fit_in_row_of(&self, id: StepId) -> Option<Fit> {
        let is_like = |other: StepId| {
            other.row() == id.row()
                && !other.is(StepRole::Arm)
                && other.is(StepRole::SecondMoment) == id.is(StepRole::SecondMoment)
        };
        let others = self
            .placed
            .iter()
            .zip(self.claims)
            .filter_map(|(other, claim)| Some((other.filter(|&other| is_like(other))?, claim)));
        let mut fits = others.filter_map(|(other, claim)| self.fit(claim, other, &self.reworked));
        fits.next()
    }

    /// The worksheet from the placed claims, and from these too. The first to give a step decides it.
    pub(super) fn reworked_with(
        &self,
        mut written: Vec<f64>,
        more: &[(usize, StepId)],
    ) -> Reworked {
        for &(at, id) in more {
            self.write(at, id, &mut written);
        }
        self.routes.rework(&self.layout.sheet, &self.layout.truth, &written)
    }

    /// The writer's value for each step, or NaN, leaving out some claims.
    pub(super) fn written(&self, is_left_out: impl Fn(usize) -> bool) -> Vec<f64> {
        let mut written = vec![f64::NAN; self.layout.truth.len()];
        for at in (0..self.claims.len())
            .rev()
            .filter(|&at| !is_left_out(at) && !self.claims[at].is_aside())
        {
            self.placed[at].into_iter().for_each(|id| self.write(at, id, &mut written));
        }
        written
    }

    fn write(&self, at: usize, id: StepId, written: &mut [f64]) {
        let is_offset =
            id.column().is_some_and(|column| column.is_distance() && column.is_about_centroid());
        let is_in_hole =
            id.row().is_some_and(|group| self.layout.is_hole(group)) && !id.is(StepRole::Arm);
        for Laying { step, factor, offset } in self.layings(at, id) {
            let expected = self.reworked.by_route.get(step).map_or(f64::NAN, |routes| routes[0]);
            let value = self.claims[at].nearest((expected - offset) / factor, self.power(id))
                * factor
                + offset;
            written[step] = if (is_offset || is_in_hole) && expected.is_finite() {
                value.copysign(expected)
            } else {
                value
            };
        }
    }

    pub(super) fn rework(&mut self) {
        self.reworked = self.reworked_with(self.written(|_| false), &[]);
        let standing = |(id, claim): (&Option<StepId>, &Claim)| {
            id.and_then(|id| self.fit(claim, id, &self.reworked))
                .map_or(Standing::Wrong, |fit| fit.standing)
        };
        self.standings = self.placed.iter().zip(self.claims).map(standing).collect();
    }

    /// Every step that a statement outside a table may be.
    pub(super) fn targets(&self) -> Vec<StepId> {
        /// Nobody works more parts than this in lines.
        const MOST_GROUPS: usize = 40;
        let sheet = &self.layout.sheet;
        let groups = 0..if self.layout.groups.len() <= MOST_GROUPS && self.layout.has_parts {
            self.layout.groups.len()
        } else {
            0
        };
        let rows =
            groups.flat_map(|group| sheet.columns().map(move |column| StepId::Row(group, column)));
        // The sum of the parts' second moments is the result itself.
        let sums = sheet.columns().filter(|column| {
            !column.is_distance()
                && (column.role() != StepRole::SecondMoment
                    || (self.layout.ratio != 1.0 && column.is_about_centroid()))
        });
        sheet
            .results()
            .map(|result| StepId::Result(result.0))
            .chain(sums.map(StepId::Total))
            .chain(rows)
            .collect()
    }

    /// The claims that are on a step, with asides left out.
    pub(super) fn holders(&self, id: StepId) -> impl Iterator<Item = usize> {
        (0..self.claims.len())
            .filter(move |&at| self.placed[at] == Some(id) && !self.claims[at].is_aside())
    }
}
