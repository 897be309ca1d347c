title: Irregular plot with a pond
statement: Locate the centroid of the land that remains round a pond of radius {r} m.
unit: m
params: {r: 4.5}
find: [centroid]
components:
  - {name: Plot, shape: polygon, points: [[0, 0], [42, 0], [55, 18], [30, 36], [8, 27]]}
  - {name: Pond, shape: circle, radius: r, at: [30, 12], hole: true}
