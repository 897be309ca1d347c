//! The keys of each area shape.

use super::fields::{Fields, folded};
use super::reader::Reader;
use super::yaml::Node;
use crate::diagnostic::Diagnostic;
use crate::expr::{Expr, formula};
use crate::geometry::Shape;
use crate::geometry::shapes::{self, Facing, Round};
use crate::number::{Numeral, Wide};

const MOST_POINTS: usize = 20_000;

/// One component's keys, being read. Every key is asked for before any error ends the reading,
/// so that the keys left over are truly unknown.
pub(super) struct Keys<'r, 'a> {
    pub reader: &'r mut Reader,
    pub fields: &'r mut Fields<'a>,
    pub name: &'r str,
}

type ReadShape = fn(&mut Keys) -> Option<Shape>;

/// Each shape's spellings, the usual one first.
pub(super) const AREA_SHAPES: [(&[&str], ReadShape); 14] = [
    (&["rectangle", "rect"], rectangle),
    (&["triangle"], triangle),
    (&["trapezium", "trapezoid"], trapezium),
    (&["polygon"], polygon),
    (&["circle"], |keys| keys.round().map(shapes::circle)),
    (&["semicircle", "half_circle"], semicircle),
    (&["quarter_circle", "quadrant"], |keys| in_quadrant(keys, shapes::quarter_circle)),
    (&["sector", "circular_sector"], |keys| opening(keys, shapes::sector)),
    (&["segment", "circular_segment"], |keys| opening(keys, shapes::segment)),
    (&["ellipse"], ellipse),
    (&["semi_ellipse", "half_ellipse"], semi_ellipse),
    (&["quarter_ellipse"], quarter_ellipse),
    (&["fillet"], |keys| in_quadrant(keys, shapes::fillet)),
    (&["spandrel"], spandrel),
];

impl Keys<'_, '_> {
    fn size(&mut self, key: &'static str) -> Option<Expr> {
        let node = self.fields.need(key)?;
        self.reader.size(node, &|| format!("the {key} of `{}`", self.name))
    }

    fn round(&mut self) -> Option<Round> {
        match (self.fields.get("radius"), self.fields.get("diameter")) {
            (Some(_), Some(diameter)) => {
                let message = format!("`{}` has both a radius and a diameter", self.name);
                self.reader.fail(diameter, message, "keep one of them")
            }
            (None, Some(_)) => self.size("diameter").map(Round::Diameter),
            _ => self.size("radius").map(Round::Radius),
        }
    }

    fn facing(&mut self) -> Option<Facing> {
        let choices: [(&[&str], _); 4] = [
            (&["up", "top"], Facing::Up),
            (&["down", "bottom"], Facing::Down),
            (&["left"], Facing::Left),
            (&["right"], Facing::Right),
        ];
        let node = self.fields.get("facing");
        node.map_or(Some(Facing::Up), |node| self.reader.choice(node, "a direction", &choices))
    }

