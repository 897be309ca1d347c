//! The pieces that people cut a figure into, with the formulas of a textbook's table.

use std::f64::consts::PI;

use super::term::{Op, Term, length, number, to_figures};

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Rectangle,
    Triangle,
    Circle,
    Semicircle,
    Quadrant,
    Rod,
    HalfRing,
    QuarterRing,
    Block,
    Cylinder,
    Cone,
    Hemisphere,
}
use Shape::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Piece {
    pub shape: Shape,
    /// A corner, the right angle, or the centre of the circle or base.
    pub at: [f64; 3],
    /// How far it runs from there along each axis, and 0 where it lies evenly about `at`.
    pub reach: [f64; 3],
    pub radius: f64,
    pub is_hole: bool,
    /// What an engineer calls it, if anything.
    pub name: &'static str,
}

/// The line that distances are measured from, and the way they run.
#[derive(Clone, Copy, PartialEq)]
pub struct Datum {
    pub at: f64,
    pub sense: f64,
}

impl Datum {
    pub const ORIGIN: Self = Self { at: 0.0, sense: 1.0 };

    pub fn to(self, place: f64) -> f64 {
        self.sense * ((place - self.at) * 1e10).round() / 1e10 + 0.0
    }
}

/// A table of formulas, with its constants.
#[derive(Clone)]
pub struct Handbook {
    pub pi: Term,
    /// A semicircle's own second moment over r⁴, parallel to its flat side.
    pub semicircle: f64,
    /// The figure's overall sizes, which may be misread for a piece's.
    pub overall: [f64; 3],
}

impl Handbook {
    pub fn exact() -> Self {
        Self { pi: Op::Pi.of([]), semicircle: PI / 8.0 - 8.0 / (9.0 * PI), overall: [0.0; 3] }
    }

    fn side(&self, piece: &Piece, axis: usize, letter: &'static str) -> Term {
        let (right, overall) = (piece.reach[axis].abs(), self.overall[axis]);
        // Nobody takes the whole depth for a flange's thickness.
        let wrong = if overall < 3.0 * right { overall } else { 2.0 * right };
        Op::Length(right, letter).of([]).or("wrong dimension", Op::Length(wrong, letter).of([]))
    }

    fn radius(piece: &Piece) -> Term {
        let [right, wrong] = [1.0, 2.0].map(|times| Op::Length(times * piece.radius, "r").of([]));
        right.or("wrong dimension", wrong)
    }

    /// Its area, length or volume.
    pub fn size(&self, piece: &Piece) -> Term {
        let (r, pi) = (|| Self::radius(piece), || self.pi.clone());
        let side = |axis, letter| self.side(piece, axis, letter);
        let along: Vec<usize> = (0..3).filter(|&axis| piece.reach[axis] != 0.0).collect();
        let (oblong, disc) = (side(0, "b") * side(1, "h"), pi() * r().pow(2));
        let share = |top, bottom, whole: Term| number(top) / number(bottom) * whole;
        match piece.shape {
            Rectangle => oblong,
            Triangle => share(1.0, 2.0, oblong.clone()).or("wrong formula", oblong),
            Circle => disc.or("wrong formula", number(2.0) * pi() * r()),
            Semicircle => (disc.clone() / number(2.0)).or("wrong formula", disc),
            Quadrant => disc / divisor(4.0, 2.0),
            Rod if along.len() == 1 => side(along[0], ""),
            Rod => Op::Root.of([side(along[0], "a").pow(2) + side(along[1], "b").pow(2)]),
            HalfRing => (pi() * r()).or("wrong formula", number(2.0) * pi() * r()),
            QuarterRing => pi() * r() / divisor(2.0, 4.0),
            Block => side(0, "l") * side(1, "b") * side(2, "h"),
            Cylinder => disc * side(along[0], "h"),
            Cone => disc * side(along[0], "h") / divisor(3.0, 2.0),
            Hemisphere => {
                let cube = pi() * r().pow(3);
                share(2.0, 3.0, cube.clone()).or("wrong formula", share(4.0, 3.0, cube))
            }
        }
    }

    /// The distance of its centroid from a datum.
    pub fn arm(&self, piece: &Piece, axis: usize, datum: Datum) -> Term {
        let (mut start, mut reach) = (datum.to(piece.at[axis]), datum.sense * piece.reach[axis]);
        if reach == 0.0 {
            return length(start);
        }
        if reach < 0.0 && matches!(piece.shape, Rectangle | Rod | Block | Cylinder) {
            (start, reach) = (datum.to(piece.at[axis] + piece.reach[axis]), -reach);
        }
        let (side, r, pi) = (length(reach.abs()), length(piece.radius), self.pi.clone());
        let of_disc = number(4.0) * r.clone() / (number(3.0) * pi.clone());
        let of_ring = number(2.0) * r.clone() / pi;
        let offset = match piece.shape {
            Triangle => (side.clone() / divisor(3.0, 2.0))
                .or("wrong distance", number(2.0) * side / number(3.0)),
            Cone => side / divisor(4.0, 3.0),
            Semicircle | Quadrant => of_disc.or("wrong formula", of_ring),
            HalfRing | QuarterRing => of_ring.or("wrong formula", of_disc),
            Hemisphere => (number(3.0) * r / number(8.0)).or("wrong formula", of_disc),
            _ => (side.clone() / number(2.0)).or("wrong distance", side),
        };
        let [beyond, short] = [length(start) + offset.clone(), length(start) - offset.clone()];
        match (start == 0.0, reach > 0.0) {
            (true, true) => offset,
            (true, false) => -offset,
            (false, true) => beyond.or("wrong distance", offset),
            (false, false) => short.or("wrong distance", beyond),
        }
    }

