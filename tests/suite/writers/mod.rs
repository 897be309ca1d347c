//! Measures the audit on simulated people who choose their own split, datum, unit, names and layout.
//!
//! Each seed gives one honest working, and the same working with one slip. The arithmetic shares
//! nothing with the solver's. `STEINER_WORKINGS` sets how many seeds are tried, `STEINER_FIRST_SEED`
//! the first, and `STEINER_KEEP` a folder in which to leave each failure.

mod dice;
mod figure;
mod names;
mod notation;
mod page;
mod piece;
mod plan;
mod slips;
mod split;
mod table;
mod term;
mod working;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::Path;
use std::{env, fs};

use serde_json::Value;
use steiner::{Audit, HandWork, Solution};

use crate::support::solved;
use dice::Dice;
use figure::Figure;
use page::Page;
use plan::Plan;
use term::is_near;
use working::{Change, Quantity, Step, work};

/// A writer whose rounding would cost an answer more than this keeps more figures.
const TOLERABLE_DRIFT: f64 = 0.01;

fn seeds() -> Range<u64> {
    let setting = |name, usual| env::var(name).map_or(usual, |value| value.parse().unwrap());
    let first = setting("STEINER_FIRST_SEED", 0);
    first..first + setting("STEINER_WORKINGS", 100)
}

/// A working as handed in, and what the generator knows of it.
struct Script {
    name: String,
    text: String,
    /// The kind of the planted slip, and the line on which it is made.
    slip: Option<(String, usize)>,
    answers: BTreeSet<usize>,
    wrong_answers: BTreeSet<usize>,
}

struct Case {
    figure: Figure,
    plan: Plan,
    honest: Script,
    slipped: Script,
}

impl Case {
    fn new(seed: u64) -> Self {
        let dice = &mut Dice(seed);
        let figure = Figure::new(dice);
        let mut plan = Plan::new(&figure, &dice.pick(&figure.splits), dice);
        let exact = work(&plan.exact(), None);
        let drifts = |(step, exact): (&Step, &Step)| {
            step.is_answer() && !is_near(step.written, exact.carried, TOLERABLE_DRIFT)
        };
        while work(&plan, None).iter().zip(&exact).any(drifts) {
            plan.digits.figures += 1;
            assert!(plan.digits.figures < 10, "seed {seed} is out for some other reason");
        }
        let (slip, slipped) = slips::plant(&figure, &plan, dice);
        let [honest, slipped] =
            [(work(&plan, None), None), (slipped, Some(slip))].map(|(steps, slip)| {
                let page = Page::new(&plan, &steps, dice.clone());
                let answers = |keep: &dyn Fn(usize) -> bool| {
                    let places = (0..steps.len()).filter(|&at| steps[at].is_answer() && keep(at));
                    places
                        .flat_map(|at| [Some(page.places[at].value), page.places[at].restated])
                        .flatten()
                        .collect()
                };
                let state = if slip.is_some() { "slipped" } else { "honest" };
                Script {
                    name: format!("{seed}-{state}.{}", plan.layout.extension()),
                    text: page.lines.join("\n").trim_end().to_string() + "\n",
                    slip: slip.map(|slip| match (&page.places[slip.step], slip.change) {
                        (place, Change::Formula(_)) if place.formula < place.value => {
                            ("above its result".into(), place.formula)
                        }
                        (place, _) => (slip.kind.into(), place.value),
                    }),
                    answers: answers(&|_| true),
                    wrong_answers: answers(&|at| {
                        slips::is_out(steps[at].written, exact[at].carried)
                    }),
                }
            });
        Self { figure, plan, honest, slipped }
    }
}

/// The columns of the report.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Fault {
    Accused,
    Refused,
    Unchecked,
    Passed,
    Unpinned,
}

impl Script {
    /// Where the audit fails this working, each with its particulars.
    fn faults(&self, solution: &Solution) -> Vec<(Fault, String)> {
        let audit = HandWork::from_table(&self.name, self.text.as_bytes())
            .and_then(|work| Audit::of_table(&work, Some(solution)));
        let report: Value = match (audit, &self.slip) {
            (Ok(audit), _) => serde_json::from_str(&audit.to_json()).unwrap(),
            (Err(errors), slip) => {
                let reason = errors.to_string().lines().next().unwrap_or_default().to_string();
                let fault = if slip.is_some() { Fault::Unpinned } else { Fault::Refused };
                return vec![(fault, format!("refused: {reason}"))];
            }
        };
        let lines = |keep: &dyn Fn(&Value) -> bool| -> BTreeSet<usize> {
            let steps = report["steps"].as_array().unwrap().iter().filter(|step| keep(step));
            steps.map(|step| step["line"].as_u64().unwrap_or(0) as usize).collect()
        };
        let slips = lines(&|step| step["verdict"] == "slip");
        let any = |fault, lines: BTreeSet<usize>| {
            (!lines.is_empty()).then(|| (fault, format!("lines {lines:?}")))
        };
        let faults = match &self.slip {
            None => [
                any(Fault::Accused, slips),
                any(Fault::Unchecked, &self.answers - &lines(&|step| step["checked"] == true)),
            ],
            Some((kind, line)) => [
                any(
                    Fault::Passed,
                    &(&self.wrong_answers - &slips) - &lines(&|step| step["verdict"] == "carried"),
                ),
                (slips != BTreeSet::from([*line]))
                    .then(|| (Fault::Unpinned, format!("{kind} on line {line}, found {slips:?}"))),
            ],
        };
        faults.into_iter().flatten().collect()
    }

