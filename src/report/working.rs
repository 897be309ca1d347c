//! A worksheet as it is set out for a reader: numbered sections of lines and tables.

use serde::Serialize;

use super::markup::Markup;
use super::precision::Precision;
use super::table::{ColumnView, TableView, tables};
use super::topic::Topic;
use crate::expr::{Expr, Role};
use crate::geometry::Outline;
use crate::geometry::shapes::EDGE_COLUMNS;
use crate::number::{Numeral, Unit};
use crate::problem::Problem;
use crate::solve::{Column, Key, Quantity, Step, Table, Worksheet, asked, rounded};

/// A polygon with more sides than this shows only their sums.
const MOST_SIDES_LISTED: usize = 60;

#[derive(Default, Serialize)]
pub(crate) struct Section {
    pub title: String,
    pub note: &'static str,
    pub remarks: Vec<Markup>,
    pub components: Vec<ComponentWorking>,
    pub tables: Vec<TableView>,
    pub footnote: String,
    pub lines: Vec<Markup>,
    pub has_mohrs_circle: bool,
}

#[derive(Serialize)]
pub(crate) struct ComponentWorking {
    pub number: usize,
    pub name: String,
    /// Such as "turned 30°".
    pub note: String,
    pub remarks: Vec<Markup>,
    pub tables: Vec<TableView>,
    /// The lines for its area and centroid, and then those for its second moments.
    pub groups: Vec<Vec<Markup>>,
}

#[derive(Serialize)]
pub(crate) struct Answers {
    pub caption: String,
    pub values: Vec<Markup>,
}

pub(crate) struct Working<'a> {
    pub problem: &'a Problem,
    pub sheet: &'a Worksheet,
    pub precision: Precision<'a>,
    pub shown: Vec<bool>,
    pub digits: i32,
}

impl<'a> Working<'a> {
    pub fn new(problem: &'a Problem, sheet: &'a Worksheet, digits: i32) -> Self {
        let answers = asked(problem).into_iter().flat_map(|group| group.quantities);
        let mut goals: Vec<Key> =
            answers.chain([Quantity::Xbar, Quantity::Ybar]).map(Key::Result).collect();
        if sheet.table == Table::Transfer {
            let needed = sheet.needed_for(goals.iter().copied());
            let sums = [
                (Quantity::Ixx, Column::Ixx),
                (Quantity::Iyy, Column::Iyy),
                (Quantity::Ixy, Column::Ixy),
            ];
            let is_needed = |sum: &(Quantity, Column)| {
                sheet.find(Key::Result(sum.0)).is_some_and(|index| needed[index])
            };
            goals.extend(sums.into_iter().filter(is_needed).map(|sum| Key::Total(sum.1)));
        }
        Self::towards(goals, problem, sheet, digits)
    }

    /// The working that leads to these steps.
    pub fn towards(
        goals: Vec<Key>,
        problem: &'a Problem,
        sheet: &'a Worksheet,
        digits: i32,
    ) -> Self {
        let shown = sheet.needed_for(goals);
        Self {
            problem,
            sheet,
            precision: Precision::new(sheet, &shown, digits, problem.size()),
            shown,
            digits,
        }
    }

    pub fn answers(&self) -> Vec<Answers> {
        let answer = |quantity: Quantity| {
            let step = self.sheet.step(Key::Result(quantity))?;
            let value = with_degrees(step, rounded(step, self.problem, self.digits));
            Some(Markup::equation(&step.symbol, &[value], self.problem.unit, step.power))
        };
        (asked(self.problem).into_iter())
            .map(|group| Answers {
                caption: group.caption,
                values: group.quantities.into_iter().filter_map(answer).collect(),
            })
            .collect()
    }

    pub fn sections(&self, outline: &Outline) -> Vec<Section> {
        let is_transfer = |column: &Column| {
            self.sheet.table == Table::Transfer
                && !matches!(column, Column::A | Column::X | Column::Y | Column::Ax | Column::Ay)
        };
        let columns = self.sheet.columns().filter(|&column| self.shows(Key::Row(0, column)));
        let (later, first): (Vec<Column>, Vec<Column>) = columns.partition(is_transfer);
        let mut sections = vec![self.components(), self.tabulated("Tabulate", &first)];
        for (topic, steps) in self.results_by_topic() {
            sections.push(Section {
                title: topic.title(self),
                note: topic.note(self),
                remarks: topic.remarks(self, outline),
                lines: steps.into_iter().map(|index| self.line(index, self.problem.unit)).collect(),
                has_mohrs_circle: topic == Topic::Principal,
                ..Section::default()
            });
            if topic == Topic::Centroid && !later.is_empty() {
                let remarks = Topic::transfer_remarks(self);
                let columns = [&[Column::A], &later[..]].concat();
                sections.push(Section {
                    remarks,
                    ..self.tabulated("Transfer each component to G", &columns)
                });
            }
        }
        sections
    }

