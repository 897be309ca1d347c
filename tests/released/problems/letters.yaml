title: Triangle in letters
symbols: {b: 6, h: 3}
find: [centroid, inertia]
components:
  - {name: Triangle, shape: triangle, base: b, height: h}
work:
  results: {ybar: h/3, ixx: b*h^3/36}
