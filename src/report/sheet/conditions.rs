//! The sections of a problem with unknown dimensions: its conditions, and the check of them.

use super::views::Section;
use super::working::Working;
use crate::diagnostic::list;
use crate::expr::{Expr, Freedom, Symbol};
use crate::input::{Param, Problem};
use crate::number::{Numeral, Unit};
use crate::report::markup::{Markup, WorkingLine};
use crate::solve::{Worksheet, in_steps};

/// Each condition as an equation in letters.
pub(crate) fn in_letters(problem: &Problem, sheet: &Worksheet) -> Vec<Markup> {
    let side = |side: &Expr| {
        sheet.in_letters(
            &in_steps(side, problem, sheet).unwrap_or_else(|_| side.clone()).with_values(),
        )
    };
    problem
        .conditions
        .iter()
        .map(|condition| {
            Markup::equation(
                &as_symbol(&side(&condition.sides[0])),
                &[side(&condition.sides[1])],
                Unit::None,
                0,
            )
        })
        .collect()
}

fn as_symbol(expr: &Expr) -> Symbol {
    Symbol::spelt(expr.to_string(), expr.to_typst())
}

impl Working<'_> {
    /// Each unknown with the value found for it.
    pub(super) fn unknowns(&self, figures: i32) -> Vec<Markup> {
        let found = |param: &Param| {
            let is_angle = param.expr.is_in_degrees();
            let value = Expr::numeral(Numeral::significant(param.expr.value(), figures));
            let value = if is_angle { value.in_degrees() } else { value };
            Markup::equation(
                &Symbol::user(&param.name),
                &[value],
                self.problem.unit,
                (!is_angle).into(),
            )
        };
        self.problem.free(Freedom::Unknown).map(found).collect()
    }

    pub(super) fn conditions(&self) -> Option<Section> {
        let (conditions, found) =
            (in_letters(self.problem, self.sheet), self.unknowns(self.digits + 2));
        let blanks = |count: usize| list(&vec!["{}"; count]);
        let words = format!(
            "It is required that {}. Solving numerically gives {}. The figure is now worked with {}, as a check.",
            blanks(conditions.len()),
            blanks(found.len()),
            if found.len() == 1 { "this value" } else { "these values" },
        );
        let remarks = vec![Markup::sentence(&words, &[conditions, found].concat())];
        (!self.problem.conditions.is_empty()).then(|| Section {
            title: "Find the unknowns".into(),
            remarks,
            ..Section::default()
        })
    }

    /// Each side of each condition, worked out.
    pub(super) fn check_of_conditions(&self) -> Option<Section> {
        let line = |side: &Expr| {
            let side = in_steps(side, self.problem, self.sheet).ok()?;
            let value =
                Expr::numeral(Numeral::significant(self.sheet.evaluate(&side), self.digits));
            let formula = self.sheet.in_letters(&side.with_values());
            Some((as_symbol(&formula), formula.any(&|node| matches!(node, Expr::Named(_))), value))
        };
        let check = |sides: &[Expr; 2]| {
            let [(left, _, value), (right, has_letters, _)] = [line(&sides[0])?, line(&sides[1])?];
            let links = [Some(value), has_letters.then(|| Expr::letter(right))];
            Some(WorkingLine::new(
                &left,
                &links.into_iter().flatten().collect::<Vec<_>>(),
                Unit::None,
                0,
            ))
        };
        let lines: Vec<WorkingLine> = self
            .problem
            .conditions
            .iter()
            .filter_map(|condition| check(&condition.sides))
            .collect();
        (!lines.is_empty()).then(|| Section {
            title: "Check".into(),
            note: "as required",
            lines,
            ..Section::default()
        })
    }
}
