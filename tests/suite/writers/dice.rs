//! Seeded choices (SplitMix64), so that a seed names the same working on every machine.

#[derive(Clone)]
pub struct Dice(pub u64);

impl Dice {
    pub fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % sides as u64) as usize
    }

    pub fn one_in(&mut self, times: usize) -> bool {
        self.roll(times) == 0
    }

    /// A whole number, which may be either end.
    pub fn between(&mut self, low: usize, high: usize) -> f64 {
        (low + self.roll(high - low + 1)) as f64
    }

    pub fn pick<T: Clone>(&mut self, all: &[T]) -> T {
        all[self.roll(all.len())].clone()
    }

    /// One of several phrases parted by `|`.
    pub fn phrase(&mut self, all: &'static str) -> &'static str {
        self.pick(&all.split('|').collect::<Vec<_>>())
    }

    pub fn shuffle<T>(&mut self, all: &mut [T]) {
        (1..all.len()).for_each(|last| all.swap(last, self.roll(last + 1)));
    }
}
