//! Works on finished PDFs.

pub(crate) mod binder;
pub(crate) mod copy_pages;
