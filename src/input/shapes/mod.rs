//! The keys of each shape.

pub(crate) mod areas;
pub(crate) mod keys;
pub(crate) mod region;
pub(crate) mod sections;
pub(crate) mod solids;
pub(crate) mod wires;
