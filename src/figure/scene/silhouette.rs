//! Traces the edge of a region that is known only by asking about points: marching squares.

use std::collections::BTreeMap;

use kurbo::{Point, Rect};

use crate::geometry::Curve;

const CELLS: i32 = 96;

/// A grid point.
type Node = (i32, i32);

pub(super) fn trace(
    bounds: Rect,
    tolerance: f64,
    is_inside: &dyn Fn(Point) -> bool,
) -> Vec<Vec<Point>> {
    // The outermost ring of points lies outside, so every loop closes.
    let frame =
        bounds.inflate(bounds.width() / 150.0 + tolerance, bounds.height() / 170.0 + tolerance);
    let at = |(i, j): Node| {
        Point::new(
            frame.x0 + frame.width() * f64::from(i) / f64::from(CELLS),
            frame.y0 + frame.height() * f64::from(j) / f64::from(CELLS),
        )
    };
    let is_inner = |index: i32| 0 < index && index < CELLS;
    let nodes = (0..=CELLS).flat_map(|j| (0..=CELLS).map(move |i| (i, j)));
    let inside: Vec<bool> =
        nodes.map(|node| is_inner(node.0) && is_inner(node.1) && is_inside(at(node))).collect();
    let holds = |(i, j): Node| inside[(j * (CELLS + 1) + i) as usize];
    // From each crossing, named by its inner and outer point, to the next.
    let mut next: BTreeMap<(Node, Node), (Node, Node)> = BTreeMap::new();
    for (i, j) in (0..CELLS).flat_map(|i| (0..CELLS).map(move |j| (i, j))) {
        let corner = |step: usize| [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)][step % 4];
        for side in (0..4).filter(|&side| holds(corner(side)) && !holds(corner(side + 1))) {
            let entry = (side + 1..side + 4).find(|&other| holds(corner(other + 1)));
            next.extend(entry.map(|other| {
                ((corner(side), corner(side + 1)), (corner(other + 1), corner(other)))
            }));
        }
    }
    let crossing = |(inner, outer): (Node, Node)| {
        let halved = |(inner, outer): (Point, Point), _| {
            let middle = inner.midpoint(outer);
            if is_inside(middle) { (middle, outer) } else { (inner, middle) }
        };
        (0..5).fold((at(inner), at(outer)), halved).0
    };
    let mut loops = Vec::new();
    while let Some((first, mut following)) = next.pop_first() {
        let mut points = vec![crossing(first)];
        while let Some(after) = next.remove(&following) {
            points.push(crossing(following));
            following = after;
        }
        loops.push(thinned(&points, 8.0 * tolerance));
    }
    loops
}

/// Without the points that lie within `tolerance` of the line through those kept (Douglas–Peucker).
pub(crate) fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let [first, between @ .., last] = points else { return points.to_vec() };
    let stray = |&index: &usize| Curve::Line(*first, *last).distance_to(between[index]);
    match (0..between.len())
        .max_by(|a, b| stray(a).total_cmp(&stray(b)))
        .filter(|worst| stray(worst) > tolerance)
    {
        Some(worst) => [
            &thinned(&points[..=worst + 1], tolerance)[..],
            &thinned(&points[worst + 1..], tolerance)[1..],
        ]
        .concat(),
        None => vec![*first, *last],
    }
}
