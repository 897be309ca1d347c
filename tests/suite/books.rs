//! Bound PDFs: their contents, bookmarks, page numbers and tags.

use hayro_syntax::Pdf;
use hayro_syntax::object::{Array, Dict, Name, Object, ObjectIdentifier};

use crate::support::{Desk, PLATE};

fn catalogue(pdf: &Pdf) -> Dict<'_> {
    pdf.xref().get(pdf.xref().root_id()).unwrap()
}

fn index_of(pdf: &Pdf, page: ObjectIdentifier) -> usize {
    pdf.pages().iter().position(|own| own.raw().obj_id() == Some(page)).unwrap()
}

fn page_opened(pdf: &Pdf, destination: Array) -> usize {
    index_of(pdf, destination.iter::<Dict>().next().unwrap().obj_id().unwrap())
}

fn text(dict: &Dict, key: &str) -> String {
    String::from_utf8_lossy(dict.get::<hayro_syntax::object::String>(key).unwrap().as_bytes())
        .into()
}

fn bookmarks(pdf: &Pdf) -> Vec<(String, usize)> {
    let first = catalogue(pdf).get::<Dict>("Outlines").unwrap().get::<Dict>("First");
    std::iter::successors(first, |item| item.get("Next"))
        .map(|item| (text(&item, "Title"), page_opened(pdf, item.get("Dest").unwrap())))
        .collect()
}

/// The page of each figure that has alt text, and that its page's own tags lead back to.
fn described_figures(pdf: &Pdf) -> Vec<usize> {
    let tree: Dict = catalogue(pdf).get("StructTreeRoot").unwrap();
    let owners: Array = tree.get::<Dict>("ParentTree").unwrap().get("Nums").unwrap();
    let owners: Vec<Object> = owners.iter().collect();
    let (mut waiting, mut pages) = (vec![tree], Vec::new());
    while let Some(tag) = waiting.pop() {
        let kids: Vec<Object> = tag.get::<Array>("K").map_or(Vec::new(), |k| k.iter().collect());
        if tag.get::<Name>("S").is_some_and(|kind| kind.as_str() == "Figure") {
            assert!(text(&tag, "Alt").contains("figure"));
            let page: Dict = tag.get("Pg").unwrap();
            let key = page.get::<i32>("StructParents");
            let own = owners.chunks(2).find(|pair| pair[0].clone().into_i32() == key).unwrap();
            let mark = kids[0].clone().into_i32().unwrap() as usize;
            let owner = own[1].clone().into_array().unwrap().iter::<Dict>().nth(mark).unwrap();
            assert_eq!(owner.obj_id(), tag.obj_id());
            pages.push(index_of(pdf, page.obj_id().unwrap()));
        }
        waiting.extend(kids.into_iter().rev().filter_map(Object::into_dict));
    }
    pages
}

#[test]
fn a_book_of_several_parts_leads_to_each_sheet() {
    let step = |x| format!("  - {{shape: rectangle, width: 1, height: 9, at: [{x}, 0]}}\n");
    let long = format!("find: centroid\ncomponents:\n{}", (0..96).map(step).collect::<String>());
    let files =
        [("p1.yaml", PLATE), ("p2.yaml", &long), ("p3.yaml", "components: 3"), ("p10.yaml", PLATE)];
    let desk = Desk::with(&files);
    assert_eq!(desk.run("sheet . --book set/book.pdf").status, 2);
    let last = 2 + desk.pages("output/p2.pdf");

    let pdf = Pdf::new(desk.read("set/book.pdf")).unwrap();
    assert_eq!(pdf.pages().len(), last + 1);
    let expected = [("Contents", 0), ("1. P1", 1), ("2. P2", 2), ("3. P10", last)];
    assert_eq!(bookmarks(&pdf), expected.map(|(title, page)| (title.to_owned(), page)));
    assert_eq!(described_figures(&pdf), [1, 2, last]);
    assert_eq!(text(&catalogue(&pdf), "Lang"), "en-GB");

    let links: Array = pdf.pages()[0].raw().get("Annots").unwrap();
    let opened = |link: Dict| page_opened(&pdf, link.get::<Dict>("A").unwrap().get("D").unwrap());
    let mut linked: Vec<usize> = links.iter().map(opened).collect();
    linked.dedup();
    assert_eq!(linked, [1, 2, last]);
}

#[test]
fn bound_papers_keep_their_alt_text_and_start_on_fresh_sheets() {
    let exam = "variants: 2\nquestions: [{problem: p.yaml, marks: 5}]";
    let desk = Desk::with(&[("p.yaml", PLATE), ("exam.yaml", exam)]);
    assert_eq!(desk.run("exam exam.yaml").status, 0);
    let pdf = Pdf::new(desk.read("output/papers.pdf")).unwrap();
    assert_eq!(bookmarks(&pdf), [("A".into(), 0), ("B".into(), 2)]);
    assert_eq!(described_figures(&pdf), [0, 2]);
}

#[test]
fn a_book_is_refused_where_it_would_do_harm_or_mislead() {
    let desk = Desk::with(&[("a.yaml", PLATE), ("bad.yaml", "["), ("mine/book.typ", "Nothing")]);
    let errors = |line: &str| desk.run(line).stderr;
    assert!(errors("sheet a.yaml --book c.yaml").contains("not the name of a PDF"));
    assert!(errors("sheet a.yaml --book output/a.pdf").contains("would overwrite"));
    assert!(errors("sheet a.yaml --book b.pdf --templates mine").contains("cannot be told apart"));
    assert_eq!(desk.run("sheet bad.yaml --book b.pdf").status, 2);
    assert!(!desk.path("b.pdf").exists());
}
