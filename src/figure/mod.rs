//! Dimensioned drawings, as SVG and PNG.

mod angles;
mod axes;
mod balloons;
mod body;
mod canvas;
mod chain;
mod element;
mod frames;
mod leaders;
mod mohr;
mod plane;
mod png;
mod stations;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod view;

use crate::geometry::Outline;
use crate::problem::Problem;
use crate::solve::Worksheet;
use canvas::Canvas;
use plane::{Drawn, Plane};

/// The room for the material, in points: beside the statement, and then across the page.
const ROOMS: [(f64, f64); 3] = [(180.0, 168.0), (340.0, 190.0), (350.0, 340.0)];
/// A figure drawn lower than this beside the statement goes across the page instead.
const LEAST_HEIGHT: f64 = 62.0;

/// A dimensioned drawing.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(crate) svg: String,
    /// In points.
    pub(crate) size: kurbo::Size,
    /// What the drawing leaves out, to be printed under it.
    pub(crate) notes: Vec<String>,
}

impl Figure {
    /// The drawing as an SVG document.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// The drawing as a PNG file, at 288 pixels to the inch.
    pub fn to_png(&self) -> Vec<u8> {
        png::render(&self.svg).expect("our own SVG is valid and of a printable size")
    }

    pub(crate) fn of_problem(
        problem: &Problem,
        sheet: &Worksheet,
        outline: &Outline,
        digits: i32,
    ) -> Self {
        let plane = Plane::new(problem, sheet, outline, digits);
        let drawn = smallest_clear_drawing(&plane);
        let mut notes = plane.notes();
        if drawn.is_thinned || drawn.canvas.omitted > 0 {
            notes.push(
                "Some dimensions are left off for clarity; the working gives them all.".into(),
            );
        }
        Self::new(&drawn.canvas, notes)
    }

    pub(crate) fn mohrs_circle(sheet: &Worksheet) -> Option<Self> {
        mohr::draw(sheet).map(|canvas| Self::new(&canvas, Vec::new()))
    }

    fn new(canvas: &Canvas, notes: Vec<String>) -> Self {
        Self { svg: svg::write(canvas), size: svg::frame(canvas).size(), notes }
    }
}

/// Enlarges the drawing until its labels fit, or else takes the size at which they fit best.
fn smallest_clear_drawing(plane: &Plane) -> Drawn {
    let size = plane.extent.size();
    let mut scales: Vec<f64> =
        ROOMS.iter().map(|room| (room.0 / size.width).min(room.1 / size.height)).collect();
    if scales[0] * size.height < LEAST_HEIGHT {
        scales.remove(0);
    }
    scales.dedup_by(|next, kept| *next < 1.15 * *kept);
    let strain = |drawn: &Drawn| {
        drawn.canvas.displaced + 10 * drawn.canvas.omitted + 10 * usize::from(drawn.is_thinned)
    };
    let mut best = plane.draw(scales[0]);
    for &scale in &scales[1..] {
        if strain(&best) <= 2 {
            break;
        }
        best = std::cmp::min_by_key(best, plane.draw(scale), strain);
    }
    best
}
