//! Radii and captions, each on a leader to its curve.

use kurbo::{Point, Vec2};

use super::canvas::{Candidate, Canvas};
use super::element::{Label, Pen, Stroke, length};
use super::text::Text;
use super::view::View;
use crate::geometry::{Curve, Mark};

const LENGTHS: [f64; 9] = [11.0, 16.0, 22.0, 30.0, 40.0, 55.0, 75.0, 105.0, 150.0];
/// More equal arcs than this share one note, as in "4 × R5".
const MOST_REPEATS: usize = 3;

struct Note<'a> {
    text: String,
    is_markup: bool,
    curve: &'a Curve,
    /// For a radius, which may be drawn from there.
    centre: Option<Point>,
}

pub(super) fn draw(view: &View, canvas: &mut Canvas, most: usize) {
    let marks = view.problem.parts.iter().flat_map(|part| &part.marks);
    let notes: Vec<Note> = marks.filter_map(|mark| note(view, mark)).collect();
    let mut drawn = 0;
    for (index, note) in notes.iter().enumerate() {
        let is_same = |other: &&Note| other.text == note.text;
        let repeats = notes.iter().filter(is_same).count();
        let is_first = !notes[..index].iter().any(|other| is_same(&other));
        let text = match repeats {
            _ if drawn >= most => {
                canvas.omitted += 1;
                continue;
            }
            ..=MOST_REPEATS => note.text.clone(),
            _ if is_first => format!("{repeats} × {}", note.text),
            _ => continue,
        };
        let text = if note.is_markup { Text::marked(&text) } else { Text::plain(text, false) };
        canvas.place(candidates(view, note, &Label::new(text, Pen::Dimension)), |label| {
            view.cost_of_place(label)
        });
        drawn += 1;
    }
}

fn note<'a>(view: &View, mark: &'a Mark) -> Option<Note<'a>> {
    match mark {
        Mark::Radius { arc, centre, size, is_diameter } => Some(Note {
            text: format!("{}{}", if *is_diameter { "Ø" } else { "R" }, view.length(*size)),
            is_markup: false,
            curve: arc,
            centre: (!is_diameter).then_some(*centre),
        }),
        Mark::Caption { curve, text } => {
            Some(Note { text: text.clone(), is_markup: true, curve, centre: None })
        }
        _ => None,
    }
}

fn candidates(view: &View, note: &Note, label: &Label) -> Vec<Candidate> {
    const PLACES: u32 = 24;
    let mut candidates = Vec::new();
    for place in 1..PLACES {
        let t = f64::from(place) / f64::from(PLACES);
        let (tip, normal) = (view.page(note.curve.at(t)), note.curve.normal(t));
        // A leader that is nearly level or upright could pass for an edge or an extension line.
        let squareness = 10.0 * (normal.x.abs() - normal.y.abs()).abs() + 3.0 * (t - 0.5).abs();
        let arrow = |direction: Vec2| [Stroke::Arrow { tip, direction, pen: Pen::Dimension }];
        let radial = note.centre.map(|centre| tip - view.page(centre));
        for way in [normal, -normal] {
            for reach in LENGTHS {
                candidates.push(
                    Candidate::led(label, tip, way, reach).with(arrow(-way)).dearer(squareness),
                );
            }
        }
        if let Some(radial) = radial.filter(|radial| length(*radial) > 22.0) {
            let (centre, way) = (tip - radial, radial / length(radial));
            for (share, side) in
                [0.5, 0.62, 0.38].into_iter().flat_map(|share| [(share, 1.0), (share, -1.0)])
            {
                let beside = label.beyond(centre + radial * share, way.turn_90() * side, 2.0);
                let line = Stroke::line(centre, tip - way * 2.0, Pen::Dimension);
                let cost = 8.0 + squareness + 10.0 * (share - 0.5f64).abs() + 0.05 * length(radial);
                candidates.push(Candidate::bare(beside, cost).with([line]).with(arrow(way)));
            }
        }
    }
    candidates
}
