//! The words of a problem whose file has none.

use super::conditions::in_letters;
use crate::diagnostic::list;
use crate::expr::{Expr, Freedom};
use crate::geometry::Kind;
use crate::input::{Find, Problem};
use crate::number::Unit;
use crate::solve;
use crate::solve::{Quantity, StepRole, Worksheet};

/// The file's statement or one made from `find`, with the unit if it is not stated already.
pub(crate) fn statement(problem: &Problem, sheet: &Worksheet, is_solved: bool) -> String {
    let mut words = problem.statement.clone().unwrap_or_else(|| from_find(problem, sheet));
    let names_unit = words.to_lowercase().contains("dimensions");
    if problem.unit != Unit::None && !names_unit {
        let unit = match problem.unit {
            Unit::Inch => "inches",
            Unit::Foot => "feet",
            Unit::Metre => "metres",
            other => other.name(),
        };
        words = format!("{words} All dimensions are in\u{a0}{unit}.").trim_start().into();
    }
    let symbols: Vec<String> = problem
        .free(Freedom::Letter)
        .map(|param| format!("{}\u{a0}=\u{a0}{}", param.name, value_of(&param.expr)))
        .collect();
    if !symbols.is_empty() && is_solved {
        words += &format!(" The figure and the numerical values are for {}.", list(&symbols));
    }
    words
}

fn value_of(symbol: &Expr) -> Expr {
    if let Expr::Named(named) = symbol { named.as_given(5) } else { symbol.clone() }
}

fn from_find(problem: &Problem, sheet: &Worksheet) -> String {
    let asked = |options: &[(Find, &'static str)]| -> Vec<&str> {
        options.iter().filter(|option| problem.finds(option.0)).map(|option| option.1).collect()
    };
    let mut tasks = Vec::new();
    let moments = asked(&[
        (Find::Inertia, "moments of inertia"),
        (Find::Product, "product of inertia"),
        (Find::Polar, "polar moment of inertia"),
        (Find::Gyration, "radii of gyration"),
    ]);
    if !moments.is_empty() {
        let axes = if problem.asks_about_origin() {
            "the reference axes and the centroidal axes"
        } else {
            "the centroidal axes"
        };
        tasks.push(format!("{} about {axes}", list(&moments)));
    }
    if problem.finds(Find::Principal) {
        tasks.push(
            "principal axes through the centroid and the principal moments of inertia".into(),
        );
    }
    tasks.extend(
        asked(&[
            (Find::ReferenceGyration, "radii of gyration about the reference axes"),
            (Find::PolarGyration, "polar radius of gyration"),
            (Find::Modulus, "elastic and plastic section moduli"),
            (Find::Perimeter, "perimeter"),
        ])
        .into_iter()
        .map(String::from),
    );
    let answers: Vec<Quantity> =
        solve::asked(problem).into_iter().flat_map(|group| group.quantities).collect();
    let axes_of = |role: StepRole| -> Vec<&str> {
        let quantities = answers.iter().filter(|quantity| quantity.role() == role);
        quantities
            .filter_map(|quantity| Some(&*problem.axes[quantity.named_axis()?].name))
            .collect()
    };
    let names = axes_of(StepRole::SecondMoment);
    match names[..] {
        [] => {}
        [name] => tasks.push(format!("moment of inertia about the axis {name}")),
        _ => tasks.push(format!("moments of inertia about the axes {}", list(&names))),
    }
    let (figure, made) = match problem.kind {
        Kind::Area => ("shaded area", "volume"),
        Kind::Wire => ("wire", "area of the surface"),
        Kind::Solid => ("solid", ""),
    };
    let mut sentences = Vec::new();
    if !problem.conditions.is_empty() {
        let unknowns: Vec<&str> =
            problem.free(Freedom::Unknown).map(|param| param.name.as_str()).collect();
        let conditions: Vec<String> =
            in_letters(problem, sheet).into_iter().map(|condition| condition.plain).collect();
        sentences.push(format!("Find {} such that {}.", list(&unknowns), list(&conditions)));
    }
    if problem.finds(Find::Centroid) {
        sentences.push(format!(
            "Locate the {} of the {figure}.",
            if problem.has_densities() { "centre of gravity" } else { "centroid" }
        ));
    }
    for task in tasks {
        sentences.push(match sentences.len() {
            0 => format!("For the {figure}, find the {task}."),
            1 if problem.finds(Find::Centroid) => format!("Find its {task}."),
            _ => format!("Find also its {task}."),
        });
    }
    for axis in axes_of(StepRole::Revolved) {
        sentences
            .push(format!("Find the {made} that the {figure} makes in one turn about {axis}."));
    }
    sentences.join(" ")
}
