//! Work that says where its distances are measured from.

use super::{ANGLE, PLATE, wrong_cells};
use crate::testing::solved;
use crate::{Audit, HandWork};

/// ȳ is 82.73 from the base and 37.27 from the top.
const TEE: &str = "unit: mm
axes: {AB: {y: 130}}
components:
  - {name: F, shape: rectangle, width: 120, height: 20, at: [0, 100]}
  - {name: W, shape: rectangle, width: 20, height: 100, at: [50, 0]}
";
const FROM_TOP: &str = "F,2400,10,24000\nW,2000,70,140000\nTotal,4400,,164000";
const FROM_BASE: &str = "F,2400,110,264000\nW,2000,50,100000\nTotal,4400,,364000";

fn audit(problem: Option<&str>, table: &str) -> Result<Audit, String> {
    let work = HandWork::from_table("t.csv", format!("Part,{table}").as_bytes()).unwrap();
    Audit::of_table(&work, problem.map(solved).as_ref()).map_err(|errors| errors.to_string())
}

/// Nothing may be skipped.
fn assert_marks(problem: &str, table: &str, expected: &str) {
    let audit = audit(Some(problem), table).unwrap();
    assert!(audit.warnings().is_empty(), "{}", audit.warnings());
    assert_eq!(wrong_cells(&audit.judgement), expected, "{table}\n{}", audit.to_text());
}

#[test]
fn every_usual_heading_for_the_top_is_understood() {
    let headings = "y (from top); y from the top edge (mm); Distance from top; y_from_top; y_top; y (top); \
        y from top of flange; y below top; Depth below top; y from upper edge; y w.r.t. top; \
        Distance to top; \"y\nfrom top\"; y measured from top; Dist. from top; y (mm from top); y from datum; \
        \"Distance from top, y\"";
    for y in headings.split("; ") {
        assert_marks(TEE, &format!("A,{y},Ay\n{FROM_TOP}\nybar,37.27"), "");
        let slipped = "F,2400,10,24000\nW,2000,60,120000";
        let marks =
            wrong_cells(&audit(Some(TEE), &format!("A,{y},Ay\n{slipped}")).unwrap().judgement);
        assert!(marks.starts_with("W.y ") && marks.ends_with(", W.ay < W.y"), "{y}: {marks}");
    }
    assert_marks(TEE, &format!("A,y,Ay\n,mm2,mm from top,mm3\n{FROM_TOP}"), "");
}

#[test]
fn other_lines_and_directions_are_found() {
    assert_marks(TEE, "y from AB\nF,20\nW,80\nybar,47.27", "");
    assert_marks(TEE, "y from the underside of the flange\nF,10\nW,-50\nybar,-17.27", "");
    assert_marks(TEE, "y from top\nF,-10\nW,-70\nybar,-37.27", "");
    assert_marks(TEE, "y,Distance from NA\nF,110,27.27\nW,50,32.73", "");
    let corner = "from bottom right corner";
    assert_marks(ANGLE, &format!("x {corner},y {corner}\nFoot,50,10\nLeg,90,50\nxbar,65"), "");
    // The plate runs from y = −60 to 140.
    assert_marks(PLATE, "y from base\nR,100\nT,40\nS,165.5\nybar,96.61\ni_AB,163.3e6", "");
    assert_marks(PLATE, "y from base\nR,40\nT,-20\nybar,36.61 from the base", "");
    let results = "ybar,103.39\nixx,34.25e6\ni_AB,163.3e6\nz_top,331.2e3\nz_bottom,354.5e3";
    assert_marks(PLATE, &format!("y from top\nR,100\nT,160\nS,34.54\nH,60\n{results}"), "");
}

#[test]
fn a_heading_that_does_not_fit_its_numbers_is_a_slip_and_another_column_moves_nothing() {
    assert_marks(TEE, "y from top\nF,110\nW,50", "F.y missing-offset, W.y < F.y");
    let table = "A,Start from top,y\nF,2400,0,110\nW,2000,20,50";
    assert_eq!(audit(Some(TEE), table).unwrap().slips(), 0);
    let wire = "kind: wire\ncomponents: [{name: R, shape: line, end: [0, 5]}, {name: S, shape: line, end: [4, 5]}]";
    assert_marks(wire, "y from top\nR,2.5\nS,0\nybar,1.389", "");
    let lettered =
        "symbols: {h: 5}\ncomponents: [{name: R, shape: rectangle, width: 1, height: h}]";
    let refused = audit(Some(lettered), "y from top\nR,1").err().unwrap();
    assert!(refused.contains("with known edges, in numbers"), "{refused}");
}