    fn quadrant(&mut self) -> Option<u8> {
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
    fn corners(&mut self, node: &Node) -> Option<Vec<[Expr; 2]>> {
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
}

fn rectangle(keys: &mut Keys) -> Option<Shape> {
    let (width, height) = (keys.size("width"), keys.size("height"));
    Some(shapes::rectangle(width?, height?))
}

fn triangle(keys: &mut Keys) -> Option<Shape> {
    let by_base = ["base", "height", "apex"].map(|key| keys.fields.get(key));
    let Some(points) = keys.fields.get("points") else {
        let (base, height) = (keys.size("base"), keys.size("height"));
        let apex =
            by_base[2].map_or(Some(Expr::ZERO), |node| apex(keys.reader, node, base.as_ref()));
        return Some(shapes::triangle(base?, height?, apex?));
    };
    if let Some(extra) = by_base.into_iter().flatten().next() {
        let message = format!("`{}` is given by its points and by its sizes", keys.name);
        return keys.reader.fail(extra, message, "use either `points`, or `base` and `height`");
    }
    match <[[Expr; 2]; 3]>::try_from(keys.corners(points)?) {
        Ok(corners) => Some(shapes::triangle_through(corners)),
        Err(corners) => {
            let message =
                format!("a triangle has 3 points, but `{}` has {}", keys.name, corners.len());
            keys.reader.fail(points, message, "for more points, use `shape: polygon`")
        }
    }
}

/// How far the apex is to the right of the base's left end.
fn apex(reader: &mut Reader, node: &Node, base: Option<&Expr>) -> Option<Expr> {
    let is_word = |text: &str| text.len() > 2 && text.chars().all(char::is_alphabetic);
    if !node.text().is_some_and(|text| is_word(text) && !reader.params.contains_key(text)) {
        return reader.length(node);
    }
    let places: [(&[&str], _); 3] =
        [(&["left"], 0), (&["centre", "center", "middle"], 1), (&["right"], 2)];
    let halves = reader.choice(node, "a place for the apex", &places)?;
    Some(formula!("halves base/2", halves = Expr::whole(halves), base = base?.clone()))
}

fn trapezium(keys: &mut Keys) -> Option<Shape> {
    let (bottom, top, height) = (keys.size("bottom"), keys.size("top"), keys.size("height"));
    let offset = match keys.fields.get("offset") {
        Some(node) => Some(keys.reader.length(node)?),
        None => None,
    };
    Some(shapes::trapezium(bottom?, top?, height?, offset))
}

fn polygon(keys: &mut Keys) -> Option<Shape> {
    let points = keys.fields.need("points")?;
    Some(
        <[[Expr; 2]; 3]>::try_from(keys.corners(points)?)
            .map_or_else(shapes::polygon, shapes::triangle_through),
    )
}

fn semicircle(keys: &mut Keys) -> Option<Shape> {
    let (round, facing) = (keys.round(), keys.facing());
    Some(shapes::semicircle(round?, facing?))
}

fn in_quadrant(keys: &mut Keys, shape: fn(Round) -> Shape) -> Option<Shape> {
    let (round, quadrant) = (keys.round(), keys.quadrant());
    Some(shape(round?).in_quadrant(quadrant?))
}

/// A sector or a segment: anticlockwise from `from` to `to`.
fn opening(keys: &mut Keys, shape: fn(Round, Expr, Expr) -> Shape) -> Option<Shape> {
    let (round, from_node, to_node) =
        (keys.round(), keys.fields.need("from"), keys.fields.need("to"));
    let [from, to] = [from_node, to_node].map(|node| keys.reader.angle(node?));
    let (from, to, to_node) = (from?, to?, to_node?);
    let goes_past_zero = to.value() < from.value();
    let sweep = if goes_past_zero {
        formula!("to + 360 - from", to, from)
    } else {
        formula!("to - from", to, from)
    };
    let degrees = sweep.value().get();
    let stated = format!("`{}` spans {}°", keys.name, Numeral::brief(degrees, 6));
    let hint = "it runs anticlockwise from `from` to `to`";
    if !(1e-3..=360.0).contains(&degrees) {
        return keys.reader.fail(
            to_node,
            stated,
            format!("{hint}, through more than 0° and at most 360°"),
        );
    }
    if goes_past_zero && degrees > 180.0 {
        let warning = Diagnostic::warning(to_node.span, stated);
        keys.reader
            .diagnostics
            .push(warning.hint(format!("{hint}; exchange them for the smaller part")));
    }
    Some(shape(round?, from, sweep))
}

fn ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry) = (keys.size("rx"), keys.size("ry"));
    Some(shapes::ellipse(rx?, ry?))
}

fn semi_ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry, facing) = (keys.size("rx"), keys.size("ry"), keys.facing());
    Some(shapes::semi_ellipse(rx?, ry?, facing?))
}

fn quarter_ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry, quadrant) = (keys.size("rx"), keys.size("ry"), keys.quadrant());
    Some(shapes::quarter_ellipse(rx?, ry?).in_quadrant(quadrant?))
}

fn spandrel(keys: &mut Keys) -> Option<Shape> {
    let (width, height) = (keys.size("width"), keys.size("height"));
    let mut power = Expr::whole(2);
    if let Some(node) = keys.fields.get("power") {
        power = keys.reader.number(node)?;
        if !(Wide::from_decimal(1, -2)..=Wide::new(100.0)).contains(&power.value()) {
            let message = format!(
                "the power of `{}` is {}",
                keys.name,
                Numeral::brief(power.value().get(), 4)
            );
            return keys.reader.fail(
                node,
                message,
                "use a power from 0.01 to 100; 2 makes a parabola",
            );
        }
    }
    Some(shapes::spandrel(width?, height?, power))
}
