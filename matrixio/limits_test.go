package matrixio

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// endless is a file that never ends, made of the pieces that next gives.
type endless struct {
	next  func(k int) string
	count int
	rest  string
}

func (e *endless) Read(p []byte) (n int, _ error) {
	for n < len(p) {
		if e.rest == "" {
			e.rest, e.count = e.next(e.count), e.count+1
		}
		size := copy(p[n:], e.rest)
		n, e.rest = n+size, e.rest[size:]
	}
	return n, nil
}

func repeating(opening, piece string) io.Reader {
	piece = strings.Repeat(piece, 1<<12)
	return io.MultiReader(strings.NewReader(opening), &endless{next: func(int) string { return piece }})
}

// allocated returns how many MiB run allocates in all.
func allocated(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return (after.TotalAlloc - before.TotalAlloc) >> 20
}

func TestClaimsPastTheLimitTakeNoMemory(t *testing.T) {
	for _, text := range []string{
		coordinate + "pattern general\n65537 65536 1\n1 1\n",
		coordinate + "pattern general\n99999999999999999999999 1 1\n1 1\n",
		array + "real general\n4294967297 4294967297\n",
		"t\n1 1 1 1\npua 100000 100000 5 0\n(3I4) (3I4)\n",
		"100000 100000 1\n0 0\n",
		"% bip unweighted\n% 1 100000 100000\n1 1\n",
		"*Vertices 200000 100000\n",
		"p asn 2000000000 1\n",
	} {
		var err error
		if size := allocated(func() { _, err = Read(strings.NewReader(text), Options{}) }); size > 1 || err == nil || !strings.Contains(err.Error(), "limit of 2^32 cells") {
			t.Errorf("%q: took %d MiB, and got %v", text, size, err)
		}
	}
}

func TestClaimsPastTheLimitOfListsTakeNoMemory(t *testing.T) {
	const side, edges = "limit of 2^25", "limit of 2^30"
	for text, limit := range map[string]string{
		coordinate + "pattern general\n33554433 1 1\n1 1\n":                 side,
		coordinate + "pattern general\n33554432 33554432 1073741825\n1 1\n": edges,
		array + "real general\n4294967297 4294967297\n":                     side,
		"t\n1 1 1 1\npua 1 33554433 5 0\n(3I4) (3I4)\n":                     side,
		"t\n1 1 1 1\npua 999999 999999 1073741825 0\n(3I4) (3I4)\n":         edges,
		"33554433 1 1\n0 0\n":                     side,
		"999999 999999 1073741825\n0 0\n":         edges,
		"% bip unweighted\n% 1 1 33554433\n1 1\n": side,
		"*Vertices 33554434 1\n":                  side,
		"p asn 2000000000 1\n":                    side,
		"p asn 60000000 1073741825\n":             edges,
		"DL NR=33554433 NC=1\nDATA:\n":            side,
	} {
		for _, hold := range []Hold{AsLists, AsSuited} {
			var err error
			if size := allocated(func() { _, err = Read(strings.NewReader(text), Options{Hold: hold}) }); size > 1 || err == nil || !strings.Contains(err.Error(), limit) {
				t.Errorf("%q: took %d MiB, and got %v", text, size, err)
			}
		}
	}
}

