//! The written cells laid over a worksheet, with the writer's conventions taken into account.

use super::centroid;
use super::centroid::{AS_THE_ROWS, Frame, qualifier_of};
use super::rows::{by_row, has_mixed_signs_and_is_added, is_unsigned};
use crate::audit::read::chain::{Sense, without_padding};
use crate::audit::read::qualifier::Qualifier;
use crate::audit::read::statements::{Cell, Statements};
use crate::input::Problem;
use crate::solve::{Column, Quantity, StepId, Worksheet};

/// Taken for a writer whose every number is exact.
const MOST_FIGURES: i32 = 6;
const LEAST_FIGURES: i32 = 3;

pub(crate) struct Overlay<'a> {
    /// The problem's own, or a blank one where the rows are not its components.
    pub sheet: &'a Worksheet,
    pub problem: Option<&'a Problem>,
    /// For each step; `None` where only the writer's own numbers can tell.
    pub truth: Vec<Option<f64>>,
    /// For each step.
    pub written: Vec<Option<Written<'a>>>,
    pub row_names: Vec<String>,
    pub is_hole: Vec<bool>,
    /// Whether the rows are the problem's components.
    pub has_components: bool,
    /// The significant figures that the writer keeps, at the least.
    pub figures: i32,
}

pub(crate) struct Written<'a> {
    pub cell: &'a Cell,
    /// Its place in the script.
    pub index: usize,
    /// −1 in a hole's row that is written without its signs.
    pub sign: f64,
    /// How it is most likely measured.
    pub frame: Frame,
    /// The senses of each link, with the worksheet's signs.
    pub links: Vec<Vec<Sense>>,
}

impl<'a> Overlay<'a> {
    /// `components` gives each written row's component.
    pub fn against_components(
        statements: &'a Statements,
        problem: &'a Problem,
        sheet: &'a Worksheet,
        components: &[usize],
    ) -> Self {
        let is_hole: Vec<bool> = problem.parts.iter().map(|part| part.is_hole).collect();
        let mut overlay = Self {
            sheet,
            problem: Some(problem),
            truth: sheet.steps.iter().map(|step| Some(step.value.get())).collect(),
            written: Vec::new(),
            row_names: problem.row_names(),
            is_hole,
            has_components: true,
            figures: MOST_FIGURES,
        };
        overlay.lay(statements, components);
        overlay
    }

