package mtx

import (
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// readPlainEntries reads coordinate entries straight from the buffer, for as long
// as they are spelled in the usual way. It leaves any other line, and with it
// every fault, to the general code.
func (r *reader) readPlainEntries() {
	for r.indices == 2 && r.done < r.entries {
		lines := r.src.Buffered()
		size, count := r.plainEntries(lines)
		r.src.Skip(size, count)
		r.done += int64(count)
		if size == 0 || size < len(lines) {
			return
		}
	}
}

// plainEntries enters the plain ones at the start of lines, and returns how much
// that was. The '\n' that ends them stops every inner loop.
func (r *reader) plainEntries(lines []byte) (size, count int) {
	rows, cols, left := uint(r.Rows.Len), uint(r.Cols.Len), r.entries-r.done
	direct, picky := r.Bits(), r.Picky() && r.parts == 1
	for size < len(lines) && int64(count) < left {
		i, k := plainIndex(lines, size)
		j, k := plainIndex(lines, k)
		if i-1 >= rows || j-1 >= cols {
			break
		}
		nonzero, value := r.parts == 0, k
		for range r.parts {
			from := skipBlanks(lines, k)
			partIsNonzero, end := plainValue(lines, from)
			if end < 0 || from == k {
				return size, count
			}
			if partIsNonzero && !r.Weighted {
				r.Weighted = !isOne(lines[from:end])
			}
			nonzero, k = nonzero || partIsNonzero, end
		}
		if k = skipBlanks(lines, k); lines[k] != '\n' {
			break
		}
		switch {
		case !nonzero && !r.KeepsZero(r.src.Lines+count+1):
		case picky:
			r.Line = r.src.Lines + count + 1
			if _, err := r.Entry(int(i-1), int(j-1), text.TrimPadding(string(lines[skipBlanks(lines, value):k]))); err != nil {
				return size, count
			}
		case direct != nil:
			direct.Set(int(i-1), int(j-1))
		default:
			r.Add(int(i-1), int(j-1))
		}
		size, count = k+1, count+1
	}
	return size, count
}

// readPlainCells does the same for the values of an array's column from row i on, and returns the row where it stops.
func (r *reader) readPlainCells(grid *build.Grid, i int) int {
	lines, first, size := r.src.Buffered(), i, 0
	for ; i < r.Rows.Len && size < len(lines) && r.parts == 1; i++ {
		from := skipBlanks(lines, size)
		nonzero, end := plainValue(lines, from)
		if end < 0 || lines[end] != '\n' {
			break
		}
		magnitude := 0
		if nonzero {
			magnitude = text.Magnitude(lines[from:end])
		}
		if grid.NeedsText(nonzero && lines[from] == '-', magnitude) {
			break
		}
		r.Weighted = r.Weighted || nonzero && !isOne(lines[from:end])
		grid.Finite(i, nonzero)
		size = end + 1
	}
	r.src.Skip(size, i-first)
	r.done += int64(i - first)
	return i
}

func skipBlanks(lines []byte, k int) int {
	for lines[k] == ' ' || lines[k] == '\t' {
		k++
	}
	return k
}

// plainIndex reads blanks and then a number that cannot overflow. It returns 0,
// which is no index, for anything else.
func plainIndex(lines []byte, k int) (n uint, end int) {
	k = skipBlanks(lines, k)
	for end = k; text.IsDigit(lines[end]); end++ {
		n = n*10 + uint(lines[end]-'0')
	}
	if end-k > 9 {
		return 0, end
	}
	return n, end
}

// plainValue reads a number such as -1.5e+03. Its end is -1 for anything else.
func plainValue(lines []byte, k int) (nonzero bool, end int) {
	if lines[k] == '-' {
		k++
	}
	start := k
	var seen byte // the union of the digits' bits
	for ; text.IsDigit(lines[k]); k++ {
		seen |= lines[k]
	}
	if lines[k] == '.' {
		start++
		for k++; text.IsDigit(lines[k]); k++ {
			seen |= lines[k]
		}
	}
	if k == start {
		return false, -1
	}
	if lines[k]|0x20 == 'e' {
		if k++; lines[k] == '-' || lines[k] == '+' {
			k++
		}
		for start = k; text.IsDigit(lines[k]); k++ {
		}
		if k == start {
			return false, -1
		}
	}
	return seen != '0', k
}
