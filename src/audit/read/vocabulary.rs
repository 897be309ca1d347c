//! What a heading or a label stands for, with the power of ten and the unit that it may carry.

use super::chain::{Scale, bare_value, unit_of};
use super::qualifier::Qualifier;
use crate::geometry::Kind;
use crate::geometry::space::AXIS_LETTERS;
use crate::input::Axis;
use crate::number::magnitude;
use crate::solve::{Column, Quantity};

/// A heading taken apart: "Σax (10³ mm³)".
pub(crate) struct WrittenName {
    /// In lower case, without spaces, dots, underscores or raised and lowered digits.
    pub name: String,
    pub is_sum: bool,
    pub scale: Scale,
    /// For a distance, where it is measured from.
    pub qualifier: Option<Qualifier>,
}

const COLUMNS: [(Column, &[&str]); 27] = [
    (Column::A, &["area", "ai"]),
    (Column::X, &["xi", "xc", "xbar", "xg", "cx", "centroidx", "xcentroid"]),
    (Column::Y, &["yi", "yc", "ybar", "yg", "cy", "centroidy", "ycentroid"]),
    (Column::Ax, &["xa", "aixi", "xiai", "axbar", "xbara", "areax", "qy"]),
    (Column::Ay, &["ya", "aiyi", "yiai", "aybar", "ybara", "areay", "qx"]),
    (Column::Z, &["zi", "zc", "zbar", "zg", "cz"]),
    (Column::Az, &["za", "aizi", "azbar", "zbara"]),
    (Column::W, &["weight", "wi", "mass", "m"]),
    (Column::Wx, &["xw", "wixi", "wxbar", "xbarw", "mx"]),
    (Column::Wy, &["yw", "wiyi", "wybar", "ybarw", "my"]),
    (Column::Wz, &["zw", "wizi", "wzbar", "zbarw", "mz"]),
    (Column::Ax2, &["x2a", "aixi2", "axbar2"]),
    (Column::Ay2, &["y2a", "aiyi2", "aybar2"]),
    (Column::Axy, &["xya", "aixiyi"]),
    (Column::Dx, &["x-xbar", "hx"]),
    (Column::Dy, &["y-ybar", "hy"]),
    (Column::Adx2, &["dx2a", "ahx2", "ax-xbar2"]),
    (Column::Ady2, &["dy2a", "ahy2", "ay-ybar2"]),
    (Column::Adxdy, &["dxdya"]),
    (Column::Igx, &["igxx", "ixg", "ixxg", "icx", "ixc", "ibarx", "ixbar", "iselfx", "ixself"]),
    (Column::Igy, &["igyy", "iyg", "iyyg", "icy", "iyc", "ibary", "iybar", "iselfy", "iyself"]),
    (Column::Igxy, &["ixyg", "ibarxy"]),
    (Column::IxxRef, &["i1-1", "i11", "igx+ay2"]),
    (Column::IyyRef, &["i2-2", "i22", "igy+ax2"]),
    (Column::Ixx, &["ix", "igx+ady2"]),
    (Column::Iyy, &["iy", "igy+adx2"]),
    (Column::Ixy, &["igxy+adxdy"]),
];

/// Headings that are used in several senses, the likeliest first.
const DOUBTFUL: [(&[Column], &[&str]); 9] = {
    use Column::*;
    [
        (&[Dy, Dx, Y, X], &["d", "di", "h", "hi", "distance"]),
        (&[Ady2, Adx2, Ay2, Ax2], &["ad2", "ah2", "aidi2", "aihi2"]),
        (
            &[Igx, Igy],
            &["ig", "ic", "icg", "i0", "io", "iself", "iown", "ibar", "bh3/12", "bd3/12"],
        ),
        (
            &[Ixx, Iyy, IxxRef, IyyRef],
            &["ig+ad2", "ig+ah2", "ic+ad2", "i+ad2", "i+ah2", "ibar+ad2", "itotal"],
        ),
        (&[Igx, Igy, Ixx, Iyy, IxxRef, IyyRef], &["i", "ii"]),
        (&[Ay, Ax], &["moment", "firstmoment", "q"]),
        // In a problem file these three have their fixed meanings.
        (&[Igx, Ixx, IxxRef], &["ixx", "ix"]),
        (&[Igy, Iyy, IyyRef], &["iyy", "iy"]),
        (&[Igxy, Ixy], &["ixy"]),
    ]
};

