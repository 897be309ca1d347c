unit: mm
components:
  - {shape: polygon, points: [[0, 0], [40, 30], [40, 0], [0, 30]]}
