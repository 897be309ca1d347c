//! The list of components: what every shape has in common, and their names.

use std::collections::BTreeMap;

use super::area_shapes::{AREA_SHAPES, Keys};
use super::fields::Fields;
use super::reader::Reader;
use super::yaml::Node;
use crate::diagnostic::{Diagnostic, Span};
use crate::expr::{Expr, Role, Symbol};
use crate::geometry::{Part, Shape};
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
pub(super) struct Components {
    pub list: Vec<Component>,
    pub parts: Vec<Part>,
    /// The point of the file's plane from which the parts' edges are measured.
    pub datum: [Wide; 2],
    pub is_complete: bool,
}

struct Draft {
    component: Component,
    shape: Shape,
    at: [Expr; 2],
    rotation: Wide,
    is_hole: bool,
}

impl Reader {
    pub(super) fn components(&mut self, node: &Node) -> Option<Components> {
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
        let drafts: Vec<Draft> =
            items.iter().filter_map(|item| self.draft(item, &mut names)).collect();
        let is_complete = drafts.len() == items.len();
        let first = drafts.first()?;
        let datum = Part::anchor(&first.shape, &first.at, first.rotation);
        let (mut list, parts): (Vec<_>, _) = (drafts.into_iter())
            .map(|draft| {
                (
                    draft.component,
                    Part::new(draft.shape, draft.at, draft.rotation, draft.is_hole, datum),
                )
            })
            .unzip();
        name_the_nameless(&mut list, names);
        Some(Components { list, parts, datum, is_complete })
    }

    fn draft(&mut self, node: &Node, names: &mut BTreeMap<String, Span>) -> Option<Draft> {
        let mut fields = Fields::of(node, EXAMPLE, &mut self.diagnostics)?;
        let name = fields.get("name").and_then(|node| self.component_name(node, names));
        let choices = AREA_SHAPES.map(|(spellings, read)| (spellings, (spellings[0], read)));
        let chosen = match fields.get("shape") {
            Some(shape) => self.choice(shape, "a shape", &choices),
            None => self.fail(
                node,
                "this component has no `shape`",
                "add one, such as `shape: rectangle`",
            ),
        };
        let read_shape = chosen.map(|(shape, read)| {
            let name = name.clone().unwrap_or_else(|| default_name(shape));
            read(&mut Keys { reader: self, fields: &mut fields, name: &name })
        });
        let at = fields.get("at").map_or(Some([Expr::ZERO, Expr::ZERO]), |node| self.point(node));
        let rotation = fields.get("rotate").map_or(Some(Expr::ZERO), |node| self.angle(node));
        let is_hole = self.flag(fields.get("hole"));
        let allows_overlap = self.flag(fields.get("allow_overlap"));
        let (shape, _) = chosen?;
        let span = fields.span();
        let article = if shape.starts_with(['a', 'e', 'i']) { "an" } else { "a" };
        // A misspelt `at` or `hole` would make the checks on the figure mislead.
        fields
            .finish(&format!("{article} {}", shape.replace('_', " ")), &mut self.diagnostics)
            .then_some(())?;
        let [x, y] = at?;
        let position =
            |value: Expr, letter| value.named(Symbol::numbered(letter, 0), Role::Position);
        Some(Draft {
            component: Component {
                name: name.unwrap_or_default(),
                shape,
                span,
                allows_overlap: allows_overlap?,
            },
            shape: read_shape??,
            at: [position(x, "x"), position(y, "y")],
            rotation: rotation?.value(),
            is_hole: is_hole?,
        })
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
