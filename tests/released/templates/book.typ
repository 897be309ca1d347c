{/* Some of the sheets of a book. Each <sheet> tells the contents where one starts. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
#set page(numbering: "1")
#counter(page).update({{ first_page }})
{% for sheet in sheets %}
{% if not loop.first %}
#pagebreak()
{% endif %}
= #{{ (first_number + loop.index0) ~ ". " ~ sheet.title }} <sheet>
{% include "solution.typ" %}
{% endfor %}
