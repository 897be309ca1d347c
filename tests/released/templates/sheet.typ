{/* The solution sheet. Each {{ value }} arrives as a Typst value: text is always in quotes. */}
{% include "style.typ" %}
{% include "blocks.typ" %}

{% include "letterhead.typ" %}

= #{{ title }}

{% include "solution.typ" %}
