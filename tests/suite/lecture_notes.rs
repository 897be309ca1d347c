//! The slips in the lecture notes under `problems/`: all of them, and no others.
//! The verdicts are model-labelled, and checked by recomputation.

use steiner::{Audit, Options, Solution};

use crate::support::{in_checkout, source};

/// A file, a step, and what the audit must say of it: `carried`, `either`, or the causes of its
/// slip that fit (`any` for all). Every other written step of every file is `ok`.
const VERDICTS: &[(&str, &str, &str)] = &[
    ("angle-principal-axes", "results.ixx", "any"),
    ("angle-principal-axes", "results.iyy", "digit swapped"),
    ("angle-principal-axes", "results.ixy", "digit sign"),
    ("arched-wall", "rows.Arch.a", "any"),
    ("arched-wall", "rows.Arch.ax", "sign"),
    ("bent-wire", "rows.CD.a", "any"),
    ("hooked-wire", "results.xbar", "any"),
    ("inertia-about-two-lines", "rows.Semicircle.x", "any"),
    ("inertia-about-two-lines", "rows.Triangle.igy", "wrong-formula swapped"),
    ("inertia-about-two-lines", "totals.igy", "carried"),
    ("inertia-about-two-lines", "results.i_AB", "carried"),
    ("least-radius-of-gyration", "rows.Notch.igx", "sign"),
    ("line-and-parabola", "results.ybar", "wrong-formula"),
    ("plate-first-moments", "rows.Triangle.a", "wrong-dimension"),
    ("plate-first-moments", "results.xbar", "swapped"),
    ("plate-first-moments", "results.ybar", "swapped"),
    ("plate-with-hole", "results.ybar", "power-of-ten"),
    ("quadrant-centroid", "results.xbar", "any"),
    ("quadrant-centroid", "results.ybar", "any"),
    ("round-topped-plate", "rows.Semicircle.y", "missing-offset digit"),
    ("round-topped-plate", "rows.Semicircle.ax", "digit"),
    ("round-topped-plate", "rows.Hole.a", "either"),
    ("small-plate", "rows.Semicircle.a", "wrong-formula"),
    ("small-plate", "rows.Semicircle.y", "missing-offset"),
    ("small-plate", "rows.Triangle.y", "sign"),
    ("unequal-angle", "rows.Top.x", "any"),
    ("unequal-i-section", "rows.Web.ay2", "digit"),
    ("wire-with-arcs", "totals.a", "digit"),
    ("wire-with-arcs", "results.ybar", "carried"),
    ("z-section", "totals.ay", "arithmetic"),
    ("z-section", "results.ybar", "carried"),
];

const CLEAN: &[&str] = &[
    "circle-polar",
    "cone",
    "cubic-region",
    "half-parabola-inertia",
    "hemisphere",
    "hole-at-the-centroid",
    "i-section-centroid",
    "line-and-root",
    "notched-plate",
    "parabolic-spandrel",
    "round-nosed-plate",
    "square-with-two-cuts",
    "stepped-section",
    "trapezium",
    "triangle-and-quadrant",
    "triangle-product",
];

#[test]
fn the_audit_finds_every_slip_and_no_other() {
    let files: std::collections::BTreeSet<&str> =
        VERDICTS.iter().map(|verdict| verdict.0).chain(CLEAN.iter().copied()).collect();
    let mut seen = 0;
    for file in files {
        let solution = Solution::new(
            &source(&in_checkout(&format!("problems/{file}.yaml"))),
            Options::default(),
        )
        .unwrap();
        let json: serde_json::Value =
            serde_json::from_str(&Audit::new(&solution).unwrap().to_json()).unwrap();
        for step in json["steps"].as_array().unwrap() {
            let wanted = VERDICTS
                .iter()
                .find(|verdict| verdict.0 == file && step["id"] == verdict.1)
                .map(|verdict| verdict.2);
            seen += usize::from(wanted.is_some());
            let is_right = match wanted {
                None => step["verdict"] == "ok",
                Some("either") => true,
                Some("carried") => step["verdict"] == "carried",
                Some(causes) => {
                    step["verdict"] == "slip"
                        && causes.split(' ').any(|cause| cause == "any" || step["cause"] == cause)
                }
            };
            assert!(is_right, "{file}: wanted {wanted:?}, found {step}");
        }
    }
    assert_eq!(seen, VERDICTS.len());
}
