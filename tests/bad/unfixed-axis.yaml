unit: mm
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
axes:
  AB: {x: 0, y: 10}
