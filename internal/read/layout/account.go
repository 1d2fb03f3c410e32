package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file puts a reading into words and flags.

// An Account says how a sheet was read.
type Account struct {
	Sheet   *Sheet
	Reading *Reading
	Rivals  []*Reading // the other readings that give a graph, each its own
}

// IsOwed reports whether the user has to be told: the reading was guessed and could be another,
// leaves a column unused, or takes several as choices. Roles that flags gave need no account.
func (a Account) IsOwed() bool {
	s, r := a.Sheet, a.Reading
	switch {
	case a.Rivals != nil || r.Moves() || r.Fit == Unfit || r.costsInDoubt:
		return true
	case len(r.Sample) == 1 && r.Top != Data: // there are no rows
		return false
	case r.Format == Lists:
		return len(r.columnsAs(Choice)) > 1 && !r.Colons && !s.pinned()
	case r.Format != Edges || len(s.LabelColumns) > 1 || r.arrows && !s.Guessed || s.NetworkX || s.KONECT || r.Top == SizeLine:
		return false
	}
	// Weights are the values of an edge list even where they go unused, if the header or a flag says that it is one.
	guessesValues := s.Guessed && s.ValueColumn == "" && r.hasWeights && !isWeightWord(r.Sample[0].Cell(r.ValueAt))
	return guessesValues || len(r.columnsAs(LeftOut)) > 0
}

// OddChoice returns what a flag would call a column of lists that seems to hold no choices, or nothing.
// None of its cells stands in another column, while those of others do, or it has only numbers among
// words. No flag gives the role of choice, so this is worth a note even where no account is owed.
func (a Account) OddChoice() string {
	r := a.Reading
	if r.Format != Lists || r.Top != Names || r.Colons || a.Sheet.Split != "" {
		return ""
	}
	choices, body := r.columnsAs(Choice), r.Lines[1:]
	columnOf, shares, hasWords := map[string]int{}, map[int]bool{}, false
	tallies := make([]text.Tally, len(r.Roles))
	for _, line := range body {
		for k, cell := range line.Cells {
			if r.Roles[k] != Choice || cell == "" {
				continue
			} else if other, seen := columnOf[cell]; seen && other != k {
				shares[k], shares[other] = true, true
			}
			kind := text.KindOf(cell)
			columnOf[cell], hasWords = k, hasWords || kind == text.Word
			tallies[k][kind]++
		}
	}
	for _, k := range choices {
		if len(shares) > 0 && !shares[k] && tallies[k] != (text.Tally{}) || hasWords && tallies[k].Numbers() == len(body) {
			return r.flagName(k)
		}
	}
	return ""
}

// pinned reports whether the flags name the format, and say where the labels are and whether there is a header.
func (s *Sheet) pinned() bool {
	return !s.Guessed && (s.Header == HeaderAbsent || s.Header == HeaderPresent && len(s.LabelColumns) > 0)
}

// Note returns the account as one note.
func (a Account) Note() string {
	r := a.Reading
	var roles []string
	for _, role := range []Role{RowLabel, ColLabel, Value, Cell, Choice, LeftOut} {
		columns := r.columnsAs(role)
		if role == LeftOut {
			columns = append(columns, r.offer.ignored...)
		}
		if len(columns) > 0 {
			roles = append(roles, fmt.Sprintf("%v: %s", role, r.list(columns)))
		}
	}
	note := fmt.Sprintf("read as %s (%s)", formatNames[r.Format], strings.Join(roles, "; "))
	if a.Rivals != nil {
		note += "; it could also be " + Alternatives(a.Rivals)
	}
	if r.Doubt != "" {
		note += "; " + r.Doubt
	}
	if pins := a.Pins(false); pins != nil {
		note += "; if this is right, " + strings.Join(pins, " ") + " settles it"
	}
	if r.Format == Lists && r.Top != Data {
		note += "; --ignore-column leaves a column out"
	}
	return note + "; see bitmatch inspect"
}

// Alternatives names some readings, each with the flags that ask for it.
func Alternatives(readings []*Reading) string {
	var named []string
	for _, r := range readings {
		named = append(named, fmt.Sprintf("%s (%s)", r.What, r.Flags()))
	}
	return strings.Join(named, ", or ")
}

func (role Role) String() string {
	return [...]string{"left out", "left out", "row label", "column label", "value", "cell", "choice", "minimum", "maximum"}[role]
}

// IsBlank reports whether column k has nothing in the sample, not even a name.
func (r *Reading) IsBlank(k int) bool {
	return every(r.Lines, func(line text.Record) bool { return line.Cell(k) == "" })
}

// columnsAs returns the columns that have a role, but for blank ones.
func (r *Reading) columnsAs(role Role) (columns []int) {
	for k := range r.Roles {
		if r.Roles[k] == role && !r.IsBlank(k) {
			columns = append(columns, k)
		}
	}
	return columns
}

