//! A user's file as text, whichever way it was saved.

use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Diagnostics, Span};

/// The text of a file, with the name that messages call it by.
#[derive(Clone, Debug)]
pub struct Source {
    name: Arc<str>,
    text: Arc<str>,
}

impl Source {
    /// The largest file that is read, in bytes.
    pub const MAX_BYTES: usize = 4 << 20;

    /// Takes text that is already decoded.
    pub fn new(name: &str, text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let text = if text.contains(['\r', '\u{a0}']) {
            text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ").into()
        } else {
            text.into()
        };
        Self { name: name.into(), text }
    }

    /// Decodes UTF-8, UTF-16 or Windows-1252, and refuses what is not text.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        if bytes.len() > Self::MAX_BYTES {
            let message = format!("the file is larger than {} MB", Self::MAX_BYTES >> 20);
            return Err(Diagnostics::of_file(name, message, "check that this is the right file"));
        }
        let (text, encoding, damaged) = encoding_of(bytes).decode(bytes);
        if let Some(at) =
            text.find('\u{fffd}').filter(|_| damaged && encoding == UTF_8 && !text.contains('\0'))
        {
            let line = text[..at].matches('\n').count() + 1;
            let message = format!(
                "line {line} holds a character that is not UTF-8, though the rest of the file is"
            );
            return Err(Diagnostics::of_file(
                name,
                message,
                "type that line again, and save the file as UTF-8",
            ));
        }
        if damaged || text.contains('\0') {
            let hint = "save it as plain text, in UTF-8";
            return Err(Diagnostics::of_file(name, "this is not a text file", hint));
        }
        Ok(Self::new(name, &text))
    }

    /// The name given to the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name without its folders.
    pub(crate) fn file_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or(&self.name)
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// Finds the line, counted from 1, that a span starts on.
    pub(crate) fn line_finder(&self) -> impl Fn(Span) -> usize + use<> {
        let newlines: Vec<usize> = self.text.match_indices('\n').map(|found| found.0).collect();
        move |span| newlines.partition_point(|&at| at < span.start) + 1
    }
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, _, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, 0, ..]) => UTF_16BE,
        _ if is_mostly_utf8(bytes) => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Text in a code page almost never has a valid run of UTF-8's high bytes.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let surplus = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize
            - isize::from(!chunk.invalid().is_empty())
    };
    str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(surplus).sum::<isize>() >= 0
}
