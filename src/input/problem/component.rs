//! The list of components: what every shape has in common, and their names.

use std::collections::BTreeMap;

use crate::diagnostic::{Diagnostic, Span, with_article};
use crate::expr::{Expr, Role, Symbol};
use crate::geometry::shapes::section::Element;
use crate::geometry::space::Placed;
use crate::geometry::{Kind, Part, Shape};
use crate::input::shapes;
use crate::input::shapes::common::{
    ALLOW_OVERLAP, AT_IN_PLANE, DENSITY, HOLE, NAME, OF_EVERY_COMPONENT, ROTATE,
};
use crate::input::shapes::keys::Keys;
use crate::input::shapes::shape_type::{Build, ShapeType};
use crate::input::yaml::Node;
use crate::input::yaml::fields::{Fields, folded};
use crate::input::yaml::reader::Reader;
use crate::number::Wide;

const MOST_COMPONENTS: usize = 2000;
const EXAMPLE: &str = "- {shape: rectangle, width: 120, height: 80}";

/// A row of the table.
#[derive(Clone)]
pub(crate) struct Component {
    pub name: String,
    /// The usual spelling of its `shape`.
    pub shape: &'static str,
    pub span: Span,
    pub allows_overlap: bool,
}

/// The components that could be read, each with its part.
pub(crate) struct Components {
    pub list: Vec<Component>,
    pub parts: Vec<Part>,
    /// The point of the file's plane from which the parts' edges are measured.
    pub datum: [Wide; 3],
    pub is_complete: bool,
}

/// A row, before the figure's datum is known.
struct Draft {
    component: Component,
    shape_type: &'static ShapeType,
    made: Made,
    is_hole: bool,
    density: Option<Expr>,
}

/// What a shape is built of: one piece, or several for a built-up section.
struct Piece {
    /// Its name within a section.
    name: Option<&'static str>,
    shape: &'static str,
    made: Made,
    is_cut_out: bool,
}

enum Made {
    Plane { shape: Box<Shape>, at: [Expr; 2], rotation: Expr },
    InSpace(Box<Placed>),
}

impl Draft {
    fn anchor(&self) -> [Wide; 3] {
        match &self.made {
            Made::Plane { shape, at, rotation } => Part::anchor(shape, at, rotation),
            Made::InSpace(placed) => placed.anchor,
        }
    }

    fn place(self, datum: [Wide; 3]) -> (Component, Part) {
        let part = match self.made {
            Made::Plane { shape, at, rotation } => {
                Part::new(*shape, at, &rotation, self.is_hole, datum)
            }
            Made::InSpace(placed) => placed.into_part(self.is_hole, datum),
        };
        (self.component, Part { density: self.density, ..part })
    }
}

impl Reader {
    /// `datum` is that of the figure, if these are added to one.
    pub(crate) fn components(
        &mut self,
        node: &Node,
        kind: Kind,
        datum: Option<[Wide; 3]>,
    ) -> Option<Components> {
        let items = self.list(node, EXAMPLE)?;
        if items.is_empty() {
            return self.fail(
                node,
                "there are no components",
                format!("add a line like `{EXAMPLE}`"),
            );
        } else if items.len() > MOST_COMPONENTS {
            let message = format!("there are more than {MOST_COMPONENTS} components");
            return self.fail(node, message, "join neighbouring parts into polygons");
        }
        let mut names = BTreeMap::new();
        let read: Vec<Vec<Draft>> =
            items.iter().filter_map(|item| self.drafts(item, kind, &mut names)).collect();
        let is_complete = read.len() == items.len();
        if let Some(weighed) = read.iter().find(|drafts| drafts[0].density.is_some()) {
            for unweighed in read.iter().filter(|drafts| drafts[0].density.is_none()) {
                let error = Diagnostic::error(
                    unweighed[0].component.span,
                    "this component has no `density`, though others have one",
                );
                let hint =
                    "give every component a density; a hole's is that of the material round it";
                self.diagnostics
                    .push(error.related(weighed[0].component.span, "this has one").hint(hint));
            }
        }
        let datum = datum.unwrap_or(read.first()?[0].anchor());
        let mut drafts: Vec<Draft> = read.into_iter().flatten().collect();
        name_the_nameless(&mut drafts, names);
        let (list, parts) = drafts.into_iter().map(|draft| draft.place(datum)).unzip();
        Some(Components { list, parts, datum, is_complete })
    }

