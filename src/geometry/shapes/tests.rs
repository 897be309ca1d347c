//! Every closed form against Green's theorem round the shape's own edges.

use super::*;
use crate::expr::formula;
use crate::geometry::{Curve, Part, Shape};
use crate::number::{Numeral, Wide};

fn n(value: f64) -> Expr {
    Expr::numeral(Numeral::round(Wide::new(value), -9).trimmed())
}

fn points<const N: usize>(list: [(f64, f64); N]) -> [[Expr; 2]; N] {
    list.map(|(x, y)| [n(x), n(y)])
}

/// ∫1, ∫x, ∫y, ∫y², ∫x² and ∫xy over the polygon of `steps` chords to an edge.
fn chord_integrals(edges: &[Curve], steps: u32) -> [f64; 6] {
    let mut sums = [0.0; 6];
    // Chords shorten towards the ends, where a root's slope is infinite.
    let smooth = |t: f64| t * t * (3.0 - 2.0 * t);
    for edge in edges {
        let at = |step: u32| edge.at(smooth(smooth(f64::from(step) / f64::from(steps))));
        for step in 0..steps {
            let (p, q) = (at(step), at(step + 1));
            // Simpson's rule is exact for these cubics along a chord.
            for (point, weight) in [(p, 1.0), (p.midpoint(q), 4.0), (q, 1.0)] {
                let (x, y) = (point.x, point.y);
                let along_y = [x, x * x / 2.0, x * y, x * y * y, x * x * x / 3.0, x * x * y / 2.0];
                for (sum, value) in sums.iter_mut().zip(along_y) {
                    *sum += value * weight / 6.0 * (q.y - p.y);
                }
            }
        }
    }
    sums
}

fn assert_matches_its_edges(name: &str, shape: &Shape) {
    for rotation in [0.0, 90.0, 180.0, -90.0, 37.0, 200.5] {
        let part =
            Part::new(shape.clone(), [n(3.5), n(-2.0)], &n(rotation), false, [Wide::ZERO; 3]);
        let (coarse, fine) =
            (chord_integrals(&part.edges, 2000), chord_integrals(&part.edges, 4000));
        let [a, ax, ay, yy, xx, xy] = [0, 1, 2, 3, 4, 5].map(|i| (4.0 * fine[i] - coarse[i]) / 3.0);
        let polar = yy - ay * ay / a + xx - ax * ax / a;
        let p = &part.properties;
        let checks = [
            ("area", &p.area, a, a),
            ("x", &p.x, ax / a, a.sqrt()),
            ("y", &p.y, ay / a, a.sqrt()),
            ("igx", &p.igx, yy - ay * ay / a, polar),
            ("igy", &p.igy, xx - ax * ax / a, polar),
            ("igxy", &p.igxy, xy - ax * ay / a, polar),
        ];
        for (what, formula, integral, scale) in checks {
            let value = formula.value().get();
            assert!(
                (value - integral).abs() <= 1e-9 * scale,
                "{what} of {name} turned {rotation}°: {value} by formula, {integral} by integration"
            );
        }
    }
}

