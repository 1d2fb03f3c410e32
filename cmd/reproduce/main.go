// Command reproduce repeats the experiments of R. M. Verma and J. Wiedrick, "Fast
// Filtering Heuristics for Perfect Bipartite Matchings" (UH-CS-08-19, 2008), and
// rewrites the tables and figures of docs/paper.md. It fails if an exact figure
// differs from the paper's, or a random one by more than sampling error.
//
//	make reproduce [ARGS='PART...'] [MTX=folder] [CPU='its name']
//
// ARGS=-h lists the parts. Each is saved as soon as it is done, unless it fails.
// The page has ratios of times only; the times themselves go to the terminal.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/bitmatch-go/bitmatch/kernels"
)

// A part is an experiment, or a few that share their runs.
type part struct {
	name, group, about string
	run                func(*report)
}

// The groups. Counts come out the same on any machine.
const counts, timed = "counts", "timed"

var parts = []part{
	{"examples", counts, "the matrices that tell the tests apart", examples},
	{"readings", counts, "what the other readings of tests 3 and 4 would give", readings},
	{"exhaustive", counts, "all sorted matrices up to 6x6, and the 7x7 census", exhaustive},
	{"random", counts, "7x7 to 20x20, tests 1 and 6, and the sample output", random},
	{"alone", counts, "test 4 alone, up to 1000x1000", alone},
	{"greedy", counts, "the share of the greedy pass", greedy},
	{"cutoff", counts, "test 4 at other cutoffs", cutoff},
	{"witness", counts, "matrices that only test 2 rejects, and test 6 in its place", witness},
	{"families", counts, "what the filter catches on the benchmarks' families", onFamilies},
	{"files", counts, "the same on the Matrix Market files of the folder $MTX", onFiles},
	{"times", timed, "whole runs, beside the paper's times, on the terminal", times},
	{"orders", timed, "the seven orders", orders},
	{"costs", timed, "each test alone and in sequence, and test 3 in detail", costs},
	{"growth", timed, "run time against n^2 log n", growth},
}

func main() {
	args := os.Args[1:]
	if slices.Contains(args, "-h") || slices.Contains(args, "--help") {
		usage(os.Stdout)
		return
	}
	chosen, err := choose(args)
	if err == nil {
		_, err = kernels.FromEnv()
	}
	if err == nil {
		err = enterRoot()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "reproduce:", err)
		os.Exit(2)
	}
	if !runAll(chosen, docs, os.Stderr) {
		os.Exit(1)
	}
}

func usage(w io.Writer) {
	fmt.Fprint(w, "usage: make reproduce [ARGS='PART...'] [MTX=folder] [CPU='its name']\n\n"+
		"With no PART, all run. The name of a group stands for its parts.\n\n")
	for _, p := range parts {
		fmt.Fprintf(w, "  %-11s %-7s %s\n", p.name, p.group, p.about)
	}
}

// choose returns the parts that have one of the names or are in a group that has.
func choose(names []string) ([]part, error) {
	for _, name := range names {
		if !slices.ContainsFunc(parts, func(p part) bool { return name == p.name || name == p.group }) {
			return nil, fmt.Errorf("no part or group is named %q; -h lists them", name)
		}
	}
	return slices.DeleteFunc(slices.Clone(parts), func(p part) bool {
		return len(names) > 0 && !slices.Contains(names, p.name) && !slices.Contains(names, p.group)
	}), nil
}

// enterRoot goes to where make was called, so that $MTX may be relative.
func enterRoot() error {
	for _, dir := range []string{".", "../.."} {
		if _, err := os.Stat(dir + "/" + docs + "/" + page); err == nil {
			return os.Chdir(dir)
		}
	}
	return errors.New("cannot find " + docs + "/" + page + "; run make reproduce at the root of the repository")
}

// runAll goes on after a part has failed, and reports whether none did.
func runAll(chosen []part, dir string, log io.Writer) (ok bool) {
	ok = true
	for _, p := range chosen {
		r, start := &report{part: p}, time.Now()
		p.run(r)
		for _, t := range r.shown {
			fmt.Fprintln(log, t)
		}
		switch err := r.save(dir); {
		case err != nil:
			ok = false
			fmt.Fprintf(log, "%s: FAILED\n%v\n", p.name, err)
		case r.skipped != "":
			fmt.Fprintf(log, "%s: left as it is; %s\n", p.name, r.skipped)
		default:
			fmt.Fprintf(log, "%s: done in %.0f s, after %d checks\n", p.name, time.Since(start).Seconds(), r.checks)
		}
	}
	return ok
}