    pub fn shows(&self, key: Key) -> bool {
        self.sheet.find(key).is_some_and(|index| self.shown[index])
    }

    pub fn shown_steps(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.sheet.steps.iter().enumerate().filter(|(index, _)| self.shown[*index])
    }

    /// Formula, numbers, result.
    pub fn line(&self, index: usize, unit: Unit) -> Markup {
        let step = &self.sheet.steps[index];
        Markup::working(&step.symbol, &self.links(index), unit, step.power)
    }

    pub fn links(&self, index: usize) -> Vec<Expr> {
        let step = &self.sheet.steps[index];
        let numbers = self.precision.in_numbers(index);
        let is_bare = |expr: &Expr| match expr {
            Expr::Neg(inner) => inner.children().is_empty(),
            other => other.children().is_empty(),
        };
        let mut links = Vec::new();
        let is_given = is_bare(&step.formula) && step.formula.steps().is_empty();
        if !is_given && step.formula.any(&|node| matches!(node, Expr::Step(_) | Expr::Named(_))) {
            // The symbol of a sum is its formula already.
            if !matches!(step.key, Key::Total(_)) {
                links.push(self.sheet.in_letters(&step.formula));
            }
            // Rounded numbers cannot show that something is exactly zero.
            if !is_bare(&numbers) && (!step.value.is_zero() || numbers.value().is_zero()) {
                links.push(numbers);
            }
        } else if !is_bare(&numbers) && !numbers.is_in_degrees() {
            links.push(numbers);
        }
        links.push(with_degrees(step, self.precision.result_of_line(index)));
        links
    }

    fn components(&self) -> Section {
        let mut lines: Vec<[Vec<Markup>; 2]> = vec![Default::default(); self.sheet.rows];
        for (index, step) in self.shown_steps() {
            let row = match step.key {
                Key::Row(row, column) if column.is_own() => row,
                Key::Helper(Some(row)) => row,
                _ => continue,
            };
            let group = &mut lines[row][usize::from(step.power == 4)];
            match self.twin_of(index) {
                Some(twin) if twin < index => {}
                Some(twin) => {
                    let links = [
                        vec![Expr::letter(self.sheet.steps[twin].symbol.clone())],
                        self.links(index),
                    ];
                    group.push(Markup::working(&step.symbol, &links.concat(), Unit::None, 0));
                }
                None => group.push(self.line(index, Unit::None)),
            }
        }
        let component = |(row, groups): (usize, [Vec<Markup>; 2])| {
            let (remarks, tables) = self.sides_of_polygon(row).unwrap_or_default();
            let groups = groups.into_iter().filter(|group| !group.is_empty()).collect();
            let name = self.problem.components[row].name.clone();
            ComponentWorking {
                number: row + 1,
                name,
                note: self.note_on(row),
                remarks,
                tables,
                groups,
            }
        };
        Section {
            title: if self.sheet.rows > 1 {
                "Split the figure"
            } else {
                "Work from the dimensions"
            }
            .into(),
            remarks: Topic::component_remarks(self),
            components: lines.into_iter().enumerate().map(component).collect(),
            ..Section::default()
        }
    }

    /// The other of Igx and Igy, where the two are worked alike and can share a line.
    fn twin_of(&self, index: usize) -> Option<usize> {
        let Key::Row(row, column @ (Column::Igx | Column::Igy)) = self.sheet.steps[index].key
        else {
            return None;
        };
        let text = |index| self.links(index).iter().map(Expr::to_string).collect::<Vec<_>>();
        self.sheet
            .find(Key::Row(row, column.twin()))
            .filter(|&twin| self.shown[twin] && text(twin) == text(index))
    }

    fn note_on(&self, row: usize) -> String {
        let part = &self.problem.parts[row];
        let hole = part.is_hole.then(|| "cut out: negative".to_owned());
        let turned =
            (part.rotation != 0.0).then(|| format!("turned {}°", Numeral::brief(part.rotation, 6)));
        hole.into_iter().chain(turned).collect::<Vec<_>>().join(", ")
    }

