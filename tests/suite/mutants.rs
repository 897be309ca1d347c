//! Fuzzes each reader with damaged copies of good files. None may panic, or give an infinite answer.
//! `STEINER_MUTANTS` sets how many are tried.

use std::panic::catch_unwind;
use std::time::Instant;
use std::{env, fs};

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use steiner::{Audit, Exam, HandWork, Options, Solution, Source, Typesetter};

use crate::support::{in_checkout, solved};
use crate::workings::workings;

const NUMBERS: &str = "0 -1 1 2 3 0.5 1e-9 1e-12 1e9 1e15 -1e15 1e200 90 180 360 359.9999 0.001 45 1/3 pi 9^9^9^9 .nan 0/0 r x a";
const PIECES: &str = "[ ] { } ( ) , : ; = - + * / ^ . e \" ' # &a *a ~ | > ° ² √ ½ π × − é 漢 \u{304} mm cm^4 sin ln x y Σ % ! 00 \\ \\frac $ _ ± ≈ ** ȳ \n \t";

fn choose<'a, T>(dice: &mut TestRng, all: &'a [T]) -> &'a T {
    &all[dice.random_range(0..all.len())]
}

fn mutated(dice: &mut TestRng, seeds: &[String]) -> String {
    let mut text = choose(dice, seeds).clone();
    for _ in 0..dice.random_range(1..4) {
        let at = text.floor_char_boundary(dice.random_range(0..=text.len()));
        let word = |dice: &mut TestRng, words: &'static str| {
            *choose(dice, &words.split(' ').collect::<Vec<_>>())
        };
        match (dice.random_range(0..8), text[at..].find(|c: char| c.is_ascii_digit())) {
            (0..4, Some(gap)) => {
                let length = text[at + gap..].find(|c: char| !c.is_ascii_digit()).unwrap_or(1);
                text.replace_range(at + gap..at + gap + length, word(dice, NUMBERS));
            }
            (4, _) => {
                text.replace_range(at..text.floor_char_boundary(at + dice.random_range(1..9)), "")
            }
            (5, _) => {
                let lines: Vec<&str> = choose(dice, seeds).lines().chain([""]).collect();
                let line = choose(dice, &lines).to_string();
                text.insert_str(text[..at].rfind('\n').map_or(0, |end| end + 1), &(line + "\n"));
            }
            _ => text.insert_str(at, word(dice, PIECES)),
        }
    }
    text
}

/// `read` says whether the mutant was accepted.
fn fuzz(
    seeds: &[String],
    usual_count: usize,
    read: impl Fn(&str) -> bool + std::panic::RefUnwindSafe,
) {
    let count = env::var("STEINER_MUTANTS").map_or(usual_count, |count| count.parse().unwrap());
    let mut dice = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let (mut accepted, mut panics) = (0, 0);
    for _ in 0..count {
        let (text, start) = (mutated(&mut dice, seeds), Instant::now());
        match catch_unwind(|| read(&text)) {
            Ok(is_accepted) => accepted += usize::from(is_accepted),
            Err(_) => {
                panics += 1;
                println!("panicked on:\n{text}\n");
            }
        }
        if start.elapsed().as_secs() > 2 {
            println!("took {:?}:\n{text}\n", start.elapsed());
        }
    }
    println!("{accepted} of {count} accepted");
    assert!(panics == 0 && accepted > count / 20);
}

