//! The keys of a region between two curves.

use super::keys::Keys;
use crate::diagnostic::Span;
use crate::expr::Expr;
use crate::geometry::Shape;
use crate::geometry::shapes::{Region, RegionError};
use crate::input::yaml::Node;
use crate::number::Numeral;

pub(super) fn region(keys: &mut Keys) -> Option<Shape> {
    let [top, bottom, right, left] =
        ["top", "bottom", "right", "left"].map(|key| keys.fields.get(key));
    let limits = [keys.fields.need("from"), keys.fields.need("to")];
    let is_sideways = right.or(left).is_some();
    if let (Some(mixed), true) = (top.or(bottom), is_sideways) {
        let hint = "use `top` and `bottom` in x, or else `right` and `left` in y";
        return keys.reader.fail(
            mixed,
            format!("`{}` has curves in both x and y", keys.name),
            hint,
        );
    }
    let ([upper_key, lower_key], [x, y]) =
        if is_sideways { (["right", "left"], ["y", "x"]) } else { (["top", "bottom"], ["x", "y"]) };
    let (upper_node, lower_node) = (keys.fields.need(upper_key), bottom.or(left));
    let upper = upper_node.and_then(|node| curve(keys, node, x, y));
    let lower = lower_node.map_or(Some(Expr::ZERO), |node| curve(keys, node, x, y));
    let [from, to] = limits.map(|node| keys.reader.length(node?));
    let (upper_node, limits_node, from, to) = (upper_node?, limits[1]?, from?, to?);
    if to.value() <= from.value() {
        return keys.reader.fail(
            limits_node,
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
fn curve(keys: &mut Keys, node: &Node, variable: &str, other: &str) -> Option<Expr> {
    let text = keys.reader.text(node, "a curve")?;
    if keys.reader.params.contains_key(variable) {
        let message =
            format!("`{variable}` is a parameter, so it cannot also be the variable of this curve");
        return keys.reader.fail(node, message, "give the parameter another name");
    }
    let start = text
        .split_once('=')
        .filter(|(left, _)| left.trim() == other)
        .map_or(0, |(left, _)| left.len() + 1);
    let expr = keys.reader.parsed(node, Span::new(start, text.len()), &|name| name == variable)?;
    keys.reader.with_params(&expr)
}
