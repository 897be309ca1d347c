//! The checks on a figure, and its merged outline.

use std::f64::consts::PI;

use proptest::prelude::*;

use super::Mirror;
use crate::solve::Quantity;
use crate::testing::{Placing, RandomFigure, complaints, seeded, solved};

fn file(components: &[&str]) -> String {
    components
        .iter()
        .fold("unit: mm\ncomponents:\n".into(), |all, keys| format!("{all}  - {{shape: {keys}}}\n"))
}

const PLATE: &str = "rectangle, name: P, width: 100, height: 60";

#[test]
fn sound_figures_pass_in_silence() {
    let figures: [&[&str]; 15] = [
        &[PLATE, "rectangle, width: 20, height: 20, at: [100, 10]"],
        &[PLATE, "circle, radius: 10, at: [300, 0]"],
        &[
            PLATE,
            "rectangle, width: 50, height: 60, at: [100, 0]",
            "circle, radius: 20, at: [100, 30], hole: true",
        ],
        &[PLATE, "semicircle, radius: 20, at: [50, 0], hole: true"],
        &[PLATE, "circle, radius: 30, at: [30, 30], hole: true"],
        &[
            PLATE,
            "circle, radius: 20, at: [50, 30], hole: true",
            "circle, radius: 10, at: [60, 30]",
        ],
        &[
            PLATE,
            "circle, radius: 10, at: [30, 30], hole: true",
            "circle, radius: 10, at: [42, 46], hole: true",
        ],
        &["polygon, points: [[0, 0], [0, 5], [4, 9], [8, 5], [8, 0], [0, 0]]"],
        &["circle, radius: 50", "circle, radius: 20, at: [30*cos(37°), 30*sin(37°)], hole: true"],
        &["circle, radius: 50", "segment, radius: 50, from: 13, to: 97, hole: true"],
        &["fillet, radius: 10", "quarter_circle, radius: 10, quadrant: 3, at: [10, 10]"],
        &[
            "spandrel, width: 6, height: 4",
            "spandrel, width: 4, height: 6, power: 1/2, rotate: 90, at: [-1, 0]",
        ],
        &["ellipse, rx: 50, ry: 20, rotate: 30", "circle, radius: 20, hole: true"],
        &[
            "rectangle, width: 100, height: 10, rotate: 30",
            "rectangle, width: 100, height: 10, rotate: 30, at: [86.6, 50]",
        ],
        &[
            "rectangle, width: 1, height: 1, at: [1e8, 1e8]",
            "circle, radius: 0.5, at: [1e8 + 0.5, 1e8 + 0.5], hole: true",
        ],
    ];
    for figure in figures {
        assert_eq!(complaints(&file(figure)), [""; 0], "{figure:?}");
    }
}

#[test]
fn faults_name_the_parts_and_the_area() {
    let cases: [(&[&str], &str); 10] = [
        (
            &[PLATE, "rectangle, name: Q, width: 30, height: 20, at: [90, 10]"],
            "`P` and `Q` overlap by 200 mm²",
        ),
        (
            &[PLATE, "rectangle, name: Q, width: 30, height: 60, at: [99.99, 0]"],
            "`P` and `Q` overlap by 0.6 mm²",
        ),
        (&[PLATE, "circle, name: Q, radius: 10, at: [50, 30]"], "`P` and `Q` overlap by 314.2 mm²"),
        // The lens between unit circles a radius apart is 2π/3 − √3/2.
        (
            &["circle, name: P, radius: 1", "circle, name: Q, radius: 1, at: [0.6, 0.8]"],
            "`P` and `Q` overlap by 1.228 mm²",
        ),
        (
            &[PLATE, "circle, name: H, radius: 10, at: [100, 30], hole: true"],
            "157.1 mm² of the hole `H` lies outside the material",
        ),
        (
            &[PLATE, "circle, name: H, radius: 0.001, at: [101, 30], hole: true"],
            "3.142×10⁻⁶ mm² of the hole `H` lies outside the material",
        ),
        // A segment of rise 0.05 on a radius of 30 is 4/3 × 0.05 × √3, nearly.
        (
            &[PLATE, "circle, name: H, radius: 30, at: [29.95, 30], hole: true"],
            "0.1154 mm² of the hole `H` lies outside the material",
        ),
        (
            &[
                PLATE,
                "rectangle, name: H, width: 20, height: 20, at: [10, 10], hole: true",
                "rectangle, name: K, width: 20, height: 20, at: [25, 20], hole: true",
            ],
            "the holes `H` and `K` overlap by 50 mm²",
        ),
        (
            &["polygon, name: P, points: [[0, 0], [10, 10], [10, 0], [0, 10]]"],
            "the edge of `P` crosses itself at (5, 5), and miscounts 25 mm²",
        ),
        (
            &[PLATE, "rectangle, width: 100, height: 60, hole: true"],
            "the holes take away all the material",
        ),
    ];
    for (figure, message) in cases {
        assert_eq!(complaints(&file(figure)), [message]);
    }
}

