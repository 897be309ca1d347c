# Each derivation has a figure, which is a problem file, and an element that is drawn on it.
# A `work` line is a chain of links. `$…$` is Typst maths, printed as it stands; `int(f; x; a; b)` is
# an integral and `at(F; x; a; b)` an antiderivative between limits; anything else is an expression.
# A test holds the links against each other, and against the solver's result named by `is` or `gives`.
# What a line `gives` is boxed.

- name: method-of-moments
  title: The method of moments
  task: Derive the coordinates of the centroid of a plane area by the method of moments.
  figure: |
    symbols: {x: 3.4, y: 2.9}
    components: [{shape: ellipse, rx: 2, ry: 1.2, rotate: 20, at: [2.6, 2.2]}]
  bare: true
  element: "[{name: '*dA*', shape: rectangle, width: 0.22, height: 0.22, at: [x, y]}]"
  steps:
    - say: Think of the area as a thin plate whose weight is $w$ for each unit of area. An element $dif A$ at $(x, y)$ weighs $w dif A$, and the whole plate weighs $w A$.
    - work: A = $integral dif A$
    - say: The centroid $G$ is the point at which the whole weight may be taken to act. By Varignon’s theorem, the moment of that weight about any axis is the sum of the moments of its parts. About the $y$ axis, and then about the $x$ axis,
    - work: w A thin overline(x) = $integral x w dif A$
    - work: w A thin overline(y) = $integral y w dif A$
    - say: The plate is uniform, so $w$ cancels. What is left on the right are the first moments of area, $Q_y$ and $Q_x$.
    - {work: "overline(x) = $1/A integral x dif A$ = qy/area", gives: xbar}
    - {work: "overline(y) = $1/A integral y dif A$ = qx/area", gives: ybar}
    - say: Over a part whose area $a$ and centroid $(x, y)$ are known, the integrals are just $a x$ and $a y$. So for a figure made of such parts, with any hole counted as negative,
    - work: overline(x) = $(Σ a x)/(Σ a)$
    - work: overline(y) = $(Σ a y)/(Σ a)$

- name: line-centroid
  title: Centroid of a straight line
  task: Find by integration the centroid of a straight line of length $L$.
  figure: |
    kind: wire
    symbols: {L: 6, x: 4}
    components: [{shape: line, start: [0, 0], end: [L, 0]}]
  element: "[{name: '*dx*', shape: polygon, points: [[x, 0], [x, -0.1], [x + 0.3, -0.1], [x + 0.3, 0.1], [x, 0.1]]}]"
  steps:
    - say: Lay the line along the $x$ axis from the origin. An element at $x$ has the length $dif x$.
    - {work: "Q_y = $integral x dif L$ = int(x; x; 0; L) = at(x^2/2; x; 0; L) = L^2/2", is: qy}
    - {work: "overline(x) = $Q_y/L$ = L/2", gives: xbar}

- name: arc-centroid
  title: Centroid of a circular arc
  task: Find by integration the centroid of a circular arc of radius $r$ and angle $2 α$.
  figure: |
    kind: wire
    symbols: {r: 5, alpha: 0.95, theta: 0.5}
    components: [{shape: arc, radius: r, from: -alpha rad, to: alpha rad}]
  element: "[{name: '*r dθ*', shape: sector, radius: r, from: theta rad, to: (theta + 0.08) rad}, {name: angle, shape: sector, radius: r, from: 0, to: theta rad, hole: true}]"
  steps:
    - say: Take the $x$ axis along the bisector; by symmetry $overline(y) = 0$. The element at the angle $θ$ has the length $r dif θ$, and lies at $x = r cos θ$. Angles are in radians.
    - {work: "L = int(r; theta; -alpha; alpha) = 2 alpha r", is: length}
    - {work: "Q_y = $integral x dif L$ = int(r^2 cos(theta); theta; -alpha; alpha) = at(r^2 sin(theta); theta; -alpha; alpha) = 2 r^2 sin(alpha)", is: qy}
    - {work: "overline(x) = $Q_y/L$ = r sin(alpha)/alpha", gives: xbar}
    - say: For a semicircular arc, $α = π \/ 2$ and the distance is $2 r \/ π$.

- name: rectangle-centroid
  title: Centroid of a rectangle
  task: Find by integration the centroid of a rectangle of width $b$ and height $h$.
  figure: |
    symbols: {b: 5, h: 4, y: 2.8}
    components: [{shape: rectangle, width: b, height: h}]
  element: "[{name: '*dy*', shape: rectangle, width: b, height: 0.2, at: [0, y]}]"
  steps:
    - say: A level strip at the height $y$ has the area $dif A = b dif y$, and all of it lies at $y$ from the base.
    - {work: "A = int(b; y; 0; h) = b h", is: area}
    - {work: "Q_x = $integral y dif A$ = int(b y; y; 0; h) = at(b y^2/2; y; 0; h) = b h^2/2", is: qx}
    - {work: "overline(y) = $Q_x/A$ = h/2", gives: ybar}
    - say: Upright strips give $overline(x)$ in the same way.
    - {work: "overline(x) = b/2", gives: xbar}

