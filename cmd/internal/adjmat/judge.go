package adjmat

import (
	"strings"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
)

// A Fate is what became of a matrix.
type Fate int

// The fates.
const (
	Unjudged   Fate = iota // passed, and the job has no matcher
	Matched                // passed, and has a perfect matching
	Unfiltered             // passed, and has none
	Rejected
	BadFailure // rejected, and the matcher found a perfect matching
)

// A Case is one matrix with its fate. It is good during the call that it is given to.
type Case struct {
	ID     uint64
	Matrix *bitmatrix.Matrix
	Fate   Fate
	By     heuristics.Test // the test that rejected, if one did

	judge *judge
}

// Rows returns the numbers of the rows in the order in which the tests left them.
func (c *Case) Rows() []int32 { return c.judge.rowOrder() }

// Matching returns the column of each row in a maximum matching that grows out
// of the greedy pass.
func (c *Case) Matching() []int32 {
	j := c.judge
	return j.matcher.Repair(c.Matrix, j.greedy.match(c.Matrix, j.rowOrder())).ColOf
}

// A judge is one worker's state.
type judge struct {
	*Job
	filter *heuristics.Filter
	// sortedBy tells whether the rows are sorted when a test rejects; 0 stands for a pass.
	sortedBy [heuristics.NotSquare]bool

	solver  bitmatch.Solver
	matcher hk.Matcher
	greedy  greedy
	sorter  sorter

	batch   batch
	outcome outcome // of batch, so far
	now     Case
}

func newJudge(job *Job, filter *heuristics.Filter) *judge {
	const sortingTests = "0235"
	j := &judge{Job: job, filter: filter, greedy: greedy{rightmost: job.Rightmost}, sorter: newSorter(job.N)}
	j.now = Case{Matrix: bitmatrix.New(job.N, job.N), judge: j}
	for test := range j.sortedBy {
		run := job.Order
		if test > 0 {
			run = run[:strings.IndexByte(run, '0'+byte(test))+1]
		}
		j.sortedBy[test] = strings.ContainsAny(run, sortingTests)
	}
	return j
}

func (j *judge) judgeBatch(b batch) outcome {
	j.batch, j.outcome = b, outcome{size: b.size}
	j.outcome.stats.Rejected[heuristics.Sort] = b.unsorted
	b.each(j.now.Matrix, j.visit)
	return j.outcome
}

func (j *judge) visit(id uint64) {
	c, stats := &j.now, &j.outcome.stats
	if j.IgnoreUnsorted && !j.batch.isSorted && !isSorted(c.Matrix) {
		stats.Rejected[heuristics.Sort]++
		return
	}
	var verdict heuristics.Verdict
	if j.filter != nil {
		verdict = j.filter.Check(c.Matrix)
	}
	c.ID, c.By, j.sorter.isFresh = id, verdict.By, false
	if verdict.Rejected {
		c.Fate = j.afterRejection(stats)
	} else {
		c.Fate = j.afterPass(stats)
	}
	if j.Print != nil {
		j.outcome.text = j.Print(j.outcome.text, c)
	}
}

func (j *judge) afterRejection(stats *Stats) Fate {
	stats.Rejected[j.now.By]++
	// The plain matcher, since a Solver may answer by the very tests that are on trial.
	if j.Prove && j.matcher.Maximum(j.now.Matrix).Size == j.N {
		stats.BadFailures++
		return BadFailure
	}
	return Rejected
}

func (j *judge) afterPass(stats *Stats) Fate {
	stats.Passed++
	switch {
	case j.NoMatcher:
		return Unjudged
	case j.greedy.isPerfect(j.now.Matrix, j.rowOrder()):
		stats.Greedy++
	case !j.solver.HasPerfect(j.now.Matrix):
		stats.Unfiltered++
		return Unfiltered
	}
	stats.Matchings++
	return Matched
}

func (j *judge) rowOrder() []int32 {
	if j.IgnoreUnsorted || !j.sortedBy[j.now.By] {
		return j.sorter.asGiven
	}
	return j.sorter.sort(j.now.Matrix)
}
