//! From a view to a PDF: templates, fonts and the embedded Typst.

mod fonts;
mod pdf;
mod templates;
mod typesetter;
mod world;

pub use pdf::binder::Binder;
pub(crate) use typesetter::Titled;
pub use typesetter::{Paper, Typesetter};
