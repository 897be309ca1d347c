title: Angle
unit: mm
params: {h: 60}
find: [centroid, product, principal]
components:
  - {name: Foot, shape: rectangle, width: 100, height: 20}
  - {name: Leg, shape: rectangle, width: 20, height: h, at: [0, 20]}
