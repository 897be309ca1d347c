//! Measures the audit on simulated people.
//!
//! Each keeps 3, 4 or 5 figures, rounds or cuts, and goes on from either the written value or the
//! calculator's. Their arithmetic is written out here afresh; only the parts' own properties come
//! from the solver. `STEINER_WORKINGS` sets how many workings are tried.

use std::collections::BTreeMap;

use crate::Audit;
use crate::audit::Verdict;
use crate::testing::{Dice, Placing, RandomFigure, solved};

/// A planted slip must change its cell by this share at least, or it is mere rounding.
const NOTICEABLE: f64 = 0.03;

#[derive(Clone, Copy)]
struct Person {
    figures: usize,
    cuts: bool,
    carries_written: bool,
    uses_transfer_table: bool,
    writes_holes_unsigned: bool,
    pi: f64,
}

#[derive(Clone)]
struct Part {
    name: String,
    shape: &'static str,
    sign: f64,
    /// a, x, y, igx, igy, all as for material.
    own: [f64; 5],
    /// Of its `at`.
    height: f64,
}

/// What a cell could become by one kind of slip.
struct Temptation {
    id: String,
    right: f64,
    wrong: f64,
    cause: &'static str,
}

struct Working<'a> {
    person: Person,
    planted: Option<&'a Temptation>,
    cells: Vec<(String, String)>,
    temptations: Vec<Temptation>,
}

impl Person {
    fn written(self, value: f64) -> String {
        // A calculator shows ten figures, so 98 − 98.1 is not cut to −0.0999.
        let long = format!("{value:.9e}");
        let (digits, exponent) = long.split_once('e').unwrap();
        let kept = digits.len() - 10 + self.figures;
        if self.cuts {
            format!("{}e{exponent}", &digits[..kept])
        } else {
            format!("{:.*e}", self.figures - 1, long.parse::<f64>().unwrap() * (1.0 + 1e-12))
        }
    }
}

