//! Decides which side of the figure each point is dimensioned from, and plans the chains.

use std::collections::BTreeSet;

use kurbo::{Point, Vec2};

use super::chain::Chain;
use super::frames::Group;
use super::view::View;
use crate::figure::render::canvas::Canvas;
use crate::figure::render::element::Pen;

/// What a second chain must save, in points of extension line, to be worth drawing.
const COST_OF_SECOND_CHAIN: f64 = 30.0;
/// An extension line through the air costs this share of one through the material.
const COST_IN_AIR: f64 = 0.3;
/// A chain is thinned only past this many stations, and only if they crowd closer than `PITCH`.
const MANY: usize = 14;
const PITCH: f64 = 11.0;

/// A distance along the chain, with the point there that is nearest to each side.
struct Station {
    position: f64,
    nearest: [Point; 2],
    cost: [f64; 2],
}

pub(crate) struct Plan {
    /// Innermost first.
    pub chains: Vec<Chain>,
    pub is_thinned: bool,
}

/// Chains on the side `out` and, where that is much nearer for some points, on the side opposite.
pub(crate) fn plan(view: &View, canvas: &mut Canvas, groups: &[Group], out: Vec2) -> Plan {
    let mut stations = stations(view, groups, out);
    let length =
        stations.last().zip(stations.first()).map_or(0.0, |(b, a)| b.position - a.position)
            * view.scale;
    let is_thinned = stations.len() > MANY && stations.len() as f64 > 1.5 * length / PITCH;
    let sides = if is_thinned {
        [thinned(&stations, view.scale), BTreeSet::new()]
    } else {
        stations.iter_mut().for_each(|station| station.weigh(view, out));
        share_out(&stations, groups, out)
    };
    let mut chains = Vec::new();
    let mut add = |side: usize, chosen: Vec<&Station>| {
        let mut features: Vec<Point> =
            chosen.iter().map(|station| view.page(station.nearest[side])).collect();
        let mut texts: Vec<_> = chosen
            .windows(2)
            .map(|pair| view.dimension([pair[0].position, pair[1].position], out.turn_90()))
            .collect();
        if side == 1 {
            features.reverse();
            texts.reverse();
        }
        chains.push(Chain::plan(
            canvas,
            if side == 0 { out } else { -out },
            features,
            texts,
            Pen::Dimension,
        ));
    };
    let mut has_overall = sides
        .iter()
        .any(|side| side.len() == 2 && side.contains(&0) && side.contains(&(stations.len() - 1)));
    for (side, chosen) in sides.iter().enumerate().filter(|(_, chosen)| chosen.len() > 1) {
        let chosen: Vec<&Station> = chosen.iter().map(|&index| &stations[index]).collect();
        let ends = vec![chosen[0], chosen[chosen.len() - 1]];
        // Short of the figure's full length, it would be misread as that.
        let is_whole = [ends[0].position, ends[1].position]
            == [stations[0].position, stations[stations.len() - 1].position];
        let needs_overall = chosen.len() > 3 && is_whole && !has_overall;
        add(side, chosen);
        if needs_overall {
            add(side, ends);
            has_overall = true;
        }
    }
    Plan { chains, is_thinned }
}

fn stations(view: &View, groups: &[Group], out: Vec2) -> Vec<Station> {
    let position = |point: &Point| point.to_vec2().dot(out.turn_90());
    let depth = |point: Point| point.to_vec2().dot(out);
    let mut points: Vec<Point> = groups.iter().flatten().copied().collect();
    points.sort_by(|a, b| position(a).total_cmp(&position(b)));
    let mut stations: Vec<Station> = Vec::new();
    for point in points {
        match stations
            .last_mut()
            .filter(|last| position(&point) - last.position <= view.tolerance())
        {
            Some(Station { nearest, .. }) if depth(point) > depth(nearest[0]) => nearest[0] = point,
            Some(Station { nearest, .. }) if depth(point) < depth(nearest[1]) => nearest[1] = point,
            Some(_) => {}
            None => stations.push(Station {
                position: position(&point),
                nearest: [point; 2],
                cost: [0.0; 2],
            }),
        }
    }
    stations
}

