//! A shape in its own frame, before it is placed.

use kurbo::{Affine, Point};

use super::shapes::Region;
use super::{Curve, Landmark, Properties};
use crate::expr::Expr;
use crate::number::Wide;

#[derive(Clone)]
pub(crate) struct Shape {
    /// The centroid is measured from the component's `at`.
    pub properties: Properties,
    /// Anticlockwise, and measured from `base`, as the marks are.
    pub edges: Vec<Curve>,
    pub landmarks: Vec<Landmark>,
    /// From `at`; zero unless the shape's points carry a position of their own.
    pub base: [Wide; 2],
    /// Degrees by which the shape's own keys turn it, as a sector's do.
    pub turn: Expr,
    /// Whether its edges only stand in for a shape that is not known.
    pub is_stand_in: bool,
    pub region: Option<Region>,
}

impl Shape {
    pub fn new(properties: Properties, edges: Vec<Curve>, landmarks: Vec<Landmark>) -> Self {
        Self {
            properties,
            edges,
            landmarks,
            base: [Wide::ZERO; 2],
            turn: Expr::ZERO,
            is_stand_in: false,
            region: None,
        }
    }

    /// A straight-sided shape, dimensioned by its corners.
    pub fn with_corners(properties: Properties, corners: &[Point]) -> Self {
        let landmarks = corners.iter().copied().map(Landmark::Corner).collect();
        Self::new(properties, Curve::around(corners), landmarks)
    }

    /// Moved from `at` to the point (x, y).
    pub fn based_at(mut self, [x, y]: [Expr; 2]) -> Self {
        self.base = [self.base[0] + x.value(), self.base[1] + y.value()];
        self.properties = self.properties.moved([x, y]);
        self
    }

    /// With x negated.
    pub fn mirrored(self) -> Self {
        let Properties { x, igxy, .. } = self.properties.clone();
        let properties = Properties { x: x.negated(), igxy: igxy.negated(), ..self.properties };
        let base = [-self.base[0], self.base[1]];
        Self { properties, base, ..self }.reflected(Affine::FLIP_X)
    }

    /// With x and y exchanged.
    pub fn transposed(self) -> Self {
        let Properties { area, x, y, igx, igy, igxy } = self.properties;
        let properties = Properties { area, x: y, y: x, igx: igy, igy: igx, igxy };
        let base = [self.base[1], self.base[0]];
        Self { properties, base, ..self }.reflected(Affine::new([0.0, 1.0, 1.0, 0.0, 0.0, 0.0]))
    }

    /// With y negated.
    pub fn flipped(self) -> Self {
        self.transposed().mirrored().transposed()
    }

    /// A shape drawn in the first quadrant, reflected into another.
    pub fn in_quadrant(self, quadrant: u8) -> Self {
        match quadrant {
            2 => self.mirrored(),
            3 => self.mirrored().flipped(),
            4 => self.flipped(),
            _ => self,
        }
    }

    fn reflected(mut self, by: Affine) -> Self {
        self.edges = Curve::reflected_loop(&self.edges, by);
        self.landmarks = self.landmarks.iter().map(|landmark| landmark.transformed(by)).collect();
        self
    }
}
