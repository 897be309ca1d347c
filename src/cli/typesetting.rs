//! Loads a user's templates and fonts.

use std::fs;
use std::path::{Path, PathBuf};

use steiner::Typesetter;

use super::args::Typesetting;
use super::console::{Console, Failure, warning};
use super::fonts::system_fonts_for;
use super::inputs::{Input, entries, has_extension};
use super::outputs::Folder;

const DEEPEST_FOLDER: usize = 6;
/// What a template may want beside it. Anything else in its folder is left unread.
const ASSETS: [&str; 11] =
    ["png", "jpg", "jpeg", "gif", "webp", "svg", "pdf", "txt", "csv", "json", "toml"];

/// The typesetter, and the files that it read.
pub fn load(options: &Typesetting) -> Result<(Typesetter, Vec<Input>), Failure> {
    let mut typesetter = Typesetter::new(options.paper());
    typesetter.find_fonts_with(system_fonts_for);
    let mut templates = Vec::new();
    if let Some(dir) = &options.templates {
        // A link may lead out of the folder.
        let real = dir.canonicalize().map_err(|error| Failure::of_io("read", dir, &error))?;
        let is_inside =
            |path: &PathBuf| path.canonicalize().is_ok_and(|path| path.starts_with(&real));
        for path in files_under(dir)?.into_iter().filter(is_inside) {
            let name = path.strip_prefix(dir).unwrap_or(&path).to_string_lossy().replace('\\', "/");
            if has_extension(&path, &["typ"]) {
                let input = Input::File(path);
                typesetter.add_template(&name, input.source()?)?;
                templates.push(input);
            } else if has_extension(&path, &ASSETS) {
                typesetter.add_file(&name, read(&path)?);
            }
        }
        let built_in: Vec<_> =
            Typesetter::built_in_templates().map(|template| template.0).collect();
        if !built_in.iter().any(|name| dir.join(name).is_file()) {
            let message =
                format!("`{}` holds none of the templates {}", dir.display(), built_in.join(", "));
            return Err(Failure::new(
                message,
                "`steiner templates DIR` writes them out for you to change",
            ));
        }
    }
    for dir in &options.font_dir {
        for path in files_under(dir)? {
            if has_extension(&path, &["ttf", "otf", "ttc", "otc"])
                && !typesetter.add_fonts(read(&path)?)
            {
                return Err(Failure::new(
                    format_args!("`{}` is not a font", path.display()),
                    "take it out of the folder",
                ));
            }
        }
    }
    Ok((typesetter, templates))
}

fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    fs::read(path).map_err(|error| Failure::of_io("read", path, &error))
}

pub fn files_under(dir: &Path) -> Result<Vec<PathBuf>, Failure> {
    files_within(dir, DEEPEST_FOLDER)
}

fn files_within(dir: &Path, depth: usize) -> Result<Vec<PathBuf>, Failure> {
    let mut files = Vec::new();
    for path in entries(dir)? {
        if path.is_file() {
            files.push(path);
        } else if path.is_dir() && depth > 0 {
            files.extend(files_within(&path, depth - 1)?);
        }
    }
    Ok(files)
}

/// A warning about the characters of a document that will print as boxes; empty if there are none.
pub fn unprintable(typesetter: &Typesetter, typst: &str, name: &str) -> String {
    let missing: String = typesetter.unprintable(typst).into_iter().take(40).collect();
    if missing.is_empty() {
        return missing;
    }
    warning(
        format_args!("no font has the characters {missing} of `{name}`"),
        "install a font that has them, or name a folder of fonts with --font-dir",
    )
}

pub fn write_built_in(dir: &Path, console: &mut Console) -> Result<(), Failure> {
    let folder = Folder::new(dir, []);
    for (name, text) in Typesetter::built_in_templates() {
        if dir.join(name).exists() {
            console.remark(&format!("kept {}\n", dir.join(name).display()));
        } else {
            console.wrote(&folder.write(name, text.as_bytes())?);
        }
    }
    Ok(())
}
