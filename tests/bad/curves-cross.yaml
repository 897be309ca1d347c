unit: mm
components:
  - {shape: region, top: x, bottom: x^2, from: 0, to: 2}
