//! Wording that many messages share.

/// "did you mean `height`?" for a near miss, else the words that are allowed.
pub(crate) fn did_you_mean<S: AsRef<str>>(word: &str, allowed: &[S]) -> String {
    let word = word.to_lowercase();
    let distance = |known: &str| strsim::damerau_levenshtein(&word, &known.to_lowercase());
    let nearest = (allowed.iter().map(AsRef::as_ref))
        .filter(|known| known.len().abs_diff(word.len()) <= 3)
        .map(|known| (distance(known), known))
        .filter(|&(edits, known)| 3 * edits <= known.len().max(word.len()))
        .min_by_key(|&(edits, _)| edits);
    match nearest {
        Some((_, known)) => format!("did you mean `{known}`?"),
        None => {
            let quoted: Vec<_> = allowed.iter().map(|w| format!("`{}`", w.as_ref())).collect();
            format!("use {}", list_or(&quoted))
        }
    }
}

/// "a, b and c".
pub(crate) fn list<S: AsRef<str>>(items: &[S]) -> String {
    joined(items, "and")
}

/// "a, b or c".
fn list_or<S: AsRef<str>>(items: &[S]) -> String {
    joined(items, "or")
}

fn joined<S: AsRef<str>>(items: &[S], last_word: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {last_word} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
