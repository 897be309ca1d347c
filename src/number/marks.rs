//! Exam marks, kept in hundredths so that they add up exactly.

use std::fmt;
use std::iter::Sum;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Marks(pub i64);

impl Marks {
    /// `None` unless it is a whole number of hundredths.
    pub fn of(value: f64) -> Option<Self> {
        let hundredths = (100.0 * value).round();
        ((100.0 * value - hundredths).abs() < 1e-6).then_some(Self(hundredths as i64))
    }

    pub fn get(self) -> f64 {
        self.0 as f64 / 100.0
    }

    pub fn times(self, share: f64) -> Self {
        Self((self.0 as f64 * share).round() as i64)
    }

    /// "1 mark" or "2.5 marks".
    pub fn in_words(self) -> String {
        format!("{self} mark{}", if self.0 == 100 { "" } else { "s" })
    }
}

impl Sum for Marks {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        Self(all.map(|marks| marks.0).sum())
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}
