//! The keys of each built-up section.

use super::keys::{Keys, Shapes};
use crate::expr::{Expr, formula};
use crate::geometry::shapes::section;
use crate::geometry::shapes::section::{Element, Flanged};

pub(crate) const SECTIONS: &Shapes<Vec<Element>> = &[
    (&["i_section", "i_beam", "h_section"], i_section),
    (&["tee", "t_section"], |keys| flanged(keys, 1, 2).map(|sizes| section::tee(&sizes))),
    (&["channel", "c_section"], |keys| {
        flanged(keys, 2, 1).map(|sizes| section::channel(&sizes, false))
    }),
    (&["z_section", "zed"], |keys| flanged(keys, 2, 1).map(|sizes| section::channel(&sizes, true))),
    (&["angle", "l_section"], angle),
    (&["hollow_rectangle", "box_section"], hollow_rectangle),
    (&["tube", "pipe", "hollow_circle"], tube),
];

fn sizes(keys: &mut Keys) -> Option<Flanged> {
    let [height, width, web, flange] =
        ["height", "width", "web", "flange"].map(|key| keys.size(key));
    let root_radius = keys.optional_size("root_radius");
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
    keys.fits("flange", depth, height, false, "height")?;
    keys.fits("web", web, width, true, "width")?;
    let Some(r) = root_radius else { return Some(()) };
    let times = |count: i32| formula!("count r", count = Expr::whole(count), r);
    keys.fits(
        "root_radius",
        &times(high),
        &formula!("height - depth", height, depth),
        true,
        "height",
    )?;
    keys.fits("root_radius", &times(across), &formula!("width - web", width, web), true, "width")
}

fn flanged(keys: &mut Keys, flanges: i32, sides: i32) -> Option<Flanged> {
    let sizes = sizes(keys)?;
    let depth = formula!("count flange", count = Expr::whole(flanges), flange = sizes.flange);
    check(keys, &sizes, &depth, &sizes.width, [flanges, sides]).map(|()| sizes)
}

fn i_section(keys: &mut Keys) -> Option<Vec<Element>> {
    let (sizes, top_width, top_flange) =
        (sizes(keys), keys.optional_size("top_width"), keys.optional_size("top_flange"));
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
    let [height, width, t] = ["height", "width", "thickness"].map(|key| keys.size(key));
    let [root, toe] = ["root_radius", "toe_radius"].map(|key| keys.optional_size(key));
    let (height, width, t, root, toe) = (height?, width?, t?, root?, toe?);
    let shorter = if height.value() < width.value() { &height } else { &width };
    keys.fits("thickness", &t, shorter, false, "shorter leg")?;
    if let Some(toe) = &toe {
        keys.fits("toe_radius", toe, &t, true, "thickness")?;
    }
    let radii = Expr::sum(root.iter().chain(&toe).cloned());
    keys.fits(
        if root.is_some() { "root_radius" } else { "toe_radius" },
        &radii,
        &formula!("shorter - t", shorter, t),
        true,
        "shorter leg",
    )?;
    Some(section::angle([&height, &width, &t], &root, &toe))
}

fn hollow_rectangle(keys: &mut Keys) -> Option<Vec<Element>> {
    let [width, height, t] = ["width", "height", "thickness"].map(|key| keys.size(key));
    let (width, height, t) = (width?, height?, t?);
    keys.fits(
        "thickness",
        &formula!("2t", t),
        if height.value() < width.value() { &height } else { &width },
        false,
        "shorter side",
    )?;
    Some(section::hollow_rectangle([&width, &height, &t]))
}

fn tube(keys: &mut Keys) -> Option<Vec<Element>> {
    let (outer, t) = (keys.round(), keys.size("thickness"));
    let (outer, t) = (outer?, t?);
    keys.fits("thickness", &t, &outer.radius(), false, "radius")?;
    Some(section::tube(outer, &t))
}
