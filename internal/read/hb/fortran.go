package hb

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file lays out the lines that a Fortran format such as (1X,3(1P,E24.16)) reads.
// It follows the format's items from left to right, and notes where each number lies.
// When they run out, Fortran starts a new line and goes back to the last group at the
// top level, or to the start if there is none. So the later lines may differ from the first.

// A fortranFormat gives the fields of each line.
type fortranFormat struct {
	first, later []fortranLine // later repeats for ever
}

type fortranLine []fortranField

type fortranField struct {
	start, width int
	fortranScale
}

// A fortranScale is what a format adds to a number that does not say it itself.
type fortranScale struct {
	decimals int // the digits after a decimal point that is left out
	power    int // of ten, by which a number without an exponent is too large
}

func (f fortranFormat) line(k int) fortranLine {
	if k < len(f.first) {
		return f.first[k]
	}
	return f.later[(k-len(f.first))%len(f.later)]
}

// cutFortranFormats returns the pieces of a line that are in parentheses, without blanks.
func cutFortranFormats(line string) (formats []string) {
	line = strings.Join(strings.Fields(line), "")
	depth, start := 0, 0
	for k, c := range line {
		if c == '(' {
			if depth++; depth == 1 {
				start = k
			}
		} else if c == ')' && depth > 0 {
			if depth--; depth == 0 {
				formats = append(formats, line[start:k+1])
			}
		}
	}
	return formats
}

// fortranItem matches a count, and then a group, a move, a mode or a number's letter, width and decimals.
var fortranItem = regexp.MustCompile(`^([-+]?\d{0,4})(?:([(/:XP]|B[NZ]|S[PS]?)|(T[LR]?|E[SN]?|[IDFG])(\d{1,3})(?:\.(\d{1,3})(?:E\d)?)?)`)

// A fortranWalk goes through the items of a format.
type fortranWalk struct {
	lines     []fortranLine // those that have fields
	open      fortranLine
	at, power int
	steps     int
	lastGroup string // the format from its last group at the top level on
}

func parseFortranFormat(format string) (f fortranFormat, ok bool) {
	const longest = 200
	items := strings.ToUpper(format[1:])
	w := fortranWalk{lastGroup: items}
	for _, lines := range []*[]fortranLine{&f.first, &f.later} {
		if rest, ok := w.group(w.lastGroup, true); !ok || rest != "" || len(format) > longest {
			return f, false
		}
		w.endLine()
		*lines, w.lines = w.lines, nil
	}
	return f, len(f.later) > 0
}

func (w *fortranWalk) endLine() {
	if len(w.open) > 0 {
		w.lines = append(w.lines, w.open)
	}
	w.open, w.at = nil, 0
}

// group follows the items up to a closing parenthesis, and returns what comes after it.
func (w *fortranWalk) group(items string, top bool) (rest string, ok bool) {
	const mostSteps = 1 << 15
	for rest = items; ; {
		if rest = strings.TrimLeft(rest, ","); strings.HasPrefix(rest, ")") {
			return rest[1:], true
		}
		item := fortranItem.FindStringSubmatch(rest)
		if item == nil {
			return "", false
		}
		count, err := strconv.Atoi(item[1])
		width, _ := strconv.Atoi(item[4])
		decimals, _ := strconv.Atoi(item[5])
		kind, after := item[2]+item[3], rest[len(item[0]):]
		if err != nil {
			count = 1
		}
		if w.steps += max(count, 1); w.steps > mostSteps || count < 1 && kind != "P" {
			return "", false
		}
		switch kind {
		case "(":
			if top {
				w.lastGroup = rest
			}
			for inner := after; count > 0; count-- {
				if after, ok = w.group(inner, false); !ok {
					return "", false
				}
			}
		case "/":
			w.endLine()
		case "P":
			w.power = count
		case "X":
			w.at += count
		case "T":
			w.at = max(width-1, 0)
		case "TL":
			w.at = max(w.at-width, 0)
		case "TR":
			w.at += width
		case ":", "BN", "BZ", "S", "SP", "SS":
		default:
			scale := fortranScale{decimals, w.power}
			if kind == "I" {
				scale = fortranScale{}
			}
			for ; count > 0; count-- {
				w.open, w.at = append(w.open, fortranField{w.at, width, scale}), w.at+width
			}
		}
		rest = after
	}
}

// split cuts a line by position, since fields may touch and leftovers may follow. Some
// writers do not keep to the width that they declare: if that cuts through a
// blank, the blanks decide.
func (l fortranLine) split(fields [][]byte, line []byte) [][]byte {
	last := l[len(l)-1]
	words := text.AppendFields(fields, line, len(l)+1)
	if len(words) == len(l) && len(bytes.TrimRight(line, " ")) <= last.start+last.width {
		return words
	}
	fields = words[:0]
	for _, f := range l {
		field := bytes.TrimSpace(line[min(f.start, len(line)):min(f.start+f.width, len(line))])
		if k := bytes.IndexAny(field, " \t"); len(field) == 0 || k > 0 && text.IsDigit(field[k-1]) {
			return text.AppendFields(fields[:0], line, len(l)+1)
		}
		fields = append(fields, field)
	}
	return fields
}

// apply returns a field that parseFortranNumber takes, spelled as other programs would.
func (s fortranScale) apply(field []byte) string {
	digits, exponent := string(field), -s.power
	if text.IsBarred(field) {
		return digits
	}
	if k := strings.IndexAny(digits[1:], "EeDd+- "); k >= 0 {
		exponent, _ = strconv.Atoi(strings.TrimLeft(digits[1+k:], "EeDd "))
		digits = digits[:1+k]
	}
	if !strings.ContainsAny(digits, ".,") {
		exponent -= s.decimals
	}
	return digits + "e" + strconv.Itoa(exponent)
}

// parseFortranNumber is text.Number, and also takes the exponents in 1.0E 05 and 1.0-105.
func parseFortranNumber(field []byte) (nonzero, ok bool) {
	if nonzero, ok = text.Number(field); ok {
		return nonzero, true
	}
	k := bytes.LastIndexAny(field, "+- ")
	if k <= 0 {
		return false, false
	}
	_, hasExponent := text.Count(field[k+1:])
	nonzero, ok = text.Number(bytes.TrimRight(field[:k], "EeDd"))
	return nonzero, ok && hasExponent
}
