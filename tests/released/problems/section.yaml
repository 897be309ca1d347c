title: Angle with a hole
unit: mm
params: {t: 20}
axes: {AB: {y: -10}}
components:
  - {name: Foot, shape: rectangle, width: 100, height: t}
  - {name: Leg, shape: rectangle, width: t, height: 60, at: [0, t]}
  - {name: Hole, shape: circle, radius: 5, at: [70, 10], hole: true}
find: [centroid, inertia, gyration, polar, product, principal, modulus, perimeter, revolution]
work:
  rows:
    Foot: {a: 100*20 = 2000, y: 10, ay: 20000}
    Leg: {a: 20*60 = 1200, y: 30, ay: 36000}
    Hole: {a: -78.54, y: 10, ay: -785.4}
  totals: {a: 3121.5, ay: 55215}
  results: {ybar: 55215/3121.5 = 17.69 mm}
