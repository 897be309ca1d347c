//! Dimensions in a problem's own symbols or unknowns, such as `b − a` or `80 − p`.
//!
//! The problem is read again with each symbol changed a little, which shows how every marked
//! point moves with it.

use kurbo::{Point, Vec2};

use super::sketch::Sketch;
use crate::algebra::simplified;
use crate::expr::{Expr, Freedom, Role, formula};
use crate::geometry::Landmark;
use crate::input::Problem;
use crate::number::{Numeral, Wide, magnitude};

const NUDGE: f64 = 1e-3;
/// Each symbol costs a reading of the file.
const MOST_SYMBOLS: usize = 16;

#[derive(Default)]
pub(crate) struct SymbolicSizes {
    /// Each as a plain letter, with its change.
    symbols: Vec<(Expr, f64)>,
    /// From the datum.
    points: Vec<Point>,
    /// How far each point moves with each symbol's change, and then with all of them together.
    moves: Vec<Vec<Vec2>>,
}

/// The marked points in the file's own coordinates, with the origin and the named axes' points.
fn points_of(
    problem: &Problem,
    axes: [usize; 2],
    sketches: &dyn Fn(&Problem) -> Vec<Sketch>,
) -> (Vec2, Vec<Point>) {
    let datum = Vec2::new(problem.datum[axes[0]].get(), problem.datum[axes[1]].get());
    let marked =
        sketches(problem).into_iter().flat_map(|sketch| sketch.landmarks).filter_map(|landmark| {
            match landmark {
                Landmark::Corner(point) | Landmark::Centre(point) => Some(point + datum),
                _ => None,
            }
        });
    let through = problem
        .axes
        .iter()
        .flat_map(|axis| [&axis.through].into_iter().chain(&axis.towards))
        .map(|[x, y]| Point::new(x.value().get(), y.value().get()));
    (datum, [Point::ZERO].into_iter().chain(marked).chain(through).collect())
}

impl SymbolicSizes {
    pub fn new(
        problem: &Problem,
        axes: [usize; 2],
        sketches: &dyn Fn(&Problem) -> Vec<Sketch>,
    ) -> Self {
        let free: Vec<_> = problem.params.iter().filter(|param| param.freedom.is_some()).collect();
        if free.is_empty() || free.len() > MOST_SYMBOLS {
            return Self::default();
        }
        let change = |index: usize| {
            NUDGE
                * (1.0 + index as f64 / 7.0)
                * free[index].expr.value().get().abs().max(problem.size() / 100.0)
        };
        let (datum, points) = points_of(problem, axes, sketches);
        let moves_with = |is_changed: &dyn Fn(usize) -> bool| {
            let varied = problem.varied(|param| {
                let index = free
                    .iter()
                    .position(|own| own.name == param.name)
                    .filter(|&index| is_changed(index))?;
                Some(param.expr.value() + Wide::new(change(index)))
            })?;
            let moved = Some(points_of(&varied, axes, sketches).1)
                .filter(|moved| moved.len() == points.len())?;
            Some(
                moved
                    .into_iter()
                    .zip(&points)
                    .map(|(there, here)| there - *here)
                    .collect::<Vec<Vec2>>(),
            )
        };
        let singly = (0..free.len()).map(|one| moves_with(&|index| index == one));
        let Some(moves) = singly.chain([moves_with(&|_| true)]).collect() else {
            return Self::default();
        };
        let letter = |index: usize| {
            let Expr::Named(named) = &free[index].expr else { return Expr::ZERO };
            named.definition.clone().free(named.symbol.clone(), Role::Plain, Freedom::Letter, index)
        };
        let symbols = (0..free.len()).map(|index| (letter(index), change(index))).collect();
        Self { symbols, points: points.into_iter().map(|point| point - datum).collect(), moves }
    }

    /// The distance between two places along a direction, if it is a simple sum with a symbol in it.
    pub fn distance(&self, [from, to]: [f64; 2], along: Vec2, tolerance: f64) -> Option<Expr> {
        let at = |place: f64| {
            self.points
                .iter()
                .position(|point| (point.to_vec2().dot(along) - place).abs() <= tolerance)
        };
        let (first, second) = (at(from)?, at(to)?);
        let growth: Vec<f64> =
            self.moves.iter().map(|moves| (moves[second] - moves[first]).dot(along)).collect();
        let (together, singly) = growth.split_last()?;
        ((singly.iter().sum::<f64>() - together).abs() <= 1e-3 * tolerance).then_some(())?;
        let mut terms = Vec::new();
        for ((letter, change), growth) in self.symbols.iter().zip(singly) {
            let share = growth / change;
            let bottom = (1..=48).find(|&bottom| {
                (share * f64::from(bottom) - (share * f64::from(bottom)).round()).abs() < 1e-7
            })?;
            let top = Expr::numeral(Numeral::whole((share * f64::from(bottom)).round() as i32));
            terms.push(formula!("top letter/bottom", top, letter, bottom = Expr::whole(bottom)));
        }
        let in_letters = Some(Expr::sum(terms)).filter(|sum| !sum.is_zero())?;
        let rest = to - from - in_letters.value().get();
        let rest = Numeral::round(Wide::new(rest), magnitude(tolerance) + 1).trimmed();
        let symbolic_part = simplified(&in_letters)?;
        Some(if rest.digits > 0 && matches!(symbolic_part, Expr::Neg(_)) {
            Expr::sum([Expr::numeral(rest), symbolic_part])
        } else {
            Expr::sum([symbolic_part, Expr::numeral(rest)])
        })
    }
}
