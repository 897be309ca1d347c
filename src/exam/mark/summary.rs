//! How the class did, for a page and for a terminal.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::class::{Class, QuestionScore, Script};
use super::outcome::Outcome;
use crate::diagnostic::Diagnostics;
use crate::exam::export::question_paper::Front;
use crate::number::{Marks, Numeral};
use crate::report::Markup;
use crate::typeset::Typesetter;

const BANDS: usize = 10;
const MOST_SLIPS: usize = 12;
/// In characters.
const LONGEST_BAR: usize = 30;

#[derive(Serialize)]
struct SummaryView<'a> {
    #[serde(flatten)]
    front: Front<'a>,
    /// Each with its name.
    figures: Vec<(String, String)>,
    /// Each band of totals, with how many are in it.
    histogram: Vec<(String, usize)>,
    slips: Vec<SlipView>,
    absent: Vec<&'a str>,
    incomplete: Vec<&'a str>,
}

#[derive(Serialize)]
struct SlipView {
    question: usize,
    subject: Markup,
    cause: &'static str,
    students: usize,
}

impl Class<'_> {
    /// The summary, with its histogram and commonest slips, for a terminal.
    pub fn to_text(&self) -> String {
        SummaryView::new(self).to_string()
    }

    /// The summary, as Typst source.
    pub fn to_typst(&self, typesetter: &Typesetter) -> Result<String, Diagnostics> {
        typesetter.render("summary.typ", &SummaryView::new(self))
    }
}

impl<'a> SummaryView<'a> {
    fn new(class: &'a Class) -> Self {
        let (exam, out_of) = (class.exam, class.exam.total());
        let mut totals: Vec<Marks> = class.scripts.iter().filter_map(Script::total).collect();
        totals.sort();
        let mean = |marks: &[Marks]| {
            Numeral::brief(marks.iter().copied().sum::<Marks>().get() / marks.len() as f64, 3)
        };
        let mut figures =
            vec![("Marked".into(), format!("{} of {}", totals.len(), class.scripts.len()))];
        if let (Some(lowest), Some(highest)) = (totals.first(), totals.last()) {
            let middle = [totals[(totals.len() - 1) / 2], totals[totals.len() / 2]];
            figures.push(("Mean".into(), format!("{} out of {out_of}", mean(&totals))));
            figures.push((
                "Median".into(),
                Numeral::brief((middle[0].get() + middle[1].get()) / 2.0, 5).to_string(),
            ));
            figures.push(("Range".into(), format!("{lowest} to {highest}")));
        }
        for (index, question) in exam.file.questions.iter().enumerate() {
            let marks: Vec<Marks> =
                class.scripts().filter_map(|script| script.questions[index].earned()).collect();
            if !marks.is_empty() {
                figures.push((
                    format!("Mean of question {}", index + 1),
                    format!("{} out of {}", mean(&marks), question.marks),
                ));
            }
        }
        let band_of = |total: &Marks| ((total.0 * BANDS as i64 / out_of.0) as usize).min(BANDS - 1);
        let band = |band: usize| {
            let top = if band + 1 == BANDS { 100 } else { 10 * band + 9 };
            (
                format!("{}–{top}%", 10 * band),
                totals.iter().filter(|total| band_of(total) == band).count(),
            )
        };
        let ids = |test: fn(&Script) -> bool| {
            class.scripts.iter().filter(|script| test(script)).map(Script::id).collect()
        };
        Self {
            front: Front::new(exam, "class summary", None),
            figures,
            histogram: (0..BANDS).map(band).collect(),
            slips: commonest_slips(class),
            absent: ids(|script| script.questions.is_empty()),
            incomplete: ids(|script| !script.questions.is_empty() && script.total().is_none()),
        }
    }
}

fn commonest_slips(class: &Class) -> Vec<SlipView> {
    let mut slips: BTreeMap<(usize, &str, &str), SlipView> = BTreeMap::new();
    for (question, marked) in class.scripts().flat_map(|script| (1..).zip(&script.questions)) {
        let QuestionScore::Steps(lines) = marked else { continue };
        for line in lines {
            if let Outcome::Slip(cause) = line.outcome {
                let cause = cause.name();
                let first =
                    || SlipView { question, subject: line.subject.clone(), cause, students: 0 };
                slips
                    .entry((question, &line.subject.plain, cause))
                    .or_insert_with(first)
                    .students += 1;
            }
        }
    }
    let mut slips: Vec<SlipView> = slips.into_values().collect();
    slips.sort_by_key(|slip| std::cmp::Reverse(slip.students));
    slips.truncate(MOST_SLIPS);
    slips
}

impl fmt::Display for SummaryView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (name, figure) in &self.figures {
            writeln!(f, "{name:21}{figure}")?;
        }
        for (name, ids) in [("Absent", &self.absent), ("Incomplete", &self.incomplete)] {
            if !ids.is_empty() {
                writeln!(f, "{name:21}{}", ids.join(", "))?;
            }
        }
        writeln!(f)?;
        let most = self.histogram.iter().map(|band| band.1).max().unwrap_or(0).max(LONGEST_BAR);
        for (band, count) in &self.histogram {
            let line = format!(
                "{band:>8} {count:>4} {}",
                "█".repeat((count * LONGEST_BAR).div_ceil(most))
            );
            writeln!(f, "{}", line.trim_end())?;
        }
        if !self.slips.is_empty() {
            writeln!(f, "\nCommonest slips")?;
        }
        for SlipView { question, subject, cause, students } in &self.slips {
            writeln!(f, "{students:>5}  question {question}, {}: {cause}", subject.plain)?;
        }
        Ok(())
    }
}
