components:
  - {name: Bolt, shape: circle, radius: 4, repeat: {count: 2.5, step: [20, 0]}}
  - {name: Pin, shape: circle, radius: 4, repeat: {count: 4}}
  - {name: Stud, shape: circle, radius: 4, mirror: x}
  - {name: Peg, shape: circle, radius: 4, repeat: {count: 1500, step: [9, 0]}, mirror: {y: 9}}
