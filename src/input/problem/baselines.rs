//! The same area with its distances measured from other lines, as some hand work measures them.

use kurbo::Affine;

use super::{Problem, bounds_of};
use crate::expr::{Expr, Role, Symbol};
use crate::geometry::space::AXIS_LETTERS;
use crate::geometry::{Arrangement, Curve};
use crate::number::{Numeral, Wide};

/// A line that distances are measured from, in place of a reference axis.
#[derive(Clone)]
pub(crate) struct Baseline {
    /// That of the distances: 0 for x.
    pub axis: usize,
    /// Its coordinate in the file.
    pub at: Numeral,
    /// Whether the distances run against the axis.
    pub is_reversed: bool,
    /// Such as "the top of the figure".
    pub name: String,
}

impl Baseline {
    pub fn is_the_origin(&self) -> bool {
        self.at.digits == 0 && !self.is_reversed
    }
}

impl Problem {
    /// With at most one baseline for each axis. `None` unless it is an area in numbers, whose
    /// edges are known.
    pub fn measured_from(&self, baselines: Vec<Baseline>) -> Option<Problem> {
        let is_plain_area = self.parts.iter().all(|part| part.body.is_none() && !part.is_stand_in);
        (is_plain_area && !self.is_in_letters()).then_some(())?;
        let mut problem = self.varied(|_| None)?;
        baselines.iter().for_each(|baseline| problem.measure_from(baseline));
        problem.arrangement = Arrangement::new(&problem.parts);
        problem.bounds = bounds_of(&problem.parts, &problem.arrangement);
        Some(Problem { overlaps: self.overlaps.clone(), baselines, ..problem })
    }

    /// Whether distances along an axis run against the file's.
    pub fn is_reversed(&self, axis: usize) -> bool {
        self.baselines.iter().any(|line| line.axis == axis && line.is_reversed)
    }

    fn measure_from(&mut self, &Baseline { axis, at, is_reversed, .. }: &Baseline) {
        let symbol = Symbol::subscripted(AXIS_LETTERS[axis], "ref");
        let line = if at.digits == 0 {
            Expr::ZERO
        } else {
            Expr::numeral(at).named(symbol, Role::Position)
        };
        let moved = |coordinate: &Expr| match is_reversed {
            true => Expr::sum([line.clone(), coordinate.clone().negated()]),
            false => Expr::sum([coordinate.clone(), line.clone().negated()]),
        };
        let mirror = [Affine::FLIP_X, Affine::FLIP_Y][axis];
        for part in &mut self.parts {
            let own = &mut part.properties;
            let coordinate = if axis == 0 { &mut own.x } else { &mut own.y };
            *coordinate = moved(coordinate);
            if is_reversed {
                own.igxy = own.igxy.clone().negated();
                part.edges = Curve::reflected_loop(&part.edges, mirror);
            }
        }
        for named in &mut self.axes {
            for point in [&mut named.through].into_iter().chain(&mut named.towards) {
                point[axis] = moved(&point[axis]);
            }
            if is_reversed && !named.angle.is_zero() {
                named.angle = Wide::new(180.0) - named.angle;
            }
        }
        let datum = self.datum[axis] - at.value();
        self.datum[axis] = if is_reversed { -datum } else { datum };
    }
}
