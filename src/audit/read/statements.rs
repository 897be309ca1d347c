//! Hand work with each cell's name understood and its chain parsed.

use std::collections::BTreeMap;

use super::chain::{Context, Link, Scale, is_blank, split_unit};
use super::vocabulary::WrittenName;
use crate::audit::align::baseline::distance_heading;
use crate::audit::align::centroid::{needs_the_figure, qualifier_of};
use crate::diagnostic::{Diagnostic, Diagnostics, Severity, Span, did_you_mean};
use crate::expr::SyntaxError;
use crate::geometry::Kind;
use crate::input::{Axis, Comma, Entry, Problem, Words, Work};
use crate::number::Unit;
use crate::solve::{Column, Quantity, StepId, Symbols, Table, Worksheet};

const MOST_ROWS: usize = 2000;

#[derive(Clone)]
pub(crate) struct Cell {
    /// A row is counted in the writer's order.
    pub id: StepId,
    /// Its place in the order of writing.
    pub order: usize,
    /// The columns that a doubtful heading could mean, the likeliest first.
    pub meanings: Vec<Column>,
    pub heading: Words,
    pub written: Words,
    pub scale: Scale,
    pub links: Vec<Link>,
}

#[derive(Clone)]
pub(crate) struct Statements {
    pub row_names: Vec<String>,
    pub cells: Vec<Cell>,
    pub unit: Unit,
    pub symbols: Symbols,
    pub warnings: Vec<Diagnostic>,
}

impl Cell {
    /// Its last link at face value, in the file's unit.
    pub fn value(&self) -> f64 {
        self.links.last().map_or(f64::NAN, Link::value)
    }
}

struct Reader<'a> {
    work: &'a Work,
    context: Context<'a>,
    has_problem: bool,
    /// The headings of x and of y.
    distances: [Option<&'a Words>; 2],
    axes: &'a [Axis],
    symbols: Symbols,
    cells: Vec<Cell>,
    first_given: BTreeMap<StepId, Span>,
    diagnostics: Vec<Diagnostic>,
    reported: Vec<Span>,
}

impl Statements {
    pub fn read(work: &Work, problem: Option<&Problem>) -> Result<Self, Diagnostics> {
        if let Some(row) = work.rows.get(MOST_ROWS) {
            let error =
                Diagnostic::error(row.name.span, format!("there are more than {MOST_ROWS} rows"));
            return Err(Diagnostics::one(
                &work.source,
                error.hint("keep one figure in each table"),
            ));
        }
        let unit = problem
            .map(|problem| problem.unit)
            .filter(|&unit| unit != Unit::None)
            .unwrap_or_else(|| first_unit(work, problem));
        let context = Context {
            params: problem.map_or(&[], |problem| &problem.params),
            unit,
            heading_unit: heading_unit(work),
            decimal_comma: work.comma != Comma::Thousands,
        };
        let axes = problem.map_or(&[][..], |problem| &problem.axes);
        let symbols = Symbols {
            kind: problem.map_or_else(|| kind_of(work), |problem| problem.kind),
            is_in_letters: problem.is_some_and(Problem::is_in_letters),
        };
        let (cells, first_given, diagnostics, reported) = Default::default();
        let mut reader = Reader {
            work,
            context,
            has_problem: problem.is_some(),
            distances: [0, 1].map(|axis| distance_heading(work, axis)),
            axes,
            symbols,
            cells,
            first_given,
            diagnostics,
            reported,
        };
        for (index, row) in work.rows.iter().enumerate() {
            row.cells.iter().for_each(|entry| reader.table_cell(entry, Some(index)));
        }
        work.totals.iter().for_each(|entry| reader.table_cell(entry, None));
        work.results.iter().for_each(|entry| reader.result(entry));
        let has_errors = reader.diagnostics.iter().any(Diagnostic::is_error);
        let warnings = reader.diagnostics;
        if has_errors {
            return Err(Diagnostics::new(&work.source, warnings));
        }
        let row_names = work.rows.iter().map(|row| row.name.text.trim().to_owned()).collect();
        Ok(Self { row_names, cells: reader.cells, unit, symbols, warnings })
    }

