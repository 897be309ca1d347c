kind: solid
unit: mm
components:
  - {shape: sphere, radius: 10}
  - {shape: cylinder, radius: 5, height: 30}
