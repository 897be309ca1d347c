unit: mm
components:
  - {shape: circle, radius: 9^9^9^9}
