package matrixio

import "github.com/bitmatch-go/bitmatch/internal/scan"

// readPlainEntries reads coordinate entries straight from the buffer, for as long
// as they are spelled in the usual way. It leaves any other line, and with it
// every fault, to the general code.
func (r *mtxReader) readPlainEntries() {
	if r.vector || r.isPicky() {
		return
	}
	for r.done < r.entries {
		text := r.Buffered()
		size, lines := r.plainEntries(text)
		r.Skip(size, lines)
		r.done += int64(lines)
		if size == 0 || size < len(text) {
			return
		}
	}
}

// plainEntries enters the plain lines at the start of text, and returns how much
// that was. The '\n' that ends text stops every inner loop.
func (r *mtxReader) plainEntries(text []byte) (size, lines int) {
	rows, cols, left := uint(r.rows), uint(r.cols), r.entries-r.done
	direct := r.edges.settled.Matrix // where an edge needs no more than its bit
	if r.mirrored {
		direct = nil
	}
	for size < len(text) && int64(lines) < left {
		i, k := plainIndex(text, size)
		j, k := plainIndex(text, k)
		if i-1 >= rows || j-1 >= cols {
			break
		}
		nonzero := r.values == 0
		for range r.values {
			from := skipBlanks(text, k)
			partIsNonzero, end := plainValue(text, from)
			if end < 0 || from == k {
				return size, lines
			}
			if partIsNonzero && !r.weighted {
				r.weighted = !isOne(text[from:end])
			}
			nonzero, k = nonzero || partIsNonzero, end
		}
		if k = skipBlanks(text, k); text[k] != '\n' {
			break
		}
		switch {
		case !nonzero && !r.keepsStored(r.Line+lines+1, false):
		case direct != nil:
			direct.Set(int(i-1), int(j-1))
		default:
			r.edges.add(int(i-1), int(j-1))
		}
		size, lines = k+1, lines+1
	}
	return size, lines
}

// readPlainCell does the same for the next value of an array, and reports whether it could.
func (r *mtxReader) readPlainCell(marks *grid, i int) bool {
	text := r.Buffered()
	if len(text) == 0 || r.values != 1 || r.isPicky() {
		return false
	}
	from := skipBlanks(text, 0)
	nonzero, end := plainValue(text, from)
	if end < 0 || text[end] != '\n' {
		return false
	}
	r.weighted = r.weighted || nonzero && !isOne(text[from:end])
	r.enterValue(marks, i, nonzero)
	r.Skip(end+1, 1)
	r.done++
	return true
}

func skipBlanks(text []byte, k int) int {
	for text[k] == ' ' || text[k] == '\t' {
		k++
	}
	return k
}

// plainIndex reads blanks and then a number that cannot overflow. It returns 0,
// which is no index, for anything else.
func plainIndex(text []byte, k int) (n uint, end int) {
	k = skipBlanks(text, k)
	for end = k; scan.IsDigit(text[end]); end++ {
		n = n*10 + uint(text[end]-'0')
	}
	if end-k > 9 {
		return 0, end
	}
	return n, end
}

// plainValue reads a number such as -1.5e+03. Its end is -1 for anything else.
func plainValue(text []byte, k int) (nonzero bool, end int) {
	if text[k] == '-' {
		k++
	}
	start := k
	var seen byte // the union of the digits' bits
	for ; scan.IsDigit(text[k]); k++ {
		seen |= text[k]
	}
	if text[k] == '.' {
		start++
		for k++; scan.IsDigit(text[k]); k++ {
			seen |= text[k]
		}
	}
	if k == start {
		return false, -1
	}
	if text[k]|0x20 == 'e' {
		if k++; text[k] == '-' || text[k] == '+' {
			k++
		}
		for start = k; scan.IsDigit(text[k]); k++ {
		}
		if k == start {
			return false, -1
		}
	}
	return seen != '0', k
}
