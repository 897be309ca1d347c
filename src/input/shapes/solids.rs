//! The keys of each solid shape.

use super::common::{AT_IN_SPACE, DIAMETER, RADIUS};
use super::keys::{Key, KeyInfo, Keys, keys};
use super::shape_type::{Build, ShapeType};
use super::values::{CORNERS, Form, SIZE, Typed, ValueKind};
use crate::diagnostic::did_you_mean;
use crate::expr::Expr;
use crate::geometry::shapes;
use crate::geometry::shapes::Round;
use crate::geometry::space::solids;
use crate::geometry::space::solids::Upright;
use crate::geometry::space::{Placed, Pose, Vector};
use crate::geometry::{Arrangement, Part};
use crate::input::yaml::reader::Reader;
use crate::number::Wide;

pub(super) const SOLIDS: &[ShapeType] = &[
    solid(&["box", "cuboid", "block"], keys![SIDES], cuboid),
    solid(&["cylinder"], OF_ROUND_BASED, |keys| round_based(keys, solids::cylinder)),
    solid(&["cone"], OF_ROUND_BASED, |keys| round_based(keys, solids::cone)),
    solid(&["paraboloid"], OF_ROUND_BASED, |keys| round_based(keys, solids::paraboloid)),
    solid(
        &["frustum", "frustrum"],
        keys![RADIUS, DIAMETER, HEIGHT, TOP_RADIUS, TOP_DIAMETER, AXIS],
        frustum,
    ),
    solid(&["hemisphere"], keys![RADIUS, DIAMETER, AXIS], |keys| ball(keys, true)),
    solid(&["sphere"], keys![RADIUS, DIAMETER, AXIS], |keys| ball(keys, false)),
    solid(&["pyramid"], keys![WIDTH, DEPTH, HEIGHT, AXIS], pyramid),
    solid(&["prism", "wedge"], keys![POINTS, HEIGHT, AXIS], prism),
];

const OF_ROUND_BASED: &[KeyInfo] = keys![RADIUS, DIAMETER, HEIGHT, AXIS];

const SIDES: Key<[Expr; 3]> =
    Key::new("size", ValueKind::new(Form::Sides, sides), "Its lengths along x, y and z");
const HEIGHT: Key<Expr> = Key::new("height", SIZE, "Its length along `axis`");
const WIDTH: Key<Expr> = Key::new("width", SIZE, "One side of its base");
const DEPTH: Key<Expr> = Key::new("depth", SIZE, "The other side of its base");
const TOP_RADIUS: Key<Expr> =
    Key::new("top_radius", SIZE, "The radius of its top; or give `top_diameter`").optional();
const TOP_DIAMETER: Key<Expr> =
    Key::new("top_diameter", SIZE, "In place of `top_radius`").optional();
const POINTS: Key<Vec<[Expr; 2]>> =
    Key::new("points", CORNERS, "The corners of its base, in order");
const AXIS: Key<Pose> =
    Key::new("axis", DIRECTION, "The way that it points from its base").or("+z");

const AXES: [&str; 6] = ["+x", "-x", "+y", "-y", "+z", "-z"];
const DIRECTION: ValueKind<Pose> =
    ValueKind::new(Form::Word(|| [&AXES[..], &["x", "y", "z"]].concat()), direction);

const fn solid(
    spellings: &'static [&'static str],
    keys: &'static [KeyInfo],
    build: fn(&mut Keys) -> Option<Placed>,
) -> ShapeType {
    ShapeType::new(spellings, keys, Build::Solid(build))
}

fn direction(reader: &mut Reader, Typed { node, .. }: Typed) -> Option<Pose> {
    let typed = reader.text(node, "an axis")?.trim().to_lowercase();
    let typed = typed.replace(['−', '–'], "-").replace(' ', "");
    let index = (AXES.iter())
        .position(|axis| *axis == typed || axis.strip_prefix('+') == Some(&typed))
        .or_else(|| {
            reader.fail(node, format!("`{typed}` is not an axis"), did_you_mean("", &AXES))
        })?;
    Some(Pose { origin: Vector::ZERO, axis: index / 2, is_reversed: index % 2 == 1 })
}

fn placed(keys: &mut Keys, solid: Option<Upright>) -> Option<Placed> {
    let (pose, at) = (keys.read(&AXIS), keys.read(&AT_IN_SPACE));
    Some(solid?.placed(&at?, pose?))
}

fn cuboid(keys: &mut Keys) -> Option<Placed> {
    let (sides, at) = (keys.read(&SIDES), keys.read(&AT_IN_SPACE));
    let upright = Pose { origin: Vector::ZERO, axis: 2, is_reversed: false };
    Some(solids::cuboid(sides?).placed(&at?, upright))
}

fn sides(reader: &mut Reader, Typed { node, owner, .. }: Typed) -> Option<[Expr; 3]> {
    let [x, y, z] = reader.list(node, "[40, 30, 20]")? else {
        let message = format!("the size of `{owner}` needs 3 numbers");
        return reader.fail(node, message, "give its lengths along x, y and z");
    };
    let [x, y, z] = [x, y, z].map(|side| reader.size(side, &|| format!("a side of `{owner}`")));
    Some([x?, y?, z?])
}

fn round_based(keys: &mut Keys, solid: fn(Round, Expr) -> Upright) -> Option<Placed> {
    let sizes = keys.round().zip(keys.read(&HEIGHT));
    placed(keys, sizes.map(|(round, height)| solid(round, height)))
}

fn frustum(keys: &mut Keys) -> Option<Placed> {
    let (base, height) = (keys.round(), keys.read(&HEIGHT));
    let top = match keys.node(&TOP_DIAMETER) {
        Some(_) => keys.read(&TOP_DIAMETER).map(Round::Diameter),
        None => keys.read(&TOP_RADIUS).map(Round::Radius),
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
    let [width, depth, height] = [WIDTH, DEPTH, HEIGHT].map(|key| keys.read(&key));
    placed(
        keys,
        width
            .zip(depth)
            .zip(height)
            .map(|((width, depth), height)| solids::pyramid(width, depth, height)),
    )
}

fn prism(keys: &mut Keys) -> Option<Placed> {
    let (corners, height) = (keys.read(&POINTS), keys.read(&HEIGHT));
    let section = corners.and_then(|corners| {
        let section = shapes::straight_sided(corners);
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
            .or_else(|| keys.fail(&POINTS, message, "list the points in order round the edge"))
    });
    placed(keys, section.zip(height).map(|(section, height)| solids::prism(section, height)))
}
