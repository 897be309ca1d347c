{/* Every variant's answers, at the front of the bound keys. */}
{% include "style.typ" %}
{% include "blocks.typ" %}
{% include "front.typ" %}

{% include "letterhead.typ" %}

#front("Answers to every paper")

{% for table in tables %}
== #{{ table.caption }}
#{
  set text(size: 8.5pt, number-width: "tabular")
  let headings = {{ table.headings }}.map(((symbol, unit)) => [#symbol \ #text(size: 7.5pt, fill: muted, unit)])
  plain-table(
    ([Id], [Drawn], ..headings),
    columns: (auto, 1fr) + (auto,) * headings.len(),
    inset: (x, _) => (left: if x == 0 { 4pt } else { calc.min(30pt, 64pt / headings.len()) }, right: 4pt, y: 3.5pt),
    align: (x, _) => if x < 2 { left } else { right },
    fill: (_, y) => if y > 0 and calc.even(y) { tint },
    ..{{ table.rows }}.flatten(),
  )
}
{% else %}
Every question is a derivation, so every key is the same.
{% endfor %}
