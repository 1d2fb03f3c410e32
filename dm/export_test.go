package dm

// LongestWait goes through at most so many maximum matchings. It returns their
// number, and the most steps that it took to find one, or that there is no other.
func (d *Decomposition) LongestWait(most int) (count, longest int) {
	var e enumerator
	e.reset(d)
	for more := true; more && count < most; count++ {
		longest = max(longest, e.rows.steps+e.cols.steps)
		e.rows.steps, e.cols.steps = 0, 0
		more = e.advance()
	}
	return count, max(longest, e.rows.steps+e.cols.steps)
}

// HasUsedLists reports whether w has ever searched lists.
func (w *Workspace) HasUsedLists() bool { return w.listFinder.nodes != nil }
