//! Dimensioned drawings, as SVG and PNG.

mod dimension;
mod mohr;
mod render;
mod scene;
mod spatial;
#[cfg(test)]
mod tests;

use kurbo::Vec2;

use crate::geometry::Kind;
use crate::input::{Find, Problem};
use crate::number::Wide;
use crate::solve::{Quantity, StepId, Worksheet, rounded};
use dimension::plane::{Drawn, Plane};
use render::canvas::Canvas;
use render::text::Text;
use scene::Scene;
use scene::projection::Use;

/// The room for the material, in points: beside the statement, and then across the page.
const ROOMS: [(f64, f64); 3] = [(180.0, 168.0), (340.0, 190.0), (350.0, 340.0)];
/// A figure drawn lower than this beside the statement goes across the page instead.
const LEAST_HEIGHT: f64 = 62.0;

/// The room for the isometric view, and for the longest side in each view beside it.
const SPATIAL_ROOMS: (f64, f64) = (125.0, 88.0);
const PAGE_WIDTH: f64 = 496.0;

/// What a solution adds to the figure.
pub(crate) struct Solved {
    centroid: [Wide; 3],
    /// Each coordinate as it is printed; empty for a long closed form.
    values: [String; 3],
    is_dimensioned: bool,
    /// In degrees, if the principal axes are asked for.
    principal_angle: Option<f64>,
}

impl Solved {
    pub fn new(problem: &Problem, sheet: &Worksheet, digits: i32) -> Self {
        let steps = Quantity::CENTROID.map(|quantity| sheet.find(StepId::Result(quantity)));
        let value = |index: usize| match problem.is_in_letters() {
            true => sheet
                .closed_form(index)
                .map(ToString::to_string)
                .filter(|form| form.chars().count() <= 12),
            false => Some(rounded(&sheet.steps[index], problem, digits).to_string()),
        };
        Self {
            is_dimensioned: true,
            values: steps.map(|step| step.and_then(value).unwrap_or_default()),
            principal_angle: problem
                .finds(Find::Principal)
                .then(|| sheet.result(Quantity::ThetaP).get()),
            ..Self::unmeasured(sheet)
        }
    }

    /// G alone, with no dimensions to it.
    pub fn unmeasured(sheet: &Worksheet) -> Self {
        let centroid = Quantity::CENTROID.map(|quantity| {
            sheet.step(StepId::Result(quantity)).map_or(Wide::ZERO, |step| step.value)
        });
        Self { centroid, values: Default::default(), is_dimensioned: false, principal_angle: None }
    }

    fn coordinate(&self, axis: usize) -> Text {
        let name = ["x\u{304}", "ȳ", "z\u{304}"][axis];
        Text::math(&if self.values[axis].is_empty() {
            name.into()
        } else {
            format!("{name} = {}", self.values[axis])
        })
    }
}

/// A dimensioned drawing.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(crate) svg: String,
    /// In points.
    pub(crate) size: kurbo::Size,
    /// What the drawing leaves out, to be printed under it.
    pub(crate) notes: Vec<String>,
    /// Whether some dimensions found no room.
    pub(crate) is_thinned: bool,
}

impl Figure {
    /// The drawing as an SVG document.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// The drawing as a PNG file, at 288 pixels to the inch.
    pub fn to_png(&self) -> Vec<u8> {
        self.to_png_at(render::png::PRINT_ZOOM)
    }

    /// With `zoom` pixels to a CSS pixel.
    pub(crate) fn to_png_at(&self, zoom: f32) -> Vec<u8> {
        render::png::render(&self.svg, zoom).expect("our own SVG is valid and of a printable size")
    }

    /// With no solution, it is the figure of a question and gives nothing away.
    pub(crate) fn of_problem(problem: &Problem, solved: Option<&Solved>) -> Self {
        let (drawn, mut notes) = match Self::sole_scene(problem) {
            Some(scene) => {
                let plane = Plane::new(scene, solved);
                (smallest_clear_drawing(&plane), plane.notes())
            }
            None => several_views(problem, solved),
        };
        let is_thinned = drawn.is_thinned || drawn.canvas.omitted > 0;
        if is_thinned {
            notes.push("Some dimensions are left off for clarity.".into());
        }
        Self { is_thinned, ..Self::new(&drawn.canvas, notes) }
    }

