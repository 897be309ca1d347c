//! Results to stdout, diagnostics to stderr, and the exit status that they add up to.

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use indicatif::{ProgressBar, ProgressStyle};
use steiner::Diagnostics;

/// Fewer items than this are done before a bar would be of use.
const LONG_RUN: usize = 12;

/// Something that went wrong, as coloured text that is ready to print.
pub struct Failure(String);

impl Failure {
    pub fn new(message: impl std::fmt::Display, hint: impl std::fmt::Display) -> Self {
        Self(notice("\x1b[1;91merror", message, hint))
    }

    /// `action` is, say, "read".
    pub fn of_io(action: &str, path: &Path, error: &io::Error) -> Self {
        let hint = match error.kind() {
            ErrorKind::NotFound => "check the spelling, and the folder that you are in",
            ErrorKind::PermissionDenied => {
                "check its permissions, and close any program that has it open"
            }
            ErrorKind::StorageFull => "make room on the disk",
            ErrorKind::AlreadyExists | ErrorKind::NotADirectory => {
                "a file stands where a folder is needed"
            }
            _ => "check the path",
        };
        let cause = error.to_string().to_lowercase();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Self::new(format_args!("cannot {action} `{}`: {cause}", path.display()), hint)
    }
}

impl From<Diagnostics> for Failure {
    fn from(diagnostics: Diagnostics) -> Self {
        Self(diagnostics.to_ansi())
    }
}

pub fn warning(message: impl std::fmt::Display, hint: impl std::fmt::Display) -> String {
    notice("\x1b[1;33mwarning", message, hint)
}

fn notice(level: &str, message: impl std::fmt::Display, hint: impl std::fmt::Display) -> String {
    format!(
        "{level}\x1b[0m\x1b[1m: {message}\x1b[0m\n  \x1b[1;94m=\x1b[0m \x1b[1mhint\x1b[0m: {hint}\n\n"
    )
}

#[derive(Default)]
pub struct Console {
    has_failed: bool,
    has_slip: bool,
    is_closed: bool,
    progress: Option<ProgressBar>,
}

impl Console {
    /// Prints a result. Colour is dropped for a pipe and for `NO_COLOR`.
    pub fn print(&mut self, text: &str) {
        if self.is_closed {
            return;
        }
        // Looking through text for colours to drop is slow, and JSON has none.
        let mut stdout: Box<dyn Write> = if text.contains('\x1b') {
            Box::new(anstream::stdout().lock())
        } else {
            Box::new(io::stdout().lock())
        };
        if let Err(error) =
            self.above_bar(|| stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()))
        {
            self.is_closed = true;
            if error.kind() != ErrorKind::BrokenPipe {
                self.fail(&Failure::of_io("write", Path::new("standard output"), &error));
            }
        }
    }

    /// Whether nobody is reading the results any more.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn remark(&self, text: &str) {
        // There is nowhere left to report a failure to write to stderr.
        if !text.is_empty() {
            let _ = self.above_bar(|| anstream::stderr().write_all(text.as_bytes()));
        }
    }

    pub fn wrote(&self, path: &Path) {
        self.remark(&format!("wrote {}\n", path.display()));
    }

    /// The bar shows only on a terminal.
    pub fn start_progress(&mut self, count: usize) {
        let style = ProgressStyle::with_template("{bar:32} {pos}/{len}, {eta} left")
            .expect("a valid template");
        let bar = ProgressBar::new(count as u64).with_style(style);
        self.progress = Some(bar).filter(|bar| count >= LONG_RUN && !bar.is_hidden());
    }

    pub fn advance(&self) {
        self.progress.iter().for_each(|bar| bar.inc(1));
    }

    pub fn end_progress(&mut self) {
        self.progress.take().iter().for_each(ProgressBar::finish_and_clear);
    }

    fn above_bar<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.progress {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    pub fn fail(&mut self, failure: &Failure) {
        self.has_failed = true;
        self.remark(&failure.0);
    }

    pub fn note_slip(&mut self) {
        self.has_slip = true;
    }

    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(if self.has_failed { 2 } else { u8::from(self.has_slip) })
    }
}
