//! The circle, its half and its quarter, and the fillet that a quarter leaves of a square.

use kurbo::{Affine, Point};

use super::with_value;
use crate::expr::{Expr, Role, SizeKind, formula};
use crate::geometry::{Curve, Hull, Landmark, Properties, Shape};

/// The size of something round, as the file gave it.
#[derive(Clone)]
pub(crate) enum Round {
    Radius(Expr),
    Diameter(Expr),
}

/// The way that a half shape bulges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Facing {
    Up,
    Down,
    Left,
    Right,
}

impl Round {
    pub fn radius(&self) -> Expr {
        match self {
            Self::Radius(r) => r.clone(),
            Self::Diameter(d) => formula!("d/2", d),
        }
    }

    /// The radius under its letter, and its value for drawing.
    pub fn named_radius(&self) -> (Expr, f64) {
        with_value(self.radius().named("r", Role::Size(SizeKind::Radius)))
    }

    /// The size, and whether it is a diameter.
    pub fn as_given(&self) -> (Expr, bool) {
        match self {
            Self::Radius(r) => (r.clone(), false),
            Self::Diameter(d) => (d.clone(), true),
        }
    }

    /// The arc between two angles, and the leader that gives its size.
    pub(super) fn arc(&self, from: f64, to: f64) -> (Curve, Landmark) {
        let radius = self.radius().value().get();
        let arc = Curve::arc(radius, radius, from, to);
        let (size, is_diameter) = self.as_given();
        (arc.clone(), Landmark::Radius { arc, centre: Point::ZERO, size, is_diameter })
    }
}

impl Facing {
    /// Reflects a shape that faces up.
    pub(super) fn apply(self, shape: Shape) -> Shape {
        match self {
            Self::Up => shape,
            Self::Down => shape.flipped(),
            Self::Right => shape.transposed(),
            Self::Left => shape.transposed().mirrored(),
        }
    }
}

pub(crate) fn circle(round: Round) -> Shape {
    let (area, ig) = match round.clone() {
        Round::Radius(_) => {
            let (r, _) = round.named_radius();
            (formula!("π r^2", r), formula!("π r^4/4", r).or_customarily(formula!("0.785 r^4", r)))
        }
        Round::Diameter(diameter) => {
            let d = diameter.named("d", Role::Size(SizeKind::Diameter));
            (
                formula!("π d^2/4", d).or_customarily(formula!("0.785 d^2", d)),
                formula!("π d^4/64", d).or_customarily(formula!("0.049 d^4", d)),
            )
        }
    };
    let (x, y, igxy) = (Expr::ZERO, Expr::ZERO, Expr::ZERO);
    let (arc, leader) = round.arc(0.0, 360.0);
    let properties = Properties { area, x, y, igx: ig.clone(), igy: ig, igxy };
    Shape::new(properties, vec![arc], vec![Landmark::Centre(Point::ZERO), leader])
        .within(Hull::of_quarters([&round.radius(); 2], 4))
}

/// From a flat side to the centroid of a half or quarter, round or elliptical.
pub(super) fn to_centroid(r: &Expr) -> Expr {
    formula!("4r/(3π)", r).or_customarily(formula!("0.424 r", r))
}

pub(crate) fn semicircle(round: Round, facing: Facing) -> Shape {
    let (r, radius) = round.named_radius();
    let properties = Properties {
        area: formula!("π r^2/2", r),
        x: Expr::ZERO,
        y: to_centroid(&r),
        igx: formula!("(π/8 - 8/(9π)) r^4", r).or_customarily(formula!("0.11 r^4", r)),
        igy: formula!("π r^4/8", r).or_customarily(formula!("0.393 r^4", r)),
        igxy: Expr::ZERO,
    };
    let (arc, leader) = round.arc(0.0, 180.0);
    let flat = Curve::Line(Point::new(-radius, 0.0), Point::new(radius, 0.0));
    facing.apply(
        Shape::new(properties, vec![flat, arc], vec![Landmark::Centre(Point::ZERO), leader])
            .within(Hull::of_quarters([&r; 2], 2)),
    )
}

pub(crate) fn quarter_circle(round: Round) -> Shape {
    let (r, _) = round.named_radius();
    let ig = formula!("(π/16 - 4/(9π)) r^4", r).or_customarily(formula!("0.055 r^4", r));
    let properties = Properties {
        area: formula!("π r^2/4", r).or_customarily(formula!("0.785 r^2", r)),
        x: to_centroid(&r),
        y: to_centroid(&r),
        igx: ig.clone(),
        igy: ig,
        igxy: formula!("(1/8 - 4/(9π)) r^4", r).or_customarily(formula!("-0.0165 r^4", r)),
    };
    let (arc, leader) = round.arc(0.0, 90.0);
    Shape::new(properties, closed_through_origin(arc), vec![Landmark::Centre(Point::ZERO), leader])
        .within(Hull::of_quarters([&r; 2], 1))
}

/// From the square corner; the arc's centre is at (r, r).
pub(crate) fn fillet(round: Round) -> Shape {
    let (r, radius) = round.named_radius();
    let offset = formula!("(10 - 3π) r/(12 - 3π)", r).or_customarily(formula!("0.223 r", r));
    let ig =
        formula!("(1/3 - π/16 - 1/(36 - 9π)) r^4", r).or_customarily(formula!("0.0075 r^4", r));
    let properties = Properties {
        area: formula!("(1 - π/4) r^2", r).or_customarily(formula!("0.215 r^2", r)),
        x: offset.clone(),
        y: offset,
        igx: ig.clone(),
        igy: ig,
        igxy: formula!("(1/8 - 1/(36 - 9π)) r^4", r).or_customarily(formula!("-0.0044 r^4", r)),
    };
    let (arc, leader) = round.arc(270.0, 180.0);
    let to_centre = Affine::translate((radius, radius));
    let landmarks = vec![Landmark::Corner(Point::ZERO), leader.transformed(to_centre)];
    Shape::new(properties, closed_through_origin(arc.transformed(to_centre)), landmarks)
        .within(Hull::from_origin([[&r, &Expr::ZERO], [&Expr::ZERO, &r]]))
}

pub(super) fn closed_through_origin(curve: Curve) -> Vec<Curve> {
    let (start, end) = (curve.at(0.0), curve.at(1.0));
    vec![Curve::Line(Point::ZERO, start), curve, Curve::Line(end, Point::ZERO)]
}
