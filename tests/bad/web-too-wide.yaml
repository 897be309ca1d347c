unit: mm
components:
  - {shape: tee, height: 100, width: 60, web: 80, flange: 10}
