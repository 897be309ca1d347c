//! On every path through the audit, a final answer that is wrong is a slip or is carried from one.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use steiner::{Audit, HandWork};

use crate::support::solved;

/// Further from the truth than any rounding that the audit allows.
const WRONG: f64 = 0.025;

/// Left, bottom, width, height, and −1 for a cut-out.
type Block = [f64; 5];

/// The first is the problem file's. The last two are not the figure at all.
fn splits([width, height, leg, foot]: [f64; 4]) -> [Vec<Block>; 6] {
    let (upright, toe) = ([0.0, 0.0, leg, height, 1.0], [leg, 0.0, width - leg, foot, 1.0]);
    let (level, above) = ([0.0, 0.0, width, foot, 1.0], [0.0, foot, leg, height - foot, 1.0]);
    [
        vec![upright, toe],
        vec![level, above],
        vec![[0.0, 0.0, width, height, 1.0], [leg, foot, width - leg, height - foot, -1.0]],
        vec![[0.0, 0.0, leg, foot, 1.0], toe, above],
        vec![upright, level],
        vec![upright],
    ]
}

const COLUMNS: [&str; 8] = ["a", "x", "y", "ax", "ay", "igx", "ay2", "ady2"];
const RESULTS: [&str; 4] = ["xbar", "ybar", "ixx", "kxx"];

/// The rows and the results, with the cell at `slip` multiplied by `factor` and worked through.
fn worked(blocks: &[Block], slip: usize, factor: f64) -> (Vec<[f64; 8]>, [f64; 4]) {
    let slip = slip % (6 * blocks.len() + RESULTS.len());
    let mut count = 0..;
    let mut write = |value: f64| if count.next() == Some(slip) { value * factor } else { value };
    let mut rows: Vec<[f64; 8]> = Vec::new();
    for &[left, bottom, b, h, sign] in blocks {
        let [a, x, y] = [sign * b * h, left + b / 2.0, bottom + h / 2.0].map(&mut write);
        let [ax, ay, igx] = [a * x, a * y, sign * b * h.powi(3) / 12.0].map(&mut write);
        rows.push([a, x, y, ax, ay, igx, a * y * y, 0.0]);
    }
    let sum = |rows: &[[f64; 8]], column: usize| rows.iter().map(|row| row[column]).sum::<f64>();
    let [xbar, ybar] = [3, 4].map(|moment| write(sum(&rows, moment) / sum(&rows, 0)));
    rows.iter_mut().for_each(|row| row[7] = row[0] * (row[2] - ybar).powi(2));
    let ixx = write(sum(&rows, 5) + sum(&rows, 7));
    let kxx = write((ixx / sum(&rows, 0)).abs().sqrt());
    (rows, [xbar, ybar, ixx, kxx])
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    InTheProblemFile,
    Table,
    TableFromTheBase,
}

/// `shown` says which columns are written, and then which results.
fn report(
    problem: &str,
    work: &(Vec<[f64; 8]>, [f64; 4]),
    shown: &[bool],
    layout: Layout,
) -> Value {
    let columns: Vec<usize> = (0..COLUMNS.len()).filter(|&at| at < 1 || shown[at]).collect();
    let results = (0..RESULTS.len()).filter(|&at| at == 2 || shown[COLUMNS.len() + at]);
    let audit = if let Layout::InTheProblemFile = layout {
        let row = |row: &[f64; 8]| {
            let cells: String =
                columns.iter().map(|&at| format!("{}: {:.4e}, ", COLUMNS[at], row[at])).collect();
            format!("{{{cells}}}, ")
        };
        let rows: String = work.0.iter().map(row).collect();
        let results: String =
            results.map(|at| format!("{}: {:.4e}, ", RESULTS[at], work.1[at])).collect();
        Audit::new(&solved(&format!("{problem}work: {{rows: [{rows}], results: {{{results}}}}}")))
    } else {
        let heading = |&at: &usize| match (layout, COLUMNS[at]) {
            (Layout::TableFromTheBase, "y") => ",y from the base".into(),
            (_, name) => format!(",{name}"),
        };
        let mut table = format!("Part{}\n", columns.iter().map(heading).collect::<String>());
        for (number, row) in work.0.iter().enumerate() {
            let cells: String = columns.iter().map(|&at| format!(",{:.4e}", row[at])).collect();
            table += &format!("P{number}{cells}\n");
        }
        table.extend(results.map(|at| format!("{} = {:.4e}\n", RESULTS[at], work.1[at])));
        let work = HandWork::from_table("work.csv", table.as_bytes()).unwrap();
        Audit::of_table(&work, Some(&solved(problem)))
    };
    serde_json::from_str(&audit.unwrap().to_json()).unwrap()
}

proptest! {
    #![proptest_config(Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    })]

    #[test]
    fn a_wrong_final_answer_is_a_slip_or_is_carried_from_one(
        sizes in (60..200u8, 60..200u8, 8..30u8, 8..30u8),
        split in 0..6usize,
        slip in 0..1000usize,
        factor in prop::sample::select(&[1.0, 1.07, 0.8, 2.0, 4.0, 10.0, -1.0]),
        shown in prop::collection::vec(prop::bool::weighted(0.7), COLUMNS.len() + RESULTS.len()),
        layout in prop::sample::select(
            &[Layout::InTheProblemFile, Layout::Table, Layout::TableFromTheBase]
        ),
    ) {
        let splits = splits(<[u8; 4]>::from(sizes).map(f64::from));
        let component = |[x, y, width, height, _]: &Block| {
            format!("  - {{shape: rectangle, width: {width}, height: {height}, at: [{x}, {y}]}}\n")
        };
        let components: String = splits[0].iter().map(component).collect();
        let problem = format!("unit: mm\ncomponents:\n{components}");
        let (truth, work) = (worked(&splits[0], 0, 1.0).1, worked(&splits[split], slip, factor));
        let report = report(&problem, &work, &shown, layout);
        let steps = report["steps"].as_array().unwrap();
        for (at, name) in RESULTS.iter().enumerate() {
            let step = steps.iter().find(|step| step["id"] == format!("results.{name}"));
            prop_assert_eq!(step.is_some(), at == 2 || shown[COLUMNS.len() + at], "{}", report);
            if let Some(step) = step.filter(|_| (work.1[at] / truth[at] - 1.0).abs() > WRONG) {
                let is_slip = |id: &Value| {
                    steps.iter().any(|other| other["id"] == *id && other["verdict"] == "slip")
                };
                let from = step["from"].as_array();
                let is_carried = from.is_some_and(|from| !from.is_empty() && from.iter().all(is_slip));
                prop_assert!(is_slip(&step["id"]) || is_carried, "{} in {}", name, report);
            }
        }
    }
}
