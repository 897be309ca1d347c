//! What an audit says of each cell and of the work as a whole, for every form of report.

use crate::audit::{Basis, Mark, Marking, Verdict};
use crate::diagnostic::list;
use crate::expr::Expr;
use crate::geometry::space::AXIS_LETTERS;
use crate::input::Problem;
use crate::number::{Numeral, Unit, magnitude};
use crate::report::markup::Markup;
use crate::report::sheet::working::Working;
use crate::solve::{Key, Quantity, solve};

/// Figures in a corrected value.
const FIGURES: i32 = 5;

/// About one cell that is not right.
pub(crate) struct Remark {
    /// Its place among the marks.
    pub index: usize,
    /// Such as "y of `Web`".
    pub subject: Markup,
    /// The right value, as it would stand in the cell.
    pub correction: String,
    /// Follows the subject: "should be 36.611 mm, not 366".
    pub headline: String,
    /// The cause, or the slips that it is carried from.
    pub reason: Clause,
    pub right_working: Option<Markup>,
    /// What a slip does to the answers.
    pub effect: Option<Clause>,
}

/// Part of a terminal's line, or a sentence on a page.
pub(crate) struct Clause {
    /// Our own words, in which each `{}` is the next of `parts`.
    words: String,
    parts: Vec<Markup>,
}

impl Clause {
    /// Ending in a list of `parts`, if there are any.
    fn new(words: &str, parts: Vec<Markup>) -> Self {
        Self { words: words.to_owned() + &list(&vec!["{}"; parts.len()]), parts }
    }

    pub fn plain(&self) -> String {
        Markup::sentence(&self.words, &self.parts).plain
    }

    /// `retype` may change the words of a clause that is all one piece of text.
    pub fn sentence(&self, retype: fn(&str) -> String) -> Markup {
        match &self.parts[..] {
            [text] if self.words == "{}" => Markup::text(retype(&as_sentence(&text.plain))),
            parts => Markup::sentence(&as_sentence(&self.words), parts),
        }
    }
}

/// With a capital at the start, unless that is a symbol, and a stop at the end.
pub(crate) fn as_sentence(clause: &str) -> String {
    let is_word = |word: &str| {
        word.len() > 1
            && word.chars().all(|c| c.is_ascii_lowercase())
            && !["ax", "ay"].contains(&word)
    };
    let mut sentence = format!("{clause}.");
    if clause.split(' ').next().is_some_and(is_word) {
        sentence[..1].make_ascii_uppercase();
    }
    sentence.replace('`', "")
}

pub(crate) fn remarks(marking: &Marking, problem: Option<&Problem>) -> Vec<Remark> {
    let has_truth =
        |mark: &Mark| marking.basis == Basis::Components || matches!(mark.key, Key::Result(_));
    let goals: Vec<Key> = marking
        .marks
        .iter()
        .filter(|mark| mark.verdict.is_wrong() && has_truth(mark))
        .map(|mark| mark.key)
        .collect();
    let sheet = problem
        .filter(|_| !goals.is_empty())
        .and_then(|problem| solve(problem, marking.table).ok());
    let working = problem
        .zip(sheet.as_ref())
        .map(|(problem, sheet)| Working::towards(goals, problem, sheet, 4));
    let remark = |(index, mark): (usize, &Mark)| {
        let true_working = working
            .as_ref()
            .filter(|_| has_truth(mark))
            .and_then(|working| Some(working.line(working.sheet.find(mark.key)?, marking.unit)));
        let (reason, right_working, effect) = match &mark.verdict {
            Verdict::Slip(finding) => {
                let link = finding
                    .link
                    .filter(|link| link + 1 < mark.links.len())
                    .map(|link| format!("in `{}`, ", mark.links[link]));
                let reason =
                    Clause::new("", vec![Markup::text(link.unwrap_or_default() + &finding.words)]);
                (
                    reason,
                    true_working.or_else(|| finding.link.and(own_working(mark, marking.unit))),
                    Some(effect(marking, index)),
                )
            }
            Verdict::Carried(from) => {
                let slips =
                    from.iter().map(|&slip| subject(marking, &marking.marks[slip])).collect();
                let words = if from.len() > 1 {
                    "rightly worked from the slips in "
                } else {
                    "rightly worked from the slip in "
                };
                (Clause::new(words, slips), None, None)
            }
            _ => return None,
        };
        let form = working
            .as_ref()
            .filter(|_| has_truth(mark))
            .and_then(|working| working.sheet.closed_form(working.sheet.find(mark.key)?));
        let form = form.map(|form| {
            if mark.as_written < 0.0 { form.clone().negated() } else { form.clone() }.to_string()
        });
        let headline = headline(marking, mark, form.clone());
        let correction =
            form.or(mark.expected.map(|value| as_in_cell(mark, value))).unwrap_or_default();
        Some(Remark {
            index,
            subject: subject(marking, mark),
            correction,
            headline,
            reason,
            right_working,
            effect,
        })
    };
    marking.marks.iter().enumerate().filter_map(remark).collect()
}

