//! Audits one student's answer to one question, and gives a line for each step.

use std::sync::Arc;

use super::free_text::{FreeText, refusal};
use super::lines::{Ledger, total};
use super::outcome::{Line, Outcome};
use super::scorer::Scorer;
use super::wanted::wanted;
use crate::api::solution::Solution;
use crate::audit::{Cause, Document, Qualifier, audit_of_answers, is_blank, value_of};
use crate::diagnostic::{Diagnostic, quoted_list};
use crate::exam::Posed;
use crate::exam::export::tables::BY_HAND;
use crate::exam::set::item::{Item, short};
use crate::exam::set::scheme::Edition;
use crate::input::exam::ReadFile;
use crate::input::{Checks, Entry, Words, Work, WorkRow};
use crate::number::{Marks, Wide};
use crate::report::Markup;
use crate::solve::solve;

/// What a student has put for one question.
pub(super) struct Attempt {
    document: Document,
    /// The cell that holds it or names it, if it is free text.
    free_text: Option<Words>,
    /// Each unknown that is given a value, with the text of that.
    unknowns: Vec<(Item, f64, String)>,
    /// The steps that the marker has looked for in vain.
    dashed: Vec<Item>,
    /// Whether the script is known to have nothing more.
    is_whole: bool,
}

pub(super) struct Scored {
    /// A line for each step that carries marks, and for each other that is wrong.
    pub lines: Vec<Line>,
    /// The cells to type before the marks can stand.
    pub wanted: Vec<String>,
    pub doubt: Option<Diagnostic>,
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
    // `3/4` for a question of 4 marks is three of them.
    let out_of =
        written.text.split_once('/').filter(|(_, whole)| whole.trim() == worth.to_string());
    let written =
        &Words { text: out_of.map_or(&*written.text, |(part, _)| part).into(), span: written.span };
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

impl Attempt {
    pub fn read(
        posed: &Posed,
        entries: &[Entry],
        working: Option<&Words>,
        blank: &Work,
        read: &mut ReadFile,
    ) -> Result<Self, Vec<Diagnostic>> {
        let (solution, problem) = (&posed.solution, &*posed.solution.problem);
        let filled = entries.iter().filter(|entry| !entry.written.text.is_empty());
        let (dashes, typed): (Vec<Entry>, Vec<Entry>) =
            filled.cloned().partition(|entry| is_blank(&entry.written.text));
        let item = |entry: &Entry| Item::named(&entry.name.text, solution);
        let value = |written: &Words| value_of(written, blank, Some(problem));
        let (mut work, mut unknowns) = (blank.clone(), Vec::new());
        for entry in &typed {
            // A paper shows no parameters, so a letter can only be a misprint.
            if !problem.is_in_letters() {
                value(&entry.written).map_err(|error| vec![error])?;
            }
            match item(entry).filter(|item| item.step_id().is_none()) {
                Some(unknown) => {
                    let value = value(&entry.written).map_err(|error| vec![error])?;
                    unknowns.push((unknown, value, entry.written.text.clone()));
                }
                None => file_under_its_group(entry, &mut work),
            }
        }
        for row in &mut work.rows {
            row.name.text = problem.true_row_name(&row.name.text).into();
        }
        move_datums_to_headings(&mut work);
        let cell = working.filter(|cell| !is_blank(&cell.text));
        let text = cell.map(|cell| FreeText::read(cell, &typed, read)).transpose();
        let text = text.map_err(|error| vec![error])?;
        for unknown in Item::asked(solution).into_iter().filter(|item| item.step_id().is_none()) {
            let written = (text.as_ref())
                .filter(|_| unknowns.iter().all(|known| known.0 != unknown))
                .and_then(|text| text.value_given_to(short(&posed.answer(unknown).id)));
            unknowns.extend(written.and_then(|own| Some((unknown, value(&own).ok()?, own.text))));
        }
        Ok(Self {
            document: text.map_or(Document::Keyed(work), |text| text.document),
            free_text: cell.cloned(),
            unknowns,
            dashed: dashes.iter().filter_map(item).collect(),
            is_whole: working.is_some(),
        })
    }
}

pub(super) fn score(posed: &Posed, attempt: &Attempt) -> Result<Scored, Vec<Diagnostic>> {
    let on_the_key = score_on(posed, posed, attempt)?;
    let on_their_own = with_own_unknowns(posed, attempt)
        .and_then(|own| score_on(&own, posed, attempt).ok())
        .filter(|own| total(&own.lines) > total(&on_the_key.lines));
    Ok(on_their_own.unwrap_or(on_the_key))
}

/// The question with a student's wrong values for its unknowns, if they make a possible figure.
fn with_own_unknowns(posed: &Posed, attempt: &Attempt) -> Option<Posed> {
    let is_wrong = |(item, value, _): &(Item, f64, String)| !posed.answer(*item).accepts(*value);
    (posed.edition != Edition::First && attempt.unknowns.iter().any(is_wrong)).then_some(())?;
    let key = &posed.solution;
    let own_value = |item: Item| {
        let Item::Unknown(index) = item else { return None };
        let (param, given) = (&key.problem.params[index], attempt.unknowns.iter());
        let own = given.filter(|own| own.0 == item).map(|own| Wide::new(own.1)).next_back();
        Some((param.name.clone(), own.unwrap_or(param.expr.value())))
    };
    let values: Vec<_> = Item::asked(key).into_iter().filter_map(own_value).collect();
    values.iter().all(|(_, value)| value.get().is_normal()).then_some(())?;
    let problem = key.problem.file.read(&values, Checks::Made).ok()?;
    let sheet = solve(&problem, key.sheet.table).ok()?;
    let mut named = key.sheet.steps.iter().filter(|step| step.id.meaning().is_some());
    named.all(|step| sheet.find(step.id).is_some()).then_some(())?;
    let solution = Solution { problem: Arc::new(problem), sheet: Arc::new(sheet), ..*key };
    Some(Posed { solution, ..posed.clone() })
}

/// `posed` is the `key`, or is that with the student's own values for its unknowns.
fn score_on(posed: &Posed, key: &Posed, attempt: &Attempt) -> Result<Scored, Vec<Diagnostic>> {
    let judgement = audit_of_answers(&attempt.document, &posed.solution.problem);
    let judgement = judgement.map_err(|errors| match &attempt.free_text {
        Some(cell) => vec![refusal(cell, &errors)],
        None => errors.into_items(),
    })?;
    let unknowns: Vec<Line> = attempt.unknowns.iter().map(|own| unknown_line(key, own)).collect();
    let right = unknowns.iter().filter(|line| line.outcome == Outcome::Right);
    let scorer = Scorer::new(posed, &judgement, right.filter_map(|line| line.item).collect());
    let ledger = Ledger::new(&scorer, key, unknowns);
    let lines = &ledger.lines;
    let is_short = total(lines) < key.scheme.iter().map(|entry| entry.1).sum();
    let mut cells = Vec::new();
    if posed.is_working_optional && is_short && !attempt.is_whole {
        let is_untyped = |item: &Item| {
            let is_typed = |line: &Line| line.item == Some(*item) && !line.written.is_empty();
            key.marks(*item).0 > 0 && !attempt.dashed.contains(item) && !lines.iter().any(is_typed)
        };
        let answers = Item::asked(&key.solution).into_iter().filter(is_untyped);
        cells.extend(answers.map(|item| short(&key.answer(item).id).to_owned()));
        if cells.is_empty() {
            cells = wanted(&scorer, &ledger, &attempt.dashed);
        }
    }
    let has_unread = is_short && !judgement.unread.is_empty();
    let doubt = attempt.free_text.as_ref().filter(|_| has_unread).map(|cell| {
        let unread = quoted_list(judgement.unread.iter().take(3).map(|words| &words.text));
        Diagnostic::warning(
            cell.span,
            format!("this working loses marks, and {unread} in it could not be judged"),
        )
        .hint("check the student’s feedback against the script")
    });
    Ok(Scored { lines: ledger.lines, wanted: cells, doubt })
}

/// The audit looks for words such as "from the top" in a column's heading, not in its cells.
fn move_datums_to_headings(work: &mut Work) {
    for column in ["x", "y", "z"] {
        let cells = work.rows.iter_mut().flat_map(|row| &mut row.cells);
        let mut cells: Vec<&mut Entry> = cells.filter(|cell| cell.name.text == column).collect();
        let mut said = None;
        for Words { text, .. } in cells.iter_mut().map(|cell| &mut cell.written) {
            if let Some((number, _)) = Qualifier::split(text).filter(|own| own.1.is_a_phrase()) {
                said = Some(text.split_off(number.len()));
            }
        }
        for cell in cells {
            cell.name.text += said.as_deref().unwrap_or("");
        }
    }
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
fn unknown_line(key: &Posed, (item, value, written): &(Item, f64, String)) -> Line {
    let (is_right, worth) = (key.answer(*item).accepts(*value), key.marks(*item));
    Line {
        item: Some(*item),
        subject: key.subject(*item),
        written: written.clone(),
        right: None,
        outcome: if is_right { Outcome::Right } else { Outcome::Slip(Cause::Unexplained) },
        earned: if is_right { worth } else { Marks(0) },
        worth,
        comment: (!is_right).then(|| Markup::text("This does not meet the conditions.")),
    }
}
