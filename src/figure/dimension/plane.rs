//! Dimensions a scene at one scale.
//!
//! Lines that must be where they are come first, and room is kept for those whose length is not
//! yet known. Labels then find places among them, from the figure outwards.

use kurbo::{Point, Rect, Vec2};

use super::angles;
use super::angles::Angle;
use super::axes::{Centroid, Crossing, Reference, name_point};
use super::chain::Chain;
use super::frames::{Frames, Group, Slant};
use super::view::{View, as_drawn};
use super::{balloons, body, leaders, letters, stations};
use crate::expr::Expr;
use crate::figure::Solved;
use crate::figure::render::canvas::Canvas;
use crate::figure::render::element::{Label, Pen, Stroke, length};
use crate::figure::render::text::Text;
use crate::figure::scene::{FARTHEST_SHOWN, MOST_LABELLED, Scene};
use crate::geometry::space::AXIS_LETTERS;
use crate::geometry::{Landmark, direction};
use crate::input::Axis;
use crate::number::{Numeral, Wide};

const MOST_SLANTS: usize = 6;

pub(crate) struct Plane<'a> {
    scene: Scene<'a>,
    /// `None` where the figure must give nothing away.
    solved: Option<&'a Solved>,
    origin: Option<Point>,
    /// The named axes that are near enough to draw, each with the point that locates it.
    axes: Vec<(&'a Axis, Point)>,
    /// The second point of each axis that is given by two, if it is near enough to dimension.
    seconds: Vec<(&'a str, Point)>,
    /// What is to be fitted on the page, in the problem's plane.
    pub extent: Rect,
}

pub(crate) struct Drawn {
    pub canvas: Canvas,
    pub is_thinned: bool,
}

impl<'a> Plane<'a> {
    pub fn new(mut scene: Scene<'a>, solved: Option<&'a Solved>) -> Self {
        if solved.is_none() {
            scene.hide_the_working();
        }
        let (bounds, reach) = (scene.bounds, FARTHEST_SHOWN * scene.problem.size());
        let near = bounds.inflate(reach, reach);
        let origin = Some(scene.locate([Wide::ZERO; 2])).filter(|&origin| near.contains(origin));
        let located = |axis: &'a Axis| {
            let through =
                scene.locate(axis.through.each_ref().map(|coordinate| coordinate.value()));
            let point = match axis.angle.get() {
                0.0 => Point::new(bounds.x0, through.y),
                90.0 => Point::new(through.x, bounds.y0),
                _ => through,
            };
            near.contains(point).then_some((axis, point))
        };
        let axes: Vec<_> = scene.problem.axes.iter().filter_map(located).collect();
        let second = |&(axis, _): &(&'a Axis, Point)| {
            let point = scene.locate(axis.towards.as_ref()?.each_ref().map(Expr::value));
            near.contains(point).then_some((axis.name.as_str(), point))
        };
        let seconds: Vec<_> = axes.iter().filter_map(second).collect();
        let extent = axes
            .iter()
            .map(|axis| axis.1)
            .chain(origin)
            .chain(seconds.iter().chain(&scene.letters).map(|named| named.1))
            .fold(bounds, |all, point| all.union_pt(point));
        Self { scene, solved, origin, axes, seconds, extent }
    }

    /// What the drawing cannot show.
    pub fn notes(&self) -> Vec<String> {
        let (problem, mut notes) = (self.scene.problem, Vec::new());
        if self.origin.is_none() {
            let [right, up] = self.scene.axes.map(|axis| AXIS_LETTERS[axis]);
            notes.push(format!(
                "The origin is off the figure; {right} runs to the right and {up} upwards."
            ));
        }
        for axis in problem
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
        for (axis, _) in self.axes.iter().filter(|axis| axis.0.is_central && self.solved.is_none())
        {
            notes.push(format!("The axis {} passes through the centroid.", axis.name));
        }
        if self
            .landmarks()
            .any(|landmark| matches!(landmark, Landmark::Equation { is_primed: true, .. }))
        {
            notes.push(
                "x′ and y′ are measured from the curve’s own origin, in its own directions.".into(),
            );
        }
        if problem.has_stand_in() {
            notes.push("A dotted rectangle stands for a handbook section; its outline is not known, or checked.".into());
        }
        if problem.parts.len() > MOST_LABELLED && self.solved.is_some() {
            notes.push("The components are too many to number.".into());
        }
        notes
    }

    fn landmarks(&self) -> impl Iterator<Item = &Landmark> {
        self.scene.sketches.iter().flat_map(|sketch| &sketch.landmarks)
    }

    pub fn draw(&self, scale: f64) -> Drawn {
        let (view, mut canvas) = (&View::new(&self.scene, scale), Canvas::default());
        body::draw(view, &mut canvas);
        letters::mark(view, &mut canvas);
        let reference =
            self.origin.map(|origin| Reference::plan(&mut canvas, view.page(origin), view.bounds));
        let g = self.solved.map(|solved| {
            view.page(self.scene.locate(self.scene.axes.map(|axis| solved.centroid[axis])))
        });
        let centroid = g.map(|g| Centroid::draw(&mut canvas, g, view.bounds)).zip(self.solved);
        let crossings = self.draw_crossings(view, &mut canvas, g);
        let mut frames = Frames::of(view);
        let ([slanting, mut upright], is_thinned) =
            self.plan_chains(view, &mut canvas, &mut frames);
        for ((centroid, solved), origin) in centroid.iter().zip(self.origin) {
            for (side, axis) in self
                .scene
                .axes
                .into_iter()
                .enumerate()
                .filter(|(_, axis)| solved.is_dimensioned && !solved.centroid[*axis].is_zero())
            {
                upright.push(centroid.dimension(
                    &mut canvas,
                    side,
                    view.page(origin),
                    solved.coordinate(axis),
                ));
            }
        }

        slanting.into_iter().for_each(|chain| chain.draw(&mut canvas));
        self.mark_angles(view, &mut canvas, &frames);
        if let Some((centroid, solved)) = &centroid {
            let [right, up] = self.scene.axes.map(|axis| &solved.values[axis]);
            centroid.name(
                &mut canvas,
                &if reference.is_some() { "*G*".into() } else { format!("*G* ({right}, {up})") },
            );
        }
        match (&reference, frames.upright.first()) {
            (Some(reference), _) => reference.name_origin(&mut canvas),
            (None, Some(group)) => self.give_coordinates(view, &mut canvas, group[0]),
            (None, None) => {}
        }
        letters::name(view, &mut canvas);
        let lettered: Vec<_> = (self.scene.letters.iter().copied())
            .chain(
                self.origin.map(|origin| ("O", origin)).filter(|_| !self.scene.letters.is_empty()),
            )
            .map(|(name, point)| (name, view.page(point)))
            .collect();
        crossings.iter().for_each(|(crossing, name)| crossing.name(&mut canvas, name, &lettered));
        if let Some((centroid, Solved { principal_angle: Some(angle), .. })) = &centroid {
            centroid.mark_principal_angle(&mut canvas, *angle);
        }
        leaders::draw(view, &mut canvas);
        balloons::draw(view, &mut canvas);
        upright.into_iter().for_each(|chain| chain.draw(&mut canvas));
        reference
            .into_iter()
            .for_each(|reference| reference.draw(&mut canvas, view.bounds, self.scene.axes));
        Drawn { canvas, is_thinned }
    }

    /// The slanting chains and the upright ones, and whether any had to be thinned.
    fn plan_chains(
        &self,
        view: &View,
        canvas: &mut Canvas,
        frames: &mut Frames,
    ) -> ([Vec<Chain>; 2], bool) {
        let mut is_thinned = frames.slants.len() > MOST_SLANTS;
        frames.slants.truncate(MOST_SLANTS);
        let mut plan = |groups: &[Group], degrees: f64| {
            let plan = stations::plan(view, canvas, groups, direction(degrees));
            is_thinned |= plan.is_thinned;
            plan.chains
        };
        let (mut slanting, mut upright) = (Vec::new(), Vec::new());
        for Slant { groups, degrees, .. } in &frames.slants {
            slanting
                .extend([-90.0, 180.0].into_iter().flat_map(|turn| plan(groups, degrees + turn)));
        }
        for (side, parallel) in [(-90.0, 0.0), (180.0, 90.0)] {
            let axes = self
                .axes
                .iter()
                .filter(|(axis, _)| axis.angle.get() != parallel && !axis.is_central);
            let axes = axes.map(|axis| axis.1).chain(self.seconds.iter().map(|second| second.1));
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
        (
            [slanting, self.plan_diameters(view, canvas).into_iter().chain(upright).collect()],
            is_thinned,
        )
    }

    /// Each size once, from the nearer end of the body, and the smallest innermost.
    fn plan_diameters(&self, view: &View, canvas: &mut Canvas) -> Vec<Chain> {
        let across = |landmark: &Landmark| match landmark {
            Landmark::Diameter { from, to, size } => {
                Some(([view.page(*from), view.page(*to)], size.clone()))
            }
            _ => None,
        };
        let mut rims: Vec<_> = self.landmarks().filter_map(across).collect();
        let off_centre = |[from, to]: &[Point; 2]| from.midpoint(*to) - view.bounds.center();
        rims.sort_by(|a, b| {
            a.1.value()
                .get()
                .total_cmp(&b.1.value().get())
                .then(length(off_centre(&b.0)).total_cmp(&length(off_centre(&a.0))))
        });
        rims.dedup_by(|next, kept| next.1.is_same_as(&kept.1));
        let chain = |(mut ends, size): ([Point; 2], Expr)| {
            if (ends[1] - ends[0]).cross(off_centre(&ends)) > 0.0 {
                ends.reverse();
            }
            let out = -(ends[1] - ends[0]).turn_90() / ends[0].distance(ends[1]);
            Chain::plan(
                canvas,
                out,
                ends.into(),
                vec![Text::math(&as_drawn(&size).to_string()).after("Ø")],
                Pen::Dimension,
            )
        };
        rims.into_iter().take(MOST_SLANTS * 2).map(chain).collect()
    }

    /// The named axes and the principal ones.
    fn draw_crossings(
        &self,
        view: &View,
        canvas: &mut Canvas,
        g: Option<Point>,
    ) -> Vec<(Crossing, &str)> {
        let outline =
            || self.scene.lines.iter().flat_map(|line| &line.0).map(|&point| view.page(point));
        let mut crossings = Vec::new();
        for &(axis, point) in &self.axes {
            let (through, way) = (view.page(point), direction(axis.angle.get()));
            let letters = self.scene.letters.iter().map(|letter| view.page(letter.1));
            let on_it = letters.filter(|&letter| (letter - through).cross(way).abs() < 0.1);
            let spanning: Vec<Point> = outline().chain([through]).chain(on_it).collect();
            crossings.push((
                Crossing::draw(canvas, through, way, &spanning, Pen::NamedAxis),
                axis.name.as_str(),
            ));
        }
        if let Some((g, angle)) = g.zip(self.solved.and_then(|solved| solved.principal_angle)) {
            for (turn, name) in [(0.0, "u"), (90.0, "v")] {
                let way = direction(angle + turn);
                let spanning: Vec<Point> =
                    outline().chain([g - way * 20.0, g + way * 20.0]).collect();
                crossings.push((Crossing::draw(canvas, g, way, &spanning, Pen::Principal), name));
            }
        }
        crossings
    }

    fn give_coordinates(&self, view: &View, canvas: &mut Canvas, point: Point) {
        let [x, y] = [(point.x, 0), (point.y, 1)].map(|(offset, axis)| {
            let value = self.scene.datum()[axis] + Wide::new(offset);
            view.exact(value).unwrap_or_else(|| coordinate(value))
        });
        canvas.draw(Stroke::Dot { centre: view.page(point), radius: 1.5, pen: Pen::Axis });
        let label = Label::new(Text::plain(format!("({x}, {y})"), false), Pen::Axis);
        name_point(canvas, view.page(point), label, direction(225.0));
    }

    fn mark_angles(&self, view: &View, canvas: &mut Canvas, frames: &Frames) {
        let mut landmarks: Vec<Angle> = Vec::new();
        for landmark in self.landmarks() {
            match landmark {
                Landmark::Angle { vertex, from, to, degrees } => {
                    let [vertex, from, to] = [vertex, from, to].map(|point| view.page(*point));
                    let slopes = [from, to].map(|end| Angle::from_level(vertex, end - vertex));
                    if let ([Some(first), Some(second)], false) = (slopes, degrees.is_free()) {
                        landmarks.push(if second.sweep < first.sweep - 1e-9 {
                            second
                        } else {
                            first
                        });
                    }
                    let (start, legs) =
                        (angles::bearing(from - vertex), [length(from - vertex); 2]);
                    let (sweep, text) = (degrees.value().get(), angles::given_degrees(degrees));
                    landmarks.push(Angle { vertex, start, sweep, legs, text, pen: Pen::Dimension });
                }
                Landmark::Run { from, to, .. } => landmarks
                    .extend(Angle::from_level(view.page(*from), view.page(*to) - view.page(*from))),
                _ => {}
            }
        }
        let slants = frames.slants.iter().map(|slant| (slant.anchor, slant.side * 1e-3));
        let axes = self
            .axes
            .iter()
            .filter(|(axis, _)| {
                !axis.is_angle_free && self.seconds.iter().all(|second| second.0 != axis.name)
            })
            .map(|(axis, point)| (*point, direction(axis.angle.get()) * 11.0));
        landmarks.extend(
            slants.chain(axes).filter_map(|(vertex, leg): (Point, Vec2)| {
                Angle::from_level(view.page(vertex), leg)
            }),
        );
        canvas.omitted += landmarks.len().saturating_sub(MOST_LABELLED);
        for (index, angle) in landmarks.iter().enumerate().take(MOST_LABELLED) {
            let is_same = |other: &Angle| {
                other.vertex.distance(angle.vertex)
                    + (other.start - angle.start).abs()
                    + (other.sweep - angle.sweep).abs()
                    < 1e-6
            };
            if !landmarks[..index].iter().any(is_same) {
                angle.draw(canvas);
            }
        }
    }
}

fn coordinate(value: Wide) -> Numeral {
    Numeral::exact(value, 15).unwrap_or_else(|| Numeral::round(value, -3))
}
