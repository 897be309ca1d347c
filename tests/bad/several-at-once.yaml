titel: Plate
unit: mm
components:
  - {shape: rectangle, widht: 100, height: -60}
  - {shape: semicircle, radius: 50, facing: north}
