package build

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// The labels of one side may take MaxLabelBytes, beyond the FreeLabelBytes that each has for itself.
const (
	MaxLabelBytes  = 64 << 20
	FreeLabelBytes = 40
)

// A Side is the rows or the columns. It numbers labels in the order in which they come.
type Side struct {
	Names
	Noun string // "row" or "column"
	Len  int

	b      *Builder
	stored store
	exact  index // to places in the store
	alike  index // to vertices by plainForm, for those labels that it changes
	bytes  int

	latest     int // the vertex that Find last looked at
	latestName string
}

// Find returns the vertex that has a label, or -1.
func (s *Side) Find(name string) int {
	if s.exact.find(name, func(place int) bool {
		s.latest, s.latestName = s.stored.get(place)
		return s.latestName == name
	}) < 0 {
		return -1
	}
	return s.latest
}

// Add returns the vertex that a cell names, and whether that is new.
func (s *Side) Add(cell string) (at int, isNew bool, err error) {
	if at, isNew, err = s.AddName(text.Label(cell)); isNew && strings.Contains(cell, "\n") {
		s.b.Notef("the %s label %s runs over several lines; is a quote out of place?", s.Noun, label.Excerpt(s.Labels[at]))
	}
	return at, isNew, err
}

// AddName is Add for a label as it is.
func (s *Side) AddName(name string) (at int, isNew bool, err error) {
	if name == s.latestName && name != "" {
		return s.latest, false, nil // the lines of one row mostly stand together
	} else if at = s.Find(name); at >= 0 {
		return at, false, nil
	}
	if IsTotal(name) {
		s.b.Notef("%s is read as a %s like any other; take it out if it holds totals", label.Excerpt(name), s.Noun)
	} else if len(name) <= 4 && slices.Contains(placeholders, name) {
		s.b.Notef("%s is read as a %s like any other; leave the cell blank if it stands for nothing", label.Excerpt(name), s.Noun)
	}
	if err = s.countLabel(name); err != nil {
		return 0, false, err
	}
	s.Labels = append(s.Labels, name)
	s.enter(s.b.Line, s.Len)
	s.Len++
	return s.Len - 1, true, s.b.CheckSize(int64(s.b.Rows.Len), int64(s.b.Cols.Len))
}

// Keep applies the limits to a new label, and returns a copy that holds no line in memory.
func (s *Side) Keep(name string) (string, error) {
	if err := s.countLabel(name); err != nil {
		return "", err
	}
	return strings.Clone(name), nil
}

// countLabel applies the limits to a new label.
func (s *Side) countLabel(name string) error {
	if len(name) > text.MaxLabel {
		return s.b.Errorf("the label %s is past the limit of %d bytes", label.Excerpt(name), text.MaxLabel)
	}
	if s.bytes += max(len(name)-FreeLabelBytes, 0); s.bytes > MaxLabelBytes {
		return s.b.Errorf("the labels together are past the limit of %d MiB and %d bytes for each", MaxLabelBytes>>20, FreeLabelBytes)
	}
	return nil
}

// enter moves the label of a vertex to where Find looks, with a note if it may be a slip for another.
func (s *Side) enter(line, at int) {
	place, name := s.stored.put(at, s.Labels[at])
	s.Labels[at] = name
	key := plainForm(name)
	other := s.alike.find(key, func(at int) bool { return plainForm(s.Labels[at]) == key })
	if other < 0 && key != name {
		if other = s.Find(key); other < 0 {
			s.alike.insert(key, at)
		}
	}
	if s.exact.insert(name, place); other >= 0 {
		how := "case, spacing or a final period"
		if text.Fold(name) != text.Fold(s.Labels[other]) {
			how = "how a number is written"
		}
		s.b.NoteAt(line, "the %s labels %s and %s differ only in %s; they count as two %[1]ss", s.Noun, label.Excerpt(s.Labels[other]), label.Excerpt(name), how)
	}
}

// plainForm is [text.Fold], and also takes 2.0 for 2: a column of numbers with a gap becomes one of floats.
func plainForm(name string) string {
	if name != "" && text.IsDigit(name[len(name)-1]) && strings.ContainsAny(name, ".,") {
		if value := text.Value(name); value == math.Trunc(value) && math.Abs(value) < 1<<53 {
			return strconv.FormatInt(int64(value), 10)
		}
	}
	return text.Fold(name)
}

// placeholders are how people and programs write that there is nothing.
var placeholders = []string{"-", "–", "—", "?", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none", `\N`}

// IsTotal reports whether a label is a word for a sum.
func IsTotal(name string) bool {
	name = strings.TrimSuffix(name, ":")
	return slices.ContainsFunc([]string{"total", "totals", "sum", "grand total"}, func(word string) bool { return len(name) == len(word) && strings.EqualFold(name, word) })
}

// FillLabels is for a format that numbers its vertices, and has put labels for some into
// Labels. The others go by their numbers. Those tell them apart, so a repeated label is no fault.
func (s *Side) FillLabels() {
	if s.Labels == nil {
		return
	}
	s.Labels = slices.Clip(append(s.Labels, make([]string, s.Len-len(s.Labels))...))
	for at, name := range s.Labels {
		if name == "" {
			s.Labels[at] = strconv.Itoa(at + 1 + s.Shift)
		} else if s.Find(name) >= 0 {
			s.b.NoteAt(0, "two %ss have the label %s; they are kept apart", s.Noun, label.Excerpt(name))
		} else {
			s.enter(0, at)
		}
	}
}

// SortNumbers sorts each side whose labels are a run of whole numbers, so that a
// matrix that was written as edges comes back as it was. No label may be added after it.
func (b *Builder) SortNumbers() error {
	rowTo, colTo := SortIfNumbered(b.Rows.Labels), SortIfNumbered(b.Cols.Labels)
	if rowTo == nil && colTo == nil {
		return nil
	}
	return b.Move(int64(b.Rows.Len), int64(b.Cols.Len), func(i, j int) (int, int) {
		if rowTo != nil {
			i = rowTo[i]
		}
		if colTo != nil {
			j = colTo[j]
		}
		return i, j
	})
}

// SortIfNumbered sorts such labels, and returns where each has gone, or nil if none has moved.
func SortIfNumbered(labels []string) (to []int) {
	for _, name := range labels {
		n, err := strconv.Atoi(name)
		if err != nil || !text.IsDigit(name[0]) || name[0] == '0' && len(name) > 1 {
			return nil
		}
		to = append(to, n)
	}
	if slices.IsSorted(to) {
		return nil
	}
	least := slices.Min(to)
	if slices.Max(to)-least != len(labels)-1 {
		return nil
	}
	for k, name := range slices.Clone(labels) {
		to[k] -= least
		labels[to[k]] = name
	}
	return to
}
