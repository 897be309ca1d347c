//! Reads a class's answers: a line for each answer, or a line for each student.

use std::collections::BTreeMap;

use crate::diagnostic::{Diagnostic, Diagnostics, Span, near_miss};
use crate::exam::export::record::UNDO;
use crate::exam::set::roster::{Folders, HeadedGrid, NAME_HEADINGS, Student, text_at};
use crate::exam::{Exam, Variant};
use crate::input::{Entry, Words, Work};
use crate::number::Unit;

/// What one student wrote.
pub(crate) struct Response {
    pub student: Student,
    /// The index of their paper.
    pub variant: usize,
    /// For each question.
    pub entries: Vec<Vec<Entry>>,
    /// For each question, whether some line of it could not be used.
    pub is_held: Vec<bool>,
}

pub(crate) struct Responses {
    /// Empty, but with the table's source and way of writing numbers.
    pub blank: Work,
    pub students: Vec<Response>,
    pub diagnostics: Vec<Diagnostic>,
    /// Whether its `check` column showed the exam to be unchanged.
    pub confirms_exam: bool,
}

enum Layout {
    Long {
        question: usize,
        step: usize,
        value: usize,
        unit: Option<usize>,
    },
    /// The question and the step of each column that has them.
    Wide(Vec<(usize, usize, Words)>),
}

struct Reader<'a> {
    exam: &'a Exam,
    heading: &'a HeadedGrid,
    found: Responses,
    /// Each paper under its id, and under the forms that a spreadsheet or a typist may give it.
    papers: BTreeMap<String, Option<usize>>,
    /// Each student's place among the responses, and their first line.
    seen: BTreeMap<String, (usize, Option<Span>)>,
    folders: Folders,
}

/// Without case, or the leading zeros that a spreadsheet drops.
fn loosely(id: &str) -> String {
    format!(" {}", id.trim_start_matches('0').to_lowercase())
}

pub(crate) fn read(exam: &Exam, name: &str, bytes: &[u8]) -> Result<Responses, Diagnostics> {
    let heading = HeadedGrid::find(name, bytes, "id,question,step,value")?;
    let found = Responses {
        blank: Work { comma: heading.grid.comma, ..Work::empty(&heading.grid.source) },
        students: Vec::new(),
        diagnostics: Vec::new(),
        confirms_exam: false,
    };
    let mut reader = Reader {
        exam,
        heading: &heading,
        found,
        papers: BTreeMap::new(),
        seen: BTreeMap::new(),
        folders: Folders::new(),
    };
    let variant_column =
        heading.column(&["variant", "paper", "version"]).filter(|_| !exam.has_roster());
    for (index, student) in exam.students.iter().enumerate() {
        reader.papers.insert(student.id.clone(), Some(index));
        reader
            .papers
            .entry(loosely(&student.id))
            .and_modify(|shared| *shared = None)
            .or_insert(Some(index));
        if variant_column.is_none() {
            reader.enrol(student.clone(), index);
        }
    }
    let layout = reader.layout()?;
    let check_column = heading.column(&["check"]);
    let mut checks: BTreeMap<usize, String> = BTreeMap::new();
    for line in heading.lines() {
        let place = match reader.student_of(line, variant_column) {
            Ok(place) => place,
            Err(error) => {
                // Whoever the line belongs to must not be marked without it.
                let owner = reader.seen.get(text_at(line, Some(heading.id)));
                owner
                    .into_iter()
                    .for_each(|owner| reader.found.students[owner.0].is_held.fill(true));
                reader.found.diagnostics.push(error);
                continue;
            }
        };
        if let Some(check) = check_column
            .and_then(|column| line.get(column))
            .filter(|cell| cell.text.starts_with('k') && cell.text.len() == 11)
        {
            let index = reader.found.students[place].variant;
            if *checks.entry(index).or_insert_with(|| Variant { exam, index }.check()) != check.text
            {
                let error = Diagnostic::error(
                    check.span,
                    "the exam has changed since this student’s paper was made",
                );
                return Err(Diagnostics::one(
                    &heading.grid.source,
                    error.hint(format!("{UNDO}, and take this column out")),
                ));
            }
            reader.found.confirms_exam = true;
        }
        reader.take(line, place, &layout);
    }
    Ok(reader.found)
}

