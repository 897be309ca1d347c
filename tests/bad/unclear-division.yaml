params: {r: 6}
unit: mm
components:
  - {shape: circle, radius: 4r/3π}
