unit: mm
components:
  - {shape: circle, radius: 1, at: [1,5, 2,5]}
