title: Rod bent in three planes
kind: wire
unit: mm
components:
  - {name: AB, shape: line, start: [0, 0, 0], end: [120, 0, 0]}
  - {name: BC, shape: line, end: [120, 80, 0]}
  - {name: CD, shape: arc, radius: 40, at: [120, 80, 40], plane: yz, from: -90, to: 90}
