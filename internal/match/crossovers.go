package match

// Each number here decides between two ways to the same answer, by the inequality above it.
// The benchmark that set it is named, and is in package bench; "make bench-steps" shows what
// each way is worth. In the inequalities, n is the shorter side, free is the rows without a
// column, and a pass is the work of reading all lists once.

// The route of a matrix: BenchmarkHasPerfect and BenchmarkSolve, at sizes from 100 to 10,000.
const (
	// The sweep stays in the blocks of the diagonal while 2*matched >= tried.
	diagonalServesOneIn = 2

	// An empty column is looked for before the sweep ends if the first 64 rows leave columns unseen <= 4.
	rowsOfAGlance     = 64
	maxSuspectColumns = 4

	// Rows count as starved, and are looked for early, if they and each one's columns number <= 8.
	// On bits that is left out if the sweep has 8*free > rows: a new start in order of degree then meets them first.
	maxStarvedRows     = 8
	starvedIfLeftOneIn = 8

	// The rows that the sweep leaves shift others aside while 16*failed <= placed.
	shiftFailsOneIn = 16

	// Probes alone finish the matching if rows <= 64.
	maxRowsForProbesAlone = 64

	// On a random graph with d ones a row, a sweep leaves about 0.7*n/d rows. It starts again in
	// order of degree if the median degree >= 16, and of the rows that are not empty, 20*left >= n and
	// 2*left > 3*n/d. A sample of 16 rows stands for all.
	minDegreeForByDegree  = 16
	structuredLeavesOneIn = 20
	structuredHalves      = 3
	degreeSamples         = 16

	// That sweep probes after each 32 rows, while visits <= 12*rows.
	rowsBetweenProbes        = 32
	orderedProbeVisitsPerRow = 12

	// Forced moves come first if the least degree <= 2, and a sweep of the first max(96, rows/8)
	// rows in that order has misses >= 3. They may guess while 16*(guesses - 3) <= moves.
	maxDegreeForForcedMoves = 2
	minRowsOnTrial          = 96
	rowsOnTrialOneIn        = 8
	missesBeforeForcedMoves = 3
	freeGuesses             = 3
	movesPerGuess           = 16

	// The shadow costs about as much as visiting every row twice. So probes are tried
	// first if 18*free <= rows, while visits <= 3*rows.
	probesIfFreeOneIn = 18
	probeVisitsPerRow = 3

	// Waves go on while free >= 3, and 4*placed >= free for the last one.
	minFreeForWave  = 3
	wavePlacesOneIn = 4

	// The shadow is built in scratch memory if its words <= 2^16.
	maxPrivateShadow = 1 << 16

	// CoversWithin probes in place if rows <= 256: BenchmarkCoversWithin.
	maxRowsWithin = 256
)

// From bits to lists: BenchmarkSolve on the hard families, at sizes from 1,000 to 10,000.
const (
	// A matrix is thin if 1 + 3*d <= the words of a row.
	wordsPerRowOfLists   = 1
	wordsPerEntryOfLists = 3

	// It goes to lists before the sweep of whole rows if the diagonal has 2*tried < rows, unless
	// the longer side >= 2*n: that sweep then mostly settles it.
	triedOneInBeforeLists = 2
	oblongRatio           = 2

	// It stays if the lists turn out to have entries > words.
	maxEntriesPerWordForLists = 1
)

// From lists to bits: BenchmarkSolveSparse, at sizes from 100 to 10,000.
const (
	// Lists suit bits if words <= 2^21, words <= 3*entries, entries >= 24*rows, and
	// 4*long >= 64, where long counts the rows with length >= 24 in a sample of 64.
	lengthSamples           = 64
	longRowsOneIn           = 4
	maxConvertedWords       = 1 << 21
	maxWordsPerEntryForBits = 3
	minDegreeForBits        = 24

	// The way over bits has the price entries/8 + 2*words, in work. Those lists are searched first
	// if 14*free*d*min(1, free/the free columns) <= price: by pushes while work < price, and then
	// by trees for as much again.
	entriesConvertedPerWork = 8
	workPerConvertedWord    = 2
	listsReadPerFreeRow     = 14

	// Lists go to the narrow matcher at once if both sides <= 128 and entries <= 24*rows.
	maxSideForBitsAtOnce   = 128
	maxDegreeForBitsAtOnce = 24

	// Others that it takes go there after the greedy start, if 300*free > entries + 16*rows.
	entriesPerFreeRowOfSmall = 300
	entriesPerRowOfNarrow    = 16
)

