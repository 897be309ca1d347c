{/* One student's exam paper. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
{% include "front.typ" %}
#set text(size: 10.5pt)

{% include "letterhead.typ" %}

#front({% if is_personal %}"Question paper"{% else %}"Paper " + {{ id }}{% endif %})

#let entry(label, value) = (label, box(width: 100%, inset: (bottom: 3pt, left: 4pt), stroke: (bottom: 0.4pt), value))
#block(above: 16pt, grid(
  columns: (auto, 2fr, auto, 1fr),
  column-gutter: (4pt, 16pt, 4pt),
  ..entry([Name], if {{ name }} == "" { hide[M] } else { {{ name }} }),
  ..entry([Id], {% if is_personal %}{{ id }}{% else %}hide[M]{% endif %}),
))

#block(above: 12pt, width: 100%, fill: tint, radius: 3pt, inset: 8pt, list(
  spacing: 5pt,
  ..{{ instructions }},
  [Show your working, and give numbers to at least {{ figures_wanted }} significant figures.],
))

#let blank-table(headings, rows) = block(above: 8pt, breakable: rows > 12, table(
  columns: (70pt,) + (1fr,) * headings.len(),
  rows: (auto, 22pt),
  align: center + horizon,
  stroke: 0.4pt + luma(110),
  table.header([Part], ..headings.map(column => {
    column.symbol
    if column.unit != "" { linebreak() + text(size: 8pt, fill: muted, column.unit) }
  })),
  ..([],) * (rows * (headings.len() + 1)),
  $Σ$,
))

#let working-space(height) = block(width: 100%, height: height, above: 10pt, breakable: false, stroke: 0.4pt + luma(170), radius: 2pt, inset: 5pt, text(size: 8pt, fill: muted)[Working])

{% for question in questions %}
{% if not loop.first and (question.fills_page or loop.previtem.fills_page) %}
#pagebreak(weak: true)
{% endif %}
#question-head("Question " + str({{ question.number }}), "[" + {{ question.marks }} + "]")
#let words = {
  par(linebreaks: "optimized", {{ question.statement }})
  list(..{{ question.data }})
}
{% if question.figure %}
#with-figure(words, {{ question.figure }})
{% else %}
#block(sticky: {{ question.space > 0 }}, words)
{% endif %}
{% for headings in question.blank_tables %}
#blank-table({{ headings }}, {{ question.blank_rows }})
{% endfor %}
{% if question.fills_page %}
#working-space(1fr)
{% elif question.space > 0 %}
#working-space({{ question.space }} * 1mm)
{% endif %}

{% endfor %}
#place(bottom + center, dy: 6mm, text(size: 9pt, style: "italic")[End of paper])
