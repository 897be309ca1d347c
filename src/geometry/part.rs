//! A shape turned and put in its place.

use kurbo::{Affine, Point};

use super::{Curve, Mark, Shape, direction};
use crate::expr::{Expr, Role, Symbol, formula};
use crate::number::{Numeral, Wide};

/// A shape's area, its centroid, and its second moments about that centroid (Igxy = ∫xy dA).
#[derive(Clone)]
pub(crate) struct Properties {
    pub area: Expr,
    pub x: Expr,
    pub y: Expr,
    pub igx: Expr,
    pub igy: Expr,
    pub igxy: Expr,
}

#[derive(Clone)]
pub(crate) struct Part {
    /// In the file's coordinates, and positive for a hole too.
    pub properties: Properties,
    pub is_hole: bool,
    /// Anticlockwise, and measured from the figure's datum, as the marks are.
    pub edges: Vec<Curve>,
    pub marks: Vec<Mark>,
    /// The component's `rotate`, in degrees.
    pub rotation: f64,
}

impl Properties {
    pub(super) fn moved(self, [dx, dy]: [Expr; 2]) -> Self {
        let offset = |by: Expr| if by.value().is_zero() { Expr::ZERO } else { by };
        Self { x: Expr::sum([offset(dx), self.x]), y: Expr::sum([offset(dy), self.y]), ..self }
    }

    fn quarter_turned(self) -> Self {
        let Self { area, x, y, igx, igy, igxy } = self;
        Self { area, x: y.negated(), y: x, igx: igy, igy: igx, igxy: igxy.negated() }
    }

    /// Turned about the origin. Its own axes become ξ and η, each worked on a line of its own.
    fn turned(self, degrees: Wide) -> Self {
        let quarters = degrees.get() / 90.0;
        if quarters.fract() == 0.0 {
            return (0..quarters.rem_euclid(4.0) as u8).fold(self, |p, _| p.quarter_turned());
        }
        let worked = |value: Expr, symbol: Symbol, power| {
            if value.is_zero() { value } else { value.named(symbol, Role::Worked(power)) }
        };
        let t = Expr::numeral(Numeral::round(degrees, -26).trimmed()).named("θ", Role::Angle);
        let (u, v) = (worked(self.x, "ξ".into(), 1), worked(self.y, "η".into(), 1));
        let (x, y) =
            (formula!("u cos t - v sin t", u, v, t), formula!("u sin t + v cos t", u, v, t));
        if self.igxy.is_zero() && self.igx.value() == self.igy.value() {
            return Self { x, y, ..self };
        }
        let iu = worked(self.igx, Symbol::new("Iξ", "I_ξ"), 4);
        let iv = worked(self.igy, Symbol::new("Iη", "I_η"), 4);
        let iuv = worked(self.igxy, Symbol::new("Iξη", "I_(ξ η)"), 4);
        Self {
            area: self.area,
            x,
            y,
            igx: formula!("iu cos²(t) + iv sin²(t) + iuv sin(2t)", iu, iv, iuv, t),
            igy: formula!("iu sin²(t) + iv cos²(t) - iuv sin(2t)", iu, iv, iuv, t),
            igxy: formula!("(iv - iu)/2 sin(2t) + iuv cos(2t)", iu, iv, iuv, t),
        }
    }
}

impl Part {
    /// Where a shape's base lands, in the file's coordinates.
    pub fn anchor(shape: &Shape, at: &[Expr; 2], rotation: Wide) -> [Wide; 2] {
        let (sin, cos) = (rotation + shape.turn).sin_cos_degrees();
        let [u, v] = shape.base;
        [at[0].value() + u * cos - v * sin, at[1].value() + u * sin + v * cos]
    }

    pub fn new(
        shape: Shape,
        at: [Expr; 2],
        rotation: Wide,
        is_hole: bool,
        datum: [Wide; 2],
    ) -> Self {
        let [x, y] = Self::anchor(&shape, &at, rotation);
        let anchor = Point::new((x - datum[0]).get(), (y - datum[1]).get());
        let turn = rotation + shape.turn;
        let along = direction(turn.get());
        let place = Affine::new([along.x, along.y, -along.y, along.x, anchor.x, anchor.y]);
        Self {
            properties: shape.properties.turned(turn).moved(at),
            is_hole,
            edges: shape.edges.iter().map(|edge| edge.transformed(place)).collect(),
            marks: shape.marks.iter().map(|mark| mark.transformed(place)).collect(),
            rotation: rotation.get(),
        }
    }
}
