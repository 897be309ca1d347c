//! The headings of a solution, and the remarks that a teacher would make under them.

use super::markup::Markup;
use super::working::Working;
use crate::expr::{Expr, Symbol};
use crate::geometry::{Mirror, Outline};
use crate::number::{Numeral, Unit};
use crate::solve::{Column, Key, Quantity, Table};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    Centroid,
    AboutOrigin,
    AboutCentroid,
    Polar,
    Gyration,
    Principal,
    Axis(usize),
}

impl Topic {
    pub fn of(quantity: Quantity) -> Self {
        use Quantity::*;
        match quantity {
            Area | Qx | Qy | Xbar | Ybar => Self::Centroid,
            IxxRef | IyyRef | IxyRef => Self::AboutOrigin,
            Ixx | Iyy | Ixy => Self::AboutCentroid,
            JRef | J => Self::Polar,
            Kxx | Kyy => Self::Gyration,
            Imax | Imin | Kmax | Kmin | ThetaP => Self::Principal,
            IAxis(axis) | KAxis(axis) => Self::Axis(axis),
        }
    }

    pub fn title(self, working: &Working) -> String {
        match (self, working.sheet.table) {
            (Self::Centroid, _) => "Centroid".into(),
            (Self::AboutOrigin, _) => "Reference axes".into(),
            (Self::AboutCentroid, Table::Reference) => "Transfer to the centroid".into(),
            (Self::AboutCentroid, _) => "Centroidal axes".into(),
            (Self::Polar, _) => "Polar moment".into(),
            (Self::Gyration, _) => "Radii of gyration".into(),
            (Self::Principal, _) => "Principal axes".into(),
            (Self::Axis(axis), _) => format!("Axis {}", working.problem.axes[axis].name),
        }
    }

    /// A few words to stand under the title.
    pub fn note(self, working: &Working) -> &'static str {
        match (self, working.sheet.table) {
            (Self::AboutOrigin, _) => "1-1 is x, 2-2 is y",
            (Self::Centroid, _) if working.shows(Key::Result(Quantity::Area)) => "Σa is the area A",
            (Self::Principal, _) => "by Mohr’s circle",
            _ => "",
        }
    }

    pub fn remarks(self, working: &Working, outline: &Outline) -> Vec<Markup> {
        let symbol = |quantity: Quantity| Markup::symbol(&quantity.symbol(&[]));
        let remark = match self {
            Self::Centroid => symmetry(working, outline),
            Self::AboutCentroid if working.shows(Key::Result(Quantity::Ixy)) => {
                let is_symmetric =
                    mirrors(working, outline).iter().any(|&mirror| mirror != Mirror::Diagonal);
                let words = "One of these axes is an axis of symmetry, so {} must be zero.";
                is_symmetric.then(|| Markup::sentence(words, &[symbol(Quantity::Ixy)]))
            }
            Self::Principal => Some(principal_remark(working)),
            Self::Axis(index)
                if ![0.0, 90.0].contains(&working.problem.axes[index].angle.get()) =>
            {
                let words = "The axis lies at a distance {} from $G$, and {} is about the parallel axis through $G$.";
                Some(Markup::sentence(
                    words,
                    &["d".into(), Symbol::new("Iθ", "I_θ")].map(|s| Markup::symbol(&s)),
                ))
            }
            _ => None,
        };
        remark.into_iter().collect()
    }

    pub fn component_remarks(working: &Working) -> Vec<Markup> {
        let uses = |name: &str| {
            working.shown_steps().any(|(_, step)| {
                matches!(step.key, Key::Helper(Some(_))) && step.symbol.plain == name
            })
        };
        let mut words: Vec<&str> = Vec::new();
        if ["ξ", "η", "Iξ"].into_iter().any(uses) {
            words.push("A turned part is first worked in its own axes $ξ$ and $η$, which lie at $θ$ to $x$ and $y$.");
        }
        if uses("α") {
            words.push(if words.is_empty() {
                "$α$ is half an arc’s angle."
            } else {
                "$α$ is half an arc’s angle, and $ξ$ is its bisector."
            });
        }
        (!words.is_empty()).then(|| Markup::sentence(&words.join(" "), &[])).into_iter().collect()
    }

    pub fn transfer_remarks(working: &Working) -> Vec<Markup> {
        let definition = |column: Column| {
            let step = working.sheet.step(Key::Row(0, column))?;
            Some(Markup::equation(
                &step.symbol,
                &[working.sheet.in_letters(&step.formula)],
                Unit::None,
                0,
            ))
        };
        let parts: Vec<_> = [Column::Dx, Column::Dy].into_iter().filter_map(definition).collect();
        vec![Markup::sentence("Each component’s centroid lies at {} and {} from $G$.", &parts)]
    }
}

