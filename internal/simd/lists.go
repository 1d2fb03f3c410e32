package simd

// Lists holds the neighbors of each line: those of line v are Index[Start[v]:Start[v+1]].
// The lines are the rows of a graph or, in its transpose, the columns.
//
// The numbers may be a user's, and wrong. The assembly checks each one before it uses
// it as an address. It stops at a line that is bad, too long, or too near the end of
// Index for a whole vector, and leaves that line to the plain Go.
type Lists struct{ Start, Index []int32 }

// Of returns the neighbors of line v.
func (l *Lists) Of(v int32) []int32 { return l.Index[l.Start[v]:l.Start[v+1]:len(l.Index)] }

// Edges is a batch of edges, laid flat: Lines[k] has the neighbor Ends[k].
//
// A loop over one short list ends where no branch predictor can guess, and each
// wrong guess also throws away the loads that had been started beyond it. A loop
// over a flat batch has no such branch, so its cache misses overlap.
type Edges struct {
	Lines, Ends [edgeBatch + 8]int32
	Len         int

	done int // the neighbors of the first line of the next call that have been laid out
}

const edgeBatch = 512

// listsPerCall is the most lists that make a portion, since the assembly takes no long ones.
const listsPerCall = 512

// Flatten fills e with the next edges of the listed lines, and returns the lines that
// it has not finished. Unless that is none, the next call must start with them.
func (k Kernels) Flatten(e *Edges, l *Lists, lines []int32) (rest []int32) {
	n := 0
	for len(lines) > 0 && n < edgeBatch {
		if k.asm != nil && e.done == 0 && len(l.Index) > 0 {
			var laid int
			laid, n = k.asm.flatten(&e.Lines[0], &e.Ends[0], n, edgeBatch, &l.Start[0], len(l.Start)-1, &l.Index[0], len(l.Index), &lines[0], min(len(lines), edgeBatch))
			if lines = lines[laid:]; len(lines) == 0 || n > edgeBatch/2 || laid == edgeBatch {
				break
			}
		}
		v := lines[0]
		list := l.Of(v)[e.done:]
		copied := copy(e.Ends[n:edgeBatch], list)
		for range copied {
			e.Lines[n] = v
			n++
		}
		if e.done += copied; copied == len(list) {
			e.done, lines = 0, lines[1:]
		}
	}
	e.Len = n
	return lines
}

// Abandon lets the next Flatten start with any lines.
func (e *Edges) Abandon() { e.done = 0 }

// KeepUnseen keeps the edges whose ends have a zero in seen, one for each end, and makes that a one.
func (k Kernels) KeepUnseen(e *Edges, seen []uint8) {
	if k.asm != nil && len(seen) > 0 {
		if n := k.asm.keepUnseen(&e.Lines[0], &e.Ends[0], e.Len, &seen[0], len(seen)); n >= 0 {
			e.Len = n
			return
		}
	}
	n := 0
	for at, v := range e.Ends[:e.Len] {
		e.Lines[n%edgeBatch], e.Ends[n%edgeBatch] = e.Lines[at%edgeBatch], v
		n += int(seen[v] ^ 1)
		seen[v] = 1
	}
	e.Len = n
}