    pub fn skip(&mut self, heading: &Words) {
        let message = format!(
            "`{}` does not hold any column that can be checked, and is skipped",
            heading.text
        );
        self.warnings.push(
            Diagnostic::warning(heading.span, message)
                .hint("head it with a name such as `dy` or `igx` to have it checked"),
        );
    }

    /// Cells for steps that a worksheet does not have, as a wire has no Ixx: in a problem file they
    /// are errors, and in a table they are skipped.
    pub fn keep_to(&mut self, sheet: &Worksheet, work: &Work) -> Result<(), Diagnostics> {
        let applies = |cell: &Cell| {
            sheet
                .find(if let StepId::Row(_, column) = cell.id {
                    StepId::Row(0, column)
                } else {
                    cell.id
                })
                .is_some()
        };
        let (kept, mut strangers): (_, Vec<Cell>) =
            std::mem::take(&mut self.cells).into_iter().partition(applies);
        self.cells = kept;
        strangers.sort_by_key(|cell| cell.heading.span.start);
        strangers.dedup_by_key(|cell| cell.heading.span);
        let severity = if work.is_table { Severity::Warning } else { Severity::Error };
        let say = |cell: Cell| {
            let message = format!("`{}` cannot be checked for this figure", cell.heading.text);
            Diagnostic::new(severity, message)
                .at(cell.heading.span)
                .hint("`steiner solve --json` shows the steps that a problem has")
        };
        let said: Vec<Diagnostic> = strangers.into_iter().map(say).collect();
        if !work.is_table && !said.is_empty() {
            return Err(Diagnostics::new(&work.source, said));
        }
        self.warnings.extend(said);
        Ok(())
    }

    /// That of each cell which is in the table.
    fn columns(&self) -> impl Iterator<Item = Column> {
        self.cells.iter().filter_map(|cell| cell.id.column())
    }

    pub fn has_weights(&self) -> bool {
        self.columns().any(Column::has_weight)
    }

    pub fn cell(&self, id: StepId) -> Option<&Cell> {
        self.cells.iter().find(|cell| cell.id == id)
    }

    /// The route that the writer took to the centroidal moments.
    pub fn table(&self) -> Table {
        let has_transfers = self.columns().any(Column::is_about_centroid);
        let place =
            |quantity| self.cell(StepId::Result(quantity)).map(|cell| cell.written.span.start);
        let pairs = [
            (Quantity::Ixx, Quantity::IxxRef),
            (Quantity::Iyy, Quantity::IyyRef),
            (Quantity::Ixy, Quantity::IxyRef),
        ];
        let order = pairs
            .into_iter()
            .find_map(|(central, reference)| Some(place(central)? < place(reference)?));
        let has_reference_sums =
            self.columns().any(|column| matches!(column, Column::Ax2 | Column::Ay2));
        let centroid_came_first =
            order.unwrap_or(has_transfers) && (has_transfers || !has_reference_sums);
        if centroid_came_first { Table::Transfer } else { Table::Reference }
    }
}

/// With no unit to convert to, the first one written serves.
fn first_unit(work: &Work, problem: Option<&Problem>) -> Unit {
    let is_param = |name: &str| {
        problem.is_some_and(|problem| problem.params.iter().any(|param| param.name == name))
    };
    let in_cells = work
        .entries()
        .filter_map(|entry| split_unit(entry.written.text.rsplit('=').next()?.trim(), &is_param).1);
    heading_unit(work).or(in_cells.map(|measure| measure.0).next()).unwrap_or(Unit::None)
}

/// With no problem, the headings tell a wire's table or a solid's from an area's.
fn kind_of(work: &Work) -> Kind {
    let has = |names: [&str; 4]| {
        work.entries().any(|entry| names.contains(&WrittenName::of(&entry.name.text).name.as_str()))
    };
    match (
        has(["a", "area", "ax", "ay"]),
        has(["v", "volume", "vx", "vy"]),
        has(["l", "length", "lx", "ly"]),
    ) {
        (false, true, _) => Kind::Solid,
        (false, false, true) => Kind::Wire,
        _ => Kind::Area,
    }
}

