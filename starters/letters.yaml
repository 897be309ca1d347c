# An area under a curve, worked by integration and answered in letters.
# Make its sheet with `steiner sheet letters.yaml`.

title: Area under a parabola
symbols: {a: 4, b: 3}        # the values only set the figure's proportions
components:
  # Add `bottom` for the area between two curves.
  - {shape: region, top: b*(x/a)^2, from: 0, to: a}
find: [centroid]
