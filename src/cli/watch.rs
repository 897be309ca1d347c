//! Waits for files to change. It polls, since editors save in too many ways to listen for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, SystemTime};

const PAUSE: Duration = Duration::from_millis(150);

/// When each file was last changed, and its size.
pub type Stamps = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

pub fn stamps(files: impl IntoIterator<Item = PathBuf>) -> Stamps {
    let stamp =
        |path: &Path| path.metadata().ok().map(|facts| (facts.modified().ok(), facts.len()));
    files.into_iter().filter_map(|path| stamp(&path).map(|stamp| (path, stamp))).collect()
}

/// The stamps, once they differ from `known` and have stopped changing.
pub fn next_change(known: &Stamps, look: impl Fn() -> Stamps) -> Stamps {
    let mut last = known.clone();
    loop {
        sleep(PAUSE);
        let now = look();
        if now != *known && now == last {
            return now;
        }
        last = now;
    }
}
