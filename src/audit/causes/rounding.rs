//! The value is rounded so coarsely that it is more than about 2 % off.
//!
//! Its digits are right as far as they go, but there are too few. Zeros at the end of a whole
//! number do not count as digits.
//!
//! ```text
//! written   a = 800
//! right     a = 849
//! ```
//!
//! Keep at least three significant figures in every cell, and four where a subtraction follows.

use super::{Case, Guess};

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    case.is_nearly_right
        .then(|| Guess::like("rounding to too few figures, which costs more than 2 %"))?
}
