# A bent wire: its centroid.
# Make its sheet with `steiner sheet wire.yaml`.

title: Hooked wire
kind: wire
unit: mm
components:
  - {name: AB, shape: line, start: [0, 0], end: [100, 0]}
  # A line starts where the piece before it ends. Points may have a third coordinate, z.
  - {name: BC, shape: line, length: 60, angle: 90}
  # `at` is an arc's centre. It runs anticlockwise, in degrees from the x axis.
  - {name: CD, shape: arc, radius: 30, at: [70, 60], from: 0, to: 180}
