unit: mm
components:
  - {width: 100, height: 60}
