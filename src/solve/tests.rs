//! What must stay true of any figure when it is moved, turned, scaled or split.

use proptest::prelude::*;

use super::{Quantity, Table, solve};
use crate::Solution;
use crate::testing::{Placing, RandomFigure, example_problems, seeded, solved};

fn get(solution: &Solution, name: &str) -> f64 {
    solution.value(&format!("results.{name}")).unwrap()
}

fn assert_near(found: f64, expected: f64, scale: f64) {
    assert!((found - expected).abs() <= 1e-10 * scale.abs(), "found {found}, expected {expected}");
}

fn assert_same(a: &Solution, b: &Solution, names: &[&str]) {
    for name in names {
        let scale = if name.starts_with('i') { get(a, "j") } else { get(a, name).abs().max(1.0) };
        assert_near(get(b, name), get(a, name), scale);
    }
}

const CENTROIDAL: [&str; 8] = ["area", "ixx", "iyy", "ixy", "imax", "imin", "kxx", "theta_p"];

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn moving_changes_only_the_centroid(seed: u64, dx in -500.0..500.0, far: bool) {
        let (figure, dy) = (RandomFigure::new(seed), if far { 1e8 + 0.1 } else { 7.25 });
        let here = solved(&figure.yaml(Placing::default()));
        let there = solved(&figure.yaml(Placing { shift: (dx, dy), ..Placing::default() }));
        assert_same(&here, &there, &CENTROIDAL);
        assert_near(get(&there, "xbar"), get(&here, "xbar") + dx, 500.0);
        assert_near(get(&there, "ybar"), get(&here, "ybar") + dy, dy);
    }

    #[test]
    fn turning_keeps_the_principal_moments_and_matches_a_sloping_axis(seed: u64, turn in -360.0..360.0f64) {
        let figure = RandomFigure::new(seed);
        let upright = solved(&format!("{}axes: {{T: {{through: [0, 0], angle: {}}}}}", figure.yaml(Placing::default()), -turn));
        let turned = solved(&figure.yaml(Placing { turn, ..Placing::default() }));
        assert_same(&upright, &turned, &["area", "imax", "imin", "j", "j_ref"]);
        assert_near(get(&turned, "ixx_ref"), get(&upright, "i_T"), get(&upright, "j_ref"));
        let (sin, cos) = turn.to_radians().sin_cos();
        assert_near(get(&turned, "xbar"), get(&upright, "xbar") * cos - get(&upright, "ybar") * sin, 100.0);
        if get(&upright, "imax") > 1.001 * get(&upright, "imin") {
            assert_near((get(&turned, "theta_p") - get(&upright, "theta_p") - turn).to_radians().sin(), 0.0, 100.0);
        }
        prop_assert!(get(&turned, "theta_p") > -90.0 && get(&turned, "theta_p") <= 90.0);
    }

    #[test]
    fn scaling_multiplies_each_step_by_its_power(seed: u64, scale in prop::sample::select(vec![1e-4, 0.37, 2500.0f64])) {
        let figure = RandomFigure::new(seed);
        let (one, scaled) = (solved(&figure.yaml(Placing::default())), solved(&figure.yaml(Placing { scale, ..Placing::default() })));
        for (step, other) in one.sheet.steps.iter().zip(&scaled.sheet.steps) {
            let expected = step.value.get() * scale.powi(step.dimension.length);
            assert_near(other.value.get(), expected, expected.abs().max(1e-6 * scale.powi(step.dimension.length)));
        }
    }

    #[test]
    fn splitting_another_way_changes_no_result(w in 5..200, h in 5..200, t in 1..5, turn in 0..360) {
        let whole = |parts: &[String]| {
            let lines = parts.iter().map(|ids| format!("  - {{shape: {ids}, rotate: {turn}}}\n"));
            solved(&format!("components:\n{}", lines.collect::<String>()))
        };
        let angle = whole(&[format!("polygon, points: [[0, 0], [{w}, 0], [{w}, {t}], [{t}, {t}], [{t}, {h}], [0, {h}]]")]);
        let by_difference = whole(&[
            format!("rectangle, width: {w}, height: {h}"),
            format!("polygon, points: [[{t}, {t}], [{t}, {h}], [{w}, {h}], [{w}, {t}]], hole: true"),
        ]);
        let in_pieces = whole(&[
            format!("trapezium, bottom: {w}, top: {w} - {t}, height: {t}, offset: {t}"),
            format!("triangle, points: [[0, 0], [{t}, {t}], [0, {h}]]"),
            format!("triangle, points: [[0, {h}], [{t}, {t}], [{t}, {h}]]"),
        ]);
        for other in [by_difference, in_pieces] {
            assert_same(&angle, &other, &CENTROIDAL);
            assert_same(&angle, &other, &["xbar", "ybar"]);
        }
    }
}

#[test]
fn every_route_of_both_tables_gives_the_same_value() {
    let random = (0..40).map(|seed| {
        RandomFigure::new(seed).yaml(Placing::default()) + "axes: {A: {y: 7}, B: {x: 0}}"
    });
    for yaml in example_problems().into_iter().chain(random) {
        let solution = solved(&yaml);
        let transfer = solve(&solution.problem, Table::Transfer).unwrap();
        let scale = |power: i32| 1e-2 * solution.problem.size().powi(power).max(1.0);
        for (quantity, step) in solution.sheet.results() {
            assert_near(
                transfer.result(quantity).get(),
                step.value.get(),
                scale(step.dimension.length),
            );
        }
        for sheet in [&*solution.sheet, &transfer] {
            for (step, route) in sheet
                .steps
                .iter()
                .flat_map(|step| step.other_routes.iter().map(move |route| (step, route)))
            {
                assert_near(
                    sheet.evaluate(route).get(),
                    step.value.get(),
                    scale(step.dimension.length),
                );
            }
        }
    }
}

#[test]
fn noise_is_zero_and_never_turns_the_principal_axes() {
    let cases = [
        ("{shape: rectangle, width: 10, height: 10, rotate: 17}", 0.0),
        ("{shape: triangle, points: [[0, 0], [100, 0], [50, 86.60254037844386]], rotate: 11}", 0.0),
        ("{shape: triangle, points: [[0, 0], [100, 0], [50, 86.60254038]]}", 0.0),
        ("{shape: rectangle, width: 0.3, height: 0.1, at: [0.1, 0.7]}", 90.0),
        ("{shape: rectangle, width: 0.1, height: 0.3, at: [1e8, 1e8], rotate: 180}", 0.0),
        (
            "{shape: polygon, points: [[-0.3, 0.1], [0.1 + 0.2, 0.1], [0.30000000000000004, 0.2], [-0.3, 0.2]]}",
            90.0,
        ),
        ("{shape: sector, radius: 5, from: 30, to: 150}", 90.0),
    ];
    for (component, angle) in cases {
        let solution = solved(&format!("components: [{component}]"));
        assert_eq!(get(&solution, "theta_p"), angle, "{component}");
        assert_eq!(solution.sheet.result(Quantity::Ixy).get().to_bits(), 0, "{component}");
    }
}

#[test]
fn the_principal_angle_points_along_the_greater_moment() {
    for (turn, angle) in
        [(30, 30.0), (-30, -30.0), (60, 60.0), (100, -80.0), (45, 45.0), (135, -45.0), (90, 90.0)]
    {
        let solution = solved(&format!(
            "components: [{{shape: rectangle, width: 2, height: 9, rotate: {turn}}}]"
        ));
        assert_near(get(&solution, "theta_p"), angle, 90.0);
        assert_near(get(&solution, "imax"), 2.0 * 729.0 / 12.0, 100.0);
    }
}
