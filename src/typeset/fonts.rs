//! The fonts of a document: the built-in ones, a user's, and any found for its rarer characters.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use typst::foundations::Bytes;
use typst::text::{Coverage, Font, FontBook};
use typst::utils::LazyHash;

/// A built-in font has these letters, but does not join them properly.
const DEVANAGARI: RangeInclusive<u32> = 0x900..=0x97f;

pub(super) type FontFinder = Box<dyn Fn(char) -> Vec<Arc<[u8]>> + Send + Sync>;

#[derive(Clone)]
pub(super) struct FontSet {
    pub fonts: Vec<Font>,
    pub book: LazyHash<FontBook>,
}

pub(super) struct Fonts {
    pub usual: FontSet,
    pub finder: Option<FontFinder>,
    found: Mutex<Found>,
}

#[derive(Default)]
struct Found {
    by_character: BTreeMap<char, Vec<Font>>,
    by_file: Vec<(Arc<[u8]>, Vec<Font>)>,
}

impl FontSet {
    /// Returns whether there were any.
    pub fn add(&mut self, fonts: impl IntoIterator<Item = Font>) -> bool {
        let before = self.fonts.len();
        for font in fonts {
            self.book.push(font.info().clone());
            self.fonts.push(font);
        }
        self.fonts.len() > before
    }

    fn covers(&self, c: char) -> bool {
        (0..self.fonts.len())
            .filter_map(|index| self.book.info(index))
            .any(|info| info.coverage.contains(c.into()))
    }

    /// The characters of a text that would print as boxes.
    pub fn lacks(&self, text: &str) -> Vec<char> {
        let is_unseen = |c: char| {
            c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}')
        };
        let unusual: BTreeSet<char> =
            text.chars().filter(|&c| !c.is_ascii() && !is_unseen(c)).collect();
        unusual.into_iter().filter(|&c| !self.covers(c)).collect()
    }
}

impl Fonts {
    pub fn new() -> Self {
        let fonts: Vec<Font> =
            typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect();
        let info = |font: &Font| {
            let mut info = font.info().clone();
            if DEVANAGARI.clone().any(|c| info.coverage.contains(c)) {
                info.coverage = Coverage::from_vec(
                    info.coverage.iter().filter(|c| !DEVANAGARI.contains(c)).collect(),
                );
            }
            info
        };
        let book = LazyHash::new(FontBook::from_infos(fonts.iter().map(info)));
        Self { usual: FontSet { fonts, book }, finder: None, found: Mutex::default() }
    }

    /// The usual set with more, if this text needs more. What one document finds changes no other.
    pub fn widened_for(&self, text: &str) -> Option<FontSet> {
        let finder = self.finder.as_ref()?;
        let lacking = Some(self.usual.lacks(text)).filter(|lacking| !lacking.is_empty())?;
        let (mut set, mut found) =
            (self.usual.clone(), self.found.lock().unwrap_or_else(PoisonError::into_inner));
        // Each search reads every font, so a text of characters that none has must not ask for ever.
        let mut failures_left = 50;
        for c in lacking {
            if failures_left > 0 && !set.covers(c) && !set.add(found.fonts_for(c, finder)) {
                failures_left -= 1;
            }
        }
        Some(set)
    }
}

impl Found {
    fn fonts_for(&mut self, c: char, finder: &FontFinder) -> Vec<Font> {
        let Self { by_character, by_file } = self;
        let parsed = |file: Arc<[u8]>| {
            let known = by_file.iter().position(|known| Arc::ptr_eq(&known.0, &file));
            let place = known.unwrap_or_else(|| {
                by_file.push((file.clone(), Font::iter(Bytes::new(file)).collect()));
                by_file.len() - 1
            });
            by_file[place].1.clone()
        };
        by_character
            .entry(c)
            .or_insert_with(|| finder(c).into_iter().flat_map(parsed).collect())
            .clone()
    }
}
