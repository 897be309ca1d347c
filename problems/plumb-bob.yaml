title: Plumb bob of brass and steel
statement: Locate the centre of gravity. Brass weighs 83 N and steel 77 N for each 10⁶ mm³.
kind: solid
unit: mm
weight_unit: N
components:
  - {name: Point, shape: cone, diameter: 40, height: 45, at: [0, 0, 45], axis: -z, density: 77e-6}
  - {name: Body, shape: cylinder, diameter: 40, height: 50, at: [0, 0, 45], density: 83e-6}
  - {name: Bore, shape: cylinder, diameter: 12, height: 30, at: [0, 0, 65], hole: true, density: 83e-6}
