title: Bearing block
kind: solid
unit: mm
components:
  - {name: Base, shape: box, size: [100, 60, 20]}
  - {name: Upright, shape: box, size: [100, 20, 60], at: [0, 40, 20]}
  - {name: Rib, shape: prism, points: [[0, 20], [40, 20], [40, 50]], height: 15, axis: +x, at: [85, 0, 0]}
  - {name: Bore, shape: cylinder, diameter: 30, height: 20, at: [40, 40, 52], axis: +y, hole: true}
