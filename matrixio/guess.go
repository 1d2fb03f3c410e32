package matrixio

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// This file chooses how to read a sheet. No layout is chosen by ruling out the others.
// Each function in readings*.go looks at the sample by itself, and offers the readings
// of its kind that fit, with how well. The best one is taken. Every other is then
// tried on the sample by the real reader, and if that gives another graph, a note names
// it and its flags. So a wrong rank costs the user a flag, but is never silent.
// Only where a file declares its layout, as "source,target" does, do mere guesses
// cease to be rivals.

// A fit is how well a reading suits a sample.
type fit uint8

const (
	unfit    fit = iota
	possible     // the cells are of the right kinds
	likely       // and look as that layout usually does
	plain        // and no other layout usually looks so
	declared     // the file says so
)

// A reading is one way to take a sheet. All but fit and byFlag stand for flags of the command.
type reading struct {
	format Format
	header Header
	pick
	what string // for messages: "a table"

	fit    fit
	byFlag bool // it is too bold to be taken unasked: where it is the best, the file is refused
}

// readBest reads the sheet in the best of the readings, of which a format may leave only its own.
func (h *sheet) readBest(format Format) (*Graph, error) {
	at, readings := h.first[0].At, h.readings(format)
	best := readings[0]
	rivals := h.describe(h.rivals(best, readings[1:]))
	switch flags := h.flags(best); {
	case best.byFlag:
		return nil, h.ErrorAt(at, "this seems to be %s; if so use %s, and else it could be %s", best.what, flags,
			cmp.Or(rivals, h.describe([]reading{layout(Edges, HeaderAuto, unfit)})))
	case rivals != "":
		h.NoteAt(at, "read as %s (%s); it could also be %s", best.what, flags, rivals)
	case len(best.front)+len(best.ignored) > 0, best.fit == unfit && h.try(best) != nil:
		h.NoteAt(at, "read as %s; %s settles it", best.what, flags)
	}
	return h.take(best)
}

// readings returns those that fit, the best first. There is at least one, whose reader names the fault.
func (h *sheet) readings(format Format) []reading {
	if h.ValueColumn != "" || len(h.LabelColumns) > 1 {
		format = cmp.Or(format, Edges)
	}
	if h.ours && format == "" {
		if format = Edges; h.first[0].Cells[0] == ourTableCorner {
			format = Table
		}
	}
	if h.ours || h.networkX || h.konect || format == Lists {
		return []reading{layout(cmp.Or(format, Edges), HeaderAuto, declared)}
	}
	p := newProfile(h)
	readings := slices.DeleteFunc(p.readings(), func(r reading) bool {
		movesLabels := r.format == Matrix || len(r.front) > 0 || slices.Contains(r.ignored, 0)
		return r.fit == unfit || format != "" && r.format != format || movesLabels && (len(h.LabelColumns) > 0 || h.ValueColumn != "") ||
			h.Header != HeaderAuto && r.header != HeaderAuto && r.header != h.Header
	})
	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(b.fit, a.fit) })
	// A named format is read as its reader reads it by default, unless the header says better.
	if format != "" && (len(readings) == 0 || readings[0].fit < declared || readings[0].byFlag) {
		named := layout(format, HeaderAuto, declared)
		if format == Table {
			return append([]reading{named}, p.withoutOddColumns(named)...)
		}
		return []reading{named}
	}
	if len(readings) == 0 {
		return []reading{layout(p.fallback(), HeaderAuto, unfit)}
	}
	return readings
}

// take reads the sheet in one way.
func (h *sheet) take(r reading) (*Graph, error) {
	h.Header = cmp.Or(h.Header, r.header)
	if err := h.pick(r.pick); err != nil {
		return nil, err
	}
	return h.readAs(r.format)
}

// try reads the sample in one way, without notes. It returns nil if the reader refuses it.
func (h *sheet) try(r reading) *Graph {
	trial := *h
	trial.source, trial.records = &source{Source: h.Preview(), Options: h.Options}, nil
	trial.Hold = AsSuited
	g, _ := trial.take(r)
	return g
}

// rivals returns those of the others that the sample allows, and that each give a graph of their own.
func (h *sheet) rivals(best reading, others []reading) (rivals []reading) {
	const most = 4 // in one message; any of them tells the user to look
	var graphs []*Graph
	for _, r := range others {
		if len(rivals) == most || best.fit == declared && r.fit < declared {
			break
		}
		g := h.try(r)
		if g == nil {
			continue
		}
		if graphs == nil {
			graphs = append(graphs, h.try(best))
		}
		if !slices.ContainsFunc(graphs, g.equals) {
			graphs, rivals = append(graphs, g), append(rivals, r)
		}
	}
	return rivals
}

// equals reports whether other has the same labels and edges.
func (g *Graph) equals(other *Graph) bool {
	if other == nil || g.Rows() != other.Rows() || g.Cols() != other.Cols() ||
		!slices.Equal(g.RowLabels, other.RowLabels) || !slices.Equal(g.ColLabels, other.ColLabels) {
		return false
	}
	var ours, theirs []int32
	for i := range g.Rows() {
		if ours, theirs = g.appendRow(ours[:0], i), other.appendRow(theirs[:0], i); !slices.Equal(ours, theirs) {
			return false
		}
	}
	return true
}

// describe names readings, each with its flags.
func (h *sheet) describe(readings []reading) string {
	var texts []string
	for _, r := range readings {
		texts = append(texts, fmt.Sprintf("%s (%s)", r.what, h.flags(r)))
	}
	return strings.Join(texts, ", or ")
}

// flags returns those that ask for a reading.
func (h *sheet) flags(r reading) string {
	flags := "--format " + string(r.format)
	for _, k := range r.front {
		flags += " --label-column " + h.columnName(r, k)
	}
	for _, k := range r.ignored {
		flags += " --ignore-column " + h.columnName(r, k)
	}
	if r.header == HeaderAbsent && r.format != Matrix {
		flags += " --no-header"
	} else if r.header == HeaderPresent && r.format == Matrix {
		flags += " --header"
	}
	return flags
}

// columnName returns what a flag would call column k: its name if that is its own, and
// else its number, unless the header would take that for another's name.
func (h *sheet) columnName(r reading, k int) string {
	const longest = 40
	header, number := h.first[0], strconv.Itoa(k+1)
	name := header.Cell(k)
	isOwn := name != "" && len(name) <= longest && len(scan.ColumnsNamed(header, name)) == 1
	if r.header == HeaderPresent && (isOwn || scan.ColumnsNamed(header, number) != nil) {
		return label.Excerpt(name)
	}
	return number
}
