package bench

import "slices"

// A regin is the all-different propagator that a solver's author writes by hand. It
// keeps its matching from call to call, mends it by a search that looks ahead, finds
// the strong components by Tarjan's algorithm, and allocates nothing.
type regin struct {
	domains      [][]int32
	colOf, rowOf []int32
	seen         []uint32 // the search that last visited each value
	search       uint32

	order, stack []int32 // of the values; order is 0 before a visit, and the component's name after it
	visits       int32
}

const (
	closedFrom = 1 << 30 // the names of the components are higher than any order
	leadsFree  = 1       // the order of the free values, whose component is never closed
)

func newRegin(vars, values int) *regin {
	return &regin{colOf: slices.Repeat([]int32{-1}, vars), rowOf: slices.Repeat([]int32{-1}, values),
		seen: make([]uint32, values), order: make([]int32, values), stack: make([]int32, 0, values)}
}

// prune removes values from the domains in place.
func (r *regin) prune(domains [][]int32) (cleared int, ok bool) {
	r.domains = domains
	broken := r.stack[:0]
	for i, j := range r.colOf {
		if !slices.Contains(domains[i], j) {
			if broken, r.colOf[i] = append(broken, int32(i)), -1; j >= 0 {
				r.rowOf[j] = -1
			}
		}
	}
	for _, i := range broken {
		if r.search++; !r.place(i) {
			return 0, false
		}
	}

	order := r.order
	for j, i := range r.rowOf {
		switch {
		case i < 0:
			order[j] = leadsFree
		case len(domains[i]) == 1:
			order[j] = closedFrom + int32(j)
		default:
			order[j] = 0
		}
	}
	r.stack, r.visits = r.stack[:0], leadsFree
	for j := range order {
		if order[j] == 0 {
			r.visit(int32(j))
		}
	}
	for _, j := range r.stack {
		order[j] = leadsFree
	}
	for i, domain := range domains {
		if len(domain) > 1 {
			own, kept := order[r.colOf[i]], 0
			for _, j := range domain {
				if domain[kept] = j; order[j] == own {
					kept++
				}
			}
			cleared, domains[i] = cleared+len(domain)-kept, domain[:kept]
		}
	}
	return cleared, true
}

func (r *regin) place(i int32) bool {
	for _, j := range r.domains[i] {
		if r.rowOf[j] < 0 {
			r.colOf[i], r.rowOf[j] = j, i
			return true
		}
	}
	for _, j := range r.domains[i] {
		if r.seen[j] != r.search {
			if r.seen[j] = r.search; r.place(r.rowOf[j]) {
				r.colOf[i], r.rowOf[j] = j, i
				return true
			}
		}
	}
	return false
}

// visit returns the lowest order that value j leads to.
func (r *regin) visit(j int32) int32 {
	r.visits++
	order, own, height := r.order, r.visits, len(r.stack)
	order[j], r.stack = own, append(r.stack, j)
	lowest := own
	for _, next := range r.domains[r.rowOf[j]] {
		reached := order[next]
		if reached == 0 {
			reached = r.visit(next)
		}
		lowest = min(lowest, reached)
	}
	if lowest == own {
		for _, member := range r.stack[height:] {
			order[member] = closedFrom + j
		}
		r.stack = r.stack[:height]
	}
	return lowest
}
