package priced

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A seating has the seats of vertices that take several bidders. Each seat has a price of its own,
// at which its holder would as soon be elsewhere. A full vertex has the price of its dearest seat.
type seating struct {
	seats []seat // those of a full vertex are a binary heap, with the dearest on top
	from  []int  // where those of each vertex start
	taken []int32
}

type seat struct {
	price  float64
	holder int32
}

// start makes room for so many bidders, unless the seats would far outnumber them.
// A vertex that could take them all and more keeps a seat empty, and so its price.
func (s *seating) start(quotas []int32, bidders int) bool {
	s.from, s.taken = bitvec.Resize(s.from, len(quotas)+1), bitvec.Resize(s.taken, len(quotas))
	s.from[0] = 0
	for j, most := range quotas {
		if s.from[j+1] = s.from[j] + min(int(most), bidders+1); s.from[j+1] > maxSeatsPerVertex*(bidders+len(quotas)) {
			return false
		}
	}
	s.seats = resize(s.seats, s.from[len(quotas)])
	return true
}

// take puts a bidder in an empty seat of j, which has that price, or else in the dearest.
// It returns the new price of j, and who is to lose a seat next.
func (s *seating) take(j int32, price float64, taken seat) (float64, int32) {
	seats, filled := s.seats[s.from[j]:s.from[j+1]], int(s.taken[j])
	if filled == len(seats) {
		sink(seats, 0, taken)
		return seats[0].price, seats[0].holder
	}
	seats[filled] = taken
	if s.taken[j]++; filled+1 < len(seats) {
		return price, none
	}
	for at := len(seats)/2 - 1; at >= 0; at-- {
		sink(seats, at, seats[at])
	}
	return seats[0].price, seats[0].holder
}

// sink puts s at that place of a heap, or below it.
func sink(seats []seat, at int, s seat) {
	for child := 2*at + 1; child < len(seats); child = 2*at + 1 {
		child += bit(seats[min(child+1, len(seats)-1)].price > seats[child].price)
		if seats[child].price <= s.price {
			break
		}
		seats[at], at = seats[child], child
	}
	seats[at] = s
}
