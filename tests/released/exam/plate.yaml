title: Plate with a hole
unit: mm
params: {r: 20}
find: [centroid, polar, gyration]
components:
  - {name: Plate, shape: rectangle, width: 120, height: 80}
  - {name: Hole, shape: circle, radius: r, at: [40, 50], hole: true}
