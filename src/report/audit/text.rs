//! An audit for a terminal, in a compiler's manner, and as JSON.

use serde::Serialize;

use super::remarks::{Clause, Remark, caveats, summary};
use crate::audit::{Basis, Marking, Verdict};
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};

pub(crate) fn text(marking: &Marking, remarks: &[Remark], colour: bool) -> String {
    let diagnostic = |remark: &Remark| {
        let mark = &marking.marks[remark.index];
        let severity = mark.verdict.cause().map_or(Severity::Carried, Severity::Slip);
        let mut diagnostic = Diagnostic::new(severity, headline(remark)).at(mark.written.span);
        diagnostic.hints = notes(remark);
        diagnostic
    };
    let diagnostics = Diagnostics::new(&marking.source, remarks.iter().map(diagnostic).collect());
    let mut out = if colour { diagnostics.to_ansi() } else { diagnostics.to_string() };
    for caveat in caveats(marking) {
        out += &format!("note: {caveat}\n");
    }
    out + &format!("{}: {}\n", marking.source.name(), summary(marking))
}

#[derive(Serialize)]
struct Json<'a> {
    file: &'a str,
    slips: usize,
    carried: usize,
    /// What the rows were held against.
    against: &'a str,
    notes: Vec<String>,
    warnings: Vec<&'a str>,
    steps: Vec<JsonStep<'a>>,
}

#[derive(Serialize)]
struct JsonStep<'a> {
    id: &'a str,
    written: &'a str,
    expected: Option<f64>,
    verdict: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<Vec<&'a str>>,
    message: String,
    checked: bool,
    line: usize,
}

pub(crate) fn json(marking: &Marking, remarks: &[Remark], file: &str) -> String {
    let line_of = marking.source.line_finder();
    let mut remarks = remarks.iter().peekable();
    let step = |index: usize| {
        let mark = &marking.marks[index];
        let from = mark.verdict.origins().iter().map(|&slip| marking.marks[slip].id.as_str());
        let checked = !matches!(mark.verdict, Verdict::Unchecked);
        let message = match remarks.next_if(|remark| remark.index == index) {
            Some(remark) => format!("{}; {}", headline(remark), notes(remark).join("; ")),
            None if checked => String::new(),
            None => "not checked: it is taken as written".into(),
        };
        JsonStep {
            id: &mark.id,
            written: &mark.written.text,
            expected: mark.expected,
            verdict: if checked { mark.verdict.name() } else { "ok" },
            cause: mark.verdict.cause(),
            from: mark.verdict.is_carried().then(|| from.collect()),
            message,
            checked,
            line: line_of(mark.written.span),
        }
    };
    let json = Json {
        file,
        slips: marking.slips(),
        carried: marking.count(Verdict::is_carried),
        against: match marking.basis {
            Basis::Components => "components",
            Basis::AnotherSplit => "another-split",
            Basis::Itself => "itself",
        },
        notes: caveats(marking),
        warnings: marking.warnings.messages().collect(),
        steps: (0..marking.marks.len()).map(step).collect(),
    };
    serde_json::to_string(&json).expect("text and numbers can always be written as JSON")
}

fn headline(remark: &Remark) -> String {
    format!("{} {}", remark.subject.plain, remark.headline)
}

fn notes(remark: &Remark) -> Vec<String> {
    let working =
        remark.right_working.as_ref().map(|working| format!("rightly, {}", working.plain));
    [remark.reason.plain()]
        .into_iter()
        .chain(working)
        .chain(remark.effect.as_ref().map(Clause::plain))
        .collect()
}
