//! What the solution sheet's template is given.

use serde::Serialize;

use super::statement::statement;
use super::working::{Answers, Section, Working};
use crate::diagnostic::list;
use crate::figure::Figure;
use crate::problem::Problem;
use crate::solve::Worksheet;

#[derive(Serialize)]
pub(crate) struct SheetView {
    pub title: String,
    statement: String,
    figure: FigureView,
    answers: Vec<Answers>,
    pub sections: Vec<Section>,
    mohrs_circle: Option<FigureView>,
    /// The file's warnings that change what the numbers mean.
    cautions: Vec<String>,
    length: Length,
}

/// A rough height in points, from which the template decides how large to set fractions.
#[derive(Serialize)]
struct Length {
    roomy: f64,
    /// With the components' fractions set small.
    tight: f64,
}

impl Length {
    fn of(sections: &[Section], figure: &Figure) -> Self {
        let (mut roomy, mut saving) = (85.0 + figure.size.height, 0.0);
        for section in sections {
            let groups = section.components.iter().flat_map(|component| &component.groups);
            let worked = groups.map(Vec::len).sum::<usize>() as f64;
            let tables = section
                .tables
                .iter()
                .chain(section.components.iter().flat_map(|component| &component.tables));
            let rows = tables.map(|table| table.rows.len() + 4).sum::<usize>() as f64;
            roomy += 10.5 * worked
                + 12.0 * rows
                + 15.0 * (section.lines.len() + section.remarks.len()) as f64;
            roomy += if section.has_mohrs_circle { 60.0 } else { 0.0 };
            saving += 3.5 * worked;
        }
        Self { roomy, tight: roomy - saving }
    }
}

#[derive(Serialize)]
pub(crate) struct FigureView {
    svg: String,
    /// In points.
    width: f64,
    alt: String,
    notes: Vec<String>,
}

impl FigureView {
    pub fn of_problem(problem: &Problem, figure: Figure) -> Self {
        let names: Vec<&str> =
            problem.components.iter().take(12).map(|c| c.name.as_str()).collect();
        Self::new(figure, format!("A dimensioned figure made of: {}.", list(&names)))
    }

    /// `None` where the circle is a point.
    pub fn mohrs_circle(sheet: &Worksheet) -> Option<Self> {
        Some(Self::new(Figure::mohrs_circle(sheet)?, "Mohr’s circle of second moments.".into()))
    }

    pub fn new(figure: Figure, alt: String) -> Self {
        Self { svg: figure.svg, width: figure.size.width, alt, notes: figure.notes }
    }
}

impl SheetView {
    pub fn new(working: &Working, figure: Figure) -> Self {
        let problem = working.problem;
        let sections = working.sections();
        let mohrs_circle = (sections.iter().any(|section| section.has_mohrs_circle))
            .then(|| FigureView::mohrs_circle(working.sheet))
            .flatten();
        Self {
            length: Length::of(&sections, &figure),
            title: problem.title.clone(),
            statement: statement(problem, working.sheet, true),
            figure: FigureView::of_problem(problem, figure),
            answers: working.answers(),
            sections,
            mohrs_circle,
            cautions: problem.overlaps.clone(),
        }
    }
}
