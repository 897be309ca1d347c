unit: mm
components:
  - {shape: sector, radius: 10, from: 30, to: 30}
