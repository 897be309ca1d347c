//! The names of the steps, which serve in JSON, in hand work and on the sheet.

use crate::expr::Symbol;
use crate::input::Axis;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum StepId {
    Row(usize, Column),
    Total(Column),
    Result(Quantity),
    /// Worked on the way to another step, for this row or for the results. It has no name.
    Helper(Option<usize>),
    /// A cell of a polygon's table of sides; the sums follow the last side.
    Edge {
        row: usize,
        edge: usize,
        column: usize,
    },
}

impl StepId {
    pub fn row(self) -> Option<usize> {
        match self {
            Self::Row(row, _) | Self::Edge { row, .. } | Self::Helper(Some(row)) => Some(row),
            _ => None,
        }
    }

    /// Of a cell of the table, or of its sum.
    pub fn column(self) -> Option<Column> {
        match self {
            Self::Row(_, column) | Self::Total(column) => Some(column),
            _ => None,
        }
    }

    /// Whether it is x̄, ȳ or z̄.
    pub fn is_centroid(self) -> bool {
        matches!(self, Self::Result(quantity) if Quantity::CENTROID.contains(&quantity))
    }

    /// The step that this becomes when x and y are exchanged.
    pub fn twin(self) -> Self {
        match self {
            Self::Row(row, column) => Self::Row(row, column.twin()),
            Self::Total(column) => Self::Total(column.twin()),
            Self::Result(quantity) => Self::Result(quantity.twin()),
            other => other,
        }
    }

    /// Such as `rows.Web.igx`; `None` for a step that has no name.
    pub fn path(self, row_names: &[String], axes: &[Axis]) -> Option<String> {
        match self {
            Self::Row(row, column) => Some(format!("rows.{}.{}", row_names[row], column.name())),
            Self::Total(column) => Some(format!("totals.{}", column.name())),
            Self::Result(quantity) => Some(format!("results.{}", quantity.name(axes))),
            Self::Helper(_) | Self::Edge { .. } => None,
        }
    }
}

/// Declares an enum whose variants each have a name, a symbol and a power of length.
macro_rules! named {
    ($kind:ident { $($variant:ident: $name:literal $plain:literal $typst:literal $power:literal,)* } $($extra:tt)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum $kind { $($variant,)* $($extra)* }

        impl $kind {
            const TABLE: &[($kind, &str, Symbol, i32)] =
                &[$((Self::$variant, $name, Symbol::new($plain, $typst), $power)),*];
        }
    };
}

named!(Column {
    A: "a" "a" "a" 2,
    X: "x" "x" "x" 1,
    Y: "y" "y" "y" 1,
    Z: "z" "z" "z" 1,
    Ax: "ax" "ax" "a x" 3,
    Ay: "ay" "ay" "a y" 3,
    Az: "az" "az" "a z" 3,
    W: "w" "w" "w" 0,
    Wx: "wx" "wx" "w x" 1,
    Wy: "wy" "wy" "w y" 1,
    Wz: "wz" "wz" "w z" 1,
    Ax2: "ax2" "ax²" "a x^2" 4,
    Ay2: "ay2" "ay²" "a y^2" 4,
    Axy: "axy" "axy" "a x y" 4,
    Dx: "dx" "dx" "d_x" 1,
    Dy: "dy" "dy" "d_y" 1,
    Adx2: "adx2" "a·dx²" "a d_x^2" 4,
    Ady2: "ady2" "a·dy²" "a d_y^2" 4,
    Adxdy: "adxdy" "a·dx·dy" "a d_x d_y" 4,
    Igx: "igx" "Igx" "I_(g x)" 4,
    Igy: "igy" "Igy" "I_(g y)" 4,
    Igxy: "igxy" "Igxy" "I_(g x y)" 4,
    IxxRef: "ixx_ref" "(Igx + ay²)" "(I_(g x) + a y^2)" 4,
    IyyRef: "iyy_ref" "(Igy + ax²)" "(I_(g y) + a x^2)" 4,
    Ixx: "ixx" "(Igx + a·dy²)" "(I_(g x) + a d_y^2)" 4,
    Iyy: "iyy" "(Igy + a·dx²)" "(I_(g y) + a d_x^2)" 4,
    Ixy: "ixy" "(Igxy + a·dx·dy)" "(I_(g x y) + a d_x d_y)" 4,
});

