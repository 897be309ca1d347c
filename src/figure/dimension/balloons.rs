//! Numbers each component: inside it where there is room, else on a leader.

use kurbo::Point;

use super::view::View;
use crate::figure::render::canvas::{Candidate, Canvas};
use crate::figure::render::element::{Label, Pen, Stroke};
use crate::figure::render::text::Text;

/// Clearance beyond this is no better.
const AMPLE: f64 = 15.0;

pub(crate) fn draw(view: &View, canvas: &mut Canvas) {
    let mut crowded = Vec::new();
    for (part, spots) in view.scene.spots.iter().enumerate() {
        let label = Label {
            is_balloon: true,
            ..Label::new(Text::plain((part + 1).to_string(), false), Pen::Dimension)
        };
        // The most open and central first.
        let merit = |spot: Point| {
            canvas.clearance(spot, AMPLE) - 0.04 * spot.distance(view.page(spots.middle))
        };
        let mut ranked: Vec<(f64, Point)> = spots
            .points
            .iter()
            .map(|&spot| view.page(spot))
            .map(|spot| (merit(spot), spot))
            .collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        match ranked.iter().map(|spot| label.at(spot.1)).find(|label| canvas.has_room_for(label)) {
            Some(label) => canvas.labels.push(label),
            None => crowded.push((label, ranked)),
        }
    }
    for (label, spots) in crowded {
        let mut candidates = Vec::new();
        for (rank, &(_, spot)) in
            spots.iter().take(24).step_by(spots.len().min(24).div_ceil(6).max(1)).enumerate()
        {
            let dot = Stroke::Dot { centre: spot, radius: 0.9, pen: Pen::Dimension };
            let leaders =
                Candidate::led_from(&label, spot, &[11.0, 17.0, 25.0, 36.0, 52.0, 75.0, 110.0]);
            candidates.extend(
                leaders.into_iter().map(|led| led.with([dot.clone()]).dearer(2.0 * rank as f64)),
            );
        }
        canvas.place(candidates, |label| view.cost_of_place(label));
    }
}
