title: Plumb bob
kind: solid
unit: cm
weight_unit: N
components:
  - {name: Cap, shape: hemisphere, radius: 3, density: 2}
  - {name: Point, shape: cone, radius: 3, height: 8, axis: -z, density: 1}
work:
  rows: {Cap: {a: 56.55, z: 1.125}, Point: {a: 754, z: -2}}
