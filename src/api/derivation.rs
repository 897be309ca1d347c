//! The standard derivations, and the formula sheet.

use crate::diagnostic::Diagnostics;
use crate::input::course::{LESSONS, Lesson};
use crate::input::folded;
use crate::report::{FormulaSheetView, LessonView};
use crate::typeset::{Titled, Typesetter};

/// A derivation that a course on the subject teaches, or the sheet of standard shapes.
#[derive(Clone, Copy)]
pub struct Derivation(pub(crate) Option<&'static Lesson>);

impl Derivation {
    /// In the order in which they are usually taught.
    pub fn all() -> impl Iterator<Item = Self> {
        LESSONS.iter().map(Some).chain([None]).map(Self)
    }

    /// Finds one by its name, in any case and with spaces or underscores for hyphens.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|derivation| folded(derivation.name()) == folded(name))
    }

    /// Such as `parallel-axis`.
    pub fn name(&self) -> &'static str {
        self.0.map_or("formula-sheet", |lesson| &lesson.name)
    }

    /// The heading of its page.
    pub fn title(&self) -> &'static str {
        self.0.map_or(FormulaSheetView::TITLE, |lesson| &lesson.title)
    }

    /// Its pages as Typst source. [`Typesetter::pdf`] compiles it.
    pub fn to_typst(&self, typesetter: &Typesetter) -> Result<String, Diagnostics> {
        match self.0 {
            Some(lesson) => typesetter.render(
                "derivation.typ",
                &Titled::new(&lesson.title, "lesson", LessonView::new(lesson)),
            ),
            None => typesetter.render("formulas.typ", &FormulaSheetView::new()),
        }
    }
}
