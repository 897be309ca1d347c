# A solid: its centroid, or with densities its centre of gravity.
# Make its sheet with `steiner sheet solid.yaml`.

title: Cylinder with a conical top
kind: solid
unit: mm
components:
  # The centre of the base is at the origin. A solid points along +z unless it has another `axis`.
  - {name: Body, shape: cylinder, diameter: 60, height: 50}
  - {name: Top, shape: cone, diameter: 60, height: 40, above: Body}
  - {name: Hollow, shape: hemisphere, radius: 20, inside: Body, align: bottom, hole: true}
