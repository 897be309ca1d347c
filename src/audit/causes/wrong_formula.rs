//! The formula is another shape's, or for another axis of this one, or is misremembered.
//!
//! The usual ones are a whole circle for a half, /12 for /36 or /3, /36 for /48, h/3 for 2h/3,
//! b and h exchanged, a diameter for a radius, and a forgotten square root. Between two curves, a
//! strip's centroid is at (y₂ + y₁)/2, not at (y₂ − y₁)/2.
//!
//! ```text
//! written   Igx = 120×60³/12 = 2.16×10⁶     (a triangle about its base)
//! right     Igx = 120×60³/36 = 0.72×10⁶     (about its centroid)
//! ```
//!
//! In bh³, the side that is cubed is the one at right angles to the axis.

use super::{Case, Guess, variants};
use crate::expr::{Expr, Function, Named, Role, SizeKind, formula};
use crate::solve::mistakes::{Mistake, number};
use crate::solve::{StepId, StepRole};

/// The divisors that stand in one another's place in the handbook.
const CONFUSED: [(i32, &[i32]); 10] = [
    (2, &[1, 3, 4]),
    (3, &[2, 4, 1]),
    (4, &[2, 1, 3, 8, 16, 64]),
    (8, &[4, 16, 2]),
    (10, &[5, 4, 8]),
    (12, &[3, 36, 6, 4]),
    (36, &[12, 48, 4, 3]),
    (48, &[36, 12]),
    (64, &[32, 4, 128]),
    (72, &[24, 36]),
];

pub(super) fn try_on(case: &Case) -> Option<Guess> {
    let (id, right) = (case.step().id, case.route(case.index));
    let is_own = matches!(id, StepId::Row(_, column) if column.is_own());
    for (index, step) in case.unseen() {
        let Expr::Integral(integral) = &step.formula else { continue };
        if let Some((words, _)) = integral
            .misjudged
            .iter()
            .find(|(_, value)| case.follows_from(&[(index, number(*value))]))
        {
            return Guess::like(words);
        }
    }
    let sizes = sizes_in(right);
    let is_round =
        |size: &&&Named| matches!(size.role, Role::Size(SizeKind::Radius | SizeKind::Diameter));
    for (size, row) in sizes.iter().filter(is_round).zip(id.row()) {
        let right = size.value.get();
        for (factor, words) in
            [(2.0, "the diameter used for the radius"), (0.5, "the radius used for the diameter")]
        {
            let repeated = Mistake::Misread { row, right, taken: right * factor };
            if case.shows(&repeated) {
                return Guess::repeated(repeated, words);
            }
        }
    }
    let mut mistaken =
        if is_own { variants(right, &handbook_slips) } else { without_root_or_half(right) };
    if is_own {
        mistaken.extend(with_sizes_exchanged(right, &sizes));
        mistaken.extend(other_moments(case, right));
    }
    let taken =
        mistaken.into_iter().find(|formula| case.follows_from(&[(case.index, formula.clone())]))?;
    let sheet = case.overlay.sheet;
    let as_written = |formula: &Expr| {
        sheet.in_letters(&if case.written.sign < 0.0 {
            formula.clone().negated()
        } else {
            formula.clone()
        })
    };
    Guess::like(format_args!("{} in place of {}", as_written(&taken), as_written(right)))
}

pub(super) fn sizes_in(formula: &Expr) -> Vec<&Named> {
    let mut sizes: Vec<&Named> = Vec::new();
    formula.visit(&mut |node| match node {
        Expr::Named(named)
            if matches!(named.role, Role::Size(_))
                && !sizes.iter().any(|known| known.symbol == named.symbol) =>
        {
            sizes.push(named)
        }
        _ => {}
    });
    sizes
}

