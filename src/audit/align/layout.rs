//! One guess at how a writer set about the figure: its split, its datum, and which parts share a row.

use std::ops::BitOr;
use std::rc::Rc;

use super::centroid::AS_THE_ROWS;
use super::claim::Claim;
use super::datum::Datum;
use super::split::{Evidence, Explained, Explanation, Piece, Pieces, Split, likeliest_splits};
use crate::input::Problem;
use crate::solve::{Column, Quantity, StepId, Table, Worksheet, solve};

/// So many splits are kept from the search, and so many plans are then tried in full.
const MOST_SPLITS: usize = 12;
const MOST_PLANS: usize = 9;
/// With more parts than this, no two are taken to share a row.
const MOST_GROUPED: usize = 60;
/// Where a number left unexplained costs 1. The problem's own split wins a tie.
const COST_OF_OWN_SPLIT: f64 = 0.25;
/// Other pieces, measured from an odd line as well, could give nearly any distance.
const COST_OF_FAR_FETCHING: f64 = 2.0;
const COST_OF_PIECE: f64 = 0.45;
/// The numbers within a line of working tell splits apart only where the results do not.
const WORTH_OF_EVIDENCE: f64 = 0.4;

#[derive(Clone)]
pub(super) struct Plan {
    /// `None` for the problem's components.
    pub split: Option<Split>,
    pub datums: Vec<Datum>,
    /// What it costs to suppose, less what it seems to explain.
    pub cost: f64,
}

#[derive(Clone)]
pub(crate) struct Layout {
    /// As the writer splits and measures it.
    pub problem: Option<Rc<Problem>>,
    /// Whether the rows are that problem's parts. If not, they are held against themselves.
    pub has_parts: bool,
    /// The same split where the file has it, if that is not the file's.
    pub own_split: Option<Rc<Problem>>,
    pub sheet: Rc<Worksheet>,
    /// For each step; NaN where it is not known.
    pub truth: Rc<[f64]>,
    /// The parts that each of the writer's rows stands for.
    pub groups: Vec<Vec<usize>>,
    /// What the writer's areas are multiplied by to be the true ones.
    pub ratio: f64,
    pub cost: f64,
}

/// The likeliest first. The problem's own split is always among them. `rows` is how many the
/// page's first table has.
pub(super) fn plans(
    problem: &Problem,
    truth: &Worksheet,
    pieces: &Pieces,
    datums: &[Vec<Datum>],
    claims: &[Claim],
    columns: &[Option<Column>],
    rows: Option<usize>,
) -> Vec<Plan> {
    let evidence = Evidence::new(claims, columns, truth);
    let explained_by = |own: &[f64; 6], choice: usize| {
        let frame =
            |axis: usize| datums.get(axis).and_then(|lines| lines.get(choice).or(lines.first()));
        evidence
            .explained_by(own, [0, 1, 2].map(|axis| frame(axis).map_or(AS_THE_ROWS, Datum::frame)))
    };
    let choices = datums.iter().map(Vec::len).max().unwrap_or(1);
    let likely = datums
        .iter()
        .map(|lines| lines.iter().filter(|line| line.is_likely()).count())
        .max()
        .unwrap_or(1);
    let anyhow = |piece: &Piece| {
        (0..likely)
            .map(|choice| explained_by(&piece.own, choice))
            .fold(Explanation::default(), BitOr::bitor)
    };
    let of_file: Split = problem.parts.iter().map(|part| part.is_hole).enumerate().collect();
    let mut splits = vec![(of_file.clone(), 0.0)];
    // A row may stand for up to four like pieces, and one may be left out.
    let can_be =
        |split: &Split| rows.is_none_or(|rows| (rows..=4 * rows + 1).contains(&split.len()));
    if pieces.are_offered() {
        let explanations: Vec<Explanation> = pieces.list.iter().map(anyhow).collect();
        let found = likeliest_splits(
            pieces,
            &evidence,
            &explanations,
            rows.map_or(usize::MAX, |rows| rows + 1),
        )
        .into_iter();
        splits.extend(
            found.filter(|(split, _)| *split != of_file && can_be(split)).take(MOST_SPLITS),
        );
    }
    let [x, y, z] = Quantity::CENTROID.map(|bar| truth.result(bar).get());
    let whole = [truth.result(truth.symbols.measure()).get(), x, y, z, f64::NAN, f64::NAN];
    let mut plans: Vec<Plan> = Vec::new();
    for (split, oddness) in splits {
        let parts = || split.iter().take(MOST_GROUPED).map(|piece| &pieces.list[piece.0].own);
        let of_parts: Vec<Explanation> = (0..choices)
            .map(|choice| {
                parts()
                    .map(|own| explained_by(own, choice))
                    .fold(Explanation::default(), BitOr::bitor)
            })
            .collect();
        let of_whole: Vec<Explanation> =
            (0..choices).map(|choice| explained_by(&whole, choice)).collect();
        let anywhere = of_parts[0].anyhow | of_whole[0].anyhow;
        let mut chosen: Vec<(Vec<Datum>, Explained, f64)> = vec![(Vec::new(), anywhere, 0.0)];
        for (axis, lines) in datums.iter().enumerate() {
            let explained = |at: usize| of_parts[at].by_axis[axis] | of_whole[at].by_axis[axis];
            let worth =
                |at: &usize| evidence.weight(explained(*at).without(anywhere)) - lines[*at].cost;
            // A centroid alone, with no distances to parts, says nothing of where they are measured from.
            let is_shown =
                |at: &usize| lines[*at].is_said || of_parts[*at].by_axis[axis].count() > 0;
            let mut best: Vec<usize> = (1..lines.len())
                .filter(is_shown)
                .filter(|at| lines[*at].is_said || worth(at) > worth(&0) - 0.5)
                .collect();
            best.sort_by(|a, b| worth(b).total_cmp(&worth(a)));
            let with = |(before, known, cost): &(Vec<Datum>, Explained, f64), at: usize| {
                (
                    [&before[..], &[lines[at].clone()]].concat(),
                    *known | explained(at),
                    cost + lines[at].cost,
                )
            };
            let options = || [0].into_iter().chain(best.iter().copied().take(3));
            chosen = chosen
                .iter()
                .flat_map(|before| options().map(move |at| with(before, at)))
                .collect();
        }
        let own = Some(split.clone()).filter(|split| *split != of_file);
        let cost = COST_OF_PIECE * split.len() as f64
            + if own.is_some() { COST_OF_OWN_SPLIT + oddness / 2.0 } else { 0.0 };
        let plan = |(datums, explained, more): (Vec<Datum>, Explained, f64)| {
            let is_far_fetched = own.is_some() && datums.iter().any(|datum| !datum.is_likely());
            let more = more + if is_far_fetched { COST_OF_FAR_FETCHING } else { 0.0 };
            Plan {
                split: own.clone(),
                datums,
                cost: cost + more - WORTH_OF_EVIDENCE * evidence.weight(explained),
            }
        };
        plans.extend(chosen.into_iter().map(plan));
    }
    let plain = plans.remove(0);
    plans.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let of_file = plans
        .iter()
        .position(|plan| plan.split.is_none())
        .filter(|&at| at >= MOST_PLANS)
        .map(|at| plans[at].clone());
    [plain].into_iter().chain(plans.into_iter().take(MOST_PLANS)).chain(of_file).collect()
}

