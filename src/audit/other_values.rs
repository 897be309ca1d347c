//! An answer in letters must be right for every value of them, not only for the file's own.

use super::read::statements::Script;
use super::{Marking, Split, Verdict, mark};
use crate::input::{Problem, Work};
use crate::number::{Numeral, Wide};

/// By what share each symbol in turn is changed, in each further trial.
const TRIALS: [[f64; 5]; 2] =
    [[0.071, -0.043, 0.029, -0.083, 0.053], [-0.037, 0.061, -0.079, 0.023, 0.089]];

/// Turns `ok` into the verdict of any trial that goes against it.
pub(super) fn try_other_values(marking: &mut Marking, work: &Work, problem: &Problem) {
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
            let mut script = Script::read(work, Some(&changed)).ok()?;
            // A number is for the file's own values alone.
            script.cells.iter_mut().for_each(|cell| cell.links.retain(|link| link.is_in_letters()));
            script.cells.retain(|cell| !cell.links.is_empty());
            mark(work, script, Some(&changed), Split::Any)
                .ok()
                .filter(|trial| trial.basis == marking.basis)
        });
        let Some(trial) = trial else { continue };
        let own_index =
            |index: usize| marking.marks.iter().position(|own| own.id == trial.marks[index].id);
        let verdicts: Vec<(usize, Verdict)> = (0..trial.marks.len())
            .filter_map(|index| {
                let verdict = match &trial.marks[index].verdict {
                    Verdict::Carried(from) => {
                        Verdict::Carried(from.iter().filter_map(|&slip| own_index(slip)).collect())
                    }
                    Verdict::Slip(finding) => Verdict::Slip(finding.clone().only_by_chance()),
                    _ => return None,
                };
                Some((
                    own_index(index)
                        .filter(|&own| matches!(marking.marks[own].verdict, Verdict::Ok))?,
                    verdict,
                ))
            })
            .collect();
        verdicts.into_iter().for_each(|(own, verdict)| marking.marks[own].verdict = verdict);
    }
}
