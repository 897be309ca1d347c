//! Who sits the exam, and the folder that each one's files go into.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::escape::from_spreadsheet_text;
use crate::input::exam::MOST_VARIANTS;
use crate::input::grid::Grid;
use crate::input::{Words, folded};

const LONGEST_ID: usize = 60;
const LONGEST_NAME: usize = 200;

const ID_HEADINGS: [&str; 12] = [
    "id",
    "studentid",
    "idnumber",
    "studentnumber",
    "studentno",
    "rollno",
    "rollnumber",
    "usn",
    "regno",
    "registrationnumber",
    "candidate",
    "candidatenumber",
];
pub(crate) const NAME_HEADINGS: [&str; 4] = ["name", "studentname", "fullname", "student"];
const FIRST_NAMES: [&str; 3] = ["firstname", "givenname", "forename"];
const LAST_NAMES: [&str; 3] = ["lastname", "surname", "familyname"];

#[derive(Clone)]
pub(crate) struct Student {
    pub id: String,
    pub name: String,
    pub folder: String,
}

/// A table with its heading, which is its first line with a column of ids.
pub(crate) struct HeadedGrid {
    pub grid: Grid,
    pub line: usize,
    pub id: usize,
}

impl HeadedGrid {
    pub fn find(name: &str, bytes: &[u8], example: &str) -> Result<Self, Diagnostics> {
        let in_grid = |grid: Grid| {
            let found = grid
                .rows
                .iter()
                .enumerate()
                .find_map(|(line, cells)| Some((line, column(cells, &ID_HEADINGS)?)));
            found.map(|(line, id)| Self { grid, line, id })
        };
        Grid::read(name, bytes)?.into_iter().find_map(in_grid).ok_or_else(|| {
            let hint = format!("start the table with a line such as `{example}`");
            Diagnostics::of_file(name, "no column is headed `id`", hint)
        })
    }

    pub fn cells(&self) -> &[Words] {
        &self.grid.rows[self.line]
    }

    pub fn column(&self, names: &[&str]) -> Option<usize> {
        column(self.cells(), names)
    }

    /// Those below it that hold anything.
    pub fn lines(&self) -> impl Iterator<Item = &[Words]> {
        let below = self.grid.rows[self.line + 1..].iter().map(Vec::as_slice);
        below.filter(|cells| cells.iter().any(|cell| !cell.text.is_empty()))
    }

    /// A line's id, or why it has none that will do.
    pub fn id_of<'a>(&self, line: &'a [Words]) -> Result<&'a str, Diagnostic> {
        let span = line.get(self.id).unwrap_or(&line[0]).span;
        let overflow = line.iter().skip(self.cells().len()).find(|cell| !cell.text.is_empty());
        match (text_at(line, Some(self.id)), overflow) {
            ("", _) => Err(Diagnostic::error(span, "this line has no id")
                .hint("add one, or take the line out")),
            (id, _) if id.starts_with("```") => {
                Err(Diagnostic::error(span, "this line is not part of the table")
                    .hint("take out the lines of backticks that were pasted with it"))
            }
            (id, _) if id.len() > LONGEST_ID || id.contains(char::is_control) => {
                Err(Diagnostic::error(span, "this cannot be an id")
                    .hint(format!("keep it to one line of {LONGEST_ID} characters")))
            }
            (id, _) if id.contains("E+") && id.parse::<f64>().is_ok() => {
                Err(Diagnostic::error(span, "a spreadsheet has rounded this id")
                    .hint("format the column as text, and enter the ids again"))
            }
            (id, _) if overflow.is_none() => Ok(id),
            (_, cell) => Err(Diagnostic::error(
                cell.map_or(span, |cell| cell.span),
                "this line has more cells than the heading",
            )
            .hint("put a cell that holds a comma in \"quotes\"")),
        }
    }
}

fn column(cells: &[Words], names: &[&str]) -> Option<usize> {
    let is_headed = |name: &str, cell: &Words| folded(&cell.text).replace('.', "") == name;
    names.iter().find_map(|name| cells.iter().position(|cell| is_headed(name, cell)))
}

