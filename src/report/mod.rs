//! Sets a worksheet out for readers: as Typst source and PDF, as text, and as data.

pub(crate) mod data;
mod markup;
mod precision;
mod sheet;
mod statement;
mod table;
mod templates;
pub(crate) mod terminal;
#[cfg(test)]
mod tests;
mod topic;
mod typesetter;
mod working;
mod world;

pub(crate) use sheet::SheetView;
pub use typesetter::{Paper, Typesetter};
pub(crate) use working::Working;