#[test]
fn straight_sided_shapes_match_their_edges() {
    assert_matches_its_edges("rectangle", &rectangle(n(7.0), n(3.0)));
    for apex in [0.0, 3.5, 7.0, 2.0, -4.0, 11.0] {
        assert_matches_its_edges("triangle", &triangle(n(7.0), n(3.0), n(apex)));
    }
    for corners in [
        [(1.0, 2.0), (9.0, 2.0), (1.0, -4.0)],
        [(9.0, 2.0), (3.0, 7.0), (1.0, 2.0)],
        [(4.0, 1.0), (4.0, 8.0), (-2.0, 3.0)],
        [(4.0, 8.0), (9.0, 4.5), (4.0, 1.0)],
        [(1.0, 1.0), (8.0, 3.0), (4.0, 9.0)],
        [(1.0, 1.0), (4.0, 9.0), (8.0, 3.0)],
    ] {
        assert_matches_its_edges("triangle by points", &triangle_through(points(corners)));
    }
    for offset in [None, Some(0.0), Some(2.0), Some(-3.0), Some(6.5)] {
        assert_matches_its_edges("trapezium", &trapezium(n(7.0), n(3.0), n(4.0), offset.map(n)));
    }
    for shift in [0.0, 30.0] {
        let corners = [(1.0, 0.0), (8.0, 1.0), (7.0, 6.0), (4.0, 2.5), (-1.0, 5.0)];
        let mut corners = points(corners.map(|(x, y)| (x + shift, y))).to_vec();
        assert_matches_its_edges("polygon", &straight_sided(corners.clone()));
        corners.reverse();
        assert_matches_its_edges("clockwise polygon", &straight_sided(corners));
    }
}

#[test]
fn curved_shapes_match_their_edges() {
    let round = || Round::Radius(n(4.5));
    assert_matches_its_edges("circle", &circle(round()));
    assert_matches_its_edges("circle by diameter", &circle(Round::Diameter(n(7.0))));
    assert_matches_its_edges("ellipse", &ellipse(n(5.0), n(2.0)));
    for facing in [Facing::Up, Facing::Down, Facing::Left, Facing::Right] {
        assert_matches_its_edges("semicircle", &semicircle(round(), facing));
        assert_matches_its_edges("semi-ellipse", &semi_ellipse(n(5.0), n(2.0), facing));
    }
    for quadrant in 1..=4 {
        assert_matches_its_edges("quarter circle", &quarter_circle(round()).in_quadrant(quadrant));
        assert_matches_its_edges("fillet", &fillet(round()).in_quadrant(quadrant));
        let quarter = quarter_ellipse(n(5.0), n(2.0));
        assert_matches_its_edges("quarter ellipse", &quarter.in_quadrant(quadrant));
    }
    for (from, sweep) in [(30.0, 120.0), (-10.0, 45.0), (100.0, 290.0), (0.0, 360.0)] {
        assert_matches_its_edges("sector", &sector(round(), n(from), n(sweep)));
        assert_matches_its_edges("segment", &segment(round(), n(from), n(sweep)));
    }
    for power in [2.0, 3.0, 1.0, 0.5, 2.5] {
        assert_matches_its_edges("spandrel", &spandrel(n(6.0), n(4.0), n(power)));
    }
}

#[test]
fn regions_match_their_edges() {
    let x = || Expr::Variable("x".into());
    let curves = [
        (formula!("x^2/4", x = x()), formula!("2 sqrt(x)", x = x()), 0.0, 4.0),
        (formula!("x - 3", x = x()), formula!("2 + cos(2x)", x = x()), -1.0, 2.5),
        (Expr::ZERO, formula!("3 sqrt(1 - x^2/4)", x = x()), -2.0, 2.0),
        (formula!("1/x", x = x()), formula!("exp(x/2)", x = x()), 1.0, 3.0),
    ];
    for ((lower, upper, from, to), is_sideways) in
        curves.into_iter().zip([false, true, false, false])
    {
        let region = Region { lower, upper, limits: [n(from), n(to)], is_sideways };
        assert_matches_its_edges("region", &region.shape().ok().unwrap());
    }
}

#[test]
fn a_thin_segment_tends_to_a_parabolic_one() {
    let thin = segment(Round::Radius(n(1.0)), n(-0.005), n(0.01)).properties;
    let alpha = 0.005f64.to_radians();
    let (chord, rise) = (2.0 * alpha, alpha * alpha / 2.0);
    assert!((thin.area.value().get() / (2.0 / 3.0 * chord * rise) - 1.0).abs() < 1e-8);
    assert!((thin.igx.value().get() / (rise * chord.powi(3) / 30.0) - 1.0).abs() < 1e-8);
}
