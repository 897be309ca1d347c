//! The ways in which people cut up a figure.

use super::piece::{Piece, Shape::*};
use super::term::is_near;

pub type Outline = Vec<[f64; 2]>;

/// More rows than this, and a person looks for another way.
const MOST_PIECES: usize = 5;

#[derive(Clone)]
pub struct Split {
    pub kind: &'static str,
    pub pieces: Vec<Piece>,
}

/// Level strips, upright strips, and the bounding rectangle less what lies outside the outlines.
pub fn splits(outlines: &[Outline]) -> Vec<Split> {
    let corners = || outlines.iter().flatten();
    let [x, y] = [0, 1].map(|axis| corners().map(|at| at[axis]).fold(f64::MAX, f64::min));
    let [right, top] = [0, 1].map(|axis| corners().map(|at| at[axis]).fold(f64::MIN, f64::max));
    let outside = [outlines, &[vec![[x, y], [right, y], [right, top], [x, top]]]].concat();
    let whole = Piece::new(Rectangle, &[x, y], &[right - x, top - y], 0.0);
    let mut all = Vec::new();
    for pieces in [level_strips(outlines), upright_strips(outlines)].into_iter().flatten() {
        let slopes = pieces.iter().any(|piece| piece.shape == Triangle);
        let kind = if slopes { "rectangles and triangles" } else { "other rectangles" };
        all.push(Split { kind, pieces });
    }
    let gaps = [level_strips(&outside), upright_strips(&outside)].into_iter().flatten();
    all.extend(gaps.min_by_key(Vec::len).map(|gaps| Split {
        kind: "whole less cut-outs",
        pieces: [whole].into_iter().chain(gaps.into_iter().map(Piece::hole)).collect(),
    }));
    all.retain(|split| split.pieces.len() <= MOST_PIECES);
    all
}

fn upright_strips(outlines: &[Outline]) -> Option<Vec<Piece>> {
    let turn = |outline: &Outline| outline.iter().map(|&[x, y]| [y, x]).collect();
    let pieces = level_strips(&outlines.iter().map(turn).collect::<Vec<_>>())?;
    Some(pieces.into_iter().map(Piece::transposed).collect())
}

/// `None` if a cut meets an edge at an awkward place, or leaves a strip that leans too far.
fn level_strips(outlines: &[Outline]) -> Option<Vec<Piece>> {
    let mut levels: Vec<f64> = outlines.iter().flatten().map(|corner| corner[1]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    let mut pieces: Vec<Piece> = Vec::new();
    for (&low, &high) in levels.iter().zip(&levels[1..]) {
        let mut edges: Vec<[f64; 2]> = (outlines.iter())
            .flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)))
            .filter(|(a, b)| a[1].min(b[1]) <= low && a[1].max(b[1]) >= high)
            .map(|(a, b)| [low, high].map(|y| a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])))
            .collect();
        edges.sort_by(|a, b| (a[0] + a[1]).total_cmp(&(b[0] + b[1])));
        for pair in edges.chunks(2) {
            let (left, right) = (pair[0][0].max(pair[0][1]), pair[1][0].min(pair[1][1]));
            if left > right || pair.iter().flatten().any(|x| (2.0 * x).fract() != 0.0) {
                return None;
            }
            let strip = Piece::new(Rectangle, &[left, low], &[right - left, high - low], 0.0);
            let below = pieces.iter_mut().find(|it| {
                (it.shape, it.ends(0), it.ends(1)[1]) == (Rectangle, [left, right], low)
            });
            match below {
                Some(below) => below.reach[1] += high - low,
                None => pieces.extend((left < right).then_some(strip)),
            }
            for (edge, x) in [(pair[0], left), (pair[1], right)] {
                for (end, y, rise) in [(edge[0], low, high - low), (edge[1], high, low - high)] {
                    let wedge = Piece::new(Triangle, &[x, y], &[end - x, rise], 0.0);
                    pieces.extend((end != x).then_some(wedge));
                }
            }
        }
    }
    Some(pieces)
}

/// What lies left of `middle`, if the pieces are symmetrical about it.
pub fn left_half(pieces: &[Piece], middle: f64) -> Option<Vec<Piece>> {
    let mut half = Vec::new();
    for &piece in pieces {
        let image = pieces.iter().find(|other| {
            other.is_like(&piece)
                && (other.centre(0) + piece.centre(0) - 2.0 * middle).abs() < 1e-9
                && is_near(other.centre(1), piece.centre(1), 1e-9)
        })?;
        let [width, rise, _] = piece.reach;
        let (shape, width) = match piece.shape {
            _ if *image != piece && piece.centre(0) > middle => continue,
            shape if *image != piece => (shape, width),
            Rectangle => (Rectangle, width / 2.0),
            Circle => (Semicircle, -piece.radius),
            Semicircle => (Quadrant, -piece.radius),
            _ => return None,
        };
        half.push(Piece { shape, reach: [width, rise, 0.0], ..piece });
    }
    Some(half)
}

/// The sizes as small whole numbers in proportion, if there are such.
pub fn in_ratio(sizes: &[f64]) -> Option<Vec<f64>> {
    let least = sizes.iter().copied().fold(f64::MAX, f64::min);
    let scaled = |times: u8| sizes.iter().map(move |size| size / least * f64::from(times));
    let is_small_and_whole = |share: f64| share < 200.0 && is_near(share, share.round(), 1e-9);
    let times = (1..30).find(|&times| scaled(times).all(is_small_and_whole))?;
    Some(scaled(times).map(f64::round).collect())
}
