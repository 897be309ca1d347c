//! Copies the pages of one PDF into another, with the tags that a screen reader needs.
//!
//! The crates that copy pages drop those tags, or hold every object of the whole file in memory.

use std::collections::BTreeMap;

use hayro_syntax::object::{Array, Dict, MaybeRef, Name, Object, ObjectIdentifier};
use pdf_writer::{Chunk, Obj, Ref, Str};

/// A link to this, followed by a number from 1, leads to that one of [`Stock::pages`].
const PAGE_LINK: &[u8] = b"#page=";

/// The file that is copied into, with what its tables of tags will need.
pub(super) struct Stock {
    /// The first object number that is free.
    pub next: Ref,
    /// Every page so far, in the order added.
    pub pages: Vec<Ref>,
    /// The tags of each page and link, by the number that it gives them.
    pub owners: Vec<(i32, Ref)>,
    /// The tag that each id names, in order of id.
    pub ids: Vec<(Vec<u8>, Ref)>,
    /// The standard tag for each of Typst's own.
    pub roles: BTreeMap<Vec<u8>, Vec<u8>>,
}

/// The objects that the caller writes, in place of the source's own.
pub(super) struct Joints {
    pub page_tree: Ref,
    pub document_tag: Ref,
}

pub(super) struct Graft {
    pub pages: Vec<Ref>,
    /// Those directly under the document's.
    pub tags: Vec<Ref>,
    /// Of the first page, in points.
    pub size: (f32, f32),
}

struct Copier<'a> {
    stock: &'a mut Stock,
    copies: BTreeMap<ObjectIdentifier, Ref>,
    waiting: Vec<ObjectIdentifier>,
    /// Added to the numbers in [`Stock::owners`], and put before ids, to keep them apart from
    /// those of earlier files.
    first_owner: i32,
    id_prefix: String,
}

/// `None` for a file that is not as Typst writes them. Only `stock.next` is then changed.
pub(super) fn copy_pages(
    source: Vec<u8>,
    into: &mut Chunk,
    stock: &mut Stock,
    joints: Joints,
) -> Option<Graft> {
    let source = hayro_syntax::Pdf::new(source).ok()?;
    let catalogue: Dict = source.xref().get(source.xref().root_id())?;
    let tag_tree: Dict = catalogue.get("StructTreeRoot")?;
    let document: Dict = tag_tree.get::<Array>("K")?.iter().next()?;
    let size = source.pages().first()?.render_dimensions();
    let page_ids = source.pages().iter().map(|page| page.raw().obj_id());
    let page_ids: Vec<ObjectIdentifier> = page_ids.collect::<Option<_>>()?;

    let mut copier = Copier {
        first_owner: stock.owners.last().map_or(0, |last| last.0 + 1),
        id_prefix: format!("{:010}", stock.next.get()),
        copies: BTreeMap::from([
            (catalogue.get_ref("Pages")?.into(), joints.page_tree),
            (document.obj_id()?, joints.document_tag),
        ]),
        waiting: Vec::new(),
        stock,
    };
    let pages: Vec<Ref> = page_ids.into_iter().map(|id| copier.refer(id)).collect();
    let tags = items(&document, "K").filter_map(|tag| copier.referred(&tag)).collect();
    copier.take_tables(&tag_tree);
    while let Some(id) = copier.waiting.pop() {
        let copy = copier.copies[&id];
        match source.xref().get(id) {
            Some(Object::Stream(stream)) => {
                copier.entries(stream.dict(), &mut into.stream(copy, &stream.raw_data()), true);
            }
            Some(object) => copier.value(&MaybeRef::NotRef(object), b"", into.indirect(copy)),
            None => into.indirect(copy).primitive(pdf_writer::Null),
        }
    }
    stock.pages.extend(&pages);
    Some(Graft { pages, tags, size })
}

fn items<'a>(dict: &Dict<'a>, key: &str) -> impl Iterator<Item = MaybeRef<Object<'a>>> + use<'a> {
    dict.get::<Array>(key).map(|array| array.raw_iter()).into_iter().flatten()
}

