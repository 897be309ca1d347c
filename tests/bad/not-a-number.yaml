unit: mm
components:
  - {shape: circle, radius: .nan}
