package text

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
)

// A Kind is what a cell would mean in a table.
type Kind uint8

// The kinds of cell.
const (
	Blank   Kind = iota
	Bit          // 0 or 1
	Numeric      // any other number
	Sign         // x, yes, false and the like
	Letter       // y, n, t or f, which are as often labels
	Barred       // inf, NaN or NA: a pair that is forbidden
	Word         // no mark at all
	kinds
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

// Mark says whether a table's cell is an edge.
func Mark(cell string) (isEdge bool, kind Kind) {
	switch cell {
	case "":
		return false, Blank
	case "0", "1":
		return cell == "1", Bit
	case "x":
		return true, Sign
	}
	if isPlainNumber(cell) {
		return true, Numeric
	}
	if IsBarred(cell) {
		return false, Barred
	}
	number := []byte(strings.TrimSuffix(cell, "%"))
	if nonzero, ok := Number(number); ok {
		if _, isBit := parseBit([]byte(strings.Replace(cell, ",", ".", 1))); isBit {
			return nonzero, Bit
		}
		return nonzero, Numeric
	}
	if len(number) > 4 && IsDigit(TrimSign(number)[0]) && groupedNumber.MatchString(cell) {
		return strings.ContainsAny(cell, "123456789"), Numeric
	}
	if re, im, ok := complexParts(cell); ok {
		if IsBarred(re) || IsBarred(im) {
			return false, Barred
		}
		realCounts, _ := Number(re)
		imaginaryCounts, _ := Number(im)
		return realCounts || imaginaryCounts, Numeric
	}
	if isEdge, ok := signs[strings.ToLower(cell)]; ok && strings.Contains("yntfYNTF", cell[:1]) && len(cell) == 1 {
		return isEdge, Letter
	} else if ok {
		return isEdge, Sign
	}
	return false, Word
}

// isPlainNumber knows the most common numbers at once: digits and perhaps a point, but not 0 or 1 in any spelling.
func isPlainNumber(cell string) bool {
	points, later := 0, byte('0') // the union of the bits of the digits after the first
	for k := 1; k < len(cell); k++ {
		if IsDigit(cell[k]) {
			later |= cell[k]
		} else if points++; cell[k] != '.' {
			return false
		}
	}
	const exactDigits = 15 // more may round to 1
	return IsDigit(cell[0]) && points <= 1 && (cell[0] > '1' || later != '0' && len(cell) <= exactDigits || cell[0] == '1' && points == 0)
}

// refusals are how forms and review systems say no.
var refusals = strings.Fields("conflict conflicted coi decline declined reject rejected refuse refused veto unavailable busy blocked " +
	"excluded forbidden never cannot can't impossible ineligible unwilling")

// opensNo has the first two letters of each word for no, by their place in the alphabet. They rule out most cells.
var opensNo = func() (table [32][32]bool) {
	for _, word := range slices.AppendSeq(slices.Clone(refusals), maps.Keys(signs)) {
		if len(word) > 1 && !signs[word] {
			table[word[0]&31][word[1]&31] = true
		}
	}
	return table
}()

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }

// SaysNo reports whether a cell is a word for no, though perhaps not one that a table takes.
func SaysNo(cell string) bool {
	if cell == "" || IsDigit(cell[0]) || len(cell) > 30 || len(cell) > 1 && isLetter(cell[0]) && isLetter(cell[1]) && !opensNo[cell[0]&31][cell[1]&31] {
		return false
	}
	word := Fold(cell)
	isEdge, isSign := signs[word]
	return isSign && !isEdge && !strings.Contains("f--–—", word) || slices.Contains(refusals, word) || len(cell) > 4 && strings.EqualFold(cell[:4], "not ")
}

// IsWeight reports whether a cell is a number other than 0 and 1.
func IsWeight(cell string) bool { return cell != "" && !isLetter(cell[0]) && KindOf(cell) == Numeric }

// KindOf returns what a cell would mean in a table.
func KindOf(cell string) Kind {
	_, kind := Mark(cell)
	return kind
}

// IsNumber reports whether the kind is that of a finite number.
func (k Kind) IsNumber() bool { return k == Bit || k == Numeric }

// AddsUp reports whether total is the sum of the cells, but for rounding, or the number of their edges.
func AddsUp(total string, cells []string) bool {
	sum, count := 0.0, 0.0
	for _, cell := range cells {
		if isEdge, _ := Mark(cell); isEdge {
			sum, count = sum+Value(cell), count+1
		}
	}
	own := Value(cmp.Or(total, "0"))
	return own == count || math.Abs(own-sum) <= 1e-4*math.Abs(sum)
}

// A Tally counts cells by kind.
type Tally [kinds]int

// TallyOf counts the cells.
func TallyOf(cells []string) (t Tally) {
	for _, cell := range cells {
		t[KindOf(cell)]++
	}
	return t
}

// TallyColumns counts the cells of the columns from from up to to, but for the
// blank ones at the end of a row.
func TallyColumns(records []Record, from, to int) (t Tally) {
	for _, r := range records {
		for kind, count := range TallyOf(r.Cells[min(from, len(r.Cells)):min(to, len(r.Cells))]) {
			t[kind] += count
		}
	}
	return t
}

// Numbers counts the finite numbers.
func (t Tally) Numbers() int { return t[Bit] + t[Numeric] }

// Signs counts the marks that are not numbers.
func (t Tally) Signs() int { return t[Sign] + t[Letter] }

// Marks counts the numbers and the signs.
func (t Tally) Marks() int { return t.Numbers() + t.Signs() }

// OnlyYesOrNo reports whether there are marks, and all are of the kind that no one uses as a label.
func (t Tally) OnlyYesOrNo() bool {
	return t.Marks() > 0 && t[Numeric]+t[Letter]+t[Word] == 0
}