impl Copier<'_> {
    fn refer(&mut self, id: ObjectIdentifier) -> Ref {
        *self.copies.entry(id).or_insert_with(|| {
            self.waiting.push(id);
            self.stock.next.bump()
        })
    }

    fn referred(&mut self, value: &MaybeRef<Object>) -> Option<Ref> {
        Some(self.refer(value.as_obj_ref()?.into()))
    }

    fn prefixed(&self, id: &[u8]) -> Vec<u8> {
        [self.id_prefix.as_bytes(), id].concat()
    }

    fn take_tables(&mut self, tag_tree: &Dict) {
        for (table, list) in [("ParentTree", "Nums"), ("IDTree", "Names")] {
            let mut items = items(&tag_tree.get(table).unwrap_or_default(), list);
            while let (Some(MaybeRef::NotRef(key)), Some(value)) = (items.next(), items.next()) {
                match (key, self.referred(&value)) {
                    (Object::Number(number), Some(tags)) => {
                        self.stock.owners.push((self.first_owner + number.as_i64() as i32, tags));
                    }
                    (Object::String(id), Some(tag)) => {
                        self.stock.ids.push((self.prefixed(id.as_bytes()), tag));
                    }
                    _ => {}
                }
            }
        }
        let roles: Dict = tag_tree.get("RoleMap").unwrap_or_default();
        let role = |own: Name| Some((own.to_vec(), roles.get::<Name>(&*own)?.to_vec()));
        self.stock.roles.extend(roles.keys().filter_map(role));
    }

    /// `key` is that of the entry which it is, or is an item of.
    fn value(&mut self, value: &MaybeRef<Object>, key: &[u8], out: Obj) {
        let object = match value {
            MaybeRef::Ref(other) => return out.primitive(self.refer((*other).into())),
            MaybeRef::NotRef(object) => object,
        };
        match (object, key) {
            (Object::Number(number), b"StructParent" | b"StructParents") => {
                out.primitive(self.first_owner + number.as_i64() as i32);
            }
            (Object::String(id), b"ID" | b"Headers") => {
                out.primitive(Str(&self.prefixed(id.as_bytes())));
            }
            (Object::Number(number), _) if number.as_f64().fract() == 0.0 => {
                out.primitive(number.as_i64() as i32);
            }
            (Object::Number(number), _) => out.primitive(number.as_f32()),
            (Object::String(text), _) => out.primitive(Str(text.as_bytes())),
            (Object::Name(name), _) => out.primitive(pdf_writer::Name(name)),
            (Object::Boolean(flag), _) => out.primitive(*flag),
            (Object::Array(items), _) => {
                let mut array = out.array();
                items.raw_iter().for_each(|item| self.value(&item, key, array.push()));
            }
            (Object::Dict(dict), _) => match self.linked_page(dict) {
                Some(page) => {
                    let mut action = out.start::<pdf_writer::writers::Action>();
                    action.action_type(pdf_writer::types::ActionType::GoTo);
                    action.destination().page(page).fit();
                }
                None => self.entries(dict, &mut out.dict(), false),
            },
            (Object::Null(_) | Object::Stream(_), _) => out.primitive(pdf_writer::Null),
        }
    }

    fn entries(&mut self, dict: &Dict, out: &mut pdf_writer::Dict, is_stream: bool) {
        // A stream's length is written with its data.
        for (key, value) in dict.entries().filter(|(key, _)| !is_stream || **key != *b"Length") {
            self.value(&value, &key, out.insert(pdf_writer::Name(&key)));
        }
    }

    fn linked_page(&self, action: &Dict) -> Option<Ref> {
        let address = action.get::<hayro_syntax::object::String>("URI")?;
        let number = str::from_utf8(address.as_bytes().strip_prefix(PAGE_LINK)?).ok()?;
        self.stock.pages.get(number.parse::<usize>().ok()?.checked_sub(1)?).copied()
    }
}
