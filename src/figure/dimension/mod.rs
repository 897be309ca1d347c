//! Places dimensions, axes and labels round a scene.

pub(crate) mod angles;
pub(crate) mod axes;
pub(crate) mod balloons;
pub(crate) mod body;
pub(crate) mod chain;
pub(crate) mod frames;
pub(crate) mod leaders;
pub(crate) mod letters;
pub(crate) mod plane;
pub(crate) mod stations;
pub(crate) mod view;
