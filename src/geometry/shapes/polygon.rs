//! Any polygon, by the surveyor's sums over its sides taken anticlockwise.
//!
//! A side from (x, y) to (x′, y′) and the origin make a triangle of signed area c/2, where
//! c = xy′ − x′y. Each column of the table adds up one moment of those triangles.

use kurbo::Point;

use crate::expr::{Expr, Role, Symbol, formula};
use crate::geometry::{Hull, Properties, Shape};
use crate::number::Wide;

/// Each column's letter and power of length; the first two hold the side's first corner.
pub(crate) const EDGE_COLUMNS: [(Symbol, i32); 8] = [
    (Symbol::new("x", "x"), 1),
    (Symbol::new("y", "y"), 1),
    (Symbol::new("c", "c"), 2),
    (Symbol::new("px", "p_x"), 3),
    (Symbol::new("py", "p_y"), 3),
    (Symbol::new("qx", "q_x"), 4),
    (Symbol::new("qy", "q_y"), 4),
    (Symbol::new("qxy", "q_(x y)"), 4),
];

pub(crate) fn polygon(mut points: Vec<[Expr; 2]>) -> Shape {
    let first = points[0].clone();
    let base = first.each_ref().map(Expr::value);
    let from_base =
        |[x, y]: &[Expr; 2]| Point::new((x.value() - base[0]).get(), (y.value() - base[1]).get());
    let mut corners: Vec<Point> = points.iter().map(from_base).collect();
    if corners.windows(2).map(|pair| pair[0].to_vec2().cross(pair[1].to_vec2())).sum::<f64>() < 0.0
    {
        points[1..].reverse();
        corners[1..].reverse();
    }
    let reach = corners.iter().map(|corner| corner.x.abs().max(corner.y.abs())).fold(0.0, f64::max);
    // Far from the origin the sums would cancel, so they are taken about the first corner.
    if base.iter().any(|coordinate| coordinate.abs() > Wide::new(3.0 * reach)) {
        let less_first = |point: &[Expr; 2]| {
            [0, 1].map(|axis| Expr::sum([point[axis].clone(), first[axis].clone().negated()]))
        };
        let properties = by_sides(&points.iter().map(less_first).collect::<Vec<_>>());
        let [x, y] = first;
        let named = |value: Expr, letter| value.named(Symbol::numbered(letter, 1), Role::Position);
        return Shape::with_corners(properties, &corners)
            .based_at([named(x, "x"), named(y, "y")])
            .within(Hull::of_corners(points));
    }
    Shape { base, ..Shape::with_corners(by_sides(&points), &corners) }
        .within(Hull::of_corners(points))
}

fn by_sides(points: &[[Expr; 2]]) -> Properties {
    let corner = |index: usize, symbols: [Symbol; 2]| {
        let ([x, y], [for_x, for_y]) = (points[index % points.len()].clone(), symbols);
        (x.named(for_x, Role::Position), y.named(for_y, Role::Position))
    };
    let mut columns: [Vec<Expr>; 6] = Default::default();
    for edge in 0..points.len() {
        let (x, y) = corner(edge, ["x".into(), "y".into()]);
        let (u, v) = corner(edge + 1, [Symbol::new("x′", "x'"), Symbol::new("y′", "y'")]);
        let term = |column: usize, value: Expr| {
            let (symbol, power) = EDGE_COLUMNS[column].clone();
            value.named(symbol, Role::EdgeTerm { edge, column, power })
        };
        let c = term(2, formula!("x v - u y", x, y, u, v));
        let terms = [
            c.clone(),
            term(3, formula!("(x + u) c", x, u, c)),
            term(4, formula!("(y + v) c", y, v, c)),
            term(5, formula!("(x^2 + x u + u^2) c", x, u, c)),
            term(6, formula!("(y^2 + y v + v^2) c", y, v, c)),
            term(7, formula!("(2 x y + x v + u y + 2 u v) c", x, y, u, v, c)),
        ];
        for (column, term) in columns.iter_mut().zip(terms) {
            column.push(term);
        }
    }
    let mut column = 1;
    let [c, px, py, qx, qy, qxy] = columns.map(|terms| {
        column += 1;
        let (symbol, power) = &EDGE_COLUMNS[column];
        let role = Role::EdgeTerm { edge: points.len(), column, power: *power };
        Expr::sum(terms).named(symbol.summed(), role)
    });
    Properties {
        area: formula!("c/2", c),
        x: formula!("px/(3c)", px, c),
        y: formula!("py/(3c)", py, c),
        igx: formula!("qy/12 - py^2/(18c)", qy, py, c),
        igy: formula!("qx/12 - px^2/(18c)", qx, px, c),
        igxy: formula!("qxy/24 - px py/(18c)", qxy, px, py, c),
    }
}