/// Empty where there is no such cell.
pub(crate) fn text_at(line: &[Words], column: Option<usize>) -> &str {
    from_spreadsheet_text(column.and_then(|column| line.get(column)).map_or("", |cell| &cell.text))
}

/// A, B, …, Z, AA, AB, …
pub(crate) fn lettered(count: usize) -> Vec<Student> {
    let variant_id = |index: usize| {
        let places = std::iter::successors(Some(index), |rest| (rest / 26).checked_sub(1));
        let reversed: Vec<char> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
        reversed.into_iter().rev().collect::<String>()
    };
    let mut folders = Folders::new();
    (0..count).map(|index| folders.student(&variant_id(index), "")).collect()
}

pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Vec<Student>, Diagnostics> {
    let heading = HeadedGrid::find(name, bytes, "id,name")?;
    let name_columns = match heading.column(&NAME_HEADINGS) {
        Some(whole) => vec![Some(whole)],
        None => vec![heading.column(&FIRST_NAMES), heading.column(&LAST_NAMES)],
    };
    let (mut students, mut errors, mut seen, mut folders) =
        (Vec::new(), Vec::new(), BTreeMap::new(), Folders::new());
    for line in heading.lines() {
        let parts: Vec<&str> = name_columns.iter().map(|&column| text_at(line, column)).collect();
        let checked = heading.id_of(line).and_then(|id| {
            let span = line[heading.id].span;
            match seen.insert(id, span) {
                Some(first) => {
                    Err(Diagnostic::error(span, format!("the id `{id}` is given twice"))
                        .related(first, "first given here")
                        .hint("give each student an id of their own"))
                }
                None if parts.concat().chars().count() > LONGEST_NAME => {
                    Err(Diagnostic::error(span, format!("the name of `{id}` is too long"))
                        .hint(format!("keep it to {LONGEST_NAME} characters")))
                }
                None => Ok(id),
            }
        });
        match checked {
            Ok(id) => students.push(folders.student(id, parts.join(" ").trim())),
            Err(error) => errors.push(error),
        }
        if students.len() + errors.len() > MOST_VARIANTS {
            let message = format!("there are more than {MOST_VARIANTS} students");
            return Err(Diagnostics::of_file(
                name,
                message,
                "set an exam for each part of the class",
            ));
        }
    }
    match (errors.is_empty(), students.is_empty()) {
        (false, _) => Err(Diagnostics::new(&heading.grid.source, errors)),
        (true, true) => {
            Err(Diagnostics::of_file(name, "there are no students", "add a line for each"))
        }
        (true, false) => Ok(students),
    }
}

/// The names in use, in lower case since Windows and macOS ignore it.
pub(crate) struct Folders(BTreeSet<String>);

impl Folders {
    pub fn new() -> Self {
        let devices = ["con", "prn", "aux", "nul"].map(String::from).into_iter();
        let numbered = (1..10).flat_map(|digit| [format!("com{digit}"), format!("lpt{digit}")]);
        Self(devices.chain(numbered).collect())
    }

    /// The folder is the id, with `%2F` and the like for whatever a name cannot safely hold.
    pub fn student(&mut self, id: &str, name: &str) -> Student {
        // The run's own files have these endings.
        let is_like_a_file =
            [".pdf", ".csv", ".xml", ".json"].iter().any(|end| id.to_lowercase().ends_with(end));
        let mut plain = String::new();
        for (at, c) in id.char_indices() {
            let is_inner_dot =
                c == '.' && at > 0 && at + 1 < id.len() && !is_like_a_file && !id.contains("..");
            if !c.is_ascii() || c.is_ascii_alphanumeric() || " -_@+".contains(c) || is_inner_dot {
                plain.push(c);
            } else {
                plain += &format!("%{:02X}", u32::from(c));
            }
        }
        let mut tries =
            [plain.clone()].into_iter().chain((2..).map(|count| format!("{plain}~{count}")));
        let folder =
            tries.find(|folder| self.0.insert(folder.to_lowercase())).unwrap_or(plain.clone());
        Student { id: id.into(), name: name.into(), folder }
    }
}