    fn shape_type(&mut self, node: &Node, kind: Kind) -> Option<&'static ShapeType> {
        let own = || shapes::all().filter(|shape| shape.kind() == kind);
        // Most files use the usual spelling, which is found without folding every other.
        if let Some(usual) = own().find(|shape| node.text() == Some(shape.name())) {
            return Some(usual);
        }
        let word = folded(node.text().unwrap_or_default());
        let is_it = |shape: &&ShapeType| shape.spellings.iter().any(|known| folded(known) == word);
        match own().chain(shapes::all()).find(is_it).map(ShapeType::kind) {
            Some(other) if other != kind => {
                let (typed, other, kind) = (node.text()?, other.name(), kind.name());
                let message = format!(
                    "`{typed}` is a shape for `kind: {other}`, but this problem has `kind: {kind}`"
                );
                let hint =
                    format!("put `kind: {other}` at the top of the file; kinds cannot be mixed");
                self.fail(node, message, hint)
            }
            _ => {
                let choices: Vec<_> = own().map(|shape| (shape.spellings, shape)).collect();
                self.choice(node, "a shape", &choices)
            }
        }
    }

    /// One row, or several for a built-up section.
    fn drafts(
        &mut self,
        node: &Node,
        kind: Kind,
        names: &mut BTreeMap<String, Span>,
    ) -> Option<Vec<Draft>> {
        let mut fields = Fields::of(node, EXAMPLE, &mut self.diagnostics)?;
        let name =
            component_name(&mut Keys::new(self, "", &mut fields, &[OF_EVERY_COMPONENT]), names);
        let shape_type = match fields.get("shape") {
            Some(shape) => self.shape_type(shape, kind),
            None => self.fail(
                node,
                "this component has no `shape`",
                "add one, such as `shape: rectangle`",
            ),
        };
        let called = name.clone().or(shape_type.map(ShapeType::title)).unwrap_or_default();
        let declared = shape_type.map_or([&[], &[], OF_EVERY_COMPONENT], ShapeType::keys);
        let keys = &mut Keys::new(self, &called, &mut fields, &declared);
        let pieces = shape_type.and_then(|shape_type| pieces_of(shape_type, keys));
        let (is_hole, allows_overlap) = (keys.read(&HOLE), keys.read(&ALLOW_OVERLAP));
        let density = keys.optional(&DENSITY);
        let (shape_type, span) = (shape_type?, fields.span());
        // A misspelt `at` or `hole` would make the checks on the figure mislead.
        fields.finish(&with_article(&shape_type.in_words()), &mut self.diagnostics).then_some(())?;
        let (is_hole, allows_overlap, density) = (is_hole?, allows_overlap?, density?);
        let draft = |piece: Piece| {
            let name = match (&name, piece.name) {
                (name, None) => name.clone().unwrap_or_default(),
                (Some(name), Some(part)) => {
                    unused(format!("{name} {}", part.to_lowercase()), span, names)
                }
                (None, Some(part)) => unused(part.into(), span, names),
            };
            Draft {
                component: Component { name, shape: piece.shape, span, allows_overlap },
                shape_type,
                made: piece.made,
                is_hole: is_hole != piece.is_cut_out,
                density: density.clone(),
            }
        };
        Some(pieces?.into_iter().map(draft).collect())
    }
}

fn component_name(keys: &mut Keys, taken: &mut BTreeMap<String, Span>) -> Option<String> {
    let span = keys.node(&NAME)?.span;
    let name = keys.read(&NAME).filter(|name| !name.is_empty())?;
    if let Some(first) = taken.insert(name.clone(), span) {
        let error = Diagnostic::error(span, format!("two components are called `{name}`"));
        let error = error.related(first, "first used here").hint("give each its own name");
        keys.reader.diagnostics.push(error);
    }
    Some(name)
}

fn pieces_of(shape_type: &ShapeType, keys: &mut Keys) -> Option<Vec<Piece>> {
    let alone =
        |made| vec![Piece { name: None, shape: shape_type.name(), made, is_cut_out: false }];
    match shape_type.build {
        Build::Area(build) => {
            let (shape, place) = (build(keys), placing(keys));
            Some(alone(place?(shape?)))
        }
        Build::Section(build) => {
            let (elements, place) = (build(keys), placing(keys)?);
            let piece = |element: Element| Piece {
                name: Some(element.name),
                shape: element.shape_name,
                made: place(element.shape),
                is_cut_out: element.is_hole,
            };
            Some(elements?.into_iter().map(piece).collect())
        }
        Build::Wire(build) => {
            let (placed, end) = build(keys).unzip();
            keys.reader.end_of_wire = Some(end);
            Some(alone(Made::InSpace(Box::new(placed?))))
        }
        Build::Solid(build) => Some(alone(Made::InSpace(Box::new(build(keys)?)))),
    }
}

/// Puts a plane shape where `at` and `rotate` say.
fn placing(keys: &mut Keys) -> Option<impl Fn(Shape) -> Made + use<>> {
    let (at, rotation) = (keys.read(&AT_IN_PLANE), keys.read(&ROTATE));
    let ([x, y], rotation) = (at?, rotation?);
    let at = [(x, "x"), (y, "y")]
        .map(|(value, letter)| value.named(Symbol::numbered(letter, 0), Role::Position));
    Some(move |shape| Made::Plane {
        shape: Box::new(shape),
        at: at.clone(),
        rotation: rotation.clone(),
    })
}

/// The name, or else the name with the first number that is free.
fn unused(name: String, span: Span, taken: &mut BTreeMap<String, Span>) -> String {
    let mut choices =
        [name.clone()].into_iter().chain((2..).map(|number| format!("{name} {number}")));
    let free = choices.find(|choice| !taken.contains_key(choice)).unwrap_or_default();
    taken.insert(free.clone(), span);
    free
}

/// After its shape, and numbered by its row where that name is not enough.
fn name_the_nameless(drafts: &mut [Draft], mut taken: BTreeMap<String, Span>) {
    let is_nameless = |draft: &Draft| draft.component.name.is_empty();
    let mut nameless: BTreeMap<&str, usize> = BTreeMap::new();
    for draft in drafts.iter().filter(|draft| is_nameless(draft)) {
        *nameless.entry(draft.component.shape).or_default() += 1;
    }
    for (row, draft) in drafts.iter_mut().enumerate().filter(|(_, draft)| is_nameless(draft)) {
        let (plain, component) = (draft.shape_type.title(), &mut draft.component);
        let alone = (nameless[component.shape] == 1).then(|| plain.clone());
        let mut choices =
            alone.into_iter().chain((row + 1..).map(|number| format!("{plain} {number}")));
        component.name = choices.find(|name| !taken.contains_key(name)).unwrap_or_default();
        taken.insert(component.name.clone(), component.span);
    }
}
