title: Problem 3: a plate
unit: mm
components:
  - {name: Plate, shape: rectangle, width: 100, height: 60}
