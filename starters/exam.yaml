# An exam with a different paper for each student, set on problem.yaml.
# Make its papers and keys with `steiner exam exam.yaml -o papers`.

title: Engineering Mechanics, test 1
duration: 45 minutes         # also institution, course and date
instructions: Answer both questions.
seed: 1                      # another number gives other papers
variants: 4                  # papers A to D; or `roster: class.csv`, with the columns id and name
questions:
  - problem: problem.yaml
    marks: 15
    vary: {r: {from: 10, to: 35, step: 5}}    # or a list, such as [20, 25, 30]
    where: [r <= 30]
    blank_table: true
  - derive: parallel-axis    # `steiner derive --list` names them
    marks: 5
    space: 10 cm