- name: triangle-centroid
  title: Centroid of a triangle
  task: Find by integration the height of the centroid of a triangle of base $b$ and height $h$.
  figure: |
    symbols: {b: 6, h: 4.5, c: 2, y: 2.4}
    components: [{shape: triangle, base: b, height: h, apex: c}]
  element: "[{name: '*dy*', shape: polygon, points: [[c, y], [b - (b - c)*y/h, y], [b - (b - c)*(y + 0.2)/h, y + 0.2], [c*(y + 0.2)/h, y + 0.2], [c*y/h, y]]}]"
  steps:
    - say: By similar triangles, the level strip at the height $y$ has the length $b (h - y) \/ h$, wherever the apex is.
    - {work: "A = $integral dif A$ = int(b (h - y)/h; y; 0; h) = at(b y - b y^2/(2h); y; 0; h) = b h/2", is: area}
    - {work: "Q_x = $integral y dif A$ = int(b y (h - y)/h; y; 0; h) = at(b y^2/2 - b y^3/(3h); y; 0; h) = b h^2/6", is: qx}
    - {work: "overline(y) = $Q_x/A$ = h/3", gives: ybar}
    - say: Any side may be taken as the base, so the centroid is where the medians meet.

- name: trapezium-centroid
  title: Centroid of a trapezium
  task: Find by integration the height of the centroid of a trapezium with parallel sides $b$ and $a$, a distance $h$ apart.
  figure: |
    symbols: {a: 3, b: 7, h: 4, y: 2.5}
    components: [{shape: trapezium, bottom: b, top: a, height: h, offset: 0}]
  element: "[{name: '*dy*', shape: trapezium, bottom: b + (a - b)*y/h, top: b + (a - b)*(y + 0.2)/h, height: 0.2, offset: 0, at: [0, y]}]"
  steps:
    - say: The width changes steadily from $b$ to $a$, so the level strip at the height $y$ has the length $b + (a - b) y \/ h$.
    - {work: "A = int(b + (a - b) y/h; y; 0; h) = at(b y + (a - b) y^2/(2h); y; 0; h) = (a + b) h/2", is: area}
    - {work: "Q_x = $integral y dif A$ = int(b y + (a - b) y^2/h; y; 0; h) = at(b y^2/2 + (a - b) y^3/(3h); y; 0; h) = (b + 2a) h^2/6", is: qx}
    - {work: "overline(y) = $Q_x/A$ = h (b + 2a)/(3(b + a))", gives: ybar}

- name: semicircle-centroid
  title: Centroid of a semicircle
  task: Find by integration the centroid of a semicircle of radius $r$.
  figure: |
    symbols: {r: 5, theta: 0.7}
    components: [{shape: semicircle, radius: r}]
  element: &wedge "[{name: '*dθ*', shape: sector, radius: r, from: theta rad, to: (theta + 0.09) rad}, {name: angle, shape: sector, radius: r, from: 0, to: theta rad, hole: true}]"
  steps:
    - say: By symmetry $overline(x) = 0$. A thin sector at the angle $θ$ is a triangle of area $1/2 r^2 dif θ$. Its centroid is $2/3 r$ from the centre, at the height $2/3 r sin θ$.
    - {work: "A = int(r^2/2; theta; 0; π) = π r^2/2", is: area}
    - {work: "Q_x = int(r^3/3 sin(theta); theta; 0; π) = at(-r^3/3 cos(theta); theta; 0; π) = 2r^3/3", is: qx}
    - {work: "overline(y) = $Q_x/A$ = 4r/(3π)", gives: ybar}

- name: quarter-circle-centroid
  title: Centroid of a quarter circle
  task: Find by integration the centroid of a quarter circle of radius $r$.
  figure: |
    symbols: {r: 5, theta: 0.35}
    components: [{shape: quarter_circle, radius: r}]
  element: *wedge
  steps:
    - say: A thin sector at the angle $θ$ is a triangle of area $1/2 r^2 dif θ$. Its centroid is $2/3 r$ from the centre, at the height $2/3 r sin θ$.
    - {work: "A = int(r^2/2; theta; 0; π/2) = π r^2/4", is: area}
    - {work: "Q_x = int(r^3/3 sin(theta); theta; 0; π/2) = at(-r^3/3 cos(theta); theta; 0; π/2) = r^3/3", is: qx}
    - {work: "overline(y) = $Q_x/A$ = 4r/(3π)", gives: ybar}
    - say: The figure is symmetrical about the line $y = x$.
    - {work: "overline(x) = 4r/(3π)", gives: xbar}

