//! A problem file's top level. It can be read again with other values for its parameters.

use std::sync::{Arc, OnceLock};

use super::find::Traits;
use super::soundness::Check;
use crate::diagnostic::{Diagnostic, Diagnostics, Source};
use crate::expr::Freedom;
use crate::geometry::space::Bounds;
use crate::geometry::{Arrangement, Kind};
use crate::input::Problem;
use crate::input::yaml;
use crate::input::yaml::fields::Fields;
use crate::input::yaml::reader::Reader;
use crate::input::yaml::{Node, Value};
use crate::number::{Unit, Wide};

#[derive(Clone)]
pub(crate) struct ProblemFile {
    pub(crate) source: Source,
    pub(crate) root: Arc<Node>,
    /// Shapes to draw over the figure, which are no part of it.
    pub(crate) elements: Option<Arc<Node>>,
}

/// Whether to check that the parts can be added up. A trial value need not make a sound figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Checks {
    Made,
    Skipped,
}

impl ProblemFile {
    pub fn parse(source: &Source) -> Result<Self, Diagnostics> {
        let root = yaml::parse(source)?;
        if matches!(root.value, Value::Empty) {
            return Err(Diagnostics::of_file(
                source.name(),
                "the file is empty",
                "a problem needs at least a list of `components`",
            ));
        }
        Ok(Self { source: source.clone(), root: Arc::new(root), elements: None })
    }

    /// `elements` is a list of area components, in the plane that the figure is drawn in.
    pub fn with_elements(self, elements: &Source) -> Result<Self, Diagnostics> {
        Ok(Self { elements: Some(Arc::new(yaml::parse(elements)?)), ..self })
    }

    pub fn name(&self) -> &str {
        self.source.name()
    }

    pub fn has_unknowns(&self) -> bool {
        Fields::of(&self.root, "", &mut Vec::new())
            .is_some_and(|mut fields| fields.get("unknowns").is_some())
    }

    /// With `values` in place of the file's own for those parameters, symbols or unknowns.
    pub fn read(&self, values: &[(String, Wide)], checks: Checks) -> Result<Problem, Diagnostics> {
        let mut reader = Reader::default();
        let problem = reader.problem(self, values, checks);
        let has_errors = reader.diagnostics.iter().any(Diagnostic::is_error);
        let diagnostics = Diagnostics::new(&self.source, reader.diagnostics);
        match problem {
            Some(problem) if !has_errors => Ok(Problem { warnings: diagnostics, ..problem }),
            _ => Err(diagnostics),
        }
    }
}