named!(Quantity {
    Area: "area" "A" "A" 2,
    Length: "length" "L" "L" 1,
    Volume: "volume" "V" "V" 3,
    Weight: "weight" "W" "W" 0,
    Qx: "qx" "Qx" "Q_x" 3,
    Qy: "qy" "Qy" "Q_y" 3,
    Xbar: "xbar" "x̄" "overline(x)" 1,
    Ybar: "ybar" "ȳ" "overline(y)" 1,
    Zbar: "zbar" "z̄" "overline(z)" 1,
    IxxRef: "ixx_ref" "I₁₋₁" "I_\"1-1\"" 4,
    IyyRef: "iyy_ref" "I₂₋₂" "I_\"2-2\"" 4,
    IxyRef: "ixy_ref" "I₁₂" "I_12" 4,
    JRef: "j_ref" "J_O" "J_O" 4,
    Ixx: "ixx" "Ixx" "I_(x x)" 4,
    Iyy: "iyy" "Iyy" "I_(y y)" 4,
    Ixy: "ixy" "Ixy" "I_(x y)" 4,
    J: "j" "J_G" "J_G" 4,
    Kxx: "kxx" "kxx" "k_(x x)" 1,
    Kyy: "kyy" "kyy" "k_(y y)" 1,
    Imax: "imax" "Imax" "I_\"max\"" 4,
    Imin: "imin" "Imin" "I_\"min\"" 4,
    Kmax: "kmax" "kmax" "k_\"max\"" 1,
    Kmin: "kmin" "kmin" "k_\"min\"" 1,
    ThetaP: "theta_p" "θp" "θ_p" 0,
    ZTop: "z_top" "Ztop" "Z_\"top\"" 3,
    ZBottom: "z_bottom" "Zbottom" "Z_\"bottom\"" 3,
    ZLeft: "z_left" "Zleft" "Z_\"left\"" 3,
    ZRight: "z_right" "Zright" "Z_\"right\"" 3,
    ZpX: "zp_x" "Zpx" "Z_(p x)" 3,
    ZpY: "zp_y" "Zpy" "Z_(p y)" 3,
    Perimeter: "perimeter" "P" "P" 1,
}
    /// About the problem's axis of this index.
    IAxis(usize),
    KAxis(usize),
    /// The volume or the surface made by one turn about it.
    Revolved(usize),
);

impl Column {
    pub const COUNT: usize = Self::TABLE.len();

    pub fn all() -> impl Iterator<Item = Self> {
        Self::TABLE.iter().map(|entry| entry.0)
    }

