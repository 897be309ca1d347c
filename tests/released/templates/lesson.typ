{/* The steps of a derivation, on its own page or in a key. */}
#grid(
  columns: (1fr, auto),
  gutter: 12pt,
  [#{{ lesson.task }} #v(2pt) #result-box({{ lesson.results }})],
  drawing({{ lesson.figure.svg }}, {{ lesson.figure.alt }}, {{ lesson.figure.width }}, {{ lesson.figure.notes }}),
)

== Derivation
{% for step in lesson.steps %}
{% if step.say %}
#block(spacing: 10pt, sticky: {{ not loop.last }}, {{ step.say }})
{% else %}
#block(spacing: 10pt, inset: (left: 2em), working(({{ step.work }},), size: 10.5pt))
{% endif %}
{% endfor %}
{% if lesson.mohrs_circle %}
#align(center, drawing({{ lesson.mohrs_circle.svg }}, {{ lesson.mohrs_circle.alt }}, {{ lesson.mohrs_circle.width }}, ()))
{% endif %}
