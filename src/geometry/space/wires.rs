//! The formulas of straight and circular wires.

use super::{AXIS_LETTERS, Body, Feature, Matter, Placed, Strand, Vector};
use crate::expr::{Expr, Function, Role, SizeKind, Symbol, formula};
use crate::geometry::Hull;
use crate::geometry::shapes::{Round, half_angle};

/// A wire, and the points where it starts and ends.
pub(crate) type Wire = (Placed, [[Expr; 3]; 2]);

/// Each coordinate under its letter, or zero.
pub(super) fn positions(point: &[Expr; 3], number: usize) -> [Expr; 3] {
    std::array::from_fn(|axis| match point[axis].is_same_as(&Expr::ZERO) {
        true => Expr::ZERO,
        false => {
            point[axis].clone().named(Symbol::numbered(AXIS_LETTERS[axis], number), Role::Position)
        }
    })
}

fn between(start: &[Expr; 3], end: &[Expr; 3]) -> Vector {
    Vector(std::array::from_fn(|axis| (end[axis].value() - start[axis].value()).get()))
}

/// A length times the cosine and the sine of an angle, which a right angle makes plain.
fn resolved(length: &Expr, degrees: &Expr, letter: &'static str) -> [Expr; 2] {
    let t = degrees.clone().named(letter, Role::Angle);
    match degrees.quarter_turns() {
        Some(0) => [length.clone(), Expr::ZERO],
        Some(1) => [Expr::ZERO, length.clone()],
        Some(2) => [length.clone().negated(), Expr::ZERO],
        Some(_) => [Expr::ZERO, length.clone().negated()],
        None => [formula!("length cos t", length, t), formula!("length sin t", length, t)],
    }
}

/// `is_joined` if it starts where the wire before it ends, so that its start needs no dimensions.
fn straight(
    measure: Expr,
    centroid: [Expr; 3],
    start: &[Expr; 3],
    step: Vector,
    is_joined: bool,
    last: Feature,
) -> Placed {
    let features =
        (!is_joined).then_some(Feature::Point(Vector::ZERO)).into_iter().chain([last]).collect();
    let body = Body { matter: Matter::Wire(Strand::Line(Vector::ZERO, step)), features };
    Placed { measure, centroid, anchor: start.clone(), hull: Hull::default(), body }
}

pub(crate) fn line_to(start: [Expr; 3], end: [Expr; 3], is_joined: bool) -> Wire {
    let (from, to, step) = (positions(&start, 1), positions(&end, 2), between(&start, &end));
    let moves = |&axis: &usize| !start[axis].is_same_as(&end[axis]);
    let run = |axis: usize| {
        let (far, near) =
            if step.0[axis] < 0.0 { (&from[axis], &to[axis]) } else { (&to[axis], &from[axis]) };
        formula!("far - near", far, near)
    };
    let mut runs: Vec<Expr> = (0..3).filter(moves).map(run).collect();
    let squares = Expr::sum(runs.iter().map(|run| formula!("run^2", run)));
    let length =
        if runs.len() == 1 { runs.remove(0) } else { Expr::Call(Function::Sqrt, squares.into()) };
    let middle = |axis: usize| {
        if moves(&axis) {
            formula!("(p + q)/2", p = from[axis], q = to[axis])
        } else {
            from[axis].clone()
        }
    };
    (
        straight(length, [0, 1, 2].map(middle), &start, step, is_joined, Feature::Point(step)),
        [start, end],
    )
}

/// Parallel to the xy plane, at an angle from +x.
pub(crate) fn line_at_angle(
    start: [Expr; 3],
    length: Expr,
    degrees: &Expr,
    is_joined: bool,
) -> Wire {
    let (l, from) = (length.named("L", Role::Size(SizeKind::Other)), positions(&start, 1));
    let advanced = |distance: &Expr| {
        let ([dx, dy], [x, y, z]) = (resolved(distance, degrees, "θ"), from.clone());
        [Expr::sum([x, dx]), Expr::sum([y, dy]), z]
    };
    let end = advanced(&l);
    let step = between(&start, &end);
    let run = Feature::Run { from: Vector::ZERO, to: step, length: l.clone() };
    (straight(l.clone(), advanced(&formula!("l/2", l)), &start, step, is_joined, run), [start, end])
}

/// In the plane of two axes, through `sweep` degrees from the first towards the second.
pub(crate) fn arc(
    centre: [Expr; 3],
    plane: [usize; 2],
    round: Round,
    from: &Expr,
    sweep: &Expr,
) -> Wire {
    let (r, _) = round.named_radius();
    let (t, alpha) = half_angle(sweep);
    let bisector = formula!("from + sweep/2", from, sweep);
    let whole = |degrees: i32| sweep.is_same_as(&Expr::whole(degrees));
    let near = formula!("2r/π", r).or_customarily(formula!("0.637 r", r));
    let (length, offsets) = if whole(360) {
        (formula!("2π r", r), [Expr::ZERO, Expr::ZERO])
    } else if whole(180) {
        (formula!("π r", r), resolved(&near, &bisector, "β"))
    } else if let (true, Some(turns)) = (whole(90), from.quarter_turns()) {
        let signed =
            |is_negative: bool| if is_negative { near.clone().negated() } else { near.clone() };
        (formula!("π r/2", r), [signed(turns == 1 || turns == 2), signed(turns >= 2)])
    } else {
        let d = formula!("r sin(t)/alpha", r, t, alpha).named("d", Role::Worked(1));
        (formula!("2 alpha r", alpha, r), resolved(&d, &bisector, "β"))
    };
    let moved = |by: [Expr; 2]| {
        let mut point = positions(&centre, 0);
        for (axis, offset) in plane.into_iter().zip(by) {
            point[axis] = Expr::sum([point[axis].clone(), offset]);
        }
        point
    };
    let [u, v] = plane.map(|axis| Vector::along(axis) * r.value().get());
    let start = from.value().get().to_radians();
    let strand = Strand::Arc {
        centre: Vector::ZERO,
        u,
        v,
        from: start,
        to: start + sweep.value().get().to_radians(),
    };
    let (size, is_diameter) = round.as_given();
    let body = Body {
        matter: Matter::Wire(strand),
        features: vec![Feature::Round { arc: strand, size, is_diameter, sweep: sweep.clone() }],
    };
    let ends =
        [from, &formula!("from + sweep", from, sweep)].map(|angle| moved(resolved(&r, angle, "θ")));
    (
        Placed {
            measure: length,
            centroid: moved(offsets),
            anchor: centre.clone(),
            hull: Hull::default(),
            body,
        },
        ends,
    )
}
