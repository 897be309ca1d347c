# A solid: its centroid, or with densities its centre of gravity.
# Make its sheet with `steiner sheet solid.yaml`.

title: Cylinder with a conical top
kind: solid
unit: mm
components:
  # `at` is the centre of the base. A solid points along +z unless it has another `axis`.
  - {name: Body, shape: cylinder, diameter: 60, height: 50}
  - {name: Top, shape: cone, diameter: 60, height: 40, at: [0, 0, 50]}
  - {name: Hollow, shape: hemisphere, radius: 20, hole: true}
