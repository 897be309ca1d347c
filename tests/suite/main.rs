//! Every integration test, in one binary so that Typst is linked once.

mod command_line;
mod published;
mod snapshots;
mod support;
