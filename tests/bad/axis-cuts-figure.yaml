find: [revolution]
axes: {AB: {y: 1}}
unit: mm
components:
  - {shape: circle, radius: 5}