// A diagonal that no matrix could hold, in each format that lists its edges.
func TestLargeSparseFiles(t *testing.T) {
	const n = 70_000
	lines := func(opening, line string, shift int) string {
		text := []byte(opening)
		for k := 1; k <= n; k++ {
			text = fmt.Appendf(text, line+"\n", k, k+shift)
		}
		return string(text)
	}
	for _, text := range []string{
		lines(coordinate+"pattern general\n70000 70000 70000\n", "%d %d", 0),
		lines("worker,task\n", "w%d,t%d", 0),
		lines("70000 70000 70000\n", "%d %d", 0),
		lines("*Vertices 140000 70000\n*Edges\n", "%d %d", n),
		lines(lines("p asn 140000 70000\n", "n %d\nc %d", 0), "a %d %d 1", n),
		lines("DL NR=70000 NC=70000 FORMAT=EL2\nDATA:\n", "%d %d", 0),
	} {
		var g *Graph
		var err error
		if size := allocated(func() { g, err = Read(strings.NewReader(text), Options{Hold: AsSuited}) }); err != nil || size > 60 {
			t.Fatalf("%.30q: took %d MiB, and got %v", text, size, err)
		}
		if g.Rows() != n || g.Cols() != n || g.NumEdges() != n {
			t.Fatalf("%.30q: got %d x %d with %d edges", text, g.Rows(), g.Cols(), g.NumEdges())
		}
		for i, j := range g.edges {
			if i != j {
				t.Fatalf("%.30q: got the edge %d, %d", text, i, j)
			}
		}
	}
}

func TestTheSmallerFormIsSuited(t *testing.T) {
	const n = 600
	for _, format := range []Format{MatrixMarket, Text, Edges, Table} {
		for _, degree := range []int{2, 100} {
			m := bitmatrix.New(n, n)
			for k := range n * degree {
				m.Set(k/degree, (k/degree+k%degree)%n)
			}
			var file bytes.Buffer
			if _, err := Write(&file, &Graph{Matrix: m}, format); err != nil {
				t.Fatal(err)
			}
			g, err := Read(&file, Options{Hold: AsSuited})
			if err != nil || (g.Sparse != nil) != (degree == 2) || describe(g) != describe(&Graph{Matrix: m}) {
				t.Errorf("%s of degree %d: the wrong form or graph, or %v", format, degree, err)
			}
		}
	}
}

func TestALineOfTooManyCellsIsNamed(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: reads millions of cells")
	}
	for _, delimiter := range []string{",", ";", "\t", " "} {
		_, _, err := readAll("who"+strings.Repeat(delimiter+"p", text.MaxCells)+"\n", Options{})
		if err == nil || !strings.Contains(err.Error(), "line 1: the line is past the limit of 1048576 cells") {
			t.Errorf("with %q: got %v", delimiter, err)
		}
	}
}

func TestEndlessFilesAreRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: reads some tens of megabytes")
	}
	for limit, r := range map[string]io.Reader{
		"line 1: the line is past the limit of 16 MiB": repeating("", "0"),
		"runs past the limit of 16 MiB":                repeating("job,slot\na,\"", strings.Repeat("p", 99)+"\n"),
		"limit of 1048576 cells":                       strings.NewReader("row,col\n" + strings.Repeat(",", text.MaxCells) + "\n"),
		"limit of 1024 bytes":                          strings.NewReader("job,slot\na," + strings.Repeat("p", text.MaxLabel+1)),
		"a 65537 x 65536 matrix is past the limit":     &endless{next: func(k int) string { return fmt.Sprintf("r%d,c%d\n", k, k) }},
	} {
		var err error
		if size := allocated(func() { _, err = Read(r, Options{}) }); size > 200 || err == nil || !strings.Contains(err.Error(), limit) {
			t.Errorf("took %d MiB and got %v, want %q", size, err, limit)
		}
	}
}

func TestRepeatedEdgesTakeNoMemory(t *testing.T) {
	b := build.New(new(text.Log), build.Options{})
	b.Rows.Add("a")
	b.Cols.Add("p")
	if size := allocated(func() {
		for range 1 << 20 {
			b.Add(0, 0)
		}
	}); size > 3 {
		t.Errorf("took %d MiB", size)
	}
}

func TestNotesAreFew(t *testing.T) {
	var file strings.Builder
	for k := range 100 {
		fmt.Fprintf(&file, "a%d,p\nA%[1]d,p\n", k)
	}
	_, notes, err := readAll("fruit,colour\n"+file.String(), Options{})
	if err != nil || len(notes) != text.MaxNotes+1 || !strings.Contains(notes[text.MaxNotes], "taken as the header") {
		t.Errorf("got the notes %q and error %v", notes, err)
	}
}
