//! Turns the audit of one student's answer to one question into marks.

use std::collections::BTreeMap;

use super::Posed;
use super::item::Item;
use super::tables::BY_HAND;
use crate::audit::{Basis, Mark, Marking, Verdict, audit_of_answers, is_blank, value_of};
use crate::diagnostic::Diagnostic;
use crate::number::{Marks, Numeral, Wide};
use crate::problem::{Entry, Words, Work, WorkRow};
use crate::report::{Markup, Remark, remarks};
use crate::solve::{Column, Key, Quantity};

/// A slip that has no account, and is out by more than this factor, is not an attempt.
const WILD: f64 = 10.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    Right,
    Carried,
    /// With its cause.
    Slip(&'static str),
    /// Rightly worked, but from a value that cannot be.
    Forfeit,
    Blank,
}

pub(super) struct Line {
    /// `None` for a row of the student's own.
    pub item: Option<Item>,
    pub subject: Markup,
    pub written: String,
    pub outcome: Outcome,
    pub earned: Marks,
    pub worth: Marks,
    pub comment: Option<Markup>,
}

/// The mark that a person gave, if one is written.
pub(super) fn by_hand(
    entries: &[Entry],
    worth: Marks,
    blank: &Work,
) -> Result<Option<Marks>, Vec<Diagnostic>> {
    let mut given = entries.iter().filter(|entry| !entry.written.text.is_empty());
    let Some(Entry { name, written }) = given.next() else { return Ok(None) };
    let stranger = [BY_HAND, "marks", "mark", ""]
        .iter()
        .all(|known| !name.text.eq_ignore_ascii_case(known))
        .then_some(name);
    if let Some(name) = stranger.or(given.next().map(|second| &second.name)) {
        let error =
            Diagnostic::error(name.span, "a derivation is marked by hand, and has one step");
        return Err(vec![error.hint(format!("give its mark under the name `{BY_HAND}`"))]);
    }
    let value = if is_blank(&written.text) {
        0.0
    } else {
        value_of(written, blank, None).map_err(|error| vec![error])?
    };
    Marks::of(value).filter(|marks| (0..=worth.0).contains(&marks.0)).map(Some).ok_or_else(|| {
        let error = Diagnostic::error(
            written.span,
            format!("`{}` is not a mark out of {worth}", written.text),
        );
        vec![error.hint("give the mark that the derivation earned")]
    })
}

/// A line for each step that carries marks, and for each other that is wrong.
pub(super) fn score(
    posed: &Posed,
    entries: &[Entry],
    blank: &Work,
    follow_through: f64,
) -> Result<Vec<Line>, Vec<Diagnostic>> {
    let problem = &posed.solution.problem;
    let (mut work, mut lines) = (blank.clone(), Vec::new());
    for entry in entries.iter().filter(|entry| !is_blank(&entry.written.text)) {
        match Item::named(&entry.name.text, &posed.solution).filter(|item| item.key().is_none()) {
            Some(unknown) => {
                lines.push(unknown_line(posed, unknown, entry, blank).map_err(|error| vec![error])?)
            }
            None => file_under_its_group(entry, &mut work),
        }
    }
    let marking = audit_of_answers(&work, problem).map_err(|errors| errors.into_items())?;
    let scorer = Scorer { posed, marking: &marking, follow_through };
    let mut remarks: BTreeMap<usize, Remark> =
        remarks(&marking, Some(problem)).into_iter().map(|remark| (remark.index, remark)).collect();
    lines.extend(
        marking
            .marks
            .iter()
            .enumerate()
            .map(|(index, mark)| scorer.line(mark, remarks.remove(&index))),
    );
    for &(item, worth) in &posed.scheme {
        if !lines.iter().any(|line| line.item == Some(item)) {
            lines.push(scorer.unwritten(item, worth));
        }
    }
    lines.retain(|line| line.worth.0 > 0 || line.outcome != Outcome::Right);
    lines.sort_by_key(|line| line.item);
    Ok(lines)
}

fn file_under_its_group(entry: &Entry, work: &mut Work) {
    let renamed = |text: &str| Entry {
        name: Words { text: text.into(), span: entry.name.span },
        written: entry.written.clone(),
    };
    let (group, rest) = entry.name.text.split_once('.').unwrap_or_default();
    match (group.to_lowercase().as_str(), rest.rsplit_once('.')) {
        ("rows", Some((row, column))) => {
            let place =
                work.rows.iter().position(|known| known.name.text == row).unwrap_or_else(|| {
                    work.rows.push(WorkRow { name: renamed(row).name, cells: Vec::new() });
                    work.rows.len() - 1
                });
            work.rows[place].cells.push(renamed(column));
        }
        ("totals", _) => work.totals.push(renamed(rest)),
        ("results", _) => work.results.push(renamed(rest)),
        _ => work.results.push(entry.clone()),
    }
}

