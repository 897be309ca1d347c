{/* The first pages of a book. A link to #page=N leads to the page that is numbered N. */}
{% include "style.typ" %}
#set page(numbering: "i")
{% include "letterhead.typ" %}
= #{{ title }}
#let entries = {{ entries }}
#let indent = (1 + 0.5 * str(entries.len()).len()) * 1em
#for entry in entries {
  block(above: 8pt, par(hanging-indent: indent, link("#page=" + str(entry.page), {
    box(width: indent, str(entry.number) + ".")
    // These marks keep a right-to-left title from turning the whole line round.
    "\u{2068}" + entry.title + "\u{2069}"
    [ #box(width: 1fr, repeat(gap: 0.15em)[.]) #entry.page]
  })))
}
