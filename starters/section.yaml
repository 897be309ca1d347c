# A built-up beam: moments of inertia about its centroid and its base, and section moduli.
# Make its sheet with `steiner sheet section.yaml`.

title: Tee with a bottom plate
unit: mm
components:
  # Also i_section, channel, z_section, angle, hollow_rectangle and tube.
  - {shape: tee, height: 150, width: 120, web: 10, flange: 15, at: [0, 12]}
  - {name: Plate, shape: rectangle, width: 80, height: 12, at: [20, 0]}
axes:
  AB: {y: 0}                 # or {x: 0}, or {through: [0, 0], angle: 30}
find: [centroid, inertia, modulus]
