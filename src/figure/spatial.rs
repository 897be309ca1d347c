//! Chooses the views of a wire or a solid, and draws the isometric one.

use kurbo::{Point, Vec2};

use super::dimension::axes::name_point;
use super::dimension::view::View;
use super::dimension::{balloons, body, letters};
use super::render::canvas::Canvas;
use super::render::element::{Label, Pen, Stroke, length};
use super::render::text::Text;
use super::scene::Scene;
use super::scene::projection::{Use, isometric};
use crate::geometry::direction;
use crate::geometry::space::{Feature, Matter, Strand, Vector};
use crate::input::Problem;
use crate::number::Wide;

/// The two axes of the one view that shows everything, if there is such a view: a flat wire's
/// plan, or the elevation of a body that is round about a single axis.
pub(super) fn sole_view(problem: &Problem) -> Option<[usize; 2]> {
    if problem.is_flat {
        return Some([0, 1]);
    }
    let axes = if problem.common_axis()? == 2 { [0, 2] } else { [0, 1] };
    // The elevation cannot show how far behind the page the axis lies.
    problem.datum[3 - axes[0] - axes[1]].is_zero().then_some(axes)
}

/// The front, and the plan or the side or both, so that every arc and profile is seen true.
pub(super) fn square_views(problem: &Problem) -> Vec<[usize; 2]> {
    let mut is_needed = [false; 3];
    for body in problem.parts.iter().filter_map(|part| part.body.as_ref()) {
        if let Matter::Solid(solid) = &body.matter {
            is_needed[solid.pose.axis] |= !solid.is_sphere() && !solid.is_box();
        }
        for feature in &body.features {
            match feature {
                Feature::Round { arc: Strand::Arc { u, v, .. }, .. } => {
                    (0..3).for_each(|axis| is_needed[axis] |= u.cross(*v).0[axis] != 0.0)
                }
                Feature::Run { .. } => is_needed[2] = true,
                _ => {}
            }
        }
    }
    let others = [([1, 2], is_needed[0]), ([0, 1], is_needed[2] || !is_needed[0])];
    [[0, 2]]
        .into_iter()
        .chain(others.into_iter().filter(|view| view.1).map(|view| view.0))
        .collect()
}

/// `centroid` is in the file's coordinates, and is left out of a question.
pub(super) fn draw_isometric(problem: &Problem, centroid: Option<[Wide; 3]>, room: f64) -> Canvas {
    let scene = Scene::of_bodies(
        problem,
        Use { axes: None, has_numbers: centroid.is_some(), is_first: false, is_only: false },
    );
    let locate = |point: [Wide; 3]| {
        Vector(std::array::from_fn(|axis| (point[axis] - problem.datum[axis]).get()))
    };
    let origin = Some(locate([Wide::ZERO; 3])).filter(|_| problem.remoteness() <= 1.0);
    let extent =
        origin.map_or(scene.bounds, |origin| scene.bounds.union_pt(origin.seen(isometric())));
    let extent = scene.letters.iter().fold(extent, |all, letter| all.union_pt(letter.1));
    let view = View::new(&scene, room / extent.size().max_side());
    let page = |point: Vector| view.page(point.seen(isometric()));
    let mut canvas = Canvas::default();
    body::draw(&view, &mut canvas);
    letters::mark(&view, &mut canvas);
    let mut names: Vec<(Point, &str, Vec2, Pen)> = Vec::new();
    if let Some(centroid) = centroid {
        canvas.draw(Stroke::Dot { centre: page(locate(centroid)), radius: 2.1, pen: Pen::Answer });
        names.push((page(locate(centroid)), "*G*", direction(45.0), Pen::Answer));
    }
    for (axis, name) in
        origin.into_iter().flat_map(|_| ["*x*", "*y*", "*z*"].into_iter().enumerate())
    {
        let (start, way) =
            (page(origin.unwrap_or_default()), Vector::along(axis).seen(isometric()).to_vec2());
        let way = way / length(way);
        let across = start.to_vec2().dot(way.turn_90());
        let reach = (canvas.reach(way, (across - 5.0, across + 5.0)) - start.to_vec2().dot(way))
            .max(12.0)
            + 14.0;
        canvas.draw(Stroke::line(start, start + way * (reach - 2.0), Pen::Extension));
        canvas.draw(Stroke::Arrow { tip: start + way * reach, direction: way, pen: Pen::Axis });
        names.push((start + way * reach, name, way, Pen::Axis));
    }
    names.extend(origin.map(|origin| (page(origin), "*O*", direction(200.0), Pen::Axis)));
    for (point, name, side, pen) in names {
        name_point(&mut canvas, point, Label::new(Text::marked(name), pen), side);
    }
    letters::name(&view, &mut canvas);
    balloons::draw(&view, &mut canvas);
    canvas
}
