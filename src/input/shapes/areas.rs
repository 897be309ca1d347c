//! The keys of each area shape.

use super::keys::{Keys, Shapes};
use super::region::region;
use crate::expr::{Expr, formula};
use crate::geometry::Shape;
use crate::geometry::shapes;
use crate::geometry::shapes::Round;
use crate::input::yaml::Node;
use crate::input::yaml::reader::Reader;
use crate::number::{Numeral, Wide};

pub(crate) const AREA_SHAPES: &Shapes<Shape> = &[
    (&["rectangle", "rect"], rectangle),
    (&["triangle"], triangle),
    (&["trapezium", "trapezoid"], trapezium),
    (&["polygon"], polygon),
    (&["circle"], |keys| keys.round().map(shapes::circle)),
    (&["semicircle", "half_circle"], semicircle),
    (&["quarter_circle", "quadrant"], |keys| in_quadrant(keys, shapes::quarter_circle)),
    (&["sector", "circular_sector"], |keys| opening(keys, shapes::sector)),
    (&["segment", "circular_segment"], |keys| opening(keys, shapes::segment)),
    (&["ellipse"], ellipse),
    (&["semi_ellipse", "half_ellipse"], semi_ellipse),
    (&["quarter_ellipse"], quarter_ellipse),
    (&["fillet"], |keys| in_quadrant(keys, shapes::fillet)),
    (&["spandrel"], spandrel),
    (&["region"], region),
    (&["given"], given),
];

fn rectangle(keys: &mut Keys) -> Option<Shape> {
    let (width, height) = (keys.size("width"), keys.size("height"));
    Some(shapes::rectangle(width?, height?))
}

fn triangle(keys: &mut Keys) -> Option<Shape> {
    let by_base = ["base", "height", "apex"].map(|key| keys.fields.get(key));
    let Some(points) = keys.fields.get("points") else {
        let (base, height) = (keys.size("base"), keys.size("height"));
        let apex =
            by_base[2].map_or(Some(Expr::ZERO), |node| apex(keys.reader, node, base.as_ref()));
        return Some(shapes::triangle(base?, height?, apex?));
    };
    if let Some(extra) = by_base.into_iter().flatten().next() {
        let message = format!("`{}` is given by its points and by its sizes", keys.name);
        return keys.reader.fail(extra, message, "use either `points`, or `base` and `height`");
    }
    match <[[Expr; 2]; 3]>::try_from(keys.corners(points)?) {
        Ok(corners) => Some(shapes::triangle_through(corners)),
        Err(corners) => {
            let message =
                format!("a triangle has 3 points, but `{}` has {}", keys.name, corners.len());
            keys.reader.fail(points, message, "for more points, use `shape: polygon`")
        }
    }
}

/// How far the apex is to the right of the base's left end.
fn apex(reader: &mut Reader, node: &Node, base: Option<&Expr>) -> Option<Expr> {
    let is_word = |text: &str| text.len() > 2 && text.chars().all(char::is_alphabetic);
    if !node.text().is_some_and(|text| is_word(text) && !reader.params.contains_key(text)) {
        return reader.length(node);
    }
    let places: [(&[&str], _); 3] =
        [(&["left"], 0), (&["centre", "center", "middle"], 1), (&["right"], 2)];
    let halves = reader.choice(node, "a place for the apex", &places)?;
    Some(formula!("halves base/2", halves = Expr::whole(halves), base = base?.clone()))
}

fn trapezium(keys: &mut Keys) -> Option<Shape> {
    let (bottom, top, height) = (keys.size("bottom"), keys.size("top"), keys.size("height"));
    let offset = match keys.fields.get("offset") {
        Some(node) => Some(keys.reader.length(node)?),
        None => None,
    };
    Some(shapes::trapezium(bottom?, top?, height?, offset))
}

fn polygon(keys: &mut Keys) -> Option<Shape> {
    let points = keys.fields.need("points")?;
    keys.corners(points).map(shapes::straight_sided)
}

fn semicircle(keys: &mut Keys) -> Option<Shape> {
    let (round, facing) = (keys.round(), keys.facing());
    Some(shapes::semicircle(round?, facing?))
}

fn in_quadrant(keys: &mut Keys, shape: fn(Round) -> Shape) -> Option<Shape> {
    let (round, quadrant) = (keys.round(), keys.quadrant());
    Some(shape(round?).in_quadrant(quadrant?))
}

fn opening(keys: &mut Keys, shape: fn(Round, Expr, Expr) -> Shape) -> Option<Shape> {
    keys.arc().map(|(round, from, sweep)| shape(round, from, sweep))
}

fn ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry) = (keys.size("rx"), keys.size("ry"));
    Some(shapes::ellipse(rx?, ry?))
}

fn semi_ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry, facing) = (keys.size("rx"), keys.size("ry"), keys.facing());
    Some(shapes::semi_ellipse(rx?, ry?, facing?))
}

fn quarter_ellipse(keys: &mut Keys) -> Option<Shape> {
    let (rx, ry, quadrant) = (keys.size("rx"), keys.size("ry"), keys.quadrant());
    Some(shapes::quarter_ellipse(rx?, ry?).in_quadrant(quadrant?))
}

fn spandrel(keys: &mut Keys) -> Option<Shape> {
    let (width, height) = (keys.size("width"), keys.size("height"));
    let mut power = Expr::whole(2);
    if let Some(node) = keys.fields.get("power") {
        power = keys.reader.number(node)?;
        if !(Wide::from_decimal(1, -2)..=Wide::new(100.0)).contains(&power.value()) {
            let message = format!(
                "the power of `{}` is {}",
                keys.name,
                Numeral::brief(power.value().get(), 4)
            );
            return keys.reader.fail(
                node,
                message,
                "use a power from 0.01 to 100; 2 makes a parabola",
            );
        }
    }
    Some(shapes::spandrel(width?, height?, power))
}

fn given(keys: &mut Keys) -> Option<Shape> {
    let nodes = [keys.fields.need("area"), keys.fields.need("igx"), keys.fields.need("igy")];
    let product = keys.fields.get("igxy");
    let [area, igx, igy] = [(nodes[0], 2), (nodes[1], 4), (nodes[2], 4)].map(|(node, power)| {
        let value = keys.reader.of_power(node?, power)?;
        let hint = "give it as more than zero; `hole: true` takes a part away";
        (value.value().get() > 0.0)
            .then_some(value)
            .or_else(|| keys.reader.fail(node?, "this is not a positive number", hint))
    });
    let igxy = product.map_or(Some(Expr::ZERO), |node| keys.reader.of_power(node, 4));
    let (area, igx, igy, igxy) = (area?, igx?, igy?, igxy?);
    if igxy.value() * igxy.value() >= igx.value() * igy.value() {
        let message = format!("no section has the product of inertia given for `{}`", keys.name);
        return keys.reader.fail(product?, message, "its square must be less than igx × igy");
    }
    Some(shapes::section::given([area, igx, igy, igxy]))
}
