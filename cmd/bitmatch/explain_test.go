package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

type explainJSON struct {
	summary
	Violator  *violatorJSON `json:"violator"`
	EmptyRows []string      `json:"empty_rows"`
	EmptyCols []string      `json:"empty_cols"`
	Repair    [][2]string   `json:"repair"`
}

type decomposeJSON struct {
	summary
	Under   partJSON    `json:"underdetermined"`
	Blocks  []partJSON  `json:"blocks"`
	Over    partJSON    `json:"overdetermined"`
	Allowed int64       `json:"allowed"`
	Forced  [][2]string `json:"forced"`
}

// answerFor runs a command with --json on m, and returns its answer and exit code.
func answerFor[T explainJSON | decomposeJSON](t *testing.T, m *bitmatrix.Matrix, args ...string) (answer T, code int) {
	t.Helper()
	file := fmt.Sprintf("%%%%MatrixMarket matrix array integer general\n%d %d\n", m.Rows(), m.Cols())
	for j := range m.Cols() {
		for i := range m.Rows() {
			file += map[bool]string{false: "0\n", true: "1\n"}[m.Test(i, j)]
		}
	}
	var stdout, stderr bytes.Buffer
	code = run(append(args, "--json", "-"), strings.NewReader(file), &stdout, &stderr)
	if err := json.Unmarshal(stdout.Bytes(), &answer); err != nil {
		t.Fatalf("%s: %v: %s", m, err, &stderr)
	}
	return answer, code
}

// indexOf undoes the numbering of Matrix Market.
func indexOf(label string) int {
	number, _ := strconv.Atoi(label)
	return number - 1
}

func indicesOf(labels []string) (indices []int32) {
	for _, label := range labels {
		indices = append(indices, int32(indexOf(label)))
	}
	return indices
}

func TestExplainAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(1)
	for round := range testkit.Rounds(900) {
		m, cover := testkit.Tiny(r, 7), []string{"", "rows", "cols"}[round%3]
		args, rank, shorter := []string{"explain"}, testkit.Rank(m), min(m.Rows(), m.Cols())
		if cover != "" {
			args = append(args, "--cover", cover)
		}
		e, code := answerFor[explainJSON](t, m, args...)
		yes := rank == map[string]int{"": max(m.Rows(), m.Cols()), "rows": m.Rows(), "cols": m.Cols()}[cover]
		if (code == exitYes) != yes || (e.Violator == nil) != yes || !yes && cover != "" && e.Violator.Side != cover {
			t.Fatalf("%s, %v: exit code %d, violator %v", m, args, code, e.Violator)
		}
		if !yes {
			checkNamedViolator(t, m, e.Violator)
		}
		if !slices.Equal(indicesOf(e.EmptyRows), emptyAmong(m.Rows(), m.Row)) || !slices.Equal(indicesOf(e.EmptyCols), emptyAmong(m.Cols(), m.Col)) {
			t.Fatalf("%s: empty rows %v and columns %v", m, e.EmptyRows, e.EmptyCols)
		}
		before := m.String()
		for _, pair := range e.Repair {
			m.Set(indexOf(pair[0]), indexOf(pair[1]))
		}
		if len(e.Repair) != shorter-rank || testkit.Rank(m) != shorter { // an edge adds at most one to the rank
			t.Fatalf("%s: repair %v", before, e.Repair)
		}
	}
}

func emptyAmong(n int, line func(int) []uint64) (empty []int32) {
	for k := range n {
		if !slices.ContainsFunc(line(k), func(w uint64) bool { return w != 0 }) {
			empty = append(empty, int32(k))
		}
	}
	return empty
}

func checkNamedViolator(t *testing.T, m *bitmatrix.Matrix, v *violatorJSON) {
	t.Helper()
	line := m.Row
	if v.Side == "cols" {
		line = m.Col
	}
	var have, named uint64
	for _, member := range v.Members {
		for _, w := range line(indexOf(member)) {
			have |= w
		}
	}
	for _, neighbor := range v.Neighbors {
		named |= 1 << indexOf(neighbor)
	}
	if have != named || len(v.Neighbors) != len(v.Members)-1 {
		t.Fatalf("%s: violator %v", m, v)
	}
}

func TestDecomposeIsTriangularWithAMatchedDiagonal(t *testing.T) {
	r := testkit.Rand(2)
	for range testkit.Rounds(500) {
		m := testkit.Tiny(r, 7)
		d, code := answerFor[decomposeJSON](t, m, "decompose")
		var rows, cols []int32
		pairs, inside := 0, 0
		for _, p := range slices.Concat([]partJSON{d.Under}, d.Blocks, []partJSON{d.Over}) {
			part := m.Submatrix(indicesOf(p.Rows), indicesOf(p.Cols))
			for k := range min(part.Rows(), part.Cols()) {
				if pairs++; !part.Test(k, k) {
					t.Fatalf("%s: pair %d of %v is no edge", m, k, p)
				}
			}
			if testkit.Rank(m.Submatrix(indicesOf(p.Rows), cols)) > 0 {
				t.Fatalf("%s: %v has an edge to an earlier column", m, p)
			}
			rows, cols = append(rows, indicesOf(p.Rows)...), append(cols, indicesOf(p.Cols)...)
			if part.Rows()*part.Cols() > 0 {
				inside += strings.Count(part.String(), "1")
			}
		}
		if code != exitYes || len(rows) != m.Rows() || len(cols) != m.Cols() || pairs != testkit.Rank(m) || d.Allowed != int64(inside) {
			t.Fatalf("%s: exit code %d with %+v", m, code, d)
		}
	}
}

func TestDecomposePrintsLongListsWhole(t *testing.T) {
	const n = 9000
	file := []byte("row,col\n")
	for k := range n {
		file = fmt.Appendf(file, "r%d,c%[1]d\n", k)
	}
	var out, again bytes.Buffer
	run([]string{"decompose", "--json", "-"}, bytes.NewReader(file), &out, &out)
	var d decomposeJSON
	if err := json.Unmarshal(out.Bytes(), &d); err != nil || len(d.Blocks) != n || len(d.Forced) != n {
		t.Fatalf("%d blocks, %d forced edges, and %v", len(d.Blocks), len(d.Forced), err)
	}
	if writeJSON(&again, d); again.String() != out.String() {
		t.Errorf("the pieces are not what one object gives: %.200s", &out)
	}
	for k, b := range d.Blocks {
		if pair := [2]string{b.Rows[0], b.Cols[0]}; pair[0][1:] != pair[1][1:] || k > 0 && pair[0] == d.Blocks[k-1].Rows[0] {
			t.Fatalf("block %d is %v", k, b)
		}
	}
}
