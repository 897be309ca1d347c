title: Sections and wires
institution: Department of Civil Engineering
course: Statics
date: 12 March
duration: 2 hours
instructions: [Answer every question.]
seed: 11
roster: roster.csv
follow_through: 50%
questions:
  - problem: tee.yaml
    marks: 12
    vary: {w: {from: 80, to: 140, step: 10}, h: [60, 80, 100]}
    where: [h < w]
    blank_table: true
  - problem: plate.yaml
    marks: 10
    vary: {r: {from: 10, to: 25, step: 5}}
  - problem: angle.yaml
    marks: 6
    vary: {h: [60, 70, 80, 90]}
    scheme: {table: 2, totals.a: 1, xbar: 1, answers: 2}
  - problem: wire.yaml
    marks: 5
    vary: {l: [100, 120, 140, 160]}
  - problem: stem.yaml
    marks: 4
    vary: {w: [70, 80, 90, 100]}
  - derive: parallel-axis
    marks: 3
    space: 8 cm
