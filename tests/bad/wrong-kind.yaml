unit: mm
components:
  - {shape: cone, radius: 5, height: 9}
