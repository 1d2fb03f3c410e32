package docs_test

// Each example here stands word for word in README.md or library.md.

import (
	"context"
	"fmt"
	"log"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/matrixio"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func Example_readmeFilter() {
	words := []uint64{0b01, 0b11, 0b01, 0b01} // two graphs of 2 x 2, with a bit for each edge
	perfect := make([]bool, 2)
	bitmatch.HasPerfectFlat(context.Background(), 2, words, perfect) // in place, on all cores

	var m bitmatrix.Matrix
	m.Wrap(words[2:], 2, 2, 1) // why not the second?
	v := bitmatch.MinimalViolator(&m, bitmatch.RowSide)
	fmt.Println(perfect, "rows", v.Members, "have only column", v.Neighbors)
	// Output: [true false] rows [0 1] have only column [0]
}

func Example_readmeCheapest() {
	costs := [][]float64{{4, 9, 7}, {3, 8, 9}}
	best := assign.Cheapest(costs, assign.Terms{})
	fmt.Println(best.Pairs, best.Total, best.Verify(costs, assign.Terms{}))
	// Output: [[0 2] [1 0]] 10 <nil>
}

func Example_ownWords() {
	words := []uint64{0b011, 0, 0b010, 0, 0b110} // bit j%64 of word j/64 is column j
	var m bitmatrix.Matrix
	m.Wrap(words, 3, 3, 2) // 3 x 3, with a row every 2 words
	fmt.Println(bitmatch.HasPerfect(&m))
	fmt.Println(bitmatch.CoversWithin(&m, []int32{0, 1}, []uint64{0b110})) // rows 0 and 1, in columns 1 and 2
	// Output:
	// true
	// false
}

func Example_bits() {
	m := bitmatrix.New(3, 3)
	m.Set(0, 1)                                 // row 0 may take column 1
	m.SetRow(1, []uint64{0b011})                // row 1 columns 0 and 1
	m.SetRowBools(2, []bool{false, true, true}) // a cell for each column
	fmt.Println(m, bitmatch.HasPerfect(m))

	// Up to 64 columns need no matrix: can each row have a column?
	fmt.Println(bitmatch.CoversRows64([]uint64{0b011, 0b001}))
	// Output:
	// 010/110/011 true
	// true
}

func Example_lists() {
	g, err := sparse.FromEdges(3, 3, []int{0, 1, 1, 2}, []int{1, 0, 1, 2}) // each edge's row, and its column
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bitmatch.HasPerfectSparse(g))

	// Your own CSR arrays need no copy: SciPy's indptr and indices.
	g = &sparse.Graph{Rows: 3, Cols: 3, Start: []int32{0, 1, 3, 4}, Index: []int32{1, 0, 1, 2}}
	if err := g.Validate(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(bitmatch.SolveSparse(g).ColOf)
	// Output:
	// true
	// [1 0 2]
}

func Example_predicate() {
	prefixes, words := []string{"b", "ba"}, []string{"bar", "cat", "bee"}
	r := bitmatch.Match(len(prefixes), len(words), bitmatch.RowSide, func(i, j int) bool {
		return strings.HasPrefix(words[j], prefixes[i])
	})
	fmt.Println(r.Violator == nil, r.ColOf) // each prefix has a word of its own
	// Output: true [2 0]
}

func Example_costTable() {
	costs := [][]float64{{4, 9, 7}, {3, 8, math.Inf(1)}, {5, 6, 2}} // infinities and NaN forbid a pair
	gate := 5.0
	fmt.Println(assign.Cheapest(costs, assign.Terms{}).Total)            // the least total
	fmt.Println(assign.Cheapest(costs, assign.Terms{Gate: &gate}).Pairs) // only pairs that are worth it
	fmt.Println(assign.Bottleneck(costs))                                // the least worst cost

	m := bitmatrix.New(3, 3)
	for i, row := range costs {
		m.SetRowAtMost(i, row, 6)
	}
	fmt.Println(bitmatch.HasPerfect(m)) // with no cost above 6?
	// Output:
	// 14
	// [[1 0] [2 2]]
	// 7 [2 0 1] true
	// false
}

