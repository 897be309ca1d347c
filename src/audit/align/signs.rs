//! How a writer signs holes: with minus signs throughout, or with none and subtracted later.

use super::cells::{Cell, Cells};
use crate::solve::{Column, Sign, StepId, StepRole};

/// The area's sign counts for more than one other cell's and less than two, so it breaks a tie.
const VOTE_OF_AREA: f64 = 1.5;
/// What a sum of three-figure cells may be out by, as a share of their sizes.
const ROUNDING_OF_SUM: f64 = 0.006;

/// Whether a hole's row is written as if it were material, to be subtracted later. Most of its
/// cells decide, so that one lost sign is one slip; the area breaks a tie.
pub(super) fn is_unsigned(cells: &[&Cell], truth: impl Fn(Column) -> f64) -> bool {
    let own_or_true = |column: Column| {
        let own = cells.iter().find(|cell| matches!(cell.id, StepId::Row(_, c) if c == column));
        own.map_or_else(|| truth(column), |cell| cell.value())
    };
    let vote = |cell: &&Cell| {
        let StepId::Row(_, column) = cell.id else { return 0.0 };
        let as_material = match (column.meaning().sign, column.in_role(StepRole::Arm)) {
            (Sign::OfPlace, _) => 0.0,
            (Sign::Positive, _) => 1.0,
            (Sign::Either, Some(arm)) => own_or_true(arm),
            (Sign::Either, None) => -truth(column),
        };
        let agreement = cell.value() * as_material;
        let weight = if column.role() == StepRole::Measure { VOTE_OF_AREA } else { 1.0 };
        if agreement.abs() > 0.0 { weight * agreement.signum() } else { 0.0 }
    };
    cells.iter().map(vote).sum::<f64>() > 0.0
}

/// Whether a hole's own moment has its minus sign, and Σa adds up the areas just as they stand.
/// Nothing is then subtracted later, so it is the area that lacks its sign.
pub(super) fn has_mixed_signs_and_is_added(row: &[&Cell], cells: &Cells) -> bool {
    let is_negative_moment = |cell: &&Cell| {
        let is_own = cell.id.is(StepRole::OwnMoment);
        is_own
            && cell.id.meaning().is_some_and(|own| own.sign == Sign::Positive)
            && cell.value() < 0.0
    };
    let is_their_sum = |total: &Cell| {
        let areas = cells.column(Column::A).into_iter().filter(|area| area.is_finite());
        (areas.sum::<f64>() / total.value() - 1.0).abs() < ROUNDING_OF_SUM / 3.0
    };
    row.iter().any(is_negative_moment)
        && cells.get(StepId::Total(Column::A)).is_some_and(is_their_sum)
}

/// The rows that must be subtracted for the written areas to come to `total`, if any will do.
pub(crate) fn subtracted_rows(areas: &[f64], total: f64) -> Option<Vec<bool>> {
    /// Every choice among so many rows is tried, which is 16,384 sums.
    const MOST_TRIED: usize = 14;
    let positive: Vec<usize> =
        (0..areas.len()).filter(|&row| areas[row] > 0.0).take(MOST_TRIED).collect();
    let sum: f64 = areas.iter().sum();
    let gross: f64 = areas.iter().map(|area| area.abs()).sum();
    let chosen = |choice: u32| {
        positive
            .iter()
            .enumerate()
            .filter(move |(bit, _)| choice >> bit & 1 == 1)
            .map(|(_, &row)| row)
    };
    let miss =
        |choice: u32| (sum - 2.0 * chosen(choice).map(|row| areas[row]).sum::<f64>() - total).abs();
    let fits =
        (0..1u32 << positive.len()).filter(|&choice| miss(choice) <= ROUNDING_OF_SUM * gross);
    // Among equal fits the fewest rows, and the last of them, since holes are listed last.
    let best = fits.min_by(|&a, &b| {
        miss(a).total_cmp(&miss(b)).then(a.count_ones().cmp(&b.count_ones())).then(b.cmp(&a))
    })?;
    let mut is_subtracted = vec![false; areas.len()];
    chosen(best).for_each(|row| is_subtracted[row] = true);
    Some(is_subtracted)
}
