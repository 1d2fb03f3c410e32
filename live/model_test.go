package live

import (
	"maps"
	"slices"
)

// A model is the slow twin of a Board: plain maps, and a flow that starts afresh each time.
type model struct {
	links map[int]map[string]bool
	seats map[string]int
	told  map[int]string // what the moves so far add up to
	kept  map[int]string // those seats that the edits have left
}

func newModel() *model {
	return &model{map[int]map[string]bool{}, map[string]int{}, map[int]string{}, map[int]string{}}
}

func holdersIn(plan map[int]string, col string) (rows []int) {
	for row, at := range plan {
		if at == col {
			rows = append(rows, row)
		}
	}
	return rows
}

// mostSeated is Ford and Fulkerson's maximum flow, for the chosen rows.
func (m *model) mostSeated(chosen func(row int) bool) int {
	plan := map[int]string{}
	var push func(row int, seen map[string]bool) bool
	push = func(row int, seen map[string]bool) bool {
		for col := range m.links[row] {
			if seen[col] {
				continue
			}
			seen[col] = true
			holders := holdersIn(plan, col)
			if len(holders) < m.seats[col] || slices.ContainsFunc(holders, func(other int) bool { return push(other, seen) }) {
				plan[row] = col
				return true
			}
		}
		return false
	}
	for row := range m.links {
		if chosen(row) {
			push(row, map[string]bool{})
		}
	}
	return len(plan)
}

// fewestMoved returns how few other rows must move from the seats in kept for this one to get a seat, or -1.
func (m *model) fewestMoved(row int) int {
	seen := map[string]bool{}
	for layer, moved := []int{row}, 0; len(layer) > 0; moved++ {
		var next []int
		for _, row := range layer {
			for col := range m.links[row] {
				holders := holdersIn(m.kept, col)
				if len(holders) < m.seats[col] {
					return moved
				} else if !seen[col] {
					seen[col], next = true, append(next, holders...)
				}
			}
		}
		layer = next
	}
	return -1
}

// dropUnlinked follows an edit of the links.
func (m *model) dropUnlinked() {
	maps.DeleteFunc(m.kept, func(row int, col string) bool { return !m.links[row][col] })
}
