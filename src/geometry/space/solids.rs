//! The formulas of the standard solids.

use std::f64::consts::TAU;

use kurbo::Point;

use super::form::Form;
use super::wires::positions;
use super::{Body, Feature, Matter, Placed, Pose, Solid, Strand, Vector};
use crate::expr::{Expr, Symbol, formula};
use crate::geometry::shapes::{Round, size};
use crate::geometry::{Hull, Landmark, Motion, Shape};

/// A solid in its own frame, whose third axis is the solid's own.
pub(crate) struct Upright {
    volume: Expr,
    centroid: [Expr; 3],
    form: Form,
    hull: Hull,
    points: Vec<[f64; 3]>,
    /// Circles about the axis, each at its height.
    rims: Vec<(f64, Round)>,
    /// Its radius, and whether only the upper half is there.
    ball: Option<(Expr, bool)>,
}

fn raised(hull: Hull, height: &Expr) -> Hull {
    hull.after(&Motion::Shift([Expr::ZERO, Expr::ZERO, height.clone()]))
}

/// Round the circles at the two ends of a solid.
fn between_rims(bottom: &Expr, top: &Expr, height: &Expr) -> Hull {
    Hull::of_quarters([bottom; 2], 4).and(raised(Hull::of_quarters([top; 2], 4), height))
}

/// A solid of revolution whose radius squared is a quadratic in the height.
fn revolved(
    volume: Expr,
    height_of_centroid: Expr,
    radius_squared: [f64; 3],
    heights: [f64; 2],
) -> Upright {
    let form = Form::Revolved { radius_squared, heights };
    let points = vec![[0.0; 3], [0.0, 0.0, heights[1]]];
    Upright {
        volume,
        centroid: [Expr::ZERO, Expr::ZERO, height_of_centroid],
        form,
        hull: Hull::default(),
        points,
        rims: Vec::new(),
        ball: None,
    }
}

pub(crate) fn cylinder(round: Round, height: Expr) -> Upright {
    let ((r, radius), (h, height)) = (round.named_radius(), size(height, "h"));
    let solid = revolved(
        formula!("π r^2 h", r, h),
        formula!("h/2", h),
        [radius * radius, 0.0, 0.0],
        [0.0, height],
    );
    Upright { rims: vec![(height, round)], hull: between_rims(&r, &r, &h), ..solid }
}

/// The square of a radius that changes steadily from `bottom` to `top`.
fn tapering(bottom: f64, top: f64, height: f64) -> [f64; 3] {
    let slope = (top - bottom) / height;
    [bottom * bottom, 2.0 * bottom * slope, slope * slope]
}

pub(crate) fn cone(round: Round, height: Expr) -> Upright {
    let ((r, radius), (h, height)) = (round.named_radius(), size(height, "h"));
    let solid = revolved(
        formula!("π r^2 h/3", r, h),
        formula!("h/4", h),
        tapering(radius, 0.0, height),
        [0.0, height],
    );
    Upright { rims: vec![(0.0, round)], hull: between_rims(&r, &Expr::ZERO, &h), ..solid }
}

/// With its vertex away from the base.
pub(crate) fn paraboloid(round: Round, height: Expr) -> Upright {
    let ((r, radius), (h, height)) = (round.named_radius(), size(height, "h"));
    let solid = revolved(
        formula!("π r^2 h/2", r, h),
        formula!("h/3", h),
        [radius * radius, -radius * radius / height, 0.0],
        [0.0, height],
    );
    Upright { rims: vec![(0.0, round)], hull: between_rims(&r, &Expr::ZERO, &h), ..solid }
}

pub(crate) fn frustum(base: Round, top: Round, height: Expr) -> Upright {
    let ((p, bottom), (q, upper)) = (
        size(base.radius(), Symbol::numbered("r", 1)),
        size(top.radius(), Symbol::numbered("r", 2)),
    );
    let (h, height) = size(height, "h");
    let volume = formula!("π h (p^2 + p q + q^2)/3", p, q, h);
    let centroid = formula!("h (p^2 + 2 p q + 3 q^2)/(4(p^2 + p q + q^2))", p, q, h);
    Upright {
        rims: vec![(0.0, base), (height, top)],
        hull: between_rims(&p, &q, &h),
        ..revolved(volume, centroid, tapering(bottom, upper, height), [0.0, height])
    }
}

/// A sphere, or the half of one that bulges along the axis.
pub(crate) fn ball(round: Round, is_half: bool) -> Upright {
    let (r, radius) = round.named_radius();
    let (volume, centroid, lowest) = match is_half {
        true => (formula!("2π r^3/3", r), formula!("3r/8", r), 0.0),
        false => (formula!("4π r^3/3", r), Expr::ZERO, -radius),
    };
    let solid = revolved(volume, centroid, [radius * radius, 0.0, -1.0], [lowest, radius]);
    let meridian = Hull::of_quarters([&r; 2], if is_half { 2 } else { 4 });
    let hull = Hull::of_quarters([&r; 2], 4)
        .and(meridian.clone().rearranged(|[x, y, z]| [x, z, y]))
        .and(meridian.rearranged(|[x, y, z]| [z, x, y]));
    Upright { hull, points: vec![[0.0; 3]], ball: Some((r, is_half)), ..solid }
}

