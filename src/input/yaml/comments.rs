//! Finds words that YAML has taken for a comment, as in `title: Problem #3`.

use super::fields::folded;
use super::{Node, Value};
use crate::diagnostic::{Diagnostic, Span};

/// The keys whose values are printed as they are typed.
const PROSE: [&str; 8] =
    ["title", "statement", "name", "institution", "course", "date", "duration", "instructions"];

pub(crate) fn lost_words(node: &Node, source: &str) -> Vec<Diagnostic> {
    let of_entry = |(key, value): &(Node, Node)| {
        if !key.text().is_some_and(|key| PROSE.contains(&folded(key).as_str())) {
            return lost_words(value, source);
        }
        let end = |item: &Node| item.span.end + usize::from(matches!(item.value, Value::Empty));
        value.items().iter().filter_map(|item| lost_after(end(item), source)).collect()
    };
    match &node.value {
        Value::Map(entries) => entries.iter().flat_map(of_entry).collect(),
        Value::List(items) => items.iter().flat_map(|item| lost_words(item, source)).collect(),
        _ => Vec::new(),
    }
}

/// A true comment is set off by more spaces, or has words after its `# `.
fn lost_after(end: usize, source: &str) -> Option<Diagnostic> {
    let lost = source.get(end..)?.strip_prefix(" #")?.lines().next()?.trim_end();
    let first = lost.strip_prefix(' ').filter(|rest| rest.starts_with(char::is_numeric));
    first.unwrap_or(lost).starts_with(char::is_alphanumeric).then(|| {
        let message = format!("`#{lost}` is taken for a comment, and is left out");
        Diagnostic::warning(Span::new(end + 1, end + 2 + lost.len()), message)
            .hint("to keep it, put the whole text in quotes")
    })
}
