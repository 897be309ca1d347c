unknowns: {r: 5}
require: [area = -3]
unit: mm
components:
  - {shape: circle, radius: r}
