unit: mm
components:
  - {shape: triangle, points: [[0, 0], [10, 10], [30, 30]]}
