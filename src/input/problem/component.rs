//! The list of components: what every shape has in common, and their names.

use std::collections::BTreeMap;

use crate::diagnostic::{Diagnostic, Span};
use crate::expr::{Expr, Role, Symbol};
use crate::geometry::shapes::section::Element;
use crate::geometry::space::Placed;
use crate::geometry::{Kind, Part, Shape};
use crate::input::shapes::areas::AREA_SHAPES;
use crate::input::shapes::keys::{Keys, Shapes};
use crate::input::shapes::sections::SECTIONS;
use crate::input::shapes::solids::SOLID_SHAPES;
use crate::input::shapes::wires::WIRE_SHAPES;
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
    made: Made,
    is_hole: bool,
    density: Option<Expr>,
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

/// The spellings of a kind's shapes.
fn spellings(kind: Kind) -> Vec<&'static [&'static str]> {
    fn of<T>(shapes: &Shapes<T>) -> Vec<&'static [&'static str]> {
        shapes.iter().map(|shape| shape.0).collect()
    }
    match kind {
        Kind::Area => [of(AREA_SHAPES), of(SECTIONS)].concat(),
        Kind::Wire => of(WIRE_SHAPES),
        Kind::Solid => of(SOLID_SHAPES),
    }
}

/// `None` if the shape is not among these.
fn read<T>(shapes: &Shapes<T>, name: &str, keys: &mut Keys) -> Option<Option<T>> {
    shapes.iter().find(|shape| shape.0[0] == name).map(|shape| shape.1(keys))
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
        let (mut list, parts): (Vec<_>, _) =
            read.into_iter().flatten().map(|draft| draft.place(datum)).unzip();
        name_the_nameless(&mut list, names);
        Some(Components { list, parts, datum, is_complete })
    }

    fn shape_name(&mut self, node: &Node, kind: Kind) -> Option<&'static str> {
        let word = folded(node.text().unwrap_or_default());
        let has_it = |kind: &Kind| {
            spellings(*kind)
                .iter()
                .any(|spellings| spellings.iter().any(|spelling| folded(spelling) == word))
        };
        if let Some(&usual) = spellings(kind)
            .iter()
            .map(|spellings| &spellings[0])
            .find(|usual| Some(**usual) == node.text())
        {
            return Some(usual);
        }
        match [kind, Kind::Area, Kind::Wire, Kind::Solid].into_iter().find(has_it) {
            Some(other) if other != kind => {
                let message = format!(
                    "`{}` is a shape for `kind: {}`, but this problem has `kind: {}`",
                    node.text()?,
                    other.name(),
                    kind.name()
                );
                self.fail(
                    node,
                    message,
                    format!(
                        "put `kind: {}` at the top of the file; kinds cannot be mixed",
                        other.name()
                    ),
                )
            }
            _ => self.choice(
                node,
                "a shape",
                &spellings(kind)
                    .into_iter()
                    .map(|spellings| (spellings, spellings[0]))
                    .collect::<Vec<_>>(),
            ),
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
        let name = fields.get("name").and_then(|node| self.component_name(node, names));
        let shape = match fields.get("shape") {
            Some(shape) => self.shape_name(shape, kind),
            None => self.fail(
                node,
                "this component has no `shape`",
                "add one, such as `shape: rectangle`",
            ),
        };
        let called = name.clone().or(shape.map(default_name)).unwrap_or_default();
        let rows = shape.map(|shape| {
            rows_of(shape, kind, &mut Keys { reader: self, fields: &mut fields, name: &called })
        });
        let is_hole = self.flag(fields.get("hole"));
        let allows_overlap = self.flag(fields.get("allow_overlap"));
        let density = fields.get("density").map_or(Some(None), |node| self.density(node).map(Some));
        let (shape, span) = (shape?, fields.span());
        let article = if shape.starts_with(['a', 'e', 'i']) { "an" } else { "a" };
        // A misspelt `at` or `hole` would make the checks on the figure mislead.
        fields
            .finish(&format!("{article} {}", shape.replace('_', " ")), &mut self.diagnostics)
            .then_some(())?;
        let (is_hole, allows_overlap, density) = (is_hole?, allows_overlap?, density?);
        let draft = |(part_name, shape, made, is_cut): Row| {
            let name = match (&name, part_name) {
                (name, "") => name.clone().unwrap_or_default(),
                (Some(name), part) => {
                    unused(format!("{name} {}", part.to_lowercase()), span, names)
                }
                (None, part) => unused(part.into(), span, names),
            };
            Draft {
                component: Component { name, shape, span, allows_overlap },
                made,
                is_hole: is_hole != is_cut,
                density: density.clone(),
            }
        };
        Some(rows??.into_iter().map(draft).collect())
    }

    fn density(&mut self, node: &Node) -> Option<Expr> {
        let density = self.number(node)?;
        if density.value().get() <= 0.0 {
            return self.fail(
                node,
                "a density must be more than zero",
                "`hole: true` takes a part away",
            );
        }
        Some(density.named("γ", Role::Plain))
    }

    fn component_name(
        &mut self,
        node: &Node,
        taken: &mut BTreeMap<String, Span>,
    ) -> Option<String> {
        let words: Vec<&str> = self.text(node, "a name")?.split_whitespace().collect();
        let name = Some(words.join(" ")).filter(|name| !name.is_empty())?;
        if let Some(first) = taken.insert(name.clone(), node.span) {
            let error = Diagnostic::error(node.span, format!("two components are called `{name}`"));
            self.diagnostics
                .push(error.related(first, "first used here").hint("give each its own name"));
        }
        Some(name)
    }
}

