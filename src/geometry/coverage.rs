//! Checks that every point is covered once or not at all.
//!
//! The figure is cut into level slabs at every corner and crossing. No edges cross within a slab,
//! so one line across it meets every region there. The edges are the true curves, so a tangent
//! hole leaves no sliver to explain away.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use kurbo::{Point, Rect};

use super::Arrangement;
use super::piece::Piece;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum FaultKind {
    /// One part's edge crosses itself.
    Twisted,
    /// Material counted more than once.
    Overlap,
    /// A hole where there is no material.
    StrayHole,
    /// The same material taken away twice.
    HolesOverlap,
}

#[derive(Debug)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    pub parts: Vec<usize>,
    pub area: f64,
    pub bounds: Rect,
}

impl FaultKind {
    /// What is wrong, and with which parts, at a point that these cover; each says if it is a hole.
    pub(super) fn among(
        over: impl Iterator<Item = (usize, bool)> + Clone,
    ) -> Option<(Self, Vec<usize>)> {
        let those = |are_holes: bool| {
            over.clone().filter(move |part| part.1 == are_holes).map(|part| part.0)
        };
        let (solids, holes) = (those(false).count(), those(true).count());
        if solids > holes + 1 {
            Some((Self::Overlap, those(false).collect()))
        } else if holes > solids {
            Some((
                if solids == 0 { Self::StrayHole } else { Self::HolesOverlap },
                those(true).collect(),
            ))
        } else {
            None
        }
    }
}

impl Arrangement {
    pub fn faults(&self) -> Vec<Fault> {
        let mut faults: BTreeMap<(FaultKind, Vec<usize>), (f64, Rect)> = BTreeMap::new();
        let mut record = |key, area: f64, bounds: Rect| {
            let entry = faults.entry(key).or_insert((0.0, bounds));
            *entry = (entry.0 + area, entry.1.union(bounds));
        };
        let mut windings: BTreeMap<usize, i32> = BTreeMap::new();
        self.for_each_slab(|low, high, across| {
            windings.clear();
            for pair in across.windows(2) {
                let ((left_x, left), (right_x, right)) = (pair[0], pair[1]);
                let winding = windings.entry(left.part).or_insert(0);
                *winding += if left.end.y < left.start.y { 1 } else { -1 };
                if *winding == 0 {
                    windings.remove(&left.part);
                }
                if right_x - left_x > 1e3 * self.noise
                    && let Some(key) = self.fault_among(&windings)
                {
                    let corner = |piece: &Piece, y| Point::new(piece.curve.x_at(y), y);
                    let bounds = Rect::from_points(corner(left, low), corner(right, high))
                        .union(Rect::from_points(corner(left, high), corner(right, low)));
                    record(key, area_between(left, right, low, high), bounds);
                }
            }
        });
        let is_thick = |fault: &Fault| {
            let slacks = fault.parts.iter().map(|&part| self.members[part].slack);
            let extent = fault.bounds.size().to_vec2().hypot2().sqrt();
            fault.area > extent * slacks.fold(f64::INFINITY, f64::min)
        };
        (faults.into_iter())
            .map(|((kind, parts), (area, bounds))| Fault { kind, parts, area, bounds })
            .filter(is_thick)
            .collect()
    }

    /// What is wrong, if anything, where these parts lie over each other.
    fn fault_among(&self, windings: &BTreeMap<usize, i32>) -> Option<(FaultKind, Vec<usize>)> {
        if let Some((&part, _)) = windings.iter().find(|(_, winding)| **winding != 1) {
            return Some((FaultKind::Twisted, vec![part]));
        }
        let weights = windings.keys().map(|&part| (part, self.members[part].weight));
        FaultKind::among(
            weights.filter(|entry| entry.1 != 0).map(|(part, weight)| (part, weight < 0)),
        )
    }

    /// Calls `visit` with each slab's levels and the pieces that cross it, from left to right.
    fn for_each_slab<'a>(&'a self, mut visit: impl FnMut(f64, f64, &[(f64, &'a Piece)])) {
        let ends = self.pieces.iter().flat_map(|piece| [piece.start.y, piece.end.y]);
        let mut levels: Vec<f64> = ends.chain(self.crossings.iter().map(|c| c.2.y)).collect();
        levels.sort_by(f64::total_cmp);
        let mut waiting: Vec<&Piece> = self.pieces.iter().collect();
        waiting.sort_by(|a, b| b.bounds.y0.total_cmp(&a.bounds.y0));
        let mut across: Vec<(f64, &Piece)> = Vec::new();
        for pair in levels.windows(2).filter(|pair| pair[1] - pair[0] > self.noise) {
            // Off the middle, where a tangent point is likeliest.
            let y = pair[0] + 0.437 * (pair[1] - pair[0]);
            while let Some(piece) = waiting.pop_if(|piece| piece.bounds.y0 < y) {
                across.push((0.0, piece));
            }
            across.retain(|(_, piece)| piece.bounds.y1 > y);
            for (x, piece) in &mut across {
                *x = piece.curve.x_at(y);
            }
            across.sort_by(|a, b| a.0.total_cmp(&b.0));
            visit(pair[0], pair[1], &across);
        }
    }
}

/// Simpson's rule after y = (1 − cos φ)/2, which tames the square root at the top of an arc.
fn area_between(left: &Piece, right: &Piece, low: f64, high: f64) -> f64 {
    const STEPS: u32 = 48;
    let step = PI / f64::from(STEPS);
    let term = |index: u32| {
        let (sin, cos) = libm::sincos(step * f64::from(index));
        let y = low + (high - low) * (1.0 - cos) / 2.0;
        (right.curve.x_at(y) - left.curve.x_at(y)) * sin * f64::from(2 + 2 * (index % 2))
    };
    (1..STEPS).map(term).sum::<f64>() * step / 3.0 * (high - low) / 2.0
}
