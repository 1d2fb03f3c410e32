package matrixio

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// awkward holds labels that a reader might take for something else.
var awkward = []string{
	"", " ", " a", "a ", "a", "A", "row", "col", `row\col`, "0", "1", "2", "x", "=1+1", "+1", "-", "---", "@x", "＝1", "'", "'=x", `'"x"`,
	`"`, `a"b`, "a,b", "a;b", "a|b", "a\tb", "a\nb", "a\r", "\x00", "\x1b[31m", "\u009b", "\u202e", "\xff", "\ufeff", "e\u0301", "é",
	"\n\u0300", "#", "# a", "#1", "%", "%%MatrixMarket matrix coordinate real general", "*Vertices 2 1", "p asn 2 1", "sep=;", "```", "Total",
}

func randomMatrix(rng *rand.Rand, rows, cols int) *bitmatrix.Matrix {
	m := bitmatrix.New(rows, cols)
	for range rng.IntN(min(rows*cols, 2000) + 1) {
		m.Set(rng.IntN(rows), rng.IntN(cols))
	}
	return m
}

// facts lists a graph's vertices and edges by label, which is all that an edge list keeps.
func facts(g *Graph) map[[3]string]bool {
	set := map[[3]string]bool{}
	for j := range g.Cols() {
		set[[3]string{"col", g.ColLabel(j)}] = true
	}
	for i := range g.Rows() {
		set[[3]string{"row", g.RowLabel(i)}] = true
	}
	for i, j := range g.edges {
		set[[3]string{"edge", g.RowLabel(i), g.ColLabel(j)}] = true
	}
	return set
}

func labelsOf(g *Graph) (labels []string) {
	for i := range g.Rows() {
		labels = append(labels, g.RowLabel(i))
	}
	for j := range g.Cols() {
		labels = append(labels, g.ColLabel(j))
	}
	return labels
}

// checkRoundTrip fails unless g reads back the same or Write has warned. A warning
// about the order must be true, and is not reported.
func checkRoundTrip(t *testing.T, g *Graph, format Format) (warned bool) {
	t.Helper()
	var file bytes.Buffer
	warnings, err := Write(&file, g, format)
	if err != nil {
		t.Fatal(err)
	}
	text := file.String()
	if flat := strings.ReplaceAll(text, "\n", ""); label.Safe(flat) != flat {
		t.Fatalf("%q holds control characters", text)
	}
	reordered := slices.Equal(warnings, []string{orderLost})
	if len(warnings) > 0 && !reordered {
		return true
	}
	back, err := Read(&file, Options{})
	if err != nil {
		t.Fatalf("%.300q: %v", text, err)
	}
	if back.Format != format || !maps.Equal(facts(back), facts(g)) || reordered == slices.Equal(labelsOf(back), labelsOf(g)) {
		t.Fatalf("%.300q reads back as %s %.300q, want %.300q", text, back.Format, describe(back), describe(g))
	}
	return false
}

func TestNumberedGraphsReadBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	sizes := []int{0, 1, 2, 3, 63, 64, 65, 257}
	if testing.Short() {
		sizes = []int{0, 2, 65}
	}
	for _, rows := range sizes {
		for _, cols := range sizes {
			g := &Graph{Matrix: randomMatrix(rng, rows, cols)}
			for _, format := range []Format{MatrixMarket, Text, Edges, Table} {
				if warned := checkRoundTrip(t, g, format); warned != (format == Text && rows*cols == 0) {
					t.Errorf("%d x %d as %s: warned is %v", rows, cols, format, warned)
				}
			}
		}
	}
}

func TestAwkwardLabelsReadBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	pick := func() []string {
		labels := slices.Clone(awkward)
		rng.Shuffle(len(labels), func(a, b int) { labels[a], labels[b] = labels[b], labels[a] })
		return labels[:rng.IntN(5)]
	}
	rounds := 400
	if testing.Short() {
		rounds = 40
	}
	for range rounds {
		g := &Graph{RowLabels: pick(), ColLabels: pick()}
		g.Matrix = randomMatrix(rng, len(g.RowLabels), len(g.ColLabels))
		if checkRoundTrip(t, g, Edges) || checkRoundTrip(t, g, Table) {
			t.Fatalf("a warning for %q", describe(g))
		}
	}
}

// Lists in any order and with repeats are written as their bits are.
func TestListsAreWrittenAsBits(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for _, size := range [][2]int{{0, 0}, {0, 3}, {3, 0}, {1, 1}, {63, 65}, {257, 64}} {
		m := randomMatrix(rng, size[0], size[1])
		for _, format := range []Format{MatrixMarket, Text, Edges, Table} {
			var bits, lists bytes.Buffer
			want, _ := Write(&bits, &Graph{Matrix: m}, format)
			got, err := Write(&lists, &Graph{Sparse: testkit.Jumbled(rng, testkit.Lists(m))}, format)
			if err != nil || lists.String() != bits.String() || !slices.Equal(got, want) {
				t.Errorf("%v as %s: the two files differ, or their warnings %q and %q, or %v", size, format, got, want, err)
			}
		}
	}
}

// More edges than a builder lets wait, on a matrix that grows after that.
func TestManyEdgesReadBack(t *testing.T) {
	m := bitmatrix.New(400, 400)
	for i := range 400 {
		for j := range i + 1 {
			m.Set(i, j)
		}
	}
	var file bytes.Buffer
	if _, err := Write(&file, &Graph{Matrix: m}, Edges); err != nil {
		t.Fatal(err)
	}
	if back, err := Read(&file, Options{}); err != nil || back.Matrix.String() != m.String() {
		t.Fatalf("the matrix differs, or %v", err)
	}
}

func TestWriteSaysWhatItCannotDo(t *testing.T) {
	labelled := func(rows ...string) *Graph { return &Graph{Matrix: bitmatrix.New(2, 1), RowLabels: rows} }
	for _, c := range []struct {
		g      *Graph
		format Format
		says   string
	}{
		{labelled("a", "b"), MatrixMarket, "holds no labels"},
		{labelled("2", "1"), Text, "holds no labels"},
		{labelled("a", strings.Repeat("b", text.MaxLabel+1)), Edges, "past the limits"},
		{labelled("2", "1"), Edges, "another order"},
		{labelled("a", "a"), Table, `two rows have the label "a"`},
		{labelled("a"), Edges, "cannot have 1 row labels"},
		{&Graph{}, Edges, "neither a Matrix nor a Sparse"},
		{&Graph{Sparse: &sparse.Graph{Rows: 1, Cols: 1, Start: []int32{0, 1}, Index: []int32{1}}}, Edges, "sparse:"},
		{&Graph{Sparse: &sparse.Graph{Rows: 1 << 17, Cols: 1 << 17, Start: make([]int32, 1<<17+1)}}, Table, "use mtx or edges"},
		{labelled("a", "b"), Pajek, `cannot write the format "pajek"`},
	} {
		warnings, err := Write(io.Discard, c.g, c.format)
		if err != nil {
			warnings = []string{err.Error()}
		}
		if len(warnings) != 1 || !strings.Contains(warnings[0], c.says) {
			t.Errorf("%s: got %q, want %q", c.format, warnings, c.says)
		}
	}
	testkit.Panics(t, "the Graph is nil", func() { Write(io.Discard, nil, Edges) })
	r, w := io.Pipe()
	r.Close()
	if _, err := Write(w, labelled("a", "b"), Table); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed write gives %v", err)
	}
}
