//! Wires and solids seen from one direction, with the lines of sight worked out exactly.

use std::f64::consts::{PI, TAU};

use kurbo::{Point, Rect, Vec2};

use super::silhouette;
use super::sketch::{Sketch, element_sketches};
use super::symbolic_sizes::SymbolicSizes;
use super::{FLATNESS, MOST_LABELLED, Scene, Spots, grid_over, letters};
use crate::figure::render::element::Pen;
use crate::geometry::space::{Body, Feature, Matter, Solid, Strand, Vector};
use crate::geometry::{Curve, Landmark, Part};
use crate::input::Problem;

/// How far to either side of an edge to look, as a share of the figure.
const PROBE: f64 = 3e-4;
/// The longest piece of edge that is judged as one, as a share of the figure.
const PIECE: f64 = 1.0 / 90.0;
/// Past this many solids, edges are drawn without asking whether they are hidden.
const MOST_SIGHTED: usize = 60;

/// The directions of the page's right and up.
pub(super) type Page = [Vector; 2];

/// Square on to two axes.
pub(super) fn square_on(axes: [usize; 2]) -> Page {
    axes.map(Vector::along)
}

/// From the front, the right and above, with z upright.
pub(crate) fn isometric() -> Page {
    [Vector([1.0, 1.0, 0.0]).unit(), Vector([-1.0, 1.0, 2.0]).unit()]
}

/// Towards the viewer.
fn sight([right, up]: Page) -> Vector {
    right.cross(up)
}

#[derive(Clone)]
struct Sighting<'a> {
    /// Each with +1, or −1 for a hole.
    solids: Vec<(&'a Solid, i32)>,
    page: Page,
    size: f64,
}

