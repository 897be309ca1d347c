# A problem with somebody's hand work, in which there is one slip.
# Find it with `steiner audit audit.yaml`.

title: An angle
unit: mm
components:
  - {name: Foot, shape: rectangle, width: 100, height: 20}
  - {name: Leg, shape: rectangle, width: 20, height: 60, above: Foot, align: left}
find: [centroid]

# Copy each cell as it was written: a number, or working joined by =. Any may be left out.
work:
  rows:
    Foot: {a: 100*20 = 2000, y: 10, ay: 20000}
    Leg: {a: 20*60 = 1200, y: 30, ay: 36000}
  totals: {a: 3200, ay: 56000}
  results: {ybar: 56000/3200 = 17.5 mm}
