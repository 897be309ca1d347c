//! The standard shapes, a file to a family. Each function takes checked, positive sizes.

mod circle;
mod ellipse;
mod polygon;
mod rectangle;
mod sector;
mod spandrel;
#[cfg(test)]
mod tests;
mod trapezium;
mod triangle;

pub(crate) use circle::{Facing, Round, circle, fillet, quarter_circle, semicircle};
pub(crate) use ellipse::{ellipse, quarter_ellipse, semi_ellipse};
pub(crate) use polygon::{EDGE_COLUMNS, polygon};
pub(crate) use rectangle::rectangle;
pub(crate) use sector::{sector, segment};
pub(crate) use spandrel::spandrel;
pub(crate) use trapezium::trapezium;
pub(crate) use triangle::{triangle, triangle_through};

use crate::expr::{Expr, Role, Symbol};

/// A given size under its letter, and its value for drawing.
fn size(value: Expr, letter: impl Into<Symbol>) -> (Expr, f64) {
    let named = value.named(letter, Role::Size);
    let number = named.value().get();
    (named, number)
}

/// Whether two lengths are the same but for the noise of arithmetic on lengths of this scale.
fn same(a: f64, b: f64, scale: f64) -> bool {
    (a - b).abs() <= 1e-14 * scale
}
