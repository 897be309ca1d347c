unit: mm
components:
  - {shape: circle, radius: 10/0}
