//! Puts the YAML parser's complaints into words for someone who has never heard of YAML.

use crate::diagnostic::{Diagnostic, Span};

pub(super) const TOO_MUCH: &str = "the file holds too many values";
pub(super) const NO_TAGS: &str = "no tag";
const DEEPEST: usize = 64;

/// The parser takes quadratic time over open brackets, so they are counted first.
pub(super) fn too_deep(text: &str) -> Option<Diagnostic> {
    let mut depth = 0usize;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEEPEST {
            let message = format!("brackets are nested more than {DEEPEST} deep");
            return Some(
                Diagnostic::error(Span::new(at, at + 1), message).hint("close each bracket"),
            );
        }
    }
    None
}

pub(super) fn explain(text: &str, error: &serde_yaml::Error) -> Diagnostic {
    let said = error.to_string();
    let at = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    let line_start = text[..at].rfind('\n').map_or(0, |newline| newline + 1);
    let line = text[line_start..].lines().next().unwrap_or("");
    let indent = &line[..line.len() - line.trim_start().len()];
    let here = Span::new(at, at + 1);
    let opened = opened_at(text, &said).unwrap_or(here);
    let has = |words: &str| said.contains(words);
    let (span, message, hint) = if indent.contains('\t') {
        let span = Span::new(line_start, line_start + indent.len());
        (span, "this line is indented with a tab", "indent with spaces")
    } else if line.starts_with("```") {
        (
            here,
            "this line is not part of the file",
            "take out the lines of backticks that were pasted with it",
        )
    } else if line.contains(['“', '‘']) && (has("mapping values") || has("expected ','")) {
        (
            here,
            "curly quotes do not protect the punctuation inside them",
            "type straight quotes: \"like these\"",
        )
    } else if has(TOO_MUCH) || has("repetition limit") {
        (here, TOO_MUCH, "a file may hold 200,000 values, with its aliases expanded")
    } else if has("recursion limit") {
        (
            here,
            "the file is nested too deeply",
            "check the indents, and aliases that use themselves",
        )
    } else if has(NO_TAGS) {
        (here, "a value cannot start with `!`", "put the value in quotes")
    } else if has("more than one document") {
        let second = text.rfind("\n---").map_or(here, |at| Span::new(at + 1, at + 4));
        (second, "the file holds more than one document", "keep one problem in each file")
    } else if has("expected ',' or '}'") {
        (opened, "this `{` is not closed", "end it with `}`, and put a comma between its entries")
    } else if has("expected ',' or ']'") {
        (opened, "this `[` is not closed", "end it with `]`, and put a comma between its items")
    } else if has("quoted scalar") {
        (
            opened,
            "the text in these quotes cannot be read",
            "close the quotes; for text with a `\\`, use single quotes",
        )
    } else if has("mapping values are not allowed") {
        let hint = "put text that contains `: ` in quotes, and check this line's indent and the line before";
        (here, "this colon is out of place", hint)
    } else if has("could not find expected ':'") {
        (opened, "this line has no key", "write `key: value`, with a space after the colon")
    } else if has("unknown anchor") || has("alias") || has("cannot start any token") {
        (here, "a value cannot start with this character", "put the value in quotes")
    } else if has("control characters") {
        (here, "the file contains a control character", "save it as plain text, in UTF-8")
    } else {
        let hint = "entries of one list or group must start in the same column, and text that starts with a bracket or a quote must be wholly in quotes";
        (here, "this does not fit with what comes before it", hint)
    };
    Diagnostic::error(span, message).hint(hint)
}

/// The place named by "while parsing … at line 3 column 5".
fn opened_at(text: &str, said: &str) -> Option<Span> {
    let (_, place) = said.split_once(", while ")?.1.split_once(" at line ")?;
    let (line, column) = place.split_once(" column ")?;
    let (line, column): (usize, usize) = (line.parse().ok()?, column.parse().ok()?);
    let start: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    let at = start + text[start..].char_indices().nth(column.checked_sub(1)?)?.0;
    Some(Span::new(at, at + 1))
}
