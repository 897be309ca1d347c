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
            let first_line = |span| first_line_of(source.text(), span).range();
            let primary = AnnotationKind::Primary.span(first_line(span));
            let related = (item.related.iter())
                .map(|(span, label)| AnnotationKind::Context.span(first_line(*span)).label(label));
            group.element(
                Snippet::source(source.text())
                    .path(source.name())
                    .annotation(primary.label(item.label.as_deref()))
                    .annotations(related),
            )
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
