//! Headings such as "y from the top", which say where the writer measures from.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::problem::{Problem, Side, Words, Work};

/// The heading without such words, and the side that they name.
pub(super) fn split_off(heading: &str) -> Option<(String, Side)> {
    let words: Vec<&str> = heading.split_inclusive([' ', '(', '[', ',', '_', '-']).collect();
    let bare = |at: usize| {
        words.get(at).map(|word| word.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase())
    };
    let from = (0..words.len()).find(|&at| bare(at).as_deref() == Some("from"))?;
    let named = from + 1 + usize::from(bare(from + 1)? == "the");
    let side = match bare(named)?.as_str() {
        "left" => Side::Left,
        "right" => Side::Right,
        "bottom" | "base" => Side::Bottom,
        "top" => Side::Top,
        _ => return None,
    };
    let is_idle = |at: &usize| {
        let idle = ["hand", "edge", "face", "fibre", "fiber", "side"];
        bare(*at).is_some_and(|word| idle.contains(&word.as_str()))
    };
    let end = (named + 1..).find(|at| !is_idle(at))?;
    // The top of the web is no side of the figure.
    (bare(end).as_deref() != Some("of")).then_some(())?;
    Some((format!("{} {}", words[..from].concat(), words[end..].concat()), side))
}

/// The problem as the writer measures it, if the headings of the rows say that this is another way.
pub(crate) fn as_measured(work: &Work, problem: &Problem) -> Result<Option<Problem>, Diagnostics> {
    let headings = work.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.name);
    let mut stated: Vec<(Side, &Words)> = Vec::new();
    let refusal = |heading: &Words, message: &str, hint: &str| {
        Diagnostics::one(&work.source, Diagnostic::error(heading.span, message).hint(hint))
    };
    for heading in headings {
        let Some((_, side)) = split_off(&heading.text) else { continue };
        match stated.iter().find(|earlier| earlier.0.axis() == side.axis()) {
            None => stated.push((side, heading)),
            Some(earlier) if earlier.0 == side => {}
            Some(_) => {
                let message = "distances are measured from two opposite sides";
                return Err(refusal(heading, message, "keep the column that the products use"));
            }
        }
    }
    let baselines = problem.baselines_at(stated.iter().map(|stated| stated.0));
    let Some((_, heading)) = stated.iter().find(|own| baselines.iter().any(|line| line.0 == own.0))
    else {
        return Ok(None);
    };
    problem.measured_from(baselines).map(Some).ok_or_else(|| {
        let message =
            "distances from a side can be checked only for an area with known edges, in numbers";
        refusal(heading, message, "measure from the problem's origin, or audit the table alone")
    })
}
