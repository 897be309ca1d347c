//! Wording that many messages share.

/// "did you mean `height`?" for a near miss, else the words that are allowed.
pub(crate) fn did_you_mean<S: AsRef<str>>(word: &str, allowed: &[S]) -> String {
    near_miss(word, allowed).unwrap_or_else(|| format!("use {}", joined(&quoted(allowed), "or")))
}

/// "did you mean `height`?", if any word is that near.
pub(crate) fn near_miss<S: AsRef<str>>(word: &str, allowed: &[S]) -> Option<String> {
    nearest(word, allowed).map(|known| format!("did you mean `{known}`?"))
}

/// The word that this one is a likely misspelling of.
pub(crate) fn nearest<'a, S: AsRef<str>>(word: &str, allowed: &'a [S]) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distance = |known: &str| strsim::damerau_levenshtein(&word, &known.to_lowercase());
    (allowed.iter().map(AsRef::as_ref))
        .filter(|known| known.len().abs_diff(word.len()) <= 3)
        .map(|known| (distance(known), known))
        .filter(|&(edits, known)| 3 * edits <= known.len().max(word.len()))
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, known)| known)
}

/// "a circle", or "an ellipse".
pub(crate) fn with_article(noun: &str) -> String {
    format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}

/// "a, b and c".
pub(crate) fn list<S: AsRef<str>>(items: &[S]) -> String {
    joined(items, "and")
}

/// "`a`, `b` and `c`".
pub(crate) fn quoted_list(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    list(&quoted(items))
}

fn quoted(items: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    items.into_iter().map(|item| format!("`{}`", item.as_ref())).collect()
}

fn joined<S: AsRef<str>>(items: &[S], last_word: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {last_word} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
