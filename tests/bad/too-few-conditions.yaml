unknowns: {b: 5, h: 5}
require: [area = 30]
unit: mm
components:
  - {shape: rectangle, width: b, height: h}
