//! Whether two ways of writing a name may be one person's.

/// Each plain letter, after those that are taken for it.
const ACCENTED: &str = "àáâãäåāăąa çćčc ďđd èéêëēėęěe ğg ìíîïīıi ľłl ñńňn òóôõöøōőo řr śşšșßs ţťțt \
    ùúûüūůűu ýÿy źżžz";

/// An East Asian keyboard gives full-width digits and letters.
pub(crate) fn narrowed(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xfee0) as u8) } else { c }
}

/// Whether a name that was decoded as Western text seems to be in another code page.
pub(crate) fn is_garbled(name: &str) -> bool {
    name.split(|c: char| c.is_ascii() || c == '’')
        .any(|run| run.chars().count() > 2 || run.contains(|c: char| !c.is_alphabetic()))
}

/// In lower case, without accents or apostrophes.
pub(crate) fn words(text: &str) -> Vec<String> {
    let plain = |c: char| match c {
        '\'' | '’' | '\u{300}'..='\u{36f}' => None,
        _ if c.is_ascii() => Some(c),
        _ => ACCENTED
            .split(' ')
            .find(|like| like.contains(c))
            .map_or(Some(c), |like| like.chars().last()),
    };
    let text: String =
        text.chars().map(narrowed).flat_map(char::to_lowercase).filter_map(plain).collect();
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

/// The same for "Ann Lee" and "LEE, Ann".
pub(crate) fn in_any_order(name: &str) -> Vec<String> {
    let mut words = words(name);
    words.sort();
    words
}

/// Each word of the shorter must be in the longer: whole, cut short, or with one misprint.
pub(crate) fn agree(one: &str, other: &str) -> bool {
    // A spreadsheet saves a letter that its code page lacks as a question mark.
    if [one, other].iter().any(|name| name.contains(['?', '\u{fffd}'])) {
        return true;
    }
    let mut names = [words(one), words(other)];
    names.sort_by_key(Vec::len);
    let [mut shorter, mut longer] = names;
    let backwards: String = longer.iter().rev().map(String::as_str).collect();
    if [longer.concat(), backwards].contains(&shorter.concat()) {
        return true;
    }
    let is_like = |a: &str, b: &str| {
        let is_misprint = || a.len().min(b.len()) >= 4 && strsim::osa_distance(a, b) == 1;
        !a.contains(char::is_numeric) && (a.starts_with(b) || b.starts_with(a) || is_misprint())
    };
    // So that an initial cannot take the word that a whole name needs.
    shorter.sort_by_key(|word| std::cmp::Reverse(word.len()));
    shorter.iter().all(|word| {
        let same = longer.iter().position(|known| known == word);
        let found = same.or_else(|| longer.iter().position(|known| is_like(word, known)));
        found.map(|at| longer.remove(at)).is_some()
    })
}
