//! The table of right answers, and the blank one for the class's.

use crate::escape::as_spreadsheet_text;
use crate::exam::set::item::short;
use crate::exam::{Exam, Task, Variant};
use crate::report::data::csv_of;

/// The one step of a derivation. Its value is the mark that a person gave.
pub(crate) const BY_HAND: &str = "derivation";

impl Exam {
    /// Every step that carries marks, with the columns `id,question,step,value,unit,marks`.
    pub fn answers_csv(&self) -> String {
        let mut lines =
            vec![["id", "question", "step", "value", "unit", "marks"].map(String::from)];
        for variant in self.variants() {
            for (number, question, task) in variant.tasks() {
                let mut add = |step: String, value: String, unit: &str, marks: String| {
                    lines.push([
                        as_spreadsheet_text(variant.id()),
                        number.to_string(),
                        step,
                        value,
                        as_spreadsheet_text(unit),
                        marks,
                    ]);
                };
                let Task::Problem(posed) = task else {
                    add(
                        BY_HAND.into(),
                        question.marks.to_string(),
                        "marks",
                        question.marks.to_string(),
                    );
                    continue;
                };
                for (item, marks) in &posed.scheme {
                    let answer = posed.answer(*item);
                    // Excel takes a CSV file for the local code page.
                    let signs = [("²", "^2"), ("³", "^3"), ("⁴", "^4"), ("·", " "), ("°", "deg")];
                    let unit = signs
                        .iter()
                        .fold(answer.unit, |unit, (sign, plain)| unit.replace(sign, plain));
                    add(
                        answer.id,
                        (answer.value.get() + 0.0).to_string(),
                        &unit,
                        marks.to_string(),
                    );
                }
            }
        }
        for_excel(csv_of(lines))
    }

    /// A table to fill in for [`Self::mark`]: a line for each student, and a column for each step.
    pub fn blank_csv(&self) -> String {
        let mut steps: Vec<(usize, String)> = Vec::new();
        for (number, _, task) in self.variants().flat_map(Variant::tasks) {
            let names = match &task {
                Task::Problem(posed) => {
                    posed.scheme.iter().map(|(item, _)| posed.answer(*item).id).collect()
                }
                Task::Derivation(_) => vec![BY_HAND.to_owned()],
            };
            for step in names.iter().map(|name| (number, short(name).to_owned())) {
                if !steps.contains(&step) {
                    steps.push(step);
                }
            }
        }
        steps.sort_by_key(|step| step.0);
        let headings = steps.iter().map(|(number, name)| format!("q{number}.{name}"));
        let mut lines = vec![
            ["id", "name", "check"]
                .map(String::from)
                .into_iter()
                .chain(headings)
                .collect::<Vec<_>>(),
        ];
        for variant in self.variants() {
            let mut line = vec![
                as_spreadsheet_text(variant.id()),
                as_spreadsheet_text(&variant.student().name),
                variant.check(),
            ];
            line.resize(lines[0].len(), String::new());
            lines.push(line);
        }
        for_excel(csv_of(lines))
    }
}

/// Without a byte order mark, Excel garbles whatever is not ASCII.
pub(crate) fn for_excel(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }
}
