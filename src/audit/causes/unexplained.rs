//! The value is wrong, and none of the usual slips would give it.
//!
//! It may be two slips at once, a misread figure, or a mistake in working that is not shown. The
//! audit does not guess.
//!
//! Compare it with the right working, which the report gives. Writing down more of the steps
//! before it lets the audit find where it began.

use super::{Case, Guess};

pub(super) fn try_on(_: &Case) -> Option<Guess> {
    Some(Guess { words: "no usual slip explains it".into(), repeated: None })
}
