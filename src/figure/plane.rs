//! Draws a plane figure at one scale.
//!
//! Lines that must be where they are come first, and room is kept for those whose length is not
//! yet known. Labels then find places among them, from the figure outwards.

use kurbo::{Point, Rect, Vec2};

use super::angles::{self, Angle};
use super::axes::{Centroid, Crossing, Reference, name_point};
use super::canvas::Canvas;
use super::element::{Label, Pen, Stroke, length};
use super::frames::{Frames, Group, Slant};
use super::text::Text;
use super::view::View;
use super::{balloons, body, leaders, stations};
use crate::geometry::{Mark, Outline, direction};
use crate::number::{Numeral, Wide};
use crate::problem::{Axis, Find, Problem};
use crate::solve::{Key, Quantity, Worksheet, rounded};

/// An origin or an axis more than this many figure sizes away is left off, and described instead.
const FARTHEST_SHOWN: f64 = 1.5;
/// With more components than this, numbers and leaders would bury the figure.
const MOST_LABELLED: usize = 40;
const MOST_SLANTS: usize = 6;

pub(super) struct Plane<'a> {
    problem: &'a Problem,
    sheet: &'a Worksheet,
    outline: &'a Outline,
    digits: i32,
    origin: Option<Point>,
    /// The named axes that are near enough to draw, each with the point that locates it.
    axes: Vec<(&'a Axis, Point)>,
    /// What is to be fitted on the page, in the problem's plane.
    pub extent: Rect,
}

pub(super) struct Drawn {
    pub canvas: Canvas,
    pub is_thinned: bool,
}

