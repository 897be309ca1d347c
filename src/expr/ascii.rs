//! Prints an expression for other programs: `3*a/4`, with every sign written out.

use super::{Expr, Function};

impl Expr {
    /// Reads back as the same value, here or in most algebra systems.
    pub fn to_ascii(&self) -> String {
        let at_least = |expr: &Expr, rank: u8| {
            if expr.rank() < rank { format!("({})", expr.to_ascii()) } else { expr.to_ascii() }
        };
        match self {
            Self::Number(numeral) => numeral.shown_times(0).to_string().replace('−', "-"),
            Self::Pi => "pi".into(),
            Self::Neg(inner) => format!("-{}", at_least(inner, 2)),
            Self::Sum(terms) => {
                let signed = |term: &Expr| match term {
                    Self::Neg(inner) => format!(" - {}", at_least(inner, 2)),
                    other => format!(" + {}", at_least(other, 1)),
                };
                terms[0].to_ascii() + &terms[1..].iter().map(signed).collect::<String>()
            }
            Self::Product(factors) => {
                factors.iter().map(|factor| at_least(factor, 2)).collect::<Vec<_>>().join("*")
            }
            Self::Quotient(pair) => format!("{}/{}", at_least(&pair[0], 2), at_least(&pair[1], 3)),
            Self::Power(pair) => format!("{}^{}", at_least(&pair[0], 4), at_least(&pair[1], 4)),
            Self::Call(Function::AtanDegrees, inner) => {
                format!("(180*atan({})/pi)", inner.to_ascii())
            }
            Self::Call(function, inner) => format!("{}({})", function.name(), inner.to_ascii()),
            Self::Customary(pair) => pair[0].to_ascii(),
            other => other.to_string(),
        }
    }

    /// How tightly it holds together, from a sum at 0 to an atom at 4.
    fn rank(&self) -> u8 {
        match self {
            Self::Sum(_) => 0,
            Self::Neg(_) => 1,
            Self::Product(_) | Self::Quotient(_) => 2,
            Self::Power(_) => 3,
            Self::Customary(pair) => pair[0].rank(),
            _ => 4,
        }
    }
}
