// Command report measures anew, and rewrites the marked parts of docs/performance.md
// and README.md, and the chart. Run it on an idle machine:
//
//	make bench-docs [PARTS='races calls'] [PASSES=8] [MTX='folder ...'] [CPU='its name']
//
// It measures the backend avx2 where there is one, unless BITMATCH_BACKEND names
// another. Each part is saved as soon as it is measured.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The paths are from the root of the repository.
const (
	pagePath   = "docs/performance.md"
	readmePath = "README.md"
	chartPath  = "docs/performance.svg"
	peersPath  = "bin/peers"
)

// A report is how to measure.
type report struct {
	backend string
	passes  int
	folders []string // of real matrices

	// run returns the output of a command.
	run func(backend string, command ...string) (string, error)
}

func main() {
	log.SetFlags(0)
	r := report{backend: os.Getenv("BITMATCH_BACKEND"), folders: strings.Fields(os.Getenv("MTX")), run: execute}
	flag.IntVar(&r.passes, "passes", 3, "timed passes, of which the best counts")
	flag.Parse()
	if _, err := kernels.Lookup("avx2"); err == nil {
		r.backend = cmp.Or(r.backend, "avx2")
	}
	r.backend = cmp.Or(r.backend, kernels.Default().Name)
	if err := r.update(flag.Args()); err != nil {
		log.Fatal("report: ", err)
	}
}

// update rewrites the parts with those names, or all if there is none.
func (r report) update(names []string) error {
	var known []string
	for _, p := range parts {
		known = append(known, p.name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return fmt.Errorf("no part is named %q; there are: %s", name, strings.Join(known, ", "))
		}
	}
	for _, p := range parts {
		switch start := time.Now(); {
		case len(names) > 0 && !slices.Contains(names, p.name):
		case p.name == "real" && len(r.folders) == 0:
			log.Print("real: left as it is; set MTX to folders of Matrix Market files")
		default:
			if err := p.write(r); err != nil {
				return fmt.Errorf("%s: %w", p.name, err)
			}
			log.Printf("%s: rewritten in %.0f s", p.name, time.Since(start).Seconds())
		}
	}
	return nil
}

func execute(backend string, command ...string) (string, error) {
	process := exec.Command(command[0], command[1:]...)
	process.Env, process.Stderr = append(os.Environ(), "BITMATCH_BACKEND="+backend), os.Stderr
	output, err := process.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, output)
	}
	return string(output), nil
}

// peers runs a mode with its flags, and returns its first table and its last.
func (r report) peers(args string, folder ...string) (first, last table.Table, err error) {
	output, err := r.run(r.backend, slices.Concat([]string{peersPath}, strings.Fields(args), []string{"-passes", strconv.Itoa(r.passes)}, folder)...)
	if err != nil {
		return nil, nil, err
	}
	first, last = table.Parse(output), table.Parse(output[strings.LastIndex(output, "\n\n")+1:])
	if len(first) < 2 || len(last) < 2 {
		return nil, nil, fmt.Errorf("peers %s printed no table", args)
	}
	return first, last, nil
}

// save puts a table into a page, above a line that says where it was measured.
func (r report) save(path, name string, t table.Table) error {
	backend := ", backend `" + r.backend + "`"
	if name == "backends" || name == "job" {
		backend = ""
	}
	return table.Rewrite(path, name, fmt.Sprintf("%s\nOne core of %s%s, %s.", t, table.CPU(), backend, runtime.Version()))
}