impl Sighting<'_> {
    /// How far towards the viewer from a point the last material on that line ends.
    fn surface(&self, through: Vector, direction: Vector) -> Option<f64> {
        let chords = self.solids.iter().flat_map(|&(solid, weight)| {
            solid.chords(through, direction).into_iter().map(move |chord| (chord, weight))
        });
        let mut steps: Vec<(f64, i32)> =
            chords.flat_map(|((from, to), weight)| [(to, weight), (from, -weight)]).collect();
        steps.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut cover = 0;
        let is_entered = |pair: &&[(f64, i32)]| {
            cover += pair[0].1;
            cover > 0 && pair[0].0 - pair[1].0 > 1e-9 * self.size
        };
        steps.windows(2).find(is_entered).map(|pair| pair[0].0)
    }

    fn is_material(&self, point: Vector) -> bool {
        let holds = |solid: &Solid| {
            solid.chords(point, Vector::along(2)).iter().any(|chord| chord.0 < 0.0 && 0.0 < chord.1)
        };
        self.solids.iter().filter(|(solid, _)| holds(solid)).map(|entry| entry.1).sum::<i32>() > 0
    }

    fn on_page(&self, point: Point) -> Vector {
        self.page[0] * point.x + self.page[1] * point.y
    }

    fn covers(&self, point: Point) -> bool {
        self.surface(self.on_page(point), sight(self.page)).is_some()
    }

    /// How to draw the piece of a part's edge that runs through a point, if at all.
    fn pen(&self, point: Vector, along: Vector, is_contour: bool) -> Option<Pen> {
        if self.solids.len() > MOST_SIGHTED {
            return Some(Pen::Dimension);
        }
        let reach = PROBE * self.size;
        let across = along.cross(Vector([0.37, 0.59, 0.71])).unit();
        let round: Vec<bool> = (0..16)
            .map(|step| libm::sincos(0.11 + TAU * f64::from(step) / 16.0))
            .map(|(sin, cos)| {
                self.is_material(point + (across * cos + along.cross(across) * sin) * reach)
            })
            .collect();
        if round.iter().all(|&side| side == round[0]) {
            return None;
        }
        let is_smooth = (0..8).all(|step| round[step] != round[step + 8]);
        let is_clear = |(right, up): (f64, f64)| {
            let beside = point + (self.page[0] * right + self.page[1] * up) * reach;
            self.surface(beside, sight(self.page)).is_none_or(|ahead| ahead < 8.0 * reach)
        };
        match (
            [(0.9, 0.4), (-0.4, 0.9), (-0.9, -0.4), (0.4, -0.9)].into_iter().any(is_clear),
            is_smooth && !is_contour,
        ) {
            (true, false) => Some(Pen::Outline),
            (true, true) => Some(Pen::Split),
            (false, false) => Some(Pen::Hidden),
            (false, true) => None,
        }
    }

    fn lines(&self) -> Vec<(Vec<Point>, Pen)> {
        let mut lines: Vec<(Vec<Point>, Pen)> = Vec::new();
        for (solid, _) in &self.solids {
            let edges = solid.edges().into_iter().map(|edge| (edge, false));
            for (edge, is_contour) in edges
                .chain(solid.contours(sight(self.page)).into_iter().map(|contour| (contour, true)))
            {
                let pieces = edge
                    .windows(2)
                    .filter(|pair| (pair[1] - pair[0]).length() > 1e-9 * self.size)
                    .flat_map(|pair| {
                        let count = ((pair[1] - pair[0]).length() / (PIECE * self.size)).ceil();
                        (0..count as u32).map(move |step| {
                            [0.0, 1.0].map(|end| {
                                pair[0] + (pair[1] - pair[0]) * ((f64::from(step) + end) / count)
                            })
                        })
                    });
                let mut previous = None;
                for [from, to] in pieces {
                    let pen = self.pen((from + to) * 0.5, (to - from).unit(), is_contour);
                    match (pen, lines.last_mut()) {
                        (Some(_), Some((points, _))) if pen == previous => {
                            points.push(to.seen(self.page))
                        }
                        (Some(pen), _) => {
                            lines.push((vec![from.seen(self.page), to.seen(self.page)], pen))
                        }
                        (None, _) => {}
                    }
                    previous = pen;
                }
            }
        }
        let tolerance = FLATNESS * self.size;
        let mut kept: Vec<(Vec<Point>, Pen)> = Vec::new();
        for (points, pen) in
            lines.into_iter().map(|(points, pen)| (silhouette::thinned(&points, tolerance), pen))
        {
            // Dashes drawn twice over, as a rim seen edge-on would be, fill each other's gaps.
            let points =
                if pen == Pen::Outline { points } else { without_doubling_back(points, tolerance) };
            let is_same = |other: &(Vec<Point>, Pen)| {
                other.1 == pen && pen != Pen::Outline && has_same_ends(&other.0, &points, tolerance)
            };
            if points.iter().any(|point| point.distance(points[0]) > 30.0 * tolerance)
                && !kept.iter().any(is_same)
            {
                kept.push((points, pen));
            }
        }
        kept
    }
}

fn has_same_ends(a: &[Point], b: &[Point], tolerance: f64) -> bool {
    let is_near = |p: Point, q: Point| p.distance(q) < 30.0 * tolerance;
    matches!((a, b), ([a0, a1], [b0, b1]) if (is_near(*a0, *b0) && is_near(*a1, *b1)) || (is_near(*a0, *b1) && is_near(*a1, *b0)))
}

/// A level or upright run, from one extreme to the other.
fn without_doubling_back(points: Vec<Point>, tolerance: f64) -> Vec<Point> {
    let bounds = points
        .iter()
        .fold(Rect::from_points(points[0], points[0]), |all, point| all.union_pt(*point));
    if bounds.size().min_side() < tolerance {
        vec![bounds.origin(), Point::new(bounds.x1, bounds.y1)]
    } else {
        points
    }
}

fn bodies(problem: &Problem) -> impl Iterator<Item = (&Part, &Body)> {
    problem.parts.iter().filter_map(|part| Some((part, part.body.as_ref()?)))
}

/// How a scene of a wire or a solid is to be used.
#[derive(Clone, Copy)]
pub(crate) struct Use {
    /// `None` for the isometric view, which has no dimensions.
    pub axes: Option<[usize; 2]>,
    pub has_numbers: bool,
    /// Whether sizes that every view could give, as a sphere's radius, are given here.
    pub is_first: bool,
    pub is_only: bool,
}

