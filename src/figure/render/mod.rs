//! What a drawing is made of, and how it is written out.

pub(crate) mod canvas;
pub(crate) mod element;
pub(crate) mod png;
pub(crate) mod svg;
pub(crate) mod text;
