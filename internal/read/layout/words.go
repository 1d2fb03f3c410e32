package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file has what people call their columns.

var (
	// sideWords name a column of labels.
	sideWords = strings.Fields(`row col column source target src dst dest destination from to left right
		node vertex head tail id name label person people worker employee staff agent applicant candidate
		student teacher user member actor doctor resident reviewer driver volunteer mentor mentee donor
		recipient task job shift slot project item position post role course class event group team machine
		room hospital school paper resource product movie choice equation variable`)

	// weightWords name the third column of an edge list.
	weightWords = strings.Fields(`weight cost score rating value count distance capacity preference priority`)

	// keyWords name a column that numbers the lines.
	keyWords = []string{"id", "no", "nr", "index", "key", "#"}

	// endNames are the pairs of names that say which end of an edge is the row, wherever they stand.
	endNames = [][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"row", "col"}, {"row", "column"}}

	// isChoiceWord knows the name of a column of lists: "choice 1", "2nd preference", "first".
	isChoiceWord = regexp.MustCompile(`(?i)choice|preference|wish|^(first|second|1st|2nd)$`).MatchString
)

// headerWord reduces "Source_ID", "# sources" and "source1" to "source".
func headerWord(cell string) string {
	word := strings.Trim(strings.ToLower(cell), "#%_-.: 0123456789")
	for _, suffix := range []string{"id", "name", "node", "s"} {
		if stem, found := strings.CutSuffix(word, suffix); found && !slices.Contains(sideWords, word) {
			if stem = strings.TrimRight(stem, "_-. "); len(stem) > 1 {
				word = stem
			}
		}
	}
	return word
}

// isSideWord is false for "job1" and "person 2", which are more often labels.
func isSideWord(cell string) bool {
	return cell != "" && !text.IsDigit(cell[len(cell)-1]) && slices.Contains(sideWords, headerWord(cell))
}

func isWeightWord(cell string) bool { return slices.Contains(weightWords, headerWord(cell)) }

func isKeyWord(cell string) bool { return slices.Contains(keyWords, text.Fold(cell)) }

// HasUsualWords reports whether cells open with the usual names for the two ends
// of an edge: "source,target" or "node1,node2", but not "worker1,job1".
func HasUsualWords(cells []string) bool {
	if len(cells) < 2 {
		return false
	}
	first, second := strings.ToLower(cells[0]), strings.ToLower(cells[1])
	return isSideWord(first) && isSideWord(second) || first == "node1" && second == "node2" || first == "id1" && second == "id2"
}

// columnsNamed finds a name in a header: as it is, or else in any case and spacing.
func columnsNamed(header text.Record, name string) (columns []int) {
	for _, form := range []func(string) string{text.Label, text.Fold} {
		want := form(name)
		for k, cell := range header.Cells {
			if form(cell) == want {
				columns = append(columns, k)
			}
		}
		if columns != nil {
			break
		}
	}
	return columns
}

// LikelyMark returns a word that may be a table's mark and no label, or nothing. It stands in several
// columns, and among yes and no, or twice in a line, or it is a rank such as "2nd choice".
func (s *Sheet) LikelyMark() string {
	body := s.respelled(s.Sample)[1:]
	amongSigns := text.TallyColumns(body, 1, text.MaxCells)[text.Sign] > 0
	type place struct{ line, column int }
	last := map[string]place{}
	for i, r := range body {
		for k, cell := range r.Cells[1:] {
			before, seen := last[cell]
			if last[cell] = (place{i, k}); seen && before.column != k && text.KindOf(cell) == text.Word && (amongSigns || before.line == i || isChoiceWord(cell)) {
				return cell
			}
		}
	}
	return ""
}