func Example_file() {
	file := strings.NewReader("job,slot\nbackup,early\nbackup,late\nbuild,early\n")
	g, err := matrixio.Read(file, matrixio.Options{ // or ReadFile, with a path
		Note: func(note *matrixio.Error) { log.Print(note) }, // hears of doubtful readings
	})
	if err != nil {
		log.Fatal(err)
	}
	for i, j := range bitmatch.Solve(g.Matrix).ColOf {
		if j >= 0 {
			fmt.Println(g.RowLabel(i), g.ColLabel(int(j)))
		}
	}
	// Output:
	// backup late
	// build early
}

func Example_streamOnAllCores() {
	graphs := func(yield func(*bitmatrix.Matrix) bool) {
		for _, text := range []string{"10/11", "001/001/111"} {
			m, _ := bitmatrix.Parse(text) // a new matrix each time: nothing is copied
			if !yield(m) {
				return
			}
		}
	}
	for m, perfect := range bitmatch.HasPerfectSeq(context.Background(), graphs) {
		fmt.Println(m, perfect)
	}
	// Output:
	// 10/11 true
	// 001/001/111 false
}

func Example_matching() {
	m, _ := bitmatrix.Parse("110/100") // two rows, three columns
	r := bitmatch.SolveFor(m, bitmatch.RowSide)
	fmt.Println(r.Violator == nil, r.Perfect) // the rows are covered, but a column is spare
	fmt.Println(r.Size, r.ColOf, r.RowOf)     // each one's partner, or -1
	fmt.Println(r.Verify(m))                  // checked by code that shares nothing with the solver
	// Output:
	// true false
	// 2 [1 0] [1 0 -1]
	// <nil>
}

func Example_reasonForANo() {
	m, _ := bitmatrix.Parse("1100/1111/1100/1100")
	if v := bitmatch.MinimalViolator(m, bitmatch.RowSide); v != nil {
		fmt.Println("rows", v.Members, "have only columns", v.Neighbors)
	}
	// Output: rows [0 2 3] have only columns [0 1]
}

func Example_usableEdges() {
	m, _ := bitmatrix.Parse("110/110/111")
	d := dm.Decompose(m)
	fmt.Println(d.Allows(2, 0), d.Forced().Rows, d.Forced().Cols, len(d.Blocks))

	// To propagate an all-different constraint, clear the other edges in place.
	var work dm.Workspace
	hint := make([]int32, m.Rows()) // keep one for each constraint
	cleared, ok := work.Prune(m, hint)
	fmt.Println(m, cleared, ok)
	// Output:
	// false [2] [2] 2
	// 110/110/001 2 true
}

func Example_capacities() {
	m, _ := bitmatrix.Parse("10/10/11") // three students, and the two courses that they would take
	students := slices.Repeat([]assign.Bounds{{Min: 1, Max: 1}}, 3)
	seats := []assign.Bounds{{Max: 2}, {Max: 2}}
	fmt.Println(assign.Solve(m, students, seats).Pairs)

	seats[0].Max = 1
	if s := assign.Solve(m, students, seats).Shortage; s != nil {
		fmt.Println(s.Side, s.Members, "need", s.Need, "and have", s.Have, "in", s.Neighbors)
	}
	// Output:
	// [[0 0] [1 0] [2 1]]
	// rows [0 1] need 2 and have 1 in [0]
}

func Example_priorities() {
	m, _ := bitmatrix.Parse("10/11/10")
	var matcher hk.Matcher
	fmt.Println(matcher.InOrder(m, []int32{2, 1, 0}).ColOf) // row 2 is served first
	// Output: [-1 1 0]
}

func Example_afterAChange() {
	m, _ := bitmatrix.Parse("110/011/101")
	var matcher hk.Matcher
	now := matcher.Maximum(m)
	m.Clear(0, 0)
	now = matcher.Repair(m, now)
	fmt.Println(now.ColOf)
	// Output: [1 2 0]
}

func Example_filter() {
	m, _ := bitmatrix.Parse("110/110/110")
	var filter heuristics.Filter // heuristics.New takes other orders of the tests
	if v := filter.Check(m); v.Rejected {
		fmt.Println(v.By)
	}
	// Output: empty column
}
