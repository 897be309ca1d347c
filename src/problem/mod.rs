//! From the text of a problem file to a checked [`Problem`]. Only this module knows YAML.

mod area_shapes;
mod axis;
mod component;
mod fields;
mod params;
mod reader;
mod soundness;
mod work;
mod yaml;
mod yaml_error;

use kurbo::Point;

use crate::diagnostic::{Diagnostic, Diagnostics, Severity, Source};
use crate::geometry::{Arrangement, Part};
use crate::number::{Unit, Wide};
pub(crate) use axis::Axis;
pub(crate) use component::Component;
use fields::Fields;
pub(crate) use fields::folded;
use reader::Reader;
pub(crate) use work::{Entry, Words, Work, WorkRow};
use yaml::{Node, Value};

pub(crate) struct Problem {
    pub source: Source,
    pub title: String,
    pub statement: Option<String>,
    pub unit: Unit,
    pub params: Vec<(String, Wide)>,
    pub components: Vec<Component>,
    /// One for each component.
    pub parts: Vec<Part>,
    pub arrangement: Arrangement,
    /// The point of the file's plane from which edges and marks are measured.
    pub datum: [Wide; 2],
    pub axes: Vec<Axis>,
    pub find: Vec<Find>,
    pub warnings: Diagnostics,
    /// A sentence for each overlap that the file allows.
    pub overlaps: Vec<String>,
    /// Left unread until it is audited.
    work: Option<Node>,
}

/// What a problem asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Find {
    Centroid,
    Inertia,
    Gyration,
    Polar,
    Product,
    Principal,
}

const FINDS: [(&[&str], Find); 6] = [
    (&["centroid", "centroids"], Find::Centroid),
    (&["inertia", "moment_of_inertia", "moments_of_inertia"], Find::Inertia),
    (&["gyration", "radius_of_gyration", "radii_of_gyration"], Find::Gyration),
    (&["polar", "polar_moment"], Find::Polar),
    (&["product", "product_of_inertia"], Find::Product),
    (&["principal", "principal_axes"], Find::Principal),
];

impl Problem {
    pub fn read(source: &Source) -> Result<Self, Diagnostics> {
        let root = yaml::parse(source)?;
        if matches!(root.value, Value::Empty) {
            let hint = "a problem needs at least a list of `components`";
            return Err(Diagnostics::of_file(source.name(), "the file is empty", hint));
        }
        let mut reader = Reader::default();
        let problem = reader.problem(source, &root);
        let has_errors = reader.diagnostics.iter().any(|d| d.severity == Severity::Error);
        let diagnostics = Diagnostics::new(source, reader.diagnostics);
        match problem {
            Some(problem) if !has_errors => Ok(Self { warnings: diagnostics, ..problem }),
            _ => Err(diagnostics),
        }
    }

    pub fn row_names(&self) -> Vec<String> {
        self.components.iter().map(|component| component.name.clone()).collect()
    }

    pub fn finds(&self, what: Find) -> bool {
        self.find.contains(&what)
    }

    /// With no centroid asked for and no axis named, a question about second moments is as likely
    /// to mean the axes drawn as those through the centroid, so both are answered.
    pub fn asks_about_origin(&self) -> bool {
        !self.finds(Find::Centroid) && self.axes.is_empty()
    }

    /// The longer side of the box round the parts.
    pub fn size(&self) -> f64 {
        self.arrangement.bounds.size().max_side()
    }

    /// A point of the file's plane, measured from the datum.
    pub fn locate(&self, x: Wide, y: Wide) -> Point {
        Point::new((x - self.datum[0]).get(), (y - self.datum[1]).get())
    }

    /// How many times its own size the figure is from the origin.
    pub fn remoteness(&self) -> f64 {
        let (bounds, origin) = (self.arrangement.bounds, self.locate(Wide::ZERO, Wide::ZERO));
        let gaps = [
            bounds.x0 - origin.x,
            origin.x - bounds.x1,
            bounds.y0 - origin.y,
            origin.y - bounds.y1,
        ];
        gaps.into_iter().fold(0.0, f64::max) / self.size()
    }
}

