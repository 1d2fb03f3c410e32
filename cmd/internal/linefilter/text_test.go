package linefilter

import (
	"bytes"
	"compress/gzip"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func filterFile(raw io.Reader, opts Options) (Counts, error) { return run(io.Discard, raw, opts) }

func run(w io.Writer, raw io.Reader, opts Options) (Counts, error) {
	file, err := text.Unpack(raw)
	if err != nil {
		return Counts{}, err
	}
	return Run(w, file, opts)
}

// agree holds the filter against the reader of "check --format lines". They may
// differ in one thing: to a filter, a file without a graph is no error.
func agree(t *testing.T, file []byte, wrap func(io.Reader) io.Reader) {
	t.Helper()
	var want Counts
	var wantErr error
	for g, err := range matrixio.Graphs(bytes.NewReader(file), matrixio.Options{Format: matrixio.Lines}) {
		if err != nil {
			if !strings.HasSuffix(err.Error(), "the file holds no graph") {
				wantErr = err
			}
			break
		}
		if want.Graphs++; testkit.Rank(g.Matrix) == max(g.Matrix.Rows(), g.Matrix.Cols()) {
			want.Passed++
		}
	}
	if got, err := filterFile(wrap(bytes.NewReader(file)), Options{}); got != want || (err == nil) != (wantErr == nil) {
		t.Fatalf("%.200q: the filter has %v and error %v, the reader %v and error %v", file, got, err, want, wantErr)
	}
}

func zipped(text []byte) []byte {
	var file bytes.Buffer
	z, _ := gzip.NewWriterLevel(&file, gzip.BestSpeed)
	z.Write(text)
	z.Close()
	return file.Bytes()
}

func FuzzFilterAgreesWithCheck(f *testing.F) {
	for _, file := range []string{
		"# a comment\r1001\r1100\r", "\ufeff1001\n", "\ufeff# a comment\r\n1\r\r\n0\r\r\r\n", "1\n\ufeff1\n\x1a",
		"\xff\xfe1\x00\r\x00\n\x000\x00", "\xfe\xff\x001\x00\n", "1\x00\n\x00", "\x001\x00\n", "\xff\xfe1",
		"sep=;\n1001;;\n;;\nsep=;\n", "```\n01 / 10\xa0\n```\n***STATISTICS\n", "/\n", "\u00a0{\n1\n},\n1\n{", "#\x00\n1\n",
	} {
		f.Add([]byte(file))
		f.Add(zipped([]byte(file)))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		agree(t, file, iotest.DataErrReader)
		agree(t, file, iotest.OneByteReader)
	})
}

func TestFilterAgreesWithCheckOnScraps(t *testing.T) {
	scraps := []string{"1", "1", "0", "1001", "01/10", "11/00", "/", "\n", "\n", "\n", "\r", "\r", "\r\n", " ", "\t", "\f", "#",
		"{", "}", ",", ";", "\ufeff", "\u00a0", "\xa0", "\x1a", "\x00", "sep=", "```", `"`}
	r := testkit.Rand(3)
	for range 1000 {
		var file []byte
		for range r.IntN(9) {
			file = append(file, scraps[r.IntN(len(scraps))]...)
		}
		agree(t, file, iotest.OneByteReader)
	}
}

func TestFilterAgreesWithCheckOnLongLines(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	for _, around := range [][3]string{
		{"", "\u00a0", "1\n"}, {" ", "\u00a0", "# c\n1\n"}, {"1", " ", "\r\n"}, {"{\n", "a", "\n}\n1"}, {"{", " ", "\n}\n1"}, {"1", "\r", "1"},
	} {
		agree(t, []byte(around[0]+strings.Repeat(around[1], 2*chunkSize)+around[2]), iotest.HalfReader)
	}
	for _, size := range []int{text.MaxLine, text.MaxLine + 1} {
		agree(t, []byte("1\n#"+strings.Repeat("a", size-1)+"\r\n1\n"), iotest.HalfReader)
	}
}

// An endless stream of one byte, which counts what is read of it.
type endless struct {
	c    byte
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	for k := range p {
		p[k] = e.c
	}
	e.read += len(p)
	return len(p), nil
}

func TestAnEndlessLineIsRefusedSoon(t *testing.T) {
	for _, c := range []struct {
		Options
		start  string
		c      byte
		want   string
		within int
	}{
		{Options{}, "", 'a', `character 1 is "a"`, chunkSize},
		{Options{}, "0110", 0, "NUL byte", chunkSize},
		{Options{}, "", '1', "limit of 16 MiB", text.MaxLine},
		{Options{MaxLine: 1 << 20}, "#", 'a', "limit of 1 MiB", 1 << 20},
		{Options{MaxLine: 1 << 20}, "", ' ', "limit of 1 MiB", 1 << 20},
		{Options{Graph6: true}, "", 'a', "has 95 characters, but this one has more", chunkSize},
		{Options{Graph6: true}, "~}~~", '1', "no graph6 character", chunkSize},
		{Options{Graph6: true, MaxLine: 1 << 20}, "~}~~", '?', "limit of 1 MiB", 1 << 20},
	} {
		tail := &endless{c: c.c}
		_, err := filterFile(io.MultiReader(strings.NewReader("#\n"+c.start), tail), c.Options)
		if err == nil || !strings.HasPrefix(err.Error(), "line 2: ") || !strings.Contains(err.Error(), c.want) || tail.read > c.within+2*chunkSize {
			t.Errorf("%q and then %q: error %v after %d bytes", c.start, c.c, err, tail.read)
		}
	}
}

func TestAZippedEndlessLineTakesLittleMemory(t *testing.T) {
	file := bytes.Repeat(zipped(bytes.Repeat([]byte{'1'}, 1<<20)), 4096) // 4 GiB
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := filterFile(bytes.NewReader(file), Options{})
	runtime.ReadMemStats(&after)
	if took := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "limit") || took > 8*text.MaxLine {
		t.Errorf("error %v, after %d bytes of memory", err, took)
	}
}

func TestUnpackDoesNotWaitPastAShortLine(t *testing.T) {
	for _, line := range []string{"1\n", "CQ\n", "1\r\n"} {
		if _, err := text.Unpack(io.MultiReader(strings.NewReader(line), iotest.ErrReader(iotest.ErrTimeout))); err != nil {
			t.Errorf("%q: %v", line, err)
		}
	}
}