fn mirrors(working: &Working, outline: &Outline) -> Vec<Mirror> {
    let [xbar, ybar] =
        [Quantity::Xbar, Quantity::Ybar].map(|quantity| working.sheet.result(quantity));
    let centre = working.problem.locate(xbar, ybar);
    let is_on_diagonal = (xbar - ybar).get().abs() <= 1e-12 * working.problem.size();
    [Mirror::Vertical, Mirror::Horizontal, Mirror::Diagonal]
        .into_iter()
        // Where parts overlap, the outline does not say how the area is counted.
        .filter(|_| working.problem.overlaps.is_empty())
        .filter(|&mirror| {
            (mirror != Mirror::Diagonal || is_on_diagonal) && outline.is_symmetric(mirror, centre)
        })
        .collect()
}

fn symmetry(working: &Working, outline: &Outline) -> Option<Markup> {
    let line = |letter: &'static str, quantity: Quantity| {
        let value = working.sheet.result(quantity);
        let shown = Numeral::exact(value, 12)
            .unwrap_or_else(|| Numeral::significant(value, working.digits));
        Markup::value(&letter.into(), shown, Unit::None, 0)
    };
    let [xbar, ybar] =
        [Quantity::Xbar, Quantity::Ybar].map(|quantity| Markup::symbol(&quantity.symbol(&[])));
    let (upright, level) = (line("x", Quantity::Xbar), line("y", Quantity::Ybar));
    let one_line =
        "The figure is symmetrical about the line {}, which settles {}; the table confirms it.";
    Some(match mirrors(working, outline)[..] {
        [Mirror::Vertical, Mirror::Horizontal, ..] => Markup::sentence(
            "The figure is symmetrical about the lines {} and {}, so $G$ is where they cross; the table confirms it.",
            &[upright, level],
        ),
        [Mirror::Vertical, ..] => Markup::sentence(one_line, &[upright, xbar]),
        [Mirror::Horizontal, ..] => Markup::sentence(one_line, &[level, ybar]),
        [Mirror::Diagonal, ..] => {
            let diagonal =
                Markup::equation(&"y".into(), &[Expr::letter("x".into())], Unit::None, 0);
            Markup::sentence(
                "The figure is symmetrical about the line {}, so {} and {} are equal.",
                &[diagonal, xbar, ybar],
            )
        }
        [] => return None,
    })
}

fn principal_remark(working: &Working) -> Markup {
    use Quantity::*;
    let [ixx, iyy, imax, imin, theta] =
        [Ixx, Iyy, Imax, Imin, ThetaP].map(|q| working.sheet.result(q).get());
    let symbols =
        |list: &[Quantity]| list.iter().map(|q| Markup::symbol(&q.symbol(&[]))).collect::<Vec<_>>();
    if imax - imin <= 1e-9 * (imax + imin) {
        Markup::sentence(
            "The circle shrinks to a point: every axis through $G$ is principal, with the same moment.",
            &[],
        )
    } else if theta == 0.0 || theta == 90.0 {
        Markup::sentence(
            "{} is zero, so the centroidal axes are themselves principal.",
            &symbols(&[Ixy]),
        )
    } else if theta.abs() == 45.0 {
        Markup::sentence(
            "{} equals {}, so the principal axes lie at 45°, and {} has the sign opposite to {}.",
            &symbols(&[Ixx, Iyy, ThetaP, Ixy]),
        )
    } else if ixx < iyy {
        let words = "{} runs anticlockwise from $x$ to the axis of {}. As {} is less than {}, the inverse tangent gives the other axis, 90° away.";
        Markup::sentence(words, &symbols(&[ThetaP, Imax, Ixx, Iyy]))
    } else {
        Markup::sentence(
            "{} runs anticlockwise from $x$ to the axis of {}.",
            &symbols(&[ThetaP, Imax]),
        )
    }
}
