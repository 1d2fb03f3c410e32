package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/kernels"
)

const docs, page = "docs", "paper.md"

// A report is what one part has found. A fault does not stop the part, so that
// all differences are named at once, but then nothing is saved.
type report struct {
	part
	blocks, figures []named
	shown           []table.Table // for the terminal, not for the page
	checks          int
	faults          []error
	skipped         string // why the part did not run
}

type named struct{ name, text string }

// ok records an error, and reports whether there was none.
func (r *report) ok(err error) bool {
	if err != nil {
		r.faults = append(r.faults, err)
	}
	return err == nil
}

func (r *report) check(holds bool, format string, args ...any) {
	if r.checks++; !holds {
		r.ok(fmt.Errorf(format, args...))
	}
}

func same[T comparable](r *report, what string, got, want T) {
	r.check(got == want, "%s: got %v, want %v", what, got, want)
}

// A sample is how many of some random graphs are of a kind.
type sample struct{ hits, of uint64 }

// tolerance is in standard errors. A right model is that far off in one of
// 16,000 figures, and there are about 160.
const tolerance = 4

// near checks that two samples may have been drawn with the same chance.
func (r *report) near(what string, got, want sample) {
	a, b := float64(got.of), float64(want.of)
	chance := float64(got.hits+want.hits) / (a + b)
	gap, stdErr := math.Abs(float64(got.hits)/a-float64(want.hits)/b), math.Sqrt(chance*(1-chance)*(1/a+1/b))
	r.check(gap <= tolerance*stdErr, "%s: got %d of %d, want about %d of %d; that is %.1f standard errors off",
		what, got.hits, got.of, want.hits, want.of, gap/stdErr)
}

func (r *report) stats(job adjmat.Job) adjmat.Stats {
	s, err := adjmat.Run(context.Background(), job)
	r.ok(err)
	return s
}

func (r *report) show(t table.Table) { r.shown = append(r.shown, t) }

// put sets the text between the page's marks of that name. Ratios of times get
// the line that says how they were taken.
func (r *report) put(mark string, body any) {
	text := strings.TrimSpace(fmt.Sprint(body))
	if r.group == timed {
		text += fmt.Sprintf("\n\nMeasured by `make reproduce ARGS=%s` on %s, with %d cores, the `%s` backend and %s.",
			r.name, table.CPU(), runtime.GOMAXPROCS(0), kernels.Default().Name, runtime.Version())
	}
	r.blocks = append(r.blocks, named{mark, text})
}

func (r *report) save(dir string) error {
	if len(r.faults) > 0 {
		return errors.Join(r.faults...)
	}
	for _, b := range r.blocks {
		r.ok(table.Rewrite(filepath.Join(dir, page), b.name, b.text))
	}
	for _, f := range r.figures {
		r.ok(atomicfile.Write(filepath.Join(dir, "paper-"+f.name+".svg"), func(w io.Writer) error {
			_, err := io.WriteString(w, f.text)
			return err
		}))
	}
	return errors.Join(r.faults...)
}

// commas writes a count with its thousands set off.
func commas[T int | uint64](count T) string {
	text := fmt.Sprint(count)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// percent keeps "100%" for a share that is really whole.
func percent(share float64, decimals int) string {
	if share == 1 {
		return "100%"
	}
	return fmt.Sprintf("%.*f%%", decimals, min(100*share, 100-math.Pow10(-decimals)))
}

func share[T int | uint64](part, whole T) float64 { return float64(part) / float64(max(whole, 1)) }

func size(n int) string { return fmt.Sprintf("%dx%[1]d", n) }
