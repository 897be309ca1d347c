//! Finds the worksheet that the writer was working, and the step that each statement is.

pub(crate) mod baseline;
pub(crate) mod centroid;
pub(crate) mod headings;
pub(crate) mod overlay;
pub(crate) mod rows;
pub(crate) mod split;
