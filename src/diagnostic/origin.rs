//! The way back from a place in tidied text to the bytes that it was read from.

/// A running total is kept for every so many bytes of text, so that no search is long.
const STRIDE: usize = 256;

#[derive(Debug)]
pub(super) struct Origin {
    /// For each byte of the text, how many of the file's it stands for. The first byte of a
    /// character stands for them all.
    widths: Vec<u8>,
    /// Where each stride starts in the file.
    starts: Vec<usize>,
}

impl Origin {
    /// `skipped` bytes of the file come before the text.
    pub fn new(skipped: usize, widths: Vec<u8>) -> Self {
        let mut starts = vec![skipped];
        for stride in widths.chunks(STRIDE) {
            starts.push(starts[starts.len() - 1] + total(stride));
        }
        Self { widths, starts }
    }

    /// `at` is the start of a character of the text, or the text's end.
    pub fn offset_of(&self, at: usize) -> usize {
        self.starts[at / STRIDE] + total(&self.widths[at - at % STRIDE..at])
    }
}

fn total(widths: &[u8]) -> usize {
    widths.iter().copied().map(usize::from).sum()
}
