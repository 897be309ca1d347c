//! A limit on the work of one calculation. It counts the digits multiplied and not time, so that
//! every machine gives up at the same place.

use std::cell::Cell;

/// About a tenth of a second's work.
const ALLOWANCE: usize = 100_000;

thread_local! {
    static LEFT: Cell<usize> = const { Cell::new(usize::MAX) };
}

/// Also says whether the allowance ran out, after which every product is `None`.
pub(crate) fn with_budget<T>(work: impl FnOnce() -> T) -> (T, bool) {
    let outer = LEFT.replace(ALLOWANCE);
    let outcome = work();
    (outcome, LEFT.replace(outer) == 0)
}

pub(super) fn spend(cost: usize) -> Option<()> {
    LEFT.set(LEFT.get().saturating_sub(cost));
    (LEFT.get() > 0).then_some(())
}
