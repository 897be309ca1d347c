//! What the audit makes of one written cell.

use super::causes::{Cause, Finding};

#[derive(Clone)]
pub(crate) enum Verdict {
    Ok,
    /// Nothing says what it should be, so it is taken as given.
    Unchecked,
    Slip(Finding),
    /// From the slips at these steps.
    Carried(Vec<usize>),
}

impl Verdict {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Unchecked => "unchecked",
            Self::Slip(_) => "slip",
            Self::Carried(_) => "carried",
        }
    }

    pub fn is_slip(&self) -> bool {
        matches!(self, Self::Slip(_))
    }

    pub fn is_carried(&self) -> bool {
        matches!(self, Self::Carried(_))
    }

    pub fn is_wrong(&self) -> bool {
        self.is_slip() || self.is_carried()
    }

    /// Of a slip.
    pub fn cause(&self) -> Option<Cause> {
        if let Self::Slip(finding) = self { Some(finding.cause) } else { None }
    }

    /// The slips that it is carried from, if any.
    pub fn origins(&self) -> &[usize] {
        if let Self::Carried(from) = self { from } else { &[] }
    }
}
