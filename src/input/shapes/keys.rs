//! Reads the keys that several shapes share.

use crate::diagnostic::Diagnostic;
use crate::expr::{Expr, formula};
use crate::geometry::shapes::{Facing, Round};
use crate::input::yaml::Node;
use crate::input::yaml::fields::{Fields, folded};
use crate::input::yaml::reader::Reader;
use crate::number::Numeral;

const MOST_POINTS: usize = 20_000;

/// One component's keys, being read. Every key is asked for before any error ends the reading,
/// so that the keys left over are truly unknown.
pub(crate) struct Keys<'r, 'a> {
    pub reader: &'r mut Reader,
    pub fields: &'r mut Fields<'a>,
    pub name: &'r str,
}

/// Each shape's spellings, the usual one first, and how to read it.
pub(crate) type Shapes<T> = [(&'static [&'static str], fn(&mut Keys) -> Option<T>)];

impl Keys<'_, '_> {
    pub fn size(&mut self, key: &'static str) -> Option<Expr> {
        let node = self.fields.need(key)?;
        self.reader.size(node, &|| format!("the {key} of `{}`", self.name))
    }

    pub fn position(&mut self) -> Option<[Expr; 3]> {
        self.fields.get("at").map_or(Some([Expr::ZERO; 3]), |node| self.reader.coordinates(node, 3))
    }

    pub fn rotation(&mut self) -> Option<Expr> {
        self.fields.get("rotate").map_or(Some(Expr::ZERO), |node| self.reader.angle(node))
    }

    pub fn round(&mut self) -> Option<Round> {
        match (self.fields.get("radius"), self.fields.get("diameter")) {
            (Some(_), Some(diameter)) => {
                let message = format!("`{}` has both a radius and a diameter", self.name);
                self.reader.fail(diameter, message, "keep one of them")
            }
            (None, Some(_)) => self.size("diameter").map(Round::Diameter),
            _ => self.size("radius").map(Round::Radius),
        }
    }

    pub fn facing(&mut self) -> Option<Facing> {
        let choices: [(&[&str], _); 4] = [
            (&["up", "top"], Facing::Up),
            (&["down", "bottom"], Facing::Down),
            (&["left"], Facing::Left),
            (&["right"], Facing::Right),
        ];
        let node = self.fields.get("facing");
        node.map_or(Some(Facing::Up), |node| self.reader.choice(node, "a direction", &choices))
    }

    pub fn quadrant(&mut self) -> Option<u8> {
        let Some(node) = self.fields.get("quadrant") else { return Some(1) };
        let numerals = ["i", "ii", "iii", "iv"];
        let roman =
            numerals.iter().position(|n| node.text().is_some_and(|text| folded(text) == *n));
        let number = match roman {
            Some(index) => index as f64 + 1.0,
            None => self.reader.number(node)?.value().get(),
        };
        (1..=4).find(|&quadrant| f64::from(quadrant) == number).or_else(|| {
            let hint = "1 is up and to the right; 2, 3 and 4 follow anticlockwise";
            self.reader.fail(node, format!("there is no quadrant {number}"), hint)
        })
    }

    /// The corners of something with area, without repeats.
    pub fn corners(&mut self, node: &Node) -> Option<Vec<[Expr; 2]>> {
        let items = self.reader.list(node, "[[0, 0], [120, 0], [0, 60]]")?;
        if items.len() > MOST_POINTS {
            let message = format!("`{}` has more than {MOST_POINTS} points", self.name);
            return self.reader.fail(node, message, "use fewer points");
        }
        let points: Vec<_> = items.iter().map(|item| self.reader.point(item)).collect();
        let mut points: Vec<[Expr; 2]> = points.into_iter().collect::<Option<_>>()?;
        let values = |point: &[Expr; 2]| point.each_ref().map(Expr::value);
        points.dedup_by_key(|point| values(point));
        if points.len() > 1 && points.first().map(values) == points.last().map(values) {
            points.pop();
        }
        if points.len() < 3 {
            let message = format!("`{}` has fewer than three different points", self.name);
            return self.reader.fail(
                node,
                message,
                "list each corner once, in order round the edge",
            );
        }
        let [x0, y0] = values(&points[0]);
        let offsets = points.iter().map(values).map(|[x, y]| ((x - x0).get(), (y - y0).get()));
        let (dx, dy) = offsets
            .clone()
            .max_by(|a, b| (a.0.abs() + a.1.abs()).total_cmp(&(b.0.abs() + b.1.abs())))?;
        if offsets.into_iter().all(|(x, y)| (x * dy - y * dx).abs() <= 1e-12 * (dx * dx + dy * dy))
        {
            let message =
                format!("`{}` has no area, because its points lie on one line", self.name);
            return self.reader.fail(node, message, "check the coordinates");
        }
        Some(points)
    }

    /// A size that may be left out, or given as zero to the same effect.
    pub fn optional_size(&mut self, key: &'static str) -> Option<Option<Expr>> {
        match self.fields.get(key) {
            Some(node) if node.text().is_none_or(|text| text.parse() != Ok(0.0)) => {
                self.size(key).map(Some)
            }
            _ => Some(None),
        }
    }

    /// An arc's size, the angle that it starts from, and the angle that it sweeps anticlockwise.
    pub fn arc(&mut self) -> Option<(Round, Expr, Expr)> {
        let (round, from_node, to_node) =
            (self.round(), self.fields.need("from"), self.fields.need("to"));
        let [from, to] = [from_node, to_node].map(|node| self.reader.angle(node?));
        let (from, to, to_node) = (from?, to?, to_node?);
        let goes_past_zero = to.value() < from.value();
        let sweep = if goes_past_zero {
            formula!("to + 360 - from", to, from)
        } else {
            formula!("to - from", to, from)
        };
        let degrees = sweep.value().get();
        let stated = format!("`{}` spans {}°", self.name, Numeral::brief(degrees, 6));
        let hint = "it runs anticlockwise from `from` to `to`";
        if !(1e-3..=360.0).contains(&degrees) {
            return self.reader.fail(
                to_node,
                stated,
                format!("{hint}, through more than 0° and at most 360°"),
            );
        }
        if goes_past_zero && degrees > 180.0 {
            let warning = Diagnostic::warning(to_node.span, stated);
            self.reader
                .diagnostics
                .push(warning.hint(format!("{hint}; exchange them for the smaller part")));
        }
        Some((round?, from, sweep))
    }

    /// Reports, at a key, that one length does not fit within another.
    pub fn fits(
        &mut self,
        key: &'static str,
        needed: &Expr,
        room: &Expr,
        may_fill: bool,
        within: &str,
    ) -> Option<()> {
        let spare = (room.value() - needed.value()).get();
        if spare > 0.0 || (may_fill && spare == 0.0) {
            return Some(());
        }
        let amount =
            |length: &Expr| self.reader.unit.after(Numeral::brief(length.value().get(), 5), 1);
        let message = format!(
            "the {} of `{}` does not fit in its {within}",
            key.replace('_', " "),
            self.name
        );
        let hint = format!("it needs {}, and there is {}", amount(needed), amount(room));
        self.reader.fail(self.fields.get(key)?, message, hint)
    }
}
