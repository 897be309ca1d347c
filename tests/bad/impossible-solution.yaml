unknowns: {p: 5}
require: [xbar = 4.8]
unit: mm
components:
  - {shape: rectangle, width: 10, height: 10}
  - {shape: circle, radius: 1, at: [p, 5], hole: true}
