{/* The solution sheet. Each {{ value }} arrives as a Typst value: text is always in quotes. */}
{% include "style.typ" %}
{% include "blocks.typ" %}

{% include "letterhead.typ" %}

= #{{ title }}

#let problem = [
  #{{ statement }}
  {% for caution in cautions %}

  #emph({{ caution }})
  {% endfor %}
]
#let answers = {{ answers }}
#let diagram = drawing({{ figure.svg }}, {{ figure.alt }}, {{ figure.width }}, {{ figure.notes }})

{% if figure.width <= 300 %}
#grid(columns: (1fr, auto), gutter: 12pt, [#problem #v(2pt) #answer-box(answers)], diagram)
{% else %}
#problem
#align(center, diagram)
#answer-box(answers, across: 2)
{% endif %}

{/* Fractions are set small where that should save a page. */}
{% set page_height = 750 if paper == "a4" else 700 %}
{% set small = (length.roomy > page_height and length.tight < page_height + 20) or length.roomy > 1.4 * page_height %}
{% for section in sections %}
{% if section.lines %}
#beside(
  text(size: 10.5pt, fill: accent, strong[{{ loop.index }}]),
  heading(level: 2, {{ section.title }}),
  {{ section.note }},
  ruled: {{ loop.previtem.lines | length > 0 }},
  {
    {% for remark in section.remarks %}
    pad(top: 3pt, bottom: 2pt, remark({{ remark }}))
    {% endfor %}
    {% if section.has_mohrs_circle and mohrs_circle %}
    grid(
      columns: (1fr, auto),
      gutter: 6pt,
      working({{ section.lines }}, small: true),
      drawing({{ mohrs_circle.svg }}, {{ mohrs_circle.alt }}, {{ mohrs_circle.width }}, ()),
    )
    {% else %}
    working({{ section.lines }})
    {% endif %}
  },
)
{% else %}
== #box(width: 12pt)[{{ loop.index }}]#{{ section.title }}
{% for remark in section.remarks %}
#remark({{ remark }})
{% endfor %}
{% for component in section.components %}
#beside(
  [{{ component.number }}],
  {{ component.name }},
  {{ component.note }},
  ruled: {{ not loop.first }},
  breakable: {{ component.tables | length > 0 }},
  {
    {% for remark in component.remarks %}
    pad(top: 3pt, bottom: 2pt, remark({{ remark }}))
    {% endfor %}
    {% for table in component.tables %}
    ruled-table({{ table.corner }}, {{ table.columns }}, {{ table.rows }}, {{ table.totals }})
    {% endfor %}
    {% for lines in component.groups %}
    working({{ lines }}, small: {{ small }})
    {% endfor %}
  },
)
{% endfor %}
{% if section.tables %}
#block(spacing: 5pt, breakable: {{ section.tables[0].rows | length > 8 }}, {
  {% for table in section.tables %}
  ruled-table({{ table.corner }}, {{ table.columns }}, {{ table.rows }}, {{ table.totals }})
  {% endfor %}
})
{% endif %}
{% if section.footnote %}
#block(spacing: 4pt, text(size: 7.5pt, fill: muted, {{ section.footnote }}))
{% endif %}
{% endif %}

{% endfor %}