    pub fn name(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub(super) fn symbol(self) -> Symbol {
        Self::TABLE[self as usize].2.clone()
    }

    /// The symbol without the brackets that it needs in a formula.
    pub(super) fn heading(self) -> Symbol {
        let Symbol { plain, typst } = &Self::TABLE[self as usize].2;
        let bare = |text: &'static str| {
            text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text)
        };
        Symbol::new(bare(plain), bare(typst))
    }

    pub(super) fn power(self) -> i32 {
        Self::TABLE[self as usize].3
    }

    /// Whether it is a distance, which has no sum and keeps its sign in a hole's row.
    pub fn is_distance(self) -> bool {
        matches!(self, Self::X | Self::Y | Self::Z | Self::Dx | Self::Dy)
    }

    /// 0, 1 or 2 for the columns x, y and z.
    pub fn axis(self) -> Option<usize> {
        [Self::X, Self::Y, Self::Z].iter().position(|&column| column == self)
    }

    /// Whether it has a weight in it, whose unit is not one of length.
    pub fn has_weight(self) -> bool {
        matches!(self, Self::W | Self::Wx | Self::Wy | Self::Wz)
    }

    /// Whether it measures from the centroid, as the transfer table does.
    pub fn is_transfer(self) -> bool {
        use Column::*;
        matches!(self, Dx | Dy | Adx2 | Ady2 | Adxdy | Ixx | Iyy | Ixy)
    }

    /// The column that this becomes when x and y are exchanged.
    pub fn twin(self) -> Self {
        use Column::*;
        twin_among(
            self,
            &[
                (X, Y),
                (Ax, Ay),
                (Wx, Wy),
                (Ax2, Ay2),
                (Dx, Dy),
                (Adx2, Ady2),
                (Igx, Igy),
                (IxxRef, IyyRef),
                (Ixx, Iyy),
            ],
        )
    }

    /// Whether it comes from the component's own dimensions rather than from other columns.
    pub fn is_own(self) -> bool {
        matches!(
            self,
            Self::A | Self::X | Self::Y | Self::Z | Self::W | Self::Igx | Self::Igy | Self::Igxy
        )
    }
}

impl Quantity {
    pub const CENTROID: [Self; 3] = [Self::Xbar, Self::Ybar, Self::Zbar];

    pub fn all(axes: &[Axis]) -> impl Iterator<Item = Self> {
        let about_axes = (0..axes.len())
            .flat_map(|axis| [Self::IAxis(axis), Self::KAxis(axis), Self::Revolved(axis)]);
        Self::TABLE.iter().map(|entry| entry.0).chain(about_axes)
    }

    /// By its exact name.
    pub fn named(name: &str, axes: &[Axis]) -> Option<Self> {
        Self::all(axes).find(|quantity| quantity.name(axes) == name)
    }

    /// The result that this becomes when x and y are exchanged.
    pub fn twin(self) -> Self {
        use Quantity::*;
        twin_among(
            self,
            &[(Qx, Qy), (Xbar, Ybar), (IxxRef, IyyRef), (Ixx, Iyy), (Kxx, Kyy), (ZpX, ZpY)],
        )
    }

    fn entry(self) -> Option<&'static (Self, &'static str, Symbol, i32)> {
        Self::TABLE.iter().find(|entry| entry.0 == self)
    }

    /// The letter, axis and power of a quantity about a named axis.
    fn about_axis(self) -> (&'static str, usize, i32) {
        match self {
            Self::KAxis(axis) => ("k", axis, 1),
            Self::IAxis(axis) => ("I", axis, 4),
            Self::Revolved(axis) => ("V", axis, 3),
            _ => unreachable!("{self:?} is in the table"),
        }
    }

    pub fn name(self, axes: &[Axis]) -> String {
        self.entry().map(|entry| entry.1.into()).unwrap_or_else(|| {
            let (letter, axis, _) = self.about_axis();
            format!(
                "{}_{}",
                if letter == "V" { "revolved".into() } else { letter.to_lowercase() },
                axes[axis].name
            )
        })
    }

    pub fn symbol(self, axes: &[Axis]) -> Symbol {
        self.entry().map(|entry| entry.2.clone()).unwrap_or_else(|| {
            let (letter, axis, _) = self.about_axis();
            Symbol::subscripted(letter, &axes[axis].name)
        })
    }

    pub(super) fn power(self) -> i32 {
        self.entry().map_or_else(|| self.about_axis().2, |entry| entry.3)
    }
}

fn twin_among<T: Copy + PartialEq>(one: T, pairs: &[(T, T)]) -> T {
    let other = |&(a, b): &(T, T)| (one == a).then_some(b).or((one == b).then_some(a));
    pairs.iter().find_map(other).unwrap_or(one)
}
