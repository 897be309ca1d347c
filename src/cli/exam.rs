//! `steiner exam` and `steiner mark`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use steiner::{Binder, Diagnostics, Exam, Script, Typesetter, Variant};

use super::console::{Console, Failure, warning};
use super::inputs::{self, Input};
use super::outputs::Folder;
use super::{args, batch, typesetting};

const RECORD: &str = "papers.json";

/// The exam, and the files that it was read from.
fn load(path: &Path, console: &Console) -> Result<(Exam, Vec<Input>), Failure> {
    let mut read = vec![Input::new(path)];
    let exam = Exam::new(&read[0].source()?, |path| {
        read.push(Input::File(path.into()));
        inputs::read(path)
    })?;
    exam.warnings().iter().for_each(|warnings| console.remark(&warnings.to_ansi()));
    Ok((exam, read))
}

pub fn set(options: &args::Exam, console: &mut Console) -> Result<(), Failure> {
    let (exam, read) = load(&options.exam, console)?;
    let (typesetter, templates) = typesetting::load(&options.typesetting)?;
    let folder = Folder::new(&options.output, read.iter().chain(&templates));
    let variants: Vec<Variant> = exam.variants().collect();
    let (mut papers, mut keys) = (
        Binder::new(&format!("{}: papers", exam.title())),
        Binder::new(&format!("{}: keys", exam.title())),
    );
    keys.add("All answers", typesetter.pdf(&exam.grid_to_typst(&typesetter)?)?)?;
    let mut outcome = Ok(());
    let mut said = BTreeSet::new();
    let work = |variant: &Variant| write_variant(variant, &typesetter, &folder);
    batch::run(&variants, options.jobs.count, console, work, |console, made| {
        outcome = made.and_then(|Made { id, warnings, remarks, paper, key }| {
            // Once is enough for a figure that is crowded on many papers.
            if warnings.messages().filter(|message| said.insert(message.to_string())).count() > 0 {
                console.remark(&warnings.to_ansi());
            }
            console.remark(&remarks);
            Ok(papers.add(&id, paper).and_then(|()| keys.add(&id, key))?)
        });
        outcome.is_ok()
    });
    outcome?;
    let plural = if variants.len() == 1 { "" } else { "s" };
    console.remark(&format!(
        "wrote {} paper{plural} and key{plural} under {}\n",
        variants.len(),
        options.output.display()
    ));
    console.wrote(&folder.write("papers.pdf", &papers.finish())?);
    console.wrote(&folder.write("keys.pdf", &keys.finish())?);
    console.remark(&folder.write_table("answers", &exam.answers_csv())?);
    console.remark(&folder.write_table("class-answers", &exam.blank_csv())?);
    if options.moodle {
        console.wrote(&folder.write("moodle.xml", exam.to_moodle().as_bytes())?);
    }
    folder.write(RECORD, exam.record().as_bytes()).map(drop)
}

struct Made {
    id: String,
    warnings: Diagnostics,
    remarks: String,
    paper: Vec<u8>,
    key: Vec<u8>,
}

fn write_variant(
    variant: &Variant,
    typesetter: &Typesetter,
    folder: &Folder,
) -> Result<Made, Failure> {
    let typst = variant.paper_to_typst(typesetter)?;
    let (paper, key) =
        (typesetter.pdf(&typst)?, typesetter.pdf(&variant.key_to_typst(typesetter)?)?);
    let own = variant.folder();
    folder.write(&format!("{own}/paper.pdf"), &paper)?;
    folder.write(&format!("{own}/key.pdf"), &key)?;
    for (number, yaml) in variant.problem_files() {
        folder.write(&format!("{own}/q{number}.yaml"), yaml.as_bytes())?;
    }
    let remarks = typesetting::unprintable(typesetter, &typst, &format!("{own}/paper.pdf"));
    Ok(Made { id: variant.id().into(), warnings: variant.warnings(), remarks, paper, key })
}

pub fn mark(options: &args::Mark, console: &mut Console) -> Result<(), Failure> {
    let (exam, read) = load(&options.exam, console)?;
    let answers = Input::new(&options.answers);
    let class = exam.mark(&answers.name(), &answers.bytes()?)?;
    if (options.papers.is_some() || !class.confirms_exam()) && !has_true_record(&exam, options)? {
        console.remark(&warning(
            "nothing shows whether the exam has changed since its papers were made",
            "name the folder that `steiner exam` wrote with --papers",
        ));
    }
    match class.has_errors() {
        true => console.fail(&class.diagnostics().clone().into()),
        false => console.remark(&class.diagnostics().to_ansi()),
    }
    let (typesetter, templates) = typesetting::load(&options.typesetting)?;
    let folder = Folder::new(&options.output, read.iter().chain(&templates).chain([&answers]));
    console.remark(&folder.write_table("marks", &class.to_csv())?);
    let scripts: Vec<&Script> = class.scripts().collect();
    let work = |script: &&Script| -> Result<String, Failure> {
        let (typst, name) =
            (script.to_typst(&typesetter)?, format!("{}/feedback.pdf", script.folder()));
        folder.write(&name, &typesetter.pdf(&typst)?)?;
        Ok(typesetting::unprintable(&typesetter, &typst, &name))
    };
    let mut outcome = Ok(());
    batch::run(&scripts, options.jobs.count, console, work, |console, made| {
        outcome = made.map(|remarks| console.remark(&remarks));
        outcome.is_ok()
    });
    outcome?;
    console.remark(&format!(
        "wrote feedback for {} under {}\n",
        scripts.len(),
        options.output.display()
    ));
    console.wrote(&folder.write("summary.pdf", &typesetter.pdf(&class.to_typst(&typesetter)?)?)?);
    console.print(&class.to_text());
    Ok(())
}

/// Whether a record of the papers is found, and agrees with the exam. One that does not is an error.
fn has_true_record(exam: &Exam, options: &args::Mark) -> Result<bool, Failure> {
    let record_in = |dir: &Path| Input::File(dir.join(RECORD)).source();
    if let Some(dir) = &options.papers {
        exam.check_record(&record_in(dir)?)?;
        return Ok(true);
    }
    let parent = |path: &Path| -> PathBuf {
        path.parent().filter(|dir| *dir != Path::new("")).unwrap_or(Path::new(".")).into()
    };
    let has_record = |dir: &PathBuf| dir.join(RECORD).is_file();
    if let Some(dir) =
        [parent(&options.answers), options.output.clone()].into_iter().find(has_record)
    {
        exam.check_record(&record_in(&dir)?)?;
        return Ok(true);
    }
    // Of several runs nearby, any one may be the one that was printed.
    let around =
        [parent(&options.exam), parent(&options.answers), parent(&options.output), ".".into()];
    let inside = around.iter().flat_map(|dir| inputs::entries(dir).unwrap_or_default());
    let mut outcome = Ok(false);
    for dir in around.iter().cloned().chain(inside).filter(has_record) {
        let record = record_in(&dir)?;
        match exam.check_record(&record) {
            Ok(()) => return Ok(true),
            Err(changed) if exam.is_named_in(&record) => outcome = Err(changed.into()),
            Err(_) => {}
        }
    }
    outcome
}
