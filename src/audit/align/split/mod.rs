//! Finds the pieces that a writer may have split the figure into.
//!
//! The outline offers the pieces that people use. A search then looks for sets of them, each added
//! or taken away, that make up the figure exactly and explain the most numbers on the page.

mod boundary;
mod evidence;
mod pieces;
mod search;

pub(super) use evidence::{Evidence, Explained, Explanation};
pub(super) use pieces::{Piece, Pieces};
pub(super) use search::{Split, likeliest_splits};