    /// A small drawing, for a table of shapes.
    pub(crate) fn thumbnail(problem: &Problem, solved: &Solved) -> Self {
        let (width, height) = (75.0, 46.0);
        let canvas = match Self::sole_scene(problem).map(|scene| Plane::new(scene, Some(solved))) {
            Some(plane) => {
                plane
                    .draw((width / plane.extent.width()).min(height / plane.extent.height()))
                    .canvas
            }
            None => spatial::draw_isometric(problem, Some(solved.centroid), 1.3 * height),
        };
        Self::new(&canvas, Vec::new())
    }

    /// With `is_bare`, only its elements are dimensioned.
    pub(crate) fn of_lesson(problem: &Problem, solved: &Solved, is_bare: bool) -> Self {
        let mut scene = Self::sole_scene(problem).expect("a derivation's figure has one view");
        if is_bare {
            scene.sketches.drain(..problem.parts.len());
        }
        let plane = Plane::new(scene, Some(solved));
        Self::new(
            &plane
                .draw((ROOMS[0].0 / plane.extent.width()).min(140.0 / plane.extent.height()))
                .canvas,
            Vec::new(),
        )
    }

    fn sole_scene(problem: &Problem) -> Option<Scene<'_>> {
        if problem.kind == Kind::Area {
            return Some(Scene::of_area(problem));
        }
        let axes = spatial::sole_view(problem);
        axes.map(|_| {
            Scene::of_bodies(
                problem,
                Use { axes, has_numbers: true, is_first: true, is_only: true },
            )
        })
    }

    pub(crate) fn mohrs_circle(sheet: &Worksheet) -> Option<Self> {
        mohr::draw(sheet).map(|canvas| Self::new(&canvas, Vec::new()))
    }

    fn new(canvas: &Canvas, notes: Vec<String>) -> Self {
        Self {
            svg: render::svg::write(canvas),
            size: render::svg::frame(canvas).size(),
            notes,
            is_thinned: false,
        }
    }
}

/// An isometric view, and dimensioned views beside it as far as the page's width allows.
fn several_views(problem: &Problem, solved: Option<&Solved>) -> (Drawn, Vec<String>) {
    let plane = |(index, axes): (usize, [usize; 2])| {
        Plane::new(
            Scene::of_bodies(
                problem,
                Use { axes: Some(axes), has_numbers: false, is_first: index == 0, is_only: false },
            ),
            solved,
        )
    };
    let planes: Vec<Plane> =
        spatial::square_views(problem).into_iter().enumerate().map(plane).collect();
    let scale = SPATIAL_ROOMS.1
        / planes.iter().map(|plane| plane.extent.size().max_side()).fold(0.0, f64::max);
    let views: Vec<Drawn> = planes.iter().map(|plane| plane.draw(scale)).collect();
    let mut whole =
        Drawn { canvas: Canvas::default(), is_thinned: views.iter().any(|view| view.is_thinned) };
    let isometric =
        spatial::draw_isometric(problem, solved.map(|solved| solved.centroid), SPATIAL_ROOMS.0);
    let (mut left, mut top) = (0.0, 0.0);
    for canvas in [isometric].into_iter().chain(views.into_iter().map(|view| view.canvas)) {
        let bounds = canvas.bounds();
        if left + bounds.width() > PAGE_WIDTH - 8.0 {
            (left, top) = (0.0, whole.canvas.bounds().y0 - 10.0);
        }
        whole.canvas.paste(canvas, Vec2::new(left - bounds.x0, top - bounds.y1));
        left += bounds.width() + 12.0;
    }
    (whole, planes[0].notes())
}

/// Enlarges the drawing until its labels fit, or else takes the size at which they fit best.
fn smallest_clear_drawing(plane: &Plane) -> Drawn {
    let size = plane.extent.size();
    let mut scales: Vec<f64> =
        ROOMS.iter().map(|room| (room.0 / size.width).min(room.1 / size.height)).collect();
    if scales[0] * size.height < LEAST_HEIGHT && size.height > 0.0 {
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
