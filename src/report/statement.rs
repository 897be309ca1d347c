//! The words of a problem whose file has none.

use crate::diagnostic::list;
use crate::number::Unit;
use crate::problem::{Find, Problem};

/// The file's statement or one made from `find`, with the unit if it is not stated already.
pub(crate) fn statement(problem: &Problem) -> String {
    let mut words = problem.statement.clone().unwrap_or_else(|| from_find(problem));
    let names_unit = words.to_lowercase().contains("dimensions");
    if problem.unit != Unit::None && !names_unit {
        let unit = match problem.unit {
            Unit::Inch => "inches",
            Unit::Foot => "feet",
            Unit::Metre => "metres",
            other => other.name(),
        };
        words = format!("{words} All dimensions are in {unit}.").trim_start().into();
    }
    words
}

fn from_find(problem: &Problem) -> String {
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
    let names: Vec<&str> = problem.axes.iter().map(|axis| axis.name.as_str()).collect();
    match names[..] {
        [] => {}
        [name] => tasks.push(format!("moment of inertia about the axis {name}")),
        _ => tasks.push(format!("moments of inertia about the axes {}", list(&names))),
    }
    let mut sentences = Vec::new();
    if problem.finds(Find::Centroid) {
        sentences.push("Locate the centroid of the shaded area.".to_owned());
    }
    for task in tasks {
        sentences.push(match sentences.len() {
            0 => format!("For the shaded area, find the {task}."),
            1 if problem.finds(Find::Centroid) => format!("Find its {task}."),
            _ => format!("Find also its {task}."),
        });
    }
    sentences.join(" ")
}
