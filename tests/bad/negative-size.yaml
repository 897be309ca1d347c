unit: mm
components:
  - {name: Web, shape: rectangle, width: 10, height: 40 - 55}
