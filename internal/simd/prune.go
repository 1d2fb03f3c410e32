package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Let each matched column point to the columns of its row. An edge lies in a matching of
// all rows if it stays within a block, which is a strong component, or leads on to an
// unmatched column (Régin, 1994). One depth-first search on whole sets finds both.
//
// A column is alive until it has a block, and an assigned row's is a block from the start.
// When the search leaves a column, the rows at and below it have reached some set. If no
// live column in that set was seen before this one, the live ones seen since are a block,
// and every edge from there to a column that is not alive is cleared. The unmatched columns
// count as seen from the start, so what leads to them is still alive at the end.

// MaxPrunedCols is the most columns that PruneRows takes. It must agree with maxPruned
// in asm/prune.go, which counts vectors.
const MaxPrunedCols = 1024

// A Pruning is the scratch memory of PruneRows.
type Pruning struct {
	members []uint64 // where the rows of the seen, live columns start, in the order of the search
	path    []uint64 // for each column on the path: what was unseen and reached before it, and the number of members
}

func (p *Pruning) reserve(m *kernels.Rows) {
	p.members, p.path = bitvec.Resize(p.members, m.Len), bitvec.ResizeAligned(p.path, m.Len*(2*m.Stride+4))
}

// singles holds the set of each column j alone, as the bytes of row j%8 that start j/8 before its one.
var singles = func() (table [8][2 * MaxPrunedCols / 8]uint8) {
	for k := range table {
		table[k][MaxPrunedCols/8-1] = 1 << k
	}
	return table
}()

// PruneRows clears the edges of m that lie in no matching of all rows, and returns
// their number. It is given one such matching, and m has at least one row.
func (k Kernels) PruneRows(p *Pruning, m *kernels.Rows, found *Matching) (cleared int) {
	p.reserve(m)
	if k.inVectors(m.Stride) {
		return k.asm.pruneRows(&m.Words[0], m.Stride, m.Len, &found.ColOf[0], &found.RowOf[0], &singles[0][0], &p.members[0], &p.path[0])
	}
	var sets [3][MaxPrunedCols / 64]uint64
	width := bitvec.Width(m.Cols)
	unseen, reached, alive := sets[0][:width], sets[1][:width], sets[2][:width]
	bitvec.Fill(alive, m.Cols)
	for i, j := range found.ColOf {
		own, open := uint64(1)<<(j&63), -bit(bitvec.Count(m.Words[i*m.Stride:][:width]) > 1)
		unseen[j>>6] |= own & open
		alive[j>>6] &^= own &^ open
	}
	// The search starts at an imagined column whose row has all the others.
	copy(reached, unseen)
	for members, at := p.members[:0], 0; ; {
		if j := bitvec.FirstCommon(reached, unseen); j >= 0 {
			start := int(found.RowOf[j]) * m.Stride
			for w, word := range m.Words[start:][:width] {
				p.path[at+2*w], p.path[at+2*w+1], reached[w] = unseen[w], reached[w], word
			}
			p.path[at+2*width] = uint64(len(members))
			members, at = append(members, uint64(start)), at+2*width+1
			bitvec.Remove(unseen, j)
			continue
		}
		if at == 0 {
			return cleared + keepAlive(m.Words, members, alive)
		}
		at -= 2*width + 1
		var earlier, dead uint64
		frame := p.path[at:][:2*width+1]
		for w, word := range reached {
			earlier, dead = earlier|word&alive[w]&^frame[2*w], dead|word&^alive[w]
			reached[w] |= frame[2*w+1]
		}
		if earlier == 0 {
			if dead != 0 {
				cleared += keepAlive(m.Words, members[frame[2*width]:], alive)
			}
			members = members[:frame[2*width]]
			for w := range reached {
				alive[w], reached[w] = alive[w]&^(frame[2*w]^unseen[w]), frame[2*w+1]
			}
		}
	}
}

// keepAlive clears and counts the columns that are not alive, in the rows with these starts.
func keepAlive(words, starts, alive []uint64) (cleared int) {
	for _, start := range starts {
		row := words[start:][:len(alive)]
		for w, keep := range alive {
			cleared += bits.OnesCount64(row[w] &^ keep)
			row[w] &= keep
		}
	}
	return cleared
}
