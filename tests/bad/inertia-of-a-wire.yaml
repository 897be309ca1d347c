kind: wire
find: [inertia]
unit: mm
components:
  - {shape: line, end: [5, 0]}