impl<'a> Scene<'a> {
    pub fn of_bodies(problem: &'a Problem, purpose: Use) -> Self {
        let page = purpose.axes.map_or_else(isometric, square_on);
        let tolerance = FLATNESS * problem.size();
        let (mut solids, mut lines) = (Vec::new(), Vec::new());
        for (part, body) in bodies(problem) {
            match &body.matter {
                Matter::Solid(solid) => solids.push((solid, if part.is_hole { -1 } else { 1 })),
                Matter::Wire(strand) => {
                    lines.push((
                        strand.seen(page).flatten(tolerance),
                        if part.is_hole { Pen::Gap } else { Pen::Wire },
                    ));
                    lines
                        .extend([0.0, 1.0].map(|end| (vec![strand.at(end).seen(page)], Pen::Wire)));
                }
            }
        }
        let sighting = Sighting { solids, page, size: problem.size() };
        lines.extend(sighting.lines());
        // A body too slender for any edge to be found is drawn as the diagonal of its box.
        if lines.iter().all(|line| line.0.iter().all(|point| *point == line.0[0]))
            && !sighting.solids.is_empty()
        {
            let corners = [problem.bounds.low, problem.bounds.high].map(|corner| corner.seen(page));
            lines.push((corners.to_vec(), Pen::Wire));
        }
        let points = || lines.iter().flat_map(|line| &line.0).copied();
        let first = points().next().unwrap_or_default();
        let bounds =
            points().fold(Rect::from_points(first, first), |all, point| all.union_pt(point));
        let has_shading = (1..=MOST_SIGHTED).contains(&sighting.solids.len());
        let numbered = purpose.has_numbers && (2..=MOST_LABELLED).contains(&problem.parts.len());
        let sketches = |problem: &Problem| {
            purpose.axes.map(|_| sketches(problem, page, purpose)).unwrap_or_default()
        };
        Self {
            problem,
            axes: purpose.axes.unwrap_or([0, 1]),
            bounds,
            shaded: if has_shading {
                silhouette::trace(bounds, tolerance, &|point| sighting.covers(point))
            } else {
                Vec::new()
            },
            lines,
            sketches: sketches(problem),
            spots: bodies(problem)
                .filter(|_| numbered)
                .map(|(part, body)| spots(problem, part, body, &sighting))
                .collect(),
            letters: match purpose.is_only || purpose.axes.is_none() {
                true => letters(problem, page),
                false => Vec::new(),
            },
            symbolic_sizes: purpose
                .axes
                .map(|axes| SymbolicSizes::new(problem, axes, &sketches))
                .unwrap_or_default(),
            is_material: Box::new(move |point| sighting.covers(point)),
        }
    }
}

fn spots(problem: &Problem, part: &Part, body: &Body, sighting: &Sighting) -> Spots {
    let centroid = [&part.properties.x, &part.properties.y, &part.z];
    let middle =
        Vector(std::array::from_fn(|axis| (centroid[axis].value() - problem.datum[axis]).get()))
            .seen(sighting.page);
    let solid = match &body.matter {
        Matter::Wire(strand) => {
            let points =
                [0.5, 0.38, 0.62, 0.27, 0.73, 0.85].map(|t| strand.at(t).seen(sighting.page));
            return Spots { points: points.into(), middle: points[0] };
        }
        Matter::Solid(solid) => solid,
    };
    let reach = solid.bounds().size().length() / 2.0;
    let chords =
        |solid: &Solid, point: Point| solid.chords(sighting.on_page(point), sight(sighting.page));
    let centre = ((solid.bounds().low + solid.bounds().high) * 0.5).seen(sighting.page);
    let grid =
        grid_over(Rect::from_center_size(centre, (2.0 * reach, 2.0 * reach))).chain([middle]);
    let mut points: Vec<Point> = grid.filter(|&point| !chords(solid, point).is_empty()).collect();
    let surface = |point: Point| {
        sighting.surface(sighting.on_page(point), sight(sighting.page)).unwrap_or(f64::NEG_INFINITY)
    };
    let is_in_front = |point: &Point| {
        chords(solid, *point).iter().any(|chord| chord.1 >= surface(*point) - 1e-6 * sighting.size)
    };
    let is_alone = |point: &Point| {
        !sighting.solids.iter().any(|(other, weight)| {
            *weight < 0 && !part.is_hole && !chords(other, *point).is_empty()
        })
    };
    for test in [&is_in_front as &dyn Fn(&Point) -> bool, &is_alone] {
        if points.iter().any(test) {
            points.retain(test);
        }
    }
    Spots { points, middle }
}

