//! The keys of each solid shape.

use super::keys::{Keys, Shapes};
use crate::diagnostic::did_you_mean;
use crate::expr::Expr;
use crate::geometry::shapes;
use crate::geometry::shapes::Round;
use crate::geometry::space::solids;
use crate::geometry::space::solids::Upright;
use crate::geometry::space::{Placed, Pose, Vector};
use crate::geometry::{Arrangement, Part};
use crate::number::Wide;

pub(crate) const SOLID_SHAPES: &Shapes<Placed> = &[
    (&["box", "cuboid", "block"], cuboid),
    (&["cylinder"], |keys| round_based(keys, solids::cylinder)),
    (&["cone"], |keys| round_based(keys, solids::cone)),
    (&["paraboloid"], |keys| round_based(keys, solids::paraboloid)),
    (&["frustum", "frustrum"], frustum),
    (&["hemisphere"], |keys| ball(keys, true)),
    (&["sphere"], |keys| ball(keys, false)),
    (&["pyramid"], pyramid),
    (&["prism", "wedge"], prism),
];

fn placed(keys: &mut Keys, solid: Option<Upright>) -> Option<Placed> {
    let axes = ["+x", "-x", "+y", "-y", "+z", "-z"];
    let axis = keys.fields.get("axis").map_or(Some(4), |node| {
        let typed = keys
            .reader
            .text(node, "an axis")?
            .trim()
            .to_lowercase()
            .replace(['−', '–'], "-")
            .replace(' ', "");
        let found =
            axes.iter().position(|axis| *axis == typed || axis.strip_prefix('+') == Some(&typed));
        found.or_else(|| {
            keys.reader.fail(node, format!("`{typed}` is not an axis"), did_you_mean("", &axes))
        })
    });
    let (at, axis) = (keys.position()?, axis?);
    Some(
        solid?
            .placed(&at, Pose { origin: Vector::ZERO, axis: axis / 2, is_reversed: axis % 2 == 1 }),
    )
}

fn cuboid(keys: &mut Keys) -> Option<Placed> {
    let (node, at) = (keys.fields.need("size"), keys.position());
    let [x, y, z] = keys.reader.list(node?, "[40, 30, 20]")? else {
        return keys.reader.fail(
            node?,
            format!("the size of `{}` needs 3 numbers", keys.name),
            "give its lengths along x, y and z",
        );
    };
    let [x, y, z] =
        [x, y, z].map(|side| keys.reader.size(side, &|| format!("a side of `{}`", keys.name)));
    Some(
        solids::cuboid([x?, y?, z?])
            .placed(&at?, Pose { origin: Vector::ZERO, axis: 2, is_reversed: false }),
    )
}

fn round_based(keys: &mut Keys, solid: fn(Round, Expr) -> Upright) -> Option<Placed> {
    let sizes = keys.round().zip(keys.size("height"));
    placed(keys, sizes.map(|(round, height)| solid(round, height)))
}

fn frustum(keys: &mut Keys) -> Option<Placed> {
    let (base, height) = (keys.round(), keys.size("height"));
    let top = match keys.fields.get("top_diameter") {
        Some(_) => keys.size("top_diameter").map(Round::Diameter),
        None => keys.size("top_radius").map(Round::Radius),
    };
    placed(
        keys,
        base.zip(top).zip(height).map(|((base, top), height)| solids::frustum(base, top, height)),
    )
}

fn ball(keys: &mut Keys, is_half: bool) -> Option<Placed> {
    let round = keys.round();
    placed(keys, round.map(|round| solids::ball(round, is_half)))
}

fn pyramid(keys: &mut Keys) -> Option<Placed> {
    let [width, depth, height] = ["width", "depth", "height"].map(|key| keys.size(key));
    placed(
        keys,
        width
            .zip(depth)
            .zip(height)
            .map(|((width, depth), height)| solids::pyramid(width, depth, height)),
    )
}

fn prism(keys: &mut Keys) -> Option<Placed> {
    let (node, height) = (keys.fields.need("points"), keys.size("height"));
    let section = node.and_then(|node| {
        let section = shapes::straight_sided(keys.corners(node)?);
        let flat = Part::new(
            section.clone(),
            [Expr::ZERO; 2],
            &Expr::ZERO,
            false,
            [section.base[0], section.base[1], Wide::ZERO],
        );
        let message = format!("the edge of `{}` crosses itself", keys.name);
        let is_sound = Arrangement::new(&[flat]).faults().is_empty();
        is_sound
            .then_some(section)
            .or_else(|| keys.reader.fail(node, message, "list the points in order round the edge"))
    });
    placed(keys, section.zip(height).map(|(section, height)| solids::prism(section, height)))
}
