# The form of these is described in centroids.yaml.

- name: parallel-axis
  title: The parallel axis theorem
  task: State and prove the parallel axis theorem for the second moment of a plane area.
  figure: |
    symbols: {d: 2.4, s: 0.75}
    components: [{shape: ellipse, rx: 2, ry: 1.3, rotate: 20, at: [0, d]}]
    axes: {AB: {y: 0}}
  bare: true
  element: "[{name: '*dA*', shape: rectangle, width: 0.22, height: 0.22, at: [0, d + s]}, {name: centre, shape: circle, radius: 1e-6, at: [0, d], hole: true}]"
  steps:
    - say: The second moment of an area about any axis is its second moment about the parallel axis through its centroid, plus the area times the square of the distance between the two axes.
    - say: Let the centroid $G$ lie at $d$ from the axis AB. An element $dif A$ at $s$ from the axis through $G$ is at $s + d$ from AB.
    - work: I_"AB" = $integral (s + d)^2 dif A$ = $integral s^2 dif A + 2 d integral s dif A + d^2 integral dif A$
    - say: The first integral is the moment about the axis through $G$, and the last is the area. The middle one is the first moment about an axis through the centroid, which is zero.
    - {work: "I_\"AB\" = ixx + area d^2", gives: i_AB}
    - say: So of all parallel axes, the one through the centroid has the least moment. One of the two axes must pass through the centroid for the theorem to hold.

- name: perpendicular-axis
  title: The perpendicular axis theorem
  task: State and prove the perpendicular axis theorem for a plane area.
  figure: |
    symbols: {x: 3.4, y: 2.9, theta: 0.45}
    components: [{shape: ellipse, rx: 2, ry: 1.2, rotate: 20, at: [2.6, 2.2]}]
  bare: true
  element: "[{name: '*dA*', shape: rectangle, width: 0.22, height: 0.22, at: [x, y]}]"
  steps:
    - say: The second moment of a plane area about an axis at right angles to it is the sum of its second moments about any two perpendicular axes in its plane that meet that axis.
    - say: Let the polar axis pass through $O$. An element $dif A$ at $(x, y)$ lies at a distance $ρ$ from it, where $ρ^2 = x^2 + y^2$ by Pythagoras.
    - work: J_O = $integral ρ^2 dif A$ = $integral y^2 dif A + integral x^2 dif A$
    - say: These two integrals are the second moments about the $x$ axis (1-1) and the $y$ axis (2-2).
    - {work: "J_O = ixx_ref + iyy_ref", gives: j_ref}

- name: rotation-of-axes
  title: Rotation of axes, and Mohr’s circle
  task: Derive the second moments of a plane area about axes turned through an angle $θ$, and from them the principal moments and Mohr’s circle.
  figure: |
    symbols: {x: 0.4, y: 1.05, theta: 0.45}
    components: [{shape: ellipse, rx: 2.2, ry: 1.2, rotate: 115}]
    axes: {u: {through: [0, 0], angle: theta rad}, v: {through: [0, 0], angle: (theta + pi/2) rad}}
  bare: true
  mohrs_circle: true
  element: "[{name: '*dA*', shape: rectangle, width: 0.18, height: 0.18, at: [x, y]}, {name: angle, shape: sector, radius: 1, from: 0, to: theta rad, hole: true}]"
  steps:
    - say: Let the axes $u$ and $v$ be turned anticlockwise through $θ$ from $x$ and $y$. An element at $(x, y)$ has the coordinates $u = x cos θ + y sin θ$ and $v = y cos θ - x sin θ$.
    - {work: "I_u = $integral v^2 dif A$ = ixx cos²(theta) + iyy sin²(theta) - 2 ixy sin(theta) cos(theta) = (ixx + iyy)/2 + (ixx - iyy)/2 cos(2 theta) - ixy sin(2 theta)", gives: i_u}
    - {work: "I_v = $integral u^2 dif A$ = (ixx + iyy)/2 - (ixx - iyy)/2 cos(2 theta) + ixy sin(2 theta)", is: i_v}
    - work: I_(u v) = $integral u v dif A$ = (ixx - iyy)/2 sin(2 theta) + ixy cos(2 theta)
    - say: Take $C = (I_(x x) + I_(y y)) \/ 2$ from $I_u$, square it, and add the square of $I_(u v)$. The angle drops out, so the point $(I_u, I_(u v))$ moves round a circle with its centre at $C$, turning through $2 θ$ as the axes turn through $θ$.
    - work: (I_u - C)^2 + I_(u v)^2 = ((ixx - iyy)/2)^2 + ixy^2 = $R^2$
    - say: The greatest and least moments are at the ends of its level diameter, where the product is zero. Their axes are the principal axes.
    - {work: "I_\"max\" = (ixx + iyy)/2 + sqrt(((ixx - iyy)/2)^2 + ixy^2)", gives: imax}
    - {work: "I_\"min\" = (ixx + iyy)/2 - sqrt(((ixx - iyy)/2)^2 + ixy^2)", gives: imin}
    - {work: "tan 2 θ_p = (-2 ixy)/(ixx - iyy)", gives: tan(2 theta_p°)}
