package bitmatrix

import "strconv"

// A Side is one of the two sides of a bipartite graph.
type Side uint8

// The two sides.
const (
	RowSide Side = iota
	ColSide
)

// String returns "rows" or "cols".
func (s Side) String() string {
	switch s {
	case RowSide:
		return "rows"
	case ColSide:
		return "cols"
	}
	return "Side(" + strconv.Itoa(int(s)) + ")"
}
