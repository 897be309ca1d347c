//! One component is left out of a sum.
//!
//! It is often the last row, a hole, or a row on the far side of a page break.
//!
//! ```text
//! written   Σa = 9600 + 3600 + 5655 = 18855
//! right     Σa = 9600 + 3600 + 5655 − 5027 = 13828
//! ```
//!
//! Count the terms of each sum against the numbered parts of the figure.

use super::{Case, Guess};
use crate::solve::mistakes::Mistake;

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let rows = case.overlay.sheet.rows;
    let row = (0..rows.min(200))
        .filter(|_| rows > 1)
        .rev()
        .find(|&row| case.shows(&Mistake::RowOmitted(row)))?;
    Guess::repeated(
        Mistake::RowOmitted(row),
        format_args!("{} left out of the sum", case.row_name(row)),
    )
}
