package simd

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A ListSeating is a plan under quotas, for a graph that is held as lists.
//
// If all rows took their first open column, sorted lists would fill the columns in order,
// and the last rows would find few open. So row i begins i/rows of the way along its list.
type ListSeating struct {
	Lists              // of the rows
	Lack, Room []int32 // the pairs that each row and each column may still get. Room has one entry to spare

	// The pairs by row: for TryEntries and PushSeats the one column of each row or -1, else the use of each entry.
	ColOf []int32
	Uses  []Use

	// The pairs by column: a chain of seats for each, which begins at First and ends with -1.
	First []int32
	Seats []Seat

	// For searches. A column's label is at most the number of moves that it takes to
	// get a seat there. The rows on its seats before Next cannot move to a lower one.
	Labels []uint32
	Next   []int32

	Marks []int32 // scratch, for each column
}

// A Use says whether an entry of the lists can make a new pair. Those that cannot are negative.
type Use int8

// The uses of an entry.
const (
	Unused Use = 0
	Paired Use = -1
	Repeat Use = -2 // another entry of the row stands for this edge
)

// A Seat has a row, the entry by which it sits there (if there are Uses), and the next seat of the chain.
type Seat struct{ Row, Entry, Next int32 }

// Beyond is the label of a column from which no path leads to one with room.
const Beyond = 1 << 31

// AddSeat seats row i in column j, by entry e.
func (s *ListSeating) AddSeat(i, e, j int32) {
	s.Seats = append(s.Seats, Seat{i, e, s.First[j]})
	s.First[j] = int32(len(s.Seats) - 1)
	s.Room[j]--
}

// pace returns 1/rows, with 32 binary places.
func (s *ListSeating) pace() uint64 { return uint64((1<<32 - 1) / uint32(max(len(s.Lack), 1))) }

// along returns i/rows of a length. Of a length past 16 bits it takes the low ones, as a vector does.
func along(i int, pace uint64, length int32) int32 {
	return int32(uint64(i) * pace >> 16 * uint64(uint16(length)) >> 16)
}

// TryEntries begins a plan in which no row lacks more than one column. Each that lacks one tries
// a single entry. It writes all of ColOf but no Lack, and returns the rows that found no
// room, in the storage of missed, which must have one entry to spare.
func (k Kernels) TryEntries(s *ListSeating, missed []int32) []int32 {
	rows, cols, pace := len(s.Lack), len(s.Room), s.pace()
	start, colOf, missed := s.Start[:rows+1], s.ColOf[:rows], missed[:rows+1]
	room := s.Room[:cols+1] // the last is for rows that try nothing, or a bad number
	room[cols] = 0
	i, n := 0, 0
	for k.asm != nil && i+8 <= rows && len(s.Index) > 0 {
		end := min(rows&^7, i+bitvec.RowsPerPortion(0))
		n += k.asm.tryEntries(&missed[n], &colOf[0], &room[0], cols, &s.Lack[0], &start[0], &s.Index[0], len(s.Index), i, end, pace)
		i = end
	}
	for ; i < rows; i++ {
		j := int32(cols)
		if length := start[i+1] - start[i]; length != 0 && s.Lack[i] != 0 {
			j = int32(min(uint32(s.Index[start[i]+along(i, pace, length)]), uint32(j)))
		}
		room[j]--
		colOf[i], missed[n] = j, int32(i)
		n += int(uint32(room[j]) >> 31)
	}
	kept := 0
	for _, i := range missed[:n] {
		room[colOf[i]], colOf[i], missed[kept] = 0, -1, i
		kept += int(s.Lack[i])
	}
	return missed[:kept]
}

// TakeEntries gives each row open columns, until it lacks none or there are none. It takes
// the roomier of every two, which keeps the columns open for the last rows, and then any.
//
// The columns must have that much room in all, and Seats the capacity for all pairs. A row
// that lacks less than its quota has its columns marked first, so that it takes no repeat.
func (k Kernels) TakeEntries(s *ListSeating, quota []int32, room int64) {
	rows, cols, pace := len(s.Lack), len(s.Room), s.pace()
	start, quota, uses, first, marks := s.Start[:rows+1], quota[:rows], s.Uses[:len(s.Index)], s.First[:cols], s.Marks[:cols]
	most := len(s.Seats) + int(min(room, int64(cap(s.Seats)-len(s.Seats))))
	Unmatch(marks)
	for i := 0; i < rows && len(s.Seats) < most; {
		if end, taken := min(rows, i+listsPerCall), len(s.Seats); k.asm != nil && len(uses) > 0 {
			i, taken = k.asm.takeEntries(&s.Seats[:1][0].Row, taken, most, &first[0], (*int8)(&uses[0]), &marks[0], &s.Room[0], cols,
				&s.Lack[0], &quota[0], &start[0], &s.Index[0], len(s.Index), i, end, pace)
			if s.Seats = s.Seats[:taken]; i == end || taken == most {
				continue
			}
		}
		if s.Lack[i] > 0 {
			s.takeEntriesOf(int32(i), quota[i], pace)
		}
		i++
	}
}

