//! The values that people use for π, roots, sines and handbook coefficients.

use std::f64::consts::FRAC_1_SQRT_2;

use super::interval::Interval;
use crate::expr::{Expr, Freedom, Function};
use crate::number::{Numeral, Wide};

#[derive(Clone, Copy)]
pub(super) struct Constants {
    pi: Option<f64>,
    /// Whether 0.11r⁴ and its like stand for the exact forms, and roots and sines have 3 figures.
    is_customary: bool,
}

impl Constants {
    pub const EXACT: Self = Self { pi: None, is_customary: false };

    /// The sets that could make a difference to a formula, the exact one first.
    #[expect(clippy::approx_constant, reason = "these are the approximations that people use")]
    pub fn for_formula(formula: &Expr) -> Vec<Self> {
        let mut sets = vec![Self::EXACT];
        if formula.any(&|node| matches!(node, Expr::Pi)) {
            sets.extend(
                [3.14, 22.0 / 7.0, 3.141, 3.142].map(|pi| Self { pi: Some(pi), ..Self::EXACT }),
            );
        }
        if formula
            .any(&|node| matches!(node, Expr::Customary(_)) || is_looked_up(node) || is_surd(node))
        {
            sets.push(Self { pi: None, is_customary: true });
        }
        sets
    }

    /// A formula's range, where `leaf` gives that of each step and of anything else it likes.
    pub fn eval(self, formula: &Expr, leaf: &dyn Fn(&Expr) -> Option<Interval>) -> Interval {
        formula.eval(&|node| {
            leaf(node).or_else(|| match node {
                Expr::Pi => self.pi.map(Interval::point),
                _ if !self.is_customary => None,
                // Some write 0.1098 for 0.11, so all between the two forms is allowed.
                Expr::Customary(pair) => {
                    Some(Self::EXACT.eval(&pair[0], leaf).hull(Self::EXACT.eval(&pair[1], leaf)))
                }
                _ if is_looked_up(node) => Some(looked_up(node.value().get())),
                _ if is_surd(node) => Some(
                    Interval::point(node.value().get()).widened_by_share(0.003).with_rounding(3),
                ),
                _ => None,
            })
        })
    }
}

/// √2 or cos 30°: a function of givens alone.
fn is_looked_up(node: &Expr) -> bool {
    matches!(node, Expr::Call(function, inner) if *function != Function::Abs && inner.steps().is_empty() && inner.children().len() <= 2)
        && node.value().get().is_finite()
}

/// A given such as 50√3, which the writer had to make a decimal of.
fn is_surd(node: &Expr) -> bool {
    matches!(node, Expr::Named(named) if named.freedom != Some(Freedom::Letter) && Numeral::exact(Wide::new(named.value.get()), 12).is_none())
}

fn looked_up(value: f64) -> Interval {
    let range = Interval::point(value).with_rounding(3);
    // cos 45° is often taken as 1/1.41.
    if (value.abs() - FRAC_1_SQRT_2).abs() < 1e-9 {
        range.hull(Interval::point(value.signum() / 1.41))
    } else {
        range
    }
}
