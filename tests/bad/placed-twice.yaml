components:
  - {name: Foot, shape: rectangle, width: 120, height: 20}
  - {name: Web, shape: rectangle, width: 15, height: 100, at: [0, 20], above: Foot}
  - {name: Lip, shape: rectangle, width: 10, height: 30, above: Foot, below: Foot}
  - {name: Rib, shape: rectangle, width: 10, height: 30, above: Foot, align: top}
  - {name: Slot, shape: rectangle, width: 10, height: 5, inside: Foot, left_of: Web}
  - {name: Tab, shape: rectangle, width: 10, height: 5, align: left}
