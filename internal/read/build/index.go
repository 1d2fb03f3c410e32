package build

import "hash/maphash"

// An index is a hash table from labels to numbers, with linear probing. With a map in its
// place, a file of a million labels took 23 to 36% longer to read, and up to 60% more memory.
type index struct {
	slots []slot
	used  int
}

// A slot's number counts from 1, so 0 marks a free one.
type slot struct{ hash, number uint32 }

var seed = maphash.MakeSeed()

// find returns the number under key for which is holds, or -1.
func (x *index) find(key string, is func(at int) bool) int {
	if x.used == 0 {
		return -1
	}
	hash, mask := uint32(maphash.String(seed, key)), uint32(len(x.slots)-1)
	for k := hash & mask; x.slots[k].number != 0; k = (k + 1) & mask {
		if at := int(x.slots[k].number - 1); x.slots[k].hash == hash && is(at) {
			return at
		}
	}
	return -1
}

func (x *index) insert(key string, at int) {
	if x.used++; 2*x.used > len(x.slots) {
		old := x.slots
		x.slots = make([]slot, max(16, 2*len(old)))
		for _, s := range old {
			if s.number != 0 {
				x.place(s)
			}
		}
	}
	x.place(slot{uint32(maphash.String(seed, key)), uint32(at + 1)})
}

func (x *index) place(s slot) {
	mask := uint32(len(x.slots) - 1)
	k := s.hash & mask
	for x.slots[k].number != 0 {
		k = (k + 1) & mask
	}
	x.slots[k] = s
}
