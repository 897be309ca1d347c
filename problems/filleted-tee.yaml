title: Tee with root fillets
unit: mm
find: [centroid, inertia, gyration, polar]
components:
  - {name: Flange, shape: rectangle, width: 150, height: 12, at: [-75, 138]}
  - {name: Web, shape: rectangle, width: 8, height: 138, at: [-4, 0]}
  - {name: Left fillet, shape: fillet, radius: 12, quadrant: 3, at: [-4, 138]}
  - {name: Right fillet, shape: fillet, radius: 12, quadrant: 4, at: [4, 138]}
