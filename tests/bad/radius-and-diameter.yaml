unit: mm
components:
  - {shape: circle, radius: 10, diameter: 20}