impl Reader {
    fn problem(
        &mut self,
        file: &ProblemFile,
        values: &[(String, Wide)],
        checks: Checks,
    ) -> Option<Problem> {
        let mut fields = Fields::of(&file.root, "components: …", &mut self.diagnostics)?;
        let mut filled = |key| fields.filled(key);
        let [title, statement, kind, unit, weight_unit] =
            ["title", "statement", "kind", "unit", "weight_unit"].map(&mut filled);
        let [params, symbols, unknowns, require] =
            ["params", "symbols", "unknowns", "require"].map(&mut filled);
        let [axes, find, allow_overlap, work] =
            ["axes", "find", "allow_overlap", "work"].map(&mut filled);
        let components = fields.need("components");
        fields.finish("a problem", &mut self.diagnostics);

        let kinds: [(&[&str], _); 3] = [
            (&["area"], Kind::Area),
            (&["wire", "line"], Kind::Wire),
            (&["solid", "volume"], Kind::Solid),
        ];
        let kind =
            kind.map_or(Some(Kind::Area), |node| self.choice(node, "a kind of problem", &kinds))?;
        // With a misspelt unit the rest is still checked, and its own units still convert.
        self.unit =
            unit.map_or(Unit::None, |node| self.file_unit(node).unwrap_or(Unit::Millimetre));
        if let (Some(_), Some(unknowns)) = (symbols, unknowns) {
            return self.fail(
                unknowns,
                "a problem cannot have both `symbols` and `unknowns`",
                "move the symbols to `params`",
            );
        }
        let groups =
            [(params, None), (symbols, Some(Freedom::Letter)), (unknowns, Some(Freedom::Unknown))];
        let params = self.read_params(
            &groups
                .into_iter()
                .filter_map(|(node, freedom)| Some((node?, freedom)))
                .collect::<Vec<_>>(),
            values,
        );
        let conditions = require.map(|node| self.conditions(node)).unwrap_or_default();
        let unknown_count =
            params.iter().filter(|param| param.freedom == Some(Freedom::Unknown)).count();
        if let Some(node) = require
            .or(unknowns)
            .filter(|_| conditions.len() != unknown_count && self.diagnostics.is_empty())
        {
            let message =
                format!("`unknowns` has {unknown_count} and `require` has {}", conditions.len());
            self.fail::<()>(node, message, "there must be one condition for each unknown");
        }
        let title = title.and_then(|node| self.prose(node)).filter(|title| !title.is_empty());
        let statement = statement.and_then(|node| self.prose(node));
        let weight_unit = weight_unit
            .and_then(|node| self.text(node, "a unit such as `N`"))
            .unwrap_or_default()
            .into();
        let axes = axes.and_then(|node| self.axes(node)).unwrap_or_default();
        let allows_overlap = self.flag(allow_overlap).unwrap_or(true);
        let components = components.and_then(|node| self.components(node, kind, None));

        let traits = components.as_ref().map(|components| {
            let bodies = components.parts.iter().filter_map(|part| part.body.as_ref());
            let depth = Bounds::union(bodies.map(|body| body.bounds()));
            Traits {
                kind,
                has_densities: components.parts.iter().any(|part| part.density.is_some()),
                has_stand_in: components.parts.iter().any(|part| part.is_stand_in),
                has_axes: !axes.is_empty(),
                is_flat: kind == Kind::Area
                    || (components.datum[2].is_zero()
                        && depth.size().0[2] <= 1e-12 * depth.longest_side()),
            }
        });
        let find = find.and_then(|node| self.find(node, traits.as_ref()));
        let (components, traits) = (components?, traits?);
        if let Some(axis) = axes.first().filter(|_| !traits.is_flat) {
            let error =
                Diagnostic::error(axis.span, "named axes are for areas and flat wires only");
            self.diagnostics.push(error.hint("leave out `axes`"));
        }
        let elements = file
            .elements
            .as_ref()
            .and_then(|node| self.components(node, Kind::Area, Some(components.datum)));

        let arrangement = Arrangement::new(if traits.is_flat { &components.parts } else { &[] });
        let check = Check {
            components: &components,
            arrangement: &arrangement,
            unit: self.unit,
            kind,
            allows_overlap,
        };
        let faults = if checks == Checks::Made { check.run() } else { Vec::new() };
        let overlaps = faults
            .iter()
            .map(|fault| format!("As given, {}.", fault.message.replace('`', "")))
            .collect();
        self.diagnostics.extend(faults);
        Some(Problem {
            file: file.clone(),
            source: file.source.clone(),
            title: title.unwrap_or_else(|| title_from_file_name(file.source.name())),
            statement,
            kind,
            is_flat: traits.is_flat,
            unit: self.unit,
            weight_unit,
            params,
            conditions,
            bounds: super::bounds_of(&components.parts, &arrangement),
            components: components.list,
            parts: components.parts,
            elements: elements
                .map(|elements| {
                    elements
                        .list
                        .into_iter()
                        .map(|element| element.name)
                        .zip(elements.parts)
                        .collect()
                })
                .unwrap_or_default(),
            arrangement,
            outline: OnceLock::new(),
            datum: components.datum,
            baselines: Vec::new(),
            axes,
            find: find.unwrap_or_else(|| traits.usual_finds()),
            warnings: Diagnostics::new(&file.source, Vec::new()),
            overlaps,
            work: work.cloned(),
        })
    }

    pub(super) fn file_unit(&mut self, node: &Node) -> Option<Unit> {
        Unit::from_word(node.text().unwrap_or_default()).or_else(|| {
            let names = Unit::LENGTHS.map(|unit| ([unit.name()], unit));
            let mut choices: Vec<(&[&str], Unit)> =
                names.iter().map(|(name, unit)| (&name[..], *unit)).collect();
            choices.push((&["none"], Unit::None));
            self.choice(node, "a unit", &choices)
        })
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
