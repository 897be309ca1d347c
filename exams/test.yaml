title: Engineering Mechanics, test 2
institution: Department of Civil Engineering
course: Statics, first year
date: 12 March
duration: 1 hour
instructions:
  - Answer all three questions.
  - A calculator may be used.
seed: 7
roster: class.csv
questions:
  - problem: plate.yaml
    marks: 8
    vary: {r: {from: 20, to: 45, step: 5}, w: [120, 140, 160], h: [80, 90, 100]}
    where: [r < w/3, 2*r <= h - 20]
    blank_table: true
  - problem: beam.yaml
    marks: 12
    vary: {top: {from: 60, to: 100, step: 10}, depth: {from: 100, to: 160, step: 20}}
    space: page
  - derive: parallel-axis
    marks: 5
    space: 12 cm
