title: Bracket with a sloping arm
unit: mm
params: {slope: 30°}
find: [centroid, inertia, product, principal]
components:
  - {name: Foot, shape: rectangle, width: 100, height: 20}
  - {name: Knee, shape: sector, radius: 20, at: [100, 20], from: -90, to: slope - 90}
  - {name: Arm, shape: rectangle, width: 80, height: 20, rotate: slope, at: [100 + 20*sin(slope), 20 - 20*cos(slope)]}
