//! Words such as "from the top", which say where a distance is measured from.

use crate::input::Axis;
use crate::number::Unit;

const OPENINGS: [&str; 8] = ["from", "above", "below", "to", "wrt", "w.r.t", "measured", "taken"];
/// These leave no doubt that the side is the whole figure's.
const IDLE: [&str; 19] = [
    "the", "of", "extreme", "hand", "edge", "end", "face", "surface", "fibre", "fiber", "side",
    "corner", "section", "figure", "ans", "answer", "approx", "x", "y",
];
const CENTROID: [&str; 8] = ["na", "n.a", "neutral", "centroid", "centroidal", "g", "cg", "c.g"];
/// For x and for y, the near side's names and the far side's.
const SIDES: [[&[&str]; 2]; 2] = [
    [&["left", "leftmost", "lhs"], &["right", "rightmost", "rhs"]],
    [&["bottom", "base", "baseline", "lower", "lowest", "soffit"], &["top", "topmost", "upper"]],
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// The left or the bottom.
    Near,
    Far,
}

#[derive(Clone)]
pub(crate) struct Qualifier(Vec<String>);

impl Qualifier {
    /// What comes before such words, and the words.
    pub fn split(text: &str) -> Option<(&str, Self)> {
        let is_gap = |c: char| !c.is_alphanumeric() && c != '.';
        let (mut words, mut start, mut at) = (Vec::new(), None, 0);
        for piece in text.split_inclusive(is_gap) {
            let word = piece.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
            if at > 0 && (OPENINGS.contains(&&*word) || is_a_side(&word)) {
                start.get_or_insert(at);
            }
            words.extend(start.and(Some(word)).filter(|word| !word.is_empty()));
            at += piece.len();
        }
        Some((text[..start?].trim_end_matches([' ', '(', '[', ',', '_', '-']), Self(words)))
    }

    /// That of the distances, where the words leave no doubt: 0 for x.
    pub fn axis(&self) -> Option<usize> {
        let ending: Vec<&str> = self.0.iter().rev().take(2).map(String::as_str).collect();
        match (&ending[..], [0, 1].map(|axis| !self.sides(axis).is_empty())) {
            (["x", ..] | ["axis", "y"], _) => Some(0),
            (["y", ..] | ["axis", "x"], _) => Some(1),
            (_, [true, false]) => Some(0),
            (_, [false, true]) => Some(1),
            _ => self.has_any(&["above", "below"]).then_some(1),
        }
    }

    /// The sides that it names, for distances along an axis. Those of z are those of y.
    pub fn sides(&self, axis: usize) -> Vec<Side> {
        let named = [Side::Near, Side::Far].into_iter().zip(SIDES[axis.min(1)]);
        named.filter(|(_, names)| self.has_any(names)).map(|(side, _)| side).collect()
    }

    /// The side, if it names just one and nothing else. The top of the web is no side of the figure.
    pub fn plain_side(&self, axis: usize) -> Option<Side> {
        let is_plain = |word: &String| {
            let is_unit = Unit::from_word(word).is_some();
            is_unit || is_a_side(word) || OPENINGS.contains(&&**word) || IDLE.contains(&&**word)
        };
        let [side] = self.sides(axis)[..] else { return None };
        // "To the right" is a direction.
        (self.0.iter().all(is_plain) && !self.has_any(&["to"])).then_some(side)
    }

    /// Whether it opens as a phrase does. A bare `top` may be a parameter.
    pub fn is_a_phrase(&self) -> bool {
        OPENINGS.contains(&self.0[0].as_str())
    }

    pub fn names_the_centroid(&self) -> bool {
        self.has_any(&CENTROID) && !self.0.iter().any(|word| is_a_side(word))
    }

    pub fn names_the_origin(&self) -> bool {
        self.has_any(&["origin", "o", "reference"])
            || (self.has_any(&["axis"]) && self.has_any(&["x", "y"]))
    }

    /// Whether it has the last word of a name, as "the top of the web" has that of "Beam web".
    pub fn mentions(&self, name: &str) -> bool {
        let last = name.rsplit(' ').next().unwrap_or(name).to_lowercase();
        !is_a_side(&last) && self.has_any(&[&last, &format!("{last}s")])
    }

    /// Those that it mentions, and that distances along an axis can be measured from.
    pub fn axes_mentioned<'a>(
        &self,
        named: &'a [Axis],
        axis: usize,
    ) -> impl Iterator<Item = &'a Axis> {
        let is_across = move |named: &&Axis| [90.0, 0.0].get(axis) == Some(&named.angle.get());
        named.iter().filter(is_across).filter(|named| self.mentions(&named.name))
    }

    fn has_any(&self, words: &[&str]) -> bool {
        self.0.iter().any(|word| words.contains(&word.as_str()))
    }
}

fn is_a_side(word: &str) -> bool {
    SIDES.iter().flatten().any(|names| names.contains(&word))
}
