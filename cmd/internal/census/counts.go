package census

// Counts is the census of a set of sorted matrices.
type Counts struct {
	// Each sorted matrix is in exactly one of these seven classes.
	Test1   uint64 `json:"test1"`
	Test2   uint64 `json:"test2"`
	Test3   uint64 `json:"test3"`
	Test4   uint64 `json:"test4"`
	Test5   uint64 `json:"test5"`
	Missed  uint64 `json:"missed"` // no perfect matching, yet no test rejects
	Perfect uint64 `json:"perfect"`

	// These count each sorted matrix once for each order of its rows. They stay
	// below 2^64, as the identity matrix is in neither.
	WithoutMatching uint64 `json:"without_matching"`
	MissedOfAll     uint64 `json:"missed_of_all"`
}

// Rejected returns the number of sorted matrices that some test rejects.
func (c Counts) Rejected() uint64 { return c.Test1 + c.Test2 + c.Test3 + c.Test4 + c.Test5 }

// Sorted returns the number of sorted matrices.
func (c Counts) Sorted() uint64 { return c.Rejected() + c.Missed + c.Perfect }

func (c *Counts) add(d Counts) {
	c.Test1 += d.Test1
	c.Test2 += d.Test2
	c.Test3 += d.Test3
	c.Test4 += d.Test4
	c.Test5 += d.Test5
	c.Missed += d.Missed
	c.Perfect += d.Perfect
	c.WithoutMatching += d.WithoutMatching
	c.MissedOfAll += d.MissedOfAll
}

// orders counts the distinct orders of an ascending sequence of rows.
type orders struct {
	count   uint32 // at most 8!
	rows    uint32
	repeats uint32 // how many rows equal the last, itself included
}

var noRows = orders{count: 1}

// with returns the orders after one more row, which may repeat the last.
func (o orders) with(repeat bool) orders {
	if !repeat {
		return orders{o.count * (o.rows + 1), o.rows + 1, 1}
	}
	return orders{o.count * (o.rows + 1) / (o.repeats + 1), o.rows + 1, o.repeats + 1}
}

func ordersOf(rows []uint8) orders {
	o := noRows
	for i, row := range rows {
		o = o.with(i > 0 && row == rows[i-1])
	}
	return o
}
