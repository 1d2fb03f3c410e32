package linefilter

import (
	"bufio"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/read/digits"
	"github.com/bitmatch-go/bitmatch/internal/read/graph6"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func toGraph6(m *bitmatrix.Matrix) string {
	n := m.Rows() + m.Cols()
	text := []byte{byte(n)}
	if n > 62 {
		text = []byte{63, byte(n >> 12), byte(n >> 6 & 63), byte(n & 63)}
	}
	pairs := 0
	for v := range n {
		for u := range v {
			if pairs%6 == 0 {
				text = append(text, 0)
			}
			if u < m.Rows() && v >= m.Rows() && m.Test(u, v-m.Rows()) {
				text[len(text)-1] |= 32 >> (pairs % 6)
			}
			pairs++
		}
	}
	for k := range text {
		text[k] += 63
	}
	return string(text)
}

func toDigits(m *bitmatrix.Matrix) string { return strings.ReplaceAll(m.String(), "/", "") }

// borderline returns a matrix for which either answer is likely.
func borderline(r *rand.Rand, rows, cols int) *bitmatrix.Matrix {
	return testkit.Random(r, rows, cols, (3+6*r.Float64())/float64(max(rows, cols)+8))
}

// checkQuestions compares every question about the lines with the slow answer.
func checkQuestions(t *testing.T, base Options, ms []*bitmatrix.Matrix, spell func(*bitmatrix.Matrix) string) {
	t.Helper()
	lines, ranks := make([]string, len(ms)), make([]int, len(ms))
	for k, m := range ms {
		lines[k], ranks[k] = spell(m)+"\n", testkit.Rank(m)
	}
	rowSide, colSide, filter := bitmatrix.RowSide, bitmatrix.ColSide, new(heuristics.Filter)
	perfect := func(k int) bool { return ranks[k] == max(ms[k].Rows(), ms[k].Cols()) }
	for name, q := range map[string]struct {
		Options
		passes func(k int) bool
	}{
		"perfect":    {Options{}, perfect},
		"inverted":   {Options{Invert: true}, func(k int) bool { return !perfect(k) }},
		"rows":       {Options{Cover: &rowSide}, func(k int) bool { return ranks[k] == ms[k].Rows() }},
		"cols":       {Options{Cover: &colSide}, func(k int) bool { return ranks[k] == ms[k].Cols() }},
		"heuristics": {Options{Heuristics: filter}, func(k int) bool { return !filter.Check(ms[k]).Rejected }},
	} {
		var want, got strings.Builder
		wantCounts := Counts{Graphs: int64(len(ms))}
		for k, line := range lines {
			if q.passes(k) {
				want.WriteString(line)
				wantCounts.Passed++
			} else if q.Heuristics != nil {
				wantCounts.RejectedBy[filter.Check(ms[k]).By]++
			}
		}
		q.Graph6, q.Rows, q.Backend = base.Graph6, base.Rows, base.Backend
		counts, err := run(&got, strings.NewReader(strings.Join(lines, "")), q.Options)
		if err != nil || got.String() != want.String() || counts != wantCounts {
			t.Fatalf("%s: error %v, counts %v, want %v; same lines: %v", name, err, counts, wantCounts, got.String() == want.String())
		}
	}
}

func TestEveryFormatAndQuestion(t *testing.T) {
	r := testkit.Rand(1)
	var squares, halves, oblongs []*bitmatrix.Matrix
	for k := range 600 {
		n := 1 + r.IntN(10)
		if k%100 == 0 {
			n = []int{31, 32, 63, 64, 65, 129}[k/100]
		}
		squares = append(squares, borderline(r, n, n))
		halves = append(halves, borderline(r, n-1, n-r.IntN(2)))
		oblongs = append(oblongs, borderline(r, 2+r.IntN(9), n))
	}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		checkQuestions(t, Options{Backend: b}, squares, toDigits)
		checkQuestions(t, Options{Backend: b}, oblongs, (*bitmatrix.Matrix).String)
		checkQuestions(t, Options{Backend: b, Graph6: true}, halves, toGraph6)
	})
	for _, rows := range []int{0, 1, 5, 8, 9} {
		var ms []*bitmatrix.Matrix
		for k := range 100 {
			ms = append(ms, borderline(r, rows, k%11))
		}
		checkQuestions(t, Options{Graph6: true, Rows: &rows}, ms, toGraph6)
	}
}

