//! The keys of a region between two curves.

use super::keys::{Key, Keys, keys};
use super::shape_type::{Build, ShapeType};
use super::values::{LENGTH, Typed, ValueKind};
use crate::diagnostic::Span;
use crate::expr::Expr;
use crate::geometry::Shape;
use crate::geometry::shapes::{Region, RegionError};
use crate::input::yaml::Node;
use crate::input::yaml::reader::Reader;
use crate::number::Numeral;

pub(super) const REGION: ShapeType =
    ShapeType::new(&["region"], keys![TOP, BOTTOM, RIGHT, LEFT, FROM, TO], Build::Area(region));

const TOP: Key<Expr> =
    Key::new("top", CURVE_IN_X, "The upper curve, in x; or give `right`").optional();
const BOTTOM: Key<Expr> = Key::new("bottom", CURVE_IN_X, "The lower curve, in x").or("0");
const RIGHT: Key<Expr> = Key::new("right", CURVE_IN_Y, "The right-hand curve, in y").optional();
const LEFT: Key<Expr> = Key::new("left", CURVE_IN_Y, "The left-hand curve, in y").or("0");
const FROM: Key<Expr> = Key::new("from", LENGTH, "The least value of the curves' variable");
const TO: Key<Expr> = Key::new("to", LENGTH, "The greatest value of the curves' variable");

const CURVE_IN_X: ValueKind<Expr> =
    ValueKind::scalar(|reader, Typed { node, .. }| curve(reader, node, "x", "y"));
const CURVE_IN_Y: ValueKind<Expr> =
    ValueKind::scalar(|reader, Typed { node, .. }| curve(reader, node, "y", "x"));

fn region(keys: &mut Keys) -> Option<Shape> {
    let [top, bottom, right, left] = [TOP, BOTTOM, RIGHT, LEFT].map(|key| keys.node(&key));
    let [_, to_node] = [FROM, TO].map(|key| keys.node(&key));
    let is_sideways = right.or(left).is_some();
    if let (Some(mixed), true) = (top.or(bottom), is_sideways) {
        let hint = "use `top` and `bottom` in x, or else `right` and `left` in y";
        return keys.reader.fail(
            mixed,
            format!("`{}` has curves in both x and y", keys.name),
            hint,
        );
    }
    let (curves, x) = if is_sideways { ([RIGHT, LEFT], "y") } else { ([TOP, BOTTOM], "x") };
    let [upper, lower] = curves.each_ref().map(|key| keys.read(key));
    let [upper_key, lower_key] = curves.map(|key| key.info.name);
    let [from, to] = [FROM, TO].map(|key| keys.read(&key));
    let (upper_node, lower_node, from, to) = (top.or(right)?, bottom.or(left), from?, to?);
    if to.value() <= from.value() {
        return keys.reader.fail(
            to_node?,
            format!("the limits of `{}` do not increase", keys.name),
            "make `to` more than `from`",
        );
    }
    let error =
        match (Region { lower: lower?, upper: upper?, limits: [from, to], is_sideways }).shape() {
            Ok(shape) => return Some(shape),
            Err(error) => error,
        };
    let (name, place) = (keys.name, |at: f64| {
        format!("{x} = {}", Numeral::brief(if at.abs() < 1e-12 { 0.0 } else { at }, 5))
    });
    let (node, message, hint) = match error {
        RegionError::Undefined(is_upper, at) => (
            if is_upper { upper_node } else { lower_node.unwrap_or(upper_node) },
            format!("this curve of `{name}` has no value at {}", place(at)),
            "it must have one all the way between `from` and `to`".into(),
        ),
        RegionError::Crossing(at) => (
            upper_node,
            format!("the curves of `{name}` cross at {}, between its limits", place(at)),
            "end the region there, and make what lies beyond a region of its own".into(),
        ),
        RegionError::UpsideDown => (
            upper_node,
            format!("the `{upper_key}` of `{name}` is less than its `{lower_key}`"),
            format!("exchange them; `{lower_key}` is 0 if it is left out"),
        ),
        RegionError::Empty => (
            upper_node,
            format!("`{name}` has no area, because its two curves are the same"),
            "check the curves".into(),
        ),
        RegionError::Unbounded => (
            upper_node,
            format!("the area of `{name}` cannot be found"),
            "a curve runs off to infinity, or swings too fast, between the limits".into(),
        ),
    };
    keys.reader.fail(node, message, hint)
}

/// An expression in `variable`, which may open with "y =".
fn curve(reader: &mut Reader, node: &Node, variable: &str, other: &str) -> Option<Expr> {
    let text = reader.text(node, "a curve")?;
    if reader.params.contains_key(variable) {
        let message =
            format!("`{variable}` is a parameter, so it cannot also be the variable of this curve");
        return reader.fail(node, message, "give the parameter another name");
    }
    let start = text
        .split_once('=')
        .filter(|(left, _)| left.trim() == other)
        .map_or(0, |(left, _)| left.len() + 1);
    let expr = reader.parsed(node, Span::new(start, text.len()), &|name| name == variable)?;
    reader.with_params(&expr)
}
