title: Gusset with a curved edge
unit: cm
find: [centroid, inertia]
components:
  - {name: Gusset, shape: region, top: 4 + 2*cos(x/2), from: 0, to: 6}
  - {name: Foot, shape: rectangle, width: 8, height: 1.5, at: [0, -1.5]}
