# A plate with a hole: its centroid, moments of inertia and radii of gyration.
# Make its sheet with `steiner sheet problem.yaml`. Anything after a # is a comment.

title: Plate with a hole
unit: mm                     # mm, cm, m, in, ft or none
params: {r: 25}              # named numbers, to use below

# x points right and y up. Indent with spaces, and put a space after each colon.
components:
  # With no place given, a rectangle has its bottom-left corner at the origin.
  - {name: Rectangle, shape: rectangle, width: 120, height: 80}
  # Also left_of, above, below and inside. Add `flip: x` to turn it over.
  - {name: Triangle, shape: triangle, base: 60, height: 80, right_of: Rectangle}
  # Or give coordinates: `at` is a circle's centre.
  - {name: Hole, shape: circle, radius: r, at: [50, 40], hole: true}

# Also polar, product, principal, modulus, perimeter and revolution.
find: [centroid, inertia, gyration]
