//! x and y are exchanged.
//!
//! The value is right for the other direction. Σay is the first moment about the x axis, and so
//! gives ȳ; Σay² goes into Ixx.
//!
//! ```text
//! written   x̄ = Σay/Σa = 506.2×10³/13828 = 36.6
//! right     x̄ = Σax/Σa = 757.7×10³/13828 = 54.8
//! ```
//!
//! A moment about the x axis is made of distances from it, and those are y.

use super::{Case, Guess, variants};
use crate::audit::interval::is_roughly;
use crate::expr::Expr;
use crate::solve::{StepId, StepRole};

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let (id, sheet) = (case.step().id, case.overlay.sheet);
    let twin = sheet.find(id.twin()).filter(|&twin| twin != case.index)?;
    // Where the two are equal, the other's value is the same mistake made twice.
    let truths = case.overlay.truth[twin].zip(case.overlay.truth[case.index]);
    truths.is_none_or(|(other, own)| other != own).then_some(())?;
    // Igx alone with Igy's value is b and h exchanged in its formula.
    let is_own_moment = id.row().is_some() && id.is(StepRole::OwnMoment);
    let twin_has_ours = case.overlay.written[twin]
        .as_ref()
        .zip(case.overlay.truth[case.index])
        .is_some_and(|(written, truth)| is_roughly(written.cell.value().abs(), truth.abs()));
    if (!is_own_moment || twin_has_ours)
        && let Some(value) = case.as_value_of(id.twin())
    {
        return Guess::like(format_args!("x and y exchanged: it is {value}"));
    }
    let other_input = |node: &Expr| match node {
        Expr::Step(input) => sheet
            .find(sheet.steps[*input].id.twin())
            .filter(|twin| twin != input && *twin < case.index)
            .map(Expr::Step)
            .into_iter()
            .collect(),
        _ => Vec::new(),
    };
    (!matches!(id, StepId::Total(_))).then_some(())?;
    let taken = variants(case.route(case.index), &other_input)
        .into_iter()
        .find(|formula| case.follows_from(&[(case.index, formula.clone())]))?;
    Guess::like(format_args!("x and y exchanged, as in {}", sheet.in_letters(&taken)))
}
