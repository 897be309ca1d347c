title: Beam with a flange plate
unit: mm
components:
  - {name: IPE 200, shape: given, area: 28.48 cm2, igx: 1943 cm4, igy: 142.4 cm4, at: [0, 100]}
  - {name: Plate, shape: rectangle, width: 140, height: 12, at: [-70, 200]}
