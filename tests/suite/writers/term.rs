//! A formula as a person sets it out, with the ways in which each part of it may be got wrong.

use std::f64::consts::PI;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, PartialEq)]
pub enum Op {
    Number(f64),
    /// Read off the figure, with the letter that a table of formulas gives it.
    Length(f64, &'static str),
    Pi,
    /// The result of an earlier step.
    Step(usize),
    Minus,
    Sum,
    Product,
    Over,
    Power(i32),
    Root,
}

#[derive(Clone)]
pub struct Term {
    pub op: Op,
    pub args: Vec<Term>,
    slips: Vec<(&'static str, Term)>,
}

pub fn number(value: f64) -> Term {
    Op::Number(value).of([])
}

pub fn length(value: f64) -> Term {
    Op::Length(value, "").of([])
}

impl Op {
    pub fn of(self, args: impl Into<Vec<Term>>) -> Term {
        Term { op: self, args: args.into(), slips: Vec::new() }
    }
}

impl Term {
    pub fn pow(self, power: i32) -> Self {
        Op::Power(power).of([self])
    }

    pub fn times(self, count: f64) -> Self {
        if count == 1.0 { self } else { number(count) * self }
    }

    /// Notes what a slip of this kind would put in its place.
    pub fn or(mut self, kind: &'static str, wrong: Self) -> Self {
        self.slips.push((kind, wrong));
        self
    }

    /// The whole formula with each of its slips in turn.
    pub fn slipped(&self) -> Vec<(&'static str, Self)> {
        let mut all = self.slips.clone();
        for (at, arg) in self.args.iter().enumerate() {
            for (kind, wrong) in arg.slipped() {
                let mut args = self.args.clone();
                args[at] = wrong;
                all.push((kind, self.op.of(args)));
            }
        }
        all
    }

    pub fn value(&self, step: &dyn Fn(usize) -> f64) -> f64 {
        let args: Vec<f64> = self.args.iter().map(|arg| arg.value(step)).collect();
        match self.op {
            Op::Number(value) | Op::Length(value, _) => value,
            Op::Pi => PI,
            Op::Step(index) => step(index),
            Op::Minus => -args[0],
            Op::Sum => args.iter().sum(),
            Op::Product => args.iter().product(),
            Op::Over => args[0] / args[1],
            Op::Power(power) => (0..power).map(|_| args[0]).product(),
            Op::Root => args[0].sqrt(),
        }
    }

    pub fn uses_a_step(&self) -> bool {
        matches!(self.op, Op::Step(_)) || self.args.iter().any(Self::uses_a_step)
    }
}

impl Neg for Term {
    type Output = Self;
    fn neg(self) -> Self {
        Op::Minus.of([self])
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $op:ident $(, $sign:tt)?) => {
        impl $trait for Term {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Op::$op.of([self, $($sign)? other])
            }
        }
    };
}

operator!(Add, add, Sum);
operator!(Sub, sub, Sum, -);
operator!(Mul, mul, Product);
operator!(Div, div, Over);

/// As a calculator shows it, so that 0.1 + 0.2 is 0.3.
pub fn to_figures(value: f64, figures: usize) -> f64 {
    format!("{value:.*e}", figures - 1).parse::<f64>().unwrap() + 0.0
}

pub fn is_near(a: f64, b: f64, share: f64) -> bool {
    (a - b).abs() <= share * a.abs().max(b.abs()) + 1e-15
}
