package layout

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/testing/sheets"
)

var corpus = flag.Int("sheets", 1500, "how many generated sheets a rule may look through for a case that it decides; matrixio pins 1500")

func source(file string) *text.Source {
	f, _ := text.Unpack(strings.NewReader(file))
	src, _ := text.NewSource(f, &text.Log{Wrap: func(line int, cause error) error { return fmt.Errorf("line %d: %w", line, cause) }}, "")
	return src
}

func hintsOf(flags []string) (hints Hints) {
	for _, flag := range flags {
		switch name, value, _ := strings.Cut(flag, "="); name {
		case "--format":
			hints.Format = Format(value)
		case "--header":
			hints.Header = HeaderPresent
		case "--no-header":
			hints.Header = HeaderAbsent
		case "--ignore-column":
			hints.IgnoreColumns = append(hints.IgnoreColumns, value)
		case "--label-column":
			hints.LabelColumns = append(hints.LabelColumns, value)
		case "--value-column":
			hints.ValueColumn = value
		case "--split":
			hints.Split = value
		case "--no-edge":
			hints.NoEdge = func(cell string) bool { return cell == value }
		case "--word":
			hints.Words = strings.NewReplacer(value, "1").Replace
		case "--at-most":
			hints.Priced = true
		}
	}
	return hints
}

// spell returns a reading as "edges names RC- !": its format, its first line, a letter for
// the role of each column, and signs for a doubt about the first line and for a bold reading.
func spell(r *Reading) string {
	roles := ""
	for _, role := range r.Roles {
		roles += string("-_RCvxc<>"[role])
	}
	spelled := fmt.Sprint(r.Format, " ", []string{"unsure", "names", "cornerless", "data", "sizes"}[r.Top], " ", roles)
	if r.Doubt != "" {
		spelled += " ?"
	}
	if r.Bold {
		spelled += " !"
	}
	return strings.TrimSpace(spelled)
}

// outcome returns what users can see of a sheet's readings: the best and its rivals, in order.
// A sheet under the flag --bounds is one of bounds for the vertices a and b.
func outcome(sheet sheets.Sheet) string {
	src, hints := source(sheet.Text), hintsOf(sheet.Flags)
	src.Guessed = hints.Format == ""
	s, err := Open(src, hints)
	if err != nil {
		return err.Error()
	}
	var readings []*Reading
	if slices.Contains(sheet.Flags, "--bounds") {
		readings = make([]*Reading, 1)
		readings[0], err = Bounds(src.Log, s.Sample, func(cell string) bool { return cell == "a" || cell == "b" })
	} else {
		readings, err = s.Readings()
	}
	if err != nil {
		return err.Error()
	}
	var spelled []string
	for _, r := range readings {
		if !slices.Contains(spelled, spell(r)) {
			spelled = append(spelled, spell(r))
		}
	}
	if readings[0].Fit == Unfit && readings[0].Format != "" {
		spelled[0] += " unfit"
	}
	if len(s.Sample) > 0 && s.Sample[0].At > 1 {
		spelled[0] = fmt.Sprintf("from %d: %s", s.Sample[0].At, spelled[0])
	}
	return strings.Join(spelled, ", ")
}

// A lever switches a rule off until its result is called.
type lever struct {
	name string
	pull func() (restore func())
}

func leversOf[V Fit | topVerdict](rules []rule[V]) (levers []lever) {
	for k, r := range rules {
		levers = append(levers, lever{r.name, func() func() {
			rules[k].holds = func(*profile) bool { return false }
			return func() { rules[k] = r }
		}})
	}
	return levers
}

func allLevers() []lever {
	levers := slices.Concat(leversOf(numbersRules), leversOf(boundsRules))
	for _, shape := range shapes {
		levers = append(levers, leversOf(*shape.rules)...)
	}
	for _, rules := range topRules {
		levers = append(levers, leversOf(*rules)...)
	}
	for k, r := range titleRules {
		levers = append(levers, lever{r.name, func() func() {
			titleRules[k].find = func(*Sheet, []text.Record) (int, bool) { return 0, false }
			return func() { titleRules[k] = r }
		}})
	}
	return levers
}

// A rule that can be switched off without changing how any case is read is to be deleted.
func TestEveryRuleDecidesACase(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	var all []sheets.Sheet
	for _, c := range cases {
		if len(c.text) < 1000 {
			all = append(all, c.sheet())
		}
	}
	for k := range *corpus {
		all = append(all, sheets.Number(k))
	}
	usual := make([]string, len(all))
	for k, sheet := range all {
		usual[k] = outcome(sheet)
	}
	for _, lever := range allLevers() {
		restore, k := lever.pull(), 0
		for k < len(all) && outcome(all[k]) == usual[k] {
			k++
		}
		if restore(); k == len(all) {
			t.Errorf("the rule %q decides no case", lever.name)
		} else {
			t.Logf("the rule %q decides case %d, %q, as %q", lever.name, k, all[k], usual[k])
		}
	}
}
