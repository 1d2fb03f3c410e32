package build

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Priced reports whether the values are costs.
func (o *Options) Priced() bool { return o.Costs || o.AtMost != nil }

// Picky reports whether the options need a value's text, and not only whether it is zero.
func (o *Options) Picky() bool { return o.Priced() || len(o.NoEdge)+len(o.Words) > 0 }

// CostFlag returns the flag that asks for costs.
func (o *Options) CostFlag() string {
	if o.AtMost != nil {
		return "--at-most"
	}
	return "--minimize or --maximize"
}

// IsNoEdge reports whether the options name a value, as it is or as a number.
func (o *Options) IsNoEdge(value string) bool { return o.names(value, text.Value(value)) }

func (o *Options) names(value string, number float64) bool {
	return slices.ContainsFunc(o.NoEdge, func(named string) bool {
		return strings.EqualFold(named, value) || !math.IsNaN(number) && text.Value(named) == number
	})
}

// Respell returns the number that the options give a word, and any other cell as it is.
func (o *Options) Respell(cell string) string {
	if len(o.Words) == 0 {
		return cell
	}
	return cmp.Or(o.Words[strings.ToLower(text.Label(cell))], cell)
}

// NeedCosts is for a file or an edge without a cost. It refuses that if one is wanted.
func (b *Builder) NeedCosts(why string) error {
	if !b.Priced() {
		return nil
	}
	return b.Errorf("%s needs a cost for each edge, and %s", b.CostFlag(), why)
}

// NeedReal is NeedCosts for a matrix whose values are each so many numbers.
func (b *Builder) NeedReal(parts int) error {
	if parts == 1 {
		return nil
	}
	return b.NeedCosts(map[int]string{0: "a pattern has none", 2: "complex numbers have no order"}[parts])
}

// UnitWeight returns the weight that Pajek and UCINET give an edge without one.
func (b *Builder) UnitWeight() string {
	if b.Priced() {
		b.NoteOnce("this edge has no weight; %s takes it, and any like it, to cost 1", b.CostFlag())
	}
	return "1"
}

// Entry enters a listed pair, which is an edge whatever its value unless the options object.
func (b *Builder) Entry(i, j int, value string) (isEdge bool, err error) {
	if !b.Picky() {
		b.watchSize(value)
		b.Weighted = b.Weighted || text.IsWeight(value)
		b.Add(i, j)
		return true, nil
	}
	cost, isEdge, err := b.admit(value)
	if isEdge {
		b.watchSize(value)
		b.edges.add(i, j, cost)
	}
	if b.Symmetry == Skew && err == nil { // the mirror image has the other sign, and is judged by itself
		rest, negative := strings.CutPrefix(value, "-")
		if !negative {
			rest = "-" + strings.TrimPrefix(value, "+")
		}
		cost, isEdge, err = b.admit(rest)
	}
	if isEdge && b.Symmetry != General {
		b.edges.add(j, i, cost)
	}
	return isEdge, err
}

// Choice enters a column that a row lists in the given place, which is its cost.
func (b *Builder) Choice(i, j, place int) {
	b.Ranked, b.Weighted = true, b.Weighted || place > 1
	if b.AtMost == nil || float64(place) <= *b.AtMost {
		b.edges.add(i, j, float64(place))
	} else {
		b.RuleOut(i, j)
	}
}

// admit reports whether the options let a pair with that value be an edge, and at what cost.
func (b *Builder) admit(cell string) (cost float64, isEdge bool, err error) {
	value := b.Respell(cell)
	nonzero, kind := text.Mark(value)
	b.Weighted = b.Weighted || b.Priced() || kind == text.Numeric && nonzero && text.Value(value) != 1
	if forbidden := b.IsNoEdge(cell); forbidden || !b.Priced() {
		return 0, !forbidden, nil
	}
	if cost = math.NaN(); kind.IsNumber() && value != cell {
		cost = text.Value(value)
	} else if kind.IsNumber() {
		cost, err = b.valueOf(cell)
	}
	switch {
	case err != nil:
		return 0, false, err
	case math.IsNaN(cost) && kind == text.Numeric:
		return 0, false, b.NeedCosts(label.Excerpt(cell) + " is none")
	case math.IsNaN(cost) && (nonzero || kind == text.Word):
		return 0, false, b.NeedCosts(label.Excerpt(cell) + " is none; " + WordAdvice(cell))
	case strings.HasSuffix(value, "%"):
		b.NoteOnce("%s takes a percentage as a fraction, so %s is %g", b.CostFlag(), label.Excerpt(cell), cost)
	}
	return cost, b.isWithinLimit(cost) && (nonzero || !b.DropZeros), nil
}

func (b *Builder) isWithinLimit(cost float64) bool {
	return (b.AtMost == nil || cost <= *b.AtMost) && !math.IsNaN(cost) && !(b.Costs && math.IsInf(cost, 0))
}

// WordAdvice names the flags that give a meaning to a word among values.
func WordAdvice(word string) string {
	if amount := strings.Trim(word, "$€£¥ \u00a0"); amount != word && text.KindOf(amount).IsNumber() {
		return "save the numbers without their currency" // no flag would cover them all
	}
	return "--word " + label.Argument(word+"=1") + " gives it a number, and --no-edge " + label.Argument(word) + " takes it for no"
}

// KeepsZero reports whether a zero that a sparse matrix stores on a line is an entry, and counts it.
func (b *Builder) KeepsZero(line int) bool {
	if !b.DropZeros {
		if b.storedZeros++; b.storedZeros == 1 {
			b.firstZeroAt = line
		}
	}
	return !b.DropZeros
}

// NoteBarred points at the value of an entry that would forbid its pair in a table.
func (b *Builder) NoteBarred(value []byte) {
	if text.IsBarred(value) && !b.Picky() {
		b.NoteOnce("every stored entry is an edge, even %s; use --no-edge=%s if that marks a forbidden pair", label.Excerpt(value), string(value))
	}
}

// BitRows makes the graph that of a matrix of 0 and 1, whose rows follow one another in words.
func (b *Builder) BitRows(rows, cols int, words []uint64) error {
	if err := b.Claim(int64(rows), int64(cols), int64(bitvec.Count(words))); err != nil {
		return err
	}
	width, isEdge := bitvec.Width(cols), [2]bool{b.KeepZeros || b.Priced(), true}
	if !b.Picky() && !b.KeepZeros {
		for i := range rows {
			if m := b.edges.bits; m != nil {
				m.SetRow(i, words[i*width:])
			} else {
				b.edges.addRow(i, words[i*width:][:width])
			}
		}
		return nil
	}
	var costs [2]float64
	for digit, value := range []string{"0", "1"} {
		cost, admitted, _ := b.admit(value)
		costs[digit], isEdge[digit] = cost, isEdge[digit] && admitted
	}
	for i := range rows {
		for j := range cols {
			if digit := words[i*width+j/64] >> (j % 64) & 1; isEdge[digit] {
				b.edges.add(i, j, costs[digit])
			}
		}
	}
	return nil
}
