package main

import (
	"cmp"
	"fmt"
	"runtime"

	"github.com/bitmatch-go/bitmatch/internal/adjmat"
)

// jobs returns a job for each dimension.
func (o *options) jobs() (jobs []adjmat.Job) {
	job := adjmat.Job{
		Source: o.source(), Cutoff: o.cutoffInUse(), NoShortcut: o.noShortcut,
		IgnoreUnsorted: o.ignoreUnsorted, Prove: o.prove,
		NoMatcher: !(o.filter || o.matchings || o.stats || o.json),
	}
	if o.filter {
		job.Order = cmp.Or(o.order, adjmat.DefaultOrder)
	}
	if o.lists() {
		job.Print = o.appendCase
	}
	for _, r := range o.dimensions {
		if !o.exclusive {
			r.First = 1
		}
		for job.N = int(r.First); job.N <= int(r.Last); job.N++ {
			jobs = append(jobs, job)
		}
	}
	return jobs
}

func (o *options) lists() bool { return !o.dont && !o.json }

func (o *options) cutoffInUse() int {
	if o.cutoff == nil {
		return adjmat.DefaultCutoff
	}
	return *o.cutoff
}

func (o *options) source() adjmat.Source {
	switch {
	case o.random != nil:
		return *o.random
	case o.halfNormal != nil:
		sample := *o.halfNormal
		if sample.Of = o.listed; o.listed == nil {
			sample.Of = adjmat.Everything
		}
		return sample
	case o.listed != nil:
		return o.listed
	}
	return adjmat.Exhaustive{}
}

// warning says that the jobs will not end, if even a hopeful estimate comes to
// more than a day. They may still be what the user wants, in front of head or
// until Ctrl-C.
func warning(jobs []adjmat.Job) string {
	const (
		secondsAMatrix = 20e-9
		secondsADraw   = 2e-9
		secondsADay    = 24 * 60 * 60
	)
	var matrices, seconds float64
	for _, job := range jobs {
		each := secondsAMatrix
		if random, ok := job.Source.(adjmat.Random); ok {
			each += secondsADraw * random.Draws(job.N)
		}
		matrices += job.Size()
		seconds += job.Size() * each
	}
	days := seconds / secondsADay / float64(runtime.GOMAXPROCS(0))
	if days < 1 {
		return ""
	}
	span := fmt.Sprintf("%.3g days", days)
	if days > 2*365 {
		span = fmt.Sprintf("%.0f years", days/365)
	}
	return fmt.Sprintf("this run will never end in practice: %.2g matrices take at least %s here. Ctrl-C stops it; -r takes a sample", matrices, span)
}
