points: {A: [0, 0], B: [120, 0], O: [5, 5]}
components:
  - {shape: triangle, points: [A, B, C]}
axes:
  AB: {through: [A, A]}
  NA: {through: centroid}
