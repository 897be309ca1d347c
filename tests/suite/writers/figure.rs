//! Random figures: the problem file that describes each, and the splits open to a writer.

use super::dice::Dice;
use super::names::ENGLISH;
use super::piece::{Piece, Shape::*};
use super::split::{Outline, Split, splits};
use super::term::to_figures;

const FAMILIES: &str = "tee|tee|angle|angle|channel|I|I|Z|box|cross|steps|trapezium|sloping|sloping\
    |round hole|round hole|round end|quadrant|wire|solid";

#[derive(Clone, Copy, PartialEq)]
pub enum Matter {
    Area,
    Wire,
    Solid,
}

pub struct Figure {
    pub family: &'static str,
    pub matter: Matter,
    pub unit: &'static str,
    /// How the file gives it: as `components`, a `polygon` or a `section`.
    pub given_as: &'static str,
    pub file: String,
    pub splits: Vec<Split>,
}

/// A figure in whole modules: straight outlines, and other pieces added or taken away.
#[derive(Default)]
struct Sketch {
    outlines: Vec<Outline>,
    others: Vec<Piece>,
    /// Its keys as a named section, and the names of its level strips from the bottom up.
    section: Option<(&'static str, Vec<(&'static str, f64)>)>,
    strips: &'static [&'static str],
}

/// Completes the right half of an outline that is symmetrical about x = 0.
fn mirrored(half: &[[f64; 2]]) -> Outline {
    half.iter().copied().chain(half.iter().rev().map(|&[x, y]| [0.0 - x, y])).collect()
}

#[rustfmt::skip]
fn area(family: &str, dice: &mut Dice) -> Sketch {
    let (w, h) = (2.0 * dice.between(7, 18), 2.0 * dice.between(8, 22));
    let (t, f, r) = (dice.between(2, 4), dice.between(2, 5), dice.between(2, 4));
    let (u, v) = (dice.between(5, w as usize / 2), dice.between(6, h as usize / 2));
    let (b, s, q, o) = (w / 2.0, t / 2.0, u.min(v), 0.0);
    let sizes = vec![("height", h), ("width", w), ("web", t), ("flange", f)];
    let walled = vec![("height", h), ("width", w), ("thickness", t)];
    let plate = vec![[o, o], [w, o], [w, h], [o, h]];
    let clipped = vec![[o, o], [w, o], [w, h - v], [w - u, h], [o, h]];
    let mut it = Sketch::default();
    if ["channel", "I", "Z"].contains(&family) {
        it.strips = &["Bottom flange", "Web", "Top flange"];
    }
    let outline = match (family, dice.roll(3)) {
        ("tee", _) => {
            (it.section, it.strips) = (Some(("tee", sizes)), &["Web", "Flange"]);
            mirrored(&[[s, o], [s, h - f], [b, h - f], [b, h]])
        }
        ("angle", _) => {
            it.section = Some(("angle", walled));
            vec![[o, o], [w, o], [w, t], [t, t], [t, h], [o, h]]
        }
        ("channel", _) => {
            it.section = Some(("channel", sizes));
            vec![[o, o], [w, o], [w, f], [t, f], [t, h - f], [w, h - f], [w, h], [o, h]]
        }
        ("I", form) => {
            let (c, g) = if form == 0 { (b, f) } else { (b - r, t) };
            let top = vec![("top_width", 2.0 * c), ("top_flange", g)];
            it.section = Some(("i_section", [sizes, top].concat()));
            mirrored(&[[b, o], [b, f], [s, f], [s, h - g], [c, h - g], [c, h]])
        }
        ("Z", _) => {
            it.section = Some(("z_section", sizes));
            vec![[o, o], [w, o], [w, f], [t, f], [t, h], [t - w, h], [t - w, h - f], [o, h - f]]
        }
        ("box", form) => {
            let (floor, roof) = if form == 0 { (f + r, h - f) } else { (t, h - t) };
            it.section = (form > 0).then_some(("hollow_rectangle", walled));
            it.outlines.push(vec![[t, floor], [w - t, floor], [w - t, roof], [t, roof]]);
            plate
        }
        ("cross", _) => mirrored(&[[s, o], [s, v], [b, v], [b, v + f], [s, v + f], [s, h]]),
        ("steps", 0) => mirrored(&[[b, o], [b, f], [b - r, f], [b - r, v], [s, v], [s, h]]),
        ("steps", _) => vec![[o, o], [w, o], [w, f], [u, f], [u, v], [t, v], [t, h], [o, h]],
        ("trapezium", form) => {
            let (left, right) = [(o, u), (u - r, w - u + r), (r, r + u)][form];
            let keys = vec![("bottom", w), ("top", right - left), ("height", h), ("offset", left)];
            it.section = Some(("trapezium", keys));
            vec![[o, o], [w, o], [right, h], [left, h]]
        }
        ("sloping", 0) => clipped,
        ("sloping", 1) => vec![[o, o], [w, o], [w, v], [dice.pick(&[b, u]), h], [o, v]],
        ("sloping", _) => vec![[o, o], [w, o], [w, f], [u, f], [t, h], [o, h]],
        ("round hole", 0) => {
            let [disc, hole] = [(o, 3.0 * r), (dice.pick(&[r, t / 2.0]), dice.pick(&[r, 1.5 * r]))]
                .map(|(x, radius)| Piece::new(Circle, &[x, o], &[], radius));
            return Sketch { others: vec![disc, hole.hole()], ..it };
        }
        ("round hole", form) => {
            let centre = [dice.pick(&[b, u]), dice.between(5, 7)];
            it.others.push(Piece::new(Circle, &centre, &[], r).hole());
            if form == 1 { plate } else { clipped }
        }
        ("round end", form) => {
            it.others.push(Piece::new(Semicircle, &[b, h], &[o, b], b));
            let holes = [Piece::new(Circle, &[b, h], &[], r), Piece::new(Semicircle, &[b, o], &[o, r], r)];
            it.others.extend(holes.get(form).map(|piece| piece.hole()));
            plate
        }
        (_, 0) => {
            it.others.push(Piece::new(Quadrant, &[w - q, h - q], &[q, q], q));
            vec![[o, o], [w, o], [w, h - q], [w - q, h - q], [w - q, h], [o, h]]
        }
        (_, form) => {
            it.others.push(Piece::new(Quadrant, &[o, o], &[q, q], q).hole());
            if form == 1 { plate } else { clipped }
        }
    };
    it.outlines.push(outline);
    it
}

