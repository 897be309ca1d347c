//! Numerical integration by the tanh-sinh rule, which copes with √x at a limit.

use std::f64::consts::FRAC_PI_2;

use super::Wide;

const TOLERANCE: f64 = 1e-13;
/// Halvings of the range, in all, before a function is called too wild.
const MOST_HALVINGS: usize = 600;

/// Several integrals over the same points, so that their errors cancel where their values do.
/// `None` if they do not settle.
pub(crate) fn integrate<const N: usize>(
    from: Wide,
    to: Wide,
    f: &dyn Fn(Wide) -> [Wide; N],
) -> Option<[Wide; N]> {
    let (_, _, scale) = tanh_sinh(from, to, f);
    let (mut total, mut waiting) = ([Wide::ZERO; N], vec![(from, to)]);
    for _ in 0..2 * MOST_HALVINGS {
        let Some((from, to)) = waiting.pop() else { return Some(total) };
        let (fine, coarse, _) = tanh_sinh(from, to, f);
        fine.iter().all(|value| value.get().is_finite()).then_some(())?;
        if (0..N).all(|i| (fine[i] - coarse[i]).get().abs() <= TOLERANCE * scale[i]) {
            total = std::array::from_fn(|i| total[i] + fine[i]);
        } else {
            // A kink, as abs(x) has, is cornered by halving.
            let middle = (from + to) / Wide::new(2.0);
            waiting.extend([(middle, to), (from, middle)]);
        }
    }
    None
}

/// With a step of 1/16 and of 1/8, and the integral of the absolute value.
fn tanh_sinh<const N: usize>(
    from: Wide,
    to: Wide,
    f: &dyn Fn(Wide) -> [Wide; N],
) -> ([Wide; N], [Wide; N], [f64; N]) {
    let (mut fine, mut coarse, mut gross) = ([Wide::ZERO; N], [Wide::ZERO; N], [0.0; N]);
    let length = to - from;
    for step in -50..=50i32 {
        let t = f64::from(step) / 16.0;
        let u = FRAC_PI_2 * libm::sinh(t.abs());
        // The distance from the nearer end, which keeps its digits close to that end.
        let inset = length * Wide::new(1.0 / (1.0 + libm::exp(2.0 * u)));
        let weight = length * Wide::new(FRAC_PI_2 * libm::cosh(t) / (32.0 * libm::cosh(u).powi(2)));
        for (i, value) in
            f(if step < 0 { from + inset } else { to - inset }).into_iter().enumerate()
        {
            let share = value * weight;
            fine[i] = fine[i] + share;
            coarse[i] = coarse[i] + if step % 2 == 0 { share + share } else { Wide::ZERO };
            gross[i] += share.get().abs();
        }
    }
    (fine, coarse, gross)
}
