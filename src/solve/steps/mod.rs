//! Every named step, declared once with what it means. Readers of a worksheet ask for meanings,
//! so they need no change when a step is added.

mod columns;
mod dimension;
mod id;
mod meaning;
mod results;
mod symbols;

pub(crate) use columns::Column;
pub use dimension::Dimension;
pub(crate) use id::StepId;
pub(crate) use meaning::{About, Arms, Meaning, Sign, StepRole};
pub(crate) use results::Quantity;
pub(crate) use symbols::Symbols;
