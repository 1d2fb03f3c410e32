// Package adjmat is the test framework of Verma and Wiedrick (2008): it makes
// matrices, puts them through the filter and the matcher, and counts what
// happens. The command adjmat and the reproduction of the paper both run on it.
//
// Work is cut into batches whose bounds depend on the job alone, and results are
// taken in the batches' order. So nothing depends on the number of cores, and a
// run that is cut short has dealt with the first matrices and no others.
package adjmat

import (
	"context"
	"io"
	"runtime"

	"github.com/bitmatch-go/bitmatch/cmd/internal/inorder"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
)

// The paper's settings.
const (
	DefaultOrder  = "102345"
	DefaultCutoff = 50
)

// A Job is a run over matrices of one dimension.
type Job struct {
	N      int
	Source Source

	Order          string // the tests; none, if empty
	Cutoff         int
	NoShortcut     bool // the filter goes through its tests even if it sees a perfect matching
	IgnoreUnsorted bool // unsorted matrices are counted and go no further
	Prove          bool // the matcher checks each rejection; implies NoShortcut
	NoMatcher      bool // what passes is not matched, and counts as Unjudged
	Rightmost      bool // the greedy pass takes a row's last free column, not its first

	// Print, if set, appends what is to be said of a matrix. It is called from
	// many goroutines, and the text reaches Out in the matrices' order.
	Print func(text []byte, c *Case) []byte
	Out   io.Writer

	// Progress, if set, is told now and then which share of the work is done.
	Progress func(share float64)
}

// An outcome is what a worker makes of a batch.
type outcome struct {
	stats Stats
	text  []byte
	size  uint64 // the batch's
}

// Run does the job on all cores. If ctx ends first, it returns the statistics so
// far with ctx's error. It does not wait for the workers then, since one large
// matrix can take a minute: they end after their batch, and write nothing.
func Run(ctx context.Context, job Job) (Stats, error) {
	filter, err := job.filter()
	if err != nil {
		return Stats{}, err
	}
	workers := job.Workers()
	pool := inorder.Pool[batch, outcome]{
		Workers: workers, Slots: 4 * workers,
		NewWorker: func() func(batch) outcome { return newJudge(&job, filter).judgeBatch },
	}
	var stats Stats
	done, size := 0.0, job.Size()
	err = pool.Run(ctx, job.Source.batches(job.N, job.IgnoreUnsorted), func(o outcome) error {
		if len(o.text) > 0 {
			if _, err := job.Out.Write(o.text); err != nil {
				return err
			}
		}
		stats.add(&o.stats)
		if done += float64(o.size); job.Progress != nil {
			job.Progress(done / size)
		}
		return nil
	})
	return stats, err
}

func (job *Job) filter() (*heuristics.Filter, error) {
	if job.Order == "" {
		return nil, nil
	}
	opts := []heuristics.Option{heuristics.WithOrder(job.Order), heuristics.WithCutoff(job.Cutoff)}
	if job.NoShortcut || job.Prove { // a shortcut would hide a test that rejects wrongly
		opts = append(opts, filterconf.NoShortcut)
	}
	return heuristics.New(opts...)
}

// Workers returns the number of cores, or fewer if their matrices would not fit in memory.
func (job *Job) Workers() int {
	cells := int64(1) << 33
	if job.Print != nil {
		cells >>= 6 // a printed cell takes bytes, and waits in a queue
	}
	return int(max(1, min(int64(runtime.GOMAXPROCS(0)), cells/int64(job.N)/int64(job.N))))
}

// Size returns how many matrices the job has to make or to draw lots for.
func (job *Job) Size() float64 { return job.Source.size(job.N, job.IgnoreUnsorted) }
