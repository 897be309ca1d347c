unit: mm
components:
  - {shape: circle, radius: 10 mm^2}
