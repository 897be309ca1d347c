unit: mm
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
  - {name: Plate, shape: circle, radius: 5, at: [200, 0]}
