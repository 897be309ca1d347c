//! A definite integral that has been worked out, with what is needed to show how.

use super::{Expr, Symbol};
use crate::number::Wide;

#[derive(Debug)]
pub(crate) struct Integral {
    /// What it is before the strip is put in, such as ∫x dA.
    pub meaning: Symbol,
    pub integrand: Expr,
    pub variable: &'static str,
    pub limits: [Expr; 2],
    /// `None` if it was found numerically.
    pub worked: Option<Antiderivative>,
    pub value: Wide,
    /// What it comes to when the strip is misjudged in a usual way, each with words for that way.
    pub misjudged: Vec<(&'static str, f64)>,
}

#[derive(Debug)]
pub(crate) struct Antiderivative {
    pub formula: Expr,
    /// At the upper limit, less at the lower.
    pub difference: Expr,
}

impl Symbol {
    /// ∫ integrand d(variable) between limits, which are as they are to be printed.
    pub fn integral(integrand: &Expr, variable: &Symbol, [from, to]: &[Expr; 2]) -> Self {
        let (open, close) = if matches!(integrand, Expr::Sum(_)) { ("(", ")") } else { ("", "") };
        let body = format!("{open}{}{close} dif {}", integrand.to_typst(), variable.typst);
        Self::spelt(
            format!("∫[{from} to {to}] {open}{integrand}{close} d{}", variable.plain),
            format!("integral_({})^({}) {body}", from.to_typst(), to.to_typst()),
        )
    }

    /// An antiderivative in square brackets, with its limits.
    pub fn between(formula: &Expr, [from, to]: &[Expr; 2]) -> Self {
        Self::spelt(
            format!("[{formula}] from {from} to {to}"),
            format!("lr([{}])_({})^({})", formula.to_typst(), from.to_typst(), to.to_typst()),
        )
    }
}
