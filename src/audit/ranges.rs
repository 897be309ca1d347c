//! What the writer may take each step to be, and what follows from that for the next.
//!
//! Every step has the values that honest rounding can reach with no slip, and, for each set of
//! slips before it, the values that those slips lead to. A writer may go on from the number
//! written or from the calculator's, and after a misprint from the right one, so all are kept.

use crate::audit::align::overlay::Overlay;
use crate::audit::constants::Constants;
use crate::audit::interval::Interval;
use crate::expr::Expr;
use crate::number::Numeral;

/// Ways of mixing slipped and right inputs that are all tried; past this, only the likely ones.
const MOST_MIXTURES: usize = 64;
const MOST_CARRIED: usize = 24;

/// Where some slips lead.
#[derive(Clone, Debug)]
pub(crate) struct Carried {
    pub range: Interval,
    /// The steps of those slips, in order.
    pub from: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct StepRanges {
    /// With no slip, if nothing was rounded out of sight.
    pub tight: Interval,
    /// With no slip, allowing for the rounding of steps that were not written down.
    pub loose: Interval,
    /// From the cells that are taken as given, with no rounding after them.
    pub unrounded: Interval,
    /// The likeliest first.
    pub carried: Vec<Carried>,
    /// The number that the writer would put into the next line.
    pub face: f64,
    /// What that number would be with the slips put right.
    pub mended: f64,
    /// Whether it is written, or so plain that it need not be.
    pub is_shown: bool,
    /// Whether it or anything that it comes from is written.
    pub has_evidence: bool,
}

/// What a step can be, before looking at what was written for it.
pub(super) struct Forecast {
    pub clean: Vec<Interval>,
    pub tight: Interval,
    pub unrounded: Interval,
    pub carried: Vec<Carried>,
    pub face: f64,
    pub mended: f64,
    /// The route that the writer most likely took.
    pub route: Expr,
    pub has_evidence: bool,
}

impl StepRanges {
    /// The range that the writer is most likely working from.
    pub fn likeliest(&self) -> Interval {
        self.carried.first().map_or(self.tight, |carried| carried.range).hull(self.tight)
    }
}

pub(super) fn forecast(overlay: &Overlay, known: &[StepRanges], index: usize) -> Forecast {
    let step = &overlay.sheet.steps[index];
    let routes: Vec<(&Expr, Vec<usize>)> = [&step.formula]
        .into_iter()
        .chain(&step.other_routes)
        .map(|route| (route, route.steps()))
        .collect();
    let hidden = |inputs: &[usize]| inputs.iter().filter(|&&input| !known[input].is_shown).count();
    let has_shown_route = routes.iter().any(|(_, inputs)| hidden(inputs) == 0);
    let faces = |route: &Expr| {
        Constants::EXACT.eval(route, &by_step(|input| Interval::point(known[input].face))).middle()
    };
    let usable = routes.iter().filter(|(route, _)| faces(route).is_finite());
    let (route, _) = usable.min_by_key(|(_, inputs)| hidden(inputs)).unwrap_or(&routes[0]);
    let mut forecast = Forecast {
        clean: Vec::new(),
        tight: Interval::UNKNOWN,
        unrounded: Constants::EXACT.eval(route, &by_step(|input| known[input].unrounded)),
        carried: Vec::new(),
        face: faces(route),
        mended: Constants::EXACT
            .eval(route, &by_step(|input| Interval::point(known[input].mended)))
            .middle(),
        route: (*route).clone(),
        has_evidence: routes
            .iter()
            .flat_map(|(_, inputs)| inputs)
            .any(|&input| known[input].has_evidence),
    };
    let mut likeliest_first: Vec<_> = routes.iter().collect();
    likeliest_first.sort_by_key(|(_, inputs)| hidden(inputs));
    for (route, inputs) in likeliest_first {
        // Rounding out of sight is allowed for only on a route that the writer can have taken.
        let is_usual = std::ptr::eq(*route, &step.formula) && hidden(inputs) == 1;
        let is_plausible = !has_shown_route || hidden(inputs) == 0 || is_usual;
        let clean =
            |input: usize| if is_plausible { known[input].loose } else { known[input].tight };
        let sets = Constants::for_formula(route);
        for constants in &sets {
            forecast.clean.push(constants.eval(route, &by_step(clean)));
            forecast.tight =
                forecast.tight.hull(constants.eval(route, &by_step(|input| known[input].tight)));
        }
        let slipped: Vec<usize> =
            inputs.iter().copied().filter(|&input| !known[input].carried.is_empty()).collect();
        for choice in
            mixtures(&slipped.iter().map(|&input| known[input].carried.len()).collect::<Vec<_>>())
        {
            let chosen = |input: usize| {
                known[input].carried.get(choice[slipped.binary_search(&input).ok()?])
            };
            let ranges = sets.iter().map(|set| {
                set.eval(
                    route,
                    &by_step(|input| chosen(input).map_or_else(|| clean(input), |c| c.range)),
                )
            });
            let mut from: Vec<usize> = slipped
                .iter()
                .filter_map(|&input| chosen(input))
                .flat_map(|c| c.from.clone())
                .collect();
            from.sort_unstable();
            from.dedup();
            forecast
                .carried
                .push(Carried { range: ranges.fold(Interval::UNKNOWN, Interval::hull), from });
        }
    }
    forecast.clean.retain(|range| range.is_known());
    forecast.carried.retain(|carried| carried.range.is_known() && !carried.from.is_empty());
    forecast
}

/// A formula with the writer's numbers in it.
pub(super) fn in_own_numbers(formula: &Expr, known: &[StepRanges]) -> Expr {
    formula.replace(&mut |node| match node {
        Expr::Step(input) => Some(Expr::numeral(Numeral::brief(known[*input].face, 6))),
        Expr::Named(named) => Some(named.as_given(6)),
        _ => None,
    })
}

pub(super) fn by_step(range: impl Fn(usize) -> Interval) -> impl Fn(&Expr) -> Option<Interval> {
    move |node| match node {
        Expr::Step(input) => Some(range(*input)),
        _ => None,
    }
}

/// Choices of one carried value for each input, where an index past its last means the right value.
/// All of them as first written comes first.
fn mixtures(counts: &[usize]) -> Vec<Vec<usize>> {
    let all = counts.iter().try_fold(1usize, |product, count| {
        product.checked_mul(count + 1).filter(|&n| n <= MOST_MIXTURES)
    });
    if let Some(all) = all {
        let digits = |mut number: usize| {
            let digit = |count: &usize| {
                let digit = number % (count + 1);
                number /= count + 1;
                digit
            };
            counts.iter().map(digit).collect()
        };
        return (0..all - 1).map(digits).collect();
    }
    let mut likely = vec![vec![0; counts.len()]];
    for base in [vec![0; counts.len()], counts.to_vec()] {
        let changes = counts
            .iter()
            .enumerate()
            .flat_map(|(input, &count)| (0..=count).rev().map(move |choice| (input, choice)));
        for (input, choice) in
            changes.filter(|&(input, choice)| base[input] != choice).take(MOST_MIXTURES)
        {
            likely.push(base.clone());
            likely.last_mut().into_iter().for_each(|mixture| mixture[input] = choice);
        }
    }
    likely
}

/// Joins ranges that come from the same slips and overlap, and keeps the likeliest few.
pub(super) fn tidied(carried: impl IntoIterator<Item = Carried>) -> Vec<Carried> {
    let mut kept: Vec<Carried> = Vec::new();
    for next in carried.into_iter().filter(|next| next.range.is_known()) {
        match kept.iter().position(|known| known.from == next.from && known.range.meets(next.range))
        {
            Some(same) => kept[same].range = kept[same].range.hull(next.range),
            None if kept.len() < MOST_CARRIED => kept.push(next),
            None => {}
        }
    }
    kept
}
