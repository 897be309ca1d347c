{/* The marked-up sheet of an audit. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
{% include "marks.typ" %}

{% include "letterhead.typ" %}

= #{{ title }}

#let verdict = [
  {% if statement %}
  #{{ statement }}
  {% endif %}

  #block(width: 100%, fill: tint, stroke: 0.5pt + accent, radius: 3pt, inset: 8pt)[
    #text(weight: "bold", fill: if {{ has_slips }} { red } else { accent })[Audit] #h(0.6em) #strong({{ summary }})
    {% for caveat in caveats %}

    #text(size: 9pt, {{ caveat }})
    {% endfor %}
  ]
  {% if notes %}
  #v(2pt) #legend
  {% endif %}
]
{% if not figure %}
#verdict
{% elif figure.width <= 300 %}
#grid(columns: (1fr, auto), gutter: 12pt, verdict, drawing({{ figure.svg }}, {{ figure.alt }}, {{ figure.width }}, {{ figure.notes }}))
{% else %}
#verdict
#align(center, drawing({{ figure.svg }}, {{ figure.alt }}, {{ figure.width }}, {{ figure.notes }}))
{% endif %}

{% if tables or results %}
== The work as written
{% endif %}
{% for table in tables %}
#marked-table({{ table.headings }}, {{ table.rows }})
{% endfor %}
{% if results %}
#pad(y: 4pt, marked-results({{ results }}))
{% endif %}

{% if notes %}
== Notes
#v(3pt)
{% endif %}
{% for note in notes %}
#note({{ note }})
{% endfor %}
