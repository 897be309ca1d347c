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

impl Outcome {
    pub fn is_sound(self) -> bool {
        matches!(self, Self::Right | Self::Carried)
    }

    /// Sorts the worst first.
    pub fn merit(self) -> u8 {
        match self {
            Self::Slip(_) => 0,
            Self::Forfeit => 1,
            Self::Blank => 2,
            Self::Carried => 3,
            Self::Right => 4,
        }
    }
}

pub(crate) struct Line {
    /// The step of the key that it stands for, if any.
    pub item: Option<Item>,
    pub subject: Markup,
    pub written: String,
    /// The right value, where the student's own way of working makes it differ from the key's.
    pub right: Option<String>,
    pub outcome: Outcome,
    /// Below zero for a slip in a step that carries no marks.
    pub earned: Marks,
    pub worth: Marks,
    pub comment: Option<Markup>,
}