func TestLinesLongerThanAChunk(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	r := testkit.Rand(2)
	var ms []*bitmatrix.Matrix
	for _, n := range []int{255, 3, 1000, 256, 257, 512, 2} {
		ms = append(ms, borderline(r, n, n))
	}
	checkQuestions(t, Options{}, ms, toDigits)
	checkQuestions(t, Options{Graph6: true}, ms, toGraph6)
}

func TestWhatIsNotAGraph(t *testing.T) {
	for _, c := range []struct {
		graph6   bool
		in, want string
	}{
		{false, "", ""},
		{false, "1", "1\n"},
		{false, "#1\n\n \r\n1001\r\n1100\r\n\t1 \n#", "1001\r\n\t1 \n"},
		{false, "#" + strings.Repeat("x", 3*chunkSize) + "\n1\n", "1\n"},
		{false, "#Dim: {\n1\n{\n1\n\n" + strings.Repeat("5,9-12\n", chunkSize/4) + "1\n}\r\n0110\n", "1\n0110\n"},
		{false, "#c\r1001\r1100\r\r1\r\r\n0110\r", "1001\n1\r\r\n0110\n"},
		{true, "#c\rA_\rA?\r\nA_\r\n", "A_\nA_\r\n"},
		{true, ">>graph6<<A_\n#\nA?\n?\n>>graph6<<\n~??A_", ">>graph6<<A_\n?\n~??A_\n"},
	} {
		for _, wrap := range []func(io.Reader) io.Reader{iotest.DataErrReader, iotest.HalfReader, iotest.OneByteReader} {
			var got strings.Builder
			if _, err := run(&got, wrap(strings.NewReader(c.in)), Options{Graph6: c.graph6}); err != nil || got.String() != c.want {
				t.Errorf("%.40q: got %q and error %v, want %q", c.in, &got, err, c.want)
			}
		}
	}
}

func TestBadLines(t *testing.T) {
	for _, c := range []struct {
		graph6     bool
		line, want string
	}{
		{false, "101", "3 digits do not make a square"},
		{false, "1021", `character 3 is "2"`},
		{false, "10 1", `character 3 is " "`},
		{false, strings.Repeat("1", 99) + "\xff", `character 100 is "ÿ"`},
		{false, "10/1", "row 2 has 1 digits, but row 1 has 2"},
		{false, "10/101/0", "row 2 has 3 digits"},
		{false, "10/1//01", "row 2 has 1 digits"},
		{false, "10/01/", "row 3 has 0 digits"},
		{false, "}", `character 1 is "}"`},
		{false, "10 / 1", "row 2 has 1 digits"},
		{false, "#\x00", "NUL byte"},
		{false, "CQ", "--format graph6"},
		{false, strings.Repeat("\x00", 3*chunkSize), "NUL byte"},
		{true, "C_", "the edge 0-1 lies inside one side"},
		{true, "C@", "the edge 2-3 lies inside one side"},
		{true, "Q" + strings.Repeat("?", 25) + "G", "the edge 16-17 lies inside one side"},
		{true, "A@", "not zero"},
		{true, "C", "has 2 characters, but this one has 1"},
		{true, "CQQ", "has 2 characters, but this one has 3"},
		{true, "~}~~", "258047 vertices has"},
		{true, "C\x7f", `"\x7f" is no graph6 character`},
		{true, "C>", `">" is no graph6 character`},
		{true, "1001", `"1" is no graph6 character`},
		{true, ":Fa@x^", "sparse6"},
		{true, ">>sparse6<<:Fa@x^", "nauty-copyg -g"},
		{false, ">>sparse6<<:Fa@x^", "nauty-copyg -g"},
		{true, ">>digraph6<<&DI?AO?", "this is digraph6"},
		{true, "&DI?AO?", "digraph6"},
		{true, "~?", "ends inside"},
		{true, "~~???~??", "past the limit"},
	} {
		good := map[bool]string{false: "1\n", true: "A_\n"}[c.graph6]
		var got strings.Builder
		_, err := run(&got, strings.NewReader(good+"#\n"+c.line+"\n"+good), Options{Graph6: c.graph6})
		if err == nil || !strings.HasPrefix(err.Error(), "line 3: ") || !strings.Contains(err.Error(), c.want) || got.String() != good {
			t.Errorf("%.40q: wrote %q, error %v, want %q", c.line, &got, err, c.want)
		}
	}
	rows := 3
	if _, err := run(io.Discard, strings.NewReader("A_\n"), Options{Graph6: true, Rows: &rows}); err == nil || !strings.Contains(err.Error(), "only 2 vertices") {
		t.Errorf("more rows than vertices: error %v", err)
	}
}

