{/* A standard derivation. */}
{% include "style.typ" %}
{% include "blocks.typ" %}

{% include "letterhead.typ" %}

= #{{ title }}

{% include "lesson.typ" %}
