//! Finds which of the known students a line of another table is about.

use std::collections::BTreeMap;

use super::student::Student;
use super::table::{Table, cell_at};
use super::{headings, names};
use crate::diagnostic::Diagnostic;
use crate::input::Words;

/// Each student's index under an id, and under its loose form. `None` if students share it.
type Index = BTreeMap<String, Option<usize>>;

pub(crate) struct Register<'a> {
    students: Vec<&'a Student>,
    /// For their own ids, under "", and for each other column that tells who they are.
    indexes: BTreeMap<&'a str, Index>,
    by_name: BTreeMap<Vec<String>, usize>,
}

/// A table's column, and the index that its ids are found in.
#[derive(Clone, Copy)]
pub(crate) struct Link<'a> {
    pub column: usize,
    index: &'a str,
}

/// Without case, or what a spreadsheet, an export or a typist may add to a number or take from it.
fn loosely(id: &str) -> String {
    let id: String = id.chars().map(names::narrowed).filter(|c| !matches!(c, ',' | ' ')).collect();
    let id = id.strip_suffix(".0").unwrap_or(&id).trim_start_matches(['#', '\'', '0']);
    format!(" {}", id.to_lowercase())
}

impl<'a> Register<'a> {
    pub fn new(students: impl IntoIterator<Item = &'a Student>) -> Self {
        let students: Vec<&Student> = students.into_iter().collect();
        let (mut indexes, mut by_name) = (BTreeMap::from([("", Index::new())]), BTreeMap::new());
        for (at, student) in students.iter().enumerate() {
            let others = student.other_ids.iter().map(|(heading, id)| (heading.as_str(), id));
            for (heading, id) in
                [("", &student.id), ("", &student.bare_id)].into_iter().chain(others)
            {
                for form in [id.clone(), loosely(id)] {
                    let owner = indexes.entry(heading).or_default().entry(form).or_insert(Some(at));
                    *owner = owner.filter(|&owner| owner == at);
                }
            }
            by_name.insert(names::in_any_order(&student.name), at);
        }
        Self { students, indexes, by_name }
    }

    /// The student whose own id this is.
    pub fn with_id(&self, id: &str) -> Option<usize> {
        self.look_up("", id)
    }

    fn look_up(&self, index: &str, id: &str) -> Option<usize> {
        let index = &self.indexes[index];
        *index.get(id).or(index.get(&loosely(id))).filter(|_| !id.is_empty())?
    }

    /// The likeliest column that finds at least half as many students as the best does.
    pub fn link(&self, table: &Table) -> Link<'a> {
        let mut columns = table.ids.clone();
        // A bare `ID` that runs 1, 2, 3 may only count the lines.
        let counts_lines = |column: usize| {
            table.key(column) == "id"
                && (1..)
                    .zip(&table.lines)
                    .all(|(count, line)| table.id(line, column).parse() == Ok(count))
        };
        if table.has_named_id {
            columns.truncate(1);
        } else if table.preamble.is_empty() {
            columns.sort_by_key(|&column| {
                (!headings::is_number(table.key(column)), counts_lines(column))
            });
        }
        let links = columns
            .iter()
            .flat_map(|&column| self.indexes.keys().map(move |index| Link { column, index }));
        let found = |link: Link| {
            table
                .lines
                .iter()
                .filter_map(|line| self.look_up(link.index, table.id(line, link.column)))
                .count()
        };
        let counted: Vec<(Link, usize)> = links.map(|link| (link, found(link))).collect();
        let most = counted.iter().map(|pair| pair.1).max().unwrap_or(0);
        counted.iter().find(|pair| 2 * pair.1 >= most).unwrap_or(&counted[0]).0
    }

    /// A line with nothing in the link's column may be found by another of its ids, or its email.
    pub fn find(&self, table: &Table, link: Link, line: &[Words]) -> Option<usize> {
        let column = table.id_column_of(line, link.column);
        let (id, heading) = (table.id(line, column), &*table.heading[column].text);
        if column == link.column {
            return self.look_up(link.index, id);
        }
        let is_like = |index: &&&str| **index == heading || id.contains('@');
        self.indexes.keys().filter(is_like).find_map(|index| self.look_up(index, id))
    }

    /// An error if a line's name or email is not that of the student whose id it has.
    pub fn confirm(
        &self,
        at: usize,
        table: &Table,
        link: Link,
        line: &[Words],
    ) -> Result<(), Diagnostic> {
        let (known, name, email) = (self.students[at], table.name(line), table.email(line));
        let words = names::in_any_order(&name);
        let is_exact =
            words.is_empty() || known.name.is_empty() || words == names::in_any_order(&known.name);
        let namesake = self.by_name.get(&words).filter(|_| !is_exact).map(|&at| self.students[at]);
        let (what, written, listed, owner) = if !is_exact
            && (namesake.is_some() || !names::agree(&name, &known.name))
        {
            ("name", &*name, &known.name, namesake)
        } else if !email.is_empty()
            && !known.email.is_empty()
            && !email.eq_ignore_ascii_case(&known.email)
        {
            let owner = self.students.iter().find(|other| other.email.eq_ignore_ascii_case(email));
            ("email", email, &known.email, owner.copied())
        } else {
            return Ok(());
        };
        let message = format!(
            "this line has the {what} `{written}`, but the roster has `{listed}` for `{}`, who gets no mark",
            known.id
        );
        let hint = match owner {
            Some(owner) => {
                format!("that is the {what} of `{}`: correct the id or the {what}", owner.id)
            }
            None => format!("correct the id; or, if it is the same person, make the {what}s agree"),
        };
        Err(Diagnostic::error(cell_at(line, link.column).span, message).hint(hint))
    }
}

impl Link<'_> {
    /// Says which column was taken as the id.
    pub fn note(self, table: &Table) -> String {
        let against = match self.index {
            "" => String::new(),
            heading => format!(", matched with the roster’s `{heading}`"),
        };
        format!("took the ids from {}{against}", table.place_of(self.column))
    }
}
