//! The digits are right, but the decimal point or the power of ten is not.
//!
//! It comes of a miscounted zero, a ×10³ dropped from a heading, or two different powers of ten
//! in one fraction.
//!
//! ```text
//! written   ȳ = 506.2×10³/13828 = 366
//! right     ȳ = 506.2×10³/13828 = 36.6
//! ```
//!
//! Ask whether the size makes sense: a centroid lies within the figure's width and height.

use super::{Case, Guess};
use crate::number::superscript;

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let mut powers = (1..=12).flat_map(|power| [power, -power]);
    let excess: i32 =
        powers.find(|&power| case.is_right_times(libm::pow(10.0, f64::from(-power))))?;
    let factor = match excess.abs() {
        small @ 1..=3 => 10i32.pow(small as u32).to_string(),
        large => format!("10{}", superscript(large)),
    };
    Guess::like(format_args!(
        "a slip in the power of ten: it is {factor} times too {}",
        if excess > 0 { "large" } else { "small" }
    ))
}
