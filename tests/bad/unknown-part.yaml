points: {A: [0, 0]}
components:
  - {name: Flange, shape: rectangle, width: 120, height: 20}
  - {name: Web, shape: rectangle, width: 15, height: 100, above: Flang}
  - {name: Cap, shape: rectangle, width: 40, height: 10, above: Web}
  - {name: Lip, shape: rectangle, width: 10, height: 30, above: Lip}