// The route of lists: BenchmarkSolveSparse on the hard families, at sizes from 1,000 to 1,000,000.
const (
	// The greedy start skips ahead in a list whose length > 12, if so is the mean, and else in one whose length > 32.
	longList           = 12
	longListAmongShort = 32

	// The rows that it leaves shift others aside if free <= cols/4096, while entries read <= cols/8.
	colsPerShiftedRow   = 4096
	colsPerShiftedEntry = 8

	// Pushes without exact labels work in stretches of min(pass/2, 24*rows + 8*free*d).
	// They go on while 8*placed > free for the last one.
	stretchesPerPass    = 2
	stretchPerRow       = 24
	stretchPerFreeEntry = 8
	nearbyPlacesOneIn   = 8

	// The steps that need no transpose go on while work < 8 passes.
	nearbyPasses = 8

	// The labels are made exact again when the work of the pushes >= 50% of that of doing so.
	pushesPerRelabelPercent = 50

	// Push-relabel goes on while its work < sqrt(n) + 32 passes. Phases then keep Hopcroft and Karp's bound.
	pushRelabelPasses = 32
)

// The route of a repair: BenchmarkRepairOfMany, at sizes from 1,000 to 16,000.
const (
	// Shortest paths finish a matching with n - pairs <= 64. Any other gets them while
	// placed <= 64 and rounds <= 6, which may show that it lacks as few.
	maxShortestPaths = 64
	roundsOnTrial    = 6

	// On bits that trial begins with probes, while visits <= 384.
	probeVisitsOnTrial = 6 * maxShortestPaths

	// Lists that suit bits go there after rounds = 2, which cost about as much as converting.
	roundsBeforeBits = 2

	// After that, thin lists go on from their matching if 32*(n - pairs) <= n. All else starts afresh.
	goesOnIfLackingOneIn = 32

	// A thin matrix stays on bits if free <= 4: a search from both ends then reads less than taking the lists out.
	maxFreeForRepairOnBits = 4

	// The propagator's hint is mended by probes if 8*free <= rows, while visits <= 12*rows: BenchmarkPrune.
	mendsIfFreeOneIn = 8
	mendVisitsPerRow = 12
)

// Rows in order, on lists: BenchmarkInOrderSparse. The claims are renewed when the work of the
// searches > 4 passes, then 8, and so on. That stops after 12 matchings, or when rows without a claim <= 8.
const (
	passesBeforeNewClaims = 4
	maxTriesForNewClaims  = 12
	maxRowsWithoutClaim   = 8
)

// The filter takes lists to bits if words <= 2*entries: BenchmarkFilterSparse, at sizes from 100 to 10,000.
// Before that it looks for a perfect matching if 16*free <= rows, while work < pass/2.
const (
	maxWordsPerEntryForFilter = 2
	filterSearchesIfFreeOneIn = 16
	filterSearchesPerPass     = 2
)

// The route of a predicate: BenchmarkMatchAgainstAMatrix. All that is left is asked at once
// when the steps of the searches > pairs/32 + vertices.
const (
	pairsPerSearchStep   = 32
	searchStepsPerVertex = 1
)

// The route of a batch: BenchmarkPacked, BenchmarkEach and BenchmarkSeq, at sizes from 4 to 1,000.
const (
	// Graphs of n x n, for n <= 8, are packed into a block if their number >= 2*n.
	SinglesPerPackedSide = 2

	// A graph's work is rows*min(words of a row, 4). A core is woken for each 4,096 of that.
	MaxWorkPerRow = 4
	WorkPerCore   = 1 << 12

	// The narrow matcher fetches max(a graph, 512 words) ahead.
	minWordsAhead = 512

	// A core claims graphs while their rows <= 2^14.
	RowsPerShare = 1 << 14
)