    fn keep(&self, folder: &Path, seed: u64, figure: &Figure) {
        let expected = format!(
            "slip: {:?}\nanswers: {:?}\nwrong answers: {:?}\n",
            self.slip, self.answers, self.wrong_answers
        );
        fs::create_dir_all(folder).unwrap();
        fs::write(folder.join(format!("{seed}.yaml")), &figure.file).unwrap();
        fs::write(folder.join(&self.name), &self.text).unwrap();
        fs::write(folder.join(&self.name).with_extension("expected"), expected).unwrap();
    }
}

#[derive(Default)]
struct Tally {
    seeds: u32,
    with_wrong_answer: u32,
    faults: [u32; 5],
}

impl Tally {
    fn percent_pinned(&self) -> f64 {
        100.0 * f64::from(self.seeds - self.faults[Fault::Unpinned as usize])
            / f64::from(self.seeds)
    }
}

#[test]
fn every_split_gives_the_solvers_answers() {
    for seed in seeds() {
        let dice = &mut Dice(seed);
        let figure = Figure::new(dice);
        let solution = solved(&figure.file);
        for split in &figure.splits {
            let plan = Plan::new(&figure, split, dice).exact();
            for step in work(&plan, None).iter().filter(|step| step.is_answer()) {
                let datum = plan.axes.iter().find(|axis| axis.index == step.axis).unwrap().datum;
                let (name, value) = match step.quantity {
                    Quantity::Centroid => {
                        (["xbar", "ybar", "zbar"][step.axis], datum.at + datum.sense * step.carried)
                    }
                    Quantity::Inertia => (["iyy", "ixx"][step.axis], step.carried),
                    _ => (["kyy", "kxx"][step.axis], step.carried),
                };
                let ours = value / plan.scale.powi(plan.power(step.quantity));
                let theirs = solution.value(&format!("results.{name}")).unwrap();
                assert!(
                    (ours - theirs).abs() < 1e-7 * (1.0 + theirs.abs()),
                    "seed {seed}, {}: {name} is {ours}, not {theirs}, in\n{}",
                    plan.split,
                    figure.file
                );
            }
        }
    }
}

#[test]
fn the_audit_judges_any_split_and_notation() {
    let mut tallies: BTreeMap<(&str, String), Tally> = BTreeMap::new();
    for seed in seeds() {
        let Case { figure, plan, honest, slipped } = Case::new(seed);
        let (solution, layout) = (solved(&figure.file), format!("{:?}", plan.layout));
        let mut faults = Vec::new();
        for script in [&honest, &slipped] {
            for (fault, particulars) in script.faults(&solution) {
                println!(
                    "seed {seed}, {layout}, {}, {}: {fault:?}, {particulars}",
                    plan.split, figure.family
                );
                env::var_os("STEINER_KEEP")
                    .inspect(|folder| script.keep(folder.as_ref(), seed, &figure));
                faults.push(fault);
            }
        }
        let slip = &slipped.slip.as_ref().unwrap().0;
        let groups = [
            ("all", ""),
            ("layout", &layout),
            ("split", plan.split),
            ("figure", figure.family),
            ("file", figure.given_as),
            ("slip", slip),
        ];
        for (group, name) in groups {
            let tally = tallies.entry((group, name.into())).or_default();
            tally.seeds += 1;
            tally.with_wrong_answer += u32::from(!slipped.wrong_answers.is_empty());
            faults.iter().for_each(|&fault| tally.faults[fault as usize] += 1);
        }
    }
    println!("{:32}  seeds  accused  refused  unchecked   wrong passed   pinned", "");
    for ((group, name), tally) in &tallies {
        let [accused, refused, unchecked, passed, _] = tally.faults;
        let (seeds, wrong, pinned) = (tally.seeds, tally.with_wrong_answer, tally.percent_pinned());
        println!(
            "{group:7}{name:25}{seeds:7}{accused:9}{refused:9}{unchecked:11}{passed:6} of {wrong:5}{pinned:7.1} %"
        );
    }
    let all = &tallies[&("all", String::new())];
    let [accused, refused, _, passed, _] = all.faults;
    assert!(50 * (accused + refused) <= all.seeds, "honest workings were accused or refused");
    assert!(33 * passed <= all.with_wrong_answer, "wrong final answers were passed");
    assert!(all.percent_pinned() >= 88.0, "too few slips were pinned to their own line");
}
