//! The trapezium with level parallel sides, from the left end of the bottom one.
//!
//! A leaning trapezium is a symmetrical one sheared by s/h, where s is how far the middle of the
//! top lies to the right of the middle of the bottom.

use kurbo::Point;

use super::size;
use crate::expr::{Expr, Role, Symbol, formula};
use crate::geometry::{Hull, Properties, Shape};

pub(crate) fn trapezium(bottom: Expr, top: Expr, height: Expr, offset: Option<Expr>) -> Shape {
    let (b, bottom) = size(bottom, Symbol::new("b₁", "b_1"));
    let (t, top) = size(top, Symbol::new("b₂", "b_2"));
    let (h, height) = size(height, "h");
    let centred = (bottom - top) / 2.0;
    let leaning = offset
        .filter(|offset| !formula!("2 offset + t", offset, t).is_same_as(&b))
        .map(|offset| size(offset, "c"));
    let offset = leaning.as_ref().map_or(centred, |leaning| leaning.1);
    let left = leaning.as_ref().map_or_else(|| formula!("(b - t)/2", b, t), |c| c.0.clone());
    let right = formula!("left + t", left, t);
    let hull = Hull::from_origin([[&b, &Expr::ZERO], [&right, &h], [&left, &h]]);
    let mut properties = Properties {
        area: formula!("(b + t)/2 h", b, t, h),
        x: formula!("b/2", b),
        y: formula!("h (b + 2t)/(3(b + t))", b, t, h),
        igx: formula!("h^3 (b^2 + 4 b t + t^2)/(36(b + t))", b, t, h),
        igy: formula!("h (b + t)(b^2 + t^2)/48", b, t, h),
        igxy: Expr::ZERO,
    };
    if let Some((c, _)) = leaning {
        let c = if c.is_same_as(&Expr::ZERO) { Expr::ZERO } else { c };
        let s = formula!("c + (t - b)/2", b, t, c).named("s", Role::Worked(1));
        let igx = properties.igx.named(Symbol::new("I₀", "I_0"), Role::Worked(4));
        properties = Properties {
            x: formula!("b/2 + s (b + 2t)/(3(b + t))", b, t, s),
            igy: formula!("upright + (s/h)^2 igx", upright = properties.igy, s, h, igx),
            igxy: formula!("s/h igx", s, h, igx),
            igx,
            ..properties
        };
    }
    let corners = [(0.0, 0.0), (bottom, 0.0), (offset + top, height), (offset, height)];
    Shape::with_corners(properties, &corners.map(Point::from)).within(hull)
}