fn texts(dirs: &[&str], ending: &str) -> Vec<String> {
    let entries = dirs.iter().flat_map(|dir| fs::read_dir(in_checkout(dir)).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.to_string_lossy().ends_with(ending));
    paths.sort();
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

fn solve_and_audit(text: &str) -> Option<Solution> {
    let solution = Solution::new(&Source::new("mutant.yaml", text), Options::default());
    let solution = solution.map_err(|errors| errors.to_string()).ok()?;
    assert!(!solution.to_json().contains(":null"));
    let _ = Audit::new(&solution)
        .map(|audit| audit.to_text() + &audit.to_json())
        .map_err(|errors| errors.to_string());
    Some(solution)
}

#[test]
fn problems() {
    let typesetter = std::panic::AssertUnwindSafe(Typesetter::default());
    fuzz(&texts(&["problems", "starters"], ".yaml"), 150, |text| {
        solve_and_audit(text).map(|solution| solution.to_typst(&typesetter).unwrap()).is_some()
    });
}

#[test]
fn expressions() {
    let seeds = [
        "80 + 4*r/(3*pi)",
        "1.5×10⁶ mm⁴",
        "√2 cos(30°)",
        "1 ft 6 in",
        "2,706,000",
        "a(1 + x/4)^2",
        "23°46′",
    ];
    fuzz(&seeds.map(String::from), 120, |text| {
        let quoted = serde_json::to_string(text).unwrap();
        let file =
            |keys: &str| format!("unit: mm\nsymbols: {{r: 4, a: 3}}\ncomponents: [{{{keys}}}]\n");
        let files = [
            file(&format!("shape: circle, radius: {quoted}")),
            file(&format!("shape: region, from: 0, to: a, top: {quoted}")),
            file("shape: circle, radius: r") + &format!("work: {{results: {{ixx: {quoted}}}}}"),
        ];
        files.iter().filter_map(|file| solve_and_audit(file)).count() > 1
    });
}

#[test]
fn tables() {
    let solution = std::panic::AssertUnwindSafe(solved(&texts(&["starters"], "audit.yaml")[0]));
    let typed = "Part;A (cm²);y;Ay (10³ mm³);d;Ad²\nFoot;20;10;20;15;450000\nLeg;12,0;50;60;25;75e4\nΣ;32;;80\nȳ = 25\n";
    let from_sides = "Part,A,x from the right,Depth below top of leg,Ay\nFoot,2000,50,70,140000\nLeg,1200,90,30,36000\nxbar,35 from left\nybar from base,25\nixy,1e6\n";
    fuzz(
        &[solution.to_csv(), from_sides.into(), typed.into(), typed.replace(';', "\t")],
        120,
        |text| {
            let Ok(work) = HandWork::from_table("mutant.csv", text.as_bytes())
                .map_err(|errors| errors.to_string())
            else {
                return false;
            };
            let audits = [None, Some(&*solution)]
                .map(|solution| Audit::of_table(&work, solution).map(|audit| audit.to_text()));
            audits.map(|audit| audit.map_err(|errors| errors.to_string())).iter().all(Result::is_ok)
        },
    );
}

#[test]
fn lines_of_working() {
    let workings = workings();
    // Each text starts with the number of its problem, so that most mutants still suit theirs.
    let seeds: Vec<String> =
        (0..workings.len()).map(|at| format!("{at}\n{}", workings[at].text)).collect();
    let solutions: Vec<Solution> =
        workings.iter().map(|working| solved(&working.problem())).collect();
    let all = std::panic::AssertUnwindSafe((workings, solutions, Typesetter::default()));
    fuzz(&seeds, 100, |text| {
        let (workings, solutions, typesetter) = &*all;
        let (number, text) = text.split_once('\n').unwrap_or_default();
        let at = number.parse().unwrap_or(0) % workings.len();
        let work = HandWork::new(&format!("mutant.{}", workings[at].ext), text.as_bytes());
        let report = |audit: Audit| {
            audit.to_text() + &audit.to_json() + &audit.to_typst(typesetter).unwrap()
        };
        let audit = |solution| Audit::of_table(work.as_ref().ok()?, solution).map(report).ok();
        [None, Some(&solutions[at])].map(audit).iter().all(Option::is_some)
    });
}

#[test]
fn exams_and_answers() {
    let open = |text: &str| {
        Exam::new(&Source::new("test.yaml", text), |path| fs::read(in_checkout("exams").join(path)))
    };
    let files = texts(&["exams"], "test.yaml");
    fuzz(&files, 60, |text| {
        open(text).map(|exam| exam.answers_csv()).map_err(|errors| errors.to_string()).is_ok()
    });
    let exam = std::panic::AssertUnwindSafe(open(&files[0]).unwrap());
    let long = exam.answers_csv().lines().take(32).collect::<Vec<_>>().join("\n");
    fuzz(&[texts(&["exams"], "answers.csv"), vec![long]].concat(), 60, |text| {
        let class = exam.mark("mutant.csv", text.as_bytes()).map_err(|errors| errors.to_string());
        class
            .map(|class| class.to_csv() + &class.to_text() + &class.diagnostics().to_string())
            .is_ok()
    });
}
