//! Lays diagnostics out as a compiler does.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::{Diagnostic, Severity, Source, Span};

/// Past this many, more messages about one file help nobody.
const MOST_SHOWN: usize = 200;

pub(super) fn render(source: &Source, items: &[Diagnostic], colour: bool) -> String {
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    let mut out = String::new();
    for item in items.iter().take(MOST_SHOWN) {
        out += &renderer.render(&[group(source, item)]);
        out += "\n\n";
    }
    if items.len() > MOST_SHOWN {
        out += &format!("… and {} more in {}\n\n", items.len() - MOST_SHOWN, source.name());
    }
    out
}

fn group<'a>(source: &'a Source, item: &'a Diagnostic) -> Group<'a> {
    let level = match item.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Slip(_) => Level::ERROR.with_name("slip"),
        Severity::Carried => Level::WARNING.with_name("carried"),
    };
    let title = level.primary_title(&item.message);
    let group = Group::with_title(if let Severity::Slip(cause) = item.severity {
        title.id(cause)
    } else {
        title
    });
    let group = match item.span {
        Some(span) => {
            let first_line = |span| {
                let (start, line) =
                    (source.sheet_of(span).1.start, first_line_of(source.text(), span));
                line.start - start..line.end - start
            };
            let snippet = |span| {
                let (name, extent) = source.sheet_of(span);
                Snippet::source(&source.text()[extent]).path(name)
            };
            let primary = AnnotationKind::Primary.span(first_line(span));
            let context = |(span, label): &'a (Span, String)| {
                AnnotationKind::Context.span(first_line(*span)).label(label)
            };
            let (near, far): (Vec<_>, Vec<_>) = (item.related.iter())
                .partition(|other| source.sheet_of(other.0) == source.sheet_of(span));
            let here = snippet(span).annotation(primary.label(item.label.as_deref()));
            group
                .element(here.annotations(near.into_iter().map(context)))
                .elements(far.into_iter().map(|other| snippet(other.0).annotation(context(other))))
        }
        None => group.element(Origin::path(source.name())),
    };
    let hint_name =
        if matches!(item.severity, Severity::Error | Severity::Warning) { "hint" } else { "note" };
    let hint = |text: &'a String| Level::HELP.with_name(hint_name).message(text);
    group.elements(item.hints.iter().map(hint))
}

/// The part of a span on its first line, on character boundaries.
fn first_line_of(text: &str, span: Span) -> Span {
    let start = text.floor_char_boundary(span.start);
    let end = text.ceil_char_boundary(span.end.max(start).min(text.len()));
    let length = text[start..end].find('\n').unwrap_or(end - start);
    Span::new(start, start + length)
}
