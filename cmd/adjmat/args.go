package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

// options is the command line as it was given. A value that was not is nil or empty.
type options struct {
	dimensions []adjmat.Range

	verbose, exclusive, ignoreUnsorted, filter, prove bool
	matchings, unfiltered, all, linear, dont          bool
	ids, stats, json, noShortcut                      bool

	cutoff     *int
	order      string
	random     *adjmat.Random
	listed     adjmat.Listed
	halfNormal *adjmat.HalfNormal
}

// A toggle is a flag without a value, with its name in the header of -v.
type toggle struct {
	flag, name string
	on         *bool
}

func (o *options) toggles() []toggle {
	return []toggle{
		{"-v", "Ver", &o.verbose}, {"-x", "Xcl", &o.exclusive}, {"-i", "Ign", &o.ignoreUnsorted},
		{"-f", "Fil", &o.filter}, {"-p", "Prv", &o.prove}, {"-m", "Mch", &o.matchings},
		{"-u", "Unf", &o.unfiltered}, {"-a", "All", &o.all}, {"-L", "Lin", &o.linear},
		{"-d", "Dnt", &o.dont}, {"-n", "Num", &o.ids}, {"-s", "Sta", &o.stats},
		{"--no-shortcut", "Nsc", &o.noShortcut}, {"--json", "Jsn", &o.json},
	}
}

func wantsHelp(args []string) bool {
	return len(args) > 0 && args[0] == "-?" || slices.Contains(args, "-h") || slices.Contains(args, "--help")
}

// parse reads the command line. Its errors name the argument at fault.
func parse(args []string) (*options, error) {
	o := new(options)
	for _, arg := range args {
		if err := o.set(arg); err != nil {
			return nil, fmt.Errorf("%s: %w", arg, err)
		}
	}
	o.exclusive = o.exclusive || o.listed != nil
	return o, o.check()
}

func (o *options) set(arg string) (err error) {
	for _, t := range o.toggles() {
		if arg == t.flag {
			*t.on = true
			return nil
		}
	}
	flag, value := arg[:min(2, len(arg))], arg[min(2, len(arg)):]
	if flag == "--" {
		flag, value, _ = strings.Cut(arg, "=")
	}
	switch {
	case arg == "-?": // the paper ignores it anywhere but first
	case flag == "-c":
		err = o.setCutoff(value)
	case flag == "-t":
		err = o.setOrder(value)
	case flag == "-r":
		err = o.setRandom(value)
	case flag == "-e":
		err = o.addListed(value)
	case flag == "--half-normal":
		o.halfNormal = new(adjmat.HalfNormal)
		err = parseFields(value, &o.halfNormal.Count, &o.halfNormal.Seed)
	case strings.HasPrefix(arg, "-"):
		err = errors.New("no such flag")
	default:
		err = o.setDimensions(arg)
	}
	return err
}

func (o *options) setDimensions(arg string) (err error) {
	if o.dimensions != nil {
		return errors.New("the dimensions were given already (a flag's value is glued to it, as in -r1000)")
	}
	if o.dimensions, err = parseRanges(arg); err != nil {
		return fmt.Errorf("bad dimensions: %w", err)
	}
	for _, r := range o.dimensions {
		if r.First == 0 {
			return errors.New("a dimension is at least 1")
		}
		if r.Last > math.MaxInt32 || bitmatrix.Fits(int(r.Last), int(r.Last)) != nil {
			return errors.New("a dimension is at most 65536")
		}
	}
	o.exclusive = o.exclusive || strings.ContainsAny(arg, ",-")
	return nil
}

func (o *options) setCutoff(value string) error {
	percent, err := strconv.Atoi(value)
	if err != nil || percent < 0 || percent > 100 {
		return errors.New("want a percentage from 0 to 100, glued on as in -c40")
	}
	o.cutoff = &percent
	return nil
}

func (o *options) setOrder(value string) error {
	if o.order = value; value == "" {
		o.order = adjmat.DefaultOrder
	}
	_, err := heuristics.New(heuristics.WithOrder(o.order))
	return err
}

func (o *options) setRandom(value string) error {
	var density uint64
	o.random = &adjmat.Random{Count: 100}
	if err := parseFields(value, &o.random.Count, &density, &o.random.Seed); err != nil {
		return err
	}
	if density > 100 {
		return errors.New("the density is a percentage from 0 to 100")
	}
	o.random.Density = int(density)
	return nil
}

func (o *options) addListed(value string) error {
	if value == "" {
		return errors.New("want ids, glued on as in -e5,9-12")
	}
	ranges, err := parseRanges(value)
	o.listed = append(o.listed, ranges...)
	return err
}

// check refuses flags that do not go together.
func (o *options) check() error {
	if o.dimensions == nil {
		return errors.New("the dimensions are missing")
	}
	n := int(largest(o.dimensions))
	switch {
	case o.random != nil && o.listed != nil:
		return errors.New("-e and -r: give one or the other")
	case o.random != nil && o.halfNormal != nil:
		return errors.New("--half-normal and -r: give one or the other")
	case o.random != nil:
		return nil
	case n > adjmat.MaxListed && o.listed != nil:
		return fmt.Errorf("-e: matrices have ids only up to 8x8, not at %dx%d", n, n)
	case n > adjmat.MaxListed:
		return fmt.Errorf("dimension %d: matrices can be enumerated only up to 8x8; -r draws random ones of any size", n)
	case largest(o.listed) > adjmat.LastID(n):
		return fmt.Errorf("-e: %d is past the last id of %dx%d, which is %d", largest(o.listed), n, n, adjmat.LastID(n))
	}
	return nil
}

func largest(ranges []adjmat.Range) (last uint64) {
	for _, r := range ranges {
		last = max(last, r.Last)
	}
	return last
}

// parseRanges reads a list such as "5,9-12".
func parseRanges(list string) (ranges []adjmat.Range, err error) {
	for item := range strings.SplitSeq(list, ",") {
		first, last, isRange := strings.Cut(item, "-")
		if !isRange {
			last = first
		}
		var r adjmat.Range
		if r.First, err = parseNumber(first); err != nil {
			return nil, err
		}
		if r.Last, err = parseNumber(last); err != nil {
			return nil, err
		}
		if r.First > r.Last {
			return nil, fmt.Errorf("the range %s runs backwards", item)
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// parseFields reads a list of numbers into the first fields; the rest keep their values.
func parseFields(list string, fields ...*uint64) (err error) {
	if list == "" {
		return nil
	}
	for k, item := range strings.Split(list, ",") {
		if k == len(fields) {
			return fmt.Errorf("want at most %d numbers", len(fields))
		}
		if *fields[k], err = parseNumber(item); err != nil {
			return err
		}
	}
	return nil
}

func parseNumber(s string) (uint64, error) {
	number, err := strconv.ParseUint(s, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%q is not a whole number from 0 to 2^64-1", s)
	}
	return number, nil
}
