//! A number as it stands on paper: its digits, its last place, and its power of ten.

use std::fmt;

use super::Wide;

/// `digits` × 10^`place`, shown as a multiple of 10^`power`: 36.60 is (3660, −2, 0) and
/// 506.2×10³ is (5062, 2, 3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Numeral {
    pub digits: i128,
    pub place: i32,
    pub power: i32,
}

/// The most significant digits that a numeral holds.
const MOST_DIGITS: i32 = 30;

/// The place of a number's leading digit: 2 for 849, −1 for 0.5, and 0 for zero.
pub(crate) fn magnitude(value: f64) -> i32 {
    if value == 0.0 || !value.is_finite() {
        return 0;
    }
    // The nudge keeps 999.9999999999999 with 1000.
    (libm::log10(value.abs()) + 1e-14).floor() as i32
}

impl Numeral {
    pub const fn whole(value: i32) -> Self {
        Self { digits: value as i128, place: 0, power: 0 }
    }

    /// Rounds to a multiple of 10^`place`, halves away from zero.
    pub fn round(value: Wide, place: i32) -> Self {
        let place = place.max(magnitude(value.get()) - MOST_DIGITS);
        // The nudge restores a half that arithmetic left a hair short.
        let size = (value.abs().times_ten_to(-place) + Wide::new(0.5 + 1e-11)).floor();
        Self { digits: if value.get() < 0.0 { -size } else { size }, place, power: 0 }
    }

    /// Rounds to significant figures, with a power of ten where an engineer would use one.
    pub fn significant(value: Wide, figures: i32) -> Self {
        if value.is_zero() {
            return Self::whole(0);
        }
        let mut rounded = Self::round(value, magnitude(value.get()) + 1 - figures);
        if rounded.figures() > figures {
            rounded = Self { digits: rounded.digits / 10, place: rounded.place + 1, power: 0 };
        }
        let lead = magnitude(rounded.get());
        if rounded.place > 0 && lead >= 3 {
            rounded.shown_times(lead.div_euclid(3) * 3)
        } else {
            rounded.shown_times(Self::customary_power(lead))
        }
    }

    /// The multiple of three to show beside a number whose leading digit has this place.
    pub fn customary_power(lead: i32) -> i32 {
        if (-3..5).contains(&lead) { 0 } else { lead.div_euclid(3) * 3 }
    }

    /// The value in full, if it ends within `figures` digits.
    pub fn exact(value: Wide, figures: i32) -> Option<Self> {
        let rounded = Self::round(value, magnitude(value.get()) + 1 - figures);
        let error = (rounded.value() - value).get().abs();
        (error <= value.get().abs() * libm::pow(10.0, f64::from(-figures - 3).min(-15.0)))
            .then(|| rounded.trimmed())
    }

    /// The value in full if it is short, else to `figures` digits; for messages.
    pub fn brief(value: f64, figures: i32) -> Self {
        let value = Wide::new(value);
        let lead = magnitude(value.get());
        let place = if lead < 5 { (lead + 1 - figures).min(0) } else { lead + 1 - figures };
        Self::round(value, place).shown_times(Self::customary_power(lead)).trimmed()
    }

    pub fn shown_times(self, power: i32) -> Self {
        Self { power, ..self }
    }

    /// Without the zeros that end its decimals.
    pub fn trimmed(mut self) -> Self {
        if self.digits == 0 {
            return Self::whole(0);
        }
        while self.digits % 10 == 0 && self.place < self.power {
            self.digits /= 10;
            self.place += 1;
        }
        self
    }

    pub fn abs(self) -> Self {
        Self { digits: self.digits.abs(), ..self }
    }

    pub fn value(self) -> Wide {
        Wide::from_decimal(self.digits, self.place)
    }

    pub fn get(self) -> f64 {
        self.value().get()
    }

    /// How many digits it has, from the first that is not zero.
    pub fn figures(self) -> i32 {
        self.digits.unsigned_abs().checked_ilog10().map_or(0, |log| log as i32 + 1)
    }

    /// The part before "×10ⁿ", with long runs of digits grouped in threes.
    pub fn mantissa(self, separator: &str) -> String {
        let decimals = (self.power - self.place).max(0) as usize;
        let zeros = if self.digits == 0 { 0 } else { (self.place - self.power).max(0) as usize };
        let digits = format!("{:0>1$}{2}", self.digits.abs(), decimals + 1, "0".repeat(zeros));
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let mut out = String::from(if self.digits < 0 { "−" } else { "" });
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && whole.len() > 4 && (whole.len() - index) % 3 == 0 {
                out += separator;
            }
            out.push(digit);
        }
        if decimals > 0 {
            out.push('.');
            out += fraction;
        }
        out
    }
}

impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.mantissa(""))?;
        if self.power != 0 {
            write!(f, "×10{}", superscript(self.power))?;
        }
        Ok(())
    }
}

pub(crate) fn superscript(power: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raised = |c: char| c.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize]);
    power.to_string().chars().map(raised).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn four_figures(digits: i128, place: i32) -> String {
        Numeral::significant(Wide::from_decimal(digits, place), 4).to_string()
    }

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(four_figures(10_125, -3), "10.13");
        assert_eq!(four_figures(-10_005, -4), "−1.001");
        assert_eq!(four_figures(26_745, -4), "2.675");
    }

    #[test]
    fn significant_figures_are_all_shown_and_no_more() {
        assert_eq!(four_figures(75, 0), "75.00");
        assert_eq!(four_figures(99_996, -3), "100.0");
        assert_eq!(four_figures(9600, 0), "9600");
        assert_eq!(four_figures(13_828, 0), "13.83×10³");
        assert_eq!(four_figures(999_960, 0), "1.000×10⁶");
        assert_eq!(four_figures(342_456, -10), "34.25×10⁻⁶");
        assert_eq!(four_figures(0, 0), "0");
    }

    #[test]
    fn only_a_decimal_that_ends_is_exact() {
        let exact = |value| Numeral::exact(value, 12).map(|n| n.mantissa(" "));
        assert_eq!(exact(Wide::from_decimal(123_456_789, -4)).unwrap(), "12 345.6789");
        assert_eq!(exact(Wide::new(1200.0)).unwrap(), "1200");
        assert_eq!(exact(Wide::ONE / Wide::new(3.0)), None);
    }
}
