package matrixio

import (
	"regexp"
	"slices"
	"strings"
)

// The header lines of the sheets that this package writes. They leave nothing to guess.
const (
	ourEdgesHeader = "row,col"
	ourTableCorner = `row\col`
)

func isOurSheet(head []byte) bool {
	opening := string(head[:min(len(head), 16)])
	return strings.HasPrefix(opening, ourEdgesHeader+"\n") || strings.HasPrefix(opening, ourTableCorner+",")
}

var (
	// sideWords are what people call a column of labels.
	sideWords = strings.Fields(`row col column source target src dst dest destination from to left right
		node vertex head tail id name label person people worker employee staff agent applicant candidate
		student teacher user member actor doctor resident reviewer driver volunteer mentor mentee donor
		recipient task job shift slot project item position post role course class event group team machine
		room hospital school paper resource product movie choice equation variable`)

	// weightWords are what people call the third column of an edge list.
	weightWords = strings.Fields(`weight cost score rating value count distance capacity preference priority`)
)

// choiceHeading matches what people call a column of lists: "choice 1", "2nd preference", "first".
var choiceHeading = regexp.MustCompile(`(?i)choice|preference|wish|^(first|second|1st|2nd)$`)

// headerWord reduces "Source_ID", "# sources" and "source1" to "source".
func headerWord(cell string) string {
	word := strings.Trim(strings.ToLower(cell), "#%_-.: 0123456789")
	for _, suffix := range []string{"id", "name", "node", "s"} {
		if stem := strings.TrimRight(strings.TrimSuffix(word, suffix), "_-. "); len(stem) > 1 && !slices.Contains(sideWords, word) {
			word = stem
		}
	}
	return word
}

// isSideWord is false for "job1" and "person 2", which are more often labels.
func isSideWord(cell string) bool {
	return cell != "" && !isDigit(cell[len(cell)-1]) && slices.Contains(sideWords, headerWord(cell))
}

// hasUsualWords reports whether cells open with the usual names for the two ends
// of an edge: "source,target" or "node1,node2", but not "worker1,job1".
func hasUsualWords(cells []string) bool {
	if len(cells) < 2 {
		return false
	}
	first, second := strings.ToLower(cells[0]), strings.ToLower(cells[1])
	return isSideWord(first) && isSideWord(second) || first == "node1" && second == "node2" || first == "id1" && second == "id2"
}

// A cellKind is what a cell would mean in a table.
type cellKind uint8

const (
	blankCell  cellKind = iota
	bitCell             // 0 or 1
	numberCell          // any other number
	signCell            // x, yes, false and the like
	letterCell          // y, n, t or f, which are as often labels
	wordCell            // no mark at all
	cellKinds
)

// signs holds the marks that are not numbers. Spreadsheets translate true and false.
var signs = map[string]bool{
	"x": true, "yes": true, "y": true, "true": true, "t": true, "✓": true, "✔": true, "✅": true,
	"no": false, "n": false, "false": false, "f": false, "-": false, "–": false, ".": false,
	"×": true, "✔\ufe0f": true, "✗": false, "✘": false, "❌": false, "—": false, "--": false,
	"●": true, "•": true, "☑": true, "☐": false, "ja": true, "nein": false, "oui": true, "non": false,
	"wahr": true, "falsch": false, "vrai": true, "faux": false, "verdadero": true, "falso": false,
}

// groupedNumber matches a number with its thousands set off: 1,200.5 or 1 200,5.
var groupedNumber = regexp.MustCompile(`^[-+]?\d{1,3}((,\d{3})+(\.\d+)?|(\.\d{3})+(,\d+)?|([ '’\x{a0}\x{202f}]\d{3})+([.,]\d+)?)$`)

// readMark says whether a table's cell is an edge.
func readMark(cell string) (isEdge bool, kind cellKind) {
	switch cell {
	case "":
		return false, blankCell
	case "0", "1":
		return cell == "1", bitCell
	case "x":
		return true, signCell
	}
	// NaN and infinity are how other programs say "unknown" and "forbidden", so they are no marks.
	number := []byte(strings.TrimSuffix(cell, "%"))
	if nonzero, ok := parseNumber(number); ok && !isNonFinite(trimSign(number)) {
		if _, isBit := parseBit([]byte(strings.Replace(cell, ",", ".", 1))); isBit {
			return nonzero, bitCell
		}
		return nonzero, numberCell
	}
	if len(number) > 4 && isDigit(trimSign(number)[0]) && groupedNumber.MatchString(cell) {
		return strings.ContainsAny(cell, "123456789"), numberCell
	}
	if isEdge, ok := signs[strings.ToLower(cell)]; ok && strings.Contains("yntfYNTF", cell[:1]) && len(cell) == 1 {
		return isEdge, letterCell
	} else if ok {
		return isEdge, signCell
	}
	return false, wordCell
}

// A tally counts cells by kind.
type tally [cellKinds]int

func tallyOf(cells []string) (t tally) {
	for _, cell := range cells {
		_, kind := readMark(cell)
		t[kind]++
	}
	return t
}

// tallyColumns counts the cells of the columns from from up to to, but for the
// blank ones at the end of a row.
func tallyColumns(records []record, from, to int) (t tally) {
	for _, r := range records {
		for kind, count := range tallyOf(r.cells[min(from, len(r.cells)):min(to, len(r.cells))]) {
			t[kind] += count
		}
	}
	return t
}

func (t tally) numbers() int { return t[bitCell] + t[numberCell] }
func (t tally) signs() int   { return t[signCell] + t[letterCell] }
func (t tally) marks() int   { return t.numbers() + t.signs() }

// onlyYesOrNo reports whether there are marks, and all are of the kind that no one uses as a label.
func (t tally) onlyYesOrNo() bool {
	return t.marks() > 0 && t[numberCell]+t[letterCell]+t[wordCell] == 0
}
