//! The keys of each built-up section.

use super::common::{DIAMETER, RADIUS};
use super::keys::{Key, KeyInfo, Keys, keys};
use super::shape_type::{Build, ShapeType};
use super::values::SIZE;
use crate::expr::{Expr, formula};
use crate::geometry::shapes::section;
use crate::geometry::shapes::section::{Element, Flanged};

pub(super) const SECTIONS: &[ShapeType] = &[
    built_up(
        &["i_section", "i_beam", "h_section"],
        keys![HEIGHT, FLANGE_WIDTH, WEB, FLANGE, ROOT_RADIUS, TOP_WIDTH, TOP_FLANGE],
        i_section,
    ),
    built_up(&["tee", "t_section"], OF_FLANGED, |keys| {
        flanged(keys, 1, 2).map(|sizes| section::tee(&sizes))
    }),
    built_up(&["channel", "c_section"], OF_FLANGED, |keys| {
        flanged(keys, 2, 1).map(|sizes| section::channel(&sizes, false))
    }),
    built_up(&["z_section", "zed"], OF_FLANGED, |keys| {
        flanged(keys, 2, 1).map(|sizes| section::channel(&sizes, true))
    }),
    built_up(
        &["angle", "l_section"],
        keys![HEIGHT, WIDTH, THICKNESS, ROOT_RADIUS, TOE_RADIUS],
        angle,
    ),
    built_up(
        &["hollow_rectangle", "box_section"],
        keys![WIDTH, HEIGHT, THICKNESS],
        hollow_rectangle,
    ),
    built_up(&["tube", "pipe", "hollow_circle"], keys![RADIUS, DIAMETER, THICKNESS], tube),
];

const OF_FLANGED: &[KeyInfo] = keys![HEIGHT, FLANGE_WIDTH, WEB, FLANGE, ROOT_RADIUS];

const HEIGHT: Key<Expr> = Key::new("height", SIZE, "Its overall length along y");
const WIDTH: Key<Expr> = Key::new("width", SIZE, "Its overall length along x");
const FLANGE_WIDTH: Key<Expr> = Key::new("width", SIZE, "The width of a flange, web included");
const WEB: Key<Expr> = Key::new("web", SIZE, "The thickness of the web");
const FLANGE: Key<Expr> = Key::new("flange", SIZE, "The thickness of a flange");
const THICKNESS: Key<Expr> = Key::new("thickness", SIZE, "The thickness of its legs or its wall");
const ROOT_RADIUS: Key<Expr> =
    Key::new("root_radius", SIZE, "The radius of a fillet in each inside corner").optional();
const TOE_RADIUS: Key<Expr> =
    Key::new("toe_radius", SIZE, "The radius that rounds the tip of each leg").optional();
const TOP_WIDTH: Key<Expr> =
    Key::new("top_width", SIZE, "The width of the top flange, if it is not `width`").optional();
const TOP_FLANGE: Key<Expr> =
    Key::new("top_flange", SIZE, "The top flange's thickness, if it is not `flange`").optional();

const fn built_up(
    spellings: &'static [&'static str],
    keys: &'static [KeyInfo],
    build: fn(&mut Keys) -> Option<Vec<Element>>,
) -> ShapeType {
    ShapeType::new(spellings, keys, Build::Section(build))
}

fn sizes(keys: &mut Keys) -> Option<Flanged> {
    let [height, width, web, flange] =
        [HEIGHT, FLANGE_WIDTH, WEB, FLANGE].map(|key| keys.read(&key));
    let root_radius = keys.optional_size(&ROOT_RADIUS);
    Some(Flanged {
        height: height?,
        width: width?,
        web: web?,
        flange: flange?,
        root_radius: root_radius?,
    })
}

/// `depth` is what the flanges take of the height; the fillets come so many high and so many across.
fn check(
    keys: &mut Keys,
    sizes: &Flanged,
    depth: &Expr,
    width: &Expr,
    [high, across]: [i32; 2],
) -> Option<()> {
    let Flanged { height, web, root_radius, .. } = sizes;
    keys.fits(&FLANGE, depth, height, false, "height")?;
    keys.fits(&WEB, web, width, true, "width")?;
    let Some(r) = root_radius else { return Some(()) };
    let times = |count: i32| formula!("count r", count = Expr::whole(count), r);
    keys.fits(
        &ROOT_RADIUS,
        &times(high),
        &formula!("height - depth", height, depth),
        true,
        "height",
    )?;
    keys.fits(&ROOT_RADIUS, &times(across), &formula!("width - web", width, web), true, "width")
}

fn flanged(keys: &mut Keys, flanges: i32, sides: i32) -> Option<Flanged> {
    let sizes = sizes(keys)?;
    let depth = formula!("count flange", count = Expr::whole(flanges), flange = sizes.flange);
    check(keys, &sizes, &depth, &sizes.width, [flanges, sides]).map(|()| sizes)
}

fn i_section(keys: &mut Keys) -> Option<Vec<Element>> {
    let (sizes, top_width, top_flange) =
        (sizes(keys), keys.optional_size(&TOP_WIDTH), keys.optional_size(&TOP_FLANGE));
    let sizes = sizes?;
    let (top_width, top_flange) =
        (top_width?.unwrap_or(sizes.width.clone()), top_flange?.unwrap_or(sizes.flange.clone()));
    let narrower = if top_width.value() < sizes.width.value() { &top_width } else { &sizes.width };
    check(
        keys,
        &sizes,
        &formula!("flange + top_flange", flange = sizes.flange, top_flange),
        narrower,
        [2, 2],
    )?;
    Some(section::i_section(&sizes, &top_width, &top_flange))
}

fn angle(keys: &mut Keys) -> Option<Vec<Element>> {
    let [height, width, t] = [HEIGHT, WIDTH, THICKNESS].map(|key| keys.read(&key));
    let [root, toe] = [ROOT_RADIUS, TOE_RADIUS].map(|key| keys.optional_size(&key));
    let (height, width, t, root, toe) = (height?, width?, t?, root?, toe?);
    let shorter = if height.value() < width.value() { &height } else { &width };
    keys.fits(&THICKNESS, &t, shorter, false, "shorter leg")?;
    if let Some(toe) = &toe {
        keys.fits(&TOE_RADIUS, toe, &t, true, "thickness")?;
    }
    let radii = Expr::sum(root.iter().chain(&toe).cloned());
    keys.fits(
        if root.is_some() { &ROOT_RADIUS } else { &TOE_RADIUS },
        &radii,
        &formula!("shorter - t", shorter, t),
        true,
        "shorter leg",
    )?;
    Some(section::angle([&height, &width, &t], &root, &toe))
}

fn hollow_rectangle(keys: &mut Keys) -> Option<Vec<Element>> {
    let [width, height, t] = [WIDTH, HEIGHT, THICKNESS].map(|key| keys.read(&key));
    let (width, height, t) = (width?, height?, t?);
    keys.fits(
        &THICKNESS,
        &formula!("2t", t),
        if height.value() < width.value() { &height } else { &width },
        false,
        "shorter side",
    )?;
    Some(section::hollow_rectangle([&width, &height, &t]))
}

fn tube(keys: &mut Keys) -> Option<Vec<Element>> {
    let (outer, t) = (keys.round(), keys.read(&THICKNESS));
    let (outer, t) = (outer?, t?);
    keys.fits(&THICKNESS, &t, &outer.radius(), false, "radius")?;
    Some(section::tube(outer, &t))
}