const RESULTS: [(Quantity, &[&str]); 24] = [
    (Quantity::Area, &["a", "netarea"]),
    (Quantity::Xbar, &["x", "xc", "xg", "cx", "centroidx"]),
    (Quantity::Ybar, &["y", "yc", "yg", "cy", "centroidy"]),
    (Quantity::Zbar, &["z", "zc", "zg", "cz"]),
    (Quantity::Length, &["l"]),
    (Quantity::Volume, &["v"]),
    (Quantity::Weight, &["w"]),
    (Quantity::ZTop, &["zt"]),
    (Quantity::ZBottom, &["zb", "zbot"]),
    (Quantity::ZpX, &["zp", "zpxx"]),
    (Quantity::ZpY, &["zpyy"]),
    (Quantity::IxxRef, &["i1-1", "i11"]),
    (Quantity::IyyRef, &["i2-2", "i22"]),
    (Quantity::IxyRef, &["i12", "i1-2"]),
    (Quantity::JRef, &["jo", "j0"]),
    (Quantity::Ixx, &["ix", "ix-x", "ibarx", "ina", "in-a"]),
    (Quantity::Iyy, &["iy", "iy-y", "ibary"]),
    (Quantity::J, &["jg", "jc", "izz", "iz", "ip"]),
    (Quantity::Kxx, &["kx", "rxx", "rx"]),
    (Quantity::Kyy, &["ky", "ryy", "ry"]),
    (Quantity::Imax, &["iuu", "iu", "i1"]),
    (Quantity::Imin, &["ivv", "iv", "i2"]),
    (Quantity::Kmin, &["rmin"]),
    (Quantity::ThetaP, &["theta", "θ", "θp"]),
];

const ROW_LABELS: [&str; 14] = [
    "component",
    "components",
    "part",
    "parts",
    "name",
    "shape",
    "section",
    "segment",
    "element",
    "item",
    "figure",
    "description",
    "portion",
    "piece",
];
const ROW_NUMBERS: [&str; 8] = ["", "#", "no", "sno", "slno", "srno", "number", "i"];

impl WrittenName {
    pub fn of(text: &str) -> Self {
        let (text, scale) = without_scale(text);
        let distance = |(stem, qualifier)| Self::distance(stem, scale, qualifier);
        Qualifier::split(text).and_then(distance).unwrap_or_else(|| Self::unqualified(text, scale))
    }

    fn unqualified(name: &str, scale: Scale) -> Self {
        let name = spelt_plainly(name);
        let summed = ["σ", "∑", "sumof", "sum", "totals", "total"]
            .iter()
            .find_map(|sign| name.strip_prefix(sign));
        Self {
            is_sum: summed.is_some(),
            name: summed.unwrap_or(&name).into(),
            scale,
            qualifier: None,
        }
    }

    /// `None` unless the stem is a name for a distance to a centroid.
    fn distance(stem: &str, scale: Scale, qualifier: Qualifier) -> Option<Self> {
        let (stem, own_scale) = without_scale(stem);
        let mut heading =
            Self::unqualified(stem, if scale == Scale::default() { own_scale } else { scale });
        let is_vague = ["d", "h", "depth", "height", "cg", "centroid"].contains(&&*heading.name)
            || heading.name.contains("dist");
        match heading.column().and_then(Column::axis) {
            Some(axis @ ..2) if qualifier.names_the_centroid() => {
                heading.name = ["dx", "dy"][axis].into()
            }
            Some(..2) => {}
            None if is_vague => {
                let axis = qualifier.axis().filter(|_| !qualifier.names_the_centroid());
                heading.name = axis.map_or("distance", |axis| AXIS_LETTERS[axis]).into();
            }
            _ => return None,
        }
        heading.qualifier = Some(qualifier).filter(|words| !words.names_the_centroid());
        Some(heading)
    }

    /// The whole name, or either side of "Igx = bh³/12" or "Area, a".
    fn names(&self) -> impl Iterator<Item = &str> {
        [self.name.as_str()].into_iter().chain(self.name.split(['=', ',']))
    }

    /// For a figure of any kind.
    pub fn column(&self) -> Option<Column> {
        [Kind::Area, Kind::Wire, Kind::Solid].into_iter().find_map(|kind| self.column_for(kind))
    }

    /// A wire's `l` and a solid's `v` stand where an area has `a`.
    pub fn column_for(&self, kind: Kind) -> Option<Column> {
        self.names().find_map(|name| {
            let name = &match kind {
                Kind::Area => name.to_owned(),
                _ => name.replace(kind.measure(), "area").replace(&kind.measure()[..1], "a"),
            };
            let own = Column::all().find(|column| column.name().replace('_', "") == *name);
            own.or_else(|| lookup(&COLUMNS, name))
        })
    }

