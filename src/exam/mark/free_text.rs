//! A question's working as one cell of free text, or as a file that the cell names.

use std::path::{Component, Path};

use crate::audit::{Document, first_with_work};
use crate::diagnostic::{Diagnostic, Diagnostics, Span};
use crate::input::exam::ReadFile;
use crate::input::{Entry, Words};

const EXTENSIONS: [&str; 6] = ["txt", "md", "tex", "csv", "tsv", "xlsx"];

pub(super) struct FreeText {
    pub document: Document,
    /// Of the cell that holds it or names it.
    span: Span,
}

impl FreeText {
    /// `typed` are the question's other entries. They are added to a text as its last lines.
    pub fn read(cell: &Words, typed: &[Entry], read: &mut ReadFile) -> Result<Self, Diagnostic> {
        let path = Path::new(&cell.text);
        let has_extension = |any_of: &[&str]| {
            let is_it = |known| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(known));
            !cell.text.contains(['=', '\n']) && any_of.iter().any(is_it)
        };
        let (name, mut bytes) = match has_extension(&EXTENSIONS) {
            true => (&*cell.text, file(cell, read)?),
            false => ("working.txt", cell.text.clone().into_bytes()),
        };
        if !has_extension(&EXTENSIONS[3..]) && str::from_utf8(&bytes).is_ok() {
            for Entry { name, written } in typed.iter().filter(|own| !own.name.text.contains('.')) {
                bytes.extend(format!("\n\n{} = {}", name.text, written.text).bytes());
            }
        }
        let document = Document::open(name, &bytes).and_then(|all| first_with_work(name, all));
        Ok(Self { document: document.map_err(|errors| refusal(cell, &errors))?, span: cell.span })
    }

    /// What its last line such as `h = 2 × 30 = 60` gives for an unknown.
    pub fn value_given_to(&self, name: &str) -> Option<Words> {
        let statements = self.document.source().text().rsplit(['\n', ';']);
        let mut chains = statements.filter_map(|statement| {
            let (left, chain) = statement.split_once('=')?;
            let mut words = left.split_whitespace().rev();
            let is_word =
                |word: &str| word.chars().all(|c| c.is_alphabetic() || ",:∴⇒".contains(c));
            (words.next() == Some(name) && words.all(is_word)).then_some(chain)
        });
        let text = chains.next()?.rsplit('=').next()?.trim().trim_end_matches('.').into();
        Some(Words { text, span: self.span })
    }
}

/// Students may have filled in the cell, so it can name nothing outside the table's folder.
fn file(cell: &Words, read: &mut ReadFile) -> Result<Vec<u8>, Diagnostic> {
    let path = cell.text.replace('\\', "/");
    let is_inside = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    let bytes = match Path::new(&path).components().all(is_inside) {
        true => read(Path::new(&path)).map_err(|error| error.kind().to_string()),
        false => Err("it is outside the table’s folder".into()),
    };
    bytes.map_err(|why| {
        Diagnostic::error(cell.span, format!("cannot read `{path}`: {why}"))
            .hint("put the file in or under the table’s folder, and give its path from there")
    })
}

/// An error in the working, reported at its cell.
pub(super) fn refusal(cell: &Words, errors: &Diagnostics) -> Diagnostic {
    let why = errors.messages().next().unwrap_or_default();
    Diagnostic::error(cell.span, format!("this working cannot be read: {why}"))
        .hint("write lines such as `A1 = 12 x 2 = 24`, or `-` if there is no more working")
}
