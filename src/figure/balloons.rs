//! Numbers each component: inside it where there is room, else on a leader.

use kurbo::Point;

use super::canvas::{Candidate, Canvas};
use super::element::{Label, Pen, Stroke};
use super::text::Text;
use super::view::View;

/// Clearance beyond this is no better.
const AMPLE: f64 = 15.0;

pub(super) fn draw(view: &View, canvas: &mut Canvas) {
    let mut crowded = Vec::new();
    for part in 0..view.problem.parts.len() {
        let label = Label {
            is_balloon: true,
            ..Label::new(Text::plain((part + 1).to_string(), false), Pen::Dimension)
        };
        let spots = spots(view, canvas, part);
        match spots.iter().map(|&spot| label.at(spot)).find(|label| canvas.has_room_for(label)) {
            Some(label) => canvas.labels.push(label),
            None => crowded.push((label, spots)),
        }
    }
    for (label, spots) in crowded {
        let mut candidates = Vec::new();
        for (rank, &spot) in spots.iter().take(24).step_by(4).enumerate() {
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

/// Points of the page that plainly belong to a part, the most open and central first.
fn spots(view: &View, canvas: &Canvas, part: usize) -> Vec<Point> {
    const GRID: u32 = 11;
    let (problem, arrangement) = (view.problem, &view.problem.arrangement);
    let own = &problem.parts[part];
    let middle = problem.locate(own.properties.x.value(), own.properties.y.value());
    let bounds = arrangement.bounds_of(part);
    let share = |step: u32| (f64::from(step) + 0.5) / f64::from(GRID);
    let grid = (0..GRID * GRID).map(|cell| {
        Point::new(
            bounds.x0 + share(cell % GRID) * bounds.width(),
            bounds.y0 + share(cell / GRID) * bounds.height(),
        )
    });
    // A grid can miss a thin part altogether, so points just inside the edges are tried too.
    let edges = own.edges.iter().step_by(own.edges.len().div_ceil(12));
    let inside_edges = edges.flat_map(|edge| {
        let places = [0.2, 0.35, 0.5, 0.65, 0.8].into_iter();
        places.flat_map(move |t| {
            [0.1, 1.5, 7.5].map(|depth| edge.at(t) + edge.normal(t) * (depth / view.scale))
        })
    });
    let mut spots: Vec<Point> = grid
        .chain(inside_edges)
        .chain([middle])
        .filter(|&p| arrangement.encloses(part, p))
        .collect();

    let areas: Vec<f64> =
        problem.parts.iter().map(|part| part.properties.area.value().get()).collect();
    let is_own = |spot: &Point| {
        let covers = |other: usize| {
            problem.parts[other].is_hole != own.is_hole && arrangement.encloses(other, *spot)
        };
        // A hole shows wherever it is void; material shows where no smaller part lies over it.
        let is_hidden = !own.is_hole
            && (0..areas.len()).any(|other| covers(other) && areas[other] < areas[part]);
        arrangement.is_material(*spot) != own.is_hole && !is_hidden
    };
    if spots.iter().any(is_own) {
        spots.retain(is_own);
    }
    let merit =
        |spot: Point| canvas.clearance(spot).min(AMPLE) - 0.04 * spot.distance(view.page(middle));
    let mut ranked: Vec<(f64, Point)> =
        spots.into_iter().map(|spot| view.page(spot)).map(|spot| (merit(spot), spot)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.into_iter().map(|entry| entry.1).collect()
}
