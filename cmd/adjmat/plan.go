package main

import (
	"cmp"
	"fmt"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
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

// warning speaks up if even a hopeful estimate of the jobs' time comes to more
// than an hour. They may still be what the user wants, in front of head or until
// Ctrl-C.
func warning(jobs []adjmat.Job) string {
	const secondsAMatrix, secondsADraw = 20e-9, 2e-9
	var matrices, seconds float64
	for _, job := range jobs {
		each := secondsAMatrix
		if random, ok := job.Source.(adjmat.Random); ok {
			each += secondsADraw * random.Draws(job.N)
		}
		matrices += job.Size()
		seconds += job.Size() * each / float64(job.Workers())
	}
	if seconds < hour {
		return ""
	}
	outlook, advice := "is long", "Ctrl-C stops it"
	if seconds > 7*day {
		outlook = "will never end in practice"
	}
	if _, random := jobs[0].Source.(adjmat.Random); !random {
		advice += "; -r takes a sample"
	}
	return fmt.Sprintf("this run %s: %.2g matrices take at least %s here. %s", outlook, matrices, span(seconds), advice)
}

// Lengths of time in seconds. A time.Duration ends at 292 years.
const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	year   = 365 * day
)

// span gives a rough length of time, in a unit of which it has at least two.
func span(seconds float64) string {
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"years", year}, {"days", day}, {"hours", hour}, {"minutes", minute}} {
		if seconds >= 2*unit.seconds {
			return fmt.Sprintf("%.0f %s", seconds/unit.seconds, unit.name)
		}
	}
	return fmt.Sprintf("%.0f s", seconds)
}
