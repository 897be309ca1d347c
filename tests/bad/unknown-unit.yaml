unit: yards
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