impl Layout {
    pub(super) fn of(plan: &Plan, problem: &Problem, pieces: Option<&Pieces>) -> Option<Self> {
        let own_split = plan.split.as_ref().zip(pieces).map(|(split, pieces)| {
            let part = |(at, &(piece, is_hole)): (usize, &(usize, bool))| {
                ((at + 1).to_string(), pieces.part(piece, is_hole))
            };
            Rc::new(problem.split_into(split.iter().enumerate().map(part).collect()))
        });
        let baselines =
            plan.datums.iter().map(|datum| datum.line.clone()).filter(|line| !line.is_the_origin());
        let measured =
            own_split.as_deref().unwrap_or(problem).clone().measured_from(baselines.collect());
        let sheet = solve(&measured, Table::Reference).ok()?;
        let truth = sheet.steps.iter().map(|step| step.value.get()).collect();
        Some(Self {
            problem: Some(Rc::new(measured)),
            has_parts: true,
            own_split,
            cost: plan.cost,
            ..Self::on(sheet, truth)
        })
    }

    /// A row for each of a worksheet's.
    pub fn on(sheet: Worksheet, truth: Rc<[f64]>) -> Self {
        let groups = (0..sheet.rows).map(|row| vec![row]).collect();
        Self {
            problem: None,
            has_parts: false,
            own_split: None,
            sheet: Rc::new(sheet),
            truth,
            groups,
            ratio: 1.0,
            cost: 0.0,
        }
    }

    /// The same, with like parts in one row: those as far from G along y, or along x, or both.
    pub(super) fn with_like_parts_together(&self) -> Vec<Self> {
        let value = |row: usize, column: Column| {
            self.sheet.step(StepId::Row(row, column)).map_or(0.0, |step| step.value.get())
        };
        let is_same = |a: f64, b: f64| (a - b).abs() <= 1e-7 * (a.abs() + b.abs());
        let from_centroid = |row: usize, axis: usize| {
            let gap = value(row, Column::COORDINATES[axis])
                - self.sheet.result(Quantity::CENTROID[axis]).get();
            if gap.abs() > 1e-9 * self.problem.as_ref().map_or(1.0, |problem| problem.size()) {
                gap.abs()
            } else {
                0.0
            }
        };
        let mut layouts: Vec<Self> = Vec::new();
        for axes in
            [&[0, 1][..], &[1], &[0]].into_iter().filter(|_| self.sheet.rows <= MOST_GROUPED)
        {
            let is_like = |a: usize, b: usize| {
                [Column::A, Column::W, Column::Igx, Column::Igy]
                    .into_iter()
                    .all(|own| is_same(value(a, own), value(b, own)))
                    && axes
                        .iter()
                        .all(|&axis| is_same(from_centroid(a, axis), from_centroid(b, axis)))
            };
            let mut groups: Vec<Vec<usize>> = Vec::new();
            for row in 0..self.sheet.rows {
                match groups.iter_mut().find(|group| is_like(group[0], row)) {
                    Some(group) => group.push(row),
                    None => groups.push(vec![row]),
                }
            }
            if groups != self.groups && layouts.iter().all(|known| known.groups != groups) {
                layouts.push(Self { groups, ..self.clone() });
            }
        }
        layouts
    }

    /// The worksheet's steps for one of the writer's, whose row is a group.
    pub fn steps(&self, id: StepId) -> Vec<usize> {
        match id {
            StepId::Row(group, column) => self.groups[group]
                .iter()
                .filter_map(|&row| self.sheet.find(StepId::Row(row, column)))
                .collect(),
            other => self.sheet.find(other).into_iter().collect(),
        }
    }

    pub fn is_hole(&self, group: usize) -> bool {
        self.problem
            .as_ref()
            .is_some_and(|problem| self.has_parts && problem.parts[self.groups[group][0]].is_hole)
    }
}
