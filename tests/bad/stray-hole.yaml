unit: mm
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
  - {name: Bore, shape: circle, radius: 20, at: [90, 30], hole: true}