    /// Its own second moment, with distances taken along `axis`.
    pub fn own(&self, piece: &Piece, axis: usize) -> Term {
        let (b, h) = (self.side(piece, 1 - axis, "b"), self.side(piece, axis, "h"));
        let cubed = (b.clone() * h.clone().pow(3)).or("wrong formula", h * b.pow(3));
        let fourth = Self::radius(piece).pow(4);
        let of_disc = |right, wrong| self.pi.clone() * fourth.clone() / divisor(right, wrong);
        let tabled = |share: f64, wrong| {
            (number(share * self.semicircle) * fourth.clone()).or("wrong formula", wrong)
        };
        match piece.shape {
            Rectangle => cubed / divisor(12.0, 3.0),
            Triangle => cubed / divisor(36.0, 12.0),
            Circle => of_disc(4.0, 2.0),
            Semicircle if piece.reach[axis] == 0.0 => of_disc(8.0, 4.0),
            Semicircle => tabled(1.0, of_disc(8.0, 8.0)),
            _ => tabled(0.5, of_disc(16.0, 16.0)),
        }
    }
}

fn divisor(right: f64, wrong: f64) -> Term {
    number(right).or("wrong formula", number(wrong))
}

impl Piece {
    pub fn new(shape: Shape, at: &[f64], reach: &[f64], radius: f64) -> Self {
        let [at, reach] =
            [at, reach].map(|point| [0, 1, 2].map(|axis| point.get(axis).map_or(0.0, |c| *c)));
        Self { shape, at, reach, radius, is_hole: false, name: "" }
    }

    pub fn hole(self) -> Self {
        Self { is_hole: true, ..self }
    }

    pub fn size(&self) -> f64 {
        Handbook::exact().size(self).value(&|_| 0.0)
    }

    pub fn signed_size(&self) -> f64 {
        if self.is_hole { -self.size() } else { self.size() }
    }

    pub fn centre(&self, axis: usize) -> f64 {
        Handbook::exact().arm(self, axis, Datum::ORIGIN).value(&|_| 0.0)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        let form = |it: &Self| (it.shape, it.reach.map(f64::abs), it.radius, it.is_hole);
        form(self) == form(other)
    }

    /// Its two ends along an axis, in either order.
    pub fn ends(&self, axis: usize) -> [f64; 2] {
        let is_round = axis < 2 || matches!(self.shape, Cylinder | Cone | Hemisphere);
        let is_even = is_round && self.reach[axis] == 0.0;
        let ends = if is_even { [-self.radius, self.radius] } else { [0.0, self.reach[axis]] };
        ends.map(|end| self.at[axis] + end)
    }

    pub fn transposed(mut self) -> Self {
        self.at.swap(0, 1);
        self.reach.swap(0, 1);
        self
    }

    pub fn scaled(self, scale: f64) -> Self {
        let times = |size: f64| to_figures(size * scale, 10);
        let (at, reach) = (self.at.map(times), self.reach.map(times));
        Self { at, reach, radius: times(self.radius), ..self }
    }

    /// Its keys in a problem file.
    pub fn keys(&self) -> String {
        let (r, [x, y, z]) = (self.radius, self.reach);
        let way = (y.atan2(x).to_degrees().round() + 360.0) % 360.0;
        let quarter = (way / 90.0) as usize;
        let arc = |half| format!("arc, radius: {r}, from: {}, to: {}", way - half, way + half);
        let along = self.reach.iter().position(|&reach| reach != 0.0).unwrap_or(0);
        let sign = if self.reach[along] < 0.0 { '-' } else { '+' };
        let round = format!("radius: {r}, axis: {sign}{}", ["x", "y", "z"][along]);
        let height = self.reach[along].abs();
        let keys = match self.shape {
            Rectangle => format!("rectangle, width: {x}, height: {y}"),
            Triangle => format!("triangle, points: [[0, 0], [{x}, 0], [0, {y}]]"),
            Circle => format!("circle, radius: {r}"),
            Semicircle => {
                let facing = ["right", "up", "left", "down"][quarter];
                format!("semicircle, radius: {r}, facing: {facing}")
            }
            Quadrant => format!("quarter_circle, radius: {r}, quadrant: {}", quarter + 1),
            Rod if z == 0.0 => format!("line, start: [0, 0], end: [{x}, {y}]"),
            Rod => format!("line, start: [0, 0, 0], end: {:?}", self.reach),
            HalfRing => arc(90.0),
            QuarterRing => arc(45.0),
            Block => format!("box, size: {:?}", self.reach),
            Cylinder => format!("cylinder, {round}, height: {height}"),
            Cone => format!("cone, {round}, height: {height}"),
            Hemisphere => format!("hemisphere, {round}"),
        };
        let is_solid = matches!(self.shape, Block | Cylinder | Cone | Hemisphere);
        let hole = if self.is_hole { ", hole: true" } else { "" };
        format!("shape: {keys}, at: {:?}{hole}", &self.at[..2 + usize::from(is_solid)])
    }
}
