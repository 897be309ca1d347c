//! The same area with its distances measured from its own edges, as some hand work measures them.

use kurbo::Affine;

use super::{Problem, bounds_of};
use crate::expr::{Expr, Role, Symbol};
use crate::geometry::Arrangement;
use crate::geometry::space::AXIS_LETTERS;
use crate::number::{Numeral, Wide, magnitude};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
    Bottom,
    Top,
}

/// A side that distances are measured from, with its coordinate in the file.
pub(crate) type Baseline = (Side, Wide);

impl Side {
    /// That of the distances which are measured from it: 0 for x.
    pub fn axis(self) -> usize {
        usize::from(matches!(self, Self::Bottom | Self::Top))
    }

    /// Whether those distances run against the axis.
    pub fn is_far(self) -> bool {
        matches!(self, Self::Right | Self::Top)
    }

    pub fn name(self) -> &'static str {
        ["left", "right", "bottom", "top"][self as usize]
    }
}

impl Problem {
    /// Those of the sides that are not the file's own axes already.
    pub fn baselines_at(&self, sides: impl IntoIterator<Item = Side>) -> Vec<Baseline> {
        let baseline = |side: Side| {
            let edge = self.extent(None, side.axis())[usize::from(side.is_far())];
            let edge = Numeral::round(edge, magnitude(self.size()) - 11).value();
            (side.is_far() || !edge.is_zero()).then_some((side, edge))
        };
        sides.into_iter().filter_map(baseline).collect()
    }

    /// With at most one baseline for each axis. `None` unless it is an area in numbers, whose
    /// edges are known.
    pub fn measured_from(&self, baselines: Vec<Baseline>) -> Option<Problem> {
        let is_plain_area = self.parts.iter().all(|part| part.body.is_none() && !part.is_stand_in);
        (is_plain_area && !self.is_in_letters()).then_some(())?;
        let mut problem = self.varied(|_| None)?;
        baselines.iter().for_each(|&baseline| problem.remeasure(baseline));
        problem.arrangement = Arrangement::new(&problem.parts);
        problem.bounds = bounds_of(&problem.parts, &problem.arrangement);
        Some(Problem { overlaps: self.overlaps.clone(), baselines, ..problem })
    }

    /// Whether distances along an axis run against the file's.
    pub fn is_reversed(&self, axis: usize) -> bool {
        self.baselines.iter().any(|(side, _)| side.axis() == axis && side.is_far())
    }

    fn remeasure(&mut self, (side, edge): Baseline) {
        let axis = side.axis();
        let line = Expr::numeral(Numeral::significant(edge, 24).shown_times(0).trimmed())
            .named(Symbol::subscripted(AXIS_LETTERS[axis], side.name()), Role::Position);
        let moved = |coordinate: &Expr| match side.is_far() {
            true => Expr::sum([line.clone(), coordinate.clone().negated()]),
            false => Expr::sum([coordinate.clone(), line.clone().negated()]),
        };
        let mirror = [Affine::FLIP_X, Affine::FLIP_Y][axis];
        for part in &mut self.parts {
            let own = &mut part.properties;
            let coordinate = if axis == 0 { &mut own.x } else { &mut own.y };
            *coordinate = moved(coordinate);
            if side.is_far() {
                own.igxy = own.igxy.clone().negated();
                let edges = part.edges.iter().rev();
                part.edges = edges.map(|edge| edge.transformed(mirror).reversed()).collect();
            }
        }
        for named in &mut self.axes {
            named.through[axis] = moved(&named.through[axis]);
            if side.is_far() && !named.angle.is_zero() {
                named.angle = Wide::new(180.0) - named.angle;
            }
        }
        let datum = self.datum[axis] - edge;
        self.datum[axis] = if side.is_far() { -datum } else { datum };
    }
}