fn wire(dice: &mut Dice) -> Vec<Piece> {
    let (a, r, k) = (dice.between(10, 30), dice.between(4, 12), dice.between(2, 6));
    let (bend, end) = dice.pick(&[
        (Piece::new(HalfRing, &[a, r], &[r], r), [a, 2.0 * r]),
        (Piece::new(QuarterRing, &[a, r], &[r, -r], r), [a + r, r]),
        (Piece::new(Rod, &[a], &[0.0, r], 0.0), [a, r]),
    ]);
    let last = dice.pick(&[[-4.0, 0.0, 0.0], [-4.0, 3.0, 0.0], [0.0, 0.0, 3.0]]).map(|c| c * k);
    vec![Piece::new(Rod, &[], &[a], 0.0), bend, Piece::new(Rod, &end, &last, 0.0)]
}

fn solid(dice: &mut Dice) -> Vec<Piece> {
    let (r, h, k) = (dice.between(4, 10), 2.0 * dice.between(4, 12), 2.0 * dice.between(3, 9));
    let upright = |shape, [x, y, z]: [f64; 3], height, radius| {
        Piece::new(shape, &[x, y, z], &[0.0, 0.0, height], radius)
    };
    let (drum, bowl) = (upright(Cylinder, [0.0; 3], h, r), upright(Hemisphere, [0.0; 3], -r, r));
    let (tip, slab) = (upright(Cone, [0.0, 0.0, h], k, r), [h + 12.0, 2.0 * r, 4.0]);
    dice.pick(&[
        vec![drum, tip],
        vec![bowl, drum, tip],
        vec![bowl, upright(Cone, [0.0; 3], k, r)],
        vec![drum, tip, upright(Cylinder, [0.0; 3], h / 2.0, r / 2.0).hole()],
        vec![
            Piece::new(Block, &[], &slab, 0.0),
            Piece::new(Block, &[0.0, 0.0, 4.0], &[3.0, 2.0 * r, k], 0.0),
            upright(Cylinder, [h + 6.0, r, 0.0], 4.0, 3.0).hole(),
        ],
    ])
}

/// The lowest and highest coordinate of the material.
pub fn bounds(pieces: &[Piece], axis: usize) -> [f64; 2] {
    let ends = pieces.iter().filter(|piece| !piece.is_hole).flat_map(|piece| piece.ends(axis));
    ends.fold([f64::MAX, f64::MIN], |[low, high], end| [low.min(end), high.max(end)])
}

