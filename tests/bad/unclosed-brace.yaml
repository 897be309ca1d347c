unit: mm
components:
  - {shape: circle, radius: 10
  - {name: Plate, shape: rectangle, width: 100, height: 60}
