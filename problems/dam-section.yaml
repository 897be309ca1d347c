title: Dam with a parabolic face and a gallery
unit: m
find: [centroid, inertia]
components:
  - {name: Face, shape: spandrel, width: 9, height: 12}
  - {name: Core, shape: trapezium, bottom: 7, top: 3, height: 12, offset: 0, at: [9, 0]}
  - {name: Gallery, shape: semi_ellipse, rx: 1.5, ry: 2.5, at: [11.5, 2], hole: true}
axes:
  AB: {x: 16}
