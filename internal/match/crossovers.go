package match

// Each number here decides between two ways to the same answer. The benchmark
// that set it is named beside it, and is in package bench.

// The way of a matrix: BenchmarkHasPerfect and BenchmarkSolve, at sizes from 100 to 10,000.
const (
	// Rows count as starved, and are looked for early, if they and their columns are at most so many.
	maxStarvedRows = 8

	// CoversWithin probes in place while rows <= maxRowsWithin: BenchmarkCoversWithin.
	maxRowsWithin = 256

	// The first sweep stays in the blocks of the diagonal while that serves one row in so many.
	diagonalServesOneIn = 3

	// The rows that it leaves shift others aside while that fails for at most one in so many.
	shiftFailsOneIn = 16

	// With at most so many rows, probes alone finish the matching.
	maxRowsForProbesAlone = 64

	// On a random graph with d ones a row, a sweep leaves about 0.7 n/d rows. If it leaves
	// more than one in structuredLeavesOneIn, and more than structuredHalves/2 times n/d,
	// the order of the rows is likely to blame. So many rows are sampled for d.
	structuredLeavesOneIn = 32
	structuredHalves      = 3
	degreeSamples         = 16

	// The probes of a sweep in order of degree may visit each row so many times on average.
	orderedProbeVisitsPerRow = 12

	// Forced moves are tried if some row has at most so many ones, and a sweep of the
	// first rows in that order misses so many. They may be interrupted by freeGuesses
	// guesses, and by one more for each movesPerGuess.
	missesBeforeForcedMoves = 3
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

// From bits to lists: BenchmarkSolve on the hard families, at sizes from 1,000 to 10,000.
const (
	// A matrix goes to lists if they are shorter, where a row counts as so many words, and each entry as so many.
	wordsPerRowOfLists   = 6
	wordsPerEntryOfLists = 3

	// If one side is so many times the other, it is swept first, which mostly settles it.
	oblongRatio = 2

	// It stays if the lists turn out to have more than so many entries for each word.
	maxEntriesPerWordForLists = 1

	// A repair of up to so many rows reads less, from both ends, than taking the lists out does:
	// BenchmarkRepairOfMany.
	maxFreeForRepairOnBits = 4
)

// From lists to bits: BenchmarkSolveSparse, at sizes from 100 to 10,000.
const (
	// Lists may go to bits if those take at most so many words, in all and for each
	// entry, and if the rows have so many entries on average.
	maxConvertedWords       = 1 << 21
	maxWordsPerEntryForBits = 3
	minDegreeForBits        = 24

	// Up to this side and this mean degree, converting costs no more than a greedy start on lists.
	maxSideForBitsAtOnce   = 128
	maxDegreeForBitsAtOnce = 24

	// Other narrow ones go there if the rows that the start left would cost more. A search
	// for one costs as much as converting so many entries, and matching a narrow row so many.
	entriesPerFreeRowOfSmall = 300
	entriesPerRowOfNarrow    = 16

	// They are searched first if at most one row in so many is free, for one step of work in so many entries.
	searchesIfFreeOneIn  = 16
	entriesPerSearchWork = 8
)

// The way of lists: BenchmarkSolveSparse on the hard families, at sizes from 1,000 to 1,000,000.
const (
	// The start is from the leaves if there are between so many quarters of an entry for
	// each vertex of the shorter side. With fewer, a greedy start is quicker and as good.
	minQuartersForPeeling = 5
	maxQuartersForPeeling = 8

	// Pushes without exact labels work in stretches, so many to a pass over the graph.
	// They go on while a stretch places one free row in so many.
	nearbyStretchesPerPass = 4
	nearbyPlacesOneIn      = 8

	// The steps that need no transpose may do as much work as so many passes over the graph.
	nearbyPasses = 6

	// The labels are made exact when the pushes have cost so many percent of that.
	pushesPerRelabelPercent = 75

	// Push-relabel may take sqrt(n) passes and so many more. Phases then keep Hopcroft and Karp's bound.
	pushRelabelPasses = 32
)

// The filter takes lists to bits if those have at most so many words for each entry:
// BenchmarkFilterSparse, at sizes from 100 to 10,000.
const maxWordsPerEntryForFilter = 2

// The way of a predicate: BenchmarkMatchAgainstAMatrix. The searches may take a step for
// each so many pairs and so many for each vertex, before the rest is asked at once.
const (
	pairsPerSearchStep   = 32
	searchStepsPerVertex = 1
)

// The propagator's hint is mended by probes if it lacks at most one row in so many:
// BenchmarkPrune, at sizes from 100 to 1,000.
const mendsIfFreeOneIn = 8

// The way of a batch: BenchmarkPacked, BenchmarkEach and BenchmarkSeq, at sizes from 4 to 1,000.
const (
	// A packed block of n x n graphs costs as much as so many times n single ones.
	SinglesPerPackedSide = 2

	// A batch's work is counted in the words of its rows, of which at most so many
	// a row count. Less than WorkPerCore is not worth waking a core for.
	MaxWorkPerRow = 4
	WorkPerCore   = 1 << 12

	// A core claims graphs with at most RowsPerShare rows in all at a time.
	RowsPerShare = 1 << 14
)
