params: {radius: 40}
unit: mm
components:
  - {shape: circle, radius: 2*raduis}
