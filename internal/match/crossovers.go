package match

// Each number here decides between two ways to the same answer. The benchmark
// that set it is named beside it, and is in package bench.

// The way of a matrix: BenchmarkHasPerfect and BenchmarkSolve, at sizes from 100 to 10,000.
const (
	// The first sweep stays in the blocks of the diagonal while that serves one row in so many.
	diagonalServesOneIn = 3

	// With at most so many rows, probes alone finish the matching.
	maxRowsForProbesAlone = 64

	// On a random graph with d ones a row, a sweep leaves about 0.7 n/d rows. If it leaves
	// more than one in structuredLeavesOneIn, and more than structuredHalves/2 times n/d,
	// the order of the rows is likely to blame. So many rows are sampled for d.
	structuredLeavesOneIn = 32
	structuredHalves      = 3
	degreeSamples         = 16

	// Forced moves are tried if some row has at most so many ones. They may be
	// interrupted by freeGuesses guesses, and by one more for each movesPerGuess.
	maxDegreeForForcedMoves = 2
	freeGuesses             = 3
	movesPerGuess           = 16

	// Building the shadow costs about as much as visiting every row twice. So probes
	// are tried first if at most one row in so many is free, and may visit each row
	// so many times on average.
	probesIfFreeOneIn = 24
	probeVisitsPerRow = 3

	// Waves go on while so many rows are free, and each places one in so many of them.
	minFreeForWave  = 3
	wavePlacesOneIn = 4

	// A shadow of up to so many words is built in scratch memory.
	maxPrivateShadow = 1 << 16
)