impl Sketch {
    fn map(&mut self, point: impl Fn([f64; 2]) -> [f64; 2]) {
        self.outlines.iter_mut().flatten().for_each(|corner| *corner = point(*corner));
        for piece in &mut self.others {
            let [x, y] = point([piece.at[0], piece.at[1]]);
            let end = point([piece.at[0] + piece.reach[0], piece.at[1] + piece.reach[1]]);
            piece.at[..2].copy_from_slice(&[x, y]);
            piece.reach[..2].copy_from_slice(&[end[0] - x, end[1] - y]);
        }
    }

    fn splits(&self) -> Vec<Split> {
        if self.outlines.is_empty() {
            return vec![Split { kind: "the file's", pieces: self.others.clone() }];
        }
        let mut all = splits(&self.outlines);
        all[0].pieces.iter_mut().zip(self.strips).for_each(|(piece, name)| piece.name = name);
        all.iter_mut().for_each(|split| split.pieces.extend(&self.others));
        all
    }
}

impl Figure {
    pub fn new(dice: &mut Dice) -> Self {
        let family = dice.phrase(FAMILIES);
        let (matter, kind, mut sketch) = match family {
            "wire" => (Matter::Wire, "wire", Sketch { others: wire(dice), ..Sketch::default() }),
            "solid" => {
                (Matter::Solid, "solid", Sketch { others: solid(dice), ..Sketch::default() })
            }
            _ => (Matter::Area, "area", area(family, dice)),
        };
        if matter == Matter::Area && dice.one_in(3) {
            sketch.map(dice.pick(&[|[x, y]: [f64; 2]| [y, x], |[x, y]: [f64; 2]| [x, 0.0 - y]]));
            (sketch.section, sketch.strips) = (None, &[]);
        }
        let [[left, right], [bottom, _]] =
            [0, 1].map(|axis| bounds(&sketch.splits()[0].pieces, axis));
        let (corner, middle) = ([left, bottom], [(left + right) / 2.0, bottom]);
        let origin =
            dice.pick(&[corner, corner, corner, middle, [0.0; 2], [left - 4.0, bottom + 3.0]]);
        let origin = if matter == Matter::Area { origin } else { [0.0; 2] };
        sketch.map(|[x, y]| [x - origin[0], y - origin[1]]);

        let units =
            [("mm", 5.0), ("mm", 10.0), ("mm", 4.0), ("cm", 0.5), ("cm", 1.0), ("in", 0.25)];
        let (unit, module) = dice.pick(&units);
        let scale = |size: f64| to_figures(size * module, 10);
        let mut splits = sketch.splits();
        splits.iter_mut().flat_map(|it| &mut it.pieces).for_each(|it| *it = it.scaled(module));
        let keys = |piece: &Piece| (piece.name, ENGLISH.shape(piece.shape), piece.keys());
        let (given_as, parts): (_, Vec<_>) =
            match (dice.roll(4), &sketch.section, &sketch.outlines[..]) {
                (0, Some((shape, sizes)), _) => {
                    let sizes =
                        sizes.iter().map(|(key, size)| format!("{key}: {}, ", scale(*size)));
                    let at = [left - origin[0], bottom - origin[1]].map(scale);
                    let keys = format!("shape: {shape}, {}at: {at:?}", sizes.collect::<String>());
                    ("section", vec![("Section", "", keys)])
                }
                (1, _, [outline]) if splits[0].pieces.len() > 1 + sketch.others.len() => {
                    let points: Vec<_> = outline.iter().map(|corner| corner.map(scale)).collect();
                    let plate = ("Plate", "", format!("shape: polygon, points: {points:?}"));
                    let others = sketch.others.iter().map(|piece| keys(&piece.scaled(module)));
                    ("polygon", [plate].into_iter().chain(others).collect())
                }
                _ => {
                    let own = dice.pick(&splits).pieces;
                    let is_own = |split: &&mut Split| {
                        let same = |a: &Piece| own.iter().any(|b| b.keys() == a.keys());
                        split.pieces.iter().all(same)
                    };
                    splits.iter_mut().filter(is_own).for_each(|split| split.kind = "the file's");
                    ("components", own.iter().map(keys).collect())
                }
            };
        let mut file = format!("kind: {kind}\nunit: {unit}\ncomponents:\n");
        for (row, (name, shape, keys)) in parts.into_iter().enumerate() {
            let name = if name.is_empty() { format!("{shape} {}", row + 1) } else { name.into() };
            file += &format!("  - {{name: {name}, {keys}}}\n");
        }
        Self { family, matter, unit, given_as, file, splits }
    }
}
