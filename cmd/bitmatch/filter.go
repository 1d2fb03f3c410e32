package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/cmd/internal/linefilter"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

func init() { register(newFilterCommand) }

type filterFlags struct {
	format, order        string
	rows, maxLine        int
	cover                *coverFlag
	invert, count, stats bool
}

func newFilterCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "filter [FILE...]",
		Short: "Pass on those graphs of a stream that have a perfect matching",
		Long: `Filter is grep for perfect matchings. It reads one graph a line, from the files or
from standard input, and passes on those that have one, unchanged and in order.

A line is n*n digits (011101110), or rows joined by slashes (011/101/110), or with
--format graph6 a graph as nauty writes it. Blank lines and lines that start with
# are skipped. The input may be compressed with gzip, and have any line ends.

A file in NumPy's .npy format is a stack of graphs: count x n x n, or numpy.packbits
of that along its last axis. Then the number of each that passes is printed, from 0.

The exit code is 0 whether or not any graph passes, and also if the output is a
pipe that is closed early. A bad line ends the run with exit code 2, after all
that came before it has been written.`,
		Example: `  nauty-genbg 6 6 | bitmatch filter --format graph6 --count
  nauty-genbg 4 6 | bitmatch filter --format graph6 --rows 4 --cover rows
  bitmatch filter --heuristics 102345 graphs.txt | bitmatch filter --invert
  bitmatch filter stack.npy`,
	}
	f := &filterFlags{cover: addCoverFlag(cmd)}
	flags := cmd.Flags()
	flags.StringVar(&f.format, "format", "lines", "read as this `FORMAT`: lines or graph6; npy is known by its content")
	flags.IntVar(&f.rows, "rows", 0, "the first `N` vertices of a graph6 graph are the rows (default half)")
	flags.StringVar(&f.order, "heuristics", "", "pass whatever the paper's tests do not reject, run in this `ORDER`, such as 102345")
	flags.IntVar(&f.maxLine, "max-line", text.MaxLine>>20, "refuse a line of more than so many `MiB`")
	flags.BoolVarP(&f.invert, "invert", "v", false, "pass the other graphs")
	flags.BoolVarP(&f.count, "count", "c", false, "print only how many graphs pass")
	flags.BoolVar(&f.stats, "stats", false, "print counts and speed on standard error at the end")
	cmd.RunE = f.run
	return cmd
}

func (f *filterFlags) options(cmd *cobra.Command) (opts linefilter.Options, err error) {
	format, given := strings.ToLower(f.format), cmd.Flags().Changed
	opts.Graph6, opts.Invert = format == "graph6", f.invert
	switch {
	case format != "lines" && format != "npy" && !opts.Graph6:
		return opts, fmt.Errorf("filter reads the formats lines, graph6 and npy, not %q", f.format)
	case given("rows") && !opts.Graph6:
		return opts, errors.New("--rows needs --format graph6")
	case f.rows < 0:
		return opts, fmt.Errorf("--rows cannot be %d", f.rows)
	case f.maxLine < 1:
		return opts, fmt.Errorf("--max-line cannot be %d", f.maxLine)
	case given("heuristics") && f.cover.set:
		return opts, errors.New("--heuristics does not go with --cover: the paper's tests are about perfect matchings")
	}
	opts.MaxLine = min(f.maxLine, math.MaxInt>>22) << 20 // with room to double
	if given("rows") {
		opts.Rows = &f.rows
	}
	if f.cover.set {
		opts.Cover = &f.cover.side
	}
	if given("heuristics") {
		opts.Heuristics, err = heuristics.New(heuristics.WithOrder(f.order))
	}
	return opts, err
}

func (f *filterFlags) run(cmd *cobra.Command, files []string) error {
	opts, err := f.options(cmd)
	if err != nil {
		return usageError(cmd, err)
	}
	signal.Ignore(syscall.SIGPIPE) // so that a closed pipe is an error to look at, not the end
	err = f.filterAll(cmd, files, opts)
	if out, ok := cmd.OutOrStdout().(*checkedWriter); ok && halt.IsClosedPipe(out.err) {
		out.err, err = nil, nil // the reader has all that it wants
	}
	return err
}

func (f *filterFlags) filterAll(cmd *cobra.Command, files []string, opts linefilter.Options) error {
	if len(files) == 0 {
		files = []string{"-"}
	}
	out := cmd.OutOrStdout()
	if f.count {
		out = io.Discard
	}
	var total linefilter.Counts
	start := time.Now()
	for _, file := range files {
		counts, err := f.filterFile(cmd, out, file, len(files) > 1, opts)
		if err != nil {
			return err
		}
		total.Add(counts)
	}
	if f.count {
		fmt.Fprintln(cmd.OutOrStdout(), total.Passed)
	}
	if f.stats {
		printFilterStats(cmd.ErrOrStderr(), total, time.Since(start))
	}
	return nil
}

func (f *filterFlags) filterFile(cmd *cobra.Command, out io.Writer, file string, oneOfSeveral bool, opts linefilter.Options) (counts linefilter.Counts, err error) {
	raw, name, err := openInput(cmd, file)
	if err != nil {
		return counts, err
	}
	defer raw.Close()
	var source io.Reader = raw
	if file == "-" {
		source = cmd.InOrStdin()
	}
	if writesTo(out, source) {
		return counts, fmt.Errorf("%s: the input is also the output", name)
	}
	unpacked, err := text.Unpack(source)
	if prefix := ""; err == nil && unpacked.Opens(text.NumPyMagic) {
		if oneOfSeveral {
			prefix = label.Safe(file) + ":"
		}
		counts, err = linefilter.RunStack(out, unpacked, prefix, opts)
	} else if err == nil && (strings.EqualFold(f.format, "npy") || unpacked.Opens(text.ZipMagic)) {
		err = errors.New("this is no .npy file; a stack of graphs is one array, as numpy.save writes it")
	} else if err == nil {
		counts, err = linefilter.Run(out, unpacked, opts)
	}
	if bad := (*linefilter.LineError)(nil); errors.As(err, &bad) {
		return counts, fmt.Errorf("%s:%d: %w", name, bad.Line, bad.Err)
	} else if err != nil {
		return counts, fmt.Errorf("%s: %w", name, err)
	}
	return counts, nil
}

// writesTo reports whether out is the file that r reads. The filter would then
// read what it has passed, again and again, until the disk is full.
func writesTo(out io.Writer, r io.Reader) bool {
	checked, ok := out.(*checkedWriter)
	if !ok {
		return false
	}
	to, _ := checked.w.(*os.File) // a nil File gives an error below
	from, _ := r.(*os.File)
	toInfo, toErr := to.Stat()
	fromInfo, fromErr := from.Stat()
	return toErr == nil && fromErr == nil && toInfo.Mode().IsRegular() && os.SameFile(toInfo, fromInfo)
}

func printFilterStats(w io.Writer, c linefilter.Counts, took time.Duration) {
	fmt.Fprintf(w, "%s read, %d passed, %d dropped in %.3f s (%.0f graphs a second)\n",
		counted(c.Graphs, "graph"), c.Passed, c.Graphs-c.Passed, took.Seconds(), float64(c.Graphs)/max(took.Seconds(), 1e-9))
	for test, n := range c.RejectedBy {
		if n > 0 {
			fmt.Fprintf(w, "%d rejected by test %d (%v)\n", n, test, heuristics.Test(test))
		}
	}
}