- name: sector-centroid
  title: Centroid of a circular sector
  task: Find by integration the centroid of a circular sector of radius $r$ and angle $2 α$.
  figure: |
    symbols: {r: 5, alpha: 0.8, theta: 0.42}
    components: [{shape: sector, radius: r, from: -alpha rad, to: alpha rad}]
  element: *wedge
  steps:
    - say: Take the $x$ axis along the bisector; by symmetry $overline(y) = 0$. A thin sector at the angle $θ$ is a triangle of area $1/2 r^2 dif θ$, with its centroid at $x = 2/3 r cos θ$. Angles are in radians.
    - {work: "A = int(r^2/2; theta; -alpha; alpha) = alpha r^2", is: area}
    - {work: "Q_y = int(r^3/3 cos(theta); theta; -alpha; alpha) = at(r^3/3 sin(theta); theta; -alpha; alpha) = 2r^3 sin(alpha)/3", is: qy}
    - {work: "overline(x) = $Q_y/A$ = 2r sin(alpha)/(3 alpha)", gives: xbar}

- name: spandrel-centroid
  title: Centroid of a parabolic spandrel
  task: Find by integration the centroid of the area under the parabola $y = h x^2 \/ b^2$, from its vertex to $x = b$.
  figure: |
    symbols: {b: 6, h: 4, x: 3.6}
    components: [{shape: spandrel, width: b, height: h}]
  element: "[{name: '*dx*', shape: rectangle, width: 0.22, height: h*((x + 0.11)/b)^2, at: [x, 0]}]"
  steps:
    - say: The curve passes through $(b, h)$, so $k = h \/ b^2$. An upright strip at $x$ has the area $y dif x$, and its centroid is at the height $y \/ 2$.
    - {work: "A = $integral y dif x$ = int(h x^2/b^2; x; 0; b) = at(h x^3/(3b^2); x; 0; b) = b h/3", is: area}
    - {work: "Q_y = $integral x y dif x$ = int(h x^3/b^2; x; 0; b) = at(h x^4/(4b^2); x; 0; b) = b^2 h/4", is: qy}
    - {work: "Q_x = $integral y^2/2 dif x$ = int(h^2 x^4/(2b^4); x; 0; b) = at(h^2 x^5/(10b^4); x; 0; b) = b h^2/10", is: qx}
    - {work: "overline(x) = $Q_y/A$ = 3b/4", gives: xbar}
    - {work: "overline(y) = $Q_x/A$ = 3h/10", gives: ybar}

- name: cone-centroid
  title: Centroid of a solid cone
  task: Find by integration the centroid of a solid cone of base radius $r$ and height $h$.
  figure: |
    kind: solid
    symbols: {r: 3, h: 6, y: 3}
    components: [{shape: cone, radius: r, height: h, axis: +y}]
  element: "[{name: '*dy*', shape: polygon, points: [[0, y], [r*(h - y)/h, y], [r*(h - y - 0.25)/h, y + 0.25], [-r*(h - y - 0.25)/h, y + 0.25], [-r*(h - y)/h, y]]}]"
  steps:
    - say: The centroid lies on the axis. By similar triangles, the disc at the height $y$ has the radius $r (h - y) \/ h$, and so the volume $dif V = π r^2 (h - y)^2 \/ h^2 dif y$.
    - {work: "V = int(π r^2 (h - y)^2/h^2; y; 0; h) = at(-π r^2 (h - y)^3/(3h^2); y; 0; h) = π r^2 h/3", is: volume}
    - {work: "integral y dif V = int(π r^2 y (h - y)^2/h^2; y; 0; h) = at(π r^2 (y^2/2 - 2y^3/(3h) + y^4/(4h^2)); y; 0; h) = π r^2 h^2/12", is: qx}
    - {work: "overline(y) = $1/V integral y dif V$ = h/4", gives: ybar}

- name: hemisphere-centroid
  title: Centroid of a solid hemisphere
  task: Find by integration the centroid of a solid hemisphere of radius $r$.
  figure: |
    kind: solid
    symbols: {r: 4, y: 2.4}
    components: [{shape: hemisphere, radius: r, axis: +y}]
  element: "[{name: '*dy*', shape: polygon, points: [[0, y], [sqrt(r^2 - y^2), y], [sqrt(r^2 - (y + 0.22)^2), y + 0.22], [-sqrt(r^2 - (y + 0.22)^2), y + 0.22], [-sqrt(r^2 - y^2), y]]}]"
  steps:
    - say: The centroid lies on the axis. The disc at the height $y$ has the radius $sqrt(r^2 - y^2)$, and so the volume $dif V = π (r^2 - y^2) dif y$.
    - {work: "V = int(π (r^2 - y^2); y; 0; r) = at(π (r^2 y - y^3/3); y; 0; r) = 2π r^3/3", is: volume}
    - {work: "integral y dif V = int(π y (r^2 - y^2); y; 0; r) = at(π (r^2 y^2/2 - y^4/4); y; 0; r) = π r^4/4", is: qx}
    - {work: "overline(y) = $1/V integral y dif V$ = 3r/8", gives: ybar}
