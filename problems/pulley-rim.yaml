title: Rim of a pulley
unit: mm
find: [centroid, perimeter, revolution]
components:
  - {name: Rim, shape: rectangle, width: 60, height: 30, at: [0, 70]}
  - {name: Groove, shape: semicircle, radius: 18, facing: down, at: [30, 100], hole: true}
axes:
  AB: {y: 0}
