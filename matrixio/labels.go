package matrixio

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

const (
	maxLabel      = 1024     // bytes
	maxLabelBytes = 64 << 20 // of one side
)

// A labelSet numbers the labels of one side in the order in which they come.
type labelSet struct {
	*source
	noun   string // "row" or "column"
	labels []string
	index  map[string]int32
	alike  map[string]int32 // by fold, for those labels that fold changes
	size   int
}

// cellLabel returns the label that a cell stands for. An accent is the same
// whether or not it is stored apart from its letter.
func cellLabel(cell string) string {
	for k := range len(cell) {
		if cell[k] >= utf8.RuneSelf || cell[k] == '\'' {
			return label.Unescape(norm.NFC.String(cell))
		}
	}
	return cell
}

// has reports whether the label in cell is in the set.
func (l *labelSet) has(cell string) bool {
	_, ok := l.index[cellLabel(cell)]
	return ok
}

// add returns the number of the label in cell, and whether that is new.
func (l *labelSet) add(line int, cell string) (at int, isNew bool, err error) {
	text := cellLabel(cell)
	if last := len(l.labels) - 1; last >= 0 && l.labels[last] == text {
		return last, false, nil // the lines of one row mostly stand together
	}
	if at, ok := l.index[text]; ok {
		return int(at), false, nil
	}
	if err := l.checkLabel(line, text, &l.size); err != nil {
		return 0, false, err
	}
	if strings.Contains(cell, "\n") {
		l.noteAt(line, "the %s label %s runs over several lines; is a quote out of place?", l.noun, excerpt(text))
	}
	l.noteSpecialLabel(line, l.noun, text)
	l.insert(line, strings.Clone(text))
	return len(l.labels) - 1, true, nil
}

// insert adds a new label, with a note if it may be a slip for another.
func (l *labelSet) insert(line int, text string) {
	if l.index == nil {
		l.index, l.alike = map[string]int32{}, map[string]int32{}
	}
	at, key := int32(len(l.labels)), fold(text)
	other, found := l.index[key]
	if !found {
		other, found = l.alike[key]
	}
	if found {
		l.noteAt(line, "the %s labels %s and %s differ only in case, spacing or a final period; they count as two %ss",
			l.noun, excerpt(l.labels[other]), excerpt(text), l.noun)
	} else if key != text {
		l.alike[key] = at
	}
	l.index[text] = at
	l.labels = append(l.labels, text)
}

// fold takes out of a label what people vary without meaning another one.
func fold(text string) string {
	return strings.TrimSuffix(strings.Map(func(r rune) rune {
		if label.IsPadding(r) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFKC.String(text)), ".")
}

// checkLabel applies the limits to a new label, and adds its size to total.
func (s *source) checkLabel(line int, text string, total *int) error {
	if len(text) > maxLabel {
		return s.errorAt(line, "the label %s is past the limit of %d bytes", excerpt(text), maxLabel)
	}
	if *total += len(text); *total > maxLabelBytes {
		return s.errorAt(line, "the labels together are past the limit of %d MiB", maxLabelBytes>>20)
	}
	return nil
}