    /// The writer's own rows on a blank `sheet`. Where the problem is known, so is all that does
    /// not depend on how the figure is split.
    pub fn on_its_own(
        statements: &'a Statements,
        sheet: &'a Worksheet,
        known: Option<(&'a Problem, &Worksheet)>,
        is_hole: Vec<bool>,
    ) -> Self {
        let truth = |id: StepId| {
            let is_shared = match id {
                StepId::Total(column) => matches!(
                    column,
                    Column::A
                        | Column::Ax
                        | Column::Az
                        | Column::W
                        | Column::Wx
                        | Column::Wy
                        | Column::Wz
                        | Column::Ay
                        | Column::IxxRef
                        | Column::IyyRef
                        | Column::Ixx
                        | Column::Iyy
                        | Column::Ixy
                ),
                other => matches!(other, StepId::Result(_)),
            };
            Some(known.filter(|_| is_shared)?.1.step(id)?.value.get())
        };
        let named = |(row, name): (usize, &String)| {
            let is_unique = statements.row_names.iter().filter(|other| *other == name).count() == 1;
            if is_unique && !name.is_empty() {
                name.clone()
            } else {
                format!("{name} {}", row + 1).trim().to_owned()
            }
        };
        let mut overlay = Self {
            sheet,
            problem: known.map(|known| known.0),
            truth: sheet.steps.iter().map(|step| truth(step.id)).collect(),
            written: Vec::new(),
            row_names: statements.row_names.iter().enumerate().map(named).collect(),
            is_hole,
            has_components: false,
            figures: MOST_FIGURES,
        };
        overlay.lay(statements, &(0..statements.row_names.len()).collect::<Vec<_>>());
        overlay
    }

    pub fn truth_of(&self, id: StepId) -> Option<f64> {
        self.truth[self.sheet.find(id)?]
    }

    fn lay(&mut self, statements: &'a Statements, rows: &[usize]) {
        let id_of = |cell: &Cell| match cell.id {
            StepId::Row(row, column) => StepId::Row(rows[row], column),
            other => other,
        };
        self.figures = statements
            .cells
            .iter()
            .filter_map(|cell| figures_kept(cell, self.truth_of(id_of(cell))))
            .min()
            .unwrap_or(MOST_FIGURES);
        if !self.has_components
            && self.figures == MOST_FIGURES
            && statements.cells.iter().all(|cell| figures_kept(cell, None).is_none())
        {
            self.figures = LEAST_FIGURES;
        }
        let unsigned: Vec<bool> = (by_row(statements).iter().zip(rows))
            .map(|(cells, &row)| {
                self.is_hole[row]
                    && !has_mixed_signs_and_is_added(cells, statements)
                    && is_unsigned(cells, |column| {
                        self.truth_of(StepId::Row(row, column)).unwrap_or(0.0)
                    })
            })
            .collect();
        let free_signs = [Column::Dx, Column::Dy]
            .map(|column| self.has_own_sign_rule(statements, column, &id_of));

        self.written.resize_with(self.sheet.steps.len(), || None);
        for (index, cell) in statements.cells.iter().enumerate() {
            let Some(step) = self.sheet.find(id_of(cell)) else { continue };
            let mut links: Vec<Vec<Sense>> =
                cell.links.iter().map(|link| link.senses(self.figures)).collect();
            let mut frames = self.frames(cell);
            // Links must not seem to agree by being measured in different ways, unless they say so.
            if !do_agree(&links)
                && !cell
                    .written
                    .text
                    .rsplit('=')
                    .skip(1)
                    .any(|link| Qualifier::split(link.trim()).is_some())
            {
                frames.truncate(1);
            }
            for senses in &mut links {
                let in_frame = |&(factor, offset): &Frame| {
                    senses.iter().map(move |sense| sense.times(factor).plus(offset))
                };
                *senses = frames.iter().flat_map(in_frame).collect();
            }
            let mut also = |count: usize, change: &dyn Fn(Sense) -> Sense| {
                for senses in links.iter_mut().take(count) {
                    senses.extend(senses.clone().into_iter().map(change));
                }
            };
            let (all, mut sign) = (cell.links.len(), 1.0);
            match cell.id {
                StepId::Row(_, Column::Dx) if free_signs[0] => {
                    also(all, &|sense| sense.times(-1.0))
                }
                StepId::Row(_, Column::Dy) if free_signs[1] => {
                    also(all, &|sense| sense.times(-1.0))
                }
                StepId::Row(_, column) if column.is_distance() => {}
                StepId::Row(row, _) if unsigned[row] => sign = -1.0,
                // In `π×25² = −1963.5` the minus is put in once the size is known.
                StepId::Row(row, _) if self.is_hole[rows[row]] && cell.value() < 0.0 => {
                    also(all - 1, &|sense| sense.times(-1.0))
                }
                // An axis is the same after half a turn. With no figure, either axis may be meant.
                StepId::Result(Quantity::ThetaP) => {
                    let turn = if self.truth[step].is_some() { 180.0 } else { 90.0 };
                    also(all, &|sense| sense.plus(-turn));
                    also(all, &|sense| sense.plus(2.0 * turn));
                    also(all, &|sense| sense.plus(-2.0 * turn));
                }
                _ => {}
            }
            links.iter_mut().flatten().for_each(|sense| *sense = sense.times(sign));
            self.written[step] = Some(Written { cell, index, sign, frame: frames[0], links });
        }
    }

    /// The ways in which a result may be measured, the likeliest first.
    fn frames(&self, cell: &Cell) -> Vec<Frame> {
        let Some(problem) = self.problem else { return vec![AS_THE_ROWS] };
        let qualifier = || qualifier_of(&cell.heading, &cell.written);
        match cell.id {
            StepId::Result(Quantity::Xbar) => centroid::frames(qualifier(), problem, 0),
            StepId::Result(Quantity::Ybar) => centroid::frames(qualifier(), problem, 1),
            StepId::Result(Quantity::Zbar) => centroid::frames(qualifier(), problem, 2),
            // Measuring backwards changes their signs, which the writer may have changed back.
            StepId::Result(Quantity::Ixy | Quantity::ThetaP)
                if problem.is_reversed(0) != problem.is_reversed(1) =>
            {
                vec![AS_THE_ROWS, (-1.0, 0.0)]
            }
            _ => vec![AS_THE_ROWS],
        }
    }

    /// Whether a column of distances from the centroid is kept without signs, or as ȳ − y.
    fn has_own_sign_rule(
        &self,
        statements: &Statements,
        column: Column,
        id_of: &dyn Fn(&Cell) -> StepId,
    ) -> bool {
        let cells = || {
            statements
                .cells
                .iter()
                .filter(move |cell| matches!(cell.id, StepId::Row(_, c) if c == column))
        };
        let is_reversed = |cell: &Cell| {
            self.truth_of(id_of(cell)).is_none_or(|truth| truth * cell.value() <= 0.0)
        };
        cells().all(|cell| cell.value() >= 0.0) || cells().all(is_reversed)
    }
}

fn do_agree(links: &[Vec<Sense>]) -> bool {
    let meet = |a: &Sense, b: &Sense| a.window.meets(b.window);
    links.windows(2).all(|pair| pair[0].iter().any(|a| pair[1].iter().any(|b| meet(a, b))))
}

/// How many figures a rounded number has; `None` for one that tells nothing of the writer's habit.
fn figures_kept(cell: &Cell, truth: Option<f64>) -> Option<i32> {
    let figures = without_padding(cell.links.last()?.numeral?).figures();
    let is_exact =
        truth.is_some_and(|truth| (truth.abs() - cell.value().abs()).abs() <= 1e-9 * truth.abs());
    match truth {
        _ if is_exact => None,
        Some(_) => Some(figures.clamp(LEAST_FIGURES, MOST_FIGURES)),
        None => (figures >= LEAST_FIGURES).then_some(figures.min(MOST_FIGURES)),
    }
}
