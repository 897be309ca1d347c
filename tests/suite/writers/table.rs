//! Workings in tables: Markdown, LaTeX, columns split by spaces, and CSV.

use unicode_width::UnicodeWidthStr;

use super::names::Word;
use super::notation::Form;
use super::page::{Layout, Page, Place};
use super::piece::Shape;
use super::working::{Quantity, Quantity::*};

/// A cell's text, and the step that it holds.
type Cell = (String, Option<usize>);

fn total_of(column: Quantity) -> Option<Quantity> {
    let pairs = [
        (Size, TotalSize),
        (Moment, TotalMoment),
        (Own, TotalOwn),
        (Transfer, TotalTransfer),
        (Share, TotalShare),
    ];
    pairs.into_iter().find(|pair| pair.0 == column).map(|pair| pair.1)
}

impl Page<'_> {
    /// One table for everything, or one for the centroid and another for each second moment.
    pub fn tables(&mut self) {
        let steps = self.notation.steps;
        let is_one = self.notation.plan.axes.len() == 1 && self.dice.one_in(2);
        // Areas alone are not worth a table.
        let joins_first = !steps.iter().any(|step| step.quantity == Arm);
        let starts = (1..steps.len())
            .filter(|&at| !is_one && steps[at].row.is_some() && steps[at - 1].row.is_none())
            .skip(usize::from(joins_first));
        let bounds: Vec<usize> = [0].into_iter().chain(starts).chain([steps.len()]).collect();
        for (&start, &end) in bounds.iter().zip(&bounds[1..]) {
            let mut columns: Vec<(Quantity, usize)> = Vec::new();
            for step in steps[start..end].iter().filter(|step| step.row == Some(0)) {
                columns.push((step.quantity, step.axis));
            }
            if self.dice.one_in(2) {
                columns.sort_by_key(|column| column.0 as usize);
            }
            let grid = self.grid(&columns);
            if !self.lines.is_empty() {
                self.push("");
            }
            self.table(&grid);
            self.push("");
            for at in start..end {
                if self.places[at].value == 0 {
                    self.statement(at);
                }
            }
        }
    }

    fn grid(&mut self, columns: &[(Quantity, usize)]) -> Vec<Vec<Cell>> {
        let [in_words, shows_formulas, shows_sides, is_bold, sums_with_sigma] =
            [2, 5, 3, 2, 2].map(|times| self.dice.one_in(times));
        let (notation, names) = (&self.notation, &self.notation.names);
        let (plan, steps, word) = (notation.plan, notation.steps, |it| names.language.word(it));
        let maths = |text: String| {
            if notation.is_latex && text.contains(['\\', '^', '_', '{']) {
                format!("${text}$")
            } else {
                text
            }
        };
        let headed = |name: String, power: i32| match power {
            1.. if self.writes_units => format!("{name} ({})", maths(notation.unit(power))),
            _ => name,
        };
        let column = |heading: String, cell: &dyn Fn(usize) -> Cell, total: Cell| -> Vec<Cell> {
            [(heading, None)]
                .into_iter()
                .chain((0..plan.rows.len()).map(cell))
                .chain([total])
                .collect()
        };
        let bold = |text: String| {
            if is_bold && plan.layout == Layout::Markdown { format!("**{text}**") } else { text }
        };
        let blank = (if plan.layout == Layout::Spaces { "-" } else { "" }.to_string(), None);
        let total = if sums_with_sigma {
            if notation.is_latex { r"$\Sigma$" } else { "Σ" }
        } else {
            word(Word::Total)
        };
        let mut grid = vec![column(
            word(Word::Part).into(),
            &|row| (names.label(row), None),
            (bold(total.into()), None),
        )];
        if plan.has_count_column {
            grid.push(column(
                word(Word::Count).into(),
                &|row| (plan.rows[row].count.to_string(), None),
                blank.clone(),
            ));
        }
        let has_sides = plan
            .rows
            .iter()
            .all(|row| matches!(row.piece.shape, Shape::Rectangle | Shape::Triangle));
        if shows_sides && has_sides && columns[0].0 == Size && plan.ratio.is_none() {
            for (axis, name, letter) in [(0, Word::Width, "b"), (1, Word::Height, "h")] {
                let side = |row: usize| {
                    (maths(notation.number(plan.rows[row].piece.reach[axis].abs())), None)
                };
                grid.push(column(
                    headed(
                        if in_words || names.symbol(Distance, 1) == "h" {
                            word(name)
                        } else {
                            letter
                        }
                        .into(),
                        1,
                    ),
                    &side,
                    blank.clone(),
                ));
            }
        }
        for &(quantity, axis) in columns {
            let cell = |quantity: Quantity, row: Option<usize>| {
                let at = steps
                    .iter()
                    .position(|it| (it.quantity, it.axis, it.row) == (quantity, axis, row))?;
                let (step, mut text) = (&steps[at], notation.number(steps[at].written));
                if shows_formulas
                    && matches!(quantity, Size | Arm | Own)
                    && plan.ratio.is_none()
                    && !step.used.args.is_empty()
                {
                    text = format!("{} = {text}", notation.formula(&step.used, Form::Numbers));
                }
                Some((if row.is_none() { bold(maths(text)) } else { maths(text) }, Some(at)))
            };
            let symbol = names.symbol(quantity, axis);
            let mut heading = Some(names.heading(quantity, axis))
                .filter(|words| in_words && *words != symbol)
                .unwrap_or_else(|| {
                    if notation.is_latex {
                        format!("${}$", notation.symbol(&symbol))
                    } else {
                        notation.symbol(&symbol)
                    }
                });
            if quantity == Arm && self.says_datum {
                heading += &format!(" {}", names.datum(axis));
            }
            let total =
                total_of(quantity).and_then(|total| cell(total, None)).unwrap_or(blank.clone());
            grid.push(column(
                headed(heading, plan.power(quantity)),
                &|row| cell(quantity, Some(row)).unwrap(),
                total,
            ));
        }
        // So far there is a line for each quantity, as some write a centroid's table.
        if !plan.finds_inertia && self.dice.one_in(if plan.ratio.is_some() { 2 } else { 8 }) {
            return grid;
        }
        (0..grid[0].len())
            .map(|row| grid.iter().map(|column| column[row].clone()).collect())
            .collect()
    }

    fn table(&mut self, grid: &[Vec<Cell>]) {
        let (layout, count) = (self.notation.plan.layout, grid[0].len());
        let is_padded =
            layout == Layout::Spaces || layout == Layout::Markdown && self.dice.one_in(2);
        let width = |column: usize| grid.iter().map(|row| row[column].0.width()).max().unwrap();
        let widths: Vec<usize> =
            (0..count).map(|column| if is_padded { width(column) } else { 0 }).collect();
        let is_ruled = self.dice.one_in(2);
        if layout == Layout::LatexTabular {
            self.push(format!(r"\begin{{tabular}}{{l{}}}", "r".repeat(count - 1)));
        }
        for (at, row) in grid.iter().enumerate() {
            match layout {
                Layout::Markdown if at == 1 => {
                    let rule = |width: &usize| {
                        "-".repeat((*width).max(2) + 1) + if is_ruled { ":|" } else { "-|" }
                    };
                    self.push(format!("|{}", widths.iter().map(rule).collect::<String>()));
                }
                Layout::Spaces | Layout::LatexTabular
                    if is_ruled && (at == 1 || at + 1 == grid.len()) =>
                {
                    let dashes = "-".repeat(widths.iter().sum::<usize>() + 3 * (count - 1));
                    self.push(if layout == Layout::Spaces { &dashes } else { r"\hline" });
                }
                _ => {}
            }
            let pad = |(cell, width): (&Cell, &usize)| {
                cell.0.clone() + &" ".repeat(width.saturating_sub(cell.0.width()))
            };
            let cells: Vec<String> = row.iter().zip(&widths).map(pad).collect();
            let line = match layout {
                Layout::Markdown => self.push(format!("| {} |", cells.join(" | "))),
                Layout::LatexTabular => self.push(cells.join(" & ") + r" \\"),
                Layout::Spaces => self.push(cells.join("   ").trim_end()),
                _ => self.record(&cells),
            };
            for step in row.iter().filter_map(|cell| cell.1) {
                self.places[step] = Place { formula: line, value: line, restated: None };
            }
        }
        if layout == Layout::LatexTabular {
            self.push(r"\end{tabular}");
        }
    }
}
