//! Sectors and segments of a circle, worked about their bisector with α as the half-angle.

use kurbo::Point;

use super::Round;
use super::circle::closed_through_origin;
use crate::expr::{Expr, Role, Symbol, formula};
use crate::geometry::{Curve, Hull, Landmark, Properties, Shape};

/// What the two shapes share: an arc that is symmetrical about the +x axis.
struct Opening {
    r: Expr,
    /// The half-angle in degrees, for a sine.
    t: Expr,
    /// The half-angle in radians.
    alpha: Expr,
    arc: Curve,
    landmarks: Vec<Landmark>,
    hull: Hull,
    turn: Expr,
    is_whole: bool,
}

pub(crate) const HALF_ANGLE: Symbol = Symbol::new("α", "α");

/// Half of an angle in degrees: as it stands in a sine, and worked out in radians.
pub(crate) fn half_angle(sweep: &Expr) -> (Expr, Expr) {
    let half = formula!("sweep/2", sweep);
    let in_degrees = half.clone().named(Symbol::new("α°", "α°"), Role::Plain);
    (
        half.named(HALF_ANGLE, Role::Angle),
        formula!("in_degrees π/180", in_degrees).named(HALF_ANGLE, Role::Worked(0)),
    )
}

impl Opening {
    fn new(round: &Round, from: &Expr, sweep: &Expr) -> Self {
        let (r, _) = round.named_radius();
        let (t, alpha) = half_angle(sweep);
        let degrees = sweep.value().get();
        let (arc, leader) = round.arc(-degrees / 2.0, degrees / 2.0);
        let is_whole = degrees >= 360.0;
        let mut landmarks = vec![Landmark::Centre(Point::ZERO), leader];
        if !is_whole {
            landmarks.push(Landmark::Angle {
                vertex: Point::ZERO,
                from: arc.at(0.0),
                to: arc.at(1.0),
                degrees: sweep.clone(),
            });
        }
        let turn = formula!("from + sweep/2", from, sweep);
        let hull = Hull::of_arc([&r, &r], from, sweep);
        Self { r, t, alpha, arc, landmarks, hull, turn, is_whole }
    }

    fn into_shape(self, properties: Properties, edges: Vec<Curve>) -> Shape {
        let edges = if self.is_whole { vec![self.arc] } else { edges };
        Shape { turn: self.turn, hull: self.hull, ..Shape::new(properties, edges, self.landmarks) }
    }
}

/// Anticlockwise from the angle `from` through `sweep`, in degrees.
pub(crate) fn sector(round: Round, from: Expr, sweep: Expr) -> Shape {
    let mut opening = Opening::new(&round, &from, &sweep);
    opening.hull = opening.hull.and(Hull::from_origin([]));
    let Opening { r, t, alpha, .. } = &opening;
    let properties = Properties {
        area: formula!("alpha r^2", alpha, r),
        x: formula!("2r sin(t)/(3 alpha)", r, t, alpha),
        y: Expr::ZERO,
        igx: formula!("r^4/8 (2 alpha - sin(2t))", r, t, alpha),
        igy: formula!("r^4/8 (2 alpha + sin(2t)) - 4r^4 sin²(t)/(9 alpha)", r, t, alpha),
        igxy: Expr::ZERO,
    };
    let edges = closed_through_origin(opening.arc.clone());
    opening.into_shape(properties, edges)
}

/// Between the arc of a [`sector`] and its chord.
pub(crate) fn segment(round: Round, from: Expr, sweep: Expr) -> Shape {
    let mut opening = Opening::new(&round, &from, &sweep);
    let Opening { r, t, alpha, .. } = &opening;
    let k = formula!("alpha - sin(t) cos(t)", alpha, t).named("k", Role::Worked(0));
    let properties = Properties {
        area: formula!("k r^2", k, r),
        x: formula!("2r sin³(t)/(3k)", r, t, k),
        y: Expr::ZERO,
        igx: formula!("r^4/12 (3k - 2 sin³(t) cos(t))", r, t, k),
        igy: formula!("r^4/4 (k + 2 sin³(t) cos(t)) - 4r^4 sin⁶(t)/(9k)", r, t, k),
        igxy: Expr::ZERO,
    };
    let (start, end) = (opening.arc.at(0.0), opening.arc.at(1.0));
    if !opening.is_whole {
        opening
            .landmarks
            .extend([Landmark::Guide(Point::ZERO, start), Landmark::Guide(Point::ZERO, end)]);
    }
    let edges = vec![opening.arc.clone(), Curve::Line(end, start)];
    opening.into_shape(properties, edges)
}
