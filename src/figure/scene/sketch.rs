//! What is to be dimensioned of each part, and of a derivation's elements.

use kurbo::{Point, Rect};

use super::FLATNESS;
use crate::geometry::{Curve, Landmark, Part};
use crate::input::Problem;

/// What is to be dimensioned of one part.
pub(crate) struct Sketch {
    pub landmarks: Vec<Landmark>,
    pub edges: Vec<Curve>,
    /// In degrees.
    pub rotation: f64,
}

pub(super) fn area_sketches(problem: &Problem) -> Vec<Sketch> {
    let sketch = |part: &Part| Sketch {
        landmarks: part.landmarks.clone(),
        edges: part.edges.clone(),
        rotation: part.rotation,
    };
    problem.parts.iter().map(sketch).chain(element_sketches(problem)).collect()
}

/// An element is shaded, named, and located by its first point. A hole within it makes it a ring,
/// and gives the inner radius. Any other hole only lends the figure its points and angles.
pub(super) fn element_sketches(problem: &Problem) -> Vec<Sketch> {
    let mut sketches: Vec<Sketch> = Vec::new();
    for (name, part) in &problem.elements {
        let trace: Vec<Point> =
            part.edges.iter().flat_map(|edge| edge.flatten(FLATNESS * problem.size())).collect();
        let is_radius = |landmark: &&Landmark| matches!(landmark, Landmark::Radius { .. });
        let landmarks = match sketches.last_mut().and_then(|ring| ring.landmarks.last_mut()) {
            Some(Landmark::Strip { loops, .. })
                if part.is_hole && bounds_of(&loops[0]).contains_rect(bounds_of(&trace)) =>
            {
                loops.push(trace);
                part.landmarks.iter().filter(is_radius).cloned().collect()
            }
            _ if part.is_hole => {
                part.landmarks.iter().filter(|landmark| !is_radius(landmark)).cloned().collect()
            }
            _ => vec![
                part.landmarks[0].clone(),
                Landmark::Strip { loops: vec![trace], text: name.clone() },
            ],
        };
        sketches.push(Sketch { landmarks, edges: Vec::new(), rotation: 0.0 });
    }
    sketches
}

fn bounds_of(points: &[Point]) -> Rect {
    let spots = points.iter().map(|&point| Rect::from_points(point, point));
    spots.reduce(|all, spot| all.union(spot)).unwrap_or_default()
}
