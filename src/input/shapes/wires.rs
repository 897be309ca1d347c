//! The keys of each wire shape.

use super::keys::{Keys, Shapes};
use crate::expr::{Expr, formula};
use crate::geometry::space::Placed;
use crate::geometry::space::wires;
use crate::geometry::space::wires::Wire;

pub(crate) const WIRE_SHAPES: &Shapes<Placed> =
    &[(&["line", "straight"], |keys| joined(keys, line)), (&["arc"], |keys| joined(keys, arc))];

/// Remembers where the wire ends, for the next to start from.
fn joined(keys: &mut Keys, read: fn(&mut Keys) -> Option<Wire>) -> Option<Placed> {
    let (placed, end) = read(keys).unzip();
    keys.reader.end_of_wire = Some(end);
    placed
}

fn line(keys: &mut Keys) -> Option<Wire> {
    let [start, end, length, angle] =
        ["start", "end", "length", "angle"].map(|key| keys.fields.get(key));
    let (at, rotation) = (keys.position(), keys.rotation());
    let mut point = |node| {
        let ([x, y, z], at, t) =
            (keys.reader.coordinates(node, 3)?, at.clone()?, rotation.clone()?);
        let t = t.in_degrees();
        let turned = match rotation.as_ref()?.is_zero() {
            true => [x, y, z],
            false => {
                [formula!("x cos t - y sin t", x, y, t), formula!("x sin t + y cos t", x, y, t), z]
            }
        };
        Some(std::array::from_fn(|axis| Expr::sum([at[axis].clone(), turned[axis].clone()])))
    };
    let (given_start, given_end) = (start.map(&mut point), end.map(&mut point));
    let before = keys
        .reader
        .end_of_wire
        .clone()
        .filter(|_| start.is_none() && keys.fields.get("at").is_none());
    let is_joined = before.is_some();
    let start = given_start.or(before).unwrap_or(at);
    match (end.zip(given_end), length.or(angle)) {
        (Some(_), Some(extra)) => keys.reader.fail(
            extra,
            format!("`{}` is given by its end and by its length and angle", keys.name),
            "use one or the other",
        ),
        (Some((node, end)), None) => {
            let (start, end): ([Expr; 3], [Expr; 3]) = (start?, end?);
            if (0..3).all(|axis| (start[axis].value() - end[axis].value()).get().abs() < 1e-12) {
                return keys.reader.fail(
                    node,
                    format!("`{}` ends where it starts", keys.name),
                    "with no `start`, a line starts at the end of the one before",
                );
            }
            Some(wires::line_to(start, end, is_joined))
        }
        (None, None) => keys.fields.need("end").and(None),
        (None, Some(_)) => {
            let (length, angle) = (
                keys.size("length"),
                keys.fields.need("angle").and_then(|node| keys.reader.angle(node)),
            );
            Some(wires::line_at_angle(start?, length?, &Expr::sum([angle?, rotation?]), is_joined))
        }
    }
}

fn arc(keys: &mut Keys) -> Option<Wire> {
    let (arc, at, rotation) = (keys.arc(), keys.position(), keys.rotation());
    let planes: [(&[&str], _); 3] = [(&["xy"], [0, 1]), (&["yz"], [1, 2]), (&["xz"], [0, 2])];
    let plane = keys
        .fields
        .get("plane")
        .map_or(Some([0, 1]), |node| keys.reader.choice(node, "a plane", &planes));
    let (round, from, sweep) = arc?;
    Some(wires::arc(at?, plane?, round, &Expr::sum([from, rotation?]), &sweep))
}
