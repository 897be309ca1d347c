//! Formulas stated as a handbook states them.

use std::sync::Arc;

use super::{Expr, Reading, Scope, parse};
use crate::number::Unit;

/// `formula!("b h^3/12", b, h)` is that expression over the `Expr`s called `b` and `h`;
/// `name = value` supplies one under another name. The text is parsed once.
macro_rules! formula {
    ($text:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        static TEMPLATE: std::sync::LazyLock<$crate::expr::Template> =
            std::sync::LazyLock::new(|| $crate::expr::Template::new($text, &[$(stringify!($name)),*]));
        TEMPLATE.fill(&[$((stringify!($name), &$crate::expr::formula!(@value $name $($value)?))),*])
    }};
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use formula;

pub(crate) struct Template(Expr);

impl Template {
    pub fn new(text: &str, names: &[&str]) -> Self {
        let lookup = |name: &str| names.contains(&name).then(|| Expr::Variable(name.into()));
        let scope = Scope { lookup: &lookup, unit: Unit::None, decimal_comma: false };
        Self(parse(text, &scope, Reading::default()).expect("a formula in the source is valid"))
    }

    pub fn fill(&self, values: &[(&str, &Expr)]) -> Expr {
        fill(&self.0, values)
    }
}

/// Substitutes, and leaves out what a literal zero wipes out.
fn fill(template: &Expr, values: &[(&str, &Expr)]) -> Expr {
    match template {
        Expr::Variable(name) => {
            values.iter().find(|entry| entry.0 == &**name).map_or(template, |entry| entry.1).clone()
        }
        Expr::Sum(terms) => Expr::sum(terms.iter().map(|term| fill(term, values))),
        Expr::Neg(inner) => fill(inner, values).negated(),
        other => match other.map_children(|child| fill(child, values)) {
            Expr::Product(factors) if factors.iter().any(Expr::is_zero) => Expr::ZERO,
            Expr::Product(factors) => with_sign_in_front(factors),
            Expr::Quotient(pair) | Expr::Power(pair) if pair[0].is_zero() => Expr::ZERO,
            filled => filled,
        },
    }
}

fn with_sign_in_front(factors: Arc<[Expr]>) -> Expr {
    let is_negative = |factor: &Expr| matches!(factor, Expr::Neg(_));
    let minuses = factors.iter().filter(|factor| is_negative(factor)).count();
    if minuses == 0 {
        return Expr::Product(factors);
    }
    let unsigned = |f: &Expr| if is_negative(f) { f.clone().negated() } else { f.clone() };
    let product = Expr::Product(factors.iter().map(unsigned).collect());
    if minuses % 2 == 1 { product.negated() } else { product }
}
