package matrixio

import (
	"encoding/binary"
	"hash/maphash"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// The labels of one side may take maxLabelBytes, beyond the freeLabelBytes that each has for itself.
const (
	maxLabelBytes  = 64 << 20
	freeLabelBytes = 40
)

// A labelSet numbers the labels of one side in the order in which they come.
type labelSet struct {
	*source
	noun   string // "row" or "column"
	labels []string
	store  labelStore
	exact  labelIndex // of places in the store
	alike  labelIndex // by plainForm, for those labels that it changes
	size   int
}

// find returns the number of a label, or -1.
func (l *labelSet) find(text string) int {
	at := -1
	l.exact.find(text, func(place int) bool {
		if number, other := l.store.get(place); other == text {
			at = number
		}
		return at >= 0
	})
	return at
}

// has reports whether the label in cell is in the set.
func (l *labelSet) has(cell string) bool { return l.find(scan.Label(cell)) >= 0 }

// add returns the number of the label in cell, and whether that is new.
func (l *labelSet) add(line int, cell string) (at int, isNew bool, err error) {
	text := scan.Label(cell)
	if last := len(l.labels) - 1; last >= 0 && l.labels[last] == text {
		return last, false, nil // the lines of one row mostly stand together
	}
	if at := l.find(text); at >= 0 {
		return at, false, nil
	}
	if err := l.checkLabel(line, text, &l.size); err != nil {
		return 0, false, err
	}
	if strings.Contains(cell, "\n") {
		l.NoteAt(line, "the %s label %s runs over several lines; is a quote out of place?", l.noun, label.Excerpt(text))
	}
	l.noteSpecialLabel(line, l.noun, text)
	l.insert(line, text)
	return len(l.labels) - 1, true, nil
}

// insert adds a new label, with a note if it may be a slip for another.
func (l *labelSet) insert(line int, text string) {
	at, key := len(l.labels), plainForm(text)
	other := l.alike.find(key, func(at int) bool { return plainForm(l.labels[at]) == key })
	if other < 0 && key != text {
		if other = l.find(key); other < 0 {
			l.alike.insert(key, at)
		}
	}
	if other >= 0 {
		how := "case, spacing or a final period"
		if scan.Fold(text) != scan.Fold(l.labels[other]) {
			how = "how a number is written"
		}
		l.NoteAt(line, "the %s labels %s and %s differ only in %s; they count as two %[1]ss", l.noun, label.Excerpt(l.labels[other]), label.Excerpt(text), how)
	}
	place := l.store.put(at, text)
	l.exact.insert(text, place)
	_, text = l.store.get(place)
	l.labels = append(l.labels, text)
}

// A labelStore keeps each label behind its number and its length, so that a search
// in a large set misses the cache once for all three.
type labelStore struct {
	pages []string
	last  strings.Builder // the last page, whose bytes never change once they are written
}

const labelPage = 1 << 16

func (s *labelStore) put(number int, text string) (place int) {
	head := binary.LittleEndian.AppendUint64(make([]byte, 0, 8), uint64(len(text))<<32|uint64(number))[:6]
	if s.pages == nil {
		s.pages = []string{""}
	} else if s.last.Len()+len(head)+len(text) > labelPage {
		s.pages = append(s.pages, "")
		s.last.Reset()
		s.last.Grow(labelPage)
	}
	page, start := len(s.pages)-1, s.last.Len()
	s.last.Write(head)
	s.last.WriteString(text)
	s.pages[page] = s.last.String()
	return page*labelPage + start
}

func (s *labelStore) get(place int) (number int, text string) {
	rest := s.pages[place/labelPage][place%labelPage:]
	head := []byte(rest[:6])
	return int(binary.LittleEndian.Uint32(head)), rest[6:][:binary.LittleEndian.Uint16(head[4:])]
}

// plainForm is [scan.Fold], and also takes 2.0 for 2: a column of numbers with a gap becomes one of floats.
func plainForm(text string) string {
	if text != "" && scan.IsDigit(text[len(text)-1]) && strings.ContainsAny(text, ".,") {
		if value := scan.Value(text); value == math.Trunc(value) && math.Abs(value) < 1<<53 {
			return strconv.FormatInt(int64(value), 10)
		}
	}
	return scan.Fold(text)
}

// A labelIndex is a hash table of numbers that stand for labels, with linear probing. It takes a
// third of the memory of a map from strings, and so misses the cache less often.
type labelIndex struct {
	slots []struct{ hash, number uint32 } // number counts from 1, so 0 marks a free slot
	used  int
}

var labelSeed = maphash.MakeSeed()

// find returns the number under key for which is holds, or -1.
func (x *labelIndex) find(key string, is func(at int) bool) int {
	if x.used == 0 {
		return -1
	}
	hash, mask := uint32(maphash.String(labelSeed, key)), uint32(len(x.slots)-1)
	for k := hash & mask; x.slots[k].number != 0; k = (k + 1) & mask {
		if at := int(x.slots[k].number - 1); x.slots[k].hash == hash && is(at) {
			return at
		}
	}
	return -1
}

func (x *labelIndex) insert(key string, at int) {
	if x.used++; 2*x.used > len(x.slots) {
		old := x.slots
		x.slots = make([]struct{ hash, number uint32 }, max(16, 2*len(old)))
		for _, slot := range old {
			if slot.number != 0 {
				x.place(slot.hash, slot.number)
			}
		}
	}
	x.place(uint32(maphash.String(labelSeed, key)), uint32(at+1))
}

func (x *labelIndex) place(hash, number uint32) {
	mask := uint32(len(x.slots) - 1)
	k := hash & mask
	for x.slots[k].number != 0 {
		k = (k + 1) & mask
	}
	x.slots[k].hash, x.slots[k].number = hash, number
}

// checkLabel applies the limits to a new label, and adds its size to total.
func (s *source) checkLabel(line int, text string, total *int) error {
	if len(text) > scan.MaxLabel {
		return s.ErrorAt(line, "the label %s is past the limit of %d bytes", label.Excerpt(text), scan.MaxLabel)
	}
	if *total += max(len(text)-freeLabelBytes, 0); *total > maxLabelBytes {
		return s.ErrorAt(line, "the labels together are past the limit of %d MiB and %d bytes for each", maxLabelBytes>>20, freeLabelBytes)
	}
	return nil
}

// fillLabels names the vertices of one side that have no label by their numbers, from
// first. Numbers tell these vertices apart, so a repeated label is no fault here.
func (s *source) fillLabels(noun string, labels []string, first int) []string {
	seen := labelSet{source: s, noun: noun}
	for k, text := range labels {
		if text == "" {
			labels[k] = strconv.Itoa(first + k)
		} else if seen.find(text) >= 0 {
			s.NoteAt(0, "two %ss have the label %s; they are kept apart", noun, label.Excerpt(text))
		} else {
			seen.insert(0, text)
		}
	}
	return slices.Clip(labels)
}
