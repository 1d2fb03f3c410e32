package build

import (
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file has what can be told of a number only from the others in its file.

// decimals settle whether a file writes its fractions with a point or with a comma. In 1.800 and
// 1,800 the sign may set off thousands instead, and does if the file's decimal sign is the other.
// Each array has the point first, and then the comma.
type decimals struct {
	PointInDoubt bool // the file is of a kind that mostly has decimal commas
	PointStored  bool // it stores numbers apart from texts, and so may have a decimal point beside any comma

	shown   [2]string   // a number that shows this to be a decimal sign
	assumed [2]sighting // the first number in which it was taken for one without that
	matters [2]sighting // the first of those that would give another graph as thousands
}

// decimalSign returns the sign that a number has or implies before its fraction, or -1, and
// whether that may as well set off thousands.
func decimalSign(number string) (sign int, inDoubt bool) {
	last := len(number) - 1
	for last >= 0 && number[last] != '.' && number[last] != ',' {
		last--
	}
	if last < 0 {
		return -1, false
	}
	whole, sign := text.TrimSign(number[:last]), strings.IndexByte(".,", number[last])
	if strings.IndexByte(whole, number[last]) >= 0 { // a sign that comes twice sets off thousands
		return 1 - sign, false
	}
	return sign, len(number)-last == 4 && len(whole) <= 3 && text.IsCount(whole) && whole[0] != '0' && text.IsCount(number[last+1:])
}

// Foresee takes what a cell that is yet to come shows of the decimal sign.
func (d *decimals) Foresee(cell string) {
	if sign, inDoubt := decimalSign(cell); sign >= 0 && !inDoubt && d.shown[sign] == "" && text.KindOf(cell).IsNumber() {
		d.shown[sign] = strings.Clone(cell)
	}
}

// setsOffThousands reports whether the file has shown that a sign which is in doubt does so.
func (d *decimals) setsOffThousands(sign int) bool {
	return d.shown[1-sign] != "" && d.shown[sign] == "" && (sign == 1 || !d.PointStored)
}

func withoutSign(number string, sign int) float64 {
	return text.Value(strings.Replace(number, ".,"[sign:][:1], "", 1))
}

// IsNoEdge is that of the options, for a number as the file's decimal sign has it.
func (b *Builder) IsNoEdge(value string) bool {
	if len(b.NoEdge) == 0 {
		return false
	} else if sign, inDoubt := decimalSign(value); inDoubt && b.Decimals.setsOffThousands(sign) {
		return b.names(value, withoutSign(value, sign))
	}
	return b.Options.IsNoEdge(value)
}

// valueOf returns what a number is worth. It is an error if the file leaves that open, or
// shows too late that an earlier number was misread.
func (b *Builder) valueOf(number string) (float64, error) {
	d, value := &b.Decimals, text.Value(number)
	sign, inDoubt := decimalSign(number)
	if sign < 0 {
		return value, nil
	}
	doubtful, other := d.assumed[1-sign].cell, number
	switch {
	case !inDoubt && d.shown[sign] == "":
		d.shown[sign] = strings.Clone(number)
	case !inDoubt:
	case d.setsOffThousands(sign):
		return withoutSign(number, sign), nil
	case d.shown[1-sign] != "":
		doubtful, other = number, d.shown[1-sign]
	case d.assumed[sign].cell == "":
		d.assumed[sign] = sighting{strings.Clone(number), b.Line}
		fallthrough
	default:
		if d.matters[sign].cell == "" && (b.Costs || b.isWithinLimit(value) != b.isWithinLimit(1000*value)) {
			d.matters[sign] = sighting{strings.Clone(number), b.Line}
		}
	}
	if doubtful != "" {
		return 0, b.Errorf("%s may have thousands or decimals, since the file also has %s; write all numbers with one decimal sign, and without signs between the thousands",
			label.Excerpt(doubtful), label.Excerpt(other))
	}
	return value, nil
}

func (b *Builder) noteDecimals() {
	for sign, name := range []string{"point", "comma"} {
		if doubt := b.Decimals.matters[sign]; doubt.cell != "" && b.Decimals.shown[sign] == "" && (name == "comma" || b.Decimals.PointInDoubt) {
			b.NoteAt(doubt.line, "the %s in %s is taken as a decimal one; if it sets off thousands, save the costs without it", name, label.Excerpt(doubt.cell))
		}
	}
}

// largest follows the number with the most digits. People write a huge one for "never".
type largest struct {
	sighting
	digits, others int // its text.Magnitude, and the greatest of the other numbers
	repeats        bool
}

// smallDigits is where others starts: no such number can matter.
const smallDigits = 2

// MayBeLargest reports whether a number of that [text.Magnitude] could be one that stands for
// "never". If not, and the options are not picky, a reader need not hand it over.
func (b *Builder) MayBeLargest(magnitude int) bool { return magnitude > b.largest.others }

func (b *Builder) watchSize(number string) {
	l := &b.largest
	if len(number) <= smallDigits {
		return
	}
	switch digits := text.Magnitude(number); {
	case digits <= l.others:
	case number == l.cell:
		l.repeats = true
	case !text.KindOf(number).IsNumber():
	case digits > l.digits:
		*l = largest{sighting{strings.Clone(number), b.Line}, digits, max(l.digits, l.others), false}
	default:
		l.others = digits
	}
}

// noteLargest points at a number that repeats, and has at least 10 digits and more than any
// other, as 2147483647 does, or at least 5 and three more than any other, as 99999 does among tens.
func (b *Builder) noteLargest() {
	if l := b.largest; l.repeats && (l.digits >= 10 && l.digits > l.others || l.digits >= 5 && l.digits >= l.others+3) {
		b.noteStandIn(l.sighting)
	}
}

// noteStandIn points at a number that may stand for no.
func (b *Builder) noteStandIn(number sighting) {
	b.NoteAt(number.line, "%s counts as a number like any other; if it means no, use --no-edge=%s", label.Excerpt(number.cell), label.Argument(number.cell))
}
