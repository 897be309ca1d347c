unit: mm
components:
  - {shape: circle, radius:10}
