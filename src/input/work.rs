//! Hand work as it was written, before anything is made of it.

use super::Problem;
use super::yaml::fields::{Fields, entries};
use super::yaml::reader::Reader;
use super::yaml::{Node, Value};
use crate::diagnostic::{Diagnostics, Source, Span};

#[derive(Clone, Debug, Default)]
pub(crate) struct Words {
    pub text: String,
    pub span: Span,
}

/// A cell, under the heading or beside the name that says what it is.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub name: Words,
    pub written: Words,
}

#[derive(Clone, Debug)]
pub(crate) struct WorkRow {
    pub name: Words,
    pub cells: Vec<Entry>,
}

#[derive(Clone, Debug)]
pub(crate) struct Work {
    pub source: Source,
    pub rows: Vec<WorkRow>,
    pub totals: Vec<Entry>,
    pub results: Vec<Entry>,
    /// Where it stands, if it is a block of text and not cells under their names.
    pub text: Option<Span>,
    pub comma: Comma,
}

/// What a comma between digits is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comma {
    Thousands,
    Decimal,
    /// A semicolon table suggests a decimal one, but every comma could be either.
    Doubtful,
}

impl Work {
    pub fn empty(source: &Source) -> Self {
        let (rows, totals, results) = Default::default();
        Self { source: source.clone(), rows, totals, results, text: None, comma: Comma::Thousands }
    }
}

impl Problem {
    /// The file's `work:`, which may be empty.
    pub fn work(&self) -> Result<Work, Diagnostics> {
        let (mut work, mut reader) = (Work::empty(&self.source), Reader::default());
        if let Some(node) = &self.work {
            reader.work(node, &mut work);
        }
        if reader.diagnostics.is_empty() {
            Ok(work)
        } else {
            Err(Diagnostics::new(&self.source, reader.diagnostics))
        }
    }
}

impl Reader {
    fn work(&mut self, node: &Node, work: &mut Work) -> Option<()> {
        if let Some(text) = node.text() {
            match block_in(work.source.text(), text, node.span.start) {
                Some(span) => work.text = Some(span),
                None => {
                    return self.fail(
                        node,
                        "these lines of working cannot be found as they are typed",
                        "write `work: |`, and indent the lines under it",
                    );
                }
            }
            return Some(());
        }
        let mut fields = Fields::of(node, "results: {xbar: 54.8}", &mut self.diagnostics)?;
        let [rows, totals, results] = ["rows", "totals", "results"].map(|key| fields.filled(key));
        fields.finish("`work`", &mut self.diagnostics);
        work.totals = totals.map(|node| self.cells(node)).unwrap_or_default();
        work.results = results.map(|node| self.cells(node)).unwrap_or_default();
        let rows = rows?;
        work.rows = match &rows.value {
            Value::List(items) => items.iter().map(|item| self.listed_row(item)).collect(),
            _ => (entries(rows, str::to_owned, "Web: {a: 400, y: 30}", &mut self.diagnostics)?
                .into_iter())
            .map(|(text, key, cells)| WorkRow {
                name: Words { text, span: key.span },
                cells: self.cells(cells),
            })
            .collect(),
        };
        Some(())
    }

    /// A row in a list has its name, if any, among its cells.
    fn listed_row(&mut self, node: &Node) -> WorkRow {
        let mut cells = self.cells(node);
        let named = cells.iter().position(|cell| cell.name.text.eq_ignore_ascii_case("name"));
        let name = named.map_or(Words { text: String::new(), span: node.span }, |index| {
            cells.remove(index).written
        });
        WorkRow { name, cells }
    }

    fn cells(&mut self, node: &Node) -> Vec<Entry> {
        if matches!(node.value, Value::Empty) {
            return Vec::new();
        }
        let listed = entries(node, str::to_owned, "{a: 400, y: 30}", &mut self.diagnostics)
            .unwrap_or_default();
        let entry = |(text, key, value): (String, &Node, &Node)| {
            (!matches!(value.value, Value::Empty)).then_some(())?;
            let written =
                Words { text: self.text(value, "what was written")?.into(), span: value.span };
            Some(Entry { name: Words { text, span: key.span }, written })
        };
        listed.into_iter().filter_map(entry).collect()
    }
}

/// Where a scalar's words stand in the file. YAML takes off a block's indentation and may fold its
/// lines, but a report must give the file's own lines.
fn block_in(file: &str, scalar: &str, from: usize) -> Option<Span> {
    let from = file[from..].strip_prefix("work").map_or(from, |rest| file.len() - rest.len());
    let mut found: Option<Span> = None;
    for word in scalar.split_whitespace() {
        let at = found.map_or(from, |span| span.end);
        let start = at + file[at..].find(word)?;
        let span = Span::new(start, start + word.len());
        let line_start = file[..start].trim_end_matches(' ').len();
        found = Some(found.unwrap_or(Span::new(line_start, start)).to(span));
    }
    found.or(Some(Span::new(from, from)))
}
