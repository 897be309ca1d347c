//! Which results a problem asks for, and how an answer is rounded.

use super::{Quantity, Step};
use crate::geometry::Kind;
use crate::input::{Find, Problem};
use crate::number::{Numeral, magnitude};

/// Answers that belong together, under words that name their axes.
pub(crate) struct Asked {
    pub caption: String,
    pub quantities: Vec<Quantity>,
}

pub(crate) fn asked(problem: &Problem) -> Vec<Asked> {
    use Quantity::*;
    let finds = |what| problem.finds(what);
    let chosen = |options: &[(bool, &[Quantity])]| -> Vec<Quantity> {
        options.iter().filter(|option| option.0).flat_map(|option| option.1.to_vec()).collect()
    };
    let [inertia, gyration, polar, product, principal] =
        [Find::Inertia, Find::Gyration, Find::Polar, Find::Product, Find::Principal].map(finds);
    let about_origin = problem.asks_about_origin();
    let mut groups = vec![
        (
            format!(
                "{} G, from the origin O",
                if problem.has_densities() { "Centre of gravity" } else { "Centroid" }
            ),
            chosen(&[
                (finds(Find::Centroid), &[Xbar, Ybar]),
                (finds(Find::Centroid) && !problem.is_flat, &[Zbar]),
            ]),
        ),
        (
            "About the reference axes x (1-1) and y (2-2)".into(),
            chosen(&[
                (about_origin && inertia, &[IxxRef, IyyRef]),
                (about_origin && product, &[IxyRef]),
                (about_origin && polar, &[JRef]),
                (finds(Find::ReferenceGyration), &[KxxRef, KyyRef]),
                (finds(Find::ReferenceGyration) && finds(Find::PolarGyration), &[KjRef]),
            ]),
        ),
        (
            "About the axes through G, parallel to x and y".into(),
            chosen(&[(inertia, &[Ixx, Iyy]), (gyration, &[Kxx, Kyy]), (product, &[Ixy])]),
        ),
        (
            "About the polar axis through G".into(),
            chosen(&[(polar, &[J]), (finds(Find::PolarGyration), &[Kj])]),
        ),
        (
            "About the principal axes u (max) and v (min)".into(),
            chosen(&[
                (principal, &[Imax, Imin]),
                (principal && gyration, &[Kmax, Kmin]),
                (principal, &[ThetaP]),
            ]),
        ),
    ];
    groups.extend([
        (
            "Elastic section moduli".into(),
            chosen(&[(finds(Find::Modulus), &[ZTop, ZBottom, ZLeft, ZRight])]),
        ),
        (
            "Plastic section moduli, for bending about x and y".into(),
            chosen(&[(finds(Find::Modulus), &[ZpX, ZpY])]),
        ),
        (
            "Perimeter, with that of any holes".into(),
            chosen(&[(finds(Find::Perimeter), &[Perimeter])]),
        ),
    ]);
    // An axis is there for its second moment, unless it is there to revolve about.
    let has_moments = problem.kind == Kind::Area
        && !problem.has_densities()
        && (inertia || gyration || !finds(Find::Revolution));
    for (index, axis) in problem.axes.iter().enumerate() {
        let quantities = chosen(&[(has_moments, &[IAxis(index)]), (gyration, &[KAxis(index)])]);
        groups.push((format!("About the axis {}", axis.name), quantities));
        let made = if problem.kind == Kind::Wire { "Surface" } else { "Volume" };
        groups.push((
            format!("{made} made by one turn about {}", axis.name),
            chosen(&[(finds(Find::Revolution), &[Revolved(index)])]),
        ));
    }
    (groups.into_iter())
        .filter(|group| !group.1.is_empty())
        .map(|(caption, quantities)| Asked { caption, quantities })
        .collect()
}

/// To `digits` significant figures; a coordinate far from the origin gets enough more to place
/// it within the figure.
pub(crate) fn rounded(step: &Step, problem: &Problem, digits: i32) -> Numeral {
    let extra = magnitude(step.value.get()) - magnitude(problem.size());
    if step.id.is_centroid() && extra > 1 {
        Numeral::round(step.value, magnitude(problem.size()) + 1 - digits)
    } else {
        Numeral::significant(step.value, digits)
    }
}
