{/* Marked-up hand work. Slips and carried cells differ in frame and sign as well as in colour. */}
#let red = rgb("#b3151a")
#let amber = rgb("#8a5a00")
#let ink-of(verdict) = if verdict == "slip" { red } else { amber }

#let tag(number, verdict) = box(
  inset: (x: 2.5pt, y: 1.6pt),
  radius: 4pt,
  stroke: 0.6pt + ink-of(verdict),
  fill: if verdict == "slip" { red } else { white },
  text(size: 7pt, weight: "bold", fill: if verdict == "slip" { white } else { amber }, str(number)),
)

#let framed(verdict, body) = box(
  inset: (x: 2.5pt),
  outset: (y: 2.5pt),
  radius: 2pt,
  fill: if verdict == "slip" { rgb("#fde7e7") } else { rgb("#fff3d1") },
  stroke: (paint: ink-of(verdict), thickness: if verdict == "slip" { 1pt } else { 0.7pt }, dash: if verdict == "carried" { "dashed" }),
  text(fill: ink-of(verdict), body),
)

// What was written; if it is wrong, framed and followed by the right value.
#let marked(cell) = if cell == none { } else if cell.note == 0 {
  text(fill: if cell.verdict == "unchecked" { muted } else { black }, style: if cell.verdict == "unchecked" { "italic" } else { "normal" }, cell.written)
} else {
  set par(leading: 7pt)
  framed(cell.verdict, cell.written)
  [ ]
  box(text(fill: ink-of(cell.verdict), weight: "bold")[#tag(cell.note, cell.verdict) #cell.correction])
}

#let marked-table(headings, rows) = {
  set text(size: 9pt, number-width: "tabular")
  block(breakable: rows.len() > 8, table(
    columns: (auto,) + headings.map(_ => (1fr, auto)).flatten(),
    align: (x, _) => horizon + if x == 0 { left } else { right },
    inset: (x, _) => (x: if calc.odd(x) { 2pt } else { 1.5pt }, y: 4.5pt),
    stroke: (_, y) => if y > 1 { (top: 0.25pt + luma(205)) },
    table.header(
      table.hline(stroke: 0.8pt),
      [Component],
      ..headings.map(heading => ([], heading)).flatten(),
      table.hline(stroke: 0.4pt),
    ),
    ..rows.map(row => (
      if row.is_total { table.hline(stroke: 0.4pt) } else { () },
      row.name,
      row.cells.map(cell => ([], marked(cell))),
    )).flatten(),
    table.hline(stroke: 0.8pt),
  ))
}

#let marked-results(results) = {
  let has-lines = results.any(result => result.line > 0)
  grid(
    columns: (auto, auto, auto, 1fr),
    column-gutter: (if has-lines { 8pt } else { 0pt }, 4pt, 4pt),
    row-gutter: if has-lines { 8pt } else { 9pt },
    align: (right, right, center, left),
    ..results.map(result => (
      if has-lines { text(size: 8pt, fill: muted, number-width: "tabular")[line #result.line] },
      result.symbol,
      if result.is_named { $=$ },
      text(size: 9.5pt, marked(result.cell)) + if has-lines and result.cell.verdict == "unchecked" { text(size: 8pt, fill: muted)[ #h(4pt) not checked] },
    )).flatten(),
  )
}

#let note(note) = block(breakable: false, spacing: 9pt, grid(
  columns: (20pt, 1fr),
  tag(note.number, note.verdict),
  {
    set block(spacing: 6pt)
    let kind = if note.verdict == "slip" [Slip (#note.cause).] else [Carried.]
    [#text(fill: ink-of(note.verdict), strong(kind)) #note.subject #note.headline. #note.reason #note.effect]
    if note.right_working != none { working((note.right_working,)) }
  },
))

#let legend = text(size: 8.5pt)[
  #set par(leading: 8pt)
  #framed("slip")[slip] the mistake is made here #h(1em)
  #box[#framed("carried")[carried] rightly worked from a slip]
]
