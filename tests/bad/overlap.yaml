unit: mm
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
  - {name: Web, shape: rectangle, width: 20, height: 80, at: [40, 50]}
