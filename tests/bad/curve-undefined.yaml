unit: mm
components:
  - {shape: region, top: sqrt(x - 1), from: 0, to: 2}
