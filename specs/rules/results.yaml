# Rules on test results and on the files that hold them.
plant-not-certified:
  kind: gap
  title: The strength conforms only if the plant is certified
  source: [en206, 8.2.1.3]
  fix: "if it is, state `acceptance: {certified_plant: true}`"
order-of-results:
  kind: gap
  title: A running mean is taken over results whose order is not known
  source: own
  fix: give each row a date like 2027-01-31
lots-of-one:
  kind: gap
  title: Results pass only because each is a lot by itself
  source: own
  fix: test each lot more than once, or join the lots
too-few-results:
  kind: gap
  title: There are too few test results to accept the work
  source: [en1990, Table D1]
  fix: give more `readings`, or a `file` of them
late-electrical-test:
  kind: gap
  title: An electrical test was made later than is specified
  source: own
  fix: choose the results at the specified age, with `where`
result-beyond-correlation:
  kind: gap
  title: A test result is worse than every point of the `correlation`
  source: own
  fix: add points that reach it, or test the migration coefficient itself
air-passes-by-tolerance:
  kind: departure
  title: Air contents pass only with an unusually wide tolerance
  source: [shrp2, D2.4.4]
  fix: use the reference value
single-specimens:
  kind: gap
  title: The specimens of one sample count as separate results
  source: own
  fix: give the mean of each sample's specimens
late-results:
  kind: gap
  title: Results are from a later age than is specified
  source: own
  fix: choose the results at the specified age, with `where`
lot-without-result:
  kind: gap
  title: A lot has no result at the chosen age, though a later one has
  source: own
  fix: add it
rows-nearly-chosen:
  kind: gap
  title: "`where` leaves out rows that may be meant"
  source: own
  fix: correct them, or list them too
mixed-readings:
  kind: gap
  title: Readings that differ in mix, age or face are judged together
  source: own
  fix: choose the rows that belong here, with `where`
repeated-rows:
  kind: gap
  title: A file has a block of rows twice
  source: own
  fix: delete the copy
summary-row:
  kind: gap
  title: A row seems to sum up other rows
  source: own
  fix: delete it
short-rows:
  kind: gap
  title: Some rows of a file have too few cells
  source: own
  fix: add the missing ones
other-electrode:
  kind: gap
  title: A file names another electrode than copper sulfate
  source: own
  fix: convert its potentials
more-potentials:
  kind: gap
  title: A file seems to hold more potentials than are read
  source: own
  fix: put the whole map in one column
depth-at-cover:
  kind: gap
  title: A carbonation depth has reached the cover that was measured beside it
  source: own
  fix: give those covers as the face's `as_built`, and count these places as `corroding`, and say so
places-without-reading:
  kind: gap
  title: Places of a survey have no reading, and may be the worst
  source: own
  fix: give each a reading; for one that was beyond measuring, the worst that it may be
places-chosen:
  kind: gap
  title: The places of a survey are chosen by what they show
  source: own
  fix: choose them by a column such as `Element`, `Face` or `Zone`
damaged-cores:
  kind: gap
  title: A core lacks slices where it was damaged
  source: own
  fix: take those cores again
cores-chosen:
  kind: gap
  title: The cores of an inspection are chosen by name
  source: own
  fix: choose them by their place, with `where`
result-called-gap:
  kind: gap
  title: "`missing` leaves out a value that may be a result"
  source: own
  fix: let it count
other-test:
  kind: gap
  title: A file seems to hold the results of another test
  source: own
  fix: use the results of the right test
other-quantity:
  kind: gap
  title: The heading of a column names another quantity
  source: own
  fix: read another column, or correct the heading