    /// What it may mean, if that is in doubt.
    pub fn meanings(&self, is_in_table: bool) -> &'static [Column] {
        match (&self.qualifier, self.column()) {
            (Some(_), None) => return &[Column::Y, Column::X],
            // `y_top` may as well be where each part's top is.
            (Some(words), Some(Column::X)) if !words.is_a_phrase() => return &[Column::X],
            (Some(words), Some(Column::Y)) if !words.is_a_phrase() => return &[Column::Y],
            _ => {}
        }
        let is_fixed = self.column().is_some_and(|column| {
            !is_in_table || !matches!(column, Column::Ixx | Column::Iyy | Column::Ixy)
        });
        lookup(&DOUBTFUL, &self.name)
            .or(self.names().find_map(|name| lookup(&DOUBTFUL, name)))
            .filter(|_| !is_fixed)
            .unwrap_or(&[])
    }

    pub fn result(&self, axes: &[Axis]) -> Option<Quantity> {
        self.names().find_map(|name| {
            let own =
                Quantity::all(axes).find(|quantity| spelt_plainly(&quantity.name(axes)) == name);
            own.or_else(|| lookup(&RESULTS, name))
        })
    }

    /// Whether it labels a row of sums.
    pub fn is_total(&self) -> bool {
        let words = [
            "net",
            "nettotal",
            "grandtotal",
            "subtotal",
            "sub-total",
            "whole",
            "wholesection",
            "composite",
            "combined",
            "overall",
        ];
        (self.is_sum && ["", "row", "area"].contains(&self.name.as_str()))
            || words.contains(&self.name.as_str())
    }

    /// Whether it heads the names of the rows.
    pub fn is_row_label(&self) -> bool {
        ROW_LABELS.iter().any(|label| self.name.starts_with(label))
    }

    /// Whether it heads the rows' numbers, or nothing.
    pub fn is_row_number(&self) -> bool {
        ROW_NUMBERS.contains(&self.name.as_str())
    }
}

fn without_scale(text: &str) -> (&str, Scale) {
    let text = text.trim().trim_end_matches([':', '=', ' ']);
    let is_start =
        |&(at, c): &(usize, char)| at > 0 && (c.is_whitespace() || "([{,/×*".contains(c));
    let scaled = text
        .char_indices()
        .filter(is_start)
        .find_map(|(at, _)| Some((&text[..at], scale_of(&text[at..])?)));
    scaled.unwrap_or((text, Scale::default()))
}

fn lookup<T: Copy>(table: &[(T, &[&str])], name: &str) -> Option<T> {
    table.iter().find(|entry| entry.1.contains(&name)).map(|entry| entry.0)
}

fn spelt_plainly(name: &str) -> String {
    let mut plain = String::new();
    for c in name.chars().flat_map(char::to_lowercase) {
        match c {
            '\u{303}' | '\u{304}' | '\u{305}' | '\u{af}' => plain += "bar",
            'ȳ' | 'ỹ' => plain += "ybar",
            'ī' => plain += "ibar",
            '²' | '₂' => plain.push('2'),
            '₁' => plain.push('1'),
            'ᵢ' => plain.push('i'),
            '−' | '–' | '₋' => plain.push('-'),
            c if c.is_whitespace() || "_.·⋅*×^()[]{}'′".contains(c) => {}
            c => plain.push(c),
        }
    }
    plain.replace("-bar", "bar")
}

/// Reads "(10³ mm³)", "mm³ ×10^3", "[cm2]", "/mm" or ", in mm"; `None` for anything else.
pub(super) fn scale_of(text: &str) -> Option<Scale> {
    let spaced = text.replace(|c| "()[]{},/".contains(c), " ");
    let words: Vec<&str> = spaced.split_whitespace().collect();
    let words = words.strip_prefix(&["in"]).filter(|rest| !rest.is_empty()).unwrap_or(&words);
    let power_of_ten = |words: &[&str]| {
        let value = bare_value(words.concat().trim_matches(['×', 'x', 'X', '*', '·']))?;
        let power = magnitude(value);
        ((value / libm::pow(10.0, power.into()) - 1.0).abs() < 1e-12 && power != 0).then_some(power)
    };
    let scale = |number: &[&str], unit: &[&str]| {
        let unit = if unit.is_empty() { None } else { unit_of(&unit.join(" "))? };
        Some(Scale {
            power_of_ten: if number.is_empty() { 0 } else { power_of_ten(number)? },
            unit,
        })
    };
    let mut splits = (0..words.len()).map(|at| words.split_at(at));
    splits.find_map(|(first, last)| scale(first, last).or_else(|| scale(last, first)))
}
