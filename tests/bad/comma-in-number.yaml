unit: mm
components:
  - {shape: rectangle, width: 1,200, height: 60}
