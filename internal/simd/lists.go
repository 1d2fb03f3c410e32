package simd

// Lists holds the neighbors of each line: those of line v are Index[Start[v]:Start[v+1]].
// The lines are the rows of a graph or, in its transpose, the columns.
//
// The numbers may be a user's, and wrong. The assembly checks each one before it uses
// it as an address. It stops at a line that is bad, too long, or too near the end of
// Index for a whole vector, and leaves that line to the plain Go.
type Lists struct{ Start, Index []int32 }

// LineWork is the work of coming to a line, in entries read. It must agree with lineWork in asm/lists.go.
const LineWork = 16

// Of returns the neighbors of line v.
func (l *Lists) Of(v int32) []int32 { return l.Index[l.Start[v]:l.Start[v+1]:len(l.Index)] }

// listsPerCall is the most lists that make a portion, since the assembly takes no long ones.
const listsPerCall = 512