impl Reader<'_> {
    fn enrol(&mut self, student: Student, variant: usize) -> usize {
        let (questions, place) = (self.exam.file.questions.len(), self.found.students.len());
        self.seen.insert(student.id.clone(), (place, None));
        self.found.students.push(Response {
            student,
            variant,
            entries: vec![Vec::new(); questions],
            is_held: vec![false; questions],
        });
        place
    }

    fn layout(&mut self) -> Result<Layout, Diagnostics> {
        let (heading, mut errors) = (self.heading, Vec::new());
        let long = [&["question", "q"][..], &["step"], &["value", "answer"]]
            .map(|names| heading.column(names));
        let known = ["variant", "paper", "version", "check", "marks", "unit"]
            .map(|name| heading.column(&[name]));
        let known =
            [&known[..], &long, &[Some(heading.id), heading.column(&NAME_HEADINGS)]].concat();
        let mut steps: Vec<(usize, usize, Words)> = Vec::new();
        for (column, cell) in
            heading.cells().iter().enumerate().filter(|(column, _)| !known.contains(&Some(*column)))
        {
            let digits = cell.text.strip_prefix(['q', 'Q']).unwrap_or("").trim_start();
            let (number, step) =
                digits.split_at(digits.find(|c: char| !c.is_ascii_digit()).unwrap_or(digits.len()));
            let is_used = || heading.lines().any(|line| !text_at(line, Some(column)).is_empty());
            if number.is_empty() || !long.contains(&None) {
                if !cell.text.is_empty() || is_used() {
                    let warning = Diagnostic::warning(
                        cell.span,
                        format!("the column `{}` is skipped", cell.text),
                    );
                    self.found.diagnostics.push(
                        warning
                            .hint("answers go under headings such as `q1.xbar`, or under `value`"),
                    );
                }
                continue;
            }
            let step = Words {
                text: step.trim_start_matches(['.', ' ', '_', ':']).into(),
                span: cell.span,
            };
            match self.question(number, cell.span) {
                Ok(question) => steps.push((column, question, step)),
                Err(error) => errors.push(error),
            }
        }
        match long {
            _ if !errors.is_empty() => Err(Diagnostics::new(&heading.grid.source, errors)),
            [Some(question), Some(step), Some(value)] => {
                Ok(Layout::Long { question, step, value, unit: heading.column(&["unit"]) })
            }
            _ if !steps.is_empty() => Ok(Layout::Wide(steps)),
            _ => {
                let error =
                    Diagnostic::error(heading.cells()[heading.id].span, "no column holds answers");
                let hint = "use the columns `id,question,step,value`, or `id` and others such as `q1.xbar`";
                Err(Diagnostics::one(&heading.grid.source, error.hint(hint)))
            }
        }
    }

    /// Its index, from "2" or "Q2".
    fn question(&self, text: &str, span: Span) -> Result<usize, Diagnostic> {
        let count = self.exam.file.questions.len();
        let number =
            text.trim_start_matches(['q', 'Q', ' ']).trim_end_matches(".0").parse::<usize>().ok();
        number.filter(|number| (1..=count).contains(number)).map(|number| number - 1).ok_or_else(
            || {
                Diagnostic::error(span, format!("the exam has no question `{text}`"))
                    .hint(format!("its questions are numbered from 1 to {count}"))
            },
        )
    }

    /// The place of a line's student among the responses.
    fn student_of(
        &mut self,
        line: &[Words],
        variant_column: Option<usize>,
    ) -> Result<usize, Diagnostic> {
        let id = self.heading.id_of(line)?;
        let column = variant_column.unwrap_or(self.heading.id);
        let (paper, span) =
            (text_at(line, Some(column)), line.get(column).unwrap_or(&line[0]).span);
        let found = self.papers.get(paper).or(self.papers.get(&loosely(paper)));
        let variant = found.copied().flatten().ok_or_else(|| {
            let ids: Vec<&str> =
                self.exam.students.iter().map(|student| student.id.as_str()).collect();
            let hint = match near_miss(paper, &ids) {
                Some(near) => near,
                None if self.exam.has_roster() => "check it against the roster".into(),
                None => {
                    "give each student’s letter, in a column `variant` if `id` is their own".into()
                }
            };
            Diagnostic::error(span, format!("there is no paper for `{paper}`")).hint(hint)
        })?;
        match (variant_column, self.seen.get(id)) {
            (None, _) => Ok(variant),
            (Some(_), Some(&(place, _))) if self.found.students[place].variant == variant => {
                Ok(place)
            }
            (Some(_), Some(_)) => Err(Diagnostic::error(
                span,
                format!("`{id}` has another variant on an earlier line"),
            )
            .hint("a student sits one paper")),
            (Some(_), None) => {
                let student =
                    self.folders.student(id, text_at(line, self.heading.column(&NAME_HEADINGS)));
                Ok(self.enrol(student, variant))
            }
        }
    }

    fn take(&mut self, line: &[Words], place: usize, layout: &Layout) {
        let id_span = line[self.heading.id].span;
        let cell = |column: usize| {
            line.get(column).cloned().unwrap_or(Words { text: String::new(), span: id_span })
        };
        let repeated = |span, first, what: String| {
            Diagnostic::error(span, format!("{what} is given twice"))
                .related(first, "first given here")
                .hint("keep one of the lines")
        };
        let question = match layout {
            Layout::Long { question, .. } => {
                Some(self.question(&cell(*question).text, cell(*question).span))
            }
            Layout::Wide(_) => None,
        };
        let (response, errors) = (&mut self.found.students[place], &mut self.found.diagnostics);
        match (layout, question) {
            (Layout::Long { step, value, unit, .. }, Some(Ok(question))) => {
                let (name, mut written) = (cell(*step), cell(*value));
                written.text = with_unit(&written.text, text_at(line, *unit));
                match response.entries[question].iter().find(|entry| entry.name.text == name.text) {
                    Some(first) => {
                        errors.push(repeated(
                            name.span,
                            first.name.span,
                            format!(
                                "`{}` of question {} for `{}`",
                                name.text,
                                question + 1,
                                response.student.id
                            ),
                        ));
                        response.is_held[question] = true;
                    }
                    None => response.entries[question].push(Entry { name, written }),
                }
            }
            (Layout::Wide(steps), _) => {
                let first = self
                    .seen
                    .get_mut(&response.student.id)
                    .and_then(|seen| seen.1.replace(id_span));
                if let Some(first) = first {
                    errors.push(repeated(
                        id_span,
                        first,
                        format!("the student `{}`", response.student.id),
                    ));
                    return response.is_held.fill(true);
                }
                for (column, question, name) in steps {
                    response.entries[*question]
                        .push(Entry { name: name.clone(), written: cell(*column) });
                }
            }
            (_, question) => {
                errors.extend(question.and_then(Result::err));
                response.is_held.fill(true);
            }
        }
    }
}

/// A number with the power of ten and the length that a `unit` column gives it.
fn with_unit(number: &str, unit: &str) -> String {
    let unit = unit.trim_start_matches(['×', 'x', '*', ' ']);
    let (scale, length) =
        unit.split_at(unit.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(unit.len()));
    let is_length = |text: &str| {
        let word = text.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        Unit::from_word(word.rsplit(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or(""))
            .is_some_and(|unit| unit != Unit::None)
    };
    if !number.ends_with(char::is_numeric) || is_length(number) {
        return number.into();
    }
    let scale = if scale.starts_with("10") { format!("×{}", scale.trim()) } else { String::new() };
    let length = if is_length(length) && !length.contains([' ', '·']) { length } else { "" };
    format!("{number}{scale} {length}").trim_end().into()
}
