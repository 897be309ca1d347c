title: Rolled I-beam
statement: Find the second moments and the section moduli of an IPE 300 beam, with its root fillets.
unit: mm
find: [inertia, modulus, centroid]
components:
  - {shape: i_section, height: 300, width: 150, web: 7.1, flange: 10.7, root_radius: 15}
