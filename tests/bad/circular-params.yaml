params: {a: b + 1, b: 2*a, c: a}
unit: mm
components:
  - {shape: circle, radius: c}
