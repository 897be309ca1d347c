//! Arguments, files, progress and exit status: everything that touches the outside.

mod args;
mod audit;
mod batch;
mod console;
mod derive;
mod exam;
mod inputs;
mod outputs;
mod sheet;
mod solve;
mod typesetting;

use std::process::ExitCode;

use args::{Arguments, Command};
use clap::Parser;
use console::Console;

pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let mut console = Console::default();
    let outcome = match &arguments.command {
        Command::Sheet(options) => sheet::run(options, &mut console),
        Command::Solve(options) => solve::run(options, &mut console),
        Command::Audit(options) => audit::run(options, &mut console),
        Command::Derive(options) => derive::run(options, &mut console),
        Command::Exam(options) => exam::set(options, &mut console),
        Command::Mark(options) => exam::mark(options, &mut console),
        Command::Explain { cause } => audit::explain(cause.as_deref(), &mut console),
        Command::Templates { dir } => typesetting::write_built_in(dir, &mut console),
    };
    if let Err(failure) = outcome {
        console.fail(&failure);
    }
    console.exit_code()
}
