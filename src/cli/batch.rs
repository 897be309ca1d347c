//! Works through many inputs on several threads, and reports on them in order.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use super::console::Console;

/// Typst recurses deeply. It also uses rayon's pool itself, which is why these are plain threads.
const STACK_BYTES: usize = 32 << 20;

/// `report` returns whether to go on.
pub fn run<I: Sync, R: Send>(
    items: &[I],
    jobs: Option<NonZeroUsize>,
    console: &mut Console,
    work: impl Fn(&I) -> R + Sync,
    mut report: impl FnMut(&mut Console, R) -> bool,
) {
    let jobs = jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    // Handing over each small result on its own would cost a tenth of the time.
    let chunks: Vec<&[I]> = items.chunks((items.len() / jobs / 64).clamp(1, 8)).collect();
    let (jobs, next) = (jobs.min(chunks.len()).min(256), AtomicUsize::new(0));
    // Bounded, so that results do not pile up behind a slow reader.
    let (sender, receiver) = mpsc::sync_channel(4 * jobs);
    console.start_progress(items.len());
    thread::scope(|scope| {
        for _ in 0..jobs {
            let (sender, next, work, chunks) = (sender.clone(), &next, &work, &chunks);
            let worker = move || {
                let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                let results =
                    |index: usize| Some(chunks.get(index)?.iter().map(work).collect::<Vec<R>>());
                indices.map_while(|index| sender.send((index, results(index)?)).ok()).count()
            };
            thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, worker)
                .expect("a thread can be started");
        }
        drop(sender);
        let (mut waiting, mut due) = (BTreeMap::new(), 0);
        for (index, results) in receiver {
            waiting.insert(index, results);
            while let Some(results) = waiting.remove(&due) {
                due += 1;
                for result in results {
                    console.advance();
                    if !report(console, result) {
                        return;
                    }
                }
            }
        }
    });
    console.end_progress();
}
