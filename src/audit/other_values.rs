//! An answer in letters must be right for every value of them, not only for the file's own.

use super::align::Freedom;
use super::judgement::{JudgedCell, Judgement};
use super::read::document::Document;
use super::read::page::{Doubts, read};
use super::read::statement::Place;
use super::stages::judge_page;
use super::verdict::Verdict;
use crate::input::Problem;
use crate::number::{Numeral, Wide};

/// By what share each symbol in turn is changed, in each further trial.
const TRIALS: [[f64; 5]; 2] =
    [[0.071, -0.043, 0.029, -0.083, 0.053], [-0.037, 0.061, -0.079, 0.023, 0.089]];

/// Turns `ok` into the verdict of any trial that goes against it.
pub(super) fn try_other_values(
    judgement: &mut Judgement,
    document: &Document,
    doubts: Doubts,
    problem: &Problem,
) {
    for shares in TRIALS {
        let changed = problem.varied(|param| {
            let position = problem.params.iter().position(|other| other.name == param.name)?;
            let factor = Wide::new(
                1.0 + shares[position % shares.len()]
                    * (1.0 + (position / shares.len()) as f64 / 9.0),
            );
            param.freedom.map(|_| Numeral::significant(param.expr.value() * factor, 9).value())
        });
        let trial = changed.and_then(|changed| {
            let mut page = read(document, Some(&changed), doubts).ok()?;
            // A number is for the file's own values alone.
            page.statements
                .iter_mut()
                .for_each(|own| own.links.retain(|link| link.is_in_letters()));
            page.statements.retain(|statement| !statement.links.is_empty());
            let (_, trial) = judge_page(&page, Some(&changed), Freedom::OfSplit).ok()?;
            (trial.basis == judgement.basis).then_some(trial)
        });
        let Some(trial) = trial else { continue };
        let own_index = |index: usize| {
            judgement.cells.iter().position(|own| own.path == trial.cells[index].path)
        };
        // In lines, a number is placed by its value, and another trial may place it otherwise.
        let is_firm = |own: usize| {
            let cell = &judgement.cells[own];
            let is_same = |other: &&JudgedCell| {
                other.path == cell.path
                    && other.written.text.contains(&cell.links[cell.links.len() - 1])
            };
            cell.place != Place::Line && cell.place != Place::Aside
                || cell.id.is_result() && trial.cells.iter().find(is_same).is_some()
        };
        let verdicts: Vec<(usize, Verdict)> = (0..trial.cells.len())
            .filter_map(|index| {
                let verdict = match &trial.cells[index].verdict {
                    Verdict::Carried(from) => {
                        Verdict::Carried(from.iter().filter_map(|&slip| own_index(slip)).collect())
                    }
                    Verdict::Slip(finding) => Verdict::Slip(finding.clone().only_by_chance()),
                    _ => return None,
                };
                Some((
                    own_index(index).filter(|&own| {
                        matches!(judgement.cells[own].verdict, Verdict::Ok) && is_firm(own)
                    })?,
                    verdict,
                ))
            })
            .collect();
        verdicts.into_iter().for_each(|(own, verdict)| judgement.cells[own].verdict = verdict);
    }
}
