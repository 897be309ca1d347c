//! The writer's arithmetic, step by step, with at most one slip.

use super::plan::{Axis, Plan, Row};
use super::term::{Op, Term, length, number};

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Size,
    Arm,
    Moment,
    Own,
    Distance,
    Transfer,
    /// A row's own second moment with its transfer term.
    Share,
    TotalSize,
    TotalMoment,
    TotalOwn,
    TotalTransfer,
    TotalShare,
    /// The whole second moment about the datum.
    AboutBase,
    Centroid,
    Inertia,
    Gyration,
}
use Quantity::*;

#[derive(Clone)]
pub struct Step {
    pub quantity: Quantity,
    pub row: Option<usize>,
    /// That along which its distances run, so 1 for Ixx.
    pub axis: usize,
    /// The formula that was meant, and the one that was used.
    pub meant: Term,
    pub used: Term,
    pub written: f64,
    /// As it is copied into later formulas, and as it is keyed in.
    pub quoted: f64,
    pub carried: f64,
}

impl Step {
    pub fn is_answer(&self) -> bool {
        matches!(self.quantity, Centroid | Inertia | Gyration)
    }
}

#[derive(Clone)]
pub enum Change {
    Formula(Term),
    Value(f64),
    /// The writer goes on with the right value.
    Misprint(f64),
}

#[derive(Clone)]
pub struct Slip {
    pub kind: &'static str,
    pub step: usize,
    pub change: Change,
}

struct Working<'a> {
    plan: &'a Plan,
    slip: Option<&'a Slip>,
    steps: Vec<Step>,
    /// One who adds the holes to the area goes on adding them.
    adds_holes: bool,
}

pub fn work(plan: &Plan, slip: Option<&Slip>) -> Vec<Step> {
    let mut working = Working { plan, slip, steps: Vec::new(), adds_holes: false };
    working.all();
    working.steps
}

