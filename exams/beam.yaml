title: Unequal I-section
unit: mm
params: {top: 80, depth: 120}
find: [centroid, inertia]
components:
  - {name: Foot, shape: rectangle, width: 140, height: 20, at: [-70, 0]}
  - {name: Web, shape: rectangle, width: 15, height: depth, at: [-7.5, 20]}
  - {name: Head, shape: rectangle, width: top, height: 20, at: [-top/2, 20 + depth]}