impl Reader {
    fn problem(&mut self, source: &Source, root: &Node) -> Option<Problem> {
        let mut fields = Fields::of(root, "components: …", &mut self.diagnostics)?;
        let [title, statement, kind, unit, params] =
            ["title", "statement", "kind", "unit", "params"].map(|key| fields.get(key));
        let components = fields.need("components");
        let [axes, find, allow_overlap, work] =
            ["axes", "find", "allow_overlap", "work"].map(|key| fields.get(key));
        fields.finish("a problem", &mut self.diagnostics);
        let filled = |node: &&Node| !matches!(node.value, Value::Empty);

        if let Some(kind) = kind {
            self.choice(kind, "a kind of problem", &[(&["area"], ())])?;
        }
        // With a misspelt unit the rest is still checked, and its own units still convert.
        self.unit =
            unit.map_or(Unit::None, |node| self.file_unit(node).unwrap_or(Unit::Millimetre));
        let params =
            params.filter(filled).and_then(|node| self.read_params(node)).unwrap_or_default();
        let title =
            title.filter(filled).and_then(|node| self.prose(node)).filter(|t| !t.is_empty());
        let statement = statement.filter(filled).and_then(|node| self.prose(node));
        let axes = axes.filter(filled).and_then(|node| self.axes(node)).unwrap_or_default();
        let find = find.and_then(|node| self.find(node));
        let allows_overlap = self.flag(allow_overlap).unwrap_or(true);
        let components = self.components(components?)?;

        let arrangement = Arrangement::new(&components.parts);
        let check = soundness::Check {
            components: &components,
            arrangement: &arrangement,
            unit: self.unit,
            allows_overlap,
        };
        let faults = check.run();
        let overlaps = faults
            .iter()
            .map(|fault| format!("As given, {}.", fault.message.replace('`', "")))
            .collect();
        self.diagnostics.extend(faults);
        Some(Problem {
            source: source.clone(),
            title: title.unwrap_or_else(|| title_from_file_name(source.name())),
            statement,
            unit: self.unit,
            params,
            components: components.list,
            parts: components.parts,
            arrangement,
            datum: components.datum,
            axes,
            find: find.unwrap_or_else(|| vec![Find::Centroid, Find::Inertia, Find::Gyration]),
            warnings: Diagnostics::new(source, Vec::new()),
            overlaps,
            work: work.filter(filled).cloned(),
        })
    }

    fn file_unit(&mut self, node: &Node) -> Option<Unit> {
        if matches!(node.value, Value::Empty) {
            return Some(Unit::None);
        }
        Unit::from_word(node.text().unwrap_or_default()).or_else(|| {
            let names = Unit::LENGTHS.map(|unit| ([unit.name()], unit));
            let mut choices: Vec<(&[&str], Unit)> =
                names.iter().map(|(name, unit)| (&name[..], *unit)).collect();
            choices.push((&["none"], Unit::None));
            self.choice(node, "a unit", &choices)
        })
    }

    fn find(&mut self, node: &Node) -> Option<Vec<Find>> {
        let items = match &node.value {
            Value::List(items) if !items.is_empty() => &items[..],
            Value::Text(text) if !text.contains(',') => std::slice::from_ref(node),
            _ => {
                let error = Diagnostic::error(node.span, "`find` needs a list of things to find");
                self.diagnostics.push(error.hint("write it like `[centroid, inertia]`"));
                return None;
            }
        };
        Some(
            items
                .iter()
                .filter_map(|item| self.choice(item, "something to find", &FINDS))
                .collect(),
        )
    }
}

/// "Plate with hole" for `notes/plate-with-hole.yaml`.
fn title_from_file_name(name: &str) -> String {
    let stem = std::path::Path::new(name).file_stem().and_then(|stem| stem.to_str()).unwrap_or("");
    let words = stem.replace(['-', '_'], " ");
    let mut letters = words.trim().chars();
    match letters.next().filter(|first| first.is_alphanumeric()) {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => "Problem".into(),
    }
}
