unit: mm
components:
  - {shape: region, top: x^2, bottom: x, from: 0, to: 1}
