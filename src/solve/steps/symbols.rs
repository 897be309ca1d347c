//! The symbols and units of the steps, which depend on what the figure is made of.

use super::{Column, Dimension, Meaning, Quantity, StepRole};
use crate::expr::Symbol;
use crate::geometry::Kind;
use crate::input::Problem;

/// Where a declared symbol or alias has the letter of the figure's measure.
const MEASURE: char = '□';

#[derive(Clone, Copy)]
pub(crate) struct Symbols {
    pub kind: Kind,
    /// Whether the problem has symbols. Its columns then have capitals, since `a` is a usual one.
    pub is_in_letters: bool,
}

impl Symbols {
    /// A column's symbol as it stands in a formula.
    pub fn symbol(self, column: Column) -> Symbol {
        let Symbol { plain, typst } = self.heading(column);
        match column.role() {
            StepRole::SecondMoment => Symbol::spelt(format!("({plain})"), format!("({typst})")),
            _ => Symbol { plain, typst },
        }
    }

    pub fn heading(self, column: Column) -> Symbol {
        let [plain, typst] = column.meaning().symbol;
        let letter = self.measure().meaning().symbol[0];
        let letter = if self.is_in_letters { letter.into() } else { letter.to_lowercase() };
        match plain.contains(MEASURE) {
            true => Symbol::spelt(plain.replace(MEASURE, &letter), typst.replace(MEASURE, &letter)),
            false => Symbol::new(plain, typst),
        }
    }

    /// The other names of a step, with the measure both as its letter and as its word.
    pub fn aliases(self, meaning: &Meaning) -> impl Iterator<Item = String> {
        let word = self.kind.measure();
        let spelt = move |alias: &&str| [&word[..1], word].map(|with| alias.replace(MEASURE, with));
        meaning.aliases.iter().flat_map(spelt)
    }

    pub fn dimension(self, meaning: &Meaning) -> Dimension {
        meaning.dimension(self.kind)
    }

    /// The whole figure's length, area or volume.
    pub fn measure(self) -> Quantity {
        match self.kind {
            Kind::Wire => Quantity::Length,
            Kind::Area => Quantity::Area,
            Kind::Solid => Quantity::Volume,
        }
    }
}

impl Dimension {
    /// Such as "mm⁴", "N·mm" or "°".
    pub(crate) fn unit(self, problem: &Problem) -> String {
        let mass = if self.mass == 0 { "" } else { &problem.weight_unit };
        let angle = if self.angle == 0 { "" } else { "°" };
        let parts = [mass, &problem.unit.to_power(self.length), angle];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("·")
    }
}
