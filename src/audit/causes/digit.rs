//! One digit is wrong, two are swapped, or one is dropped or doubled.
//!
//! It is a slip of the pen or of the keys, in copying from a calculator or from the line before.
//!
//! ```text
//! written   ay² = 3000×160² = 0.798×10⁸
//! right     ay² = 3000×160² = 0.768×10⁸
//! ```
//!
//! Read each number back from the page to the calculator, not the other way.

use super::{Case, Guess};
use crate::audit::interval::Interval;
use crate::audit::read::chain::AS_GOOD_AS_EXACT;
use crate::number::Numeral;

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let written = case.link().numeral?;
    // If the working comes to this number, the mistake is in the working.
    let earlier = || case.written.links[..case.link].iter().flatten();
    (!earlier().any(|working| case.senses().iter().any(|sense| sense.fair().meets(working.close))))
        .then_some(())?;
    let factor = case.link().factors[0] * case.written.sign;
    // Only exact targets: within a wide range, some change of one digit would always land.
    let mut targets = case.targets();
    targets.extend(earlier().map(|sense| sense.value));
    let is_right = |text: &[u8]| {
        let digits: i128 =
            str::from_utf8(text).ok().and_then(|text| text.parse().ok()).unwrap_or(0);
        let mended =
            Numeral { digits: if written.digits < 0 { -digits } else { digits }, ..written };
        let window =
            Interval::behind(mended.get(), Numeral { digits: 1, ..mended }.get()).times(factor);
        let near = Interval::point(mended.get() * factor).widened_by_share(AS_GOOD_AS_EXACT);
        digits != 0
            && targets.iter().any(|&target| window.hull(near).meets(Interval::point(target)))
    };
    let text = written.digits.unsigned_abs().to_string().into_bytes();
    let edited = |edit: &dyn Fn(&mut Vec<u8>)| {
        let mut text = text.clone();
        edit(&mut text);
        text
    };
    let places = || 0..text.len();
    if let Some(at) = places()
        .skip(1)
        .find(|&at| is_right(&edited(&|text| text.swap(at - 1, at))) && text[at] != text[at - 1])
    {
        return Guess::like(format_args!(
            "two digits swapped: {0}{1} for {1}{0}",
            text[at - 1] as char,
            text[at] as char
        ));
    }
    let mut changes = places().flat_map(|at| (b'0'..=b'9').map(move |digit| (at, digit)));
    if let Some((at, digit)) = changes
        .find(|&(at, digit)| digit != text[at] && is_right(&edited(&|text| text[at] = digit)))
    {
        return Guess::like(format_args!(
            "one wrong digit: {} for {}",
            text[at] as char, digit as char
        ));
    }
    if let Some(digit) = (b'1'..=b'9')
        .find(|&digit| text.len() >= 3 && is_right(&edited(&|text| text.insert(0, digit))))
    {
        return Guess::like(format_args!("a leading {} dropped", digit as char));
    }
    let is_doubled =
        |&at: &usize| text[at] == text[at - 1] && is_right(&edited(&|text| _ = text.remove(at)));
    let is_dropped =
        |at: usize| (b'0'..=b'9').any(|digit| is_right(&edited(&|text| text.insert(at, digit))));
    match text.len() {
        ..4 => None,
        _ if places().skip(1).any(|at| is_doubled(&at)) => Guess::like("a digit written twice"),
        _ if places().take(text.len() - 2).any(is_dropped) => Guess::like("a digit dropped"),
        _ => None,
    }
}