impl Station {
    /// Works out what its extension line would cost on each side.
    fn weigh(&mut self, view: &View, out: Vec2) {
        const SAMPLES: u32 = 12;
        let (bounds, aside) = (view.scene.bounds, out.turn_90() * 100.0 * view.tolerance());
        for (side, out) in [out, -out].into_iter().enumerate() {
            let half = (bounds.width() * out.x.abs() + bounds.height() * out.y.abs()) / 2.0;
            let distance = ((bounds.center() - self.nearest[side]).dot(out) + half).max(0.0);
            let step = distance / f64::from(SAMPLES);
            let cost = |sample: u32| {
                let point = self.nearest[side] + out * (step * (f64::from(sample) + 0.5));
                let is_buried = (view.scene.is_material)(point + aside)
                    && (view.scene.is_material)(point - aside);
                if is_buried { 1.0 } else { COST_IN_AIR }
            };
            self.cost[side] = (0..SAMPLES).map(cost).sum::<f64>() * step * view.scale;
        }
    }
}

/// The stations of each side's chain. The two chains always share one, so that all are related.
fn share_out(stations: &[Station], groups: &[Group], out: Vec2) -> [BTreeSet<usize>; 2] {
    let index_of = |point: &Point| {
        let position = point.to_vec2().dot(out.turn_90());
        stations.partition_point(|station| station.position <= position).saturating_sub(1)
    };
    let mut groups: Vec<BTreeSet<usize>> =
        groups.iter().map(|group| group.iter().map(index_of).collect()).collect();
    let spread = |group: &BTreeSet<usize>| {
        group.last().zip(group.first()).map_or(0, |(last, first)| last - first)
    };
    groups.sort_by_key(|group| std::cmp::Reverse(spread(group)));
    let mut sides = [BTreeSet::new(), BTreeSet::new()];
    let mut saving = 0.0;
    for group in groups {
        if sides.iter().any(|side| group.is_subset(side)) {
            continue;
        }
        let cost = |side: usize| {
            group.difference(&sides[side]).map(|&index| stations[index].cost[side]).sum::<f64>()
        };
        let gain = cost(0) - cost(1);
        let side = usize::from(gain > 6.0);
        saving += gain * side as f64;
        sides[side].extend(group);
    }
    let [mut first, mut second] = sides;
    if saving < COST_OF_SECOND_CHAIN || second.is_subset(&first) {
        first.append(&mut second);
    } else if first.len() < 2 || first.is_subset(&second) {
        second.append(&mut first);
    } else if first.is_disjoint(&second) {
        let mut sides = [first, second];
        link(&mut sides, stations);
        [first, second] = sides;
    }
    // A chain of one station would tie nothing to the rest.
    if second.len() == 1 {
        first.append(&mut second);
    }
    [first, second]
}

/// Lends a station of one chain to the other, beyond that chain's ends so that it splits no size.
fn link(sides: &mut [BTreeSet<usize>; 2], stations: &[Station]) {
    let loans = (0..2).flat_map(|to| sides[1 - to].iter().map(move |&index| (to, index)));
    let splits = |&(to, index): &(usize, usize)| {
        sides[to].first() < Some(&index) && Some(&index) < sides[to].last()
    };
    let cost = |&(to, index): &(usize, usize)| stations[index].cost[to];
    if let Some((to, index)) =
        loans.filter(|loan| !splits(loan)).min_by(|a, b| cost(a).total_cmp(&cost(b)))
    {
        sides[to].insert(index);
    }
}

/// Whether the points, measured along a chain on the side `out`, pair off about `middle`.
pub(super) fn are_centred_on(view: &View, groups: &[Group], out: Vec2, middle: Point) -> bool {
    let (stations, middle) = (stations(view, groups, out), middle.to_vec2().dot(out.turn_90()));
    let mut pairs = stations.iter().zip(stations.iter().rev());
    pairs.all(|(a, b)| (a.position + b.position - 2.0 * middle).abs() <= view.tolerance())
}

/// The two ends, and stations between them that have room for their labels.
fn thinned(stations: &[Station], scale: f64) -> BTreeSet<usize> {
    const ROOM: f64 = 44.0;
    let last = stations.len() - 1;
    let is_apart =
        |a: usize, b: usize| (stations[b].position - stations[a].position) * scale >= ROOM;
    let mut kept = BTreeSet::from([0]);
    for index in 1..last {
        if kept.last().is_some_and(|&previous| is_apart(previous, index)) && is_apart(index, last) {
            kept.insert(index);
        }
    }
    kept.insert(last);
    kept
}