fn heading_unit(work: &Work) -> Option<Unit> {
    work.entries()
        .find_map(|entry| WrittenName::of(&entry.name.text).scale.unit)
        .map(|measure| measure.0)
}

impl Reader<'_> {
    fn table_cell(&mut self, entry: &Entry, row: Option<usize>) {
        let heading = WrittenName::of(&entry.name.text);
        let others = if self.symbols.kind == Kind::Area {
            heading.meanings(self.work.is_table).to_vec()
        } else {
            Vec::new()
        };
        let Some(column) = others.first().copied().or(heading.column_for(self.symbols.kind)) else {
            return self.unknown(
                entry,
                "a column",
                &Column::all().map(|c| c.name().into()).collect::<Vec<_>>(),
            );
        };
        let chosen = column
            .axis()
            .filter(|_| self.work.is_table)
            .and_then(|axis| *self.distances.get(axis)?);
        if let Some(chosen) = chosen.filter(|chosen| chosen.text != entry.name.text)
            && WrittenName::of(&chosen.text).column() == Some(column)
            && (heading.qualifier.is_some() || WrittenName::of(&chosen.text).qualifier.is_some())
            && heading.column().is_some()
        {
            if self.is_first_report_on(&entry.name) {
                let message = format!("`{}` is skipped", entry.name.text);
                let hint = format!("the distances are taken from `{}`", chosen.text);
                self.diagnostics.push(Diagnostic::warning(entry.name.span, message).hint(hint));
            }
            return;
        }
        match row {
            Some(row) => self.add(entry, StepId::Row(row, column), others, heading.scale),
            None if column.is_distance() && others.is_empty() => {
                let warning = Diagnostic::warning(
                    entry.written.span,
                    format!("the sum of `{}` means nothing, and is passed over", entry.name.text),
                );
                self.diagnostics.push(
                    warning.hint("distances are not added; only what is multiplied by the area is"),
                );
            }
            None => self.add(entry, StepId::Total(column), others, heading.scale),
        }
    }

    fn result(&mut self, entry: &Entry) {
        let heading = WrittenName::of(&entry.name.text);
        let exact = Quantity::named(&entry.name.text, self.axes);
        let sum = heading
            .column_for(self.symbols.kind)
            .filter(|column| heading.is_sum && !column.is_distance());
        match (exact.or_else(|| heading.result(self.axes).filter(|_| sum.is_none())), sum) {
            (Some(Quantity::Area), _) if heading.name == "a" => {
                self.add(entry, StepId::Result(self.symbols.measure()), Vec::new(), heading.scale)
            }
            (Some(bar @ (Quantity::Xbar | Quantity::Ybar)), _) => {
                self.centroid(entry, bar, heading.scale)
            }
            (Some(quantity), _) => {
                self.add(entry, StepId::Result(quantity), Vec::new(), heading.scale)
            }
            // A sum that is stated again below the table has been judged already.
            (None, Some(column)) if self.first_given.contains_key(&StepId::Total(column)) => {}
            (None, Some(column)) => {
                self.add(entry, StepId::Total(column), Vec::new(), heading.scale)
            }
            (None, None) => self.unknown(
                entry,
                "a result",
                &Quantity::all(self.axes).map(|q| q.name(self.axes)).collect::<Vec<_>>(),
            ),
        }
    }

    fn centroid(&mut self, entry: &Entry, bar: Quantity, scale: Scale) {
        let (id, axis) = (StepId::Result(bar), usize::from(bar == Quantity::Ybar));
        let qualifier = qualifier_of(&entry.name, &entry.written);
        let earlier = self.cells.iter().find(|cell| cell.id == id);
        let is_restated = earlier.is_some_and(|cell| {
            qualifier.is_some() || qualifier_of(&cell.heading, &cell.written).is_some()
        });
        let hint = match qualifier {
            _ if is_restated => "only the first statement of it is",
            Some(words) if !self.has_problem && needs_the_figure(&words, self.work, axis) => {
                "a distance from another side needs the problem file"
            }
            _ => return self.add(entry, id, Vec::new(), scale),
        };
        let message = format!("this `{}` is not checked", entry.name.text);
        self.diagnostics.push(Diagnostic::warning(entry.name.span, message).hint(hint));
    }

    /// A heading stands over every row, but is reported once.
    fn is_first_report_on(&mut self, heading: &Words) -> bool {
        let is_first = !self.reported.contains(&heading.span);
        self.reported.extend(is_first.then_some(heading.span));
        is_first
    }

    fn unknown(&mut self, entry: &Entry, what: &str, known: &[String]) {
        if !self.is_first_report_on(&entry.name) {
            return;
        }
        let (name, span) = (&entry.name.text, entry.name.span);
        let diagnostic = match self.work.is_table {
            true => Diagnostic::warning(
                span,
                format!("`{name}` is not {what} that can be checked, and is skipped"),
            ),
            false => Diagnostic::error(span, format!("`{name}` is not {what}")),
        };
        self.diagnostics.push(diagnostic.hint(did_you_mean(name, known)));
    }

    fn add(&mut self, entry: &Entry, id: StepId, meanings: Vec<Column>, scale: Scale) {
        let Entry { name, written } = entry;
        if is_blank(&written.text) {
            return;
        }
        if let Some(first) =
            meanings.is_empty().then(|| self.first_given.insert(id, name.span)).flatten()
        {
            if self.is_first_report_on(name) {
                let error = Diagnostic::error(name.span, format!("`{}` is given twice", name.text));
                self.diagnostics
                    .push(error.related(first, "first given here").hint("keep one of them"));
            }
            return;
        }
        let power = match id {
            StepId::Row(_, column) | StepId::Total(column) => {
                self.symbols.dimension(column.meaning()).length
            }
            StepId::Result(quantity) => self.symbols.dimension(quantity.meaning()).length,
            _ => 0,
        };
        match self.context.links(&written.text, scale, power) {
            Ok(links) if links.is_empty() => {}
            Ok(links) => self.cells.push(Cell {
                id,
                order: self.cells.len(),
                meanings,
                heading: name.clone(),
                written: written.clone(),
                scale,
                links,
            }),
            Err(error) => self.diagnostics.push(unreadable(written, error)),
        }
    }
}