fn sketches(problem: &Problem, page: Page, purpose: Use) -> Vec<Sketch> {
    let sketch = |(_, body): (&Part, &Body)| {
        let is_wire = matches!(body.matter, Matter::Wire(_));
        let landmarks = body
            .features
            .iter()
            .flat_map(|feature| landmarks_of(feature, page, is_wire, purpose))
            .collect();
        Sketch { landmarks, edges: Vec::new(), rotation: 0.0 }
    };
    bodies(problem).map(sketch).chain(element_sketches(problem)).collect()
}

fn landmarks_of(feature: &Feature, page: Page, is_wire: bool, purpose: Use) -> Vec<Landmark> {
    let (is_first, is_only) = (purpose.is_first, purpose.is_only);
    let faces_us = |normal: Vector| normal.unit().dot(sight(page)).abs() > 0.5;
    match feature.clone() {
        Feature::Point(point) => vec![Landmark::Corner(point.seen(page))],
        Feature::Run { from, to, length } if faces_us(Vector::along(2)) => {
            vec![Landmark::Run { from: from.seen(page), to: to.seen(page), length }]
        }
        Feature::Round {
            arc: strand @ Strand::Arc { centre, u, v, from, to },
            size,
            is_diameter,
            sweep,
        } => {
            let (arc, centre) = (strand.seen(page), centre.seen(page));
            if faces_us(u.cross(v)) {
                let is_square = |angle: f64| libm::sin(2.0 * angle).abs() < 1e-9;
                let ends = [arc.at(0.0), arc.at(1.0)];
                let mut landmarks = vec![
                    Landmark::Centre(centre),
                    Landmark::Radius { arc, centre, size, is_diameter },
                ];
                if is_wire && !(is_square(from) && is_square(to)) && to - from < TAU - 1e-9 {
                    landmarks.push(Landmark::Angle {
                        vertex: centre,
                        from: ends[0],
                        to: ends[1],
                        degrees: sweep,
                    });
                    landmarks.extend(ends.map(|end| Landmark::Guide(centre, end)));
                }
                return landmarks;
            }
            // Seen edge-on. Where there are other views, one of them shows it round.
            let out = [u, v]
                .map(|radius| radius.seen(page).to_vec2())
                .into_iter()
                .fold(Vec2::ZERO, |a, b| if b.hypot2() > a.hypot2() { b } else { a });
            let size = match (is_wire || !is_only, is_diameter) {
                (true, _) => None,
                (false, true) => {
                    Some(Landmark::Diameter { from: centre - out, to: centre + out, size })
                }
                (false, false) => Some(Landmark::Corner(centre + out)),
            };
            [Landmark::Corner(centre)].into_iter().chain(size).collect()
        }
        Feature::Ball { centre, radius, towards } if is_first => {
            let (centre, r) = (centre.seen(page), radius.value().get());
            let bulge = towards
                .map(|towards| towards.seen(page).to_vec2())
                .filter(|bulge| bulge.hypot2() > 0.5);
            let (v, to) = bulge.map_or((Vec2::new(0.0, r), TAU), |bulge| (bulge * r, PI));
            let arc = Curve::Arc { centre, u: -v.turn_90(), v, from: 0.0, to };
            vec![
                Landmark::Centre(centre),
                Landmark::Radius { arc, centre, size: radius, is_diameter: false },
            ]
        }
        _ => Vec::new(),
    }
}
