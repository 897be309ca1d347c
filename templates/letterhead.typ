{/* Whatever stands here is printed above the title. For example:

#grid(
  columns: (auto, 1fr),
  align: (left, right + horizon),
  image("logo.png", height: 12mm),
  [*Department of Civil Engineering* \ Engineering Mechanics],
)

*/}
