//! `steiner sheet`.

use std::collections::BTreeSet;

use steiner::{Solution, Typesetter};

use super::args::{Emit, Sheet};
use super::console::{Console, Failure};
use super::inputs::{self, Input};
use super::outputs::{Folder, with_distinct_stems};
use super::{batch, typesetting};

pub fn run(options: &Sheet, console: &mut Console) -> Result<(), Failure> {
    let (typesetter, templates) = typesetting::load(&options.typesetting)?;
    let inputs = with_distinct_stems(inputs::expand(&options.problems.paths, console), console);
    let folder = Folder::new(&options.output, inputs.iter().chain(&templates));
    let work = |input: &Input| {
        let mut remarks = String::new();
        let outcome = write_files(input, options, &typesetter, &folder, &mut remarks);
        (remarks, outcome)
    };
    batch::run(
        &inputs,
        options.problems.jobs.count,
        console,
        work,
        |console, (remarks, outcome)| {
            console.remark(&remarks);
            if let Err(failure) = outcome {
                console.fail(&failure);
            }
            true
        },
    );
    Ok(())
}

fn write_files(
    input: &Input,
    options: &Sheet,
    typesetter: &Typesetter,
    folder: &Folder,
    remarks: &mut String,
) -> Result<(), Failure> {
    let solution = Solution::new(&input.source()?, options.layout.options())?;
    *remarks += &solution.warnings().to_ansi();
    let kinds: BTreeSet<Emit> = options.emit.iter().copied().collect();
    let mut typst = String::new();
    if kinds.contains(&Emit::Pdf) || kinds.contains(&Emit::Typ) {
        typst = solution.to_typst(typesetter)?;
        *remarks += &typesetting::unprintable(typesetter, &typst, &input.name());
    }
    for kind in kinds {
        let contents = match kind {
            Emit::Typ => typst.clone().into_bytes(),
            Emit::Svg => solution.figure().svg().into(),
            Emit::Png => solution.figure().to_png(),
            Emit::Pdf => typesetter.pdf(&typst)?,
        };
        let path = folder.write(&format!("{}.{}", input.stem(), kind.extension()), &contents)?;
        *remarks += &format!("wrote {}\n", path.display());
    }
    Ok(())
}
