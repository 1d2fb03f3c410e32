package live

import "hash/maphash"

// A keyring numbers keys by their slots. It stands in for a map, on whose lookups an edit would
// spend most of its time: this hashes a key once to find and then add or remove it, and
// never again to grow. The order of its table, which is random, shows in no answer.
type keyring[K comparable] struct {
	keys  []K     // of each slot
	free  []int32 // the slots without one
	table []tag   // probed linearly, and at most half full
	count int     // of the tags
	seed  maphash.Seed
}

// A tag has a key's hash, and its slot plus one. The zero tag is an empty place.
type tag struct {
	hash uint32
	slot int32
}

// mustBeKey goes before an edit changes anything. A NaN could never be found again, nor
// deleted. The comparison itself panics on an interface that holds a slice or the like.
func mustBeKey[K comparable](key K) {
	if same := key; key != same {
		panic("live: a key is not equal to itself, as with NaN")
	}
}

// locate returns the key's hash, and its place in the table or the empty one where it would go.
func (r *keyring[K]) locate(key K) (hash, place uint32) {
	if r.table == nil {
		r.table, r.seed = make([]tag, 8), maphash.MakeSeed()
	}
	hash = uint32(maphash.Comparable(r.seed, key))
	mask := uint32(len(r.table) - 1)
	for place = hash & mask; ; place = (place + 1) & mask {
		if t := r.table[place]; t.slot == 0 || t.hash == hash && r.keys[t.slot-1] == key {
			return hash, place
		}
	}
}

// find returns the slot of a key, or none.
func (r *keyring[K]) find(key K) int32 {
	_, place := r.locate(key)
	return r.table[place].slot - 1
}

// add returns the slot of a key, which it takes if the key is new.
func (r *keyring[K]) add(key K) (slot int32, isNew bool) {
	hash, place := r.locate(key)
	if slot := r.table[place].slot; slot != 0 {
		return slot - 1, false
	}
	slot = r.take(key)
	r.table[place] = tag{hash, slot + 1}
	if r.count++; 2*r.count > len(r.table) {
		r.grow()
	}
	return slot, true
}

// take returns a slot that holds the key, but is not found by it.
func (r *keyring[K]) take(key K) (slot int32) {
	if last := len(r.free) - 1; last >= 0 {
		slot, r.free = r.free[last], r.free[:last]
		r.keys[slot] = key
		return slot
	}
	r.keys = append(doubled(r.keys), key)
	return int32(len(r.keys) - 1)
}

func (r *keyring[K]) grow() {
	old := r.table
	r.table = make([]tag, 2*len(old))
	mask := uint32(len(r.table) - 1)
	for _, t := range old {
		place := t.hash & mask
		for t.slot != 0 && r.table[place].slot != 0 {
			place = (place + 1) & mask
		}
		if t.slot != 0 {
			r.table[place] = t
		}
	}
}

// remove returns the slot of a key, or none, and finds it no more. The slot holds the key until release.
func (r *keyring[K]) remove(key K) int32 {
	_, hole := r.locate(key)
	slot, mask := r.table[hole].slot-1, uint32(len(r.table)-1)
	if slot == none {
		return none
	}
	// A later tag moves into the hole if its probes pass there (Knuth's Algorithm 6.4R).
	for place := (hole + 1) & mask; r.table[place].slot != 0; place = (place + 1) & mask {
		if t := r.table[place]; (place-t.hash)&mask >= (place-hole)&mask {
			r.table[hole], hole = t, place
		}
	}
	r.table[hole] = tag{}
	r.count--
	return slot
}

func (r *keyring[K]) release(slot int32) {
	var nothing K
	r.keys[slot], r.free = nothing, append(r.free, slot)
}
