# A bent wire: its centroid.
# Make its sheet with `steiner sheet wire.yaml`.

title: Hooked wire
kind: wire
unit: mm
points: {A: [0, 0], B: [100, 0], C: [100, 60], D: [40, 60]}    # a third coordinate is z
components:
  - {name: AB, shape: line, start: A, end: B}
  # A line starts where the piece before it ends. It may have a `length` and an `angle` instead.
  - {name: BC, shape: line, end: C}
  # `at` is an arc's centre. Its angles run anticlockwise from the x axis, unless `clockwise: true`.
  - {name: CD, shape: arc, radius: 30, at: [70, 60], from: 0, to: 180}
