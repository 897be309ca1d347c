//! The file's lettered points.

use kurbo::Vec2;

use super::axes::name_point;
use super::view::View;
use crate::figure::render::canvas::Canvas;
use crate::figure::render::element::{Label, Pen, Stroke, length};
use crate::figure::render::text::Text;
use crate::geometry::direction;

pub(crate) fn mark(view: &View, canvas: &mut Canvas) {
    for (_, point) in &view.scene.letters {
        canvas.draw(Stroke::Dot { centre: view.page(*point), radius: 1.4, pen: Pen::Axis });
    }
}

/// Each letter goes outside the material, where it can.
pub(crate) fn name(view: &View, canvas: &mut Canvas) {
    for &(name, point) in &view.scene.letters {
        let ways = (0..16).map(|step| direction(11.0 + 22.5 * f64::from(step)));
        let is_open = |way: &Vec2| !(view.scene.is_material)(point + *way * (3.0 / view.scale));
        let away = view.page(point) - view.bounds.center();
        let out = ways.filter(is_open).fold(away / (1.0 + length(away)), |sum, way| sum + way);
        let out = if length(out) > 0.1 { out / length(out) } else { direction(135.0) };
        let label = Label::new(Text::plain(name, true), Pen::Axis);
        name_point(canvas, view.page(point), label, out);
    }
}
