unit: mm
components:
  - {shape: circle, radius: 5, density: 2}
  - {shape: circle, radius: 5, at: [20, 0]}
