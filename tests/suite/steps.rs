//! Steps and verdicts as data.

use steiner::{Audit, Cause, HandWork, Verdict};

use crate::support::solved;

const PLATE: &str = "components: [{name: Plate, shape: rectangle, width: 120, height: 80}]";

#[test]
fn a_solution_lists_its_steps_with_their_dimensions() {
    let solution = solved(PLATE);
    let steps = solution.steps();
    let step = |id: &str| steps.iter().find(|step| step.id == id).unwrap();
    let found = ["rows.Plate.a", "totals.ay", "results.ybar", "results.ixx"]
        .map(|id| (step(id).value, step(id).dimension.length));
    assert_eq!(found, [(9600.0, 2), (384e3, 3), (40.0, 1), (5.12e6, 4)]);
    assert_eq!((step("results.theta_p").dimension.angle, &*step("results.ybar").symbol), (1, "ȳ"));
    assert!(steps.iter().all(|step| solution.value(&step.id) == Some(step.value)));
}

#[test]
fn an_audit_lists_its_verdicts_with_places_in_the_writers_own_bytes() {
    let file = "\u{feff}Part,a,y,ay\r\nPlate,960,40,38400\r\n";
    let work = HandWork::new("mine.csv", file.as_bytes()).unwrap();
    let steps = Audit::of_table(&work, Some(&solved(PLATE))).unwrap().steps();
    let verdicts: Vec<Verdict> = steps.iter().map(|step| step.verdict.clone()).collect();
    assert_eq!(
        verdicts,
        [Verdict::Slip(Cause::PowerOfTen), Verdict::Ok, Verdict::Carried(vec![0])]
    );
    let slip = &steps[0];
    assert_eq!((&*slip.id, slip.expected, slip.line), ("rows.Plate.a", Some(9600.0), 2));
    assert_eq!(&file[slip.span.clone().unwrap()], "960");
}
