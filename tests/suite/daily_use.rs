//! Starter files, watching and completions.

use std::io::{BufRead, BufReader};

use crate::support::{Desk, PLATE};

#[test]
fn every_starter_runs_with_the_command_in_its_own_comment() {
    let listed = Desk::with(&[]).run("new --list").stdout;
    assert!(listed.lines().count() >= 8);
    for name in listed.lines().filter_map(|line| line.split(' ').next()) {
        let desk = Desk::with(&[]);
        desk.run(&format!("new {name}"));
        let text = desk.text(&format!("{name}.yaml"));
        let run = desk.run(text.split("`steiner ").nth(1).unwrap().split('`').next().unwrap());
        assert!(
            run.status == i32::from(name == "audit") && !run.stderr.contains("warning"),
            "{run:?}"
        );
    }
}

#[test]
fn new_keeps_a_file_that_is_there() {
    let desk = Desk::with(&[("problem.yaml", "mine")]);
    assert!(desk.run("new").stderr.contains("steiner new wire"));
    assert_eq!(desk.text("problem.yaml"), "mine");
    assert!(desk.text("problem-2.yaml").contains("steiner sheet problem-2.yaml"));
}

#[test]
fn watching_survives_a_broken_file() {
    let desk = Desk::with(&[("p.yaml", PLATE)]);
    let mut child = desk.command("sheet p.yaml --watch --emit svg").spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut round =
        || lines.by_ref().take_while(|line| !line.starts_with("watching")).collect::<String>();
    let first = round();
    desk.write("p.yaml", "components: [");
    let broken = round();
    desk.write("p.yaml", PLATE.replace("120", "1234"));
    let mended = round();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(first.contains("wrote") && broken.contains("error") && mended.contains("wrote"));
    assert!(desk.text("output/p.svg").contains("1234"));
}

#[test]
fn completions_know_the_options_and_a_pipe_gets_no_colour() {
    let desk = Desk::with(&[]);
    assert!(desk.run("completions bash").stdout.contains("--moodle"));
    assert!(!desk.run("sheet missing.yaml").stderr.contains('\x1b'));
}
