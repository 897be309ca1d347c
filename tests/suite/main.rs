//! Every integration test, in one binary so that Typst is linked once.

mod auditing;
mod command_line;
mod exams;
mod lecture_notes;
mod published;
mod snapshots;
mod support;
mod syllabus;
