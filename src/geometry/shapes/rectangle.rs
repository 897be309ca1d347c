//! The rectangle, from its bottom-left corner.

use kurbo::Point;

use super::size;
use crate::expr::{Expr, formula};
use crate::geometry::{Hull, Properties, Shape};

pub(crate) fn rectangle(width: Expr, height: Expr) -> Shape {
    let ((b, width), (h, height)) = (size(width, "b"), size(height, "h"));
    let properties = Properties {
        area: formula!("b h", b, h),
        x: formula!("b/2", b),
        y: formula!("h/2", h),
        igx: formula!("b h^3/12", b, h),
        igy: formula!("h b^3/12", b, h),
        igxy: Expr::ZERO,
    };
    let corners = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)];
    Shape::with_corners(properties, &corners.map(Point::from)).within(Hull::from_origin([
        [&b, &Expr::ZERO],
        [&b, &h],
        [&Expr::ZERO, &h],
    ]))
}
