//! Sets a worksheet out for readers: as Typst source and PDF, as text, and as data.

mod audit_sheet;
pub(crate) mod audit_text;
mod binder;
mod components;
mod conditions;
pub(crate) mod data;
mod fonts;
mod graft;
mod length;
mod lesson;
mod lines;
mod markup;
mod precision;
mod remarks;
mod sheet;
mod statement;
mod table;
mod templates;
pub(crate) mod terminal;
#[cfg(test)]
pub(crate) mod tests;
mod topic;
mod typesetter;
mod working;
mod world;

pub(crate) use audit_sheet::{AuditView, MarkedWork, typeset};
pub use binder::Binder;
pub(crate) use lesson::{FormulaSheetView, LessonView};
pub(crate) use markup::Markup;
pub(crate) use remarks::{Remark, remarks};
pub(crate) use sheet::{FigureView, SheetView};
pub(crate) use statement::statement;
pub(crate) use table::Heading;
pub(crate) use typesetter::Titled;
pub use typesetter::{Paper, Typesetter};
pub(crate) use working::Working;
