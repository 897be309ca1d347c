//! What a step is measured in.

/// The powers of length, of mass and of angle in a step's unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dimension {
    /// Such as 4 for a second moment of area.
    pub length: i32,
    /// A weight counts as a mass: its unit is printed as the file has it, and never converted.
    pub mass: i32,
    /// Angles are in degrees.
    pub angle: i32,
}

impl Dimension {
    pub(crate) const ANGLE: Self = Self { length: 0, mass: 0, angle: 1 };
    pub(crate) const LENGTH: Self = Self::of_length(1);

    pub(crate) const fn of_length(length: i32) -> Self {
        Self { length, mass: 0, angle: 0 }
    }

    pub(crate) fn is_angle(self) -> bool {
        self == Self::ANGLE
    }

    /// A length, or a weight times one.
    pub(crate) fn is_linear(self) -> bool {
        Self { mass: 0, ..self } == Self::LENGTH
    }

    /// Of an area or of a mass.
    pub(crate) fn is_second_moment(self) -> bool {
        [Self::of_length(4), Self { length: 2, mass: 1, angle: 0 }].contains(&self)
    }
}
