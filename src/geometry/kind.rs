//! What a figure is made of.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    Area,
    Wire,
    Solid,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Area => "area",
            Self::Wire => "wire",
            Self::Solid => "solid",
        }
    }

    /// The power of length in a part's length, area or volume.
    pub fn power(self) -> i32 {
        match self {
            Self::Wire => 1,
            Self::Area => 2,
            Self::Solid => 3,
        }
    }

    /// How many a point may have.
    pub fn coordinates(self) -> usize {
        if self == Self::Area { 2 } else { 3 }
    }

    /// "length", "area" or "volume".
    pub fn measure(self) -> &'static str {
        ["length", "area", "volume"][self.power() as usize - 1]
    }
}