/// Its name within a section, its shape, what it is made of, and whether the section cuts it out.
type Row = (&'static str, &'static str, Made, bool);

fn rows_of(shape: &'static str, kind: Kind, keys: &mut Keys) -> Option<Vec<Row>> {
    if kind != Kind::Area {
        let placed =
            read(WIRE_SHAPES, shape, keys).or_else(|| read(SOLID_SHAPES, shape, keys))??;
        return Some(vec![("", shape, Made::InSpace(Box::new(placed)), false)]);
    }
    let alone = |own: Option<Shape>| {
        Some(vec![Element { name: "", shape_name: shape, shape: own?, is_hole: false }])
    };
    let elements =
        read(AREA_SHAPES, shape, keys).map(alone).or_else(|| read(SECTIONS, shape, keys))?;
    let at = keys
        .fields
        .get("at")
        .map_or(Some([Expr::ZERO, Expr::ZERO]), |node| keys.reader.point(node));
    let rotation = keys.rotation();
    let ([x, y], rotation) = (at?, rotation?);
    let at = [(x, "x"), (y, "y")]
        .map(|(value, letter)| value.named(Symbol::numbered(letter, 0), Role::Position));
    let row = |element: Element| {
        let made = Made::Plane {
            shape: Box::new(element.shape),
            at: at.clone(),
            rotation: rotation.clone(),
        };
        (element.name, element.shape_name, made, element.is_hole)
    };
    Some(elements?.into_iter().map(row).collect())
}

/// The name, or else the name with the first number that is free.
fn unused(name: String, span: Span, taken: &mut BTreeMap<String, Span>) -> String {
    let mut choices =
        [name.clone()].into_iter().chain((2..).map(|number| format!("{name} {number}")));
    let free = choices.find(|choice| !taken.contains_key(choice)).unwrap_or_default();
    taken.insert(free.clone(), span);
    free
}

/// "Quarter circle" for `quarter_circle`.
fn default_name(shape: &str) -> String {
    let joiner = if shape.starts_with("semi") { "-" } else { " " };
    shape[..1].to_uppercase() + &shape[1..].replace('_', joiner)
}

/// After its shape, and numbered by its row where that name is not enough.
fn name_the_nameless(list: &mut [Component], mut taken: BTreeMap<String, Span>) {
    let mut nameless: BTreeMap<&str, usize> = BTreeMap::new();
    for component in list.iter().filter(|component| component.name.is_empty()) {
        *nameless.entry(component.shape).or_default() += 1;
    }
    for (row, component) in list.iter_mut().enumerate().filter(|(_, c)| c.name.is_empty()) {
        let plain = default_name(component.shape);
        let alone = (nameless[component.shape] == 1).then(|| plain.clone());
        let mut choices =
            alone.into_iter().chain((row + 1..).map(|number| format!("{plain} {number}")));
        component.name = choices.find(|name| !taken.contains_key(name)).unwrap_or_default();
        taken.insert(component.name.clone(), component.span);
    }
}
