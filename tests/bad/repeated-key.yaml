unit: mm
components:
  - {shape: circle, radius: 10, Radius: 12}
