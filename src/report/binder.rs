//! Binds finished PDFs into one for a printer. Typesetting them again as one document would take
//! twice the time, and memory in proportion to the class.

use hayro_write::{ChunkSettings, ExtractionQuery, extract, hayro_syntax};
use pdf_writer::{Pdf, Rect, Ref, TextStr};

use crate::diagnostic::Diagnostics;

const CATALOGUE: Ref = Ref::new(1);
const PAGES: Ref = Ref::new(2);
const BOOKMARKS: Ref = Ref::new(3);
const INFO: Ref = Ref::new(4);

/// One PDF made of many, each starting on a fresh sheet when it is printed on both sides.
pub struct Binder {
    pdf: Pdf,
    next: Ref,
    parts: Vec<Part>,
}

struct Part {
    name: String,
    node: Ref,
    first_page: Ref,
    pages: i32,
}

impl Binder {
    /// An empty one.
    pub fn new(title: &str) -> Self {
        let mut pdf = Pdf::new();
        pdf.document_info(INFO).title(TextStr(title));
        Self { pdf, next: INFO.next(), parts: Vec::new() }
    }

    /// Adds a PDF that [`Typesetter::pdf`](crate::Typesetter::pdf) made, under a bookmark.
    pub fn add(&mut self, name: &str, pdf: Vec<u8>) -> Result<(), Diagnostics> {
        let unreadable = || {
            Diagnostics::of_file(
                name,
                "this is not a PDF that can be bound",
                "bind only what steiner has made",
            )
        };
        let pdf = hayro_syntax::Pdf::new(pdf).map_err(|_| unreadable())?;
        let (width, height) = pdf.pages().first().ok_or_else(unreadable)?.render_dimensions();
        let queries: Vec<_> = (0..pdf.pages().len()).map(ExtractionQuery::new_page).collect();
        let copied = extract(
            &pdf,
            Box::new(|| self.next.bump()),
            ChunkSettings::default(),
            |_| {},
            &queries,
        )
        .map_err(|_| unreadable())?;
        let mut pages: Vec<Ref> =
            copied.root_refs.into_iter().collect::<Result<_, _>>().map_err(|_| unreadable())?;
        let node = copied.page_tree_parent_ref;
        self.pdf.extend(&copied.chunk);
        if pages.len() % 2 == 1 {
            let blank = self.next.bump();
            self.pdf
                .page(blank)
                .parent(node)
                .media_box(Rect::new(0.0, 0.0, width, height))
                .resources();
            pages.push(blank);
        }
        let count = pages.len() as i32;
        self.parts.push(Part { name: name.into(), node, first_page: pages[0], pages: count });
        self.pdf.pages(node).parent(PAGES).kids(pages).count(count);
        Ok(())
    }

    /// The bound PDF.
    pub fn finish(mut self) -> Vec<u8> {
        let count = self.parts.iter().map(|part| part.pages).sum();
        self.pdf.pages(PAGES).kids(self.parts.iter().map(|part| part.node)).count(count);
        let marks: Vec<Ref> = self.parts.iter().map(|_| self.next.bump()).collect();
        for (index, part) in self.parts.iter().enumerate() {
            let mut mark = self.pdf.outline_item(marks[index]);
            mark.title(TextStr(&part.name)).parent(BOOKMARKS).dest().page(part.first_page).fit();
            if index > 0 {
                mark.prev(marks[index - 1]);
            }
            if let Some(&next) = marks.get(index + 1) {
                mark.next(next);
            }
        }
        let mut bookmarks = self.pdf.outline(BOOKMARKS);
        if let (Some(&first), Some(&last)) = (marks.first(), marks.last()) {
            bookmarks.first(first).last(last).count(marks.len() as i32);
        }
        drop(bookmarks);
        self.pdf.catalog(CATALOGUE).pages(PAGES).outlines(BOOKMARKS).lang(TextStr("en-GB"));
        self.pdf.finish()
    }
}
