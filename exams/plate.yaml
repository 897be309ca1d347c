title: Plate with a hole
unit: mm
params: {w: 120, h: 80, r: 30}
find: [centroid]
components:
  - {name: Rectangle, shape: rectangle, width: w, height: h}
  - {name: Triangle, shape: triangle, base: 60, height: h, at: [w, 0]}
  - {name: Hole, shape: circle, radius: r, at: [50, h/2], hole: true}
