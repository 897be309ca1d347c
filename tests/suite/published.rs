//! Answers that others have published, each held to the digits that they printed.

use crate::support::solved;

fn assert_agrees(components: &str, printed: &[(&str, &str)]) {
    let solution = solved(components);
    for (name, text) in printed {
        let decimals = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let found = solution.value(&format!("results.{name}")).unwrap();
        assert_eq!(format!("{found:.decimals$}"), *text, "{name}");
    }
}

/// Baker and Haynes, Engineering Statics, chapter 7. The book's ȳ of 1.692 is a misprint:
/// (20 × 2 + 12 × 4/3 − 7.069 × 2)/24.93 is 1.679.
#[test]
fn plate_with_a_point_and_a_hole() {
    let components = "components:
        - {shape: rectangle, width: 5, height: 4}
        - {shape: triangle, base: 6, height: 4, at: [5, 0]}
        - {shape: circle, diameter: 3, at: [3, 2], hole: true}";
    assert_agrees(components, &[("area", "24.93"), ("xbar", "4.52"), ("ybar", "1.679")]);
}

/// Baker and Haynes, Engineering Statics, chapter 10.
#[test]
fn angle_with_a_fillet() {
    let components = "components:
        - {shape: rectangle, width: 3, height: 7, at: [0, 3]}
        - {shape: rectangle, width: 9, height: 3}
        - {shape: fillet, radius: 3, at: [3, 3]}";
    assert_agrees(components, &[("ixx_ref", "1080.6")]);
}

/// Peery, Aircraft Structures, as quoted in the validation tests of sectionproperties.
#[test]
fn z_section() {
    let components = "components:
        - {shape: rectangle, width: 2, height: 12, at: [-1, -6]}
        - {shape: rectangle, width: 4, height: 2, at: [1, -6]}
        - {shape: rectangle, width: 4, height: 2, at: [-5, 4]}";
    let printed = [
        ("ixx_ref", "693.3"),
        ("iyy_ref", "173.3"),
        ("ixy_ref", "-240"),
        ("imax", "787"),
        ("imin", "79.5"),
    ];
    assert_agrees(components, &printed);
}

/// Pilkey, Analysis and Design of Elastic Beams, as quoted in the documentation of sectionproperties.
#[test]
fn thin_arc() {
    let components = "components:
        - {shape: sector, radius: 16 + 1/4, from: 30, to: 150}
        - {shape: sector, radius: 16 - 1/4, from: 30, to: 150, hole: true}";
    let printed = [
        ("area", "16.75516"),
        ("xbar", "0.0"),
        ("ybar", "13.23297"),
        ("ixx_ref", "3032.21070"),
        ("ixx", "98.18931"),
        ("kxx", "2.42079"),
        ("kyy", "8.66549"),
    ];
    assert_agrees(components, &printed);
}
