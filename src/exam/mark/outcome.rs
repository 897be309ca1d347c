//! What one step of a student's answer earns, and why.

use crate::audit::Cause;
use crate::exam::set::item::Item;
use crate::number::Marks;
use crate::report::Markup;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Right,
    Carried,
    Slip(Cause),
    /// Rightly worked, but from a value that cannot be.
    Forfeit,
    Blank,
}

pub(crate) struct Line {
    /// `None` for a row of the student's own.
    pub item: Option<Item>,
    pub subject: Markup,
    pub written: String,
    pub outcome: Outcome,
    pub earned: Marks,
    pub worth: Marks,
    pub comment: Option<Markup>,
}