/// The value of a length or a plain number that is no step of a worksheet.
pub(crate) fn value_of(
    written: &Words,
    work: &Work,
    problem: Option<&Problem>,
) -> Result<f64, Diagnostic> {
    let unit = problem.map_or(Unit::None, |problem| problem.unit);
    let context = Context {
        params: &[],
        unit,
        heading_unit: None,
        decimal_comma: work.comma != Comma::Thousands,
    };
    let links = context
        .links(&written.text, Scale::default(), 1)
        .map_err(|error| unreadable(written, error))?;
    Ok(links.last().map_or(f64::NAN, Link::value))
}

fn unreadable(written: &Words, error: SyntaxError) -> Diagnostic {
    let is_as_typed = written.text.len() == written.span.range().len();
    let start = written.span.start;
    let span = if is_as_typed {
        Span::new(start + error.span.start, start + error.span.end)
    } else {
        written.span
    };
    let (message, hint) = if written.text.starts_with('#') {
        (
            "this cell holds a date or an error, not a number".into(),
            "type the number again, in a cell formatted as General".into(),
        )
    } else if written.text.starts_with('=') && written.text.contains(char::is_alphabetic) {
        (
            "this formula has no value".into(),
            "open the file in a spreadsheet program, let it calculate, and save it".into(),
        )
    } else if error.unknown_name.is_some() {
        (error.message, "a cell must end in a number, as in `b*h = 120*80 = 9600`".into())
    } else {
        (error.message, error.hint)
    };
    Diagnostic::error(span, message).hint(hint)
}
