# The form of these is described in centroids.yaml.

- name: rectangle-inertia
  title: Second moments of a rectangle
  task: Find by integration the second moments of a rectangle of width $b$ and height $h$, about its base and about its centroidal axes.
  figure: |
    symbols: {b: 5, h: 4, y: 2.8}
    components: [{shape: rectangle, width: b, height: h}]
  element: "[{name: '*dy*', shape: rectangle, width: b, height: 0.2, at: [0, y]}]"
  steps:
    - say: A level strip at the height $y$ has the area $dif A = b dif y$, and all of it lies at $y$ from the base.
    - {work: "I_\"base\" = $integral y^2 dif A$ = int(b y^2; y; 0; h) = at(b y^3/3; y; 0; h) = b h^3/3", gives: ixx_ref}
    - say: From the axis through the centroid, the same strips lie at distances $s$ from $-h \/ 2$ to $h \/ 2$.
    - {work: "I_(x x) = int(b s^2; s; -h/2; h/2) = at(b s^3/3; s; -h/2; h/2) = b h^3/12", gives: ixx}
    - say: Upright strips exchange $b$ and $h$.
    - {work: "I_(y y) = h b^3/12", gives: iyy}

- name: triangle-inertia
  title: Second moments of a triangle
  task: Find the second moments of a triangle of base $b$ and height $h$, about its base and about the parallel axis through its centroid.
  figure: |
    symbols: {b: 6, h: 4.5, c: 2, y: 2.4}
    components: [{shape: triangle, base: b, height: h, apex: c}]
  element: "[{name: '*dy*', shape: polygon, points: [[c, y], [b - (b - c)*y/h, y], [b - (b - c)*(y + 0.2)/h, y + 0.2], [c*(y + 0.2)/h, y + 0.2], [c*y/h, y]]}]"
  steps:
    - say: By similar triangles, the level strip at the height $y$ has the length $b (h - y) \/ h$.
    - {work: "I_\"base\" = $integral y^2 dif A$ = int(b y^2 (h - y)/h; y; 0; h) = at(b y^3/3 - b y^4/(4h); y; 0; h) = b h^3/12", gives: ixx_ref}
    - say: The centroid is $h \/ 3$ above the base, and the parallel axis theorem carries the moment there.
    - {work: "I_(x x) = $I_\"base\" - A thin overline(y)^2$ = b h^3/12 - (b h/2)(h/3)^2 = b h^3/36", gives: ixx}

- name: circle-inertia
  title: Second moments of a circle
  task: Find by integration the polar second moment of a circle of radius $r$, and from it the second moment about a diameter.
  figure: |
    symbols: {r: 4, rho: 2.4}
    components: [{shape: circle, radius: r}]
  element: "[{name: '*dρ*', shape: circle, radius: rho + 0.22}, {name: inside, shape: circle, radius: rho, hole: true}]"
  steps:
    - say: A thin ring of radius $ρ$ has the area $dif A = 2 π ρ dif ρ$, and all of it lies at $ρ$ from the centre.
    - {work: "J = $integral ρ^2 dif A$ = int(2π rho^3; rho; 0; r) = at(π rho^4/2; rho; 0; r) = π r^4/2", gives: j}
    - say: By the perpendicular axis theorem $J = I_(x x) + I_(y y)$, and by symmetry those two are equal.
    - {work: "I_(x x) = $I_(y y)$ = $J/2$ = π r^4/4", gives: ixx}
    - say: In terms of the diameter $d$, these are $J = π d^4 \/ 32$ and $I = π d^4 \/ 64$.

- name: semicircle-inertia
  title: Second moments of a semicircle
  task: Find the second moments of a semicircle of radius $r$, about its diameter and about its centroidal axes.
  figure: |
    symbols: {r: 5, theta: 0.7}
    components: [{shape: semicircle, radius: r}]
  element: &wedge "[{name: '*dθ*', shape: sector, radius: r, from: theta rad, to: (theta + 0.09) rad}, {name: angle, shape: sector, radius: r, from: 0, to: theta rad, hole: true}]"
  steps:
    - say: &along In the thin sector at the angle $θ$, a piece at the radius $ρ$ has the area $ρ dif ρ dif θ$ and the height $ρ sin θ$. Integrating $ρ^3 sin^2 θ$ from $0$ to $r$ gives the sector’s moment, $1/4 r^4 sin^2 θ dif θ$.
    - {work: "I_\"base\" = int(r^4/4 sin²(theta); theta; 0; π) = at(r^4/8 (theta - sin(2 theta)/2); theta; 0; π) = π r^4/8", gives: ixx_ref}
    - say: The centroid is $4 r \/ (3 π)$ above the diameter, and the parallel axis theorem carries the moment there. The result is close to $0.11 r^4$.
    - {work: "I_(x x) = $I_\"base\" - A thin overline(y)^2$ = π r^4/8 - (π r^2/2)(4r/(3π))^2 = (π/8 - 8/(9π)) r^4", gives: ixx}
    - say: The axis of symmetry passes through the centroid already.
    - {work: "I_(y y) = int(r^4/4 cos²(theta); theta; 0; π) = π r^4/8", gives: iyy}

- name: quarter-circle-inertia
  title: Second moments of a quarter circle
  task: Find the second moments of a quarter circle of radius $r$, about a straight edge and about the parallel axis through its centroid.
  figure: |
    symbols: {r: 5, theta: 0.35}
    components: [{shape: quarter_circle, radius: r}]
  element: *wedge
  steps:
    - say: *along
    - {work: "I_\"base\" = int(r^4/4 sin²(theta); theta; 0; π/2) = at(r^4/8 (theta - sin(2 theta)/2); theta; 0; π/2) = π r^4/16", gives: ixx_ref}
    - say: The centroid is $4 r \/ (3 π)$ from each edge, and the parallel axis theorem carries the moment there. The result is close to $0.055 r^4$.
    - {work: "I_(x x) = $I_(y y)$ = π r^4/16 - (π r^2/4)(4r/(3π))^2 = (π/16 - 4/(9π)) r^4", gives: ixx}

- name: triangle-product
  title: Product of inertia of a right triangle
  task: Find the product of inertia of a right triangle of base $b$ and height $h$, about its two short sides and about the parallel axes through its centroid.
  figure: |
    symbols: {b: 6, h: 4.5, x: 3.2}
    components: [{shape: triangle, base: b, height: h}]
  element: "[{name: '*dx*', shape: rectangle, width: 0.22, height: h*(1 - (x + 0.11)/b), at: [x, 0]}]"
  steps:
    - say: An upright strip at $x$ has the height $y = h (b - x) \/ b$. It is symmetrical, so it has no product about its own centroid, which is at $(x, y \/ 2)$. Its product about the axes is therefore $x dot y/2 dot y dif x$.
    - {work: "I_12 = int(h^2 x (b - x)^2/(2b^2); x; 0; b) = at(h^2 (x^2/4 - x^3/(3b) + x^4/(8b^2)); x; 0; b) = b^2 h^2/24", gives: ixy_ref}
    - say: The centroid is at $(b \/ 3, h \/ 3)$, and the parallel axis theorem carries the product there. It is negative because more of the area lies in the second and fourth quadrants.
    - {work: "I_(x y) = $I_12 - A thin overline(x) thin overline(y)$ = b^2 h^2/24 - (b h/2)(b/3)(h/3) = -b^2 h^2/72", gives: ixy}
