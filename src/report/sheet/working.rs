//! A worksheet as it is set out for a reader: numbered sections of lines and tables.

use serde::Serialize;

use super::components::ComponentWorking;
use super::lines::with_degrees;
use super::precision::Precision;
use super::table::{ColumnView, Heading, TableView, WIDEST_FORM, tables};
use super::topic::Topic;
use crate::expr::{Expr, Symbol};
use crate::input::Problem;
use crate::report::markup::{Markup, WorkingLine};
use crate::solve::{
    Asked, Column, Quantity, Step, StepId, StepRole, Table, Worksheet, asked, in_steps, rounded,
};

#[derive(Default, Serialize)]
pub(crate) struct Section {
    pub title: String,
    pub note: &'static str,
    pub remarks: Vec<Markup>,
    pub components: Vec<ComponentWorking>,
    pub tables: Vec<TableView>,
    pub footnote: String,
    pub lines: Vec<WorkingLine>,
    /// The step of each line that is one.
    #[serde(skip)]
    pub ids: Vec<StepId>,
    /// On a key, the marks for steps that have no line of their own.
    pub credits: Vec<Markup>,
    pub has_mohrs_circle: bool,
}

#[derive(Serialize)]
pub(crate) struct Answers {
    pub caption: String,
    pub values: Vec<Markup>,
    /// Of the longest value.
    characters: usize,
}

