//! Binds finished PDFs into one. Typesetting them as one document would take megabytes of memory
//! for each page.

use std::collections::BTreeMap;

use pdf_writer::types::{NumberingStyle, StructRole};
use pdf_writer::writers::{PageLabel, StructTreeRoot};
use pdf_writer::{Name, Pdf, Rect, Ref, Settings, Str, TextStr};

use super::copy_pages::{Joints, Stock, copy_pages};
use crate::diagnostic::Diagnostics;

const CATALOGUE: Ref = Ref::new(1);
const PAGES: Ref = Ref::new(2);
const BOOKMARKS: Ref = Ref::new(3);
const TAGS: Ref = Ref::new(4);
const DOCUMENT_TAG: Ref = Ref::new(5);
const INFO: Ref = Ref::new(6);

/// One PDF made of many, each starting on a fresh sheet when it is printed on both sides.
pub struct Binder {
    pdf: Pdf,
    stock: Stock,
    parts: Vec<Part>,
    /// How many pages at the front are numbered i, ii, ….
    front_pages: i32,
}

struct Part {
    node: Ref,
    pages: i32,
    tags: Vec<Ref>,
    bookmarks: Vec<(String, Ref)>,
}

/// What a bookmark says, and the page of its part that it opens, from 0.
pub(crate) type Bookmark = (String, usize);

impl Binder {
    /// An empty one.
    pub fn new(title: &str) -> Self {
        let mut pdf = Pdf::with_settings(Settings { pretty: false });
        pdf.document_info(INFO).title(TextStr(title));
        let (pages, owners, ids) = Default::default();
        let stock = Stock { next: INFO.next(), pages, owners, ids, roles: BTreeMap::new() };
        Self { pdf, stock, parts: Vec::new(), front_pages: 0 }
    }

    /// Adds a PDF that [`Typesetter::pdf`](crate::Typesetter::pdf) made, under a bookmark.
    pub fn add(&mut self, name: &str, pdf: Vec<u8>) -> Result<(), Diagnostics> {
        let part = self.part(pdf, vec![(name.into(), 0)], true)?;
        self.parts.push(part);
        Ok(())
    }

    /// Adds pages that run on from the last, with no blank one between.
    pub(crate) fn run_on(&mut self, pdf: Vec<u8>, marks: Vec<Bookmark>) -> Result<(), Diagnostics> {
        let part = self.part(pdf, marks, false)?;
        self.parts.push(part);
        Ok(())
    }

    /// Adds pages before all the others. A link in them to `#page=1` opens the first of those.
    pub(crate) fn put_in_front(&mut self, name: &str, pdf: Vec<u8>) -> Result<(), Diagnostics> {
        let part = self.part(pdf, vec![(name.into(), 0)], false)?;
        self.front_pages += part.pages;
        self.parts.insert(0, part);
        Ok(())
    }

    pub(crate) fn page_count(&self) -> usize {
        self.stock.pages.len()
    }

    fn part(
        &mut self,
        pdf: Vec<u8>,
        bookmarks: Vec<Bookmark>,
        fills_its_sheets: bool,
    ) -> Result<Part, Diagnostics> {
        let node = self.stock.next.bump();
        let joints = Joints { page_tree: node, document_tag: DOCUMENT_TAG };
        let Some(mut copy_pages) = copy_pages(pdf, &mut self.pdf, &mut self.stock, joints) else {
            let name = bookmarks.first().map_or("", |mark| &mark.0);
            let hint = "bind only what steiner has made";
            return Err(Diagnostics::of_file(name, "this is not a PDF that can be bound", hint));
        };
        if fills_its_sheets && copy_pages.pages.len() % 2 == 1 {
            let (blank, (width, height)) = (self.stock.next.bump(), copy_pages.size);
            let size = Rect::new(0.0, 0.0, width, height);
            self.pdf.page(blank).parent(node).media_box(size).resources();
            copy_pages.pages.push(blank);
        }
        let located = |(name, page): Bookmark| Some((name, *copy_pages.pages.get(page)?));
        let bookmarks = bookmarks.into_iter().filter_map(located).collect();
        let pages = copy_pages.pages.len() as i32;
        self.pdf.pages(node).parent(PAGES).kids(copy_pages.pages).count(pages);
        Ok(Part { node, pages, tags: copy_pages.tags, bookmarks })
    }

    /// The bound PDF.
    pub fn finish(mut self) -> Vec<u8> {
        let count = self.parts.iter().map(|part| part.pages).sum();
        self.pdf.pages(PAGES).kids(self.parts.iter().map(|part| part.node)).count(count);
        self.write_bookmarks();
        self.write_tags();
        self.write_catalogue();
        self.pdf.finish()
    }

    fn write_bookmarks(&mut self) {
        let bookmarks: Vec<_> = self.parts.iter().flat_map(|part| &part.bookmarks).collect();
        let ids: Vec<Ref> = bookmarks.iter().map(|_| self.stock.next.bump()).collect();
        for (index, (name, page)) in bookmarks.into_iter().enumerate() {
            let mut item = self.pdf.outline_item(ids[index]);
            item.title(TextStr(name)).parent(BOOKMARKS).dest().page(*page).fit();
            if index > 0 {
                item.prev(ids[index - 1]);
            }
            if let Some(&next) = ids.get(index + 1) {
                item.next(next);
            }
        }
        let mut outline = self.pdf.outline(BOOKMARKS);
        if let (Some(&first), Some(&last)) = (ids.first(), ids.last()) {
            outline.first(first).last(last).count(ids.len() as i32);
        }
    }

    fn write_tags(&mut self) {
        let mut document = self.pdf.struct_element(DOCUMENT_TAG);
        let tags = self.parts.iter().flat_map(|part| &part.tags);
        document.kind(StructRole::Document).parent(TAGS);
        document.insert(Name(b"K")).array().items(tags);
        drop(document);

        let Stock { owners, ids, roles, .. } = &self.stock;
        let mut tree = self.pdf.indirect(TAGS).start::<StructTreeRoot>();
        tree.children().item(DOCUMENT_TAG);
        tree.parent_tree_next_key(owners.last().map_or(0, |last| last.0 + 1));
        let roles = roles.iter().map(|(own, standard)| (Name(own), Name(standard)));
        tree.insert(Name(b"RoleMap")).dict().pairs(roles);
        owners.iter().fold(&mut tree.parent_tree().nums(), |all, (key, to)| all.insert(*key, *to));
        ids.iter().fold(&mut tree.id_tree().names(), |all, (id, tag)| all.insert(Str(id), *tag));
    }

    fn write_catalogue(&mut self) {
        let styles = [(0, NumberingStyle::LowerRoman), (self.front_pages, NumberingStyle::Arabic)];
        let mut labels = Vec::new();
        for (first_page, style) in styles.into_iter().filter(|_| self.front_pages > 0) {
            let label = self.stock.next.bump();
            self.pdf.indirect(label).start::<PageLabel>().style(style);
            labels.push((first_page, label));
        }
        let mut catalogue = self.pdf.catalog(CATALOGUE);
        catalogue.pages(PAGES).outlines(BOOKMARKS).lang(TextStr("en-GB"));
        catalogue.pair(Name(b"StructTreeRoot"), TAGS);
        catalogue.mark_info().marked(true);
        if !labels.is_empty() {
            let mut tree = catalogue.page_labels();
            labels.iter().fold(&mut tree.nums(), |all, (page, label)| all.insert(*page, *label));
        }
    }
}