pub(crate) fn pyramid(width: Expr, depth: Expr, height: Expr) -> Upright {
    let ((b, width), (d, depth), (h, height)) =
        (size(width, "b"), size(depth, "d"), size(height, "h"));
    let form = Form::Pyramid { half: [width / 2.0, depth / 2.0], height };
    let centroid = [Expr::ZERO, Expr::ZERO, formula!("h/4", h)];
    let corner = [&b, &d].map(|side| formula!("side/2", side));
    let base = Hull::of_corners([corner.clone().map(Expr::negated), corner]);
    Upright {
        hull: base.and(raised(Hull::from_origin([]), &h)),
        volume: formula!("b d h/3", b, d, h),
        centroid,
        points: form.corners(),
        form,
        rims: Vec::new(),
        ball: None,
    }
}

/// `section` is a straight-sided plane shape.
pub(crate) fn prism(section: Shape, height: Expr) -> Upright {
    let (l, height) = size(height, "L");
    let base = Point::new(section.base[0].get(), section.base[1].get()).to_vec2();
    let corner = |landmark: &Landmark| {
        if let Landmark::Corner(corner) = landmark { Some(*corner + base) } else { None }
    };
    let form =
        Form::Prism { corners: section.landmarks.iter().filter_map(corner).collect(), height };
    let volume = formula!("area l", area = section.properties.area, l);
    let centroid = [section.properties.x, section.properties.y, formula!("l/2", l)];
    let hull = section.hull.clone().and(raised(section.hull, &l));
    Upright { volume, centroid, hull, points: form.corners(), form, rims: Vec::new(), ball: None }
}

pub(crate) fn cuboid(sides: [Expr; 3]) -> Upright {
    let [b, d, h] = sides;
    let ((b, x), (d, y), (h, height)) = (size(b, "b"), size(d, "d"), size(h, "h"));
    let form = Form::Prism {
        corners: [(0.0, 0.0), (x, 0.0), (x, y), (0.0, y)].map(Point::from).into(),
        height,
    };
    let centroid = [&b, &d, &h].map(|side| formula!("side/2", side));
    let base = Hull::from_origin([[&b, &Expr::ZERO], [&b, &d], [&Expr::ZERO, &d]]);
    Upright {
        hull: base.clone().and(raised(base, &h)),
        volume: formula!("b d h", b, d, h),
        centroid,
        points: form.corners(),
        form,
        rims: Vec::new(),
        ball: None,
    }
}

impl Upright {
    /// `pose` is at the origin.
    pub fn placed(self, at: &[Expr; 3], pose: Pose) -> Placed {
        let mut centroid = positions(at, 0);
        for (own, (offset, axis)) in self.centroid.into_iter().zip(pose.axes()).enumerate() {
            let offset = if own == 2 && pose.is_reversed { offset.negated() } else { offset };
            centroid[axis] = Expr::sum([centroid[axis].clone(), offset]);
        }
        let rim = |(height, round): (f64, Round)| {
            let ((size, is_diameter), radius) = (round.as_given(), round.radius().value().get());
            let [u, v] = [[radius, 0.0, 0.0], [0.0, radius, 0.0]].map(|local| pose.place(local));
            Feature::Round {
                arc: Strand::Arc {
                    centre: pose.place([0.0, 0.0, height]),
                    u,
                    v,
                    from: 0.0,
                    to: TAU,
                },
                size,
                is_diameter,
                sweep: Expr::whole(360),
            }
        };
        let ball = |(radius, is_half): (Expr, bool)| Feature::Ball {
            centre: Vector::ZERO,
            radius,
            towards: is_half.then(|| pose.place([0.0, 0.0, 1.0])),
        };
        let points = self.points.into_iter().map(|point| Feature::Point(pose.place(point)));
        let features =
            points.chain(self.rims.into_iter().map(rim)).chain(self.ball.map(ball)).collect();
        let body = Body { matter: Matter::Solid(Solid { pose, form: self.form }), features };
        let posed = self.hull.rearranged(|[p, q, w]| {
            let mut point = [Expr::ZERO; 3];
            let own = [p, q, if pose.is_reversed { w.negated() } else { w }];
            pose.axes().into_iter().zip(own).for_each(|(axis, value)| point[axis] = value);
            point
        });
        let hull = posed.after(&Motion::Shift(at.clone()));
        Placed { measure: self.volume, centroid, anchor: at.clone(), hull, body }
    }
}
