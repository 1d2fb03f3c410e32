package priced

// A heap is a binary heap of labels, with the nearest on top.
type heap []label

func (h *heap) push(l label) {
	*h = append(*h, l)
	h.rise(len(*h)-1, l)
}

// rise puts l at that place, or above it.
func (h heap) rise(at int, l label) {
	for ; at > 0 && l.dist < h[(at-1)/2].dist; at = (at - 1) / 2 {
		h[at] = h[(at-1)/2]
	}
	h[at] = l
}

// pop moves the hole down to a leaf, by steps that need no branch, and fills it with the last label.
func (h *heap) pop() label {
	all, last := *h, len(*h)-1
	top, at := all[0], 0
	for child := 1; child < last; child = 2*at + 1 {
		child += bit(all[child+1].dist < all[child].dist)
		all[at], at = all[child], child
	}
	all.rise(at, all[last])
	*h = all[:last]
	return top
}

// bit compiles to no branch.
func bit(yes bool) int {
	if yes {
		return 1
	}
	return 0
}
