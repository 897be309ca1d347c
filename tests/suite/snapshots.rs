//! A new file in `problems/` or `tests/bad/` is a new test. Read its snapshot before accepting it.

use insta::{assert_snapshot, glob, with_settings};
use steiner::{Audit, Options, Solution, Table, Typesetter};

use crate::support::{in_checkout, source};

#[test]
fn worksheet() {
    glob!("../../problems", "*.yaml", |path| {
        let solution = Solution::new(&source(path), Options::default()).unwrap();
        assert!(solution.warnings().is_empty(), "{}", solution.warnings());
        with_settings!({ omit_expression => true }, { assert_snapshot!(solution.to_text()) });
    });
}

#[test]
fn audit() {
    glob!("../../problems", "*.yaml", |path| {
        let solution = Solution::new(&source(path), Options::default()).unwrap();
        with_settings!({ omit_expression => true }, { assert_snapshot!(Audit::new(&solution).unwrap().to_text()) });
    });
}

#[test]
fn error() {
    glob!("../bad", "*.yaml", |path| {
        let errors =
            Solution::new(&source(path), Options::default()).err().expect("the file is refused");
        with_settings!({ omit_expression => true }, { assert_snapshot!(errors.to_string()) });
    });
}

#[test]
fn sheet_and_figure() {
    for (name, table) in
        [("plate-with-hole", Table::Reference), ("angle-principal-axes", Table::Transfer)]
    {
        let source = source(&in_checkout(&format!("problems/{name}.yaml")));
        let solution = Solution::new(&source, Options::default().table(table)).unwrap();
        let typst = solution.to_typst(&Typesetter::default()).unwrap();
        // The shared definitions are the templates' own text, and the figure has its own snapshot.
        let body = typst
            .lines()
            .skip_while(|line| !line.starts_with("= #"))
            .filter(|line| !line.contains("<svg"));
        with_settings!({ omit_expression => true }, {
            assert_snapshot!(format!("{name}.typ"), body.collect::<Vec<_>>().join("\n"));
            assert_snapshot!(format!("{name}.svg"), solution.figure().svg());
        });
    }
}