fn handbook_slips(node: &Expr) -> Vec<Expr> {
    let whole = |expr: &Expr| matches!(expr, Expr::Number(_)).then(|| expr.value().get() as i32);
    match node {
        Expr::Quotient(pair) => {
            let [top, bottom] = &**pair;
            let others = CONFUSED
                .iter()
                .filter(|entry| Some(entry.0) == whole(bottom))
                .flat_map(|entry| entry.1);
            let over = |&divisor: &i32| {
                if divisor == 1 {
                    top.clone()
                } else {
                    formula!("top/bottom", top, bottom = Expr::whole(divisor))
                }
            };
            let mut slips: Vec<Expr> = others.map(over).collect();
            match (top, whole(bottom)) {
                (Expr::Named(_), Some(3)) => slips.push(formula!("2 top/3", top)),
                (Expr::Product(factors), _)
                    if whole(&factors[0]).is_some() && factors.len() == 2 =>
                {
                    // 2b/3 without its 2; 4r/(3π) as a wire's 2r/π, a hemisphere's 3r/8, or from the arc.
                    let r = &factors[1];
                    slips.push(formula!("r/bottom", r, bottom));
                    slips.push(formula!("r - node", r, node));
                    if bottom.any(&|part| matches!(part, Expr::Pi)) {
                        slips.extend([
                            formula!("2r/π", r),
                            formula!("3r/8", r),
                            formula!("r/2", r),
                            formula!("2r/(3π)", r),
                            formula!("4r/3 π", r),
                        ]);
                    }
                }
                // A sphere's 4πr³/3 for a hemisphere's 2πr³/3, and the other way round.
                (Expr::Product(factors), _)
                    if whole(&factors[0]).is_some_and(|lead| lead % 2 == 0) =>
                {
                    let lead = whole(&factors[0]).unwrap_or_default();
                    slips.extend([2 * lead, lead / 2].map(|lead| {
                        let top =
                            Expr::Product([&[Expr::whole(lead)], &factors[1..]].concat().into());
                        formula!("top/bottom", top, bottom)
                    }));
                }
                _ => {}
            }
            slips
        }
        Expr::Power(pair) if matches!(pair[0], Expr::Named(_)) => {
            let lower = whole(&pair[1]).map(|power| power - 1).filter(|&power| power > 0);
            lower
                .map(|power| {
                    if power == 1 {
                        pair[0].clone()
                    } else {
                        formula!("base^power", base = pair[0], power = Expr::whole(power))
                    }
                })
                .into_iter()
                .collect()
        }
        // πr⁴/8 − Ad² without its second term is the moment about the flat side.
        Expr::Sum(terms)
            if terms.len() == 2
                && terms[0].any(&|part| matches!(part, Expr::Pi))
                && sizes_in(node).is_empty() =>
        {
            vec![terms[0].clone()]
        }
        Expr::Product(factors)
            if matches!(factors[0], Expr::Quotient(_)) && sizes_in(&factors[0]).is_empty() =>
        {
            vec![Expr::Product(factors[1..].into())]
        }
        Expr::Product(factors) if matches!(&factors[..], [Expr::Pi, Expr::Power(_)]) => {
            vec![formula!("node/2", node), formula!("node/4", node)]
        }
        _ => Vec::new(),
    }
}

fn without_root_or_half(formula: &Expr) -> Vec<Expr> {
    let slips = |node: &Expr| match node {
        Expr::Call(Function::Sqrt, inner) => vec![Expr::clone(inner)],
        Expr::Product(factors)
            if factors.len() == 2 && matches!(factors[1], Expr::Call(Function::AtanDegrees, _)) =>
        {
            vec![factors[1].clone()]
        }
        Expr::Quotient(pair) if pair.iter().all(|side| matches!(side, Expr::Step(_))) => {
            vec![formula!("bottom/top", top = pair[0], bottom = pair[1])]
        }
        _ => Vec::new(),
    };
    variants(formula, &slips)
}

fn with_sizes_exchanged(formula: &Expr, sizes: &[&Named]) -> Vec<Expr> {
    let mut exchanged = Vec::new();
    let as_expr = |named: &Named| named.definition.clone().named(named.symbol.clone(), named.role);
    for (position, first) in sizes.iter().enumerate() {
        exchanged.extend(sizes[..position].iter().map(|second| {
            formula.replace(&mut |node| match node {
                Expr::Named(named) if named.symbol == first.symbol => Some(as_expr(second)),
                Expr::Named(named) if named.symbol == second.symbol => Some(as_expr(first)),
                _ => None,
            })
        }));
    }
    exchanged
}

/// The part's formula for its other axis; and for a round part, a half's, a quarter's or a whole one's.
fn other_moments(case: &Case, right: &Expr) -> Vec<Expr> {
    let id = case.step().id;
    let is_about_an_axis = id.is(StepRole::OwnMoment) && id.twin() != id;
    let Some(row) = id.row().filter(|_| is_about_an_axis) else { return Vec::new() };
    let mut others: Vec<Expr> =
        case.overlay.sheet.step(id.twin()).map(|twin| twin.formula.clone()).into_iter().collect();
    right.visit(&mut |r| {
        if matches!(r, Expr::Named(named) if named.role == Role::Size(SizeKind::Radius)) {
            let round = [formula!("π r^4/4", r), formula!("0.11 r^4", r), formula!("0.055 r^4", r)];
            others.extend(round.map(|formula| {
                if case.overlay.is_hole[row] { formula.negated() } else { formula }
            }));
        }
    });
    others.retain(|formula| {
        formula.steps().iter().all(|&input| input < case.index) && !formula.has_variable()
    });
    others
}
