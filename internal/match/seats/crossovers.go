package seats

// Each number here decides between two ways to the same answer. Package match has its
// own, but imports none of this. The benchmarks are in package bench.

// From bits to lists: BenchmarkAssign.
const (
	// A matrix goes to lists if a row has at least so many words, and a sample of so many rows has so
	// many words for each one. It stays if all its rows turn out to have more ones than words.
	minWordsForLists       = 8
	thinSamples            = 16
	minWordsPerOneForLists = 2
)

// The way of lists: BenchmarkAssignSparse and BenchmarkAssignLarge.
const (
	// If at most one row in so many misses the entry that it tries, a look through its list may spare the seats.
	firstFitIfMissedOneIn = 16

	// A search works in stretches, so many to a pass over the graph. The labels are
	// corrected after one that makes fewer than one in so many of the pairs wanted.
	stretchesPerPass   = 3
	stretchPlacesOneIn = 4

	// The first correction may read one part in so many of the graph, and each later one twice as much.
	firstReachesPerPass = 16

	// A round of pushes costs as much as so many entries, beyond its rows: with few of them, it waits for each load.
	roundWork = 16
)

// Pushes may take sqrt(edges) passes and so many more. Walks then keep Dinitz's bound. A test lowers it.
var pushPasses int64 = 32

// The tests that shrink a shortage may read its lists so many times, and do so much work more.
// That is a few times what it costs to read them from a file, and a few milliseconds.
const (
	shrinkPasses    = 24
	shrinkLeastWork = 1 << 20
)
