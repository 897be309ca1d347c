//! `steiner solve`.

use steiner::Solution;

use super::args::Solve;
use super::batch;
use super::console::{Console, Failure};
use super::inputs::{self, Input};

pub fn run(options: &Solve, console: &mut Console) -> Result<(), Failure> {
    let inputs = inputs::expand(&options.problems.paths, console);
    let work = |input: &Input| -> Result<(String, String), Failure> {
        let solution = Solution::new(&input.source()?, options.layout.options())?;
        let text = match options {
            Solve { json: true, .. } => solution.to_json() + "\n",
            Solve { csv: true, .. } => solution.to_csv(),
            _ => solution.to_text(),
        };
        Ok((solution.warnings().to_ansi(), text))
    };
    let mut separator = "";
    batch::run(&inputs, options.problems.jobs.count, console, work, |console, outcome| {
        match outcome {
            Ok((warnings, text)) => {
                console.remark(&warnings);
                console.print(&format!("{separator}{text}"));
                separator = if options.json { "" } else { "\n" };
            }
            Err(failure) => console.fail(&failure),
        }
        !console.is_closed()
    });
    Ok(())
}
