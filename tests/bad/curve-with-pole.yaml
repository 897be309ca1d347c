unit: mm
components:
  - {shape: region, top: 1/(x - 0.7123)^2, from: 0, to: 2}
