//! A boundary as a sum that cancels: pieces make up a figure just when their boundaries add up to its.
//!
//! Each edge counts +1 where it starts and −1 where it ends, on the line or curve that carries it.
//! So edges that join in line, or that two pieces share, leave nothing. Upright edges are left out,
//! since the others settle them.

use std::sync::Arc;

use kurbo::Point;

use crate::geometry::Curve;

/// A point on a carrier. Curves sort first, then slopes, then level lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct End {
    carrier: Carrier,
    y: usize,
    x: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Carrier {
    Graph(usize),
    /// By its centre, its size and the quarter of it that is meant.
    Conic([usize; 4], [bool; 2]),
    Slope(usize),
    Level,
}

/// In order, with no zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Boundary(pub Vec<(End, i32)>);

/// Gives one number to values that differ only by the noise of arithmetic or of typed decimals.
pub(super) struct Numbering {
    size: f64,
    /// In order of value.
    known: Vec<(f64, usize)>,
    graphs: Vec<usize>,
}

/// As a share of the figure: 86.6025 typed for 50√3 is still the same corner.
pub(super) const SAME_PLACE: f64 = 2e-6;

impl Numbering {
    pub fn new(size: f64) -> Self {
        Self { size, known: Vec::new(), graphs: Vec::new() }
    }

    fn number(&mut self, length: f64) -> usize {
        let slack = SAME_PLACE * self.size;
        let at = self.known.partition_point(|known| known.0 < length - slack);
        if self.known.get(at).is_none_or(|known| known.0 > length + slack) {
            self.known.insert(at, (length, self.known.len()));
        }
        self.known[at].1
    }

    fn carrier(&mut self, curve: &Curve) -> Option<Carrier> {
        Some(match curve {
            Curve::Line(start, end) => {
                match [start.x, end.x, start.y, end.y].map(|at| self.number(at)) {
                    [left, right, ..] if left == right => return None,
                    [.., low, high] if low == high => Carrier::Level,
                    _ => Carrier::Slope(self.number(
                        libm::atan((end.y - start.y) / (end.x - start.x)) * self.size / 10.0,
                    )),
                }
            }
            Curve::Arc { centre, u, v, .. } => {
                let facts = [centre.x, centre.y, libm::hypot(u.x, v.x), libm::hypot(u.y, v.y)];
                let middle = curve.at(0.5) - *centre;
                Carrier::Conic(
                    facts.map(|fact| self.number(fact)),
                    [middle.x > 0.0, middle.y > 0.0],
                )
            }
            Curve::Graph { height, .. } => {
                let address = Arc::as_ptr(height).addr();
                self.graphs.extend((!self.graphs.contains(&address)).then_some(address));
                Carrier::Graph(self.graphs.iter().position(|&known| known == address)?)
            }
        })
    }

    pub fn boundary(&mut self, edges: &[Curve]) -> Boundary {
        let mut ends = Vec::new();
        for stretch in edges.iter().flat_map(Curve::monotone_stretches) {
            let Some(carrier) = self.carrier(&stretch) else { continue };
            let mut end = |Point { x, y }| End { carrier, x: self.number(x), y: self.number(y) };
            ends.extend([(end(stretch.at(0.0)), 1), (end(stretch.at(1.0)), -1)]);
        }
        Boundary::summed(ends)
    }
}

impl Boundary {
    fn summed(mut ends: Vec<(End, i32)>) -> Self {
        ends.sort_unstable();
        ends.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0 };
            next.0 == kept.0
        });
        ends.retain(|end| end.1 != 0);
        Self(ends)
    }

    pub fn plus(&self, sign: i32, other: &Self) -> Self {
        Self::summed(
            self.0
                .iter()
                .copied()
                .chain(other.0.iter().map(|&(end, count)| (end, sign * count)))
                .collect(),
        )
    }

    pub fn count_at(&self, end: End) -> i32 {
        self.0.binary_search_by_key(&end, |known| known.0).map_or(0, |at| self.0[at].1)
    }

    pub fn ends(&self) -> i32 {
        self.0.iter().map(|end| end.1.abs()).sum()
    }

    /// What [`Self::plus`] would add to [`Self::ends`].
    pub fn growth(&self, sign: i32, other: &Self) -> i32 {
        let change = |&(end, count): &(End, i32)| {
            let own = self.count_at(end);
            (own + sign * count).abs() - own.abs()
        };
        other.0.iter().map(change).sum()
    }
}
