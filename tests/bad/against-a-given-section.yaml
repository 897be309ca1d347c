components:
  - {name: Beam, shape: given, area: 900, igx: 30000, igy: 150000}
  - {name: Plate, shape: rectangle, width: 120, height: 20, above: Beam}
