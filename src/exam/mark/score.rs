//! Audits one student's answer to one question, and gives a line for each step.

use std::collections::BTreeMap;

use super::outcome::{Line, Outcome};
use super::scorer::Scorer;
use crate::audit::{Cause, audit_of_answers, is_blank, value_of};
use crate::diagnostic::Diagnostic;
use crate::exam::Posed;
use crate::exam::export::tables::BY_HAND;
use crate::exam::set::item::Item;
use crate::input::{Entry, Words, Work, WorkRow};
use crate::number::Marks;
use crate::report::remarks;
use crate::report::{Markup, Remark};
use crate::solve::StepId;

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
        // A paper shows no parameters, so a letter can only be a misprint.
        if !problem.is_in_letters() {
            value_of(&entry.written, blank, Some(problem)).map_err(|error| vec![error])?;
        }
        match Item::named(&entry.name.text, &posed.solution).filter(|item| item.step_id().is_none())
        {
            Some(unknown) => {
                lines.push(unknown_line(posed, unknown, entry, blank).map_err(|error| vec![error])?)
            }
            None => file_under_its_group(entry, &mut work),
        }
    }
    for row in &mut work.rows {
        row.name.text = problem.true_row_name(&row.name.text).into();
    }
    let judgement = audit_of_answers(&work, problem).map_err(|errors| errors.into_items())?;
    let scorer = Scorer::new(posed, &judgement, follow_through);
    let mut remarks: BTreeMap<usize, Remark> =
        remarks(&judgement).into_iter().map(|remark| (remark.index, remark)).collect();
    lines.extend(
        judgement
            .cells
            .iter()
            .enumerate()
            .map(|(index, judged)| scorer.line(judged, remarks.remove(&index))),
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
        outcome: if is_right { Outcome::Right } else { Outcome::Slip(Cause::Unexplained) },
        earned: if is_right { posed.marks(item) } else { Marks(0) },
        worth: posed.marks(item),
        comment: (!is_right).then(|| Markup::text("This does not meet the conditions.")),
    })
}

impl Posed {
    pub(crate) fn subject(&self, item: Item) -> Markup {
        let row = item.step_id().and_then(StepId::row);
        Markup::step(
            &self.answer(item).symbol,
            row.map(|row| &*self.solution.problem.components[row].name),
        )
    }
}
