//! The material itself: its shading, outline, splitting lines and centre marks.

use kurbo::{Point, Vec2};

use super::canvas::Canvas;
use super::element::{Pen, Stroke};
use super::view::View;
use crate::geometry::{Curve, Mark, Outline};

/// Points of a traced edge closer than this add nothing that a printer can show.
const GRAIN: f64 = 0.25;

pub(super) fn draw(view: &View, canvas: &mut Canvas, outline: &Outline) {
    for curves in outline.loops() {
        let mut points: Vec<Point> =
            curves.into_iter().flat_map(|curve| view.trace(curve)).collect();
        let grain = if points.len() > 2000 { GRAIN } else { 1e-3 };
        points.dedup_by(|next, kept| next.distance(*kept) < grain);
        if points.len() > 1 && points[0].distance(points[points.len() - 1]) < grain {
            points.pop();
        }
        canvas.shaded.push(points.clone());
        points.push(points[0]);
        canvas.draw(Stroke::Path(points, Pen::Outline));
    }
    for (curves, pen) in [(&outline.splits, Pen::Split), (&outline.ghosts, Pen::Ghost)] {
        joined(view, curves).into_iter().for_each(|points| canvas.draw(Stroke::Path(points, pen)));
    }
    for mark in view.problem.parts.iter().flat_map(|part| &part.marks) {
        match *mark {
            Mark::Centre(centre) => {
                for arm in [Vec2::new(2.6, 0.0), Vec2::new(0.0, 2.6)] {
                    canvas.draw(Stroke::line(
                        view.page(centre) - arm,
                        view.page(centre) + arm,
                        Pen::Dimension,
                    ));
                }
            }
            Mark::Guide(from, to) => {
                canvas.draw(Stroke::line(view.page(from), view.page(to), Pen::Extension))
            }
            _ => {}
        }
    }
}

/// Joins curves that follow on from each other, so that their dashes run evenly.
fn joined(view: &View, curves: &[Curve]) -> Vec<Vec<Point>> {
    let mut paths: Vec<Vec<Point>> = Vec::new();
    for points in curves.iter().map(|curve| view.trace(curve)) {
        match paths.last_mut().filter(|path| path[path.len() - 1].distance(points[0]) < GRAIN) {
            Some(path) => path.extend(&points[1..]),
            None => paths.push(points),
        }
    }
    paths
}
