//! A set of solution sheets as one PDF. It is typeset a few sheets at a time, to keep memory low.

use serde::Serialize;

use super::solution::Solution;
use crate::diagnostic::Diagnostics;
use crate::report::SheetView;
use crate::typeset::{Binder, Titled, Typesetter};

/// A part is typeset once it has about this many rows of components. Larger parts share their
/// fonts better, and take more memory.
const ROWS_IN_A_PART: usize = 100;
/// What a sheet costs beside its components, counted in rows.
const ROWS_OF_A_SHEET: usize = 4;

/// Solution sheets bound into one PDF, with contents and bookmarks.
///
/// ```
/// use steiner::{Book, Options, Solution, Source, Typesetter};
///
/// let file = Source::new("disc.yaml", "components: [{shape: circle, radius: 40}]");
/// let typesetter = Typesetter::default();
/// let mut book = Book::new("Tutorial 3", &typesetter);
/// book.add(&Solution::new(&file, Options::default())?)?;
/// assert!(book.finish()?.starts_with(b"%PDF"));
/// # Ok::<(), steiner::Diagnostics>(())
/// ```
pub struct Book<'a> {
    title: String,
    typesetter: &'a Typesetter,
    binder: Binder,
    entries: Vec<Entry>,
    waiting: Vec<SheetView>,
    rows_waiting: usize,
}

/// A line of the contents.
#[derive(Serialize)]
struct Entry {
    number: usize,
    title: String,
    page: usize,
}

#[derive(Serialize)]
struct PartView<'a> {
    title: &'a str,
    first_number: usize,
    first_page: usize,
    sheets: &'a [SheetView],
}

impl<'a> Book<'a> {
    /// An empty one.
    pub fn new(title: &str, typesetter: &'a Typesetter) -> Self {
        Self {
            title: title.into(),
            typesetter,
            binder: Binder::new(title),
            entries: Vec::new(),
            waiting: Vec::new(),
            rows_waiting: 0,
        }
    }

    /// Adds a sheet at the end. It fails only if a template does.
    pub fn add(&mut self, solution: &Solution) -> Result<(), Diagnostics> {
        self.waiting.push(solution.sheet_view());
        self.rows_waiting += ROWS_OF_A_SHEET + solution.sheet.rows;
        if self.rows_waiting < ROWS_IN_A_PART { Ok(()) } else { self.typeset_part() }
    }

    /// The PDF.
    pub fn finish(mut self) -> Result<Vec<u8>, Diagnostics> {
        if !self.waiting.is_empty() {
            self.typeset_part()?;
        }
        let contents = Titled::new(&self.title, "entries", &self.entries);
        let pdf = self.typesetter.pdf(&self.typesetter.render("contents.typ", &contents)?)?;
        self.binder.put_in_front("Contents", pdf)?;
        Ok(self.binder.finish())
    }

    fn typeset_part(&mut self) -> Result<(), Diagnostics> {
        let (first_number, first_page) = (self.entries.len() + 1, self.binder.page_count() + 1);
        let view = PartView { title: &self.title, first_number, first_page, sheets: &self.waiting };
        let typst = self.typesetter.render("book.typ", &view)?;
        let (pdf, starts) = self.typesetter.pdf_with_pages_of("sheet", &typst)?;
        if starts.len() != self.waiting.len() {
            let hint = "keep one `<sheet>` at the start of each, as the built-in template has";
            return Err(Diagnostics::of_file("book.typ", "the sheets cannot be told apart", hint));
        }
        let mut bookmarks = Vec::new();
        for ((number, sheet), start) in (first_number..).zip(self.waiting.drain(..)).zip(starts) {
            bookmarks.push((format!("{number}. {}", sheet.title), start));
            self.entries.push(Entry { number, title: sheet.title, page: first_page + start });
        }
        self.rows_waiting = 0;
        self.binder.run_on(pdf, bookmarks)
    }
}