func (s *ListSeating) takeEntriesOf(i, quota int32, pace uint64) {
	list, from, room, lack := s.Of(i), s.Start[i], s.Room, s.Lack[i]
	if lack < quota {
		s.MarkHeld(i, i)
	}
	spare := int32(max(0, int64(len(list))-2*int64(lack)))
	for k := int(along(int(i), pace, spare)) + 1; k < len(list) && lack > 0; k += 2 {
		roomier := k - int(bit(room[list[k]] < room[list[k-1]]))
		if j := list[roomier]; room[j] > 0 {
			lack -= s.take(i, from+int32(roomier), j)
		}
	}
	for k := 0; k < len(list) && lack > 0; k++ {
		if j := list[k]; room[j] > 0 {
			lack -= s.take(i, from+int32(k), j)
		}
	}
	s.Lack[i] = lack
}

// take seats row i in the open column j, unless it sits there, and returns the number of new pairs.
func (s *ListSeating) take(i, e, j int32) int32 {
	if s.Marks[j] == i || s.Uses[e] != Unused {
		return 0
	}
	s.Uses[e], s.Marks[j] = Paired, i
	s.AddSeat(i, e, j)
	return 1
}

// MarkHeld gives that mark to the columns in which row i sits.
func (s *ListSeating) MarkHeld(i, mark int32) {
	list := s.Of(i)
	for k, use := range s.Uses[s.Start[i]:][:len(list)] {
		if use == Paired {
			s.Marks[list[k]] = mark
		}
	}
}

// PushSeats lets each active row in turn sit in its first column with the least label: on a
// new seat if that is zero, and else on the column's next seat, whose row loses it. When all
// of a column's seats have changed hands, its label rises. A row whose labels are all
// Beyond drops out, and gets a Lack of one.
//
// It returns the losers, in the storage of active, and the length of the lists that it read.
// Their ColOf is stale until they push in turn. The columns with room, and no others,
// must have the label zero, and any other without a seat Beyond.
func (k Kernels) PushSeats(s *ListSeating, active []int32) (losers []int32, read int) {
	cols := len(s.Room)
	labels, first, next := s.Labels[:cols], s.First[:cols], s.Next[:cols]
	for losers = active[:0]; len(active) > 0; active = active[1:] {
		for k.asm != nil && cols > 0 && len(s.Index) > 0 {
			some, taken := min(len(active), listsPerCall), len(s.Seats)
			seats := s.Seats[:taken+some]
			done, lost, n := k.asm.pushSeats(&losers[:len(losers)+1][len(losers)], &active[0], some, &seats[0].Row, taken, &first[0], &next[0],
				&labels[0], &s.Room[0], &s.ColOf[0], cols, &s.Start[0], &s.Index[0], len(s.Index))
			s.Seats, losers, active, read = seats[:taken+done-lost], losers[:len(losers)+lost], active[done:], read+n
			if len(active) == 0 {
				return losers, read
			} else if done < some {
				break
			}
		}
		i, least, j := active[0], uint32(Beyond), int32(-1)
		list := s.Of(i)
		for _, col := range list {
			if labels[col] < least {
				if least, j = labels[col], col; least == 0 {
					break
				}
			}
		}
		read += len(list)
		switch s.ColOf[i] = j; least {
		case Beyond:
			s.Lack[i] = 1
		case 0:
			s.AddSeat(i, 0, j)
			next[j], labels[j] = first[j], uint32(bit(s.Room[j] == 0))
		default:
			seat := &s.Seats[next[j]]
			losers, seat.Row = append(losers, seat.Row), i
			if next[j] = seat.Next; seat.Next < 0 {
				next[j], labels[j] = first[j], least+1
			}
		}
	}
	return losers, read
}

// NumberPairs sets pair i to i and colOf[i].
func (k Kernels) NumberPairs(pairs [][2]int32, colOf []int32) {
	i, pairs := 0, pairs[:len(colOf)]
	for k.asm != nil && i+8 <= len(colOf) {
		end := min(len(colOf)&^7, i+bitvec.Portion)
		k.asm.numberPairs(&pairs[0][0], &colOf[0], i, end)
		i = end
	}
	for ; i < len(colOf); i++ {
		pairs[i] = [2]int32{int32(i), colOf[i]}
	}
}

// DealPairs is a counting sort of the seats. It takes the columns in order, and writes each pair to the
// place that next has for its row, which it advances. Those places must lie within pairs.
func (k Kernels) DealPairs(pairs [][2]int32, next []int32, s *ListSeating) {
	pairs, next = pairs[:len(s.Seats)], next[:len(s.Lack)]
	for j := 0; j < len(s.First); j++ {
		seat := s.First[j]
		for k.asm != nil && seat >= 0 {
			j, seat = k.asm.dealPairs(&pairs[0][0], &next[0], &s.Seats[0].Row, &s.First[0], len(s.First), j, int(seat), bitvec.RowsPerPortion(0))
		}
		for ; seat >= 0; seat = s.Seats[seat].Next {
			i := s.Seats[seat].Row
			pairs[next[i]] = [2]int32{i, int32(j)}
			next[i]++
		}
	}
}
