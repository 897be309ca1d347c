//! Text without its markup, in which each character remembers where it was typed.

use std::ops::Range;

use crate::diagnostic::Span;
use crate::input::Words;

#[derive(Clone, Default)]
pub(crate) struct Plain {
    pub text: String,
    /// For each byte.
    origins: Vec<Span>,
}

/// The full-width forms of East Asian keyboards, as ASCII.
fn narrowed(c: char) -> char {
    match c {
        '！'..='～' => {
            char::from_u32(u32::from(c) - u32::from('！') + u32::from('!')).unwrap_or(c)
        }
        _ => c,
    }
}

impl Plain {
    /// Where quoting has moved the characters, each stands for the whole.
    pub fn of(words: &Words) -> Self {
        let mut plain = Self::default();
        let is_as_typed = words.text.len() == words.span.range().len();
        let mut is_in_colour_code = false;
        for (at, c) in words.text.char_indices() {
            // Text that is pasted from a terminal may bring its colours along.
            if c == '\u{1b}' || (is_in_colour_code && c != '\n') {
                is_in_colour_code = !c.is_ascii_alphabetic();
                continue;
            }
            is_in_colour_code = false;
            let start = words.span.start + at;
            let own = Span::new(start, start + c.len_utf8());
            plain.push(narrowed(c), if is_as_typed { own } else { words.span });
        }
        plain
    }

    pub fn push(&mut self, c: char, origin: Span) {
        self.text.push(c);
        self.origins.resize(self.text.len(), origin);
    }

    pub fn push_str(&mut self, text: &str, origin: Span) {
        text.chars().for_each(|c| self.push(c, origin));
    }

    pub fn append(&mut self, other: &Self) {
        self.text += &other.text;
        self.origins.extend(&other.origins);
    }

    pub fn chars(&self) -> impl Iterator<Item = (char, Span)> {
        self.text.char_indices().map(|(at, c)| (c, self.origins[at]))
    }

    pub fn slice(&self, range: Range<usize>) -> Self {
        Self { text: self.text[range.clone()].into(), origins: self.origins[range].into() }
    }

    pub fn lines(&self) -> impl Iterator<Item = Self> {
        let mut at = 0;
        self.text.split('\n').map(move |line| {
            at += line.len() + 1;
            self.slice(at - line.len() - 1..at - 1)
        })
    }

    /// Trimmed, and with single spaces.
    pub fn words(&self, range: Range<usize>) -> Words {
        let text = &self.text[range.clone()];
        let start = range.end - text.trim_start().len();
        let origins = &self.origins[start..start + text.trim().len()];
        let nowhere = || self.origins.get(range.start).or(self.origins.last()).copied();
        Words {
            text: text.split_whitespace().collect::<Vec<_>>().join(" "),
            span: origins.iter().copied().reduce(Span::to).or_else(nowhere).unwrap_or_default(),
        }
    }

    pub fn all_words(&self) -> Words {
        self.words(0..self.text.len())
    }
}
