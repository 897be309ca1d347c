//! Hand work as people type it: each working in `tests/workings.yaml`, with the lines of its slips.

use std::collections::BTreeSet;
use std::fs;

use serde::Deserialize;
use serde_json::Value;
use steiner::{Audit, HandWork};

use crate::support::{in_checkout, solved};

#[derive(Deserialize)]
pub struct Working {
    pub name: String,
    problem: serde_yaml::Value,
    pub ext: String,
    pub text: String,
    slips: BTreeSet<u64>,
    /// The lines that may be left unchecked.
    #[serde(default)]
    unread: BTreeSet<u64>,
}

pub fn workings() -> Vec<Working> {
    serde_yaml::from_str(&fs::read_to_string(in_checkout("tests/workings.yaml")).unwrap()).unwrap()
}

impl Working {
    pub fn problem(&self) -> String {
        serde_yaml::to_string(&self.problem).unwrap()
    }

    pub fn audit(&self) -> Audit {
        let work = HandWork::new(&format!("{}.{}", self.name, self.ext), self.text.as_bytes());
        let audit = work.and_then(|work| Audit::of_table(&work, Some(&solved(&self.problem()))));
        audit.unwrap_or_else(|errors| panic!("{errors}"))
    }
}

fn lines(entries: &Value, is_wanted: impl Fn(&Value) -> bool) -> BTreeSet<u64> {
    let wanted = entries.as_array().unwrap().iter().filter(|entry| is_wanted(entry));
    wanted.map(|entry| entry["line"].as_u64().unwrap()).collect()
}

#[test]
fn each_slip_is_found_on_its_own_line_and_all_else_is_checked() {
    let misjudged = |working: &Working| {
        let audit = working.audit();
        let report: Value = serde_json::from_str(&audit.to_json()).unwrap();
        let is_right = lines(&report["steps"], |step| step["verdict"] == "slip") == working.slips
            && lines(&report["unread"], |_| true) == working.unread
            && report["against"] == "components";
        (!is_right).then(|| format!("{:?} are the slips in\n{}", working.slips, audit.to_text()))
    };
    let misjudged: Vec<String> = workings().iter().filter_map(misjudged).collect();
    assert!(misjudged.is_empty(), "{}", misjudged.join("\n"));
}
