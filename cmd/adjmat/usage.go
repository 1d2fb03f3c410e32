package main

const usage = `usage: adjmat DIMENSIONS [FLAGS]

Makes square 0/1 matrices, runs Verma and Wiedrick's filter and a matcher on
them, and prints the matrices or statistics. Values are glued to their flag.

DIMENSIONS is N, for 1x1 up to NxN, or a list such as 2,4 or 2-4,7 (sets -x).

Which matrices (by default all, which is possible up to 8x8):
  -x           only the given dimensions
  -e5,9-12     only these ids, up to 8x8 (sets -x); an id is the matrix's
               digits, row by row, read as a binary number
  -r[N[,D[,S]]]
               N random matrices (100) of density D% (0: random), seed S (0)
  --half-normal[=N[,S]]
               a sample of each range of -e, or of all ids, that thins out like
               half a bell curve; about N from a range (0: no limit), seed S (0)
  -i           ignore matrices whose rows are not sorted

The filter:
  -f           run it
  -t102345     its tests, in this order: 0 sort the rows, 1 empty column,
               2 below the identity, 3 forced moves, 4 sparse rows,
               5 identical rows or columns, 6 empty row
  -c50         for test 4, a row is sparse up to this percentage of ones
  -p           run the matcher on each rejected matrix too
  --no-shortcut
               run the tests even on a matrix that is seen to have a perfect
               matching, so that times are the tests' own (-p does this too)

Output (with -f or -m, by default only the matrices with a perfect matching):
  -a           all matrices; with -f, those without one as comments
  -u           with -f, only the unfiltered: passed, yet without one (overrides -a)
  -m           a perfect matching after each matrix that has one
  -L           each matrix on one line
  -n           each matrix's id; with -r, its place in the series
  -d           no matrices (overrides -a -u -m -L)
  -s           statistics for each dimension
  -v           the flags, and times
  --json       only the statistics, as one JSON object for each dimension
  -?           as the first argument: this help; also -h and --help

All cores are used (GOMAXPROCS sets fewer), and the output is the same on any
number. Ctrl-C prints the statistics so far. The exit code is 0, 1 if -p found a
bad failure, 2 on an error, and 130 after Ctrl-C.

Examples:
  adjmat 6 -f -i -d -s                   the paper's exhaustive table
  adjmat 20 -x -f -d -s -r1000000        a million random 20x20 matrices
  adjmat 7 -x -f -u -n -r1000000,50      the ones that slip through
  adjmat 7 -m -e481927363215310          one matrix and its matching
`