impl Working<'_> {
    /// Writes a cell and returns what is carried on. `sign` is −1 where it is written unsigned.
    fn write(&mut self, id: String, right: f64, sign: f64, slips: &[(&'static str, f64)]) -> f64 {
        let right = if right.abs() < 1e-7 { 0.0 } else { right };
        let value =
            self.planted.filter(|planted| planted.id == id).map_or(right, |planted| planted.wrong);
        let text = self.person.written(value * sign);
        let mut digits = self.person.written(right).into_bytes();
        let first = usize::from(right < 0.0);
        let (at, seed) = (first + [0, 2][self.cells.len() % 2], self.cells.len() as u8);
        let mut swapped = digits.clone();
        swapped.swap(first, first + 2);
        digits[at] = b'1' + (digits[at] - b'0' + 2 + seed % 5) % 9;
        let miscopied = [digits, swapped]
            .map(|text| ("digit", str::from_utf8(&text).unwrap().parse().unwrap()));
        let anywhere = [("power-of-ten", right * [10.0, 0.1, 1000.0][self.cells.len() % 3])];
        let keeps_length =
            |slip: &(&str, f64)| slip.1.abs().log10().floor() == right.abs().log10().floor();
        for &(cause, wrong) in
            slips.iter().chain(&anywhere).chain(miscopied.iter().filter(|slip| keeps_length(slip)))
        {
            self.temptations.push(Temptation { id: id.clone(), right, wrong, cause });
        }
        let carried =
            if self.person.carries_written { text.parse::<f64>().unwrap() * sign } else { value };
        self.cells.push((id, text));
        carried
    }

    fn cell(
        &mut self,
        part: &Part,
        column: &str,
        right: f64,
        slips: &[(&'static str, f64)],
    ) -> f64 {
        let is_distance = ["x", "y", "dx", "dy"].contains(&column);
        let sign = if self.person.writes_holes_unsigned && !is_distance { part.sign } else { 1.0 };
        self.write(format!("rows.{}.{column}", part.name), right, sign, slips)
    }

    fn total(&mut self, column: &str, parts: &[Part], cells: &[f64]) -> f64 {
        let sum: f64 = cells.iter().sum();
        let mut slips = Vec::new();
        for (part, cell) in parts.iter().zip(cells).filter(|_| parts.len() > 1) {
            slips.push(("omitted-row", sum - cell));
            slips.extend((part.sign < 0.0).then_some(("sign", sum - 2.0 * cell)));
        }
        self.write(format!("totals.{column}"), sum, 1.0, &slips)
    }

    fn result(&mut self, name: &str, right: f64, slips: &[(&'static str, f64)]) -> f64 {
        self.write(format!("results.{name}"), right, 1.0, slips)
    }

    fn own_cells(&mut self, part: &Part, other_size: f64) -> [f64; 5] {
        let [mut a, x, y, igx, igy] = part.own;
        if ["circle", "semicircle", "quarter_circle", "ellipse"].contains(&part.shape) {
            a *= self.person.pi / std::f64::consts::PI;
        }
        let (a, igx, igy) = (a * part.sign, igx * part.sign, igy * part.sign);
        let (mut for_a, mut for_y, mut for_igx) =
            (Vec::new(), vec![("swapped", x), ("sign", -y)], Vec::new());
        match part.shape {
            "rectangle" => {
                let height = (12.0 * igx / a).sqrt();
                for_a.push(("wrong-dimension", a / height * other_size));
                for_igx.extend([("wrong-formula", 4.0 * igx), ("wrong-formula", igy)]);
            }
            "triangle" => {
                for_a.push(("wrong-formula", 2.0 * a));
                for_igx.push(("wrong-formula", 3.0 * igx));
            }
            "semicircle" => for_a.push(("wrong-formula", 2.0 * a)),
            "circle" | "quarter_circle" => for_a.push(("wrong-formula", 4.0 * a)),
            _ => {}
        }
        for_y.push(("missing-offset", y - part.height));
        [
            self.cell(part, "a", a, &for_a),
            self.cell(part, "x", x, &[("sign", -x)]),
            self.cell(part, "y", y, &for_y),
            self.cell(part, "igx", igx, &for_igx),
            self.cell(part, "igy", igy, &[]),
        ]
    }

    /// A column of products, with its total. `of` gives a row's value and its slips.
    fn column(
        &mut self,
        name: &str,
        parts: &[Part],
        of: impl Fn(usize) -> (f64, Vec<(&'static str, f64)>),
    ) -> (Vec<f64>, f64) {
        let cells: Vec<f64> = (0..parts.len())
            .map(|row| (row, of(row)))
            .map(|(row, (right, slips))| self.cell(&parts[row], name, right, &slips))
            .collect();
        let total = if name.starts_with('d') { 0.0 } else { self.total(name, parts, &cells) };
        (cells, total)
    }

    fn work(&mut self, parts: &[Part]) {
        let plate_width = (12.0 * parts[0].own[4] / parts[0].own[0]).sqrt();
        let own: Vec<[f64; 5]> =
            parts.iter().map(|part| self.own_cells(part, plate_width)).collect();
        let down = |column: usize| own.iter().map(|cells| cells[column]).collect::<Vec<_>>();
        let (a, arms) = (down(0), [down(1), down(2)]);
        let area = self.total("a", parts, &a);
        let moments = [("ax", 0), ("ay", 1)].map(|(name, axis)| {
            self.column(name, parts, |row| {
                (
                    a[row] * arms[axis][row],
                    vec![
                        ("swapped", a[row] * arms[1 - axis][row]),
                        ("sign", -a[row] * arms[axis][row]),
                    ],
                )
            })
            .1
        });
        let bars = [("xbar", 0), ("ybar", 1)].map(|(name, axis)| {
            self.result(name, moments[axis] / area, &[("swapped", moments[1 - axis] / area)])
        });
        for (letter, other, axis) in [("x", "y", 1), ("y", "x", 0)] {
            let (ig, bar, name) = (down(4 - axis), bars[axis], format!("i{letter}{letter}"));
            let squared = |d: &[f64], row: usize| {
                (a[row] * d[row] * d[row], vec![("missing-transfer", a[row] * d[row].abs())])
            };
            let central = if self.person.uses_transfer_table {
                let (d, _) = self
                    .column(&format!("d{other}"), parts, |row| (arms[axis][row] - bar, Vec::new()));
                let (terms, _) = self.column(&format!("ad{other}2"), parts, |row| squared(&d, row));
                let (_, sum) = self.column(&name, parts, |row| {
                    (
                        ig[row] + terms[row],
                        vec![
                            ("missing-transfer", ig[row]),
                            ("missing-transfer", ig[row] - terms[row]),
                        ],
                    )
                });
                self.result(&name, sum, &[])
            } else {
                let (_, terms) =
                    self.column(&format!("a{other}2"), parts, |row| squared(&arms[axis], row));
                let own_sum = self.total(&format!("ig{letter}"), parts, &ig);
                let (whole, shift) = (
                    self.result(
                        &format!("{name}_ref"),
                        own_sum + terms,
                        &[("missing-transfer", own_sum)],
                    ),
                    area * bar * bar,
                );
                let slips = [whole, whole + shift, whole - area * bar]
                    .map(|wrong| ("missing-transfer", wrong));
                self.result(&name, whole - shift, &slips)
            };
            if central / area > 0.0 {
                self.result(
                    &format!("k{letter}{letter}"),
                    (central / area).sqrt(),
                    &[("wrong-formula", central / area)],
                );
            }
        }
    }

    fn yaml(&self, keeps: &mut dyn FnMut() -> bool) -> String {
        let mut groups: BTreeMap<&str, String> = BTreeMap::new();
        for (id, text) in
            self.cells.iter().filter(|(_, text)| !text.contains(['N', 'i'])).filter(|_| keeps())
        {
            let (group, name) = id.rsplit_once('.').unwrap();
            *groups.entry(group).or_default() += &format!("{name}: {text}, ");
        }
        let (rows, rest): (Vec<_>, Vec<_>) =
            groups.iter().partition(|group| group.0.starts_with("rows."));
        let rows: String = rows
            .iter()
            .map(|(group, cells)| format!("    {}: {{{cells}}}\n", &group[5..]))
            .collect();
        rest.iter().fold(format!("work:\n  rows:\n{rows}"), |all, (group, cells)| {
            format!("{all}  {group}: {{{cells}}}\n")
        })
    }
}

fn setting(seed: u64) -> (Dice, String, Vec<Part>, Person) {
    let mut dice = Dice(seed);
    let shift = dice.pick(&[(0.0, 0.0), (0.0, 0.0), (-30.0, -15.0), (20.0, 40.0)]);
    let yaml = RandomFigure::new(seed).yaml(Placing { shift, ..Placing::default() });
    let solution = solved(&yaml);
    let part = |(component, part): (&crate::input::Component, &crate::geometry::Part)| {
        let p = &part.properties;
        let is_offset = |term: &&crate::expr::Expr| matches!(term, crate::expr::Expr::Named(_));
        Part {
            name: component.name.clone(),
            shape: component.shape,
            sign: if part.is_hole { -1.0 } else { 1.0 },
            own: [&p.area, &p.x, &p.y, &p.igx, &p.igy].map(|formula| formula.value().get()),
            height: p
                .y
                .children()
                .first()
                .filter(|_| matches!(p.y, crate::expr::Expr::Sum(_)))
                .filter(is_offset)
                .map_or(0.0, |offset| offset.value().get()),
        }
    };
    let parts = solution.problem.components.iter().zip(&solution.problem.parts).map(part).collect();
    let [cuts, carries_written, uses_transfer_table, writes_holes_unsigned] =
        [(); 4].map(|()| dice.roll(2) == 0);
    #[expect(clippy::approx_constant, reason = "people use these")]
    let pi = dice.pick(&[std::f64::consts::PI, std::f64::consts::PI, 3.14, 22.0 / 7.0]);
    let person = Person {
        figures: 3 + dice.roll(3),
        cuts,
        carries_written,
        uses_transfer_table,
        writes_holes_unsigned,
        pi,
    };
    (dice, yaml, parts, person)
}

fn worked<'a>(person: Person, parts: &[Part], planted: Option<&'a Temptation>) -> Working<'a> {
    let mut working = Working { person, planted, cells: Vec::new(), temptations: Vec::new() };
    working.work(parts);
    working
}

/// The id and cause of each slip found, and how many cells are carried.
fn slips_in(yaml: &str) -> (Vec<(String, &'static str)>, usize) {
    let judgement = Audit::new(&solved(yaml)).unwrap().judgement;
    let slip = |judged: &crate::audit::JudgedCell| match &judged.verdict {
        Verdict::Slip(finding) => Some((judged.path.clone(), finding.cause.name())),
        _ => None,
    };
    (judgement.cells.iter().filter_map(slip).collect(), judgement.count(Verdict::is_carried))
}

fn workings() -> u64 {
    std::env::var("STEINER_WORKINGS").map_or(300, |count| count.parse().unwrap())
}

#[test]
fn clean_work_raises_no_alarm() {
    let mut alarms = [0, 0];
    for seed in 0..workings() {
        let (mut dice, problem, parts, person) = setting(seed);
        let working = worked(person, &parts, None);
        for (with_gaps, alarms) in alarms.iter_mut().enumerate() {
            let yaml = problem.clone() + &working.yaml(&mut || with_gaps == 0 || dice.roll(4) > 0);
            let (slips, _) = slips_in(&yaml);
            if !slips.is_empty() {
                println!("false alarm {slips:?} in\n{yaml}");
                *alarms += 1;
            }
        }
    }
    println!(
        "{} clean workings: {} false alarms; {} with a quarter of the cells left out",
        workings(),
        alarms[0],
        alarms[1]
    );
    assert_eq!(alarms[0], 0);
    assert!(alarms[1] * 200 <= workings());
}

#[test]
fn a_planted_slip_is_pinned_to_its_cell_and_named() {
    let mut tally: BTreeMap<&str, [u32; 3]> = BTreeMap::new();
    for seed in 0..workings() {
        let (mut dice, problem, parts, person) = setting(seed + 1_000_000);
        let mut temptations = worked(person, &parts, None).temptations;
        temptations.retain(|slip| {
            slip.right != 0.0
                && slip.wrong != 0.0
                && (slip.wrong / slip.right - 1.0).abs() > NOTICEABLE
        });
        // Each kind is as likely as the next, however many cells it can happen in.
        let mut kinds: Vec<&str> = temptations.iter().map(|slip| slip.cause).collect();
        kinds.sort_unstable();
        kinds.dedup();
        let kind = dice.pick(&kinds);
        temptations.retain(|slip| slip.cause == kind);
        let planted = &temptations[dice.roll(temptations.len())];
        let yaml = problem + &worked(person, &parts, Some(planted)).yaml(&mut || true);
        let (slips, _) = slips_in(&yaml);
        let is_pinned = matches!(&slips[..], [(id, _)] if *id == planted.id);
        let is_named = is_pinned && slips[0].1 == kind;
        if !is_named {
            println!(
                "planted {kind} in {} ({} for {}), found {slips:?}, seed {seed}",
                planted.id, planted.wrong, planted.right
            );
        }
        for name in [kind, "all"] {
            let counts = tally.entry(name).or_default();
            *counts =
                [counts[0] + 1, counts[1] + u32::from(is_pinned), counts[2] + u32::from(is_named)];
        }
    }
    let share = |part: u32, whole: u32| 100.0 * f64::from(part) / f64::from(whole);
    for (kind, [planted, pinned, named]) in &tally {
        println!(
            "{kind:18}{planted:6} planted {:6.1} % pinned {:6.1} % named",
            share(*pinned, *planted),
            share(*named, *planted)
        );
    }
    let [planted, pinned, named] = tally["all"];
    assert!(share(pinned, planted) >= 99.0 && share(named, planted) >= 90.0);
}
