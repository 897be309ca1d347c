{/* A set of solution sheets, with contents. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
#show heading.where(level: 2): set heading(outlined: false, bookmarked: false)

{% include "letterhead.typ" %}

#heading(level: 1, outlined: false, {{ title }})
#show outline.entry: set block(above: 8pt)
#outline(title: none, depth: 1)

#show heading.where(level: 1): set heading(numbering: "1.")
{% for sheet in sheets %}
#pagebreak()
= #{{ sheet.title }}

{% include "solution.typ" %}
{% endfor %}
