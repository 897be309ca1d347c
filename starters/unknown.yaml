# A dimension to be found, so that a condition is met.
# Make its sheet with `steiner sheet unknown.yaml`.

title: Height of a stem
unit: mm
unknowns: {h: 50}            # a first guess
require: [ybar = 20]         # one condition for each unknown
components:
  - {name: Foot, shape: rectangle, width: 90, height: 20}
  - {name: Stem, shape: rectangle, width: 10, height: h, above: Foot}
find: [centroid]
