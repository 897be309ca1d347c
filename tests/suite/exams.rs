//! `steiner exam` and `steiner mark`, on the example exam.

use std::fs;

use crate::support::{Desk, in_checkout};

fn desk() -> Desk {
    let desk = Desk::with(&[]);
    for entry in fs::read_dir(in_checkout("exams")).unwrap().map(Result::unwrap) {
        desk.write(entry.file_name().to_str().unwrap(), fs::read(entry.path()).unwrap());
    }
    desk
}

#[test]
fn the_example_goes_from_exam_file_to_marks() {
    let desk = desk();
    let set = desk.run("exam test.yaml -o papers --moodle");
    assert!(set.status == 0 && !set.stderr.contains("warning"), "{set:?}");
    assert_eq!(desk.list("papers/S001"), ["key.pdf", "paper.pdf", "q1.yaml", "q2.yaml"]);
    // Three pages and a blank one, so that each starts on a fresh sheet.
    assert_eq!([desk.pages("papers/S001/paper.pdf"), desk.pages("papers/papers.pdf")], [3, 24]);
    assert_eq!(desk.pages("papers/keys.pdf"), 2 + 6 * 4);
    let solved = desk.run("solve papers/S004/q1.yaml --json").json().remove(0);
    let line = format!("S004,1,results.xbar,{},mm,", solved["results"]["xbar"]);
    assert!(desk.text("papers/answers.csv").contains(&line));

    let marked = desk.run("mark test.yaml class-answers.csv -o marks");
    assert!(marked.status == 0 && !marked.stderr.contains("warning"), "{marked:?}");
    insta::assert_snapshot!(desk.text("marks/marks.csv") + "\n" + &marked.stdout);
    assert_eq!(desk.list("marks/S006"), ["feedback.pdf"]);
    assert!(!desk.path("marks/S005").exists());
}

#[test]
fn a_changed_exam_is_caught_and_a_filled_table_is_kept() {
    let desk = desk();
    desk.write("class.csv", "id,name\nS001,Student 1\n");
    desk.run("exam test.yaml -o papers --jobs 1");
    let bound = desk.read("papers/papers.pdf");
    let filled = desk.text("papers/class-answers.csv").replacen(",,", ",7,", 1);
    desk.write("papers/class-answers.csv", &filled);
    assert!(desk.run("exam test.yaml -o papers").stderr.contains("class-answers-2.csv"));
    assert_eq!(desk.text("papers/class-answers.csv"), filled);
    assert!(desk.read("papers/papers.pdf") == bound);

    // A folder stands in for a table that cannot be read.
    desk.write("held/marks.csv/inside", "");
    assert!(desk.run("mark test.yaml papers/answers.csv -o held").stderr.contains("marks-2.csv"));

    desk.write("typed.csv", "id,q1.xbar\nS001,50\n");
    assert_eq!(desk.run("mark test.yaml typed.csv -o first").status, 0);
    desk.write("plate.yaml", desk.text("plate.yaml").replace("base: 60", "base: 70"));
    for table in ["typed.csv", "papers/class-answers.csv", "papers/answers.csv"] {
        let run = desk.run(&format!("mark test.yaml {table} -o second"));
        assert!(run.status == 2 && run.stderr.contains("the exam has changed"), "{run:?}");
        assert!(!desk.path("second").exists());
    }
}

#[test]
fn papers_of_the_first_release_keep_their_scheme_without_a_check_column() {
    let (desk, saved) = (Desk::with(&[]), in_checkout("tests/released/exam"));
    for entry in fs::read_dir(saved).unwrap().map(Result::unwrap).filter(|own| own.path().is_file())
    {
        let name = entry.file_name().into_string().unwrap();
        let folder = if name == "papers.json" { "printed/" } else { "" };
        desk.write(&format!("{folder}{name}"), fs::read(entry.path()).unwrap());
    }
    let no_check = |line: &str| {
        let mut cells: Vec<&str> = line.split(',').collect();
        cells.remove(2);
        cells.join(",") + "\n"
    };
    desk.write("typed.csv", desk.text("filled.csv").lines().map(no_check).collect::<String>());
    for table in ["typed", "filled"] {
        let run = desk.run(&format!("mark exam.yaml {table}.csv -o {table}"));
        assert!(run.stderr.contains("scheme of version 0.1.0"), "{run:?}");
        assert_eq!(desk.text(&format!("{table}/marks.csv")), desk.text("marks.csv"));
    }
}
