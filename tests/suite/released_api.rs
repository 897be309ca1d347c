//! A program on the API of version 0.1.0. It must go on compiling as it stands.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::io;
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;
use steiner::{
    Audit, Binder, Book, Cause, Class, Derivation, Diagnostics, Exam, Figure, HandWork, Options,
    Paper, Script, Solution, Source, Table, Typesetter, Variant,
};

type Made<T> = Result<T, Diagnostics>;
type ToTypst<T> = fn(&T, &Typesetter) -> Made<String>;

/// Compiles only if each type has these traits, and threads can share it.
macro_rules! have {
    ($($name:ty),+: $($traits:tt)*) => {{
        fn has<T: Send + Sync + $($traits)*>() {}
        $(has::<$name>();)+
    }};
}

/// Functions that take or give an `impl` have no such type, and are called in the tests below.
#[allow(dead_code, clippy::extra_unused_lifetimes, reason = "the compiler is the check")]
fn signatures<'a>() {
    have!(Audit, Binder, Book, Class, Exam, HandWork, Script: Sized);
    have!(Cause, Derivation, Variant: Copy);
    have!(Diagnostics: Clone + Debug + Display + Error + 'static);
    have!(Figure, Source: Clone + Debug);
    have!(Options: Copy + Debug + Default);
    have!(Paper: Copy + Debug + Default + Eq + Serialize);
    have!(Solution: Clone);
    have!(Table: Copy + Debug + Default + Eq);
    have!(Typesetter: Default);

    let _: usize = Source::MAX_BYTES;
    let _: fn(&str, &str) -> Source = Source::new;
    let _: fn(&str, &[u8]) -> Made<Source> = Source::from_bytes;
    let _: fn(&Source) -> &str = Source::name;
    let _: fn(&Diagnostics) -> bool = Diagnostics::is_empty;
    let _: fn(&Diagnostics) -> String = Diagnostics::to_ansi;

    let _: [Table; 2] = [Table::Reference, Table::Transfer];
    let _: fn(Options, u8) -> Options = Options::digits;
    let _: fn(Options, Table) -> Options = Options::table;
    let _: fn(&Source, Options) -> Made<Solution> = Solution::new;
    let _: fn(&Solution) -> &Diagnostics = Solution::warnings;
    let _: fn(&Solution, &str) -> Option<f64> = Solution::value;
    let _: [fn(&Solution) -> String; 3] = [Solution::to_json, Solution::to_csv, Solution::to_text];
    let _: fn(&Solution) -> Figure = Solution::figure;
    let _: ToTypst<Solution> = Solution::to_typst;
    let _: fn(&Figure) -> &str = Figure::svg;
    let _: fn(&Figure) -> Vec<u8> = Figure::to_png;

    let _: fn(&str, &[u8]) -> Made<HandWork> = HandWork::from_table;
    let _: fn(&Solution) -> Made<Audit> = Audit::new;
    let _: fn(&HandWork, Option<&Solution>) -> Made<Audit> = Audit::of_table;
    let _: fn(&Audit) -> usize = Audit::slips;
    let _: fn(&Audit) -> &Diagnostics = Audit::warnings;
    let _: [fn(&Audit) -> String; 3] = [Audit::to_text, Audit::to_ansi, Audit::to_json];
    let _: ToTypst<Audit> = Audit::to_typst;
    let _: fn(&Cause) -> &'static str = Cause::name;
    let _: fn(&Cause) -> String = Cause::explanation;

    let _: fn(&str) -> Option<Derivation> = Derivation::named;
    let _: [fn(&Derivation) -> &'static str; 2] = [Derivation::name, Derivation::title];
    let _: ToTypst<Derivation> = Derivation::to_typst;

    let _: [Paper; 2] = [Paper::A4, Paper::Letter];
    let _: fn(Paper) -> Typesetter = Typesetter::new;
    let _: fn(&mut Typesetter, &str, Source) -> Made<()> = Typesetter::add_template;
    let _: fn(&mut Typesetter, &str, Vec<u8>) = Typesetter::add_file;
    let _: fn(&mut Typesetter, Vec<u8>) -> bool = Typesetter::add_fonts;
    let _: fn(&Typesetter, &str) -> Vec<char> = Typesetter::unprintable;
    let _: fn(&Typesetter, &str) -> Made<Vec<u8>> = Typesetter::pdf;
    let _: fn(&str) -> Binder = Binder::new;
    let _: fn(&mut Binder, &str, Vec<u8>) -> Made<()> = Binder::add;
    let _: fn(Binder) -> Vec<u8> = Binder::finish;
    let _: fn(&str, &'a Typesetter) -> Book<'a> = Book::new;
    let _: fn(&mut Book<'a>, &Solution) -> Made<()> = Book::add;
    let _: fn(Book<'a>) -> Made<Vec<u8>> = Book::finish;

    let _: fn(&Exam) -> &str = Exam::title;
    let _: fn(&Exam) -> &[Diagnostics] = Exam::warnings;
    let _: ToTypst<Exam> = Exam::grid_to_typst;
    let _: [fn(&Exam) -> String; 4] =
        [Exam::answers_csv, Exam::blank_csv, Exam::to_moodle, Exam::record];
    let _: fn(&Exam, &Source) -> bool = Exam::is_named_in;
    let _: fn(&Exam, &Source) -> Made<()> = Exam::check_record;
    let _: fn(&'a Exam, &str, &[u8]) -> Made<Class<'a>> = Exam::mark;
    let _: [fn(&Variant<'a>) -> &'a str; 2] = [Variant::id, Variant::folder];
    let _: fn(&Variant<'a>) -> Diagnostics = Variant::warnings;
    let _: [ToTypst<Variant<'a>>; 2] = [Variant::paper_to_typst, Variant::key_to_typst];
    let _: fn(&Variant<'a>) -> Vec<(usize, String)> = Variant::problem_files;
    let _: for<'b> fn(&'b Class<'a>) -> &'b Diagnostics = Class::diagnostics;
    let _: [fn(&Class<'a>) -> bool; 2] = [Class::has_errors, Class::confirms_exam];
    let _: [fn(&Class<'a>) -> String; 2] = [Class::to_csv, Class::to_text];
    let _: ToTypst<Class<'a>> = Class::to_typst;
    let _: for<'b> fn(&'b Script<'a>) -> &'b str = Script::id;
    let _: for<'b> fn(&'b Script<'a>) -> &'b str = Script::folder;
    let _: ToTypst<Script<'a>> = Script::to_typst;
}

#[test]
fn an_exam_is_set_and_marked() -> Made<()> {
    let mut paths = Vec::new();
    let read = |path: &Path| -> io::Result<Vec<u8>> {
        paths.push(path.to_owned());
        Ok(b"{find: centroid, components: [{shape: rectangle, width: 120, height: 80}]}".into())
    };
    let file = "questions: [{problem: plate.yaml, marks: 2, scheme: {xbar: 1, ybar: 1}}]";
    let exam: Exam = Exam::new(&Source::new("exam.yaml", file), read)?;
    assert_eq!(paths, [Path::new("plate.yaml")]);
    let variants: &dyn ExactSizeIterator<Item = Variant<'_>> = &exam.variants();
    assert_eq!(variants.len(), 1);

    let class = exam.mark("class.csv", b"id,q1.xbar,q1.ybar\nA,60,12")?;
    let scripts: Vec<&Script<'_>> = class.scripts().collect();
    assert_eq!(scripts[0].id(), "A");
    assert_eq!(class.to_csv(), "id,q1,total\nA,1,1\n");
    Ok(())
}

#[test]
fn errors_list_their_messages() {
    let file = Source::new("empty.yaml", "");
    let errors: Diagnostics = Solution::new(&file, Options::default()).err().unwrap();
    assert_eq!(errors.messages().collect::<Vec<&str>>().len(), 1);
}

#[test]
fn a_font_finder_is_asked_for_a_missing_character() {
    let (sender, asked) = std::sync::mpsc::channel();
    let mut typesetter = Typesetter::default();
    typesetter.find_fonts_with(move |character: char| -> Vec<Arc<[u8]>> {
        sender.send(character).unwrap();
        Vec::new()
    });
    assert_eq!(typesetter.unprintable("aಕ"), ['ಕ']);
    assert_eq!(asked.try_recv(), Ok('ಕ'));
}

#[test]
fn causes_derivations_and_templates_keep_their_names() {
    let causes = Cause::all().map(|cause: Cause| cause.name());
    let derivations = Derivation::all().map(|derivation: Derivation| derivation.name());
    let templates: Vec<(&'static str, &'static str)> = Typesetter::built_in_templates().collect();
    let names: Vec<&str> =
        causes.chain(derivations).chain(templates.iter().map(|template| template.0)).collect();
    for name in include_str!("../released/names.txt").lines() {
        assert!(names.contains(&name), "{name}");
    }
}
