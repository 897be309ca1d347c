//! Double-double arithmetic: a number as the sum of two `f64`s, about 31 digits.
//!
//! The textbook route Σay² − Aȳ² cancels 16 digits for a small figure at 10⁸, and a thin
//! segment's formulas cancel nearly as many. With twice the digits, the formula that is printed
//! can be the one that is evaluated. Sines are needed to the same width, which the published
//! double-double crates do not promise.

use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(crate) struct Wide {
    high: f64,
    low: f64,
}

impl Wide {
    pub const ZERO: Wide = Wide::new(0.0);
    pub const ONE: Wide = Wide::new(1.0);
    pub const PI: Wide = Wide { high: std::f64::consts::PI, low: 1.224_646_799_147_353_2e-16 };

    pub const fn new(value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    /// `digits` × 10^`place`.
    pub fn from_decimal(digits: i128, place: i32) -> Self {
        if let (Ok(small), 0) = (i32::try_from(digits), place) {
            return Self::new(f64::from(small));
        }
        let high = digits as f64;
        Self { high, low: (digits - high as i128) as f64 }.times_ten_to(place)
    }

    pub fn times_ten_to(self, power: i32) -> Self {
        let factor = Self::new(10.0).powi(power.saturating_abs());
        if power < 0 { self / factor } else { self * factor }
    }

    /// The nearest `f64`, never −0.
    pub fn get(self) -> f64 {
        self.high + 0.0
    }

    pub fn is_zero(self) -> bool {
        self.high == 0.0
    }

    pub fn abs(self) -> Self {
        if self.high < 0.0 { -self } else { self }
    }

    pub fn floor(self) -> i128 {
        let whole = self.high.floor();
        let rest = if whole == self.high { self.low.floor() } else { 0.0 };
        (whole as i128).saturating_add(rest as i128)
    }

    pub fn sqrt(self) -> Self {
        let root = Self::new(self.high.sqrt());
        if root.is_zero() { root } else { root + (self - root * root) / (root + root) }
    }

    pub fn powi(self, power: i32) -> Self {
        let (mut result, mut base, mut rest) = (Self::ONE, self, power.unsigned_abs());
        while rest > 0 {
            if rest % 2 == 1 {
                result = result * base;
            }
            rest /= 2;
            if rest > 0 {
                base = base * base;
            }
        }
        if power < 0 { Self::ONE / result } else { result }
    }

    /// Whole powers and square roots keep the full width; others have that of an `f64`.
    pub fn pow(self, power: Self) -> Self {
        match power.high {
            p if p.fract() == 0.0 && p.abs() <= 1024.0 => self.powi(p as i32),
            0.5 => self.sqrt(),
            p => Self::new(libm::pow(self.high, p)),
        }
    }

    /// Sine and cosine of an angle in degrees, exactly 0 or ±1 at right angles.
    pub fn sin_cos_degrees(self) -> (Self, Self) {
        let quarters = (self.high / 90.0).round();
        let rest = (self - Self::new(quarters) * Self::new(90.0)) * Self::PI / Self::new(180.0);
        let (mut sin, mut term) = (rest, rest);
        // Taylor's series; within 45° the 14th term is below 10⁻³³.
        for k in 1..=13 {
            term = -term * rest * rest / Self::new(f64::from(2 * k * (2 * k + 1)));
            sin = sin + term;
        }
        let cos = (Self::ONE - sin * sin).sqrt();
        match quarters.rem_euclid(4.0) as u8 {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        }
    }

    pub fn to_degrees(self) -> Self {
        self * Self::new(180.0) / Self::PI
    }

    /// Knuth's error-free sum.
    fn sum_of(a: f64, b: f64) -> Self {
        let high = a + b;
        if !high.is_finite() {
            return Self::new(high);
        }
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }
}

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Add for Wide {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (high, low) = (Self::sum_of(self.high, other.high), Self::sum_of(self.low, other.low));
        let partial = Self::sum_of(high.high, high.low + low.high);
        Self::sum_of(partial.high, partial.low + low.low)
    }
}

impl Sub for Wide {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let high = self.high * other.high;
        if !high.is_finite() {
            return Self::new(high);
        }
        let error = self.high.mul_add(other.high, -high);
        Self::sum_of(high, error + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Wide {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        if !first.is_finite() || first == 0.0 {
            return Self::new(first);
        }
        let rest = self - other * Self::new(first);
        Self::sum_of(first, rest.high / other.high)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_wide(found: Wide, digits: i128, place: i32) {
        let error = (found - Wide::from_decimal(digits, place)).get();
        assert!(error.abs() < 1e-29, "{found:?} is off by {error:e}");
    }

    #[test]
    fn known_constants_come_out_to_thirty_digits() {
        assert_wide(Wide::PI, 3_141_592_653_589_793_238_462_643_383_279_503, -33);
        assert_wide(Wide::new(2.0).sqrt(), 1_414_213_562_373_095_048_801_688_724_209_698, -33);
        assert_wide(Wide::new(150.0).sin_cos_degrees().0, 5, -1);
        assert_wide(Wide::new(-420.0).sin_cos_degrees().1, 5, -1);
        assert_wide(Wide::new(45.0).sin_cos_degrees().0.powi(2), 5, -1);
    }

    #[test]
    fn decimals_far_from_zero_keep_their_difference() {
        let difference = Wide::from_decimal(1_000_000_003, -1) - Wide::new(1e8);
        assert_eq!(difference.get(), 0.3);
    }

    #[test]
    fn right_angles_are_exact() {
        assert_eq!(Wide::new(270.0).sin_cos_degrees(), (-Wide::ONE, Wide::ZERO));
    }
}
