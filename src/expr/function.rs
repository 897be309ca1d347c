//! The functions that an expression may call.

use crate::number::Wide;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Sqrt,
    Cbrt,
    Abs,
    Exp,
    Ln,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    AtanDegrees,
    Sinh,
    Cosh,
    Tanh,
}

const NAMES: [(&str, Function); 19] = [
    ("sqrt", Function::Sqrt),
    ("cbrt", Function::Cbrt),
    ("abs", Function::Abs),
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("log", Function::Log),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
    ("asin", Function::Asin),
    ("acos", Function::Acos),
    ("atan", Function::Atan),
    ("atand", Function::AtanDegrees),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("tanh", Function::Tanh),
    ("arcsin", Function::Asin),
    ("arccos", Function::Acos),
    ("arctan", Function::Atan),
];

impl Function {
    pub fn from_name(name: &str) -> Option<Self> {
        NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|entry| entry.1)
    }

    pub fn names<'a>() -> impl Iterator<Item = &'a str> {
        NAMES.iter().map(|entry| entry.0)
    }

    pub fn name(self) -> &'static str {
        NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }

    pub fn takes_angle(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Tan)
    }

    pub fn gives_radians(self) -> bool {
        matches!(self, Self::Asin | Self::Acos | Self::Atan)
    }

    /// What sin⁻¹ and its like stand for.
    pub fn inverse(self) -> Option<Self> {
        match self {
            Self::Sin => Some(Self::Asin),
            Self::Cos => Some(Self::Acos),
            Self::Tan => Some(Self::Atan),
            _ => None,
        }
    }

    /// The value at `x`; an angle is in degrees.
    pub fn apply(self, x: Wide) -> Wide {
        let narrow = |function: fn(f64) -> f64| Wide::new(function(x.get()));
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Abs => x.abs(),
            Self::Sin => x.sin_cos_degrees().0,
            Self::Cos => x.sin_cos_degrees().1,
            Self::Tan => {
                let (sin, cos) = x.sin_cos_degrees();
                sin / cos
            }
            Self::AtanDegrees => narrow(libm::atan).to_degrees(),
            Self::Cbrt => narrow(libm::cbrt),
            Self::Exp => narrow(libm::exp),
            Self::Ln => narrow(libm::log),
            Self::Log => narrow(libm::log10),
            Self::Asin => narrow(libm::asin),
            Self::Acos => narrow(libm::acos),
            Self::Atan => narrow(libm::atan),
            Self::Sinh => narrow(libm::sinh),
            Self::Cosh => narrow(libm::cosh),
            Self::Tanh => narrow(libm::tanh),
        }
    }
}
