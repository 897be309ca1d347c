title: Hollow shaft with a flat
unit: mm
find: [inertia, polar]
components:
  - {name: Shaft, shape: circle, diameter: 80}
  - {name: Bore, shape: circle, diameter: 30, at: [0, -10], hole: true}
  - {name: Flat, shape: segment, radius: 40, from: 50, to: 130, hole: true}
axes:
  AB: {through: [-40, -40], angle: 20}
