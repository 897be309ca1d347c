{/* A standard derivation. */}
{% include "style.typ" %}
{% include "blocks.typ" %}

{% include "letterhead.typ" %}

= #{{ title }}

#grid(
  columns: (1fr, auto),
  gutter: 12pt,
  [#{{ task }} #v(2pt) #result-box({{ results }})],
  drawing({{ figure.svg }}, {{ figure.alt }}, {{ figure.width }}, {{ figure.notes }}),
)

== Derivation
{% for step in steps %}
{% if step.say %}
#block(spacing: 10pt, sticky: {{ not loop.last }}, {{ step.say }})
{% else %}
#block(spacing: 10pt, inset: (left: 2em), working(({{ step.work }},), size: 10.5pt))
{% endif %}
{% endfor %}
{% if mohrs_circle %}
#align(center, drawing({{ mohrs_circle.svg }}, {{ mohrs_circle.alt }}, {{ mohrs_circle.width }}, ()))
{% endif %}