// Heading returns what the header calls column k, if there is one.
func (r *Reading) Heading(k int) string {
	switch {
	case r.Top == Cornerless && k > 0:
		return text.Label(r.Lines[0].Cell(k - 1))
	case r.Top == Names, r.Top == Unsure: // the reader has broken off before it could tell
		return text.Label(r.Lines[0].Cell(k))
	}
	return ""
}

// list names columns by their headers, or else by their numbers.
func (r *Reading) list(columns []int) string {
	return label.Some(len(columns), func(at int) string {
		if name := r.Heading(columns[at]); name != "" {
			return label.Excerpt(name)
		}
		return "column " + strconv.Itoa(columns[at]+1)
	})
}

// Flags returns those that ask for the reading, beside the ones that have been given.
func (r *Reading) Flags() string {
	flags := []string{"--format", string(r.Format)}
	for _, k := range r.offer.front {
		flags = append(flags, "--label-column", r.flagName(k))
	}
	for _, k := range r.offer.ignored {
		flags = append(flags, "--ignore-column", r.flagName(k))
	}
	if r.offer.header == HeaderAbsent && r.Format != Matrix {
		flags = append(flags, "--no-header")
	} else if r.offer.header == HeaderPresent && r.Format == Matrix {
		flags = append(flags, "--header")
	}
	return strings.Join(flags, " ")
}

// Pins returns the flags that leave nothing about the layout to guess: all of them, or those to add to the ones given.
func (a Account) Pins(all bool) (flags []string) {
	s, r := a.Sheet, *a.Reading
	add := func(given bool, flag ...string) {
		if all || !given {
			flags = append(flags, flag...)
		}
	}
	if add(!s.Guessed, "--format", string(r.Format)); s.Sizes != nil {
		return flags // the file says it all
	} else if !s.Ours && s.Source.Delimiter == 0 {
		add(true, "--delimiter", text.DelimiterNames[s.Scanner.Delimiter])
	}
	switch {
	case r.Top == Data && s.titleNeedsHeader, r.Top == Names && r.Format == Edges && r.Header == HeaderAuto && SizesOf(r.Sample[0]).Edges >= 0:
		// The flag would have a title taken for data, or a header for the sizes.
	case r.Top == Data:
		r.Header = HeaderAbsent
		add(s.Header != HeaderAuto || s.NetworkX, "--no-header")
	// A header may have a number that a flag has given for a name.
	case all || r.Header == HeaderPresent && s.IgnoreColumns != nil || !slices.ContainsFunc(append(slices.Clip(s.LabelColumns), s.ValueColumn), text.IsCount):
		r.Header = HeaderPresent
		add(s.Header != HeaderAuto, "--header")
	}
	// The format says where the labels are, and a note need not repeat that unless something else is in doubt.
	implied := r.offer.front == nil && (r.Format == Edges && len(r.columnsAs(LeftOut)) == 0 || r.Format != Edges && r.Top == Data ||
		r.Format == Table && !slices.ContainsFunc(a.Rivals, func(rival *Reading) bool { return rival.Format == Table && rival.Moves() }))
	if byPlace := r.arrows || r.Top == SizeLine || s.NetworkX; !byPlace || len(r.front) > 0 {
		for at, role := range []Role{RowLabel, ColLabel} {
			if k := slices.Index(r.Roles, role); k >= 0 && (at < len(r.front) && at < len(s.LabelColumns) || !r.IsBlank(k)) {
				add(at < len(s.LabelColumns) || implied, "--label-column", r.flagName(k))
			}
		}
	}
	if s.NetworkX && s.ValueColumn != "" {
		add(true, "--value-column", label.Argument(s.ValueColumn))
	} else if s.ValueColumn != "" || r.costsInDoubt {
		add(s.ValueColumn != "", "--value-column", r.flagName(r.order[r.ValueAt]))
	}
	for k, role := range r.Roles {
		if role == Ignored && r.Top != Data && (!r.arrows || k != 1 || len(r.front) > 0) {
			add(!slices.Contains(r.offer.ignored, k), "--ignore-column", r.flagName(k))
		}
	}
	return flags
}

// flagName returns what a flag would call column k: its name if that is a word of its own, and
// else its number, with a plus if the header has that for a name.
func (r *Reading) flagName(k int) string {
	const longest = 60
	top, number := r.Lines[0], strconv.Itoa(k+1)
	switch name := text.Label(top.Cell(k)); {
	case r.Header == HeaderAbsent:
	case r.Header == HeaderPresent && r.Top != Cornerless && name != "" && !text.IsCount(name) &&
		len(name) <= longest && label.Safe(name) == name && len(columnsNamed(top, name)) == 1:
		return label.Argument(name)
	case slices.ContainsFunc(columnsNamed(top, number), func(other int) bool { return other != k }):
		return "+" + number
	}
	return number
}

// NameOf returns what a flag would call the column of an edge list's arranged cell k.
func (r *Reading) NameOf(k int) string {
	if k >= len(r.order) {
		return strconv.Itoa(k + 1)
	}
	named := *r
	if r.namesValues() {
		named.Header = cmp.Or(r.Header, HeaderPresent)
	}
	return named.flagName(r.order[k])
}