/// An unknown comes from no formula, so its range alone decides.
fn unknown_line(
    posed: &Posed,
    item: Item,
    entry: &Entry,
    blank: &Work,
) -> Result<Line, Diagnostic> {
    let is_right =
        posed.answer(item).accepts(value_of(&entry.written, blank, Some(&posed.solution.problem))?);
    Ok(Line {
        item: Some(item),
        subject: posed.subject(item),
        written: entry.written.text.clone(),
        outcome: if is_right { Outcome::Right } else { Outcome::Slip("unexplained") },
        earned: if is_right { posed.marks(item) } else { Marks(0) },
        worth: posed.marks(item),
        comment: (!is_right).then(|| Markup::text("This does not meet the conditions.")),
    })
}

impl Posed {
    pub(super) fn subject(&self, item: Item) -> Markup {
        let symbol = Markup::symbol(&self.answer(item).symbol);
        match item.key().and_then(Key::row) {
            Some(row) => Markup::sentence(
                "{} of {}",
                &[symbol, Markup::text(&self.solution.problem.components[row].name)],
            ),
            None => symbol,
        }
    }
}

struct Scorer<'a> {
    posed: &'a Posed,
    marking: &'a Marking,
    follow_through: f64,
}

impl Scorer<'_> {
    /// `None` for what belongs to the student's own way of splitting the figure.
    fn item(&self, mark: &Mark) -> Option<Item> {
        (self.marking.basis == Basis::Components || mark.has_truth).then_some(Item::Step(mark.key))
    }

    fn line(&self, mark: &Mark, remark: Option<Remark>) -> Line {
        let item = self.item(mark);
        let worth = item.map_or(Marks(0), |item| self.posed.marks(item));
        let outcome = self.outcome(mark);
        let comment = match (outcome, &mark.verdict) {
            (Outcome::Right, _) => None,
            (Outcome::Forfeit, _) => Some(Markup::text(
                "It is, or rests on, a value that cannot be right for this figure, so there is no follow-through.",
            )),
            (_, Verdict::Ok) => Some(Markup::text(
                "Rounding takes it outside the range accepted: keep more figures.",
            )),
            _ => remark.as_ref().map(|remark| remark.reason.sentence(str::to_owned)),
        };
        let share = match outcome {
            Outcome::Right => 1.0,
            Outcome::Carried => self.follow_through,
            _ => 0.0,
        };
        let subject =
            item.map(|item| self.posed.subject(item)).or(remark.map(|remark| remark.subject));
        Line {
            item,
            subject: subject.unwrap_or_default(),
            written: mark.written.text.clone(),
            outcome,
            earned: worth.times(share),
            worth,
            comment,
        }
    }

    fn outcome(&self, mark: &Mark) -> Outcome {
        // An answer in letters has no range: the audit tries it at other values.
        let has_range = !self.posed.solution.problem.is_in_letters();
        let answer = self.item(mark).filter(|_| has_range).map(|item| self.posed.answer(item));
        match (&mark.verdict, answer) {
            (Verdict::Slip(finding), _) if finding.cause == "unit" || finding.ends_right => {
                Outcome::Slip(finding.cause)
            }
            (_, Some(answer)) if answer.accepts(mark.value) => Outcome::Right,
            (Verdict::Slip(finding), _) => Outcome::Slip(finding.cause),
            (Verdict::Carried(_), _) if self.rests_on_nonsense(mark) => Outcome::Forfeit,
            (Verdict::Carried(_), _) => Outcome::Carried,
            (_, Some(answer)) => {
                let own = mark.own_working.as_ref().map_or(f64::NAN, |own| own.2);
                let has_three_figures = Numeral::exact(Wide::new(mark.value), 2).is_none();
                let follows = (mark.value - own).abs() <= answer.margin
                    || (mark.has_shown_inputs && has_three_figures);
                if follows { Outcome::Right } else { Outcome::Slip("rounding") }
            }
            (_, None) => Outcome::Right,
        }
    }

    /// Whether it, a slip that it is carried from, or a step between the two, is no honest attempt.
    fn rests_on_nonsense(&self, mark: &Mark) -> bool {
        let Verdict::Carried(from) = &mark.verdict else { return false };
        let sheet = &self.posed.solution.sheet;
        let needed = sheet.needed_for([mark.key]);
        let is_between = |other: &&Mark| {
            matches!(other.verdict, Verdict::Carried(_))
                && sheet.find(other.key).is_some_and(|index| needed[index])
        };
        let slips = from.iter().map(|&slip| &self.marking.marks[slip]);
        slips.chain(self.marking.marks.iter().filter(is_between)).any(|mark| self.is_nonsense(mark))
            || self.hides_outlying_centroid(&needed)
    }

    /// A centroid that the student's sums give counts even where it is not written.
    fn hides_outlying_centroid(&self, needed: &[bool]) -> bool {
        let sheet = &self.posed.solution.sheet;
        let written = |key: Key| {
            self.marking.marks.iter().find(|mark| mark.key == key).map(|mark| mark.value)
        };
        (0..3).any(|axis| {
            let (bar, moment) =
                (Key::Result(Quantity::CENTROID[axis]), [Column::Ax, Column::Ay, Column::Az][axis]);
            let is_hidden =
                written(bar).is_none() && sheet.find(bar).is_some_and(|index| needed[index]);
            let sums = written(Key::Total(moment)).zip(written(Key::Total(Column::A)));
            is_hidden
                && !self.posed.solution.problem.has_densities()
                && sums.is_some_and(|(moment, area)| self.is_outside(axis, moment / area))
        })
    }

    fn is_outside(&self, axis: usize, coordinate: f64) -> bool {
        let problem = &self.posed.solution.problem;
        let ([low, high], slack) = (problem.extent(None, axis), 1e-3 * problem.size());
        // A handbook section has no outline, so only a generous guess can be made at it.
        let slack =
            if problem.parts.iter().any(|part| part.is_stand_in) { problem.size() } else { slack };
        !(low.get() - slack..=high.get() + slack).contains(&coordinate)
    }

    fn is_nonsense(&self, mark: &Mark) -> bool {
        use Quantity::*;
        let Some(right) = mark.expected else { return false };
        let is_wild = matches!(&mark.verdict, Verdict::Slip(finding) if ["unexplained", "arithmetic"].contains(&finding.cause))
            && right != 0.0
            && !(1.0 / WILD..=WILD).contains(&(mark.value / right).abs());
        let is_impossible = match mark.key {
            Key::Result(quantity @ (Xbar | Ybar | Zbar)) => {
                let axis = Quantity::CENTROID.iter().position(|bar| *bar == quantity).unwrap_or(0);
                // A height measured down from the top is a slip, but not an absurd one.
                let is_named = matches!(&mark.verdict, Verdict::Slip(finding) if finding.cause == "wrong-axis");
                self.is_outside(axis, mark.value) && !is_named
            }
            Key::Total(Column::A | Column::W)
            | Key::Result(
                Area | Length | Volume | Weight | Ixx | Iyy | IxxRef | IyyRef | J | JRef | Imin
                | IAxis(_),
            ) => mark.value < 0.0,
            _ => false,
        };
        (mark.value == 0.0 && right != 0.0) || is_wild || is_impossible
    }

    /// A student who split the figure another way, and rightly, earns a column's marks for their own column.
    fn unwritten(&self, item: Item, worth: Marks) -> Line {
        let own: Vec<&Mark> = (self.marking.marks.iter())
            .filter(|mark| self.item(mark).is_none())
            .filter(|mark| match (mark.key, item.key()) {
                (Key::Row(_, own), Some(Key::Row(_, column))) => own == column,
                (own, key) => Some(own) == key,
            })
            .collect();
        let needed =
            if item.key().and_then(Key::row).is_some() { self.marking.row_names.len() } else { 1 };
        let right = own
            .iter()
            .filter(|mark| matches!(self.outcome(mark), Outcome::Right | Outcome::Carried))
            .count();
        // Each wrong or missing cell of their column costs one cell of the scheme's.
        let is_earned = right > 0 && item.key().and_then(Key::row).unwrap_or(0) >= needed - right;
        Line {
            item: Some(item),
            subject: self.posed.subject(item),
            written: String::new(),
            outcome: if is_earned { Outcome::Right } else { Outcome::Blank },
            earned: if is_earned { worth } else { Marks(0) },
            worth,
            comment: (!own.is_empty())
                .then(|| Markup::text("Marked by your own way of splitting the figure.")),
        }
    }
}
