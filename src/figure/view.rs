//! The figure at one scale: from the problem's plane to the page, and its lengths as text.

use kurbo::{Affine, Point, Rect};

use super::element::Label;
use super::text::Text;
use crate::expr::{Expr, Role};
use crate::geometry::Curve;
use crate::number::{Numeral, Wide, magnitude};
use crate::problem::Problem;

/// How far chords may stray from a curve, in points.
const FLATNESS: f64 = 0.03;
/// A decimal with more figures than this is taken not to end.
const MOST_FIGURES: i32 = 8;

pub(super) struct View<'a> {
    pub problem: &'a Problem,
    /// Points to a unit of the problem.
    pub scale: f64,
    /// Round the parts, on the page.
    pub bounds: Rect,
    /// Dimensions that were given as expressions, such as 50√3.
    expressions: Vec<(f64, String)>,
}

impl<'a> View<'a> {
    pub fn new(problem: &'a Problem, scale: f64) -> Self {
        let mut expressions = Vec::new();
        for part in &problem.parts {
            for formula in [&part.properties.area, &part.properties.x, &part.properties.y] {
                collect_expressions(formula, &mut expressions);
            }
        }
        Self {
            problem,
            scale,
            bounds: problem.arrangement.bounds.scale_from_origin(scale),
            expressions,
        }
    }

    pub fn page(&self, point: Point) -> Point {
        Affine::scale(self.scale) * point
    }

    /// The opposite of [`Self::page`].
    pub fn plane(&self, point: Point) -> Point {
        Affine::scale(1.0 / self.scale) * point
    }

    pub fn trace(&self, curve: &Curve) -> Vec<Point> {
        curve.transformed(Affine::scale(self.scale)).flatten(FLATNESS)
    }

    /// What it costs to put a label on the material, or to spread the drawing with it.
    pub fn cost_of_place(&self, label: &Label) -> f64 {
        let on_material = self.problem.arrangement.is_material(self.plane(label.centre));
        let spread = self.bounds.union(label.bounds()).size() - self.bounds.size();
        f64::from(u8::from(on_material)) * 9.0 + 0.5 * (spread.width + spread.height)
    }

    /// A length of the problem's plane, if it is a decimal that ends.
    pub fn exact(&self, length: Wide) -> Option<Numeral> {
        let size = magnitude(self.problem.size());
        let rounded = Numeral::round(length, size - 11).trimmed();
        (size - rounded.place < MOST_FIGURES).then_some(rounded)
    }

    /// A length as it was given, or else to five figures.
    pub fn length(&self, length: f64) -> String {
        let is_this =
            |entry: &&(f64, String)| (entry.0 - length).abs() <= 1e-11 * self.problem.size();
        (self.exact(Wide::new(length)).map(|exact| exact.to_string()))
            .or_else(|| Some(self.expressions.iter().find(is_this)?.1.clone()))
            .unwrap_or_else(|| Numeral::brief(length, 5).to_string())
    }

    pub fn dimension(&self, length: f64) -> Text {
        Text::plain(self.length(length), false)
    }
}

fn collect_expressions(formula: &Expr, found: &mut Vec<(f64, String)>) {
    const LONGEST: usize = 14;
    formula.visit(&mut |node| match node {
        Expr::Named(named) if matches!(named.role, Role::Size | Role::Position) => {
            let given = named.as_given(5);
            let given = if named.value.get() < 0.0 { given.negated() } else { given };
            let text = given.to_string();
            let is_exact =
                (given.value() - named.value.abs()).get().abs() <= 1e-14 * named.value.get().abs();
            if is_exact && text.chars().count() <= LONGEST {
                found.push((named.value.get().abs(), text));
            }
        }
        Expr::Named(named) if matches!(named.role, Role::Worked(_)) => {
            collect_expressions(&named.definition, found)
        }
        _ => {}
    });
}
