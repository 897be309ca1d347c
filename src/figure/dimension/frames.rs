//! Sorts the points to be dimensioned into frames: the upright one, and one for each slant at
//! which parts are turned. A turned part is measured along its own sides.

use kurbo::{Point, Vec2};

use super::view::View;
use crate::figure::scene::sketch::Sketch;
use crate::geometry::{Landmark, direction};
use crate::number::Wide;

/// Points that belong together, and are best dimensioned from the same side.
pub(crate) type Group = Vec<Point>;

pub(crate) struct Slant {
    /// From 0 to 90, exclusive.
    pub degrees: f64,
    pub groups: Vec<Group>,
    /// The point that the upright chains locate, and where the slant's angle is marked.
    pub anchor: Point,
    /// The unit vector from the anchor along a side.
    pub side: Vec2,
}

pub(crate) struct Frames {
    pub upright: Vec<Group>,
    pub slants: Vec<Slant>,
}

impl Frames {
    pub fn of(view: &View) -> Self {
        let mut frames = Self { upright: Vec::new(), slants: Vec::new() };
        let (free, fixed): (Vec<&Sketch>, Vec<&Sketch>) = view
            .scene
            .sketches
            .iter()
            .filter(|part| !points_of(part).is_empty())
            .partition(|part| needs_no_frame(part));
        for part in fixed {
            let degrees = part.rotation.rem_euclid(90.0);
            if degrees.min(90.0 - degrees) < 1e-9 {
                frames.upright.extend(groups_of(part));
            } else if let Some(slant) =
                frames.slants.iter_mut().find(|s| (s.degrees - degrees).abs() < 1e-9)
            {
                slant.groups.extend(groups_of(part));
            } else {
                frames.add_slant(view, part, degrees);
            }
        }
        for centre in free.into_iter().flat_map(points_of) {
            let suits = |slant: &&mut Slant| {
                is_round(view, centre - slant.anchor, direction(slant.degrees))
            };
            match frames
                .slants
                .iter_mut()
                .find(suits)
                .filter(|_| !has_round_coordinates(view, centre))
            {
                Some(slant) => slant.groups.push(vec![centre]),
                None => frames.upright.push(vec![centre]),
            }
        }
        frames
    }

    fn add_slant(&mut self, view: &View, part: &Sketch, degrees: f64) {
        let points = points_of(part);
        let near = 1e-6 * view.size();
        let known =
            self.slants.iter().flat_map(|slant| &slant.groups).chain(&self.upright).flatten();
        let joint =
            points.iter().find(|point| known.clone().any(|other| other.distance(**point) < near));
        let round = points.iter().find(|point| has_round_coordinates(view, **point));
        let anchor = *joint.or(round).unwrap_or(&points[0]);
        if joint.is_none() {
            self.upright.push(vec![anchor]);
        }
        let sides = [0.0, 90.0, 180.0, 270.0].map(|turn| direction(degrees + turn));
        let has_edge = |side: &Vec2| {
            part.edges
                .iter()
                .any(|edge| edge.distance_to(anchor + *side * 100.0 * near) < near / 100.0)
        };
        // The side that was level before the turn shows the angle that was typed.
        let once_level = sides.into_iter().filter(has_edge).min_by(|a, b| {
            let typed = direction(part.rotation);
            b.dot(typed).total_cmp(&a.dot(typed))
        });
        self.slants.push(Slant {
            degrees,
            groups: groups_of(part),
            anchor,
            side: once_level.unwrap_or(direction(part.rotation)),
        });
    }
}

/// A circle looks the same turned, and a sector marks its own angles.
fn needs_no_frame(part: &Sketch) -> bool {
    let is_circle = part.edges.len() == 1 && points_of(part).len() == 1;
    points_of(part).len() == 1
        && (is_circle
            || part.landmarks.iter().any(|landmark| matches!(landmark, Landmark::Angle { .. })))
}

fn points_of(part: &Sketch) -> Vec<Point> {
    let point = |landmark: &Landmark| match landmark {
        Landmark::Corner(point) | Landmark::Centre(point) => Some(*point),
        _ => None,
    };
    part.landmarks.iter().filter_map(point).collect()
}

/// A simple shape keeps together; a polygon's corners each go to their nearest side.
fn groups_of(part: &Sketch) -> Vec<Group> {
    let points = points_of(part);
    let is_simple =
        points.len() <= 3 || part.landmarks.len() > points.len() || is_parallelogram(&points);
    if is_simple { vec![points] } else { points.into_iter().map(|point| vec![point]).collect() }
}

fn is_parallelogram(points: &[Point]) -> bool {
    matches!(points, [a, b, c, d] if ((*b - *a) - (*c - *d)).hypot2() <= 1e-18 * (*c - *a).hypot2())
}

fn has_round_coordinates(view: &View, point: Point) -> bool {
    let [x, y] = view.scene.datum();
    view.exact(x + Wide::new(point.x)).is_some() && view.exact(y + Wide::new(point.y)).is_some()
}

fn is_round(view: &View, offset: Vec2, along: Vec2) -> bool {
    [offset.dot(along), along.cross(offset)]
        .into_iter()
        .all(|part| view.exact(Wide::new(part)).is_some())
}
