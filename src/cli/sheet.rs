//! `steiner sheet`.

use std::collections::BTreeSet;
use std::path::{Path, absolute};

use steiner::{Book, Diagnostics, Solution, Typesetter};

use super::args::{Emit, Sheet};
use super::console::{Console, Failure};
use super::inputs::{self, Input, has_extension};
use super::outputs::{Folder, with_distinct_stems};
use super::{batch, typesetting, watch};

pub fn run(options: &Sheet, console: &mut Console) -> Result<(), Failure> {
    if let Some(book) = options.book.as_ref().filter(|book| !has_extension(book, &["pdf"])) {
        let message = format!("`{}` is not the name of a PDF", book.display());
        return Err(Failure::new(message, "write it like `--book problems.pdf`"));
    } else if !options.watch {
        return build(options, &|_| true, console);
    } else if options.problems.paths.iter().any(|path| path == Path::new("-")) {
        return Err(Failure::new("standard input cannot be watched", "name a file or a folder"));
    }
    let look = || {
        let named =
            options.problems.paths.iter().flat_map(|path| {
                inputs::problem_files(path).unwrap_or_else(|_| vec![path.clone()])
            });
        let templates = options
            .typesetting
            .templates
            .iter()
            .flat_map(|dir| typesetting::files_under(dir).unwrap_or_default());
        // Not PDFs: our own may be written among the templates.
        let is_read = |path: &Path| has_extension(path, &["typ", "png", "jpg", "jpeg", "svg"]);
        watch::stamps(
            named
                .filter(|path| !path.is_dir())
                .chain(templates.filter(|path| is_read(path.as_path()))),
        )
    };
    let (mut before, mut now) = (watch::Stamps::new(), look());
    loop {
        let is_changed =
            |path: &Path| now.get(path).is_none_or(|stamp| before.get(path) != Some(stamp));
        let is_problem = |path: &Path| has_extension(path, &["yaml", "yml"]);
        let is_all = options.book.is_some()
            || now.keys().chain(before.keys()).any(|path| !is_problem(path) && is_changed(path));
        build(options, &|path| is_all || is_changed(path), console)
            .unwrap_or_else(|failure| console.fail(&failure));
        console.remark("watching for changes; Ctrl-C stops\n");
        let next = watch::next_change(&now, look);
        before = std::mem::replace(&mut now, next);
    }
}

fn build(
    options: &Sheet,
    is_due: &dyn Fn(&Path) -> bool,
    console: &mut Console,
) -> Result<(), Failure> {
    let (typesetter, templates) = typesetting::load(&options.typesetting)?;
    let inputs = with_distinct_stems(inputs::expand(&options.problems.paths, console), console);
    let is_the_book = |input: &&Input| {
        let sheet = options.output.join(input.stem() + ".pdf");
        options.book.as_ref().is_some_and(|book| absolute(book).ok() == absolute(sheet).ok())
    };
    if let Some(input) = inputs.iter().find(is_the_book) {
        let message = format!("the book would overwrite the sheet of `{}`", input.name());
        return Err(Failure::new(message, "give the book another name"));
    }
    let folder = |dir: &Path| Folder::new(dir, inputs.iter().chain(&templates));
    let due: Vec<&Input> = inputs.iter().filter(|input| is_due(Path::new(&input.name()))).collect();
    let output = folder(&options.output);
    let title = options.title.as_deref().unwrap_or("Worked problems");
    // Begun by the first sheet, so that no book is empty.
    let mut book: Option<Result<Book, Diagnostics>> = None;
    let work = |input: &&Input| {
        let mut remarks = String::new();
        let outcome = write_files(input, options, &typesetter, &output, &mut remarks);
        (remarks, outcome.map(|solution| options.book.is_some().then_some(solution)))
    };
    batch::run(&due, options.problems.jobs.count, console, work, |console, (remarks, outcome)| {
        console.remark(&remarks);
        match outcome {
            Ok(Some(solution)) => {
                let so_far = book.take().unwrap_or_else(|| Ok(Book::new(title, &typesetter)));
                book = Some(so_far.and_then(|mut book| book.add(&solution).map(|()| book)));
            }
            Ok(None) => {}
            Err(failure) => console.fail(&failure),
        }
        true
    });
    if let (Some(path), Some(book)) = (&options.book, book) {
        console.wrote(&folder(Path::new("")).write(&path.to_string_lossy(), &book?.finish()?)?);
    }
    Ok(())
}

fn write_files(
    input: &Input,
    options: &Sheet,
    typesetter: &Typesetter,
    folder: &Folder,
    remarks: &mut String,
) -> Result<Solution, Failure> {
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
    Ok(solution)
}
