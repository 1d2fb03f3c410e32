package priced

// Each number here decides only how long an answer takes. BenchmarkCheapest and
// BenchmarkCheapestSeats in package bench set them, at sizes from 20 to 4,000.

// Reading.
const (
	minWidthForShortlists = 400 // a shorter line is scanned in about the time that a shortlist takes
	cellsPerVisit         = 128 // to scan so many counts as much work as a visit
	renewOneIn            = 4   // of the shortlists that a search finds run out

	panelLines     = 16      // columns that are copied together
	maxCellsCopied = 1 << 17 // a table of up to a megabyte is copied whole

	// With so many times more room on the other side, most bidders bid once, and need no shortlist for that.
	ampleRoom = 2

	// Where the mean Max is above this, a shortlist would be all partners, and the other side had better bid.
	largeQuota = 8

	// So many more repeats than by chance, among the best entries of a batch of lines, call for column reduction.
	repeatsForReduction = 3
)

// Bids.
const (
	// So many bidders look at the prices together. The lines of a table are often alike, which makes offers stale.
	listBatch, tableBatch = 32, 4

	// Bids with no step may take so many for each bidder: more on shortlists, beside which they are cheap.
	exactRounds, exactRoundsOnShortlists = 2, 4

	maxSeatsPerVertex = 8 // with more there are no bids, and with so much room the searches are short
)

// searchBudget returns the work, in visits, that searches may have ahead of them before an auction is quicker.
func (m *Matcher) searchBudget() float64 {
	perBidder := 1.5
	if m.Graph != nil {
		perBidder = 0.1
	} else if m.listed {
		perBidder = 5
	}
	return 120 + perBidder*float64(len(m.own.load))
}

// overdue reports whether the searches have spent so many budgets that an auction is due whatever is left,
// and even among ties. Beside a search that scans whole lines, an auction is dear.
func (m *Matcher) overdue(budget float64) bool {
	if !m.listed {
		budget *= 3
	}
	return float64(m.work) > 3*budget
}

const budgetAfterAuction = 8 // times as large, before that goes on with smaller steps

// Auctions.
const (
	firstStepPerGap = 0.6
	stepRatio       = 8       // from one phase to the next
	maxStepRange    = 4096    // from the first step to the last, which is about width²/200 below that
	finestStep      = 0x1p-44 // of the largest price to expect

	// Where the first step would be at most coarseGrid times the grid of the costs, it is firstPerGrid of it.
	// The last is small enough to add up to less than the grid along a path, and paths among seats are short.
	coarseGrid                    = 4
	firstPerGrid                  = 1.0 / 16
	lastPerGrid, lastPerGridSeats = 1.0 / 128, 1.0 / 16

	// A phase may take so many bids for each bidder. If the first needs more, its step is multiplied, so many
	// times at most, and twice over if 4*waiting > bidders.
	firstPhaseRounds, phaseRounds = 12, 30
	stepRise, maxRises            = 4, 6
	farOffIfOneIn                 = 4

	// Prices rise by so many steps between phases, and before the exact bids.
	stepsRaised, stepsRaisedLast = 4, 2
)
