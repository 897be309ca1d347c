unit: mm
components:
  - {shape: rectangle, width: 100, hieght: 60}
