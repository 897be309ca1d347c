title: Height of a stem
unit: mm
params: {w: 90}
unknowns: {h: 50}
require: [ybar = 20]
find: [centroid]
components:
  - {name: Foot, shape: rectangle, width: w, height: 20}
  - {name: Stem, shape: rectangle, width: 10, height: h, at: [30, 20]}
