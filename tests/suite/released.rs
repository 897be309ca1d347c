//! Files that version 0.1.0 wrote, kept in `tests/released/`. Never write them again.

use std::collections::BTreeMap;
use std::fs;

use serde_json::Value;
use steiner::{Audit, Book, Derivation, Exam, Options, Solution, Source, Table, Typesetter};

use crate::support::{Desk, in_checkout, source};

const PROBLEMS: [&str; 3] = ["section", "letters", "solid"];
/// The saved `letterhead.typ` and `style.typ` differ from the built-in ones by these.
const LETTERHEAD: &str = "Released Institute of Technology";
const ACCENT: &str = "#7a1f2b";

fn saved(path: &str) -> String {
    fs::read_to_string(in_checkout("tests/released").join(path)).unwrap()
}

/// The name and text of each file in a folder.
fn saved_files(dir: &str) -> Vec<(String, String)> {
    let entries = fs::read_dir(in_checkout("tests/released").join(dir)).unwrap();
    let files = entries.map(Result::unwrap).filter(|entry| entry.path().is_file());
    let names = files.map(|entry| entry.file_name().into_string().unwrap());
    names.map(|name| (name.clone(), saved(&format!("{dir}/{name}")))).collect()
}

fn desk_with(dir: &str) -> Desk {
    let desk = Desk::with(&[]);
    saved_files(dir).iter().for_each(|(name, text)| desk.write(name, text));
    desk
}

fn exam() -> Exam {
    let dir = in_checkout("tests/released/exam");
    let mut exam =
        Exam::new(&source(&dir.join("exam.yaml")), |path| fs::read(dir.join(path))).unwrap();
    assert!(exam.follow_record(&source(&dir.join("papers.json"))));
    exam
}

#[test]
fn a_seed_gives_the_same_draws_check_codes_and_schemes() {
    let exam = exam();
    assert!(exam.warnings().is_empty());
    assert_eq!(exam.answers_csv(), saved("exam/answers.csv"));
    assert_eq!(exam.blank_csv(), saved("exam/class-answers.csv"));
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_keeps(&json(&saved("exam/papers.json")), &json(&exam.record()), "papers.json");

    let files = exam.variants().find(|variant| variant.id() == "B12").unwrap().problem_files();
    assert_eq!(files.len(), saved_files("exam/B12").len());
    for (number, yaml) in files {
        assert_eq!(yaml, saved(&format!("exam/B12/q{number}.yaml")));
    }
}

#[test]
fn a_filled_table_gets_the_same_marks() {
    let desk = desk_with("exam");
    let run = desk.run("mark exam.yaml filled.csv --papers . -o marked");
    assert!(run.status == 0 && !run.stderr.contains("warning"), "{run:?}");
    assert_eq!(desk.text("marked/marks.csv"), saved("exam/marks.csv"));
}

#[test]
fn the_saved_answers_get_full_marks() {
    let exam = exam();
    let class = exam.mark("answers.csv", saved("exam/answers.csv").as_bytes()).unwrap();
    let marks = class.to_csv();
    assert_eq!(marks.lines().filter(|line| line.ends_with(",12,10,6,5,4,3,40")).count(), 4);
}

fn with_saved_templates() -> Typesetter {
    let mut typesetter = Typesetter::default();
    for (name, text) in saved_files("templates") {
        typesetter.add_template(&name, Source::new(&name, &text)).unwrap();
    }
    typesetter
}

fn solution(name: &str, table: Table) -> Solution {
    let file = source(&in_checkout(&format!("tests/released/problems/{name}.yaml")));
    Solution::new(&file, Options::default().table(table)).unwrap()
}

#[test]
fn saved_templates_make_every_kind_of_document() {
    let (typesetter, exam) = (&with_saved_templates(), exam());
    let class = exam.mark("filled.csv", saved("exam/filled.csv").as_bytes()).unwrap();
    let variant = exam.variants().next().unwrap();
    let mut documents = vec![
        variant.paper_to_typst(typesetter),
        variant.key_to_typst(typesetter),
        exam.grid_to_typst(typesetter),
        class.to_typst(typesetter),
        solution("section", Table::Transfer).to_typst(typesetter),
    ];
    documents.extend(class.scripts().map(|script| script.to_typst(typesetter)));
    for name in ["parallel-axis", "formula-sheet"] {
        documents.push(Derivation::named(name).unwrap().to_typst(typesetter));
    }
    for solution in PROBLEMS.map(|name| solution(name, Table::Reference)) {
        documents.push(solution.to_typst(typesetter));
        documents.push(Audit::new(&solution).unwrap().to_typst(typesetter));
    }
    for typst in documents {
        let typst = typst.unwrap_or_else(|errors| panic!("{errors}"));
        assert!(typst.contains(LETTERHEAD) && typst.contains(ACCENT));
        typesetter.pdf(&typst).unwrap_or_else(|errors| panic!("{errors}"));
    }

    let mut book = Book::new("Tutorial", typesetter);
    book.add(&solution("solid", Table::Reference)).unwrap();
    assert_eq!(hayro_syntax::Pdf::new(book.finish().unwrap()).unwrap().pages().len(), 2);
}

/// Keys may be added, and sentences reworded.
fn assert_keeps(old: &Value, new: &Value, path: &str) {
    let is_prose = [".message", ".notes", ".warnings"].iter().any(|key| path.ends_with(key));
    match (old, new) {
        (Value::String(_), Value::String(_)) | (Value::Array(_), Value::Array(_)) if is_prose => {}
        (Value::Object(old), Value::Object(new)) => {
            for (key, old) in old {
                let new = new.get(key).unwrap_or_else(|| panic!("{path} has lost `{key}`"));
                assert_keeps(old, new, &format!("{path}.{key}"));
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                assert_keeps(old, new, &format!("{path}[{index}]"));
            }
        }
        _ => assert_eq!(old, new, "{path}"),
    }
}

#[test]
fn json_keeps_every_key_and_value() {
    let desk = desk_with("problems");
    for name in PROBLEMS {
        for (command, extension) in [("solve", "json"), ("audit", "audit.json")] {
            let file = format!("{name}.{extension}");
            let new = desk.run(&format!("{command} {name}.yaml --json")).json().remove(0);
            assert_keeps(&serde_json::from_str(&desk.text(&file)).unwrap(), &new, &file);
        }
    }
}

/// Each value of a table, by the name of its line and of its column.
fn cells(csv: &str) -> BTreeMap<(&str, &str), &str> {
    let mut lines = csv.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let headings = lines.next().unwrap();
    let mut cells = BTreeMap::new();
    for line in lines {
        let named = headings.iter().zip(&line).filter(|(_, value)| !value.is_empty());
        cells.extend(named.map(|(heading, value)| ((line[0], *heading), *value)));
    }
    cells
}

#[test]
fn csv_keeps_every_cell_and_a_saved_one_passes_the_audit() {
    let desk = desk_with("problems");
    for name in PROBLEMS {
        let old = desk.text(&format!("{name}.csv"));
        let new = desk.run(&format!("solve {name}.yaml --csv")).stdout;
        let new = cells(&new);
        for (place, value) in cells(&old) {
            assert_eq!(new.get(&place), Some(&value), "{name}.csv, {place:?}");
        }
        let audit = desk.run(&format!("audit {name}.yaml --work {name}.csv"));
        assert_eq!(audit.status, 0, "{audit:?}");
    }
}
