unit: mm
components:
  - {shape: rectangel, width: 100, height: 60}