#[test]
fn a_centroid_is_held_to_the_side_that_it_names() {
    let tables = [format!("A,y from top,Ay\n{FROM_TOP}"), format!("A,y,Ay\n{FROM_BASE}")];
    let cases = [
        ("ybar = 37.27 mm from the top", 0),
        ("ybar = 120 - 37.27 = 82.73 mm above the base", 0),
        ("ybar = 164000/4400 = 37.27 from the top = 82.73 from the base", 0),
        ("ybar from top,37.27\nybar from base,82.73", 0),
        ("xbar = 60 mm to the right", 0),
        ("ybar = 37.27 mm from the base", 1),
        ("ybar = 82.73 mm from the top", 1),
        ("ybar from top,82.73", 1),
        ("ybar = 164000/4400 = 82.73", 1),
        ("ybar = 364000/4400 = 37.27 mm from the top", 1),
    ];
    for (table, (result, slips)) in tables.iter().flat_map(|table| cases.map(|case| (table, case)))
    {
        let audit = audit(Some(TEE), &format!("{table}\n{result}")).unwrap();
        assert_eq!(audit.slips(), slips, "{table}\n{result}\n{}", audit.to_text());
    }
    let wrong = audit(Some(TEE), &format!("{}\nybar = 87.27 from the base", tables[0])).unwrap();
    assert!(wrong.to_text().contains("should be 82.727 mm"), "{}", wrong.to_text());
    let alone = audit(None, &format!("{}\nybar from base,82.73", tables[0])).unwrap();
    assert!(alone.slips() == 0 && alone.unread() == 1);
}

#[test]
fn a_wordy_heading_keeps_its_axis_and_direction() {
    assert_marks(
        TEE,
        "A,Depth below top,Ay\nF,2400,0,0\nW,2000,70,140000",
        "F.y wrong-formula, F.ay < F.y",
    );
    for y in ["Height above base", "Distance from x-axis"] {
        assert_marks(TEE, &format!("{y}\nF,10\nW,70"), "F.y missing-offset, W.y < F.y");
    }
}

#[test]
fn of_two_columns_of_distances_the_one_that_is_used_is_read() {
    let tables = [
        "A,Distance from base,Ay,y_top\nF,2400,110,264000,120\nW,2000,50,100000,100",
        "A,y from top,y from base,Ay\nF,2400,10,110,264000\nW,2000,70,50,100000",
        "A,Height above base,y\nF,2400,100,110\nW,2000,0,50",
        "A,x_left,y\nF,2400,0,110\nW,2000,50,50",
    ];
    for table in tables {
        let audit = audit(Some(TEE), table).unwrap();
        assert!(
            audit.slips() == 0
                && audit
                    .judgement
                    .cells
                    .iter()
                    .any(|cell| cell.path == "rows.F.y" && cell.value == 110.0),
            "{table}\n{}",
            audit.to_text()
        );
    }
}

#[test]
fn a_centroid_may_be_measured_from_an_axis_a_part_or_a_tip() {
    let tee = TEE.replace("name: W", "name: Web");
    let cone = "kind: solid\ncomponents: [{shape: cone, radius: 30, height: 80}]\n";
    let triangle = "symbols: {b: 6, h: 9}\ncomponents: [{shape: triangle, base: b, height: h}]\n";
    let cases = [
        (&*tee, "ybar: 47.27 below AB", 0),
        (&tee, "ybar: 82.73 from AB", 1),
        (&tee, "ybar: 17.27 below the top of the web", 0),
        (&tee, "ybar: 27.27 below the top of the web", 1),
        (&tee, "ybar: 82.73 mm (from bottom)", 0),
        (&tee, "ybar: 37.27 down from top", 0),
        (&tee, "ybar: 82.73 from top face (Ans.)", 1),
        (&tee, "ybar: 37.27 above the x-axis", 1),
        (cone, "zbar: 60 from the apex", 0),
        (cone, "zbar: 20 from the top", 1),
        (triangle, "ybar: 2h/3 from the apex", 0),
    ];
    for (problem, result, slips) in cases {
        let audit =
            Audit::new(&solved(&format!("{problem}work: {{results: {{{result}}}}}"))).unwrap();
        assert_eq!(audit.slips(), slips, "{result}\n{}", audit.to_text());
    }
}