impl Working<'_> {
    fn value(&self, term: &Term) -> f64 {
        let value = term.value(&|step| self.steps[step].carried);
        if value.abs() < 1e-14 { 0.0 } else { value }
    }

    /// Writes a step, and returns what stands for it in later formulas.
    fn step(&mut self, quantity: Quantity, row: Option<usize>, axis: usize, meant: Term) -> Term {
        if self.plan.unwritten.contains(&quantity) {
            return meant;
        }
        let slip = self.slip.filter(|slip| slip.step == self.steps.len());
        let (used, value, misprint) = match slip.map(|slip| &slip.change) {
            Some(Change::Formula(wrong)) => (wrong.clone(), self.value(wrong), None),
            Some(Change::Value(wrong)) => (meant.clone(), *wrong, None),
            Some(Change::Misprint(wrong)) => (meant.clone(), self.value(&meant), Some(*wrong)),
            None => (meant.clone(), self.value(&meant), None),
        };
        self.adds_holes |= slip.is_some_and(|slip| slip.kind == "hole added")
            && quantity == TotalSize
            && !self.plan.signs_holes;
        let quoted = self.plan.digits.written(value);
        let carried = if self.plan.digits.carries_written { quoted } else { value };
        let written = misprint.unwrap_or(quoted);
        self.steps.push(Step { quantity, row, axis, meant, used, written, quoted, carried });
        Op::Step(self.steps.len() - 1).of([])
    }

    /// How many pieces a row's cells stand for, and how many times those cells are then taken.
    fn counts(&self, row: &Row) -> (f64, f64) {
        if self.plan.has_count_column { (1.0, row.count) } else { (row.count, 1.0) }
    }

    fn signed(&self, row: &Row, term: Term) -> Term {
        if row.piece.is_hole && self.plan.signs_holes { -term } else { term }
    }

    fn sum(&self, cells: &[Term]) -> Term {
        let with = |are_holes_turned: bool| -> Vec<Term> {
            let signed = |(cell, row): (&Term, &Row)| {
                let is_taken = row.piece.is_hole && self.plan.signs_holes == are_holes_turned;
                if is_taken { -cell.clone() } else { cell.clone() }
            };
            cells.iter().zip(&self.plan.rows).map(signed).collect()
        };
        let terms = with(self.adds_holes);
        let sum = Op::Sum.of(terms.clone()).or("hole added", Op::Sum.of(with(true)));
        (0..terms.len()).filter(|_| terms.len() > 2).fold(sum, |sum, row| {
            sum.or("part left out", Op::Sum.of([&terms[..row], &terms[row + 1..]].concat()))
        })
    }

    fn all(&mut self) {
        let plan = self.plan;
        let (mut sizes, mut counted) = (Vec::new(), Vec::new());
        let (mut arms, mut moments) = ([const { Vec::new() }; 3], [const { Vec::new() }; 3]);
        for (at, row) in plan.rows.iter().enumerate() {
            let (within, count) = self.counts(row);
            let size = match &plan.ratio {
                Some(ratio) => number(ratio[at]),
                None => plan.handbook.size(&row.piece).times(within),
            };
            let size = self.step(Size, Some(at), 0, self.signed(row, size));
            counted.push(size.clone().times(count));
            sizes.push(size);
            for axis in plan.axes.iter().filter(|axis| !axis.is_symmetrical) {
                let arm = plan.handbook.arm(&row.piece, axis.index, axis.datum);
                let arm = self.step(Arm, Some(at), axis.index, arm);
                let moment = counted[at].clone() * arm.clone();
                moments[axis.index].push(self.step(Moment, Some(at), axis.index, moment));
                arms[axis.index].push(arm);
            }
        }
        let whole = self.step(TotalSize, None, 0, self.sum(&counted));
        let mut centroids = Vec::new();
        for axis in &plan.axes {
            let centroid = if axis.is_symmetrical {
                length(axis.bounds[1] - axis.bounds[0]) / number(2.0)
            } else {
                let moment = self.sum(&moments[axis.index]);
                self.step(TotalMoment, None, axis.index, moment) / whole.clone()
            };
            centroids.push(self.step(Centroid, None, axis.index, centroid));
        }
        for (axis, centroid) in plan.axes.iter().zip(centroids).rev().filter(|_| plan.finds_inertia)
        {
            let inertia = self.inertia(axis, &sizes, &arms[axis.index], &whole, &centroid);
            if plan.finds_gyration {
                let square = inertia / whole.clone();
                let root = Op::Root.of([square.clone()]).or("wrong formula", square);
                self.step(Gyration, None, axis.index, root);
            }
        }
    }

    /// From the figure's centroid to a row's.
    fn distance(&self, axis: &Axis, at: usize, arms: &[Term], centroid: &Term) -> Term {
        let (plan, piece) = (self.plan, &self.plan.rows[at].piece);
        let arm = match arms.get(at) {
            Some(arm) => arm.clone(),
            None => plan.handbook.arm(piece, axis.index, axis.datum),
        };
        let from = |arm: &Term| match self.value(arm) - self.value(centroid) {
            gap if gap < 0.0 && !plan.signs_distances => centroid.clone() - arm.clone(),
            _ => arm.clone() - centroid.clone(),
        };
        let edge = length(axis.datum.to(piece.at[axis.index]));
        from(&arm).or("wrong distance", from(&edge)).or("wrong distance", arm)
    }

    fn inertia(
        &mut self,
        axis: &Axis,
        sizes: &[Term],
        arms: &[Term],
        whole: &Term,
        centroid: &Term,
    ) -> Term {
        let (plan, along) = (self.plan, axis.index);
        let (by_base, is_table) =
            (plan.goes_by_base && !axis.is_symmetrical, plan.layout.is_table());
        let squared = |arm: &Term| arm.clone().pow(2).or("transfer unsquared", arm.clone());
        let (mut owns, mut transfers, mut shares) = (Vec::new(), Vec::new(), Vec::new());
        for (at, row) in plan.rows.iter().enumerate() {
            let (within, count) = self.counts(row);
            let own = self.signed(row, plan.handbook.own(&row.piece, along).times(within));
            let own = self.step(Own, Some(at), along, own);
            let is_central =
                axis.is_symmetrical && (row.piece.centre(along) - axis.middle()).abs() < 1e-9;
            if is_central && !is_table {
                let is_written = !plan.unwritten.contains(&Own);
                let share = own.times(count);
                shares.push(if is_written {
                    share
                } else {
                    self.step(Share, Some(at), along, share)
                });
                continue;
            }
            let arm = match () {
                () if by_base => arms[at].clone(),
                () if is_central => self.step(Distance, Some(at), along, length(0.0)),
                () => self.step(Distance, Some(at), along, self.distance(axis, at, arms, centroid)),
            };
            let transfer = self.step(Transfer, Some(at), along, sizes[at].clone() * squared(&arm));
            let mut share = own.clone() + transfer.clone();
            // On a line of its own, a share with no transfer term is just a right own moment.
            if is_table || plan.unwritten.contains(&Share) {
                share = share.or("transfer missing", own.clone());
            }
            shares.push(self.step(Share, Some(at), along, share.times(count)));
            owns.push(own);
            transfers.push(transfer);
        }
        let mut total = self.sum(&shares);
        if is_table && plan.unwritten.contains(&Share) {
            total = self.step(TotalOwn, None, along, self.sum(&owns))
                + self.step(TotalTransfer, None, along, self.sum(&transfers));
        } else if is_table || plan.is_half {
            total = self.step(TotalShare, None, along, total);
        }
        if by_base {
            let base = self.step(AboutBase, None, along, total);
            let shift = whole.clone() * squared(centroid);
            total = (base.clone() - shift.clone()).or("sign", base + shift);
        }
        self.step(Inertia, None, along, total.times(if plan.is_half { 2.0 } else { 1.0 }))
    }
}
