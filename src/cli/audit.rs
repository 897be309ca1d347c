//! `steiner audit` and `steiner explain`.

use std::path::Path;

use steiner::{Audit, Cause, HandWork, Options, Solution, Typesetter};

use super::console::{Console, Failure};
use super::inputs::{self, Input, has_extension};
use super::outputs::{Folder, with_distinct_stems};
use super::{args, batch, typesetting};

const HAND_WORK: [&str; 10] =
    ["csv", "tsv", "tab", "txt", "md", "markdown", "tex", "xlsx", "xlsm", "xls"];

pub fn run(options: &args::Audit, console: &mut Console) -> Result<(), Failure> {
    let mut inputs = inputs::expand(&options.problems.paths, console);
    let table = options.work.as_deref().map(Input::new);
    let work = table.as_ref().map(read_work).transpose()?;
    let mut printer = None;
    if let Some(dir) = &options.pdf {
        let (typesetter, templates) = typesetting::load(&options.typesetting)?;
        inputs = with_distinct_stems(inputs, console);
        printer =
            Some((typesetter, Folder::new(dir, inputs.iter().chain(&table).chain(&templates))));
    }
    let judge = |input: &Input| -> Result<(Audit, String, Result<(), Failure>), Failure> {
        let (audit, mut remarks) = audit(input, work.as_ref())?;
        let printed = printer.as_ref().map_or(Ok(()), |(typesetter, folder)| {
            print(&audit, input, typesetter, folder, &mut remarks)
        });
        Ok((audit, remarks, printed))
    };
    let (mut files, mut with_slips, mut slips) = (0, 0, 0);
    batch::run(&inputs, options.problems.jobs.count, console, judge, |console, outcome| {
        let printed = outcome.and_then(|(audit, remarks, printed)| {
            console.remark(&remarks);
            let gap = if audit.slips() > 0 && inputs.len() > 1 { "\n" } else { "" };
            console.print(&if options.json {
                audit.to_json() + "\n"
            } else {
                audit.to_ansi() + gap
            });
            (files, with_slips, slips) =
                (files + 1, with_slips + usize::from(audit.slips() > 0), slips + audit.slips());
            if options.strict && audit.unread() > 0 {
                let message =
                    format!("{} of the numbers written could not be checked", audit.unread());
                let hint = "see the report's list of them, or leave out --strict";
                console.fail(&Failure::new(message, hint));
            }
            printed
        });
        printed.unwrap_or_else(|failure| console.fail(&failure));
        true
    });
    if files > 1 && !options.json {
        console.print(&format!(
            "{slips} {} in {with_slips} of {files} files\n",
            if slips == 1 { "slip" } else { "slips" }
        ));
    }
    if slips > 0 {
        console.note_slip();
    }
    Ok(())
}

fn read_work(input: &Input) -> Result<HandWork, Failure> {
    Ok(HandWork::new(&input.name(), &input.bytes()?)?)
}

/// The audit, and any warnings.
fn audit(input: &Input, work: Option<&HandWork>) -> Result<(Audit, String), Failure> {
    let (audit, warnings) = if !has_extension(Path::new(&input.name()), &HAND_WORK) {
        let solution = Solution::new(&input.source()?, Options::default())?;
        let audit = work
            .map_or_else(|| Audit::new(&solution), |work| Audit::of_table(work, Some(&solution)))?;
        (audit, solution.warnings().to_ansi())
    } else if work.is_none() {
        (Audit::of_table(&read_work(input)?, None)?, String::new())
    } else {
        let message = format!(
            "`{}` is hand work, so there is no problem to hold the --work against",
            input.name()
        );
        return Err(Failure::new(message, "write `steiner audit problem.yaml --work table.csv`"));
    };
    let warnings = warnings + &audit.warnings().to_ansi();
    Ok((audit, warnings))
}

fn print(
    audit: &Audit,
    input: &Input,
    typesetter: &Typesetter,
    folder: &Folder,
    remarks: &mut String,
) -> Result<(), Failure> {
    let typst = audit.to_typst(typesetter)?;
    *remarks += &typesetting::unprintable(typesetter, &typst, &input.name());
    let path = folder.write(&format!("{}.pdf", input.stem()), &typesetter.pdf(&typst)?)?;
    *remarks += &format!("wrote {}\n", path.display());
    Ok(())
}

pub fn explain(name: Option<&str>, console: &mut Console) -> Result<(), Failure> {
    let Some(name) = name else {
        for cause in Cause::all() {
            console.print(&format!(
                "{:18}{}\n",
                cause.name(),
                cause.explanation().lines().next().unwrap_or("")
            ));
        }
        return Ok(());
    };
    let wanted = name.to_lowercase().replace(['_', ' '], "-");
    let Some(cause) = Cause::all().find(|cause| cause.name() == wanted) else {
        let names: Vec<&str> = Cause::all().map(|cause| cause.name()).collect();
        return Err(Failure::new(
            format_args!("`{name}` is not a kind of slip"),
            format_args!("the kinds are {}", names.join(", ")),
        ));
    };
    console.print(&format!("{}\n\n{}", cause.name(), cause.explanation()));
    Ok(())
}
