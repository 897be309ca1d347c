//! Chooses a slip that a careful marker could pin to its line from the page and the figure.

use super::dice::Dice;
use super::figure::Figure;
use super::piece::{Datum, Piece};
use super::plan::Plan;
use super::term::{Op, is_near, to_figures};
use super::working::{Change, Quantity::*, Slip, Step, work};

/// A number that is out by less than this share is merely rough.
pub const NOTICEABLE: f64 = 0.03;

pub fn is_out(written: f64, right: f64) -> bool {
    (written - right).abs() > NOTICEABLE * right.abs()
}

/// Each kind is as likely as the next, however many places it can happen in.
pub fn plant(figure: &Figure, plan: &Plan, dice: &mut Dice) -> (Slip, Vec<Step>) {
    let (honest, exact) = (work(plan, None), work(&plan.exact(), None));
    let mut all: Vec<Slip> =
        (0..honest.len()).flat_map(|at| temptations(&honest, at, dice)).collect();
    let mut kinds: Vec<&str> = all.iter().map(|slip| slip.kind).collect();
    kinds.sort_unstable();
    kinds.dedup();
    dice.shuffle(&mut kinds);
    dice.shuffle(&mut all);
    all.sort_by_key(|slip| kinds.iter().position(|&kind| kind == slip.kind));
    let worked = all.into_iter().map(|slip| (work(plan, Some(&slip)), slip));
    let (steps, slip) = { worked }
        .find(|(steps, slip)| {
            let step = &steps[slip.step];
            // A distance may be written with either sign.
            let seen = |value: f64| if step.quantity == Distance { value.abs() } else { value };
            let rights = [honest[slip.step].written, exact[slip.step].carried];
            rights.iter().all(|&right| right != 0.0 && is_out(seen(step.written), seen(right)))
                && step.written != 0.0
                && is_credible(steps)
                && !has_another_reading(figure, plan, step)
        })
        .expect("any answer can be miscopied");
    (slip, steps)
}

/// Nobody hands in a negative area or second moment.
fn is_credible(steps: &[Step]) -> bool {
    steps.iter().all(|step| match (step.quantity, step.used.op) {
        (TotalSize | Inertia | Gyration, _) => step.written > 0.0,
        (Centroid, Op::Over) => step.used.args[1].value(&|at| steps[at].carried) > 0.0,
        _ => true,
    })
}

fn temptations(steps: &[Step], at: usize, dice: &mut Dice) -> Vec<Slip> {
    let (step, right) = (&steps[at], steps[at].written);
    let mut all: Vec<_> =
        step.meant.slipped().into_iter().map(|(kind, it)| (kind, Change::Formula(it))).collect();
    let mut digits = format!("{:.9e}", right.abs()).into_bytes();
    match dice.roll(3) {
        0 if digits[2] != b'0' => digits.swap(0, 2),
        1 => digits[0] = b'1' + dice.roll(9) as u8,
        _ => digits[2] = b'0' + dice.roll(10) as u8,
    }
    let miscopied = str::from_utf8(&digits).unwrap().parse::<f64>().unwrap().copysign(right);
    let shifted = to_figures(right * dice.pick(&[10.0, 0.1]), 10);
    all.extend([
        ("wrong digit", Change::Value(miscopied)),
        ("power of ten", Change::Value(shifted)),
    ]);
    if !step.is_answer() {
        all.push(("misprint", Change::Misprint(dice.pick(&[miscopied, shifted]))));
    }
    if !step.meant.args.is_empty() {
        let wrong = right * (1.0 + dice.pick(&[-0.01, 0.01]) * dice.between(4, 30));
        all.push(("arithmetic", Change::Value(to_figures(wrong, 4))));
    }
    if right < 0.0 && matches!(step.quantity, Arm | Moment) {
        all.push(("sign", Change::Value(-right)));
    }
    all.into_iter().map(|(kind, change)| Slip { kind, step: at, change }).collect()
}

/// Whether the wrong number would be right in another split or from another datum, so that the
/// blame could as well fall on another line, or on none.
fn has_another_reading(figure: &Figure, plan: &Plan, step: &Step) -> bool {
    let fits = |value: f64| is_near(step.written.abs(), value.abs(), NOTICEABLE);
    let own = plan.rows[step.row.unwrap_or(0)].piece;
    if step.quantity == Size {
        let is_level = |piece: &Piece| {
            let mut measured = plan.axes.iter().filter(|axis| !axis.is_symmetrical);
            measured.all(|axis| is_near(piece.centre(axis.index), own.centre(axis.index), 0.01))
        };
        return plan.ratio.is_some()
            || figure.splits.iter().any(|split| {
                let pieces = split.pieces.iter().map(|piece| piece.scaled(plan.scale));
                let level: Vec<Piece> = pieces.filter(is_level).collect();
                let count = |piece| level.iter().filter(|it| it.is_like(piece)).count() as f64;
                level.iter().any(|piece| fits(piece.size()) || fits(piece.size() * count(piece)))
            });
    }
    let Some(axis) = plan.axes.iter().find(|axis| axis.index == step.axis) else { return false };
    let datums = [0.0, axis.bounds[0], axis.bounds[1], axis.middle()]
        .into_iter()
        .flat_map(|at| [1.0, -1.0].map(|sense| Datum { at, sense }));
    let centres = || plan.rows.iter().map(|row| row.piece.centre(step.axis));
    let about = |datum: Datum| datum.to(own.centre(step.axis));
    match step.quantity {
        Arm => {
            let moved = |datum: Datum| {
                centres().filter(|&at| !is_near(datum.to(at), axis.datum.to(at), 0.01)).count()
            };
            let mut twins = plan.rows.iter().filter(|it| it.piece != own && it.piece.is_like(&own));
            twins.any(|twin| fits(axis.datum.to(twin.piece.centre(step.axis)))) || { datums }
                .any(|it| is_near(step.written, about(it), NOTICEABLE) && moved(it) < 3)
        }
        Centroid => {
            let weights = || plan.rows.iter().map(|row| row.count * row.piece.signed_size());
            let moment: f64 = weights().zip(centres()).map(|(size, at)| size * at).sum();
            let centroid =
                if axis.is_symmetrical { axis.middle() } else { moment / weights().sum::<f64>() };
            { datums }.any(|datum| fits(datum.to(centroid)))
        }
        // bh³/3 is right for a rectangle that stands on the base line.
        Own if plan.goes_by_base => {
            let about_centre = plan.handbook.own(&own, step.axis).value(&|_| 0.0);
            let about_base = about_centre + own.size() * about(axis.datum).powi(2);
            fits(about_base) || fits(2.0 * about_base)
        }
        _ => false,
    }
}
