//! `steiner derive`.

use steiner::Derivation;

use super::args::Derive;
use super::console::{Console, Failure};
use super::outputs::Folder;
use super::typesetting;

pub fn run(options: &Derive, console: &mut Console) -> Result<(), Failure> {
    if options.list || options.names.is_empty() {
        Derivation::all().for_each(|derivation| {
            console.print(&format!("{:26}{}\n", derivation.name(), derivation.title()))
        });
        return Ok(());
    }
    let (typesetter, templates) = typesetting::load(&options.typesetting)?;
    let folder = Folder::new(&options.output, &templates);
    for name in &options.names {
        let chosen: Vec<Derivation> = if name == "all" {
            Derivation::all().collect()
        } else {
            Derivation::named(name).into_iter().collect()
        };
        if chosen.is_empty() {
            console.fail(&unknown(name));
        }
        for derivation in chosen {
            let path = folder.write(
                &format!("{}.pdf", derivation.name()),
                &typesetter.pdf(&derivation.to_typst(&typesetter)?)?,
            )?;
            console.wrote(&path);
        }
    }
    Ok(())
}

fn unknown(name: &str) -> Failure {
    let is_like = |known: &&str| {
        known.contains(&name.to_lowercase()) || strsim::damerau_levenshtein(known, name) <= 3
    };
    let like: Vec<String> = Derivation::all()
        .map(|derivation| derivation.name())
        .filter(is_like)
        .map(|known| format!("`{known}`"))
        .collect();
    let hint = if like.is_empty() {
        "`steiner derive --list` shows them all".into()
    } else {
        format!("did you mean {}?", like.join(" or "))
    };
    Failure::new(format_args!("there is no derivation called `{name}`"), hint)
}