func TestABlockMustEnd(t *testing.T) {
	if _, err := run(io.Discard, strings.NewReader("{\n1\n"), Options{}); !errors.Is(err, errOpenBlock) {
		t.Errorf("error %v", err)
	}
}

func TestAllBeforeAFaultIsWritten(t *testing.T) {
	pair := "1001\n1100" + strings.Repeat(" ", 100) + "\n"
	const pairs = 20000 // more chunks than go round
	for want, tail := range map[string]io.Reader{
		"3 digits": strings.NewReader("101\n" + strings.Repeat(pair, pairs)),
		"timeout":  io.MultiReader(strings.NewReader("1"), iotest.ErrReader(iotest.ErrTimeout)),
	} {
		var got strings.Builder
		counts, err := run(&got, io.MultiReader(strings.NewReader(strings.Repeat(pair, pairs)), tail), Options{})
		var bad *LineError
		if !errors.As(err, &bad) || bad.Line != 2*pairs+1 || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
		if got.String() != strings.Repeat("1001\n", pairs) || counts.Graphs != 2*pairs {
			t.Errorf("%s: wrote %d bytes, counted %v", want, got.Len(), counts)
		}
	}
}

// The producer here waits for each answer, and never closes its end.
func TestASlowProducerSeesItsAnswers(t *testing.T) {
	in, producer := io.Pipe()
	defer producer.Close()
	answers, out := io.Pipe()
	result := make(chan error)
	go func() {
		_, err := run(out, in, Options{})
		result <- err
	}()
	lines := bufio.NewReader(answers)
	for _, step := range [][2]string{{"1\n01", "1\n"}, {"10\n0\n", "0110\n"}} {
		io.WriteString(producer, step[0])
		if got, _ := lines.ReadString('\n'); got != step[1] {
			t.Fatalf("got %q, want %q", got, step[1])
		}
	}
	answers.Close()
	io.WriteString(producer, "1\n")
	if err := <-result; !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("error %v once the output was closed", err)
	}
}

// FuzzSmallAgreesWithLoad holds the two parsers of each format against each other.
func FuzzSmallAgreesWithLoad(f *testing.F) {
	for _, line := range []string{"011101110", "01/10/11", "0/1/2", "CQ", "C@", "A@", "M??????_A?C?B?B_?", "~??A_"} {
		f.Add([]byte(line))
	}
	f.Fuzz(func(t *testing.T, line []byte) {
		if len(line) == 0 {
			return
		}
		line = append(line, "\n10/1\n10"...)[:len(line)]
		for _, format := range []parser{new(digits.Line), new(graph6.Line)} {
			m := new(bitmatrix.Matrix)
			cells, rows, cols, ok := format.Small(line)
			if err := format.Load(line, m); ok && (err != nil || rows != m.Rows() || cols != m.Cols()) {
				t.Fatalf("%T: Small has %d x %d, and Load %v and %v", format, rows, cols, m, err)
			}
			for cell := range 64 {
				if i, j := cell/8, cell%8; ok && (cells>>cell&1 != 0) != (i < rows && j < cols && m.Test(i, j)) {
					t.Fatalf("%T: cells %#x, matrix %v", format, cells, m)
				}
			}
		}
	})
}
