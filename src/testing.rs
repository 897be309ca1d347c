//! Helpers that the unit tests share.

use proptest::test_runner::{Config, RngSeed};

use crate::{Options, Solution, Source};

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

pub(crate) fn solved(yaml: &str) -> Solution {
    Solution::new(&Source::new("test.yaml", yaml), Options::default())
        .unwrap_or_else(|errors| panic!("{errors}\n{yaml}"))
}

/// A file's errors, or else its warnings.
pub(crate) fn complaints(yaml: &str) -> Vec<String> {
    match Solution::new(&Source::new("test.yaml", yaml), Options::default()) {
        Ok(solution) => {
            solution.warnings().messages().map(|message| format!("warning: {message}")).collect()
        }
        Err(errors) => errors.messages().map(str::to_owned).collect(),
    }
}

/// The text of each file in `problems/`.
pub(crate) fn example_problems() -> Vec<String> {
    let dir = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/problems")).unwrap();
    let mut paths: Vec<_> = dir.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    paths.sort();
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// SplitMix64.
pub(crate) struct Dice(pub u64);

impl Dice {
    /// From 0 up to but not including `sides`.
    pub fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % sides as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.roll(options.len())]
    }

    fn between(&mut self, low: usize, high: usize) -> f64 {
        (low + self.roll(high - low + 1)) as f64
    }
}

/// A sound figure: a plate with parts against its sides, and holes and notches in it.
pub(crate) struct RandomFigure {
    /// Each part's keys, in which `s` is the scale, and its `at`.
    parts: Vec<(String, f64, f64)>,
}

/// Scaled, then turned about the origin, then moved.
#[derive(Clone, Copy)]
pub(crate) struct Placing {
    pub scale: f64,
    pub turn: f64,
    pub shift: (f64, f64),
}

impl Default for Placing {
    fn default() -> Self {
        Self { scale: 1.0, turn: 0.0, shift: (0.0, 0.0) }
    }
}

impl RandomFigure {
    pub fn new(seed: u64) -> Self {
        let mut dice = Dice(seed);
        let (w, h) = (4.0 * dice.between(8, 50), 4.0 * dice.between(8, 40));
        let mut parts = vec![(format!("rectangle, width: {w}s, height: {h}s"), 0.0, 0.0)];
        let (rise, half, quarter) = (dice.between(6, 90), w / 2.0, w / 4.0);
        let on_top = [
            (format!("semicircle, radius: {half}s"), half, h),
            (
                format!(
                    "triangle, base: {w}s, height: {rise}s, apex: {}",
                    dice.pick(&["left", "centre", "right"])
                ),
                0.0,
                h,
            ),
            (format!("rectangle, width: {}s, height: {rise}s", dice.between(3, 16)), quarter, h),
            (
                format!(
                    "trapezium, bottom: {w}s, top: {quarter}s, height: {rise}s, offset: {}s",
                    dice.between(0, 20)
                ),
                0.0,
                h,
            ),
            (format!("semi_ellipse, rx: {half}s, ry: {rise}s"), half, h),
            (
                format!(
                    "spandrel, width: {w}s, height: {rise}s, power: {}",
                    dice.pick(&[2.0, 3.0, 0.5])
                ),
                0.0,
                h,
            ),
            (
                format!("sector, radius: {quarter}s, from: {}, to: 180", dice.pick(&[30, 75, 120])),
                half,
                h,
            ),
            (
                format!(
                    "polygon, points: [[0, 0], [{half}s, 0], [{half}s, 9s], [{quarter}s, {rise}s], [0, 5s]]"
                ),
                0.0,
                h,
            ),
        ];
        let reach = dice.between(8, 70);
        let at_right = [
            (format!("triangle, points: [[0, 0], [{reach}s, 0], [0, {h}s]]"), w, 0.0),
            (format!("quarter_circle, radius: {h}s"), w, 0.0),
            (format!("semicircle, radius: {}s, facing: right", h / 2.0), w, h / 2.0),
            (format!("fillet, radius: {}s", h / 2.0), w, 0.0),
            (format!("quarter_ellipse, rx: {reach}s, ry: {h}s"), w, 0.0),
            (format!("rectangle, width: {reach}s, height: {}s", dice.between(3, 30)), w, 0.0),
        ];
        let least = w.min(h) / 4.0;
        let small = dice.between(1, least as usize);
        let inside = [
            (format!("circle, radius: {small}s, hole: true"), 3.0 * quarter, h / 2.0),
            (format!("circle, diameter: {}s, hole: true", 2.0 * least), w - least, h - least),
            (
                format!("rectangle, width: {small}s, height: {least}s, hole: true"),
                half + 2.0,
                h / 2.0,
            ),
            (format!("ellipse, rx: {small}s, ry: {least}s, hole: true"), 3.0 * quarter, h / 2.0),
        ];
        let notches = [
            (format!("quarter_circle, radius: {least}s, hole: true"), 0.0, 0.0),
            (format!("semicircle, radius: {small}s, hole: true"), quarter, 0.0),
            (format!("triangle, base: {least}s, height: {small}s, hole: true"), 0.0, 0.0),
            (format!("segment, radius: {small}s, from: 20, to: 160, hole: true"), quarter, 0.0),
        ];
        for options in [&on_top[..], &at_right, &inside, &notches] {
            parts.extend(options.get(dice.roll(options.len() * 3 / 2)).cloned());
        }
        Self { parts }
    }

    pub fn yaml(&self, Placing { scale, turn, shift: (dx, dy) }: Placing) -> String {
        let mut yaml = format!("unit: mm\nparams: {{s: {scale}, t: {turn}°}}\ncomponents:\n");
        for (keys, x, y) in &self.parts {
            let at =
                format!("[{dx} + s*({x}*cos(t) - {y}*sin(t)), {dy} + s*({x}*sin(t) + {y}*cos(t))]");
            yaml += &format!("  - {{shape: {keys}, rotate: t, at: {at}}}\n");
        }
        yaml
    }
}