impl Answers {
    fn new(caption: String, values: Vec<Markup>) -> Self {
        let characters = values.iter().map(|value| value.plain.chars().count()).max().unwrap_or(0);
        Self { caption, values, characters }
    }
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
        Self::with_goals(Vec::new(), problem, sheet, digits)
    }

    /// The working that leads to the answers, and to these steps too.
    pub fn with_goals(
        mut goals: Vec<StepId>,
        problem: &'a Problem,
        sheet: &'a Worksheet,
        digits: i32,
    ) -> Self {
        let answers = asked(problem).into_iter().flat_map(|group| group.quantities);
        goals.extend(
            answers
                .chain(Quantity::CENTROID.into_iter().take(if problem.is_flat { 2 } else { 3 }))
                .map(StepId::Result),
        );
        let sides = problem.conditions.iter().flat_map(|condition| &condition.sides);
        let used = sides
            .filter_map(|side| in_steps(side, problem, sheet).ok())
            .flat_map(|side| side.steps());
        goals.extend(used.map(|step| sheet.steps[step].id));
        if sheet.table == Table::Transfer {
            let needed = sheet.needed_for(goals.iter().copied());
            let sum_of = |(index, step): (usize, &Step)| {
                let meaning = step.id.meaning().filter(|_| needed[index] && step.id.is_result())?;
                let column = Column::with(meaning.role, meaning.arms, meaning.about)?;
                column.is_about_centroid().then_some(StepId::Total(column))
            };
            goals.extend(sheet.steps.iter().enumerate().filter_map(sum_of));
        }
        Self::towards(goals, problem, sheet, digits)
    }

    /// The working that leads to these steps.
    pub fn towards(
        goals: Vec<StepId>,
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
            let index = self.sheet.find(StepId::Result(quantity))?;
            let step = &self.sheet.steps[index];
            let value = with_degrees(step, rounded(step, self.problem, self.digits));
            let form = self
                .sheet
                .closed_form(index)
                .filter(|form| form.is_free() && form.to_string().len() <= 70)
                .cloned();
            Some(Markup::equation(
                &step.symbol,
                &form.into_iter().chain([value]).collect::<Vec<_>>(),
                self.problem.unit,
                step.dimension.length,
            ))
        };
        let results = |group: Asked| {
            Answers::new(group.caption, group.quantities.into_iter().filter_map(answer).collect())
        };
        let found = Answers::new(
            "The dimensions that meet the conditions".into(),
            self.unknowns(self.digits),
        );
        [found]
            .into_iter()
            .chain(asked(self.problem).into_iter().map(results))
            .filter(|group| !group.values.is_empty())
            .collect()
    }

    pub fn sections(&self) -> Vec<Section> {
        let is_transfer =
            |column: &Column| self.sheet.table == Table::Transfer && column.serves_second_moments();
        let columns = self.sheet.columns().filter(|&column| self.shows(StepId::Row(0, column)));
        let (later, first): (Vec<Column>, Vec<Column>) = columns.partition(is_transfer);
        let mut sections: Vec<Section> =
            self.conditions().into_iter().chain([self.components()]).collect();
        sections.push(self.tabulated("Tabulate", &first));
        for (topic, steps) in self.results_by_topic() {
            sections.push(Section {
                title: topic.title(self),
                note: topic.note(self),
                remarks: topic.remarks(self),
                ids: steps.iter().map(|&index| self.sheet.steps[index].id).collect(),
                lines: self.lines_of_results(&steps),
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
        sections.extend(self.check_of_conditions());
        sections
    }

    /// The headings of the table, for a student to fill in, in parts that fit a page.
    pub fn blank_tables(&self) -> Vec<Vec<Heading>> {
        const WIDEST: usize = 9;
        let symbols = self.sheet.symbols;
        let heading = |column| Heading {
            symbol: Markup::symbol(&symbols.heading(column)),
            unit: symbols.dimension(column.meaning()).unit(self.problem),
        };
        let shown = self.sheet.columns().filter(|&column| self.shows(StepId::Row(0, column)));
        let headings: Vec<Heading> = shown.map(heading).collect();
        let width = headings.len().div_ceil(headings.len().div_ceil(WIDEST));
        headings.chunks(width).map(<[_]>::to_vec).collect()
    }

    pub fn shows(&self, id: StepId) -> bool {
        self.sheet.find(id).is_some_and(|index| self.shown[index])
    }

    pub fn shown_steps(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.sheet.steps.iter().enumerate().filter(|(index, _)| self.shown[*index])
    }

    /// In closed forms where every cell has one that fits.
    pub(crate) fn column(
        &self,
        symbol: &Symbol,
        unit: &str,
        cells: &[usize],
        total: Option<usize>,
    ) -> ColumnView {
        let form = |&step: &usize| {
            self.sheet.closed_form(step).filter(|form| form.width_on_page() <= WIDEST_FORM)
        };
        let forms: Option<Vec<Expr>> =
            cells.iter().chain(&total).map(|step| form(step).cloned()).collect();
        match forms {
            Some(forms) => {
                ColumnView::of_forms(symbol, &forms[..cells.len()], forms.get(cells.len()))
            }
            None => ColumnView::of_steps(symbol, unit, cells, total, &self.precision),
        }
    }

    fn tabulated(&self, title: &str, columns: &[Column]) -> Section {
        let total_of = |column: Column| {
            self.sheet.find(StepId::Total(column)).filter(|&index| self.shown[index])
        };
        let view = |&column: &Column| {
            let cells: Vec<usize> = (0..self.sheet.rows)
                .filter_map(|row| self.sheet.find(StepId::Row(row, column)))
                .collect();
            self.column(
                &self.sheet.symbols.heading(column),
                &self.sheet.symbols.dimension(column.meaning()).unit(self.problem),
                &cells,
                total_of(column),
            )
        };
        let names = self.problem.row_names();
        let adds_up = columns.iter().filter_map(|&column| total_of(column)).all(|total| {
            self.sheet.closed_form(total).is_some() || self.precision.discrepancy(total) < 0.5
        });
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

    /// A helper starts a row, so that it stands beside the result that uses it.
    fn lines_of_results(&self, steps: &[usize]) -> Vec<WorkingLine> {
        let is_helper = |place: usize| self.sheet.steps[steps[place]].id == StepId::Helper(None);
        let line = |place: usize| {
            let mut line = self.line(steps[place], self.problem.unit);
            line.starts_a_row = place > 0 && is_helper(place) && !is_helper(place - 1);
            line
        };
        (0..steps.len()).map(line).collect()
    }

    /// A helper goes with the result that follows it.
    fn results_by_topic(&self) -> Vec<(Topic, Vec<usize>)> {
        let (mut topics, mut helpers): (Vec<(Topic, Vec<usize>)>, Vec<usize>) = Default::default();
        for (index, step) in self.shown_steps() {
            match step.id {
                // The heading's note says that A is Σa.
                StepId::Result(quantity) if quantity.role() == StepRole::Measure => {}
                StepId::Helper(None) => helpers.push(index),
                StepId::Result(quantity) => {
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
