//! The examples and pictures in the README and under `docs/`.

use std::{env, fs};

use steiner::{Audit, Exam, Source};

use crate::support::{in_checkout, solved};

#[test]
fn every_yaml_example_runs() {
    let pages = fs::read_dir(in_checkout("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for page in pages.filter(|path| path.is_file()).chain([in_checkout("README.md")]) {
        for block in fs::read_to_string(&page).unwrap().split("```yaml\n").skip(1) {
            let yaml = block.split("```").next().unwrap();
            if yaml.contains("questions:") {
                let beside = |path: &std::path::Path| fs::read(in_checkout("exams").join(path));
                let exam = Exam::new(&Source::new("exam.yaml", yaml), beside)
                    .unwrap_or_else(|errors| panic!("{errors}"));
                assert!(exam.warnings().is_empty(), "{yaml}");
            } else {
                let solution = solved(yaml);
                assert!(solution.warnings().is_empty(), "{yaml}");
                assert_eq!(
                    Audit::new(&solution).unwrap().slips(),
                    yaml.matches("# a slip").count(),
                    "{yaml}"
                );
            }
            count += 1;
        }
    }
    assert!(count >= 8);
}

/// `INSTA_UPDATE=always` draws them again.
#[test]
fn each_shape_s_picture_is_what_its_example_draws() {
    let (mut kind, mut count) = ("area", 0);
    for line in fs::read_to_string(in_checkout("docs/shapes.md")).unwrap().lines() {
        kind = match line {
            "## Wires" => "wire",
            "## Solids" => "solid",
            _ => kind,
        };
        let Some((_, picture)) = line.split_once("](images/") else { continue };
        let path = in_checkout(&format!("docs/images/{}", picture.split(')').next().unwrap()));
        let component = line.split('`').nth(1).unwrap();
        let figure =
            solved(&format!("kind: {kind}\nfind: [centroid]\ncomponents: [{component}]")).figure();
        if env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
            fs::write(&path, figure.svg()).unwrap();
        }
        assert!(fs::read_to_string(&path).unwrap() == figure.svg(), "{}", path.display());
        count += 1;
    }
    assert_eq!(count, fs::read_dir(in_checkout("docs/images/shapes")).unwrap().count());
}

#[test]
fn each_module_uses_only_those_above_it_in_the_architecture() {
    let page = fs::read_to_string(in_checkout("docs/architecture.md")).unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| `")?.split('|').next());
    let order: Vec<&str> = rows.flat_map(|names| names.split('`').step_by(2)).collect();
    let rank = |name: &str| order.iter().position(|known| *known == name);
    let (mut waiting, mut imports) = (vec![in_checkout("src")], 0);
    while let Some(path) = waiting.pop() {
        if let Ok(entries) = fs::read_dir(&path) {
            waiting.extend(entries.map(|entry| entry.unwrap().path()));
            continue;
        }
        let module = path.strip_prefix(in_checkout("src")).unwrap().iter().next().unwrap();
        let module = module.to_str().unwrap().trim_end_matches(".rs");
        let is_for_tests = path
            .strip_prefix(in_checkout("src"))
            .unwrap()
            .iter()
            .any(|part| ["tests", "tests.rs", "testing.rs"].contains(&part.to_str().unwrap()));
        if is_for_tests || ["lib", "main"].contains(&module) {
            continue;
        }
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for line in code.lines().filter_map(|line| line.strip_prefix("use crate::")) {
            let used = line.split([':', ';']).next().unwrap();
            assert!(rank(used).unwrap() <= rank(module).unwrap(), "{path:?} uses {used}");
            imports += 1;
        }
    }
    assert!(imports > 100);
}
