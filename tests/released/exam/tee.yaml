title: Tee
unit: mm
params: {w: 100, h: 80}
find: [inertia, gyration]
components:
  - {name: Web, shape: rectangle, width: 20, height: h, at: [w/2 - 10, 0]}
  - {name: Flange, shape: rectangle, width: w, height: 20, at: [0, h]}
