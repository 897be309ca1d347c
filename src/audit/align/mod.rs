//! Finds the worksheet that the writer was working, and the step that each statement is.
//!
//! `layout` guesses at the split and the datum. On each guess, `tables` and `lines` place what fits
//! by value, and `wrong` places what does not. The guess that leaves the least unexplained is kept.

pub(crate) mod board;
pub(crate) mod cells;
pub(crate) mod centroid;
pub(crate) mod claim;
mod datum;
pub(crate) mod known;
pub(crate) mod layout;
mod lines;
pub(crate) mod overlay;
mod placing;
mod rework;
mod search;
pub(crate) mod signs;
mod split;
mod tables;
pub(crate) mod units;
mod wrong;

pub(super) use placing::{Placed, placed};
pub(super) use search::{Freedom, likeliest_boards, likeliest_units};
pub(super) use tables::headings;