    /// The table of a polygon's sides, after a remark that defines its columns.
    fn sides_of_polygon(&self, row: usize) -> Option<(Vec<Markup>, Vec<TableView>)> {
        let cell = |edge: usize, column: usize| self.sheet.find(Key::Edge { row, edge, column });
        cell(0, 2)?;
        let sides = (0..).take_while(|&edge| cell(edge, 2).is_some()).count() - 1;
        let shown: Vec<usize> = (2..EDGE_COLUMNS.len())
            .filter(|&c| cell(0, c).is_some_and(|index| self.shown[index]))
            .collect();
        let definition = |&column: &usize| {
            let step = &self.sheet.steps[cell(0, column)?];
            Some(Markup::equation(
                &step.symbol,
                &[self.sheet.in_letters(&step.formula)],
                Unit::None,
                0,
            ))
        };
        let definitions: Vec<Markup> = shown.iter().filter_map(definition).collect();
        let blanks = vec!["{}"; definitions.len()].join(",  ");
        let opening = format!(
            "Taken anticlockwise, each side runs from $(x, y)$ to $(x', y')$, and gives {blanks}."
        );
        let mut remarks = vec![Markup::sentence(&opening, &definitions)];
        if sides > MOST_SIDES_LISTED {
            remarks.push(Markup::text(format!(
                "The {sides} sides are too many to list; their sums are used below."
            )));
            return Some((remarks, Vec::new()));
        }
        let corner = |column: usize| {
            let (symbol, _) = &EDGE_COLUMNS[column];
            let mut givens = Vec::new();
            for index in (0..sides).filter_map(|edge| cell(edge, 2)) {
                self.sheet.steps[index].formula.visit(&mut |node| match node {
                    Expr::Named(named)
                        if named.role == Role::Position && named.symbol == *symbol =>
                    {
                        givens.push(named.as_given(self.digits + 4))
                    }
                    _ => {}
                });
            }
            ColumnView::of_givens(symbol, self.problem.unit, &givens)
        };
        let term = |&column: &usize| {
            let (symbol, power) = &EDGE_COLUMNS[column];
            let cells: Vec<usize> = (0..sides).filter_map(|edge| cell(edge, column)).collect();
            ColumnView::of_steps(
                symbol,
                self.problem.unit,
                *power,
                &cells,
                cell(sides, column),
                &self.precision,
            )
        };
        let columns = [0, 1].map(corner).into_iter().chain(shown.iter().map(term)).collect();
        Some((remarks, tables("Side", &vec![String::new(); sides], columns)))
    }

    fn tabulated(&self, title: &str, columns: &[Column]) -> Section {
        let total_of =
            |column: Column| self.sheet.find(Key::Total(column)).filter(|&index| self.shown[index]);
        let view = |&column: &Column| {
            let cells: Vec<usize> = (0..self.sheet.rows)
                .filter_map(|row| self.sheet.find(Key::Row(row, column)))
                .collect();
            ColumnView::of_steps(
                &column.heading(),
                self.problem.unit,
                column.power(),
                &cells,
                total_of(column),
                &self.precision,
            )
        };
        let names = self.problem.row_names();
        let adds_up = columns
            .iter()
            .filter_map(|&column| total_of(column))
            .all(|total| self.precision.discrepancy(total) < 0.5);
        Section {
            title: title.into(),
            tables: tables("Component", &names, columns.iter().map(view).collect()),
            footnote: if adds_up {
                ""
            } else {
                "Sums are taken before rounding, so a last digit may differ."
            }
            .into(),
            ..Section::default()
        }
    }

    /// A helper goes with the result that follows it.
    fn results_by_topic(&self) -> Vec<(Topic, Vec<usize>)> {
        let (mut topics, mut helpers): (Vec<(Topic, Vec<usize>)>, Vec<usize>) = Default::default();
        for (index, step) in self.shown_steps() {
            match step.key {
                // The heading's note says that A is Σa.
                Key::Result(Quantity::Area) => {}
                Key::Helper(None) => helpers.push(index),
                Key::Result(quantity) => {
                    let topic = Topic::of(quantity);
                    let position =
                        topics.iter().position(|entry| entry.0 == topic).unwrap_or_else(|| {
                            topics.push((topic, Vec::new()));
                            topics.len() - 1
                        });
                    topics[position].1.extend(helpers.drain(..).chain([index]));
                }
                _ => {}
            }
        }
        topics
    }
}

fn with_degrees(step: &Step, value: Numeral) -> Expr {
    let number = Expr::numeral(value);
    if step.key == Key::Result(Quantity::ThetaP) { number.in_degrees() } else { number }
}
