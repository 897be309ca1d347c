{/* One student's marks, step by step. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
{% include "marks.typ" %}
{% include "front.typ" %}

{% include "letterhead.typ" %}

#front("Feedback")

#block(above: 12pt, width: 100%, fill: tint, stroke: 0.5pt + accent, radius: 3pt, inset: 8pt, grid(
  columns: (1fr, auto),
  gutter: 1em,
  align: horizon,
  ({{ name }}, {{ id }}).filter(part => part != "").join(", "),
  text(size: 12pt, weight: "bold", fill: accent, {{ score }}),
))
#legend

#let step(line) = (
  line.subject,
  if line.verdict == "blank" { text(fill: muted, style: "italic")[blank] } else if line.verdict == "ok" { line.written } else { framed(line.verdict, line.written) },
  line.right,
  line.score,
  text(size: 8.5pt, line.comment),
)

{% for question in questions %}
#question-head("Question " + str({{ question.number }}) + ": " + {{ question.title }}, {{ question.score }})
{% if question.figure %}
#with-figure(par(linebreaks: "optimized", {{ question.statement }}), {{ question.figure }})
{% else %}
#{{ question.statement }}
{% endif %}
{% if question.lines %}
#text(size: 9pt, plain-table(
  ([Step], [You wrote], [Right value], [Marks], []),
  columns: (88pt, 92pt, 86pt, 52pt, 1fr),
  inset: (x: 4pt, y: 4.5pt),
  align: (x, _) => if x == 3 { center } else { left },
  ..{{ question.lines }}.map(step).flatten(),
))
{% endif %}

{% endfor %}