#[test]
fn a_shallow_crossing_between_two_curves_is_found() {
    for degrees in (0..90).step_by(7) {
        let hole = format!(
            "circle, name: H, radius: 20, at: [30.02*cos({degrees}°), 30.02*sin({degrees}°)], hole: true"
        );
        let found = complaints(&file(&["circle, radius: 50", &hole]));
        assert_eq!(
            found,
            ["0.03078 mm² of the hole `H` lies outside the material"],
            "at {degrees}°"
        );
    }
}

#[test]
fn an_allowed_overlap_is_a_warning_but_a_stray_hole_is_not() {
    let overlap = file(&[PLATE, "rectangle, name: Q, width: 30, height: 20, at: [90, 10]"])
        + "allow_overlap: true";
    assert_eq!(complaints(&overlap), ["warning: `P` and `Q` overlap by 200 mm²"]);
    assert_eq!(solved(&overlap).value("results.area"), Some(6600.0));
    let stray = file(&[PLATE, "circle, name: H, radius: 1, at: [200, 0], hole: true"])
        + "allow_overlap: true";
    assert_eq!(
        complaints(&stray),
        [format!("{PI:.3} mm² of the hole `H` lies outside the material")]
    );
}

#[test]
fn symmetry_is_of_the_outline_and_not_of_the_split() {
    let mirrors = |components: &[&str]| {
        let solution = solved(&file(components));
        let centre = solution
            .problem
            .locate(solution.sheet.result(Quantity::Xbar), solution.sheet.result(Quantity::Ybar));
        let outline = solution.problem.outline();
        [Mirror::Vertical, Mirror::Horizontal].map(|mirror| outline.is_symmetric(mirror, centre))
    };
    let lopsided_split =
        ["rectangle, width: 30, height: 60", "rectangle, width: 70, height: 60, at: [30, 0]"];
    assert_eq!(mirrors(&lopsided_split), [true, true]);
    assert_eq!(mirrors(&[PLATE, "semicircle, radius: 50, at: [50, 60]"]), [true, false]);
    assert_eq!(mirrors(&["polygon, points: [[0, 0], [8, 0], [11, 5], [3, 5]]"]), [false, false]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_outline_closes_round_the_solved_area(seed: u64, turn in prop::sample::select(vec![0.0, 0.0, 90.0, 23.0, 45.0, 211.7])) {
        let solution = solved(&RandomFigure::new(seed).yaml(Placing { turn, ..Placing::default() }));
        prop_assert!(solution.warnings().is_empty());
        let outline = solution.problem.arrangement.outline();
        let mut enclosed = 0.0;
        for curves in outline.loops() {
            let points: Vec<_> = curves.iter().flat_map(|curve| curve.flatten(1e-3)).collect();
            let next = points.iter().cycle().skip(1);
            enclosed += points.iter().zip(next).map(|(p, q)| p.to_vec2().cross(q.to_vec2()) / 2.0).sum::<f64>();
            let starts = curves.iter().cycle().skip(1).map(|curve| curve.at(0.0));
            prop_assert!(curves.iter().zip(starts).all(|(curve, start)| curve.at(1.0).distance(start) < 0.1));
        }
        let area = solution.sheet.result(Quantity::Area).get();
        prop_assert!((enclosed - area).abs() < 1e-4 * area, "{} against {}", enclosed, area);
    }
}
