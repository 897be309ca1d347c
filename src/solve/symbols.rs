//! What the table's first column measures, and so what its columns are called.

use super::{Column, Quantity};
use crate::expr::Symbol;
use crate::geometry::Kind;
use crate::input::Problem;

#[derive(Clone, Copy)]
pub(crate) struct Symbols {
    pub kind: Kind,
    /// Whether the problem has symbols. Its columns then have capitals, since `a` is a usual one.
    pub is_in_letters: bool,
}

impl Symbols {
    fn lettered(self, symbol: Symbol) -> Symbol {
        let letter = [["l", "a", "v"], ["L", "A", "V"]][usize::from(self.is_in_letters)]
            [self.kind.power() as usize - 1];
        if letter == "a" {
            return symbol;
        }
        Symbol::spelt(symbol.plain.replace('a', letter), symbol.typst.replace('a', letter))
    }

    pub fn symbol(self, column: Column) -> Symbol {
        self.lettered(column.symbol())
    }

    pub fn heading(self, column: Column) -> Symbol {
        self.lettered(column.heading())
    }

    /// Of length. A weight has none.
    pub fn power(self, column: Column) -> i32 {
        column.power()
            + if matches!(column, Column::A | Column::Ax | Column::Ay | Column::Az) {
                self.kind.power() - 2
            } else {
                0
            }
    }

    pub fn unit(self, column: Column, problem: &Problem) -> String {
        let length = problem.unit.to_power(self.power(column));
        match (column.has_weight(), problem.weight_unit.as_str()) {
            (false, _) => length,
            (true, weight) if weight.is_empty() || length.is_empty() => weight.into(),
            (true, weight) => format!("{weight}·{length}"),
        }
    }

    pub fn power_of(self, quantity: Quantity) -> i32 {
        quantity.power()
            + if matches!(quantity, Quantity::Qx | Quantity::Qy | Quantity::Revolved(_)) {
                self.kind.power() - 2
            } else {
                0
            }
    }

    /// The whole figure's length, area or volume.
    pub fn measure(self) -> Quantity {
        [Quantity::Length, Quantity::Area, Quantity::Volume][self.kind.power() as usize - 1]
    }
}
