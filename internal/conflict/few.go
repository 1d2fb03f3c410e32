package conflict

import "slices"

// few is the size up to which the smallest violator is always found: in a minimal
// violator of at most three rows, one row has all the columns.
const few = 3

// smallestOfFew returns a smallest violator, or nil if that has more than few members.
// It takes a step for each edge, however many rows share a column.
func (s *shortRows) smallestOfFew() []int32 {
	if s.below[1] > 0 {
		return s.renumber(0)
	}
	for i := range s.below[2] {
		if first := s.single(s.colsOf(i)[0]); first[0] != i {
			return s.renumber(first[0], i)
		}
	}
	// Three rows lie within the two columns a < b of one of them. For the a in hand,
	// twins[b] holds the rows so far that have just those two, each plus one.
	twins := make([][2]int32, s.cols.Rows)
	for a := range int32(s.cols.Rows) {
		ofA := s.single(a)
		for _, i := range s.rowsOf(a)[len(ofA):] {
			if i >= s.below[3] {
				break
			}
			b := s.otherThan(a, i)
			if b < a {
				continue
			}
			within := append(append(make([]int32, 0, 2*few), i), ofA...)
			if s.below[2] > 0 {
				within = append(within, s.single(b)...)
			}
			for _, twin := range twins[b] {
				if twin > 0 && slices.Contains(s.colsOf(twin-1), a) {
					within = append(within, twin-1)
				}
			}
			if len(within) >= few {
				return s.renumber(within[:few]...)
			}
			twins[b] = [2]int32{i + 1, twins[b][0]}
		}
	}
	return nil
}

// single returns the first row that has only column j, as a list of one or none.
func (s *shortRows) single(j int32) []int32 {
	if rows := s.rowsOf(j); len(rows) > 0 && rows[0] < s.below[2] {
		return rows[:1]
	}
	return nil
}

// otherThan returns the other column of a row that has two.
func (s *shortRows) otherThan(j, i int32) int32 {
	cols := s.rows.Index[s.below[2]+2*(i-s.below[2]):] // no row is empty
	return cols[0] ^ cols[1] ^ j
}
