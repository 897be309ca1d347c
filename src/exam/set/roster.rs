//! Who sits the exam.

use std::collections::BTreeMap;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::exam::class_file::student::{Folders, Student};
use crate::exam::class_file::table::{Table, cell_at};
use crate::exam::class_file::{headings, names};
use crate::input::exam::MOST_VARIANTS;

#[derive(Default)]
pub(crate) struct Roster {
    pub students: Vec<Student>,
    /// How the file was understood.
    pub notes: Vec<String>,
    pub warnings: Option<Diagnostics>,
}

/// A, B, …, Z, AA, AB, …
pub(crate) fn letters(index: usize) -> String {
    let places = std::iter::successors(Some(index), |rest| (rest / 26).checked_sub(1));
    let reversed: Vec<char> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    reversed.into_iter().rev().collect()
}

pub(crate) fn lettered(count: usize) -> Roster {
    let mut folders = Folders::new();
    let student = |index: usize| {
        let id = letters(index);
        Student { folder: folders.name_for(&id), bare_id: id.clone(), id, ..Student::default() }
    };
    Roster { students: (0..count).map(student).collect(), ..Roster::default() }
}

pub(crate) fn read(
    name: &str,
    bytes: &[u8],
    id_column: Option<&str>,
) -> Result<Roster, Diagnostics> {
    let mut tables = Table::read(name, bytes, id_column, "id,name")?;
    // A sheet of contacts, say, is no group of students.
    let standing = |table: &Table| {
        (table.has_named_id, table.has_named_id || headings::is_number(table.key(table.ids[0])))
    };
    let best = tables.iter().map(standing).max();
    tables.retain(|table| Some(standing(table)) == best);
    let source = &tables[0].source;
    if let Some(heading) = id_column {
        tables[0].insist_on(heading).map_err(|error| Diagnostics::one(source, error))?;
    }
    let (mut roster, mut said, mut folders) = (Roster::default(), Vec::new(), Folders::new());
    let mut seen = BTreeMap::new();
    for (sheet, table) in tables.iter().enumerate() {
        let is_used = |&at: &usize| {
            table.has_named_id || table.lines.iter().any(|line| !table.id(line, at).is_empty())
        };
        let usual = table.ids.iter().copied().find(is_used).unwrap_or(table.ids[0]);
        for line in &table.lines {
            if roster.students.len().max(said.len()) > MOST_VARIANTS {
                break;
            }
            let column = if table.has_named_id { usual } else { table.id_column_of(line, usual) };
            let (student, span) = (table.student(line, column), cell_at(line, column).span);
            let Ok(student) = student.map_err(|error| said.push(error)) else { continue };
            let id = &student.id;
            match seen.insert(id.clone(), (sheet, span, student.name.clone())) {
                // A sheet of the whole class may stand beside those of its groups.
                Some((other, _, name)) if other != sheet && names::agree(&name, &student.name) => {}
                Some((_, first, _)) => said.push(
                    Diagnostic::error(span, format!("the id `{id}` is given twice"))
                        .related(first, "first given here")
                        .hint("give each student an id of their own"),
                ),
                None => {
                    if column != usual {
                        let message = format!(
                            "this student has no `{}`, so their id is `{id}`",
                            table.heading[usual].text
                        );
                        said.push(
                            Diagnostic::warning(span, message).hint(
                                "a paper depends on its id, so make any change before printing",
                            ),
                        );
                    }
                    roster.students.push(Student { folder: folders.name_for(id), ..student });
                }
            }
        }
        let left_out = match table.left_out {
            0 => String::new(),
            count => format!(", leaving out {count} for staff or a test student"),
        };
        roster.notes.push(format!("took the ids from {}{left_out}", table.place_of(usual)));
    }
    let is_in_a_code_page = str::from_utf8(bytes).is_err() && !bytes.contains(&0);
    if let Some((_, span, name)) =
        seen.values().find(|seen| is_in_a_code_page && names::is_garbled(&seen.2))
    {
        let warning = Diagnostic::warning(*span, format!("the name `{name}` seems to be garbled"));
        said.push(warning.hint("save the roster as xlsx, or as CSV in UTF-8"));
    }
    if said.iter().any(Diagnostic::is_error) {
        Err(Diagnostics::new(source, said))
    } else if roster.students.len() > MOST_VARIANTS {
        let message = format!("there are more than {MOST_VARIANTS} students");
        Err(Diagnostics::of_file(name, message, "set an exam for each part of the class"))
    } else if roster.students.is_empty() {
        Err(Diagnostics::of_file(name, "there are no students", "add a line for each"))
    } else {
        Ok(Roster { warnings: Some(Diagnostics::new(source, said)), ..roster })
    }
}
