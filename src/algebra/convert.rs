//! From an expression to its closed form.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::{BigRational, Rational32};
use num_traits::{One, ToPrimitive};

use super::Fraction;
use super::budget::with_budget;
use super::polynomial::{Atom, Keyed, Polynomial};
use crate::expr::{Expr, Freedom, Function, Named, Role, formula};
use crate::number::{Numeral, Wide};

/// Remembers each named quantity, since one may be used many times over.
#[derive(Default)]
pub(crate) struct Converter {
    /// The closed form of each worksheet step so far.
    pub steps: Vec<Option<Fraction>>,
    are_unknowns_letters: bool,
    named: BTreeMap<usize, (Arc<Named>, Option<Fraction>)>,
}

/// In its simplest form, if it has one.
pub(crate) fn simplified(expr: &Expr) -> Option<Expr> {
    with_budget(|| Converter::default().convert(expr)).0.map(|fraction| fraction.to_expr())
}

/// As [`simplified`], with each unknown taken for a letter.
pub(crate) fn simplified_in_unknowns(expr: &Expr) -> Option<Expr> {
    let mut converter = Converter { are_unknowns_letters: true, ..Converter::default() };
    with_budget(|| converter.convert(expr)).0.map(|fraction| fraction.to_expr())
}

fn atom(atom: Atom) -> Option<Fraction> {
    Polynomial::atom(atom, Rational32::one()).map(Fraction::whole)
}

fn decimal(numeral: Numeral) -> Fraction {
    let ten = BigRational::from_integer(10.into());
    Fraction::whole(Polynomial::constant(
        BigRational::from_integer(BigInt::from(numeral.digits)) * ten.pow(numeral.place),
    ))
}

impl Fraction {
    fn as_ratio(&self) -> Option<Rational32> {
        let value = self.top.as_constant()? / self.bottom.as_constant()?;
        Some(Rational32::new(value.numer().to_i16()?.into(), value.denom().to_i16()?.into()))
    }
}

impl Converter {
    pub fn convert(&mut self, expr: &Expr) -> Option<Fraction> {
        match expr {
            Expr::Number(numeral) => Some(decimal(*numeral)),
            Expr::Pi => atom(Atom::Pi),
            // The variable of an integral is printed after the letters, as a closed atom is.
            Expr::Variable(_) => atom(Atom::Closed(Keyed::new(expr.clone()))),
            Expr::Named(named) => self.named(named),
            Expr::Step(index) => self.steps.get(*index)?.clone(),
            Expr::Unit(_, _, size) => match Numeral::exact(*size, 20) {
                Some(size) => Some(decimal(size)),
                None => decimal(Numeral::exact(Wide::ONE / *size, 20)?).inverse(),
            },
            Expr::Degrees(inner) => self.convert(inner),
            Expr::Neg(inner) => Some(self.convert(inner)?.negated()),
            Expr::Sum(terms) => terms[1..]
                .iter()
                .try_fold(self.convert(&terms[0])?, |sum, term| sum.plus(&self.convert(term)?)),
            Expr::Product(items) => items[1..]
                .iter()
                .try_fold(self.convert(&items[0])?, |all, item| all.times(&self.convert(item)?)),
            Expr::Quotient(pair) => {
                self.convert(&pair[0])?.times(&self.convert(&pair[1])?.inverse()?)
            }
            Expr::Power(pair) => {
                let (base, exponent) = (self.convert(&pair[0])?, self.convert(&pair[1])?);
                let closed = || Expr::Power(Arc::new([base.to_expr(), exponent.to_expr()]));
                exponent.as_ratio().map_or_else(
                    || atom(Atom::Closed(Keyed::new(closed()))),
                    |exponent| base.power(exponent),
                )
            }
            Expr::Call(function, argument) => self.call(*function, argument),
            Expr::Customary(pair) => self.convert(&pair[0]),
            Expr::Integral(integral) => self.convert(&integral.worked.as_ref()?.difference),
        }
    }

    fn named(&mut self, named: &Arc<Named>) -> Option<Fraction> {
        if named.freedom.is_some_and(|is| is == Freedom::Letter || self.are_unknowns_letters) {
            // As a plain letter, so that it no longer marks a sine around it as in degrees.
            let letter = Named {
                role: Role::Plain,
                symbol: named.symbol.clone(),
                definition: named.definition.clone(),
                ..**named
            };
            return atom(Atom::Letter(Keyed::new(Expr::Named(Arc::new(letter)))));
        } else if named.role == Role::Measured || named.freedom.is_some() {
            return None;
        }
        let address = Arc::as_ptr(named).addr();
        if !self.named.contains_key(&address) {
            let fraction = self.convert(&named.definition);
            self.named.insert(address, (named.clone(), fraction));
        }
        self.named[&address].1.clone()
    }

    fn call(&mut self, function: Function, argument: &Expr) -> Option<Fraction> {
        let closed = |inner: &Fraction| {
            atom(Atom::Closed(Keyed::new(Expr::Call(function, Arc::new(inner.to_expr())))))
        };
        let inner = self.convert(argument)?;
        match function {
            Function::Sqrt => inner.power(Rational32::new(1, 2)),
            Function::Cbrt => inner.power(Rational32::new(1, 3)),
            Function::Tan => self
                .call(Function::Sin, argument)?
                .times(&self.call(Function::Cos, argument)?.inverse()?),
            Function::Sin | Function::Cos => {
                let radians = if argument.is_in_degrees() {
                    inner.times(&self.convert(&formula!("π/180"))?)?
                } else {
                    inner
                };
                let degrees = radians.times(&self.convert(&formula!("180/π"))?)?.as_ratio();
                match degrees
                    .map(|degrees| if function == Function::Cos { degrees + 90 } else { degrees })
                    .and_then(known_sine)
                {
                    Some(sine) => self.convert(&sine),
                    None => closed(&radians),
                }
            }
            _ => {
                let value = function.apply(inner.to_expr().value());
                let is_whole = inner.top.as_constant().is_some() && value.get().fract() == 0.0;
                if is_whole { Some(decimal(Numeral::round(value, 0))) } else { closed(&inner) }
            }
        }
    }
}

/// The sine of a multiple of 15°.
fn known_sine(degrees: Rational32) -> Option<Expr> {
    let step = Some(degrees / 15).filter(Rational32::is_integer)?.to_integer().rem_euclid(24);
    let size = match (step % 12).min(12 - step % 12) {
        0 => Expr::ZERO,
        1 => formula!("(√6 - √2)/4"),
        2 => formula!("1/2"),
        3 => formula!("√2/2"),
        4 => formula!("√3/2"),
        5 => formula!("(√6 + √2)/4"),
        _ => Expr::whole(1),
    };
    Some(if step > 12 { size.negated() } else { size })
}
