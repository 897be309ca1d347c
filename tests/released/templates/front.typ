{/* The head of an exam's documents, and what they share. */}
#let front(kind) = {
  set align(center)
  set block(spacing: 7pt)
  {% if institution %}
  block(text(size: 12pt, tracking: 0.3pt, smallcaps({{ institution }})))
  {% endif %}
  {% if course %}
  block(text(size: 11pt, {{ course }}))
  {% endif %}
  block(above: 10pt, heading(level: 1, {{ exam }}))
  let facts = ({{ date }}, {% if duration %}"Time allowed: " + {{ duration }}, {% endif %}"Total: " + {{ total }}).filter(fact => fact != "")
  grid(columns: (1fr, auto), gutter: 1.5em, align: (left, right), text(weight: "bold", fill: accent, kind), facts.join(h(2em)))
  v(5pt)
}

#let question-head(title, marks) = block(
  width: 100%,
  above: 16pt,
  below: 8pt,
  sticky: true,
  inset: (bottom: 4pt),
  stroke: (bottom: 0.4pt + accent),
  grid(columns: (1fr, auto), gutter: 1em, align: bottom, heading(level: 2, text(size: 12pt, title)), text(weight: "bold", marks)),
)

// Words beside a figure if it is narrow, and above it if not.
#let with-figure(words, figure) = {
  let diagram = drawing(figure.svg, figure.alt, figure.width, figure.notes)
  block(breakable: false, if figure.width <= 300 {
    grid(columns: (1fr, auto), gutter: 12pt, words, diagram)
  } else {
    words
    align(center, diagram)
  })
}

#let plain-table(headings, ..rest) = table(
  stroke: none,
  inset: (x: 4pt, y: 3.5pt),
  table.header(table.hline(stroke: 0.8pt), ..headings, table.hline(stroke: 0.4pt)),
  ..rest,
  table.hline(stroke: 0.8pt),
)