impl<'a> Plane<'a> {
    pub fn new(
        problem: &'a Problem,
        sheet: &'a Worksheet,
        outline: &'a Outline,
        digits: i32,
    ) -> Self {
        let bounds = problem.arrangement.bounds;
        let near = bounds.inflate(FARTHEST_SHOWN * problem.size(), FARTHEST_SHOWN * problem.size());
        let origin =
            Some(problem.locate(Wide::ZERO, Wide::ZERO)).filter(|&origin| near.contains(origin));
        let located = |axis: &'a Axis| {
            let through = problem.locate(axis.through[0].value(), axis.through[1].value());
            let point = match axis.angle.get() {
                0.0 => Point::new(bounds.x0, through.y),
                90.0 => Point::new(through.x, bounds.y0),
                _ => through,
            };
            near.contains(point).then_some((axis, point))
        };
        let axes: Vec<_> = problem.axes.iter().filter_map(located).collect();
        let extent = axes
            .iter()
            .map(|axis| axis.1)
            .chain(origin)
            .fold(bounds, |all, point| all.union_pt(point));
        Self { problem, sheet, outline, digits, origin, axes, extent }
    }

    /// What the drawing cannot show.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.origin.is_none() {
            notes.push("The origin is off the figure; x runs to the right and y upwards.".into());
        }
        for axis in self
            .problem
            .axes
            .iter()
            .filter(|axis| !self.axes.iter().any(|shown| shown.0.name == axis.name))
        {
            let [x, y] = axis.through.each_ref().map(|value| coordinate(value.value()));
            let line = match axis.angle.get() {
                0.0 => format!("is the line y = {y}"),
                90.0 => format!("is the line x = {x}"),
                angle => format!(
                    "passes through ({x}, {y}) at {}° to the x axis",
                    Numeral::brief(angle, 6)
                ),
            };
            notes.push(format!("The axis {}, off the figure, {line}.", axis.name));
        }
        if self.problem.parts.len() > MOST_LABELLED {
            notes.push("The components are too many to number.".into());
        }
        notes
    }

    pub fn draw(&self, scale: f64) -> Drawn {
        let view = View::new(self.problem, scale);
        let mut canvas = Canvas::default();
        let is_thinned = self.draw_on(&view, &mut canvas);
        Drawn { canvas, is_thinned }
    }

    fn draw_on(&self, view: &View, canvas: &mut Canvas) -> bool {
        body::draw(view, canvas, self.outline);
        let reference =
            self.origin.map(|origin| Reference::plan(canvas, view.page(origin), view.bounds));
        let [xbar, ybar] =
            [Quantity::Xbar, Quantity::Ybar].map(|quantity| self.sheet.result(quantity));
        let g = view.page(self.problem.locate(xbar, ybar));
        let centroid = Centroid::draw(canvas, g, view.bounds);
        let crossings = self.draw_crossings(view, canvas, g);

        let mut frames = Frames::of(view);
        let mut is_thinned = frames.slants.len() > MOST_SLANTS;
        frames.slants.truncate(MOST_SLANTS);
        let first_point = frames.upright.first().map(|group| group[0]);
        let mut plan = |groups: &[Group], degrees: f64| {
            let plan = stations::plan(view, canvas, groups, direction(degrees));
            is_thinned |= plan.is_thinned;
            plan.chains
        };
        let mut slanting = Vec::new();
        for Slant { groups, degrees, .. } in &frames.slants {
            slanting
                .extend([-90.0, 180.0].into_iter().flat_map(|turn| plan(groups, degrees + turn)));
        }
        let mut upright = Vec::new();
        for (side, parallel) in [(-90.0, 0.0), (180.0, 90.0)] {
            let axes =
                self.axes.iter().filter(|axis| axis.0.angle.get() != parallel).map(|axis| axis.1);
            // A reference axis that is a centre line needs no dimension, and would split the web's.
            let origin = self.origin.filter(|&origin| {
                !stations::are_centred_on(view, &frames.upright, direction(side), origin)
            });
            let extra = axes.chain(origin).map(|point| vec![point]);
            upright.extend(plan(
                &frames.upright.iter().cloned().chain(extra).collect::<Vec<_>>(),
                side,
            ));
        }
        let answers = [Quantity::Xbar, Quantity::Ybar].map(|quantity| self.answer(quantity));
        if let Some(origin) = self.origin {
            for (axis, answer) in
                answers.iter().enumerate().filter(|(_, answer)| answer.digits != 0)
            {
                upright.push(centroid.dimension(
                    canvas,
                    axis,
                    view.page(origin),
                    &answer.to_string(),
                ));
            }
        }

        slanting.into_iter().for_each(|chain| chain.draw(canvas));
        self.mark_angles(view, canvas, &frames);
        match (&reference, first_point) {
            (Some(reference), _) => {
                centroid.name(canvas, "*G*");
                reference.name_origin(canvas);
            }
            (None, point) => {
                centroid.name(canvas, &format!("*G* ({}, {})", answers[0], answers[1]));
                point.into_iter().for_each(|point| self.give_coordinates(view, canvas, point));
            }
        }
        crossings.iter().for_each(|(crossing, name)| crossing.name(canvas, name));
        if self.problem.finds(Find::Principal) {
            centroid.mark_principal_angle(canvas, self.sheet.result(Quantity::ThetaP).get());
        }
        leaders::draw(view, canvas, MOST_LABELLED);
        if (2..=MOST_LABELLED).contains(&self.problem.parts.len()) {
            balloons::draw(view, canvas);
        }
        upright.into_iter().for_each(|chain| chain.draw(canvas));
        reference.into_iter().for_each(|reference| reference.draw(canvas, view.bounds));
        is_thinned
    }

    fn answer(&self, quantity: Quantity) -> Numeral {
        let step = self.sheet.step(Key::Result(quantity));
        step.map_or(Numeral::whole(0), |step| rounded(step, self.problem, self.digits))
    }

    /// The named axes and the principal ones.
    fn draw_crossings(&self, view: &View, canvas: &mut Canvas, g: Point) -> Vec<(Crossing, &str)> {
        let outline: Vec<Point> = canvas.shaded.iter().flatten().copied().collect();
        let mut crossings = Vec::new();
        for &(axis, point) in &self.axes {
            let (through, way) = (view.page(point), direction(axis.angle.get()));
            let spanning: Vec<Point> = outline.iter().copied().chain([through]).collect();
            crossings.push((
                Crossing::draw(canvas, through, way, &spanning, Pen::NamedAxis),
                axis.name.as_str(),
            ));
        }
        if self.problem.finds(Find::Principal) {
            for (turn, name) in [(0.0, "u"), (90.0, "v")] {
                let way = direction(self.sheet.result(Quantity::ThetaP).get() + turn);
                let spanning: Vec<Point> =
                    outline.iter().copied().chain([g - way * 20.0, g + way * 20.0]).collect();
                crossings.push((Crossing::draw(canvas, g, way, &spanning, Pen::Principal), name));
            }
        }
        crossings
    }

    fn give_coordinates(&self, view: &View, canvas: &mut Canvas, point: Point) {
        let [x, y] = [(point.x, 0), (point.y, 1)].map(|(offset, axis)| {
            let value = self.problem.datum[axis] + Wide::new(offset);
            view.exact(value).unwrap_or_else(|| coordinate(value))
        });
        canvas.draw(Stroke::Dot { centre: view.page(point), radius: 1.5, pen: Pen::Axis });
        let label = Label::new(Text::plain(format!("({x}, {y})"), false), Pen::Axis);
        name_point(canvas, view.page(point), label, direction(225.0));
    }

    fn mark_angles(&self, view: &View, canvas: &mut Canvas, frames: &Frames) {
        let mut marks: Vec<Angle> = Vec::new();
        for mark in self.problem.parts.iter().take(MOST_LABELLED).flat_map(|part| &part.marks) {
            let Mark::Angle { vertex, from, to, degrees } = *mark else { continue };
            let [vertex, from, to] = [vertex, from, to].map(|point| view.page(point));
            let (start, legs) = (angles::bearing(from - vertex), [length(from - vertex); 2]);
            let slopes = [from, to].map(|end| Angle::from_level(vertex, end - vertex));
            if let [Some(first), Some(second)] = slopes {
                marks.push(if second.sweep < first.sweep - 1e-9 { second } else { first });
            }
            marks.push(Angle {
                vertex,
                start,
                sweep: degrees,
                legs,
                text: angles::degrees(degrees),
                pen: Pen::Dimension,
            });
        }
        let slants = frames.slants.iter().map(|slant| (slant.anchor, slant.side * 1e-3));
        let axes =
            self.axes.iter().map(|(axis, point)| (*point, direction(axis.angle.get()) * 11.0));
        marks.extend(
            slants.chain(axes).filter_map(|(vertex, leg): (Point, Vec2)| {
                Angle::from_level(view.page(vertex), leg)
            }),
        );
        for (index, angle) in marks.iter().enumerate() {
            let is_same = |other: &Angle| {
                other.vertex.distance(angle.vertex)
                    + (other.start - angle.start).abs()
                    + (other.sweep - angle.sweep).abs()
                    < 1e-6
            };
            if !marks[..index].iter().any(is_same) {
                angle.draw(canvas);
            }
        }
    }
}

fn coordinate(value: Wide) -> Numeral {
    Numeral::exact(value, 15).unwrap_or_else(|| Numeral::round(value, -3))
}
