# A plate with a hole: its centroid, moments of inertia and radii of gyration.
# Make its sheet with `steiner sheet problem.yaml`. Anything after a # is a comment.

title: Plate with a hole
unit: mm                     # mm, cm, m, in, ft or none
params: {r: 25}              # named numbers, to use below

# x points right and y up. Indent with spaces, and put a space after each colon.
components:
  # `at` is a rectangle's bottom-left corner, and is [0, 0] if it is left out.
  - {name: Rectangle, shape: rectangle, width: 120, height: 80}
  # `at` is the left end of a triangle's base.
  - {name: Triangle, shape: triangle, base: 60, height: 80, at: [120, 0]}
  # `at` is a circle's centre.
  - {name: Hole, shape: circle, radius: r, at: [50, 40], hole: true}

# Also polar, product, principal, modulus, perimeter and revolution.
find: [centroid, inertia, gyration]
