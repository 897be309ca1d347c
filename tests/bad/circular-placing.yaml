components:
  - {name: Cap, shape: rectangle, width: 40, height: 10, above: Top}
  - {name: Foot, shape: rectangle, width: 120, height: 20, below: Web}
  - {name: Web, shape: rectangle, width: 15, height: 100, below: Top}
  - {name: Top, shape: rectangle, width: 80, height: 20, above: Foot}
