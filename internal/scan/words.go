package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// sideWords are what people call a column of labels.
var sideWords = strings.Fields(`row col column source target src dst dest destination from to left right
		node vertex head tail id name label person people worker employee staff agent applicant candidate
		student teacher user member actor doctor resident reviewer driver volunteer mentor mentee donor
		recipient task job shift slot project item position post role course class event group team machine
		room hospital school paper resource product movie choice equation variable`)

// HeaderWord reduces "Source_ID", "# sources" and "source1" to "source".
func HeaderWord(cell string) string {
	word := strings.Trim(strings.ToLower(cell), "#%_-.: 0123456789")
	for _, suffix := range []string{"id", "name", "node", "s"} {
		if stem := strings.TrimRight(strings.TrimSuffix(word, suffix), "_-. "); len(stem) > 1 && !slices.Contains(sideWords, word) {
			word = stem
		}
	}
	return word
}

// IsSideWord is false for "job1" and "person 2", which are more often labels.
func IsSideWord(cell string) bool {
	return cell != "" && !IsDigit(cell[len(cell)-1]) && slices.Contains(sideWords, HeaderWord(cell))
}

// HasUsualWords reports whether cells open with the usual names for the two ends
// of an edge: "source,target" or "node1,node2", but not "worker1,job1".
func HasUsualWords(cells []string) bool {
	if len(cells) < 2 {
		return false
	}
	first, second := strings.ToLower(cells[0]), strings.ToLower(cells[1])
	return IsSideWord(first) && IsSideWord(second) || first == "node1" && second == "node2" || first == "id1" && second == "id2"
}

// Label returns the label that a cell stands for. An accent is the same
// whether or not it is stored apart from its letter.
func Label(cell string) string {
	for k := range len(cell) {
		if cell[k] >= utf8.RuneSelf || cell[k] == '\'' {
			return label.Unescape(norm.NFC.String(cell))
		}
	}
	return cell
}

// Fold takes out of a label what people vary without meaning another one.
func Fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r >= utf8.RuneSelf }) {
		return strings.TrimSuffix(strings.ToLower(strings.ReplaceAll(text, " ", "")), ".")
	}
	return strings.TrimSuffix(strings.Map(func(r rune) rune {
		if label.IsPadding(r) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFKC.String(text)), ".")
}

// ColumnsNamed finds a name in a header: as it is, or else in any case and spacing.
func ColumnsNamed(header Record, name string) (columns []int) {
	for _, form := range []func(string) string{Label, Fold} {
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
