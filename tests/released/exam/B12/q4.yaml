title: Hook
kind: wire
unit: mm
params: {l: 140}
components:
  - {name: AB, shape: line, start: [0, 0], end: [l, 0]}
  - {name: BC, shape: arc, radius: 30, at: [l, 30], from: -90, to: 90}
