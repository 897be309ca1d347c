//! What a drawing must show for a shape to be known.

use kurbo::{Affine, Point};

use super::Curve;

#[derive(Clone)]
pub(crate) enum Mark {
    /// A point that the chains of dimensions locate.
    Corner(Point),
    /// Located as a corner is, and drawn with a cross.
    Centre(Point),
    /// A leader to this arc gives its size.
    Radius { arc: Curve, centre: Point, size: f64, is_diameter: bool },
    /// The angle at `vertex`, anticlockwise from one point to the other.
    Angle { vertex: Point, from: Point, to: Point, degrees: f64 },
    /// A thin line that is not an edge, such as a segment's radius.
    Guide(Point, Point),
    /// A leader to this curve says what it is.
    Caption { curve: Curve, text: String },
}

impl Mark {
    pub fn transformed(&self, by: Affine) -> Self {
        let mut mark = self.clone();
        match &mut mark {
            Self::Corner(point) | Self::Centre(point) => *point = by * *point,
            Self::Radius { arc, centre, .. } => {
                (*arc, *centre) = (arc.transformed(by), by * *centre)
            }
            Self::Angle { vertex, from, to, .. } => {
                (*vertex, *from, *to) = (by * *vertex, by * *from, by * *to);
            }
            Self::Guide(from, to) => (*from, *to) = (by * *from, by * *to),
            Self::Caption { curve, .. } => *curve = curve.transformed(by),
        }
        mark
    }
}
