# A built-up beam: moments of inertia about its centroid and its base, and section moduli.
# Make its sheet with `steiner sheet section.yaml`.

title: Tee with a bottom plate
unit: mm
points: {A: [20, 0], B: [100, 0]}    # lettered on the figure
components:
  - {name: Plate, shape: rectangle, width: 80, height: 12, at: A}
  # Also i_section, channel, z_section, angle, hollow_rectangle and tube.
  # It is centred on the plate, unless it has `align: left` or `align: right`.
  - {shape: tee, height: 150, width: 120, web: 10, flange: 15, above: Plate}
  # Add `mirror: {x: Plate}` to a part for a pair, or `repeat: {count: 3, step: [20, 0]}` for a row.
axes:
  AB: {through: [A, B]}      # or {y: 0}, {x: 0}, or {through: centroid, angle: 30}
find: [centroid, inertia, modulus]
