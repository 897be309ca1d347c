//! Centroids and moments of inertia, worked as a textbook works them.
//!
//! ```
//! use steiner::{Options, Solution, Source, Typesetter};
//!
//! let file = "
//! unit: mm
//! components:
//!   - {name: Flange, shape: rectangle, width: 100, height: 20, at: [0, 80]}
//!   - {name: Web, shape: rectangle, width: 25, height: 80, at: [37.5, 0]}
//! ";
//! let solution = Solution::new(&Source::new("tee.yaml", file), Options::default())?;
//! assert_eq!(solution.value("results.ybar"), Some(65.0));
//!
//! let typesetter = Typesetter::default();
//! let pdf = typesetter.pdf(&solution.to_typst(&typesetter)?)?;
//! assert!(pdf.starts_with(b"%PDF"));
//! # Ok::<(), steiner::Diagnostics>(())
//! ```
//!
//! [`Solution`] makes sheets, [`Audit`] judges hand work, and [`Exam`] sets and marks papers. Each
//! gives Typst source, which a [`Typesetter`] turns into a PDF. [`Book`] binds a set of sheets.
//!
//! The library never prints, exits, opens a file or reads the clock.

#![warn(missing_docs)]

mod algebra;
mod audit;
mod book;
mod checked;
mod derivation;
mod diagnostic;
mod escape;
mod exam;
mod expr;
mod figure;
mod geometry;
mod grid;
mod number;
mod problem;
mod report;
mod solution;
mod solve;
#[cfg(test)]
mod testing;

pub use audit::Cause;
pub use book::Book;
pub use checked::{Audit, HandWork};
pub use derivation::Derivation;
pub use diagnostic::{Diagnostics, Source};
pub use exam::{Class, Exam, Script, Variant};
pub use figure::Figure;
pub use report::{Binder, Paper, Typesetter};
pub use solution::{Options, Solution};
pub use solve::Table;