fn subject(marking: &Marking, mark: &Mark) -> Markup {
    Markup::step(&mark.symbol, mark.key.row().map(|row| &*marking.row_names[row]))
}

fn headline(marking: &Marking, mark: &Mark, closed_form: Option<String>) -> String {
    let Some(expected) = mark.expected else { return "does not agree with its own working".into() };
    let number = Numeral::brief((expected - mark.offset) * mark.as_written.signum(), FIGURES);
    let expected = match mark.key {
        Key::Result(Quantity::ThetaP) => format!("{number}°"),
        _ => marking.unit.after(number, mark.power),
    };
    let expected = closed_form.unwrap_or(expected);
    match mark.links.last() {
        _ if ends_right(mark) => format!("is {expected}, but its working does not come to that"),
        Some(written) if mark.as_written.abs() == 1.0 => {
            format!("should be {expected}, not {written}")
        }
        _ => format!("should be {expected}"),
    }
}

fn ends_right(mark: &Mark) -> bool {
    matches!(&mark.verdict, Verdict::Slip(finding) if finding.ends_right)
}

/// A value as it would stand in the writer's cell, with the writer's power of ten if that suits it.
fn as_in_cell(mark: &Mark, value: f64) -> String {
    let numeral = Numeral::brief((value - mark.offset) * mark.as_written, FIGURES);
    let suits = (-2..5).contains(&(magnitude(numeral.get()) - mark.power_of_ten));
    if suits { numeral.shown_times(mark.power_of_ten).trimmed() } else { numeral }.to_string()
}

fn own_working(mark: &Mark, unit: Unit) -> Option<Markup> {
    let (formula, numbers, value) = mark.own_working.clone()?;
    let links = [formula, numbers, Expr::numeral(Numeral::brief(value, FIGURES))];
    let links = &links[usize::from(matches!(mark.key, Key::Total(_)))..];
    Some(Markup::working(&mark.symbol, links, unit, mark.power))
}

fn effect(marking: &Marking, slip: usize) -> Clause {
    let results = || marking.marks.iter().filter(|mark| matches!(mark.key, Key::Result(_)));
    let is_affected = |mark: &&Mark| mark.verdict.origins().contains(&slip);
    let affected: Vec<Markup> =
        results().filter(is_affected).map(|mark| Markup::symbol(&mark.symbol)).collect();
    let is_answer =
        matches!(marking.marks[slip].key, Key::Result(_)) && !ends_right(&marking.marks[slip]);
    let words = match (affected.is_empty(), is_answer) {
        (false, false) => "the final answers are affected: ",
        (false, true) => "this is a final answer, and it also affects ",
        (true, true) => "this is a final answer; no other is affected",
        (true, false) if results().next().is_none() => {
            "no final answers are written, so none is affected yet"
        }
        (true, false) => "the final answers are not affected",
    };
    Clause::new(words, affected)
}

/// Such as "1 slip and 2 carried in 24 cells".
pub(crate) fn summary(marking: &Marking) -> String {
    let counted =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let cells = counted(marking.marks.len(), "cell");
    match (marking.slips(), marking.count(Verdict::is_carried)) {
        _ if marking.marks.is_empty() => "no hand work to audit".into(),
        (0, _) => format!("no slips in {cells}"),
        (slips, 0) => format!("{} in {cells}", counted(slips, "slip")),
        (slips, carried) => format!("{} and {carried} carried in {cells}", counted(slips, "slip")),
    }
}

/// What the reader should know of how the work was checked.
pub(crate) fn caveats(marking: &Marking) -> Vec<String> {
    let mut caveats = match marking.basis {
        Basis::Components => Vec::new(),
        Basis::AnotherSplit => vec![
            "the figure is split in a different way from the problem's, so the rows are checked against themselves, and the totals and results against the true values".to_owned(),
        ],
        Basis::Itself => vec!["with no problem file, the table is checked against itself alone: its products, sums and quotients".to_owned()],
    };
    caveats.extend(marking.baselines.iter().map(|line| {
        let way = [["rightwards", "leftwards"], ["upwards", "downwards"]][line.axis]
            [usize::from(line.is_reversed)];
        format!("{} is taken to be measured {way} from {}", AXIS_LETTERS[line.axis], line.name)
    }));
    if marking.rows_are_off && marking.slips() == 0 {
        caveats.push("the rows as written do not add up to the figure's area and first moments: a row is wrong, or one is missing".into());
    }
    let mut unchecked: Vec<&str> = Vec::new();
    for mark in marking.marks.iter().filter(|mark| matches!(mark.verdict, Verdict::Unchecked)) {
        if !unchecked.contains(&&*mark.symbol.plain) {
            unchecked.push(&mark.symbol.plain);
        }
    }
    if !unchecked.is_empty() {
        caveats.push(format!(
            "{} could not be checked, and {} taken as written",
            list(&unchecked),
            if unchecked.len() > 1 { "are" } else { "is" }
        ));
    }
    caveats
}
