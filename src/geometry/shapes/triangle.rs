//! Triangles. One with a level or upright side is worked from its base and height, as a person
//! would work it; any other from the coordinates of its corners.

use kurbo::Point;

use super::size;
use crate::expr::{Expr, Role, Symbol, formula};
use crate::geometry::{Hull, Properties, Shape};

/// On a level base from the origin, with its apex `apex` to the right of the base's left end.
pub(crate) fn triangle(base: Expr, height: Expr, apex: Expr) -> Shape {
    let ((b, base), (h, height)) = (size(base, "b"), size(height, "h"));
    on_base(b, h, apex, base, height)
}

fn on_base(b: Expr, h: Expr, apex: Expr, base: f64, height: f64) -> Shape {
    let (c, apex) = size(apex, "c");
    let (x, igy, igxy) = if c.is_same_as(&Expr::ZERO) {
        (formula!("b/3", b), formula!("h b^3/36", b, h), formula!("-b^2 h^2/72", b, h))
    } else if c.is_same_as(&b) {
        (formula!("2b/3", b), formula!("h b^3/36", b, h), formula!("b^2 h^2/72", b, h))
    } else if c.is_same_as(&formula!("b/2", b)) {
        (formula!("b/2", b), formula!("h b^3/48", b, h), Expr::ZERO)
    } else {
        (
            formula!("(b + c)/3", b, c),
            formula!("b h (b^2 - b c + c^2)/36", b, h, c),
            formula!("b h^2 (2c - b)/72", b, h, c),
        )
    };
    let (area, y, igx) =
        (formula!("1/2 b h", b, h), formula!("h/3", h), formula!("b h^3/36", b, h));
    let corners = [(0.0, 0.0), (base, 0.0), (apex, height)];
    Shape::with_corners(Properties { area, x, y, igx, igy, igxy }, &corners.map(Point::from))
        .within(Hull::from_origin([[&b, &Expr::ZERO], [&c, &h]]))
}

/// Through three points that are not in line.
pub(crate) fn triangle_through(points: [[Expr; 2]; 3]) -> Shape {
    let transposed = points.clone().map(|[x, y]| [y, x]);
    with_level_side(&points, false)
        .or_else(|| with_level_side(&transposed, true).map(Shape::transposed))
        .unwrap_or_else(|| from_corners(points))
}

/// The letters follow the final picture, in which `b` is level and `h` upright.
fn with_level_side(points: &[[Expr; 2]; 3], will_be_transposed: bool) -> Option<Shape> {
    let is_level = |&i: &usize| points[i][1].is_same_as(&points[(i + 1) % 3][1]);
    let first = (0..3).find(is_level)?;
    let [mut left, mut right, apex] = [0, 1, 2].map(|step| &points[(first + step) % 3]);
    if left[0].value() > right[0].value() {
        (left, right) = (right, left);
    }
    let less = |a: &Expr, b: &Expr| Expr::sum([a.clone(), b.clone().negated()]);
    let hangs = apex[1].value() < left[1].value();
    let rise = if hangs { less(&left[1], &apex[1]) } else { less(&apex[1], &left[1]) };
    let [along, across] = if will_be_transposed { ["h", "b"] } else { ["b", "h"] };
    let ((b, base), (h, height)) = (size(less(&right[0], &left[0]), along), size(rise, across));
    let upright = on_base(b, h, less(&apex[0], &left[0]), base, height);
    let letters = if will_be_transposed { ["y", "x"] } else { ["x", "y"] };
    let corner =
        [0, 1].map(|i| left[i].clone().named(Symbol::numbered(letters[i], 1), Role::Position));
    Some(if hangs { upright.flipped() } else { upright }.based_at(corner))
}

fn from_corners(mut points: [[Expr; 2]; 3]) -> Shape {
    let base = points[0].each_ref().map(Expr::value);
    let from_base =
        |[x, y]: &[Expr; 2]| Point::new((x.value() - base[0]).get(), (y.value() - base[1]).get());
    if from_base(&points[1]).to_vec2().cross(from_base(&points[2]).to_vec2()) < 0.0 {
        points.swap(1, 2);
    }
    let coordinates = |axis: usize, letter| {
        [0, 1, 2]
            .map(|i| points[i][axis].clone().named(Symbol::numbered(letter, i + 1), Role::Position))
    };
    let ([x1, x2, x3], [y1, y2, y3]) = (coordinates(0, "x"), coordinates(1, "y"));
    let area = formula!("((x2 - x1)(y3 - y1) - (x3 - x1)(y2 - y1))/2", x1, x2, x3, y1, y2, y3)
        .named(Symbol::new("a′", "a'"), Role::Worked(2));
    let spread = |p: &Expr, q: &Expr, r: &Expr| {
        formula!("area/36 ((p - q)^2 + (q - r)^2 + (r - p)^2)", area, p, q, r)
    };
    let properties = Properties {
        x: formula!("(x1 + x2 + x3)/3", x1, x2, x3),
        y: formula!("(y1 + y2 + y3)/3", y1, y2, y3),
        igx: spread(&y1, &y2, &y3),
        igy: spread(&x1, &x2, &x3),
        igxy: formula!(
            "area/36 ((x1 - x2)(y1 - y2) + (x2 - x3)(y2 - y3) + (x3 - x1)(y3 - y1))",
            area,
            x1,
            x2,
            x3,
            y1,
            y2,
            y3
        ),
        area,
    };
    Shape { base, ..Shape::with_corners(properties, &points.each_ref().map(from_base)) }
        .within(Hull::of_corners(points))
}
